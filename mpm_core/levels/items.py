"""The fixed set of cost items, and the sets of costs that a resource's rows of them make.

A row has an `item` and its `value`, as text. It may have a `fuel`, a `mode`, a `thermal_state` and a `quantity_kw`;
without one, it serves all.
"""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from mpm_core.levels.costs import THERMAL_STATES, Costs, CostSet, EnergyCost, NoLoadCost, StartCost
from mpm_core.rulebook.amounts import megawatts

Row = Mapping[str, Any]
FUEL, ENERGY, NO_LOAD, START_UP, RUNNING, RESERVE = "Fuel", "Energy", "Speed no-load", "Start-up", "Running", "Reserve"


class Item(NamedTuple):
    label: str
    part: str
    unit: str = ""
    most: int = 0  # of a number
    holds: Literal["number", "whole", "name", "flag"] = "number"
    by: Literal["", "quantity_kw", "thermal_state"] = ""


ITEMS = {
    "fuel_index": Item("Fuel price index", FUEL, holds="name"),
    "service_adder": Item("Service adder", FUEL, "$/GJ", 100),
    "performance_factor": Item("Performance factor", FUEL, "", 2),
    "emission_rate": Item("Emission rate", FUEL, "t/GJ", 1),
    "heat_rate": Item("Incremental heat rate", ENERGY, "GJ/MWh", 100, by="quantity_kw"),
    "maintenance": Item("Operation and maintenance", ENERGY, "$/MWh", 10_000, by="quantity_kw"),
    "gross_revenue_charge": Item("Gross revenue charge", ENERGY, "$/MWh", 10_000, by="quantity_kw"),
    "opportunity_cost": Item("Adds its daily opportunity cost", ENERGY, holds="flag"),
    "no_load_heat": Item("No-load heat", NO_LOAD, "GJ/h", 10_000),
    "no_load_maintenance": Item("No-load operation and maintenance", NO_LOAD, "$/h", 1_000_000),
    "start_fuel": Item("Start-up fuel", START_UP, "GJ", 100_000, by="thermal_state"),
    "station_electricity": Item("Station electricity", START_UP, "MWh", 10_000, by="thermal_state"),
    "start_maintenance": Item("Start-up operation and maintenance", START_UP, "$", 10_000_000, by="thermal_state"),
    "compressor_adder": Item("Compressor adder", START_UP, "%", 100),
    "electricity_price": Item("Price of station electricity", START_UP, "$/MWh", 10_000),
    "min_load": Item("Minimum load", RUNNING, "MW", 10_000),
    "min_run_hours": Item("Minimum run time", RUNNING, "h", 24, "whole"),
    "average_over_hours": Item("With no offer guarantee, a start is spread over", RUNNING, "h", 8784, "whole"),
    "usual_mode": Item("Usual mode", RUNNING, holds="name"),
    "reserve_10s": Item("Cost of 10S reserve", RESERVE, "$/MW", 10_000, by="quantity_kw"),
    "reserve_10n": Item("Cost of 10N reserve", RESERVE, "$/MW", 10_000, by="quantity_kw"),
    "reserve_30r": Item("Cost of 30R reserve", RESERVE, "$/MW", 10_000, by="quantity_kw"),
}
RESERVE_ITEMS = {"10S": "reserve_10s", "10N": "reserve_10n", "30R": "reserve_30r"}


def costs_from(rows: Sequence[Row], capacity_kw: int, min_load_kw: int = 0) -> Costs:
    """The resource's capacity ends a curve that gives no MW, and its minimum load serves a set that gives none."""
    sets = tuple(_SetRows(rows, *pair, capacity_kw).costs(min_load_kw) for pair in sets_in(rows))
    usual = next((row["value"] for row in rows if row["item"] == "usual_mode"), sets[0].mode)
    return Costs(sets, usual)


def sets_in(rows: Sequence[Row]) -> list[tuple[str, str]]:
    """Each fuel in each mode. Once a row names a fuel with a mode, that fuel has only the modes named with it."""
    fuels, modes = (sorted({row[name] for row in rows if name in row}) or [""] for name in ("fuel", "mode"))
    paired = {
        fuel: sorted({row["mode"] for row in rows if row.get("fuel") == fuel and "mode" in row}) for fuel in fuels
    }
    return [(fuel, mode) for fuel in fuels for mode in paired[fuel] or modes]


