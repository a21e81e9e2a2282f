"""A resource's levels as they would have been on its cheaper fuel."""

from collections.abc import Collection, Mapping

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.claim_files import CHEAPER_FUEL_LEVELS
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import COMMITMENT_LEVELS, ENERGY, REFERENCE_LEVELS, Layout
from mpm_core.dayfolder.tables.mitigation_files import MARGINAL_COMMITMENT_LEVELS, MARGINAL_LEVELS, MARGINAL_SET
from mpm_core.mitigation.claims.energy import Place, energy_curves
from mpm_core.mitigation.payments.marginal_set import with_two_sets


def at_cheaper_levels(day: Day, resource: str, hours: Mapping[Place, Row]) -> Day:
    """Takes its rows of `dearer_fuel.csv`. Where a cheaper level is missing in those hours, it is left with none."""
    files = [REFERENCE_LEVELS, COMMITMENT_LEVELS, *MARGINAL_SET, CHEAPER_FUEL_LEVELS]
    day = day.with_rows_of(day, files, "resource", [resource])
    day = _with_cheaper_energy(day, resource, hours, REFERENCE_LEVELS, "price_cents")
    day = day.overlaid(COMMITMENT_LEVELS, hours.values())
    if not with_two_sets(day):
        return day
    day = _with_cheaper_energy(day, resource, hours, MARGINAL_LEVELS, "marginal_price_cents")
    costs = ("start_up_cents", "speed_no_load_cents")
    marginal = (row | {cost: row[f"marginal_{cost}"] for cost in costs} for row in hours.values())
    return day.overlaid(MARGINAL_COMMITMENT_LEVELS, marginal)


def _with_cheaper_energy(day: Day, resource: str, hours: Collection[Place], file: Layout, price: str) -> Day:
    kept = [
        {"market": market, "hour": hour, "resource": resource, "quantity_kw": step.to_kw, "price_cents": step.cents}
        for (market, hour), steps in energy_curves(day, file, resource).items()
        if (market, hour) not in hours
        for step in steps
    ]
    cheaper = [{**row, "price_cents": row[price]} for row in day.rows(CHEAPER_FUEL_LEVELS)]
    priced = set(hours) - {(row["market"], row["hour"]) for row in cheaper if row["price_cents"] is None}
    energy = [*kept, *(row for row in cheaper if (row["market"], row["hour"]) in priced)]
    reserve = [row for row in day.rows(file) if row["product"] != ENERGY]
    return day.with_rows(file, [*({**row, "product": ENERGY} for row in energy), *reserve])
