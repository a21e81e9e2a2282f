"""The workflow of withholding: its deadlines and notices, and its answers to the rest of the product."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime

from django.db.models import Q

from accounts.models import Role, User
from cases.assessment import engines, findings
from cases.models import Case, Draft, DraftKind, Request, State, Submission
from cases.models.deadlines import DeadlineRule
from cases.models.states import AFTER_NOTICE, BEFORE_NOTICE
from cases.workflow.base import ADJUSTMENT, NoticeType, Stage, Workflow
from cases.workflow.content import Content
from cases.workflow.machine import Step, Transition
from cases.workflow.next_steps import NextStep
from cases.workflow.withholding import (
    guards,
    information_requests,
    next_steps,
    notice_content,
    opening,
    representations,
    rerunning,
)
from cases.workflow.withholding import transitions as t
from cases.workflow.withholding.actions import PAGES
from market import rules
from mpm_core.rulebook.deadlines import Deadline
from notices.models import NoticeKind
from records import clock, events
from records.models import StoredFile
from ui.formatting import as_date

WINDOW_ENDED = events.Verb("case.window_ended", "The time for representations ended on {limit}")

_NOTICED = Q(stored_state__in=AFTER_NOTICE, state__in=AFTER_NOTICE)  # the stored state is there for its index
FIRST_NOTICE = DeadlineRule("first_notice_by", "First notice", BEFORE_NOTICE, then=State.LAPSED, is_for_issuing=True)
REPRESENTATIONS = DeadlineRule(
    "representations_by",
    "Representations",
    (State.REPRESENTATIONS,),
    then=State.REVIEW,
    verb=WINDOW_ENDED,
    is_participants=True,
    reminded_while=_NOTICED & Q(waived=False),
)
INFORMATION = DeadlineRule(
    "information_by",
    "Information asked for",
    is_participants=True,
    reminded_while=_NOTICED & Q(information_answered=False),
)
DECISION = DeadlineRule("decision_by", "Decision", AFTER_NOTICE, then=State.LAPSED, is_for_issuing=True)

_NOTICES = {
    DraftKind.FIRST: (t.SUBMIT_FIRST, t.ISSUE_FIRST),
    DraftKind.SECOND: (t.SUBMIT_SECOND, t.ISSUE_SECOND),
    DraftKind.DISCONTINUATION: (t.SUBMIT_DISCONTINUATION, t.ISSUE_DISCONTINUATION),
    DraftKind.CORRECTION: (t.SUBMIT_CORRECTION, t.ISSUE_CORRECTION),
}
NOTICES: dict[str, NoticeType] = {
    kind: NoticeType(kind.label, NoticeKind(kind.value), drafting, issuing, f"notices/{kind.value}.html")
    for kind, (drafting, issuing) in _NOTICES.items()
}
NOTICES[DraftKind.ADJUSTMENT] = ADJUSTMENT
ISSUING = {kind: notice.issuing for kind, notice in NOTICES.items()}


class Withholding(Workflow):
    key = "withholding"
    transitions = t.TRANSITIONS
    deadlines = (FIRST_NOTICE, REPRESENTATIONS, INFORMATION, DECISION)
    actions = PAGES
    other_pages = {
        "requests": ("Decide the requests", t.DECIDE),
        "availability": ("Adjust the reference quantity", t.RECORD_AVAILABILITY),
        "letter": ("Enter a letter", t.ENTER_LETTER),
    }
    notices = NOTICES
    disclosed = (t.ENTER_LETTER, t.ADMIT_LATE, t.REFUSE_LATE, t.ASK, t.EXTEND, t.RECORD_LATER_RECEIPT)
    rerunnable = t.RERUNNABLE
    counted = Q(first_notice_by__isnull=False)  # not a finding with no price impact
    portal_template = "portal/parts/withholding.html"

    def on_finding(self, case: Case) -> None:
        if case.stored_state == State.FINDING:
            case.first_notice_by, case.limits = None, {}
            if case.finding.may_be_charged:
                opening.start_clock(case)

    def on_new_assessment(self, case: Case) -> None:
        """Only a finding that nobody has opened follows the day by itself."""
        # Past the limit it would only lapse, and pass for a deadline that was missed.
        in_time = clock.today() <= rules.timeline(case.day_id).first_notice().ends
        if case.stored_state == State.DISMISSED and in_time and opening.is_another_matter(case):
            case.stored_state = State.FINDING  # what was dismissed is not what is now found
        if case.stored_state in (State.FINDING, State.DISMISSED):
            findings.adopt(case, case.latest)

    def rerun(self, case: Case, user: User) -> None:
        rerunning.start_rerun(case, user, whole_entity=False)

    def state_without_draft(self, case: Case) -> str:
        return t.state_by_date(case)

    def approving(self, draft: Draft) -> Transition:
        return t.CONFIRM_DISMISSAL if draft.kind == DraftKind.DISMISSAL else super().approving(draft)

    def notice_content(self, case: Case, kind: str, reasons: str) -> Content:
        return notice_content.of_notice(case, kind, reasons)

    def at_issue(self, case: Case, drafted: Content) -> Content:
        if "entry" in drafted:
            drafted = drafted | {"bearing": case.kind.bearing(drafted["entry"], drafted["rules"])}
        if "engines" in drafted and not case.decision_notice_id:  # another engine may since have found the same
            drafted = drafted | engines.for_notice(case, drafted["entry"]["lines"])
        if drafted["written_as"] in (DraftKind.SECOND, DraftKind.DISCONTINUATION):
            return notice_content.at_issue(case, drafted)
        if drafted["written_as"] == DraftKind.FIRST and case.waived_at:
            return drafted | {"waived_on": str(as_date(case.waived_at))}
        return drafted

    def deadlines_set_by(self, case: Case, kind: str, now: datetime) -> dict[str, Deadline]:
        timeline = rules.timeline(case.day_id)
        if kind == DraftKind.FIRST:
            window = timeline.representations(timeline.received_on(now))
            return {"representations_by": window, "decision_by": timeline.decision(window.ends)}
        if kind == DraftKind.SECOND and case.kind.has_application_limit:
            return {"apply_by": timeline.intertie_charge(now.date())}
        return {}

    def refuse_late_submissions(self, step: Step, user: User, reason: str) -> None:
        information_requests.rule(step, user, False, reason)

    def faults(self, case: Case, requests: Sequence[Request], attachments: Sequence[StoredFile]) -> Iterable[str]:
        return representations.faults(case, requests, attachments)

    def on_submission(self, step: Step, submission: Submission) -> None:
        information_requests.note_answers(step.case)
        if submission.letter_received_on:  # the table cannot know whether a letter was on time
            step.void_draft()

    def next_step(self, case: Case) -> NextStep | None:
        return next_steps.next_step(case)

    def states_waiting_for(self, role: Role) -> list[str]:
        return [State.FINDING, State.OPEN, State.REVIEW] if role == Role.ANALYST else []

    def stages(self, case: Case) -> list[Stage]:
        first, decision, state = case.first_notice, case.decision_notice, case.state
        noticing = Stage(
            "First notice", False, "by", case.first_notice_by, state in BEFORE_NOTICE and bool(case.deadline)
        )
        is_heard = bool(first) and not case.window_is_open
        hearing = Stage("Representations", is_heard, "until", case.representations_by, state == State.REPRESENTATIONS)
        deciding = Stage("Decision", False, "by", case.decision_by, state in (State.REVIEW, State.DECISION_TO_APPROVE))
        return [
            Stage(noticing.label, done=True, day=first.issued_on) if first else noticing,
            Stage(hearing.label, done=True, prefix="waived") if case.waived else hearing,
            Stage(deciding.label, done=True, day=decision.issued_on) if decision else deciding,
        ]

    def participant_deadlines(self, case: Case) -> dict[str, date]:
        ends = {
            "representations": case.window_is_open and case.representations_by,
            "information": case.awaits_information
            and next((q.due for q in case.open_questions()), case.information_by),
        }
        return {what: day for what, day in ends.items() if day}

    def wanted_of_participant(self, case: Case) -> str:
        if case.awaits_information:
            return "Information requested"
        return "Open for your reply" if case.window_is_open else ""

    def why_too_late(self, case: Case, user: User) -> str:
        return "" if case.decision_notice_id else next(guards.window_is_open(case, user), "")


WITHHOLDING = Withholding()
