"""What the three procedures share: one decision, with an amount or without, which an approver issues."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from django.urls import reverse

from accounts.models import Role, User
from cases.assessment import findings
from cases.forms.actions import NoticeForm
from cases.models import Case, State
from cases.models.deadlines import DeadlineRule
from cases.workflow import guards, noticing
from cases.workflow import transitions as shared
from cases.workflow.actions import SHARED_PAGES, SUBMIT, ActionPage
from cases.workflow.base import ADJUSTMENT, NoticeType, Stage, Workflow
from cases.workflow.casework import required
from cases.workflow.content import Content
from cases.workflow.machine import ANALYST, APPROVER, Transition
from cases.workflow.next_steps import NextStep, on_page, shared_step
from market import rules
from mitigation.claims.assumed_start import rests_on_assumed_start
from notices import wording
from notices.models import NoticeKind
from records import clock
from ui.forms import text_field

TO_DECIDE, DRAFTED = "to_decide", "decision_drafted"
PROOF_DUE, PROOF_TO_REVIEW = "fuel_proof_due", "fuel_proof_to_review"
DECIDABLE = (TO_DECIDE, PROOF_TO_REVIEW)
STATES = {TO_DECIDE: "To decide", DRAFTED: "Decision drafted"}
# The design gives the operator no deadline, so this one is a target: it ends no case.
DECISION = DeadlineRule(
    "decide_by",
    "Decision",
    (PROOF_DUE, *DECIDABLE, DRAFTED),
    is_target=True,
    reminder="Decision on a payment, proof or claim",
)
AMOUNT, NO_AMOUNT = "amount", "no_amount"  # the two kinds of draft


def gives_an_amount(case: Case, user: User) -> Iterator[str]:
    if case.held_by_another:
        yield f"The day's data now gives {case.subject} to another participant. Close the case."
    elif case.finding.charge_cents is None:
        yield f"The {case.kind.amount_noun} is not known, because data is missing. Load it, or close the case."
    elif not case.finding.charge_cents:
        yield f"The assessment gives no {case.kind.amount_noun}."
    yield from _procedure(case).against_an_amount(case)


def may_be_closed(case: Case, user: User) -> Iterator[str]:
    return _procedure(case).against_closing(case)


def _procedure(case: Case) -> "OneDecision":
    assert isinstance(case.workflow, OneDecision)
    return case.workflow


_FOR_AN_AMOUNT = (guards.issuer_is_set, guards.day_is_assessed, gives_an_amount)
_FOR_NONE = (guards.issuer_is_set, guards.day_is_assessed, may_be_closed)
# fmt: off
SUBMIT_AMOUNT = Transition("submit_amount", DECIDABLE, ANALYST, DRAFTED, "Submitted a decision for {amount}",
                           _FOR_AN_AMOUNT)
ISSUE_AMOUNT = Transition("issue_amount", (DRAFTED,), APPROVER, State.CHARGED, "Issued decision {number}, for {amount}",
                          (guards.draft_is(AMOUNT), guards.is_not_own_draft, *_FOR_AN_AMOUNT), draft="settled")
SUBMIT_CLOSING = Transition("submit_closing", DECIDABLE, ANALYST, DRAFTED, "Proposed closing the case with no amount",
                            _FOR_NONE)
ISSUE_CLOSING = Transition("issue_closing", (DRAFTED,), APPROVER, State.DISCONTINUED,
                           "Issued notice {number}, which closes the case with no amount",
                           (guards.draft_is(NO_AMOUNT), guards.is_not_own_draft, *_FOR_NONE), draft="settled")
# fmt: on
TRANSITIONS = (SUBMIT_AMOUNT, ISSUE_AMOUNT, SUBMIT_CLOSING, ISSUE_CLOSING, *shared.TRANSITIONS)


class AmountForm(NoticeForm):
    drafts = AMOUNT
    reasons = text_field("Reasons", "Printed in the notice.", required=False, rows=5)


class ClosingForm(AmountForm):
    drafts = NO_AMOUNT
    reasons = text_field("Reasons", "Printed in the notice.", rows=5)


def submit(kind: str, case: Case, user: User, reasons: str = "", comment: str = "", seen: int | None = None) -> None:
    """Puts a decision to the approvers. One that closes the case, or goes against what was sent, must say why."""
    if kind == NO_AMOUNT or _procedure(case).amount_needs_reasons(case):
        required(reasons, "the reasons")
    noticing.submit_notice(kind, case, user, reasons, comment, seen)


@dataclass(frozen=True)
class Outcome:
    """What one of a procedure's two decisions is called."""

    slug: str
    action: str
    lead: str
    notice: str  # within a sentence


