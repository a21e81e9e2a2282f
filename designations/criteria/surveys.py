"""A survey of congestion: from days of prices and shadow prices to proposed areas, each with its evidence."""

from collections.abc import Iterable, Mapping
from datetime import date
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from designations.criteria import pockets
from designations.criteria.congestion import Congestion, Hours, components
from designations.criteria.hours import DAY, EITHER, Bindings, first_hours, union
from designations.criteria.pockets import Pocket, Signed, Thresholds
from mpm_core.dayfolder import Day
from mpm_core.rulebook.calendar import days_between

NEAREST_OUTSIDE = 5


class Surveyed(NamedTuple):
    """Both parts fit in JSON."""

    coverage: dict[str, Any]
    areas: list[dict[str, Any]]


def survey(
    first: date, last: date, days: Iterable[Day], shadow_prices: Iterable[tuple[date, Bindings]], least: Thresholds
) -> Surveyed:
    """The days may come in any order, each once, and any may be missing."""
    congestion = Congestion(first, least.margin)
    for day in days:
        congestion.add(day.dispatch_day, *components(day))
    held = list(shadow_prices)
    constraints = pockets.binding_hours(first, held)
    covered = union(bindings.covered << (day - first).days * DAY for day, bindings in held)
    found = pockets.find(congestion, constraints, least)
    local = [one for one in found if not pockets.is_system_wide(one, congestion, least)]
    priced, period = union(hours.known for hours in congestion.hours), days_between(first, last)
    coverage = {
        "days": len(period),
        "priced_days": len(congestion.days),
        "priced_hours": priced.bit_count(),
        "hours_with_shadow_prices": (priced & covered).bit_count(),
        "locations": sum(bool(hours.known) for hours in congestion.hours),
        "system_wide": len(found) - len(local),
        "gaps": _gaps(period, set(congestion.days)),
    }
    return Surveyed(coverage, [_evidence(one, congestion, constraints, least, period) for one in local])


def _gaps(period: list[date], priced: set[date]) -> list[list[str]]:
    """The first and last day of each run without prices."""
    runs = (list(run) for is_priced, run in groupby(period, priced.__contains__) if not is_priced)
    return [[str(run[0]), str(run[-1])] for run in runs]


def _evidence(
    pocket: Pocket, congestion: Congestion, constraints: Mapping[Signed, Hours], least: Thresholds, period: list[date]
) -> dict[str, Any]:
    names, correlations = list(congestion.places), congestion.correlations(pocket.centre, least.hours)
    inside, inner = set(pocket.places), set(pocket.inner)
    ranked = np.argsort(-correlations.round(6), kind="stable").tolist()  # the unknown come last
    outside = [place for place in ranked if place not in inside and not np.isnan(correlations[place])]

    def location(place: int) -> dict[str, Any]:
        return {
            "location": names[place],
            "correlation": None if np.isnan(correlations[place]) else round(float(correlations[place]), 3),
            "is_inner": place in inner,
            "mean_congestion": f"{round(congestion.mean(place), 2) + 0:.2f}",
            "congested_hours": congestion.hours[place].count,
            "priced_hours": congestion.hours[place].known.bit_count(),
        }

    bound = _any(constraints[key] for key in pocket.constraints).within(pocket.hours.known)
    return {
        "centre": names[pocket.centre],
        "congested_hours": pocket.hours.count,
        "known_hours": pocket.hours.known.bit_count(),
        "locations": [location(place) for place in ranked if place in inside],
        "nearest_outside": [location(place) for place in outside[:NEAREST_OUTSIDE]],
        "constraints": _constraints(pocket, constraints),
        "months": _months(pocket.hours, bound, period),
    }


def _any(several: Iterable[Hours]) -> Hours:
    listed = list(several)
    return Hours(union(one.held for one in listed), union(one.known for one in listed))


def _constraints(pocket: Pocket, constraints: Mapping[Signed, Hours]) -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = []
    for name, run in groupby(pocket.constraints, lambda key: key[0]):
        keys = list(run)
        bound = _any(constraints[key] for key in keys).within(pocket.hours.known)
        correlation = bound.correlation(pocket.hours)
        rows.append(
            {
                "constraint": name,
                "inbound_sign": keys[0][1] if len(keys) == 1 else EITHER,
                "correlation": correlation and round(correlation, 3),
                "binding_hours": bound.count,
                "congested_hours": (bound.held & pocket.hours.held).bit_count(),
            }
        )
    return sorted(rows, key=lambda row: -row["congested_hours"])


def _months(congested: Hours, bound: Hours, period: list[date]) -> list[dict[str, Any]]:
    rows = []
    for month, run in groupby(period, lambda day: f"{day:%Y-%m}"):
        days = list(run)
        span = first_hours(len(days) * DAY) << (days[0] - period[0]).days * DAY
        ours, theirs = congested.within(span), bound.within(span)
        rows.append(
            {
                "month": month,
                "known_hours": ours.known.bit_count(),
                "congested_hours": ours.count if ours.known else None,
                "binding_hours": theirs.count if theirs.known else None,
            }
        )
    return rows
