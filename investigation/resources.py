"""What is on record about one resource, besides its hours."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from django.urls import reverse

from accounts.models import User
from cases.models import Availability, Case, CaseQuerySet, Request
from cases.registry import about_a
from designations import registers as area_registers
from investigation.models import ResourceDay
from investigation.windows import Window, last_loaded
from market import registers
from market.control import Control
from market.names import aliases
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import megawatts
from records import clock
from referencequantities import holdings
from referencequantities.models import ChangeRequest
from referencequantities.registers import OUTAGES
from ui.formatting import short_date
from ui.labels import condition_label

PENDING = "pending"
_KINDS = {"quick_start": "Quick-start generator", "non_quick_start": "Non-quick-start generator", "load": "Load"}


@dataclass(frozen=True)
class Area:
    name: str
    label: str
    days: int  # of the window, on which it was assessed as a member
    url: str


@dataclass
class Resource:
    """A resource as it now stands, or as it last stood. Its holders have their current names."""

    name: str
    participant: str
    control_entity: str
    kind: str
    capacity_mw: Decimal
    pricing_location: str

    @property
    def kind_label(self) -> str:
        return _KINDS[self.kind]

    @cached_property
    def tickets(self) -> list[Row]:
        return OUTAGES.rows(self.name)

    def usual_window(self) -> Window:
        """Ends on the last day that has the resource, so that one which has left the market still shows its history."""
        return Window(
            ResourceDay.objects.filter(resource=self.name).values_list("day", flat=True).last() or last_loaded()
        )

    def cases(self, user: User) -> CaseQuerySet:
        return Case.objects.all().for_staff(user).filter(about_a("resource"), subject=self.name)

    def requests(self, user: User) -> QuerySet[Request]:
        """Finds what its holders asked for, in representations or in a claim. A request's decision holds any grant."""
        found = Request.objects.filter(case__in=self.cases(user).values("pk")).order_by("-id")
        return found.select_related("case", "submission").prefetch_related("decisions")

    def adjustments(self, user: User) -> QuerySet[Availability]:
        return (
            Availability.objects.filter(case__in=self.cases(user).values("pk")).select_related("case").order_by("-id")
        )

    def change_requests(self) -> QuerySet[ChangeRequest]:
        return (
            ChangeRequest.objects.filter(resource=self.name).select_related("participant").prefetch_related("reviews")
        )

    def areas(self, days: Iterable[ResourceDay]) -> list[Area]:
        """Lists those that it was assessed in on these days, and the potential areas that it is a member of today."""
        today, counts = clock.today(), Counter(key for day in days for key in day.areas)
        registered = {row["area"] for row in area_registers.AREAS.on(today)}

        def area(name: str, label: str, days: int) -> Area:
            return Area(name, label, days, reverse("designations:area", args=[name]) if name in registered else "")

        found = [area(key.partition(":")[2], condition_label(key), days) for key, days in sorted(counts.items())]
        memberships = area_registers.MEMBERS.entries().standing().filter(row__resource=self.name)
        rows = [area_registers.MEMBERS.decoded(*entry) for entry in memberships.values_list("pk", "row")]
        potential = {row["area"] for row in area_registers.MEMBERS.in_force(rows, today)} - {one.name for one in found}
        return found + [area(name, f"{name}, a potential area", 0) for name in sorted(potential)]


def find(name: str) -> Resource:
    """Takes the register's word, and then the loaded days'. Raises a 404 for a name that neither has."""
    rows = registers.RESOURCES.rows(name)
    row: Any = next(iter(registers.RESOURCES.in_force(rows, clock.today()) or rows[-1:]), None)
    row = row or ResourceDay.objects.filter(resource=name).values().last() or holdings.resources().get(name)
    if not row:
        raise Http404
    return _resource(row, Control(registers.CONTROL.on(clock.today(), row["participant"]), ()), aliases.current_names())


def everyone() -> list[Resource]:
    """Lists every resource that is known, in order of name."""
    today = clock.today()
    control, current = Control(registers.CONTROL.on(today), ()), aliases.current_names()
    return [
        _resource(next((one for one in held if one.covers(today)), held[-1]).row, control, current)
        for _, held in sorted(holdings.by_resource().items())
    ]


def _resource(row: Row, control: Control, current: dict[str, str]) -> Resource:
    participant, entity = (current.get(name, name) for name in (row["participant"], control.of_resource(row)))
    return Resource(
        row["resource"], participant, entity, row["kind"], megawatts(row["capacity_kw"]), row["pricing_location"]
    )


def tickets_near(tickets: Iterable[Row], first: date, last: date) -> list[Row]:
    """Picks those that touch these days, and any that is pending, the latest first."""
    near = (row for row in tickets if row["status"] == PENDING or touches(row, first, last))
    shown = ({**row, "unavailable_mw": megawatts(row["unavailable_kw"]), "period": _period(row)} for row in near)
    return sorted(shown, key=lambda row: row["start"], reverse=True)


def touches(ticket: Row, first: date, last: date) -> bool:
    starts, ends = (datetime.combine(day, time(), MARKET_TIME) for day in (first, last + timedelta(1)))
    return bool(ticket["start"] < ends and (ticket["end"] or ends) > starts)


def _period(ticket: Row) -> str:
    start, end = (at and f"{short_date(at.date())} {at:%H:%M}" for at in (ticket["start"], ticket["end"]))
    return f"{start} to {end} EST" if end else f"From {start} EST, with no end"
