"""The day-ahead conditions that the first pass's as-offered run gives (day-ahead engine design 3.6.3)."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import Floats, rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import AREA_LIMITS, REFERENCE_INTERTIES
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS
from mpm_core.dayfolder.tables.trade_and_price_files import OFFER
from mpm_core.dayfolder.tables.unit_detail_files import TURBINES
from mpm_core.engines.runs import Run
from mpm_core.rulebook.amounts import to_cents
from mpm_core.rulebook.rules import Rules
from mpm_core.simulation.dayahead.parts.interchange import NET_INTERCHANGE
from mpm_core.simulation.system import System

ADDS_TO_FLOW = 1e-6  # the least shift factor that is not rounding
_INBOUND = {"positive": (1,), "negative": (-1,), "either": (1, -1)}


def conditions_in(run: Run, day: Day, system: System, rules: Rules) -> list[Row]:
    """Gives the day's own conditions, and those that the run adds to them."""
    found = _FirstPass(run, day, system)
    rows = [*found.reserve_areas(), *found.constrained_areas()]
    given = day.rows(layout.CONDITIONS)
    is_given = {row["hour"] for row in given if (row["market"], row["condition"]) == ("DAM", "global")}
    for hour, congestion in found.global_hours(to_cents(rules["designation.global.price"].value)):
        if hour not in is_given:
            rows.append({"hour": hour, "condition": "global", "value_cents": congestion})
            rows += [{"hour": hour, "condition": "global_exempt", "resource": name} for name in found.adding(hour)]
    if not rows and not given and _can_find_all(day):
        rows = [{"hour": hour, "condition": layout.NO_CONDITION} for hour in found.hours]
    added = [{"market": "DAM", "value_cents": 0} | row for row in rows]
    return Day(day.dispatch_day).overlaid(layout.CONDITIONS, [*added, *given]).rows(layout.CONDITIONS)


def _can_find_all(day: Day) -> bool:
    """Says whether finding no condition means that none held. The run says nothing of pre-dispatch."""
    areas = {row["area"] for row in day.rows(layout.AREAS) if row["kind"] != "RESERVE"}
    has_every_limit = areas <= {row["area"] for row in day.rows(AREA_LIMITS)}
    can_find_global = bool(day.rows(REFERENCE_INTERTIES)) or not day.rows(layout.INTERTIE_ZONES)
    has_real_time = len(rows_with(day.table(layout.OFFERS), "market", ["RTM"])) > 0
    return has_every_limit and can_find_global and not has_real_time


