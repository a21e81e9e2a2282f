"""What a case needs next, and from whom."""

from dataclasses import dataclass

from django.db.models import Q
from django.urls import reverse

from accounts.models import Role, User
from cases.models import Case, Draft, Finding, State
from cases.models.case import AFTER_NOTICE, DISAGREED, FLAGGED, LIVE, UNSETTLED
from cases.workflow.withholding.transitions import RERUNNABLE


@dataclass(frozen=True)
class NextStep:
    label: str
    role: Role | None = None
    url: str = ""
    also: "NextStep | None" = None  # what settlements has to do meanwhile


def next_step(case: Case) -> NextStep | None:
    """The case must come from `for_lists`, so that this asks the database nothing."""

    def step(label: str, page: str, role: Role = Role.ANALYST) -> NextStep:
        return NextStep(label, role, f"{reverse('cases:case', args=[case.pk])}{page}/", _settlement_step(case))

    waiting_for_prices = case.finding.status == Finding.Status.INCOMPLETE
    if case.late_pending and case.state in AFTER_NOTICE:
        return step("Rule on the late submission", "admit", Role.APPROVER)
    if case.draft and case.state != State.LAPSED:
        return step(f"Approve or return the {case.draft.get_kind_display()}", "draft", Role.APPROVER)
    if case.open_disagreement:
        return step("Answer the disagreement", "adjustment")
    if case.is_flagged:
        return step("Adjust the flagged charge", "adjustment")
    if case.is_billed:
        return _settlement_step(case)
    if case.state not in RERUNNABLE or not case.deadline:
        return None
    if case.is_rerunning:
        return NextStep("Rerunning the tests")
    if case.held_by_another and not case.is_stale:
        return step("Draft the discontinuation", "discontinuation")
    if case.state == State.REPRESENTATIONS:
        return NextStep("Wait for representations")
    if case.state == State.FINDING and not waiting_for_prices:
        return step("Open the case", "open")
    if case.awaits_decisions:
        return step("Decide the requests", "requests")
    if case.is_stale:
        return step("Rerun the tests", "rerun")
    if case.finding.lacks_only_settled_prices:
        upload = f"{reverse('cases:new-upload')}?day={case.day_id}"
        return NextStep("Load the settled prices", Role.ANALYST, upload)
    if waiting_for_prices:
        return step("Upload simulated prices", "prices")
    if case.awaits_information:
        return NextStep("Wait for the information")
    if case.state == State.OPEN:
        return (
            step("Draft the first notice", "first-notice") if case.finding.charge_cents else step("Dismiss", "dismiss")
        )
    if case.finding.charge_cents:
        return step("Draft the second notice", "second-notice")
    return step("Draft the discontinuation", "discontinuation")


def _settlement_step(case: Case) -> NextStep | None:
    """The money moves on beside any draft, disagreement or flag."""
    if case.to_export_cents:
        label = "Export the charge" if case.to_export_cents > 0 else "Export the credit"
        return NextStep(label, Role.SETTLEMENTS, reverse("settlement:overview"))
    if case.awaits_statement:
        return NextStep("Record the statement", Role.SETTLEMENTS, reverse("settlement:statement", args=[case.pk]))
    return None


def waiting_for(user: User) -> Q:
    """The cases whose next step is this user's. Managers and auditors oversee them all."""
    if user.has_role(Role.MANAGER, Role.AUDITOR):
        return LIVE
    theirs = Q(assignee=user) | Q(assignee__isnull=True) | Q(assignee__is_active=False)
    theirs |= ~Q(assignee__in=User.objects.filter(staff_roles__role=Role.ANALYST))
    by_role = {
        Role.ANALYST: (Q(state__in=(State.FINDING, State.OPEN, State.REVIEW)) | DISAGREED | FLAGGED) & theirs,
        Role.APPROVER: Q(draft__in=Draft.objects.exclude(by=user)) | Q(late_pending=True),
        Role.SETTLEMENTS: UNSETTLED,
    }
    wanted = Q(pk__in=[])
    for role, cases in by_role.items():
        if user.has_role(role):
            wanted |= cases
    return wanted & LIVE
