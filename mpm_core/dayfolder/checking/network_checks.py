"""Checks of the files in `network/`. A network that is wrong must give an error, never a price."""

import numpy as np

from mpm_core.dayfolder import day_toml
from mpm_core.dayfolder.checking.checks import Sheets, check_defined, check_named_in, has
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.buses import NAMING_BUSES, NAMING_LOCATIONS, Buses, reached_from
from mpm_core.dayfolder.tables.columns import distinct, integers, reals
from mpm_core.dayfolder.tables.problems import Problem, quoted, suggestion
from mpm_core.dayfolder.tables.trade_and_price_files import PRICING_ZONES, SUBSTITUTE_BUSES
from mpm_core.dayfolder.text.sheets import Sheet


def check(
    sheets: Sheets, reference_bus: str | None, *, even_without_demand: bool = False, allows_islands: bool = False
) -> list[Problem]:
    """Adds problems to the sheets at fault, and returns those of `day.toml`."""
    if branches := sheets.get(layout.BRANCHES.name):
        reactance = reals(integers(branches.table["reactance"]), 0)
        branches.refuse(reactance == 0, "reactance", lambda row: f"is zero for {quoted(row['branch'])}")
        check_named_in(branches, "branch", [layout.BRANCH_LIMITS], sheets)
    if constraints := sheets.get(layout.CONSTRAINTS.name):
        check_named_in(constraints, "constraint", [layout.SHIFT_FACTORS], sheets)
    if losses := sheets.get(layout.LOSS_FACTORS.name):
        factors = reals(integers(losses.table["factor"]), 0)
        losses.refuse(factors <= -1, "factor", lambda row: f"{row['factor']} is not above -1; write 2% as 0.02")
    _doubt_zero_limits(sheets)
    # Without every branch and location, sound buses would be reported as unknown or cut off.
    needed = (*layout.NETWORK_FILES, layout.RESOURCES, layout.INTERTIE_ZONES, layout.INTERTIE_OFFERS)
    if any(file.name not in sheets for file in needed):
        return []
    branches, locations = sheets[layout.BRANCHES.name], sheets[layout.LOCATIONS.name]
    is_simulated = len(sheets[layout.DEMAND.name].table) or (even_without_demand and len(branches.table))
    if not is_simulated or branches.problems or locations.problems:
        return []
    buses = Buses(lambda file: sheets[file.name].table)
    for file in NAMING_BUSES:
        check_defined(sheets[file.name], "bus", buses.names, f"a bus in {branches.file}")
    for file, column in NAMING_LOCATIONS.items():
        where = f"a bus in {branches.file} or a location in {locations.file}"
        check_defined(sheets[file.name], column, [*buses.names, *buses.listed], where)
    substitutes = sheets[SUBSTITUTE_BUSES.name]
    for sheet, column in ((sheets[PRICING_ZONES.name], "bus"), (substitutes, "bus"), (substitutes, "substitute")):
        check_defined(sheet, column, buses.names, f"a bus in {branches.file}")
    _check_zones(sheets, buses)
    _check_pricing_zone_names(sheets, buses)
    if reference_bus is not None and reference_bus not in buses.names:
        near = suggestion(reference_bus, buses.names)
        return [Problem(day_toml.FILE, f"reference_bus {quoted(reference_bus)} is not a bus of the network{near}")]
    if not allows_islands and len(branches.table):
        _check_connected(branches, substitutes, reference_bus or min(_with_branches(branches)))
    return []


def _doubt_zero_limits(sheets: Sheets) -> None:
    """Power-flow programs write 0 for a limit that is not set. Here it is a limit like any other."""
    for file, name, for_no_limit in (
        (layout.BRANCHES, "branch", "leave it blank"),
        (layout.BRANCH_LIMITS, "branch", f"remove the row, and leave the limit in {layout.BRANCHES.file} blank"),
        (layout.CONSTRAINTS, "constraint", "remove the constraint"),
    ):
        if sheet := sheets.get(file.name):
            _doubt_zeros_in(sheet, name, for_no_limit)


def _doubt_zeros_in(sheet: Sheet, name: str, for_no_limit: str) -> None:
    sheet.doubt(
        reals(integers(sheet.table["limit_mw"]), np.inf) == 0,
        "limit_mw",
        lambda row: f"0 holds {quoted(row[name])} to 0 MW. If it means no limit, {for_no_limit}",
    )


def _check_zones(sheets: Sheets, buses: Buses) -> None:
    zones, connected = sheets[layout.INTERTIE_ZONES.name], sheets[layout.INTERTIES.name].names.get("zone", [])
    offering = distinct(sheets[layout.INTERTIE_OFFERS.name].table["zone"])
    zones.refuse(
        has(zones, "zone", *offering) & ~has(zones, "zone", *connected),
        "zone",
        lambda row: f"{quoted(row['zone'])} has offers or bids, but no row in {sheets[layout.INTERTIES.name].file}",
    )
    inside = (name for file, column in NAMING_LOCATIONS.items() for name in distinct(sheets[file.name].table[column]))
    is_connected, locations = has(zones, "zone", *connected), integers(zones.table["pricing_location"])
    shared = np.array([(locations[is_connected] == location).sum() > 1 for location in locations], bool)
    zones.refuse(
        is_connected & (shared | has(zones, "pricing_location", *buses.names, *inside)),
        "pricing_location",
        lambda row: f"{quoted(row['pricing_location'])} also prices a bus, a resource or a zone; a zone needs its own",
    )


def _check_pricing_zone_names(sheets: Sheets, buses: Buses) -> None:
    """A pricing zone's price is listed under its name, so no other price may be."""
    zones = sheets[PRICING_ZONES.name]
    if not len(zones.table):
        return
    at_interties = distinct(sheets[layout.INTERTIE_ZONES.name].table["pricing_location"])
    zones.refuse(
        has(zones, "pricing_zone", *buses.names, *buses.listed, *at_interties),
        "pricing_zone",
        lambda row: f"{quoted(row['pricing_zone'])} is also a bus or a pricing location; a zone needs its own name",
    )


def _with_branches(branches: Sheet) -> set[str]:
    return {*distinct(branches.table["from_bus"]), *distinct(branches.table["to_bus"])}


def _check_connected(branches: Sheet, substitutes: Sheet, reference_bus: str) -> None:
    remedy = "To clear the largest island alone, set allow_islands = true under [simulator]"
    substitutes.refuse(
        ~has(substitutes, "bus", *_with_branches(branches)),
        "bus",
        lambda row: f"{quoted(row['bus'])} has no branch, so it is an island. {remedy}",
    )
    ends = zip(branches.table["from_bus"].to_pylist(), branches.table["to_bus"].to_pylist(), strict=True)
    reached = reached_from(reference_bus, ends)
    branches.refuse(
        ~has(branches, "from_bus", *reached),
        "from_bus",
        lambda row: (
            f"{quoted(row['from_bus'])} and {quoted(row['to_bus'])} are on an island, cut off from the reference bus "
            f"{quoted(reference_bus)}. {remedy}"
        ),
    )
