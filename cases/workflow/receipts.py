"""A submission's receipt, made by a job so that the submission never waits for a PDF."""

from datetime import date

from django.db.models import Max

from cases.evidence.seals import notice_seal
from cases.models import Case, Receipt, Submission
from cases.workflow import content
from notices import issuing, service
from notices.letters import Letter
from notices.models import Notice, NoticeKind
from records import clock, events
from ui.formatting import as_date

RECEIPTED = events.Verb("case.receipted", "Issued receipt {number}")


def issue_receipt(submission_id: int) -> None:
    submission = Submission.objects.get(pk=submission_id)
    if Receipt.objects.filter(submission=submission).exists():
        return
    cases = list(submission.cases.order_by("pk"))
    letter_day, disagrees = submission.letter_received_on, submission.kind == Submission.Kind.DISAGREEMENT
    last_day = _last_day_then(cases[0], submission)
    answer_due = submission.questions.aggregate(last=Max("due"))["last"]
    if answer_due and last_day and answer_due < submission.received_on <= last_day:  # it is on time by the other limit
        answer_due = None
    received = {
        **content.about(cases[0]),
        "limits": cases[0].limits,
        "last_day": last_day and last_day.isoformat(),
        "answer_due": answer_due and answer_due.isoformat(),
        "came_after_waiver": submission.is_late and submission.received_on <= (last_day or date.min),
        "questions": [
            {
                "case": asked.case.reference,
                "asked_on": str(as_date(asked.at)),
                "due": str(asked.due),
                "text": asked.question,
            }
            for asked in submission.questions.select_related("case")
        ],
        "answers": [
            {**content.about(case), "second_notice": disagrees and case.decision_notice and case.decision_notice.number}
            for case in cases
        ],
        "kind": submission.kind,
        "is_late": submission.is_late,
        "is_overdue": not (disagrees or last_day) and _is_overdue(cases[0], submission),
        "by": None if letter_day else submission.by.name,
        "at": submission.at.isoformat(),
        "letter_received_on": letter_day and letter_day.isoformat(),
        "text": submission.text,
        "requests": [
            {**content.as_asked(request.case, request), "case": request.case.reference}
            for request in submission.requests.select_related("case")
        ],
        "attachments": list(submission.attachments.values("name", "size", "sha256")),
    }
    what = "a notice of disagreement" if disagrees else "representations" if last_day else "a submission"

    def compose() -> Letter:
        return Letter(
            kind=NoticeKind.RECEIPT,
            title=f"Receipt for {what}",
            template="notices/receipt.html",
            participant=submission.participant,
            subject=events.subject_of(cases[0]),
            dated=clock.today(),
            content=received,
        )

    def commit(store: issuing.Store) -> Notice:
        notice = store(compose())
        Receipt.objects.create(submission=submission, notice=notice)
        for case in cases:
            events.record(
                None, RECEIPTED, case, number=notice.number, sha256=notice.pdf.sha256, seal=notice_seal(notice)
            )
        service.tell(submission.participant, notice.subject, service.RECEIPT)
        return notice

    issuing.issue(compose(), commit)


def _is_overdue(case: Case, submission: Submission) -> bool:
    """Says whether it came after all the participant's deadlines, in a workflow that takes it even so."""
    last_days = [ends for rule in case.workflow.deadlines if rule.is_participants and (ends := rule.ends(case))]
    return bool(last_days) and max(last_days) < submission.received_on


def _last_day_then(case: Case, submission: Submission) -> date | None:
    """The last day for representations as it stood at the submission, though it may have been extended since."""
    moved_since = case.limit_changes.filter(at__gt=submission.at).first()
    return moved_since.representations_before if moved_since else case.representations_by
