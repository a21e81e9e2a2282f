"""A notice's two evidence bundles, each proved by recomputing it."""

from collections.abc import Callable
from dataclasses import replace

from django.template.loader import render_to_string

from cases.assessment import day_names
from cases.evidence.sharing import Latest, Written
from cases.kinds import KINDS
from cases.models import Assessment, Case
from mpm_core.assessment import Result, assess
from mpm_core.assessment.assessors import ASSESSORS
from mpm_core.assessment.bundles import Subject, complete_copy, own_copy
from mpm_core.dayfolder import BadInput, Day, read_files
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.hashing import fingerprint
from mpm_core.rulebook.rules import RuleError
from records.refusal import Refused
from ui.formatting import cents

_ASSEMBLED = Latest[Day]()
_COMPLETE = Latest[tuple[Written, Result]]()


def build_bundles(
    case: Case, assessment: Assessment, amount_cents: int, *, capped: bool = False
) -> tuple[bytes, bytes]:
    """The auditor's zip and the participant's. Slow, so call it outside the write lock.

    `capped` is for an amount that people decided. It becomes a bound, so it cannot be above what the data supports.
    """
    identity = _identity(assessment)
    bounded = _bounded(case, _ASSEMBLED.get(identity, assessment.assembled_day))
    subject = replace(subject_of(case), participant=day_names.holder(case, bounded))
    about = {
        "label": case.kind.label,
        "subject": case.subject,
        "day": str(assessment.day_id),
        "amount": cents(amount_cents),
        "capped": capped,
        "version": assessment.product_version,
    }

    def proved(whose: str, write: Callable[[], tuple[Written, Result]]) -> tuple[bytes, Result]:
        try:
            written, result = write()
        except (BadInput, RuleError) as error:
            raise Refused(f"The {whose} evidence bundle cannot be read back, so nothing was issued. {error}") from None
        if (found := subject.charge_cents(result)) != amount_cents:
            raise Refused(
                f"The {whose} evidence bundle gives {described(found)}, not {cents(amount_cents)}. "
                "A notice cannot be issued for an amount that its evidence does not support."
            )
        readme = render_to_string("evidence/bundle_readme.txt", {**about, "complete": whose == "auditor's"})
        return written.bundle(readme), result

    complete = complete_copy(bounded, assessment.rules, subject, amount_cents if capped else None)
    key = identity, fingerprint([complete.rows(file) for file in _tables_of_bounds()])
    auditors, result = proved("auditor's", lambda: _COMPLETE.get(key, lambda: _recomputed(complete)))
    participants, _ = proved("participant's", lambda: _recomputed(own_copy(complete, result, subject)))
    return auditors, participants


def _recomputed(day: Day) -> tuple[Written, Result]:
    """Writes a day's folder, and assesses what was written. The README plays no part in that."""
    written = Written.of(day)
    return written, recompute(written.bundle(""))


def _identity(assessment: Assessment) -> str:
    """Hashes all that an assessment read."""
    inputs = sorted(assessment.inputs.values_list("name", "fingerprint"))
    return fingerprint([assessment.day_id, assessment.settings, assessment.rules, inputs])


def _tables_of_bounds() -> list[Layout]:
    """Lists the only tables in which one assessment's complete copies can differ."""
    of_notices = (file for kind in KINDS.values() if kind.noticed for file in (kind.estimates, *kind.noticed.values()))
    return [*of_notices, *(assessor.decided_amounts for assessor in ASSESSORS.values())]


def subject_of(case: Case) -> Subject:
    return Subject(case.kind.key, case.subject, case.participant.name)


def recompute(bundle: bytes) -> Result:
    """Just what `mpm assess` does with the zip."""
    return assess(read_files([("bundle.zip", bundle)]))


def described(charge_cents: int | None) -> str:
    return "no amount, because a price is missing" if charge_cents is None else cents(charge_cents)


def _bounded(case: Case, day: Day) -> Day:
    """The assessment may be older than the first notice, or than its correction.

    The day's other first notices are laid over it too, so that all its second notices have the same complete copy.
    """
    kind = case.kind
    if not (case.noticed and kind.noticed):
        return day
    cases = Case.objects.filter(day=case.day_id, kind_key=kind.key, noticed__isnull=False).order_by("pk")
    noticed = dict(cases.values_list("subject", "noticed__entry")) | {case.subject: case.noticed.entry}
    for file in (kind.estimates, *kind.noticed.values()):
        day = day.with_rows(file, (row for row in day.rows(file) if row[kind.subject_field] not in noticed))
    return kind.with_bounds(day, list(noticed.values()))
