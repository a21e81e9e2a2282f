"""Drafting a correction or an adjustment, and dealing with a flag."""

from decimal import Decimal

from accounts.models import User
from cases.models import Case, DraftKind
from cases.models.drafts import Occasion
from cases.workflow import content, disagreements, machine
from cases.workflow import transitions as shared
from cases.workflow.casework import propose, required
from mpm_core.rulebook.amounts import to_cents
from records.refusal import Refused
from ui.formatting import cents


def submit_adjustment(
    case: Case,
    user: User,
    occasion: str,
    reasons: str,
    amount: Decimal | None = None,
    comment: str = "",
    seen: int | None = None,
) -> None:
    """`amount` is the new charge, or the new credit, in dollars and without a sign.

    With none, any credit that is due is taken off.
    Only an adjustment on account of a disagreement answers one, or a reversal, which leaves nothing to disagree with.
    """
    with machine.apply(shared.SUBMIT_ADJUSTMENT, case, user, seen) as step:
        case = step.case
        credit = case.credit_due_cents
        less_credit = None if credit is None else (case.amount_cents or 0) - credit
        adjusted = less_credit if amount is None else to_cents(-amount if case.kind.is_credit else amount)
        if adjusted is None:
            raise Refused("The day's latest assessment lacks prices. Upload them, or give the amount.")
        _refuse_beyond_bounds(case, adjusted)
        if occasion == Occasion.FLAG and not case.is_stale:
            raise Refused("No later assessment of the day differs from the second notice's. Choose another occasion.")
        answers = occasion == Occasion.DISAGREEMENT
        if answers and not case.open_disagreement:
            raise Refused("No notice of disagreement is waiting for an answer. Choose another occasion.")
        standing = cents(abs(case.amount_cents or 0))
        if answers and adjusted > (case.amount_cents or 0):
            worsen = "lower the credit below" if case.kind.is_credit else "raise the charge above"
            raise Refused(f"The answer to a disagreement cannot {worsen} {standing}.")
        if adjusted == case.amount_cents:
            instead = " To let it stand, reject the disagreement." if answers else ""
            noun = case.kind.amount_noun
            raise Refused(f"The {noun} is already {standing}. Give the new one, or 0 to reverse it.{instead}")
        _propose_adjustment(step, user, adjusted, Occasion(occasion), reasons, comment)


def _refuse_beyond_bounds(case: Case, adjusted: int) -> None:
    """A charge never passes the notice that made it. A credit may, as far as the day's latest assessment goes."""
    decided = (case.decision_notice and case.decision_notice.amount_cents) or 0
    if not case.kind.is_credit and not 0 <= adjusted <= decided:
        raise Refused(f"The charge must be from $0.00 to the second notice's {cents(decided)}, not {cents(adjusted)}.")
    largest = min(decided, case.latest.charge_cents or 0)
    if case.kind.is_credit and not largest <= adjusted <= 0:
        raise Refused(f"The evidence supports a credit from $0.00 to {cents(-largest)}, not {cents(-adjusted)}.")


def submit_rejection(case: Case, user: User, reasons: str, comment: str = "", seen: int | None = None) -> None:
    """Its notice is an adjustment that changes nothing."""
    with machine.apply(shared.SUBMIT_REJECTION, case, user, seen) as step:
        _propose_adjustment(step, user, step.case.amount_cents or 0, Occasion.DISAGREEMENT, reasons, comment)


def _propose_adjustment(
    step: machine.Step, user: User, adjusted_cents: int, occasion: Occasion, reasons: str, comment: str
) -> None:
    drafted = content.adjustment_content(step.case, adjusted_cents, occasion.label, required(reasons, "the reasons"))
    if occasion == Occasion.DISAGREEMENT or not adjusted_cents:
        drafted |= disagreements.to_answer(step.case)
    draft = propose(step.case, user, DraftKind.ADJUSTMENT, drafted, comment)
    step.reason, step.data = comment, {"draft": draft.pk, "amount": cents(adjusted_cents), "occasion": occasion.value}


def let_stand(case: Case, user: User, reason: str, seen: int | None = None) -> None:
    with machine.apply(shared.CLEAR_FLAG, case, user, seen) as step:
        step.reason, step.case.reviewed = required(reason, "a reason"), step.case.latest
