"""Says, for a notice, why competition was restricted. Designations and what bound are public facts."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date

from designations import standing
from designations.criteria.hours import hour_bit
from designations.models import UNCOMPETITIVE, BindingDay, Decision
from designations.supply import designated_areas, verdict
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, SCREENED_IN
from ui.formatting import long_date


def conditions_met(day: date, resource: str, lines: Sequence[Row]) -> list[Row]:
    """Groups a finding's lines by condition, market and designation, with the constraints that bound.

    A day may bring its own areas and conditions. Then there may be no designation to cite, and no constraint to name.
    """
    areas = [area for area in designated_areas(day) if resource in area.members]
    hours: dict[tuple[str, str, bool, Decision | None], set[int]] = defaultdict(set)
    for line in lines:
        condition, period = line["condition"], (SCREENED_IN[line["market"]], line["hour"])
        named = (a for a in areas if condition in (f"{a.kind}:{a.name}", f"{a.kind}:{a.designated_as}"))
        decision = next((area.hours[period] for area in named if period in area.hours), None)
        hours[condition, line["market"], line["product"] == ENERGY, decision].add(line["hour"])
    return [
        {
            "kind": condition.partition(":")[0],
            "area": decision.name if decision else condition.partition(":")[2],
            "market": market,
            "is_energy": is_energy,
            "hours": sorted(during),
            "designation": decision and _cited(decision),
            "bound": _bound(day, SCREENED_IN[market], sorted(during), decision) if decision else [],
        }
        for (condition, market, is_energy, decision), during in hours.items()
    ]


def zones_designated(day: date, zones: Iterable[str]) -> list[Row]:
    """Gives each zone with its designation as uncompetitive, or with none if only the day's own files say so."""
    in_force = {standing.zone_key(name): one for name, one in standing.in_force(UNCOMPETITIVE, day).items()}
    found = ((zone, in_force.get(standing.zone_key(zone))) for zone in sorted(zones))
    return [{"zone": zone, "designation": decision and _cited(decision)} for zone, decision in found]


def _cited(decision: Decision) -> Row:
    return {
        "action": decision.get_action_display().lower(),
        "effective": decision.effective,
        "published": long_date(decision.published_at),
        "version": decision.version,
    }


def _bound(day: date, run: str, hours: list[int], decision: Decision) -> list[Row]:
    """Lists each of the designation's constraints that bound, with its hours and the market that shows it."""
    bindings = {row.market: row.bindings for row in BindingDay.objects.current().filter(day=day)}
    found = defaultdict(list)
    for hour in hours:
        market, is_bound = verdict(bindings, run, hour, decision.constraints)
        for name, sign in decision.constraints.items() if is_bound else ():
            if bindings[market].of({name: sign}).bound & hour_bit(hour):
                found[name, market].append(hour)
    return [{"constraint": name, "market": market, "hours": at} for (name, market), at in sorted(found.items())]
