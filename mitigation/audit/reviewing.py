"""An analyst closes differences from the market, with a reason. One that then changes is open again."""

from collections.abc import Collection, Iterator
from datetime import date

from django.db.models import Count
from django.urls import reverse

from accounts.models import Role, User
from accounts.roles import require
from mitigation.audit import verdicts
from mitigation.models import DifferenceReview, ResourceAudit
from mpm_core.words import counted
from records import clock, events
from records.refusal import Refused
from ui.formatting import long_date
from ui.todos import ToDo

CLOSED = events.Verb("mitigation.closed", "Closed the differences from the market's mitigation of {count:resource}")
REOPENED = events.Verb("mitigation.reopened", "Reopened the difference from the market's mitigation of {resource}")
MOST_NAMED = 3  # days on the work list, before they share a line


def close(user: User, day: date, differences: Collection[str], cause: str, reason: str) -> None:
    """`differences` are as the analyst saw them. If any has changed since, none is closed."""
    require(user, Role.ANALYST)
    if not (differences and reason.strip() and cause in DifferenceReview.Cause.values):
        raise Refused("Choose what to close, and give the cause and your reason.")
    with events.writing():
        audit = verdicts.current().filter(day=day).first()
        if not audit:
            raise Refused("An input has changed, and the day is being audited again. Close it once that is done.")
        rows = list(audit.resources.for_lists().exclude(difference="").filter(difference__in=differences))
        if len(rows) < len(set(differences)):
            raise Refused("The data has changed since you read this, so nothing was closed. Read it again.")
        if closed := [row.resource for row in rows if not row.is_open]:
            raise Refused(f"Someone has already closed {', '.join(closed)}, so nothing more was closed.")
        said = {"day": day, "cause": cause, "reason": reason, "by": user, "at": clock.now()}
        DifferenceReview.objects.bulk_create(
            DifferenceReview(resource=row.resource, difference=row.difference, **said) for row in rows
        )
        resources = [row.resource for row in rows]
        events.record(user, CLOSED, audit.day, reason, count=len(rows), resources=resources, cause=cause)


def reopen(user: User, day: date, resource: str, reason: str) -> None:
    require(user, Role.ANALYST)
    if not reason.strip():
        raise Refused("Give the reason for reopening it.")
    with events.writing():
        row = ResourceAudit.objects.for_lists().exclude(difference="").filter(day=day, resource=resource).first()
        if not row or row.is_open:
            raise Refused(f"{resource} has no closed difference on this day.")
        DifferenceReview.objects.create(day=day, resource=resource, reason=reason, by=user, at=clock.now())
        events.record(user, REOPENED, row.audit.day, reason, resource=resource)


def to_dos(user: User) -> Iterator[ToDo]:
    if not user.has_role(Role.ANALYST, Role.MANAGER):
        return
    days = list(ResourceAudit.objects.open().order_by("day").values_list("day").annotate(Count("pk")))
    if len(days) > MOST_NAMED:
        text = f"Look into differences from the market's mitigation on {counted(len(days), 'day')}"
        yield ToDo(text, reverse("mitigation:days", query={"show": "open"}))
    else:
        for day, count in days:
            text = f"Look into the market's mitigation of {counted(count, 'resource')} on {long_date(day)}"
            yield ToDo(text, reverse("mitigation:day", args=[day]))
    if count := verdicts.unconfirmed().count():
        text = f"Add what the market mitigated on {counted(count, 'day')} when it may have had to act"
        yield ToDo(text, reverse("mitigation:days", query={"show": "unconfirmed"}))
    if first := ResourceAudit.objects.held_back().defer("packed").first():
        reports = counted(ResourceAudit.objects.held_back().count(), "report")
        text = f"Settle who held {first.resource} on {long_date(first.day)}: {reports} of mitigation held back"
        yield ToDo(text, first.get_absolute_url(), is_warning=True)
