"""What a participant submits, and its receipt."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import combinations

from accounts.models import User
from cases import content
from cases import transitions as t
from cases.casework import required
from cases.models import Case, Receipt, Request, Submission
from notices import issuing
from notices.letters import Letter
from notices.models import Notice, NoticeKind
from records import events, jobs
from records.models import StoredFile
from records.refusal import Refused

RECEIPTED = events.Verb("case.receipted", "Issued receipt {number}")


def faults(case: Case, requests: Sequence[Request], attachments: Sequence[StoredFile]) -> Iterator[str]:
    """What is wrong with the requests as a whole."""
    noticed = case.kind.offer_keys(case.as_noticed)
    for number, request in enumerate(requests, 1):
        if not 1 <= request.first_hour <= request.last_hour <= 24:
            yield f"Request {number} must run forwards, within hours 1 to 24."
        elif not any(key in noticed for key in request.scope.cells()):
            yield f"Request {number} ({request.scope}) covers no line of the first notice."
        if request.grounds not in case.kind.grounds.values:
            yield f"Request {number} needs one of the listed grounds."
        if request.value < 0 and not case.kind.higher_value_clears:
            yield f"Request {number} asks for a negative {case.kind.value_name}."
    for (first, one), (second, other) in combinations(enumerate(requests, 1), 2):
        if one.scope.overlaps(other.scope):
            yield f"Requests {first} and {second} cover the same hours. Give one value for each hour."
    if requests and case.kind.needs_documents and not attachments:
        yield f"A request for another {case.kind.value_name} needs supporting documents. Attach at least one."


def submit(
    case: Case, user: User, text: str, requests: Sequence[Request] = (), attachments: Sequence[StoredFile] = ()
) -> Submission:
    """`requests` are unsaved. The submission counts from now, and voids any draft that is pending."""
    with t.apply(t.REPRESENT, case, user) as step:
        if reasons := list(faults(step.case, requests, attachments)):
            raise Refused(*reasons)
        submission = Submission.objects.create(
            participant=step.case.participant, by=user, at=step.at, text=required(text, "your representations")
        )
        submission.cases.add(step.case)
        submission.attachments.add(*attachments)
        for request in requests:
            request.submission, request.case = submission, step.case
            request.save()
        step.data = {"submission": submission.pk, "files": [file.sha256 for file in attachments]}
        if step.case.draft:
            step.reason = f"This voided the pending {step.case.draft.get_kind_display()}."
        jobs.enqueue(issue_receipt, f"Issue a receipt on {case.reference}", submission_id=submission.pk)
    return submission


def waive(case: Case, user: User) -> None:
    with t.apply(t.WAIVE, case, user) as step:
        step.case.waived = True


def issue_receipt(submission_id: int) -> None:
    submission = Submission.objects.get(pk=submission_id)
    if Receipt.objects.filter(submission=submission).exists():
        return
    case = submission.cases.earliest("pk")
    received = {
        "by": submission.by.name,
        "at": submission.at.isoformat(),
        "text": submission.text,
        "requests": [content.as_asked(case, request) for request in submission.requests.all()],
        "attachments": list(submission.attachments.values("name", "size", "sha256")),
    }

    def compose(now: datetime) -> Letter:
        return Letter(
            kind=NoticeKind.RECEIPT,
            title="Receipt for representations",
            template="notices/receipt.html",
            participant=submission.participant,
            subject=events.subject_of(case),
            dated=now.date(),
            content={**content.about(case), "limits": case.limits, **received},
        )

    def commit(notice: Notice) -> None:
        Receipt.objects.create(submission=submission, notice=notice)
        events.record(None, RECEIPTED, case, number=notice.number, sha256=notice.pdf.sha256)

    issuing.issue(compose, commit)
