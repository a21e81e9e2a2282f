"""Checks the whole record against itself. Nothing here writes."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from django.apps import apps
from django.db.models import Max

from cases.assessment.assessing import ASSESSED
from cases.evidence import approvals
from cases.evidence.bundles import described, recompute, subject_of
from cases.evidence.seals import notice_seal, submission_seal
from cases.evidence.sharing import Latest, own_files
from cases.kinds import KINDS
from cases.models import Assessment, Case, Finding, Issuance, Note, Submission
from cases.models.case import VOUCHED
from market import archive
from market.models import StoredTable
from mpm_core.assessment import Result
from mpm_core.dayfolder import BadInput
from mpm_core.dayfolder.tables.columns import table_fingerprint
from mpm_core.rulebook.amounts import to_cents
from mpm_core.rulebook.rules import RuleError
from notices.models import Notice, NoticeKind
from records import events, files, triggers
from records.models import DamagedFile, Event, StoredFile
from records.verifying import CHECKS, Checks, Facts, compared
from records.vouching import comparing, upgrades
from ui.formatting import cents

_HASH = re.compile(r"\b[0-9a-f]{64}\b")


def problems(head: str | None = None) -> list[str]:
    """A sentence for each thing that differs. `head` is the hash of an event that the log once ended with."""
    checks: Checks = {
        "The log": lambda: _chain(head),
        "The triggers": _triggers,
        "The stored files": _files,
        "The tables of market data": _tables,
        "The numbering": _numbering,
        "The cases": _cases,
        "The notices": _notices,
        "The second approvals": approvals.problems,
        "The submissions and notes": _attachments,
        "The assessments": _assessments,
        "The evidence bundles": _bundles,
    }
    for added in CHECKS():
        checks |= added
    checks["The rows"] = _rows  # last, as the others can say what in a row differs
    found: list[str] = []
    for what, check in checks.items():
        try:
            found.extend(check())
        except Exception as error:  # a record that was tampered with can break any assumption; the rest still runs
            found.append(f"{what} could not be checked: {type(error).__name__}: {error}")
    return found


def _chain(head: str | None) -> Iterator[str]:
    if (broken := events.first_break()) is not None:
        yield f"Event {broken} was changed or removed: the chain breaks there."
    if head is not None and not Event.objects.filter(hash=head.strip().lower()).exists():
        yield f"No event has the hash {head}: the log was cut off or rewritten after that head was taken."


def _triggers() -> Iterator[str]:
    for table in triggers.unguarded():
        yield f"The table {table} can be altered: an append-only trigger is missing, switched off or changed."


def _rows() -> Iterator[str]:
    log = comparing.logged()
    yield from upgrades.found_earlier()
    yield from log.breaks
    yield from comparing.differences(log, apps)


def _files() -> Iterator[str]:
    held = set()
    for file in StoredFile.objects.iterator():
        held.add(file.sha256)
        try:
            file.read()
        except DamagedFile as damage:
            yield str(damage)
        except OSError:
            yield f"The stored file {file.path} ({file.name}) is missing, or cannot be read."
    # An export is made for its download and is not kept.
    for event in Event.objects.exclude(verb=files.DOWNLOADED).iterator():
        named = _HASH.findall(str([event.data.get(key) for key in ("sha256", "files", "result")]))
        for lost in sorted(set(named) - held):
            yield f"Event {event.number} recorded a file with the SHA-256 {lost}, and no stored file has it."


def _intact(file: StoredFile) -> bytes | None:
    """None for a file that `_files` reports."""
    try:
        return file.read()
    except OSError:
        return None


def _tables() -> Iterator[str]:
    for table in StoredTable.objects.select_related("file").iterator():
        if _intact(table.file) and table_fingerprint(archive.read_table(table)) != table.fingerprint:
            yield f"The stored table {table.name} ({table.file.path}) does not hold the values that were loaded."


def _numbering() -> Iterator[str]:
    last: dict[str, int] = defaultdict(int)
    for series, sequence, number in Notice.objects.order_by("sequence").values_list("series", "sequence", "number"):
        if sequence != last[series] + 1:
            yield f"The numbering has a gap: series {series} has no number {last[series] + 1}, but has {number}."
        last[series] = sequence


def _hashes(stored: Iterable[StoredFile]) -> list[str]:
    return [file.sha256 for file in stored]


def _cases() -> Iterator[str]:
    """A case is the one row that changes, so it must be as its last event left it."""
    logged = Event.objects.filter(subject__startswith="case:", data__has_keys=["state", "version"])
    last = Event.objects.filter(number__in=logged.values("subject").annotate(last=Max("number")).values("last"))
    unclaimed = {event.subject: event for event in last}
    for case in Case.objects.defer("limits").iterator():
        if not (event := unclaimed.pop(events.subject_of(case), None)):
            yield f"Case {case.reference} has no event in the log."
            continue
        recorded = {"state": event.data["state"], "version": event.data["version"], **event.data.get("facts", {})}
        held = {"state": case.stored_state, "version": case.version, **{name: getattr(case, name) for name in VOUCHED}}
        for name, value in recorded.items():
            if str(held[name]) != str(value):
                yield f"Case {case.reference} has {name} {held[name]}, but event {event.number} left it at {value}."
    for event in unclaimed.values():
        yield f"{event.subject.replace(':', ' ').capitalize()}, which event {event.number} recorded, is missing."


def _notices() -> Iterator[str]:
    def facts(notice: Notice) -> Facts:
        issuance = getattr(notice, "issuance", None)
        return {
            "sha256": notice.pdf.sha256,
            "amount": cents(notice.amount_cents or 0),
            "files": _hashes([issuance.auditor_bundle, issuance.participant_bundle] if issuance else []),
            "seal": notice_seal(notice),
        }

    notices = Notice.objects.select_related("pdf", "html", "issuance__auditor_bundle", "issuance__participant_bundle")
    logged = Event.objects.filter(subject__startswith="case:", data__has_keys=["number", "sha256"])
    yield from compared(
        ((f"Notice {notice.number}", facts(notice)) for notice in notices.iterator()),
        ((f"Notice {event.data['number']}", event) for event in logged),
    )


def _attachments() -> Iterator[str]:
    def logged(key: str) -> Iterator[tuple[str, Event]]:
        for event in Event.objects.filter(subject__startswith="case:", data__has_keys=[key, "files"]):
            if "number" not in event.data:  # a notice that refuses a late submission names it too
                yield f"{key.capitalize()} {event.data[key]} on {event.subject.replace(':', ' ')}", event

    submissions = (
        (
            f"Submission {one.pk} on case {case_id}",
            {"files": _hashes(one.attachments.all()), "seal": submission_seal(one, case_id)},
        )
        for one in Submission.objects.all()
        for case_id in one.cases.values_list("pk", flat=True)
    )
    yield from compared(submissions, logged("submission"))
    notes = Note.objects.prefetch_related("files")
    held = ((f"Note {note.pk} on case {note.case_id}", {"files": _hashes(note.files.all())}) for note in notes)
    yield from compared(held, logged("note"))


def _assessments() -> Iterator[str]:
    def name(day: object, revision: int) -> str:
        return f"Assessment {revision} of {day}"

    def facts(one: Assessment) -> Facts:
        return {"result": one.result.sha256, "inputs": {table.name: table.fingerprint for table in one.inputs.all()}}

    assessments = Assessment.objects.select_related("result").prefetch_related("inputs")
    logged = Event.objects.filter(verb=ASSESSED)
    yield from compared(
        ((name(one.day_id, one.revision), facts(one)) for one in assessments),
        ((name(event.subject.partition(":")[2], event.data["revision"]), event) for event in logged),
    )
    for one in assessments:
        if data := _intact(one.result):
            for what in _unlike_result(one, json.loads(data)):
                yield f"{name(one.day_id, one.revision)} differs from its stored result in {what}."


def _unlike_result(assessment: Assessment, result: dict[str, Any]) -> Iterator[str]:
    yield from (f"its {key}" for key in ("rules", "settings") if getattr(assessment, key) != result[key])
    entries = [entry for kind in KINDS.values() for entry in kind.entries(result).values()]
    for finding in Finding.objects.filter(assessment=assessment):
        charge = finding.entry.get("charge", "0")
        if (finding.entry and finding.entry not in entries) or finding.charge_cents != (charge and to_cents(charge)):
            yield f"finding {finding.pk}"


def _bundles() -> Iterator[str]:
    for notice in Notice.objects.exclude(kind=NoticeKind.RECEIPT).filter(issuance=None):
        yield f"Notice {notice.number} has no evidence bundles."
    related = ("notice", "draft__case__participant", "auditor_bundle", "participant_bundle")
    shared = Latest[Result]()

    def result_of(file: StoredFile) -> Result:
        bundle = file.read()
        return (
            shared.get((file.base_id, own_files(bundle)), lambda: recompute(bundle))
            if file.base_id
            else recompute(bundle)
        )

    for issuance in Issuance.objects.select_related(*related).order_by("assessment", "pk").iterator():
        notice, subject = issuance.notice, subject_of(issuance.draft.case)
        for whose, file in (("auditor's", issuance.auditor_bundle), ("participant's", issuance.participant_bundle)):
            fails = f"Notice {notice.number} does not recompute from the {whose} bundle"
            try:
                found = subject.charge_cents(result_of(file))
            except (OSError, BadInput, RuleError) as error:
                yield f"{fails}, which cannot be read: {str(error).splitlines()[0]}"
                continue
            if found != (notice.amount_cents or 0):
                yield f"{fails}, which gives {described(found)}, not {cents(notice.amount_cents or 0)}."
