"""The orders in which the work list can be read."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any, Literal

from django.db import models
from django.db.models import F, Q, Value, When
from django.db.models.functions import Coalesce, Lower, NullIf

from cases.models.queries import CaseQuerySet
from cases.models.states import State
from cases.models.totals import AT_MOST
from market import rules
from records import clock
from ui.formatting import SOON_DAYS

PRIORITY = "priority"
# For ordering. A case that waits with no deadline is among those that are not near one, and not among the finished.
DUE = Coalesce("deadline", models.Case(When(~Q(stored_state__in=State.values), then=Value(date.max))))


@dataclass(frozen=True)
class Column:
    label: str
    value: Any  # of one case
    of_episode: Literal["MIN", "MAX", "SUM"]
    is_size: bool = False  # so that the largest are wanted first


COLUMNS = {
    "day": Column("Dispatch day", F("day"), "MIN"),
    "subject": Column("Resource", Lower("subject"), "MIN"),
    "participant": Column("Participant", Lower("participant__name"), "MIN"),
    "condition": Column("Condition", NullIf("conditions", Value(""), output_field=models.TextField()), "MIN"),
    "peak_mw": Column("Peak MW short", F("peak_kw"), "MAX", is_size=True),
    "mwh": Column("MWh", F("short_kwh"), "SUM", is_size=True),
    "hours": Column("Hours", F("failed_hours"), "SUM", is_size=True),
    "peak_lmp": Column("Peak LMP", F("peak_lmp_cents"), "MAX", is_size=True),
    "amount": Column("Amount", AT_MOST, "SUM", is_size=True),
    "deadline": Column("Deadline", F("deadline"), "MIN"),
    "state": Column("State", F("state"), "MIN"),
}
# A minus sign makes a column descend. What has no value comes last either way.
SORTS = {
    PRIORITY: "Near deadlines, then the largest",
    **{
        f"{sign}{key}": f"{column.label}, {direction}"
        for key, column in COLUMNS.items()
        for sign, direction in (("", "ascending"), ("-", "descending"))
    },
}


def first_day_not_near() -> date:
    """A deadline before it is near: its last business day is within `SOON_DAYS`."""
    return rules.calendar().add_business_days(clock.today() + timedelta(SOON_DAYS), 1)


def sorted_by(cases: CaseQuerySet, sort: str) -> CaseQuerySet:
    """Orders cases by one of `SORTS`. Of two that tie, the larger comes first."""
    if sort == PRIORITY:
        far = first_day_not_near()
        cases = cases.alias(due=DUE)
        value: Any = models.Case(When(due__lt=far, then="due"), When(due__gte=far, then=Value(far)))
    else:
        value = COLUMNS[sort.removeprefix("-")].value
    first = value.desc(nulls_last=True) if sort.startswith("-") else value.asc(nulls_last=True)
    return cases.order_by(first, AT_MOST.desc(nulls_last=True), F("deadline").asc(nulls_last=True), "pk")