class _FirstPass:
    """Finds each kind of condition in the as-offered run."""

    def __init__(self, run: Run, day: Day, system: System) -> None:
        self._run, self._day, self._system = run, day, system
        self.hours = [hour for hour in HOURS if system.intervals(_at(hour))]
        self._bound = rows_of(run.constraints)
        self._kinds_and_names = {(row["hour"], row["kind"], row["name"]) for row in self._bound}
        self._paths = system.network.paths_in(self._bound)
        self._overloaded = system.network.paths_in(row for row in self._bound if row["violation_kw"])

    def reserve_areas(self) -> Iterator[Row]:
        for hour in self.hours:
            for area, product, limit in self._system.reserve_limits(_at(hour)):
                is_met = limit.lower > 0 if limit.kind == "reserve_min" else self._binds(hour, limit.kind, limit.name)
                if area and is_met:
                    yield {"hour": hour, "condition": limit.kind, "area": area, "product": product}

    def constrained_areas(self) -> Iterator[Row]:
        """An area is constrained when one of its limits binds on a flow into it."""
        areas = defaultdict(list)
        for row in self._day.rows(AREA_LIMITS):
            for sign in _INBOUND[row["inbound"]]:
                areas[row["limit"], sign].append(row["area"])
        if not areas:
            return
        for hour in self.hours:
            for path, sign in self._directions(hour).items():
                for area in areas[self._system.network.limited_name(path), sign]:
                    yield {"hour": hour, "condition": "binding", "area": area}

    def global_hours(self, threshold_cents: int) -> Iterator[tuple[int, int]]:
        """Finds the hours in which imports are dear and cannot rise, each with the interties' lowest congestion."""
        zones = [row["zone"] for row in self._day.rows(REFERENCE_INTERTIES)]
        by_hour = defaultdict(list)
        for row in rows_of(rows_with(rows_with(self._run.prices, "zone", zones), "product", [ENERGY])):
            by_hour[row["hour"]].append(row)
        for hour, prices in sorted(by_hour.items()):
            is_dear = len(prices) == len(zones) and all(row["border_price_cents"] > threshold_cents for row in prices)
            is_congested = all(self._binds(hour, "import_limit", zone) for zone in zones)
            if is_dear and (is_congested or self._binds(hour, "interchange_rise", NET_INTERCHANGE)):
                yield hour, min(row["congestion_cents"] for row in prices)

    def adding(self, hour: int) -> list[str]:
        """Names the resources whose energy adds to the flow on a limit that binds."""
        network, resources = self._system.network, self._system.book.resources
        buses = network.buses_at(row["pricing_location"] for row in resources)
        adds = np.zeros(len(resources), bool)
        for path, sign in self._directions(hour).items():
            adds |= sign * network.shift_factors(path)[buses] > ADDS_TO_FLOW
        return [resources[number]["resource"] for number in np.flatnonzero(adds)]

    def _binds(self, hour: int, kind: str, name: str) -> bool:
        return (hour, kind, name) in self._kinds_and_names

    def _directions(self, hour: int) -> dict[int, int]:
        """Gives 1 for each path that binds on its upper limit, and -1 for its lower."""
        if not self._paths[hour]:
            return {}
        network, injections, directions = self._system.network, self._injections(hour), {}
        for path in sorted(self._paths[hour]):
            flow, (lower, upper) = network.shift_factors(path) @ injections, network.limits(_at(hour), path)
            if lower == upper and path not in self._overloaded[hour]:  # a limit of 0 MW: the flow is on both at once
                directions[path] = 1 if self._signed_shadow_prices(hour)[path] >= 0 else -1
            else:
                directions[path] = 1 if upper - flow <= flow - lower else -1
        return directions

    def _signed_shadow_prices(self, hour: int) -> dict[int, float]:
        """Gives each binding path's shadow price, below zero if it is of the lower limit.

        A run reports only their sizes. But a bus's congestion is minus the sum of each times its shift factor.
        """
        network, paths = self._system.network, sorted(self._paths[hour])
        prices = rows_of(rows_with(rows_with(self._run.prices, "hour", [hour]), "product", [ENERGY]))
        internal = [row for row in prices if not row["zone"] and row["location"] in network.locations]
        congestion = {network.locations[row["location"]]: row["congestion_cents"] for row in internal}
        buses = [bus for bus in congestion if not network.is_cut_off[bus]]
        factors = np.column_stack([network.shift_factors(path)[buses] for path in paths])
        shadow_prices = np.linalg.lstsq(factors, [-congestion[bus] for bus in buses], rcond=None)[0]
        return dict(zip(paths, shadow_prices.tolist(), strict=True))

    def _injections(self, hour: int) -> Floats:
        """Gives the net MW at each bus."""
        system, at = self._system, _at(hour)
        injections = -system.demand(at, None)
        resources = {row["resource"]: row for row in system.book.resources}
        for row in rows_of(rows_with(rows_with(self._run.schedules, "hour", [hour]), "product", [ENERGY])):
            if row["zone"]:
                bus, takes = system.zone_bus[at][system.zones.index(row["zone"])], row["direction"] == "export"
            else:
                resource = resources[row["resource"]]
                bus, takes = system.network.locations[resource["pricing_location"]], resource["kind"] == "load"
            injections[bus] += row["scheduled_kw"] / (-1000 if takes else 1000)
        for row in rows_of(rows_with(self._run.virtual_schedules, "hour", [hour])):
            shares = system.zone_shares(at, None)[system.pricing_zones.names.index(row["pricing_zone"])]
            injections += shares * row["scheduled_kw"] / (1000 if row["side"] == OFFER else -1000)
        # A pseudo-unit's energy enters at its turbines, and not where it is priced.
        turbines = {row["turbine"]: row["location"] for row in self._day.rows(TURBINES)}
        for row in rows_of(rows_with(rows_with(self._run.turbine_schedules, "hour", [hour]), "product", [ENERGY])):
            own = resources[row["resource"]]["pricing_location"]
            injections[system.network.locations[own]] -= row["scheduled_kw"] / 1000
            injections[system.network.locations[turbines[row["turbine"]] or own]] += row["scheduled_kw"] / 1000
        return injections


def _at(hour: int) -> tuple[int, int]:
    return MARKETS.index("DAM"), HOURS.index(hour)
