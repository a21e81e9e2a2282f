"""Real-time prices with constrained areas planted in them."""

from datetime import date, timedelta

import numpy as np
import pyarrow as pa

from designations import surveying
from designations.criteria.hours import Bindings
from designations.models import Survey
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from records import clock

FIRST = date(2026, 6, 1)


def named(prefix, count):
    return [f"{prefix}{number}" for number in range(count)]


def day_of(day, dollars, file=layout.PUBLISHED_PRICES):
    """`dollars` has each location's 288 congestion components, with NaN where it has no row."""
    grid = np.array(list(dollars.values()))
    place, period = np.nonzero(~np.isnan(grid))
    columns = {
        "market": pa.repeat("RTM", len(place)),
        "hour": period // 12 + 1,
        "interval": period % 12 + 1,
        "location": pa.array(list(dollars)).take(place),
        "product": pa.repeat(layout.ENERGY, len(place)),
        "lmp_cents": np.full(len(place), 5000),
        "congestion_cents": (grid[place, period] * 100).round().astype(int),
        "border_price_cents": pa.nulls(len(place)),
    }
    return Day(day, tables={file.name: pa.table(columns).cast(file.schema)})


def market(seed, days, reach, how_often, is_priced=lambda location, day: True):
    """Gives the days, and their shadow prices.

    `reach` has the shift factor of each location on each constraint, and `how_often` each one's share of hours.
    """
    chance, made, bound = np.random.default_rng(seed), [], []
    locations = sorted({location for factors in reach.values() for location in factors})
    for number in days:
        day, bindings = FIRST + timedelta(number), Bindings()
        dollars = {name: chance.normal(0, 25 if name.startswith("NOISY") else 0.3, 288) for name in locations}
        for constraint, factors in reach.items():
            hours = chance.random(24) < how_often[constraint]
            shadow = hours.repeat(12) * chance.uniform(20, 120, 288) * (chance.random(288) < 0.8)
            for hour in np.flatnonzero(hours):
                bindings.add(constraint, int(hour) + 1, -1)
            for name, factor in factors.items():
                dollars[name] += factor * shadow
        made.append(day_of(day, {name: one for name, one in dollars.items() if is_priced(name, number)}))
        bound.append((day, bindings))
    return made, bound


def proposal():
    """A stored one."""
    reach = {"LINE 1": {"A": 1, "B": 0.5}, "IDLE": dict.fromkeys(named("FREE", 5), 0)}
    days, _ = market(1, range(2), reach, {"LINE 1": 0.7, "IDLE": 0})
    return surveying._carry_out(Survey(at=clock.now(), first=FIRST, last=date(2026, 6, 30)), days).areas.get()
