"""A notice's two evidence bundles, each proved by recomputing it."""

from dataclasses import replace

from django.template.loader import render_to_string

from cases.assessment import day_names
from cases.models import Assessment, Case
from mpm_core.assessment import Result, assess
from mpm_core.assessment.bundles import Subject, complete_copy, own_copy
from mpm_core.dayfolder import BadInput, Day, read_files, write_files
from mpm_core.rulebook.rules import RuleError
from records import files
from records.refusal import Refused
from ui.formatting import cents


def build_bundles(
    case: Case, assessment: Assessment, amount_cents: int, *, capped: bool = False
) -> tuple[bytes, bytes]:
    """The auditor's zip and the participant's. Slow, so call it outside the write lock.

    `capped` is for an amount that people decided. It becomes a bound, so it cannot be above what the data supports.
    """
    bounded = _bounded(case, assessment)
    subject = replace(subject_of(case), participant=day_names.holder(case, bounded))
    about = {
        "label": case.kind.label,
        "subject": case.subject,
        "day": str(assessment.day_id),
        "amount": cents(amount_cents),
        "capped": capped,
        "version": assessment.product_version,
    }

    def proved(day: Day, whose: str) -> tuple[bytes, Result]:
        readme = render_to_string("evidence/bundle_readme.txt", {**about, "complete": whose == "auditor's"})
        bundle = files.zip_of({"README.txt": readme.encode(), **write_files(day)})
        try:
            result = recompute(bundle)
        except (BadInput, RuleError) as error:
            raise Refused(f"The {whose} evidence bundle cannot be read back, so nothing was issued. {error}") from None
        if (found := subject.charge_cents(result)) != amount_cents:
            raise Refused(
                f"The {whose} evidence bundle gives {described(found)}, not {cents(amount_cents)}. "
                "A notice cannot be issued for an amount that its evidence does not support."
            )
        return bundle, result

    complete = complete_copy(bounded, assessment.rules, subject, amount_cents if capped else None)
    auditors, result = proved(complete, "auditor's")
    participants, _ = proved(own_copy(complete, result, subject), "participant's")
    return auditors, participants


def subject_of(case: Case) -> Subject:
    return Subject(case.kind.key, case.subject, case.participant.name)


def recompute(bundle: bytes) -> Result:
    """Just what `mpm assess` does with the zip."""
    return assess(read_files([("bundle.zip", bundle)]))


def described(charge_cents: int | None) -> str:
    return "no amount, because a price is missing" if charge_cents is None else cents(charge_cents)


def _bounded(case: Case, assessment: Assessment) -> Day:
    """The assessment may be older than the first notice, or than its correction."""
    day, kind = assessment.assembled_day(), case.kind
    if not (case.noticed and kind.noticed):
        return day
    for file in (kind.estimates, *kind.noticed.values()):
        day = day.with_rows(file, (row for row in day.rows(file) if row[kind.subject_field] != case.subject))
    return kind.with_bounds(day, [case.noticed.entry])
