"""An analyst decides each cost that is claimed. The claim is then credited, or refused."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db.models import Q

from accounts.models import User
from cases.assessment import findings
from cases.forms.actions import ReasonForm
from cases.models import Case, Decision, Request, State, Submission
from cases.models.deadlines import DeadlineRule
from cases.models.states import BILLED, CHARGED_STATES
from cases.workflow import guards, machine
from cases.workflow.actions import ActionPage
from cases.workflow.casework import required
from cases.workflow.content import Content, describe_request
from cases.workflow.machine import ANALYST, SUBMITTER, Step, Transition
from cases.workflow.next_steps import NextStep, on_page
from market import archive, rules
from market.models import DispatchDay
from mitigation.claims.procedure import DECISION, DRAFTED, NO_AMOUNT, TO_DECIDE, TRANSITIONS, OneDecision, Outcome
from mitigation.claims.recovery.deadline import deadline_for_claims
from mitigation.claims.recovery.forms import CostDecisionForm
from mitigation.claims.recovery.kind import CostRecovery
from mpm_core.rulebook.deadlines import Deadline
from notices import service
from records import clock, events
from records.refusal import Refused

CLAIM = Transition("claim_cost", (TO_DECIDE, DRAFTED), SUBMITTER, TO_DECIDE, "Claimed a higher cost", draft="voided")
# A claim is a notice of disagreement. So a refusal is contested by claiming again, and a credit by claiming more.
CLAIM_AGAIN = Transition(
    "claim_cost_again", (State.DISCONTINUED,), SUBMITTER, TO_DECIDE, "Disagreed with the refusal, and claimed again"
)
CLAIM_MORE = Transition(
    "claim_further_cost", CHARGED_STATES, SUBMITTER, None, "Disagreed with the credit, and claimed more", draft="voided"
)
# It runs while the case is closed, so only the participant is reminded of it.
CLAIM_AGAIN_BY = DeadlineRule(
    "claim_again_by", "Claiming again", role=None, reminded_while=Q(stored_state=State.DISCONTINUED)
)
REOPEN = Transition("reopen_claim", (State.DISCONTINUED,), ANALYST, TO_DECIDE, "Reopened the claim")
# After a credit too, so that a disagreement can be upheld with evidence that recomputes.
DECIDE = Transition(
    "decide_cost", (TO_DECIDE, *BILLED), ANALYST, None, "Decided a cost: {outcome}", (guards.has_no_draft,)
)
# The pages that all workflows share speak of a charge.
_OF_A_CREDIT: dict[str, dict[str, Any]] = {
    "adjustment": {
        "title": "Adjust the credit",
        "lead": "An adjustment is a notice. It cannot go beyond what the day's latest assessment gives; a credit of 0 "
        "is a reversal. Only its difference from what was billed is exported.",
    },
    "reject-disagreement": {"lead": "The participant gets your reasons in a notice, and the credit stands."},
    "clear-flag": {"title": "Let the credit stand"},
}


def decide(
    case: Case,
    user: User,
    request: Request,
    outcome: str,
    reasons: str,
    *,
    value: Decimal | None = None,
    first_hour: int | None = None,
    last_hour: int | None = None,
    seen: int | None = None,
) -> None:
    """Decides one cost, and has the day assessed with it. A later decision replaces an earlier."""
    with machine.apply(DECIDE, case, user, seen) as step:
        decision = Decision(
            request=request,
            by=user,
            at=step.at,
            outcome=outcome,
            reasons=required(reasons, "the reasons"),
            first_hour=first_hour or request.first_hour,
            last_hour=last_hour or request.last_hour,
            value=request.value if value is None else case.kind.to_stored(value),
        )
        if faults := list(_faults(step.case, decision)):
            raise Refused(*faults)
        if outcome == Decision.Outcome.REJECTED:
            decision.value = None
        decision.save()
        archive.raise_revision(DispatchDay.objects.filter(pk=case.day_id))
        step.reason = reasons
        step.data = {"outcome": decision.get_outcome_display().lower(), "decisions": [decision.pk]}


def _faults(case: Case, decision: Decision) -> Iterator[str]:
    request = decision.request
    if request.case_id != case.pk:
        yield "That cost is claimed on another case."
        return
    is_as_claimed = (decision.scope, decision.value) == (request.scope, request.value)
    if decision.outcome != Decision.Outcome.PARTLY_ACCEPTED:
        if not is_as_claimed:
            yield "You gave another cost or other hours. Choose “Partly accepted”, or leave them empty."
    elif is_as_claimed:
        yield "That is all that is claimed. Accept it, or give a lower cost or fewer hours."
    elif (decision.value or 0) > request.value:
        yield f"No more can be accepted than the {case.kind.format_value(request.value)} that is claimed."
    elif not decision.scope.hours or not request.scope.contains(decision.scope):
        yield f"The hours must lie within those that are claimed: {request.scope}."
    if decision.outcome != Decision.Outcome.REJECTED:
        for other in case.requests.filter(grounds=request.grounds).exclude(pk=request.pk):
            standing = other.decision
            if standing and standing.value is not None and set(standing.scope.hours) & set(decision.scope.hours):
                yield f"The same cost is already accepted for {standing.scope}. Reject or narrow that one first."


def reopen(case: Case, user: User, reason: str, seen: int | None = None) -> None:
    with machine.apply(REOPEN, case, user, seen) as step:
        step.reason = required(reason, "a reason")
        _set_refusal_aside(step.case)
        service.tell(step.case.participant, events.subject_of(step.case), "update")


def _set_refusal_aside(case: Case) -> None:
    """Leaves the claim undecided, on the day's latest assessment. The notice of refusal stays among its notices."""
    case.first_notice = case.decision_notice = case.noticed = None
    case.amount_cents = None
    case.limits.pop(DECISION.name)  # so that the time for a decision starts again
    findings.adopt(case, case.latest)


