"""What a case of withholding needs next."""

from django.urls import reverse

from accounts.models import Role
from cases.models import Case, Finding, State
from cases.models.states import AFTER_NOTICE
from cases.workflow.next_steps import NextStep, on_page, shared_step
from cases.workflow.withholding.transitions import RERUNNABLE

LACKS_LEVEL_CURVE = "lacks_level_curve"  # one of `LIST_FACTS`: a simulation that the case waits for cannot be run


def next_step(case: Case) -> NextStep | None:
    if case.late_pending and case.state in AFTER_NOTICE:
        return on_page(case, "Rule on the late submission", "admit", Role.APPROVER)
    if step := shared_step(case):
        return step
    if case.state not in RERUNNABLE or not case.deadline:
        return None
    waiting_for_prices = case.finding.status == Finding.Status.INCOMPLETE
    if case.is_rerunning:
        return NextStep("Rerunning the tests")
    if case.held_by_another and not case.is_stale:
        return on_page(case, "Draft the discontinuation", "discontinuation")
    if case.state == State.REPRESENTATIONS:
        return NextStep("Wait for representations")
    if case.state == State.FINDING and not waiting_for_prices:
        return on_page(case, "Open the case", "open")
    if case.awaits_decisions:
        return on_page(case, "Decide the requests", "requests")
    if case.is_stale:
        return on_page(case, "Rerun the tests", "rerun")
    if case.finding.lacks_only_settled_prices:
        upload = f"{reverse('cases:new-upload')}?day={case.day_id}"
        return NextStep("Load the missing LMPs", Role.ANALYST, upload)
    if waiting_for_prices and getattr(case, LACKS_LEVEL_CURVE, False):
        return on_page(case, "Enter the missing level curve", "level-curve")
    if waiting_for_prices:
        return on_page(case, "Upload simulated prices", "prices")
    if case.awaits_information:
        return NextStep("Wait for the information")
    if case.state == State.OPEN and case.finding.charge_cents:
        return on_page(case, "Draft the first notice", "first-notice")
    if case.state == State.OPEN:
        return on_page(case, "Dismiss", "dismiss")
    if case.finding.charge_cents:
        return on_page(case, "Draft the second notice", "second-notice")
    return on_page(case, "Draft the discontinuation", "discontinuation")
