"""Opening a finding, dismissing it, and reopening it."""

from accounts.models import User
from cases.assessment import changes
from cases.assessment.findings import outcome
from cases.models import Case, Dismissal, DismissalCategory, DraftKind
from cases.workflow import machine
from cases.workflow.casework import propose, required
from cases.workflow.withholding import guards
from cases.workflow.withholding import transitions as t
from market import rules
from records import events, prepared
from records.refusal import Refused


def open_case(case: Case, user: User, seen: int | None = None) -> None:
    with machine.apply(t.OPEN, case, user, seen) as step:
        take_up(step.case, user)


def dismiss(case: Case, user: User, reason: str, seen: int | None = None, category: str = "") -> None:
    """Dismisses a small finding at once, and puts any other to an approver. `category` is a `DismissalCategory`."""
    with events.writing():
        needs_approval = any(guards.needs_no_approval(prepared.fresh(Case, case.pk), user))
        with machine.apply(t.SUBMIT_DISMISSAL if needs_approval else t.DISMISS, case, user, seen) as step:
            step.reason = required(reason, "a reason")
            if category and category not in DismissalCategory.values:
                raise Refused(f"The kind of reason must be one of: {', '.join(DismissalCategory.values)}.")
            prepared.save(Dismissal(case=step.case, by=user, at=step.at, category=category, reason=reason))
            step.data["category"] = str(category)
            if needs_approval:
                propose(step.case, user, DraftKind.DISMISSAL, {}, reason)


def confirm_dismissal(case: Case, user: User, seen: int | None = None) -> None:
    with machine.apply(t.CONFIRM_DISMISSAL, case, user, seen) as step:
        proposed = step.case.dismissals.last()  # none if it was put to the approver before categories were kept
        step.data["category"] = proposed.category if proposed else ""


def reopen(case: Case, user: User, reason: str, seen: int | None = None) -> None:
    with machine.apply(t.REOPEN, case, user, seen) as step:
        step.reason = required(reason, "a reason")
        take_up(step.case, user)


def take_up(case: Case, user: User) -> None:
    case.assignee = case.assignee or user
    start_clock(case)
    if reasons := list(guards.first_notice_limit_is_open(case, user)):
        raise Refused(*reasons)


def start_clock(case: Case) -> None:
    if not case.first_notice_by:
        case.set_limit("first_notice_by", rules.timeline(case.day_id).first_notice())


def is_another_matter(case: Case) -> bool:
    """Whether the latest finding could be charged, and differs in what someone would weigh before dismissing it."""
    if not case.latest.may_be_charged:
        return False
    if outcome(case.latest) != outcome(case.finding) or case.ceiling_has_risen:
        return True
    differences = changes.between(case.kind, case.finding.entry, case.latest.entry)
    # Two unknown charges are not the same charge.
    return bool(differences["facts"] or (differences["rows"] and case.latest.charge_cents is None))
