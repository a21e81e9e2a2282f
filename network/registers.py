"""Operating data and the network. Each register has the columns of a day's file, and dates."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from market import registers
from market.registry.changes import Plan
from market.registry.register import ENDS, STARTS, Overview, Register
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.checking import checks, engine_checks, network_checks
from mpm_core.dayfolder.tables import day_ahead_files, layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.dayfolder.tables.linked_hours import MAIN_LINKING_FILES
from mpm_core.dayfolder.text.sheets import Sheet
from network import review, switching, units
from network.standing import register_name
from records import clock
from records.plugins import Hook

# Given new rows of operating data, each lists what may be said against them.
UNIT_CAUTIONS: Hook[[list[Row]], Iterable[str]] = Hook()

NETWORK = Overview(
    title="The network",
    lead="Branches, contingencies, locations, interties, limits, losses, reserve and the simulator's options.",
    url_name="network:overview",
)
_WILDCARD_HELP = {
    "market": "Blank for both.",
    "hour": "Blank for all. A row that names an hour outranks one that does not.",
}
_OF_ONE_DAY = ("fills_in", "initial_net_import_mw")
_RAMP_HELP = "In MW a minute. Blank for no limit."


def _check(file: Layout, sheet: Sheet) -> None:
    """Checks the rows as a day's file is checked, against the resources that are or were registered."""
    sheets = {file.name: sheet}
    if layout.RESOURCE in file.key:
        held = Day(clock.today()).with_rows(layout.RESOURCES, registers.RESOURCES.rows()).table(layout.RESOURCES)
        resources = sheets[layout.RESOURCES.name] = Sheet.standing_in(layout.RESOURCES, held)
        checks.check_defined(sheet, "resource", resources.names.get("resource", ()), "in the register of resources")
    if file is day_ahead_files.CONTINGENCIES and (branches := sorted({row["branch"] for row in BRANCHES.rows()})):
        checks.check_defined(sheet, "branch", branches, "in the register of branches")
    network_checks.check(sheets, reference_bus=None)
    engine_checks.check(sheets)


def _misfits(plan: Plan) -> list[str]:
    return review.cautions([plan])


def _about_units(rows: list[Row]) -> list[str]:
    return [caution for cautions in UNIT_CAUTIONS(rows) for caution in cautions]


def _register(
    file: Layout, *, values: Iterable[Column] = (), help: Mapping[str, str] | None = None, **about: Any
) -> Register:
    """Declares the register that stands in for a file. A row's name comes first, and its market and hour after."""
    key = sorted(file.key, key=lambda column: column.optional)
    shown = (replace(column, sparse=False) for column in values or file.values)
    return Register(
        Layout(register_name(file), (*key, STARTS), (*shown, ENDS), adds_up=file.adds_up),
        help={**_WILDCARD_HELP, **(help or {})},
        check=partial(_check, file),
        names_priced_locations=False,
        consequences=_misfits,
        doubts=switching.doubts if file in MAIN_LINKING_FILES else None,
        **about,
    )


UNITS = _register(
    day_ahead_files.UNITS,
    values=units.OPERATING_DATA,
    title="Operating data",
    noun="a unit",
    lead="How fast each unit ramps, and how long it must run and rest. The day-ahead engine clears a day that has any.",
    help={
        **dict.fromkeys(("ramp_up", "ramp_down", "reserve_ramp"), _RAMP_HELP),
        "resource": "With a row here, a non-quick-start resource is started and stopped by the engine.",
        "max_starts": "In one day. Blank for no limit.",
    },
    cautions=_about_units,
)
ENERGY_LIMITS = _register(
    day_ahead_files.ENERGY_LIMITS,
    title="Energy limits",
    noun="an energy limit",
    lead="The most and the least energy that a resource, or several together, may give in a day.",
    help={"limit": "Any name. Rows with the same name are one shared limit, and must have the same values."},
)
BRANCHES = _register(
    layout.BRANCHES,
    title="Branches",
    noun="a branch",
    lead="Lines and transformers, with their normal and emergency limits.",
    help={
        "reactance": "In any one unit, and not zero.",
        "limit_mw": "Blank for no limit. 0 is 0 MW.",
        "emergency_limit_mw": "After a contingency. Blank for the normal limit.",
    },
    part_of=NETWORK,
)
CONTINGENCIES = _register(
    day_ahead_files.CONTINGENCIES,
    title="Contingencies",
    noun="a contingency",
    lead="The losses of branches that a schedule must withstand.",
    help={"contingency": "Any name. Branches with the same one are lost together."},
    part_of=NETWORK,
)
LOCATIONS = _register(
    layout.LOCATIONS,
    title="Locations",
    noun="a location",
    lead="The bus of each pricing location and each location of demand. One that is named as its bus needs no row.",
    part_of=NETWORK,
)
INTERTIES = _register(
    layout.INTERTIES,
    title="Intertie limits",
    noun="an intertie limit",
    lead="Where each intertie zone connects, and the most that can flow each way.",
    part_of=NETWORK,
)
INTERCHANGE = _register(
    day_ahead_files.INTERCHANGE,
    title="Net interchange limit",
    noun="a net interchange limit",
    lead="How far net imports may rise or fall in an hour. The day-ahead engine clears a day that has one.",
    part_of=NETWORK,
)
CONSTRAINTS = _register(
    layout.CONSTRAINTS,
    title="Named constraints",
    noun="a named constraint",
    lead="Limits on a weighted sum of injections, such as an interface.",
    part_of=NETWORK,
)
SHIFT_FACTORS = _register(
    layout.SHIFT_FACTORS,
    title="Shift factors by bus",
    noun="a shift factor",
    lead="How much of a MW injected at each bus counts towards a named constraint.",
    part_of=NETWORK,
)
LOSS_FACTORS = _register(
    layout.LOSS_FACTORS,
    title="Loss factors",
    noun="a loss factor",
    lead="Each bus's marginal losses. A bus without a row has none.",
    help={"factor": "Write 2% as 0.02."},
    part_of=NETWORK,
)
RESERVE = _register(
    layout.RESERVE,
    title="Reserve requirements",
    noun="a reserve requirement",
    lead="The least and the most reserve of each class, for the system or a reserve area.",
    help={"area": "Blank for the whole system.", "shortage_price": "In $/MW. Blank for the standard price."},
    part_of=NETWORK,
)
OPTIONS = _register(
    layout.SIMULATOR,
    values=[column for column in layout.SIMULATOR.values if column.header not in _OF_ONE_DAY],
    title="Simulator options",
    noun="a set of options",
    lead="The reference bus, the engine's gap and the costs of violations. A blank is the standard value.",
    help={
        "reference_bus": "Blank for the first bus by name.",
        "gap": "How far the cost may lie above the proved least. Write 0.1% as 0.001.",
        "tie_breaking": "Shares MW pro rata between equal offers. Prices do not change.",
        "allow_islands": "Clears the largest island of a network that is split, which is otherwise an error.",
    },
    part_of=NETWORK,
)
REGISTERS = (
    *(UNITS, ENERGY_LIMITS, BRANCHES, CONTINGENCIES, LOCATIONS, INTERTIES, INTERCHANGE),
    *(CONSTRAINTS, SHIFT_FACTORS, LOSS_FACTORS, RESERVE, OPTIONS),
)
