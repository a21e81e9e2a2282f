"""A case as one zip. The disclosable one is built first, and holds only what is named for it here."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from django.db.models import Q, QuerySet
from django.template.loader import render_to_string

from cases.models import Approval, Assessment, Case, Decision, Issuance, Submission
from mpm_core.rulebook.calendar import TORONTO
from mpm_core.words import plural
from notices import enclosures
from notices.models import Notice
from records import clock, events, files
from records.models import Event, StoredFile
from records.plugins import Hook
from ui import spreadsheets

SCOPES = ("complete", "disclosable")

_DISCLOSED_OF_LIMIT_CHANGE = (
    *("at", "kind", "message", "consent"),
    *("representations_before", "representations_after", "decision_before", "decision_after"),
)


class Item(NamedTuple):
    path: str
    description: str
    data: bytes


# What other apps add to a case's export, given the case and whether the export is the complete one.
ITEMS: Hook[[Case, bool], Iterable[Item]] = Hook()


def export(case: Case, *, complete: bool) -> bytes:
    about = {"case": case, "complete": complete, "at": clock.now(), "head": Event.objects.last()}
    readme = Item("README.txt", "What this is", render_to_string("evidence/tribunal_readme.txt", about).encode())
    items = [readme, *_disclosable(case), *(_internal(case) if complete else ())]
    items += [item for added in ITEMS(case, complete) for item in added]
    listed = [(one.path, one.description, len(one.data), hashlib.sha256(one.data).hexdigest()) for one in items]
    index = spreadsheets.to_csv(("file", "description", "bytes", "sha256"), listed)
    sums = "".join(f"{sha256}  {path}\n" for path, *_, sha256 in listed).encode()
    return files.zip_of({"index.csv": index, "SHA256SUMS": sums, **{one.path: one.data for one in items}})


def _disclosable(case: Case) -> Iterator[Item]:
    # The receipt for a submission on several cases is filed under only one of them.
    receipted = case.submissions.values("receipt__notice")
    for notice in Notice.objects.filter(Q(subject=events.subject_of(case)) | Q(pk__in=receipted)):
        for form, file in (("pdf", notice.pdf), ("html", notice.html)):
            yield Item(f"notices/{notice.number}.{form}", f"{notice.title}, {notice.issued_on}", file.read())
        enclosed = enclosures.files_of(notice.content)
        yield from attached(f"notices/{notice.number}-enclosures", f"Enclosed with {notice.number}", enclosed)
    for issuance in _issuances(case):
        yield _bundle("notices", "participant's", issuance, issuance.participant_bundle)
    for place, submission in enumerate(case.submissions.all(), 1):
        yield from _submission(f"submissions/{place}", case, submission)
    asked = case.information_requests.values("at", "question", "due")
    yield from table("information-requests.csv", "Requests for information", asked)
    changes = case.limit_changes.values(*_DISCLOSED_OF_LIMIT_CHANGE)
    yield from table("limit-changes.csv", "Extensions and later receipts", changes)
    # Only the wording leaves: a reason may be internal.
    shared = map(event_row, events.history(case).filter(verb__in=case.workflow.disclosed_verbs()))
    yield from table("timeline.csv", "What passed between the issuer and the participant", shared)


def _submission(folder: str, case: Case, submission: Submission) -> Iterator[Item]:
    requests = [case.kind.describe(request) for request in submission.requests.filter(case=case)]
    about = {"submission": submission, "requests": requests, "questions": submission.questions.filter(case=case)}
    text = render_to_string("evidence/submission.txt", about)
    yield Item(f"{folder}/submission.txt", str(submission), text.encode())
    yield from attached(folder, f"Attached to: {submission}", submission.attachments.all())


def _internal(case: Case) -> Iterator[Item]:
    history = events.history(case)
    everything = ({**event_row(event), "reason": event.reason} for event in history)
    yield from table("internal/events.csv", "Every event of the case", everything)
    yield _json("internal/events.json", "The same events, with all that their hashes cover", history)
    for issuance in _issuances(case):
        yield _bundle("internal/bundles", "auditor's", issuance, issuance.auditor_bundle)
    yield from table("internal/notes.csv", "Internal notes", case.notes.values("id", "at", "by__name", "text"))
    for note in case.notes.all():
        yield from attached(f"internal/notes/{note.pk}", f"Attached to note {note.pk}", note.files.all())
    columns = ("at", "by__name", "reviewer__name", "question", "due", "answer__at", "answer__by__name", "answer__text")
    reviews = case.reviews.values(*columns, "answer__is_withdrawal", "answer__draft")
    yield from table("internal/reviews.csv", "Reviews by colleagues and counsel. They may be privileged", reviews)
    records: dict[str, tuple[str, QuerySet[Any]]] = {
        "drafts": ("Every draft, with its comment for the approver", case.drafts.all()),
        "approvals": ("First approvals of drafts that needed two", Approval.objects.filter(draft__case=case)),
        "dismissals": ("Dismissals, made or proposed, with their reasons", case.dismissals.all()),
        "requests": ("The participant's requests", case.requests.all()),
        "decisions": ("Every decision on a request", Decision.objects.filter(request__case=case)),
        "limit-changes": ("Extensions and later receipts, with their reasons", case.limit_changes.all()),
        "availability": ("Adjusted reference quantities and exempt hours", case.availability.all()),
        "what-ifs": ("Trials of other reference values", case.what_ifs.all()),
    }
    yield from (_json(f"internal/{name}.json", what, rows) for name, (what, rows) in records.items() if rows.exists())
    revisions: dict[StoredFile, list[str]] = defaultdict(list)
    for assessment in Assessment.objects.filter(day=case.day_id).select_related("result"):
        revisions[assessment.result].append(str(assessment.revision))
    for result, numbers in revisions.items():
        description = f"The result for {plural('revision', len(numbers))} {', '.join(numbers)} of the day"
        yield Item(f"internal/assessments/{numbers[0]}.json", description, result.read())


def _issuances(case: Case) -> QuerySet[Issuance]:
    return Issuance.objects.filter(draft__case=case).order_by("pk")


def _bundle(folder: str, whose: str, issuance: Issuance, file: StoredFile) -> Item:
    return Item(f"{folder}/{file.name}", f"The {whose} evidence bundle of {issuance.notice.number}", file.read())


def attached(folder: str, description: str, attachments: Iterable[StoredFile]) -> Iterator[Item]:
    return (Item(path, description, data) for path, data in files.in_folder(folder, attachments).items())


def event_row(event: Event) -> dict[str, Any]:
    who, what = event.actor_name or "The system", events.wording(event)
    return {"event": event.number, "at": event.at, "who": who, "what": what, "hash": event.hash}


def table(path: str, description: str, given: Iterable[Any]) -> Iterator[Item]:
    rows: Sequence[dict[str, Any]] = [{name: _local(value) for name, value in row.items()} for row in given]
    if rows:
        yield Item(path, description, spreadsheets.to_csv(list(rows[0]), (list(row.values()) for row in rows)))


def _local(value: Any) -> Any:
    return value.astimezone(TORONTO).isoformat() if isinstance(value, datetime) else value


def _json(path: str, description: str, rows: QuerySet[Any]) -> Item:
    # Not Django's encoder, which would cut a time to milliseconds and so spoil an event's hash.
    return Item(path, description, json.dumps(list(rows.order_by("pk").values()), indent=1, default=str).encode())
