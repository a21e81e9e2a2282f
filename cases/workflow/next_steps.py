"""What a case needs next, and from whom."""

from dataclasses import dataclass

from django.urls import reverse

from accounts.models import Role
from cases.models import Case, State


@dataclass(frozen=True)
class NextStep:
    label: str
    role: Role | None = None
    url: str = ""
    also: "NextStep | None" = None  # what settlements has to do meanwhile


def next_step(case: Case) -> NextStep | None:
    """The case must come from `for_lists`, so that this asks the database nothing."""
    return case.workflow.next_step(case)


def on_page(case: Case, label: str, slug: str, role: Role = Role.ANALYST) -> NextStep:
    """A step that is taken on one of the case's own pages."""
    return NextStep(label, role, f"{case.get_absolute_url()}{slug}/", _settlement_step(case))


def shared_step(case: Case) -> NextStep | None:
    """The step for a draft or for a charge, which is the same in every workflow."""
    if case.draft and case.state != State.LAPSED:
        return on_page(case, f"Approve or return the {case.draft_label}", "draft", Role.APPROVER)
    if case.open_disagreement:
        return on_page(case, "Answer the disagreement", "adjustment")
    if case.is_flagged:
        return on_page(case, f"Adjust the flagged {case.kind.amount_noun}", "adjustment")
    return _settlement_step(case)


def _settlement_step(case: Case) -> NextStep | None:
    """The money moves on beside any draft, disagreement or flag."""
    if case.to_export_cents:
        label = "Export the charge" if case.to_export_cents > 0 else "Export the credit"
        return NextStep(label, Role.SETTLEMENTS, reverse("settlement:overview"))
    if case.awaits_statement:
        return NextStep("Record the statement", Role.SETTLEMENTS, reverse("settlement:statement", args=[case.pk]))
    return None
