"""What the rest of the product asks about a review."""

from datetime import date, datetime

from accounts.models import Role, User
from cases.assessment import findings
from cases.models import Case, Draft, DraftKind, State
from cases.workflow.base import Stage, Workflow
from cases.workflow.content import Content
from cases.workflow.machine import Transition
from cases.workflow.next_steps import NextStep, on_page
from credits import FEATURE, settling
from credits.procedure import actions, letters
from credits.procedure import states as s
from credits.procedure import transitions as t
from mpm_core.rulebook.deadlines import Deadline


class CreditProcedure(Workflow):
    key, feature, first_state = "credit_review", FEATURE, s.TOO_EARLY
    own_states, deadlines = s.LABELS, s.DEADLINES
    transitions, notices, actions = t.TRANSITIONS, t.NOTICES, actions.PAGES
    next_actions = {
        s.SCREENED: "possible-recalculation",
        s.EXPLAINING: "explain-prices",
        s.DECIDING: "intent",
        s.INTENDED: "request-inquiry",
        s.TO_REVISE: "revision",
        s.ASKED: "acknowledge-request",
        s.ASKED_LATE: "deny-request",
        s.INQUIRY: "meeting",
        s.MEETING_SET: "inquiry-information",
        s.MEETING_DUE: "minutes",
        s.HELD: "recalculation",
    }
    disclosed = (t.EXTEND, t.ENTER_EXPLANATION, t.ENTER_REQUEST, t.ENTER_LATE_REQUEST)
    submissions_name = "explanations and requests"
    portal_template = "credits/portal.html"

    def on_finding(self, case: Case) -> None:
        if s.FINAL_STATEMENT.name not in case.limits:
            case.set_limit(s.FINAL_STATEMENT.name, letters.counted(case, "final_statement", case.day_id))

    def on_new_assessment(self, case: Case) -> None:
        """Every notice states the estimate afresh, so an open review always follows the day's latest assessment."""
        if case.stored_state == State.DISMISSED and _has_more_at_stake(case):
            case.stored_state = s.SCREENED
        if case.is_undecided:
            findings.adopt(case, case.latest)

    def approving(self, draft: Draft) -> Transition:
        return t.CONFIRM_DROP if draft.kind == DraftKind.DISMISSAL else super().approving(draft)

    def notice_content(self, case: Case, kind: str, reasons: str) -> Content:
        content = super().notice_content(case, kind, reasons)
        return content | letters.sources(case) if kind in letters.WITH_INTERVALS else content

    def deadlines_set_by(self, case: Case, kind: str, now: datetime) -> dict[str, Deadline]:
        return letters.deadlines_set_by(case, kind, now)

    def next_step(self, case: Case) -> NextStep | None:
        step = super().next_step(case)
        if case.is_billed:
            is_to_export = step and step.role == Role.SETTLEMENTS and case.to_export_cents
            lacks_interest = is_to_export and settling.interest_cents(case) is None
            return on_page(case, "Enter the interest", "interest", Role.SETTLEMENTS) if lacks_interest else step
        if case.draft or not case.is_undecided:
            return step
        if case.state == s.TOO_EARLY:
            return NextStep("Wait for the final statement")
        if case.finding.charge_cents == 0 or case.held_by_another:
            slug = "termination" if case.first_notice_id else "drop-review"
            return on_page(case, self.actions[slug].title, slug)
        if case.finding.charge_cents is None:
            return NextStep("Supply the missing data", Role.ANALYST, f"{case.get_absolute_url()}#missing")
        return NextStep("Wait for the dispute's outcome") if case.state == s.DISPUTED else step

    def stages(self, case: Case) -> list[Stage]:
        """The stages of an inquiry are shown only once there is one."""
        state, order = case.state, list(s.LABELS)
        reached = order.index(state) if state in order else len(order)
        steps: list[tuple[str, date | None, str]] = [
            ("Final statement", s.FINAL_STATEMENT.ends(case), s.TOO_EARLY),
            ("First notice", case.first_notice.issued_on if case.first_notice else None, s.SCREENED),
            ("Explanation", s.EXPLANATION.ends(case), s.EXPLAINING),
        ]
        if s.REQUEST.ends(case) or reached <= order.index(s.DECIDING):
            steps.append(("Time to ask for an inquiry", s.REQUEST.ends(case), s.INTENDED))
        if s.MEETING.ends(case) or state in (s.ASKED, s.INQUIRY):
            steps.append(("Inquiry meeting", s.MEETING.ends(case), s.MEETING_DUE))
        stages = []
        for label, day, its_state in steps:
            is_done = day is not None and reached > order.index(its_state)
            stages.append(Stage(label, is_done, prefix="" if is_done else "by", day=day, current=its_state == state))
        decided = case.decision_notice.issued_on if case.decision_notice else None
        return [
            *stages,
            Stage("Termination" if state == State.DISCONTINUED else "Revision", bool(decided), day=decided),
        ]

    def why_too_late(self, case: Case, user: User) -> str:
        return "The review has moved past that step. Send us a message if you have more to say."


def _has_more_at_stake(case: Case) -> bool:
    """Says whether the day's latest assessment gives, or may give, more than the review was dropped at."""
    dropped, latest = case.finding.charge_cents, case.latest.charge_cents
    if dropped is None:
        return bool(latest)
    return latest is None or latest > dropped


PROCEDURE = CreditProcedure()
