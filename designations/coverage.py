"""Which days' shadow prices are loaded, and which constraints in them belong to no area."""

from collections import Counter
from datetime import date, datetime
from itertools import groupby
from typing import Any

from designations import evidence
from designations.criteria.hours import DAY, EITHER, day_and_hour, hour_number, matched
from designations.kinds.areas import Narrow
from designations.models import BindingDay
from designations.registers import CONSTRAINTS
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS
from mpm_core.rulebook.calendar import days_between
from ui.formatting import as_date

MOST_STRAYS = 15


def year_to(moment: datetime) -> tuple[date, date]:
    """From the first day that counts towards a narrow area."""
    return day_and_hour(Narrow().window(moment).start)[0], as_date(moment)


def runs(first: date, last: date) -> list[dict[str, Any]]:
    """Days in a row with the same unknown hours in each market, the latest first."""
    loaded = BindingDay.objects.current().filter(day__range=(first, last)).defer("hours", "parts")
    unknown = {(row.day, row.market): row.unknown_hours for row in loaded}

    def by_market(day: date) -> list[list[int]]:
        return [unknown.get((day, market), list(HOURS)) for market in MARKETS]

    found = [(hours, list(run)) for hours, run in groupby(reversed(days_between(first, last)), by_market)]
    return [{"first": run[-1], "last": run[0], "days": len(run), "unknown": hours} for hours, run in found]


def binding_hours(first: date, last: date) -> Counter[str]:
    """Of every constraint in the files, both markets together."""
    hours: Counter[str] = Counter()
    for market in MARKETS:
        for _, bindings in evidence.held(market, range(hour_number(first), hour_number(last) + DAY)):
            hours.update({name: bindings.of({name: EITHER}).bound.bit_count() for name in bindings.names()})
    return hours


def strays(hours: Counter[str], day: date) -> list[tuple[str, int]]:
    registered = {matched(row["constraint"]) for row in CONSTRAINTS.on(day)}
    ranked = sorted(hours.items(), key=lambda one: (-one[1], one[0]))
    return [one for one in ranked if one[0] not in registered][:MOST_STRAYS]