def rows_of_set(rows: Sequence[Row], fuel: str, mode: str) -> dict[str, list[Row]]:
    """By item. The most specific rows of an item win whole, and the mode outranks the fuel."""
    ranked: dict[str, dict[tuple[bool, bool], list[Row]]] = {}
    for row in rows:
        if row.get("fuel", fuel) == fuel and row.get("mode", mode) == mode:
            ranked.setdefault(row["item"], {}).setdefault(("mode" in row, "fuel" in row), []).append(row)
    return {item: ranks[max(ranks)] for item, ranks in ranked.items()}


class _SetRows:
    def __init__(self, rows: Sequence[Row], fuel: str, mode: str, capacity_kw: int) -> None:
        self.fuel, self.mode, self.capacity_kw = fuel, mode, capacity_kw
        self.given = rows_of_set(rows, fuel, mode)

    def costs(self, min_load_kw: int) -> CostSet:
        no_load = NoLoadCost(self.number("no_load_heat"), self.number("no_load_maintenance"))
        return CostSet(
            fuel=self.fuel,
            mode=self.mode,
            fuel_index=self.text("fuel_index", self.fuel).upper(),
            service_adder=self.number("service_adder"),
            performance_factor=self.number("performance_factor", 1),
            emission_rate=self.number("emission_rate"),
            has_opportunity_cost=self.text("opportunity_cost", "no") == "yes",
            energy=tuple(map(self.energy, self.ends(self.of(ENERGY)))),
            no_load=no_load if self.of(NO_LOAD) else None,
            starts={state: self.start(state) for state in self.states()},
            reserve={product: self.reserve(item) for product, item in RESERVE_ITEMS.items() if item in self.given},
            min_load_mw=self.number("min_load", megawatts(min_load_kw)),
            min_run_hours=int(self.number("min_run_hours", 1)),
            average_over_hours=int(self.number("average_over_hours")) or None,
        )

    def of(self, part: str) -> list[Row]:
        return [row for item, rows in self.given.items() if ITEMS[item].part == part for row in rows]

    def text(self, item: str, otherwise: str) -> str:
        return str(self.given[item][0]["value"]) if item in self.given else otherwise

    def number(self, item: str, otherwise: int | Decimal = 0) -> Decimal:
        return Decimal(self.text(item, str(otherwise)))

    def ends(self, rows: Sequence[Row]) -> list[int]:
        """Where the steps of these rows' curve end. With no MW given, it has one, up to the capacity."""
        if not rows:
            return []
        return sorted({row["quantity_kw"] for row in rows if "quantity_kw" in row}) or [self.capacity_kw]

    def up_to(self, item: str, kilowatts: int) -> Decimal:
        """Past an item's last step, its last value continues."""
        steps = sorted(self.given.get(item, ()), key=lambda row: row.get("quantity_kw", 0))
        reaching = [row for row in steps if row.get("quantity_kw", 0) >= kilowatts] or steps[-1:]
        return Decimal(reaching[0]["value"] if reaching else 0)

    def energy(self, end: int) -> EnergyCost:
        items = ("heat_rate", "maintenance", "gross_revenue_charge")
        return EnergyCost(megawatts(end), *(self.up_to(item, end) for item in items))

    def reserve(self, item: str) -> tuple[tuple[Decimal, Decimal], ...]:
        return tuple((megawatts(end), self.up_to(item, end)) for end in self.ends(self.given[item]))

    def states(self) -> list[str]:
        named = {row.get("thermal_state") for row in self.of(START_UP) if ITEMS[row["item"]].by}
        return [state for state in THERMAL_STATES if state in named or None in named]

    def start(self, state: str) -> StartCost:
        def value(item: str) -> Decimal:
            values = {row.get("thermal_state"): row["value"] for row in self.given.get(item, ())}
            return Decimal(values.get(state, values.get(None, 0)))

        return StartCost(
            fuel=value("start_fuel"),
            compressor_percent=self.number("compressor_adder"),
            electricity_mwh=value("station_electricity"),
            electricity_price=self.number("electricity_price"),
            maintenance=value("start_maintenance"),
        )