class CostClaim(OneDecision):
    key = CostRecovery.key
    starts_with_a_notice = False
    transitions = (CLAIM, CLAIM_AGAIN, CLAIM_MORE, REOPEN, DECIDE, *TRANSITIONS)
    deadlines = (DECISION, CLAIM_AGAIN_BY)
    disclosed = (REOPEN,)
    submissions_name = "claims"
    portal_template = "claims/cost_recovery/portal.html"
    own_pages = {
        "decide-cost": ActionPage(
            "Decide a cost",
            DECIDE,
            decide,
            CostDecisionForm,
            "The level is worked out again with what you accept. The participant learns of it only from the notice.",
            "Save the decision",
            "The decision is saved, and the credit is being worked out again.",
        ),
        "reopen-claim": ActionPage(
            "Reopen the claim",
            REOPEN,
            reopen,
            ReasonForm,
            "For a refusal that was a mistake, or that a dispute has overturned. The participant sees that the claim "
            "is under review again, and it needs a new decision.",
            "Reopen it",
            "The claim is reopened.",
        ),
    }
    with_amount = Outcome(
        slug="credit-costs",
        action="Credit the claim",
        lead="The notice gives your decision on each cost, the new levels and the credit.",
        notice="notice of credit",
    )
    without_amount = Outcome(
        slug="refuse-claim",
        action="Refuse the claim",
        lead="The notice gives your reasons, and nothing is credited.",
        notice="notice of refusal",
    )

    def __init__(self) -> None:
        super().__init__()
        reworded = {slug: replace(self.actions[slug], **words) for slug, words in _OF_A_CREDIT.items()}
        self.actions = {**self.actions, **reworded}

    def on_finding(self, case: Case) -> None:
        """A claim is owed an answer, whatever the day's data comes to."""
        if DECISION.name not in case.limits:
            self.begin(case)

    def on_submission(self, step: Step, submission: Submission) -> None:
        if step.case.stored_state == State.DISCONTINUED:
            _set_refusal_aside(step.case)

    def deadlines_set_by(self, case: Case, kind: str, now: datetime) -> dict[str, Deadline]:
        """A refusal reaches no statement, so the time to disagree with it runs from its receipt."""
        if kind != NO_AMOUNT:
            return {}
        received = rules.timeline(case.day_id).received_on(now)
        to_disagree = rules.count_from(received, "limit.disagreement", case.day_id)
        to_claim = deadline_for_claims(case.day_id, case.subject)
        return {CLAIM_AGAIN_BY.name: max(to_disagree, to_claim, key=lambda deadline: deadline.ends)}

    def participant_deadlines(self, case: Case) -> dict[str, date]:
        ends = CLAIM_AGAIN_BY.ends(case)
        if case.stored_state == State.DISCONTINUED and ends and clock.arrival().date() <= ends:
            return {CLAIM_AGAIN_BY.label.lower(): ends}
        return {}

    def wanted_of_participant(self, case: Case) -> str:
        """A refused claim shows as refused, though it may be made again."""
        return ""

    def against_an_amount(self, case: Case) -> Iterator[str]:
        if case.requests.filter(decisions=None).exists():
            yield "Decide each cost that is claimed first."

    def against_closing(self, case: Case) -> Iterator[str]:
        """A notice of refusal would otherwise say both that a cost is accepted and that nothing is credited."""
        decisions = (request.decision for request in case.requests.all())
        is_accepted = any(decision and decision.value is not None for decision in decisions)
        if is_accepted and case.finding.charge_cents != 0:
            yield "You have accepted a cost, so a credit may be due. To refuse the claim, first reject each cost."

    def notice_content(self, case: Case, kind: str, reasons: str) -> Content:
        requests = [describe_request(case, request) for request in case.requests.all()]
        return {**super().notice_content(case, kind, reasons), "requests": requests}

    def next_step(self, case: Case) -> NextStep | None:
        claims_more = case.open_disagreement and not case.draft and case.requests.filter(decisions=None).exists()
        if claims_more or (case.state == TO_DECIDE and case.awaits_decisions):
            return on_page(case, "Decide a cost", "decide-cost")
        return super().next_step(case)
