"""Notices of disagreement: the time allowed for one, filing it, and following it to its answer."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from accounts.models import User
from cases.models import Case, State, Submission
from cases.workflow import machine, submissions
from cases.workflow import transitions as shared
from cases.workflow.casework import for_each
from cases.workflow.content import Content, as_asked, describe_request
from market import rules
from mpm_core.rulebook.deadlines import Deadline
from notices.models import Notice, NoticeKind
from records import events, files
from records.models import StoredFile
from records.refusal import Refused
from ui.formatting import long_date

KIND = Submission.Kind.DISAGREEMENT
OUTCOMES = {"open": "Awaiting an answer", "upheld": "Upheld", "rejected": "Rejected"}


@dataclass(frozen=True)
class Disagreement:
    submission: Submission
    answer: Notice | None

    @property
    def outcome(self) -> str:
        if not self.answer:
            return "open"
        return "upheld" if self.answer.content["difference_cents"] else "rejected"

    @property
    def outcome_label(self) -> str:
        return OUTCOMES[self.outcome]

    @property
    def requests(self) -> list[Content]:
        """Describes any costs that it claims."""
        return [as_asked(request.case, request) for request in self.submission.requests.all()]

    @property
    def decided_requests(self) -> list[Content]:
        """The same with any decisions, for staff alone."""
        return [describe_request(request.case, request) for request in self.submission.requests.all()]


def of(case: Case) -> list[Disagreement]:
    """An answer is the notice of adjustment that names the disagreement."""
    if not (filed := list(case.submissions.filter(kind=KIND).select_related("by", "receipt__notice"))):
        return []
    adjustments = Notice.objects.filter(subject=events.subject_of(case), kind=NoticeKind.ADJUSTMENT)
    answers = {one["id"]: notice for notice in adjustments for one in notice.content.get("disagreements", ())}
    return [Disagreement(one, answers.get(one.pk)) for one in filed]


def file(cases: Sequence[Case], user: User, text: str, attachments: Sequence[StoredFile] = ()) -> Submission:
    """One notice, and one receipt, for any number of a participant's charges."""

    def check(case: Case) -> None:
        _refuse_repeat(machine.check(shared.DISAGREE, case, user), text)

    with events.writing():
        for_each(cases, check)
        return submissions.receive(shared.DISAGREE, [(case, ()) for case in cases], user, text, attachments, kind=KIND)


def enter_letter(
    case: Case,
    user: User,
    received_on: date,
    text: str,
    attachments: Sequence[tuple[str, bytes]],
    seen: int | None = None,
) -> None:
    stored = [files.store(*one) for one in attachments]
    with events.writing():
        case = machine.check(shared.ENTER_DISAGREEMENT, case, user, seen)
        submissions.check_letter(case.decision_notice, received_on, stored)
        if case.disagreement_ends and received_on > case.disagreement_ends:
            raise Refused(
                f"The time for a notice of disagreement ended on {long_date(case.disagreement_ends)}. Attach the "
                "letter to a note instead: an analyst can still adjust the charge on account of a dispute."
            )
        _refuse_repeat(case, text)
        submissions.receive(
            shared.ENTER_DISAGREEMENT, [(case, ())], user, text, stored, kind=KIND, letter_received_on=received_on
        )


def _refuse_repeat(case: Case, text: str) -> None:
    if any(one.submission.text == text for one in of(case) if not one.answer):
        raise Refused("That disagreement has already been filed.")


def to_answer(case: Case) -> Content:
    """What a notice says of those that it answers. Filing another voids its draft, so it answers all that are open."""
    waiting = [one.submission for one in of(case) if not one.answer]
    return {"disagreements": [{"id": one.pk, "received_on": one.received_on.isoformat()} for one in waiting]}


def after_adjustment(case: Case, notice: Notice) -> None:
    if notice.content.get("disagreements"):
        case.answer_by = None
    # Raised back to what was billed, a charge will be on no new statement, so the notice starts the limit.
    if notice.content["difference_cents"] > 0 and shared.state_by_billing(case) == State.SETTLED:
        case.allow_disagreement(limit(case, notice.issued_on))


def limit(case: Case, statement_date: date) -> Deadline:
    """By the period that the notices gave, whatever the rules now say. Where they differ, by the longer."""
    timeline = rules.timeline(case.day_id)
    told = (notice.content["disagreement"] for notice in (case.decision_notice, case.current_notice) if notice)
    return max((timeline.recount(period, statement_date) for period in told), key=lambda one: one.ends)