class OneDecision(Workflow):
    first_state = TO_DECIDE
    own_states = STATES
    transitions = TRANSITIONS
    deadlines: tuple[DeadlineRule, ...] = (DECISION,)

    with_amount: Outcome
    without_amount: Outcome
    own_pages: dict[str, ActionPage] = {}

    def __init__(self) -> None:
        self.notices = {
            AMOUNT: NoticeType(
                self.with_amount.notice, NoticeKind.SECOND, SUBMIT_AMOUNT, ISSUE_AMOUNT, "claims/decision.html"
            ),
            NO_AMOUNT: NoticeType(
                self.without_amount.notice,
                NoticeKind.DISCONTINUATION,
                SUBMIT_CLOSING,
                ISSUE_CLOSING,
                "claims/closing.html",
            ),
            "adjustment": ADJUSTMENT,
        }
        self.actions = {
            **self.own_pages,
            self.with_amount.slug: self._drafting_page(self.with_amount, AMOUNT, AmountForm),
            self.without_amount.slug: self._drafting_page(self.without_amount, NO_AMOUNT, ClosingForm),
            **SHARED_PAGES,
        }

    def _drafting_page(self, outcome: Outcome, kind: str, form: type[AmountForm]) -> ActionPage:
        drafting = self.notices[kind].drafting
        return ActionPage(outcome.action, drafting, partial(submit, kind), form, outcome.lead, *SUBMIT, kind)

    def against_an_amount(self, case: Case) -> Iterator[str]:
        """Says why no amount may be decided yet."""
        return iter(())

    def against_closing(self, case: Case) -> Iterator[str]:
        """Says why the case may not be closed with no amount."""
        return iter(())

    def amount_needs_reasons(self, case: Case) -> bool:
        return False

    def on_finding(self, case: Case) -> None:
        """A case rests while the day's data gives it no finding, and comes back if a correction does."""
        if not case.finding.entry:
            case.stored_state = State.DISMISSED
        elif case.stored_state == State.DISMISSED or not case.limits:
            self.begin(case)

    def begin(self, case: Case) -> None:
        case.stored_state = TO_DECIDE
        case.set_limit(DECISION.name, rules.count_from(clock.today(), "limit.claim_decision", case.day_id))

    def on_new_assessment(self, case: Case) -> None:
        if not case.decision_notice_id:
            findings.adopt(case, case.latest)

    def state_without_draft(self, case: Case) -> str:
        return TO_DECIDE if case.stored_state == DRAFTED else case.stored_state

    def notice_content(self, case: Case, kind: str, reasons: str) -> Content:
        content = super().notice_content(case, kind, reasons)
        received = sorted({str(submission.received_on) for submission in case.counting_submissions()})
        passages = dict(content["wording"])
        if kind == AMOUNT:  # how to disagree is said as in a second notice
            passages["second_disagreeing"] = wording.in_use(NoticeKind.SECOND)["second_disagreeing"]
            content["start_assumed"] = rests_on_assumed_start(case)
        return content | {"submissions": received, "amount_noun": case.kind.amount_noun, "wording": passages}

    def at_issue(self, case: Case, drafted: Content) -> Content:
        """A unit's first state may have been put on record since, and left the amount as it was."""
        if "start_assumed" in drafted:
            return drafted | {"start_assumed": rests_on_assumed_start(case)}
        return drafted

    def next_step(self, case: Case) -> NextStep | None:
        if case.state != TO_DECIDE:
            return shared_step(case)
        if case.finding.charge_cents is None:
            return NextStep("Load the data that is missing", Role.ANALYST, reverse("cases:day", args=[case.day_id]))
        outcome = self.with_amount if case.finding.charge_cents else self.without_amount
        return on_page(case, outcome.action, outcome.slug)

    def states_waiting_for(self, role: Role) -> list[str]:
        return list(DECIDABLE) if role == Role.ANALYST else []

    def stages(self, case: Case) -> list[Stage]:
        *earlier, _ = super().stages(case)
        if notice := case.decision_notice:
            return [*earlier, Stage(DECISION.label, done=True, day=notice.issued_on)]
        due = DECISION.ends(case) if case.is_undecided else None
        return [*earlier, Stage(DECISION.label, prefix="by", day=due, current=case.running_deadline is DECISION)]
