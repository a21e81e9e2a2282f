"""What `mpm verify` checks of decisions that needed two approvers."""

from collections.abc import Iterator

from django.db.models import QuerySet

from cases.models import Approval
from records.models import Event


def second_approvals() -> QuerySet[Event]:
    return Event.objects.filter(subject__startswith="case:", data__has_key="first_approval")


def problems() -> Iterator[str]:
    """Yields a sentence for each such decision that was not made by two people besides the draft's authors."""
    for event in second_approvals():
        needed = f"Event {event.number} needed two approvers"
        first = Approval.objects.filter(pk=event.data["first_approval"]).select_related("draft__by").first()
        if not first or first.draft_id != event.data["approved_draft"]:
            yield f"{needed}, but the first approval of its draft is missing."
        elif len({first.by_id, event.actor_id} - {author.pk for author in first.draft.authors}) < 2:
            yield f"{needed}, but they are not two people other than those who drafted it."
