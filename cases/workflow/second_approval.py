"""When a draft needs two approvers, and whether it has had the first. The machine asks this of every workflow."""

from collections.abc import Iterator
from typing import Any

from accounts.models import User
from cases.models import Approval, Case, DraftKind
from market import rules
from mpm_core.rulebook.amounts import to_cents
from notices.models import NoticeKind
from records import clock
from ui.formatting import cents


def threshold_cents() -> int | None:
    """Gives the amount above which two must approve today, or None if one is always enough."""
    in_force = rules.rulebook().on(clock.today())
    return to_cents(in_force["approval.second_above"].value) if in_force["approval.second_required"].value else None


def is_above(amount: int | None, threshold: int | None) -> bool:
    """An unknown amount counts as above any threshold."""
    return threshold is not None and (amount is None or amount > threshold)


def given_up_cents(case: Case) -> int | None:
    """Gives the most that ending the case without a notice could give up. None is unknown."""
    # Recording an outage must not be a way round an approver.
    ceilings = [case.ceiling_cents, *(one.at_most_before_cents for one in case.availability.all())]
    return None if None in ceilings else max(abs(ceiling or 0) for ceiling in ceilings)


def at_stake_cents(case: Case) -> int | None:
    """Gives the larger of what the pending draft would state and what it would give up. None is unknown."""
    assert case.draft
    if case.draft.kind == DraftKind.DISMISSAL:
        return given_up_cents(case)
    stated, standing = case.draft.amount_cents, case.amount_cents
    if standing is None and case.workflow.notices[case.draft.kind].kind == NoticeKind.DISCONTINUATION:
        return given_up_cents(case)  # no notice has bounded it
    return None if stated is None else max(abs(stated), abs(standing or 0) - abs(stated))


def is_needed(case: Case) -> bool:
    threshold = threshold_cents()
    return threshold is not None and case.draft is not None and is_above(at_stake_cents(case), threshold)


def first_approval(case: Case) -> Approval | None:
    """Finds the one that stands. It falls if more has come to be at stake than its approver was shown."""
    approval = case.draft and case.draft.approvals.select_related("by").last()
    return approval if approval and not is_above(at_stake_cents(case), approval.at_stake_cents) else None


def has_had_its_first(case: Case, user: User) -> Iterator[str]:
    """Guards the step that gives effect to a draft."""
    if not is_needed(case):
        return
    if not (approval := first_approval(case)):
        yield f"More than {cents(threshold_cents())} could be at stake, so two must approve. Give the first approval."
    elif approval.by == user:
        yield "You gave the first approval, so another approver must give the second."


def awaits_its_first(case: Case, user: User) -> Iterator[str]:
    """Guards a first approval, which is refused whenever the second would be."""
    if not case.draft:
        yield "No draft is waiting for approval."
    elif not is_needed(case):
        yield f"This {case.draft_label} needs only one approver."
    elif approval := first_approval(case):
        yield f"{approval.by} has already given the first approval."
    else:
        yield from (reason for guard in case.workflow.approving(case.draft).only_if for reason in guard(case, user))


def facts(case: Case) -> dict[str, Any]:
    """Gives what the log keeps of a decision that needs two approvers, for `mpm verify` to check."""
    if not is_needed(case) or not (approval := first_approval(case)):
        return {}
    return {
        "first_approval": approval.pk,
        "approved_draft": case.draft_id,
        "first_approver": str(approval.by),
        "two_approvers_above": cents(threshold_cents()),
    }
