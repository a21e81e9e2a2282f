"""The standard states of a case. A workflow uses those that fit it, and may add its own."""

from django.db import models
from django.db.models import Q

from cases.registry import WORKFLOWS
from records import features


class State(models.TextChoices):
    FINDING = "finding"  # nobody has opened it yet
    OPEN = "open"
    DISMISSAL_TO_APPROVE = "dismissal_to_approve", "Dismissal to confirm"
    DISMISSED = "dismissed"
    FIRST_TO_APPROVE = "first_notice_to_approve", "First notice to approve"
    REPRESENTATIONS = "representations"
    REVIEW = "review"
    DECISION_TO_APPROVE = "decision_to_approve", "Decision to approve"
    CHARGED = "charged"  # and the amount is not yet what has been exported
    EXPORTED = "exported"
    SETTLED = "settled"
    REVERSED = "reversed"
    DISCONTINUED = "discontinued"
    LAPSED = "lapsed"


BEFORE_NOTICE = (State.FINDING, State.OPEN, State.DISMISSAL_TO_APPROVE, State.FIRST_TO_APPROVE)
AFTER_NOTICE = (State.REPRESENTATIONS, State.REVIEW, State.DECISION_TO_APPROVE)
UNDECIDED = BEFORE_NOTICE + AFTER_NOTICE
CHARGED_STATES = (State.CHARGED, State.EXPORTED, State.SETTLED)
BILLED = (*CHARGED_STATES, State.REVERSED)
CLOSED = (State.DISMISSED, State.DISCONTINUED, State.LAPSED)  # with no charge

TO_APPLY = Q(stored_state__in=CHARGED_STATES, apply_by__isnull=False, stated_on=None)
DISAGREED = Q(answer_by__isnull=False)

_STANDARD_LABELS = dict(State.choices)


def state_labels() -> dict[str, str]:
    """The standard states, and those that workflows add."""
    added = {state: label for workflow in WORKFLOWS.values() for state, label in workflow.own_states.items()}
    return _STANDARD_LABELS | added


def state_choices() -> dict[str, str]:
    """Gives those that a filter offers: none of a feature that is off."""
    shown = features.shown(WORKFLOWS.values())
    return _STANDARD_LABELS | {state: label for workflow in shown for state, label in workflow.own_states.items()}
