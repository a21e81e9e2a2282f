"""The participant proves that it burnt the dearer fuel. If it does not, or the proof is rejected, it is charged."""

from collections.abc import Iterator

from accounts.models import Role, User
from cases.forms.actions import ParticipantForm
from cases.models import Case
from cases.models.deadlines import DeadlineRule
from cases.workflow import submissions
from cases.workflow.actions import ActionPage
from cases.workflow.machine import SUBMITTER, Transition
from cases.workflow.next_steps import NextStep
from market import rules
from mitigation.claims.fuel.kind import DearerFuel
from mitigation.claims.procedure import (
    DECISION,
    DRAFTED,
    PROOF_DUE,
    PROOF_TO_REVIEW,
    STATES,
    TO_DECIDE,
    TRANSITIONS,
    OneDecision,
    Outcome,
)
from notices import service
from records import clock, events
from records.refusal import Refused
from ui.formatting import long_date
from ui.forms import attachments_field, text_field

PROOF = DeadlineRule(
    "proof_by",
    "Proof",
    (PROOF_DUE,),
    then=TO_DECIDE,
    verb=events.Verb("case.fuel_unproved", "No proof came by {limit}"),
    is_participants=True,
    reminder="Proof of the dearer fuel",
)


def is_in_time(case: Case, user: User) -> Iterator[str]:
    """Judged by when the proof arrived, though the day may have ended since."""
    if (ends := PROOF.ends(case)) and clock.arrival().date() > ends:
        yield f"The time for proof ended on {long_date(ends)}. If you are charged, you may disagree, with documents."


PROVE = Transition(
    "send_fuel_proof",
    (PROOF_DUE, PROOF_TO_REVIEW, TO_DECIDE, DRAFTED),
    SUBMITTER,
    PROOF_TO_REVIEW,
    "Sent proof of the dearer fuel",
    (is_in_time,),
    draft="voided",
)


class ProofForm(ParticipantForm):
    text = text_field("What you burnt, and when", rows=5)
    attachments = attachments_field("Proof, such as meter readings, invoices or logs")
    attachments.required = True


def prove(case: Case, user: User, text: str, attachments: submissions.Uploads) -> None:
    if not attachments:
        raise Refused("Attach the proof.")
    submissions.send(PROVE, case, user, text, attachments)


def _to_prove(case: Case) -> set[tuple[int, str, int]]:
    """Gives each market's hour for which proof is wanted, with the key of the participant that owes it."""
    return {(case.participant_id, row["market"], row["hour"]) for row in case.finding.entry.get("dearer_hours", ())}


class FuelProof(OneDecision):
    key = DearerFuel.key
    first_state = PROOF_DUE
    starts_with_a_notice = False
    own_states = {PROOF_DUE: "Proof of fuel due", PROOF_TO_REVIEW: "Proof to review", **STATES}
    transitions = (PROVE, *TRANSITIONS)
    deadlines = (PROOF, DECISION)
    submissions_name = "proof"
    portal_template = "claims/dearer_fuel/portal.html"
    own_pages = {
        "fuel-proof": ActionPage(
            "Send proof of the fuel",
            PROVE,
            prove,
            ProofForm,
            "Show that the resource burnt the dearer fuel in the hours for which it was approved. You get a receipt.",
            "Send the proof",
            "We have your proof. Your receipt follows.",
        )
    }
    with_amount = Outcome(
        slug="charge-for-fuel",
        action="Charge for the unproved fuel",
        lead="If proof was sent, say why it is rejected.",
        notice="notice of fuel charge",
    )
    without_amount = Outcome(
        slug="close-fuel",
        action="Close without a charge",
        lead="Say that the proof is accepted, or why nothing is charged without it.",
        notice="notice of no charge",
    )

    def begin(self, case: Case) -> None:
        """Proof cannot be sent before its case exists. So if the day is loaded too late, the time runs from today."""
        today = clock.today()
        proof = rules.count_from(case.day_id, "limit.fuel_proof", case.day_id)
        if proof.ends <= today:
            proof = rules.count_from(today, "limit.fuel_proof", case.day_id)
        case.stored_state = PROOF_TO_REVIEW if case.pk and case.submissions.exists() else PROOF_DUE
        case.set_limit(PROOF.name, proof)
        case.set_limit(DECISION.name, rules.count_from(proof.ends, "limit.claim_decision", case.day_id))
        # The time is too short to wait for the next day's reminders.
        service.tell(case.participant, events.subject_of(case.participant), "request for proof of fuel")

    def on_new_assessment(self, case: Case) -> None:
        """A correction may want proof of more hours, or from another participant. That needs its own time."""
        asked_before = _to_prove(case)
        super().on_new_assessment(case)
        if asked_before and _to_prove(case) - asked_before and not case.held_by_another:
            self.begin(case)

    def against_an_amount(self, case: Case) -> Iterator[str]:
        if (ends := PROOF.ends(case)) and clock.today() <= ends:
            yield f"The participant may send more proof until {long_date(ends)}. Nothing can be charged before then."

    def amount_needs_reasons(self, case: Case) -> bool:
        return case.submissions.exists()

    def state_without_draft(self, case: Case) -> str:
        if case.stored_state == DRAFTED and case.submissions.exists():
            return PROOF_TO_REVIEW
        return super().state_without_draft(case)

    def next_step(self, case: Case) -> NextStep | None:
        if case.state == PROOF_DUE:
            return NextStep("Wait for the proof")
        if case.state == PROOF_TO_REVIEW:
            return NextStep("Review the proof", Role.ANALYST, f"{case.get_absolute_url()}#proof")
        return super().next_step(case)

    def wanted_of_participant(self, case: Case) -> str:
        return "Proof of fuel due" if self.participant_deadlines(case) else ""
