"""The potential constrained areas. A change here tests nobody until a designation publishes it."""

from collections.abc import Iterator
from datetime import date

from designations import names
from designations.criteria.hours import EITHER, NEGATIVE, POSITIVE, is_cut_short, matched
from market.registers import RESOURCES
from market.registry.register import ENDS, STARTS, Register
from mpm_core.dayfolder.checking.checks import check_defined
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import FACTOR, RESOURCE, Column, Layout
from mpm_core.dayfolder.tables.problems import quoted
from mpm_core.dayfolder.text.sheets import Sheet

_AREA = Column("area", cells.NAME)
_CONSTRAINT = Column("constraint", cells.Cell(cells.LABELS, lambda text: cells.NAME.read(" ".join(text.split()))))
_CONSTRAINT_HELP = "A transmission facility or operating security limit, as the shadow price reports name it."


def _check_area(sheet: Sheet) -> None:
    check_defined(sheet, "area", sorted({row["area"] for row in AREAS.rows()}), "a registered potential area")


def known_resources(day: date) -> set[str]:
    """The names that a member may have on that day."""
    return {row["resource"] for row in (*RESOURCES.on(day), *NON_DISPATCHABLE.on(day))}


def _unknown_resources(rows: list[Row]) -> Iterator[str]:
    if registered := RESOURCES.rows():
        known = {row["resource"] for row in (*registered, *NON_DISPATCHABLE.rows())}
        yield from names.unknown_resources((row["resource"] for row in rows), known)


def _doubtful_constraints(rows: list[Row]) -> Iterator[str]:
    entered = {row["constraint"] for row in rows}
    yield from names.unseen_constraints(entered)
    registered = entered | {row["constraint"] for row in CONSTRAINTS.rows()}
    for name in sorted(filter(is_cut_short, entered))[: names.MOST_CAUTIONS]:
        if twins := sorted(other for other in registered - {name} if matched(other) == matched(name)):
            yield f"{quoted(name)} counts as the same constraint as {quoted(twins[0])}: the number after ~ is ignored."


AREAS = Register(
    Layout(
        "potential_areas",
        (_AREA, STARTS),
        (Column("boundaries", cells.TEXT, optional=True), Column("lines", cells.TEXT, optional=True), ENDS),
    ),
    title="Potential constrained areas",
    noun="a potential area",
    lead="The load pockets that may be designated as narrow or dynamic constrained areas.",
    help={
        "boundaries": "Its geography, in words. It is published with a designation.",
        "lines": "The transmission lines connected to it, which are published too.",
    },
    is_assessed=False,
)
CONSTRAINTS = Register(
    Layout(
        "area_constraints",
        (_AREA, _CONSTRAINT, STARTS),
        (Column("inbound_sign", cells.choice(EITHER, POSITIVE, NEGATIVE), optional=True, default=EITHER), ENDS),
    ),
    title="Constraints of areas",
    noun="a constraint of an area",
    lead="An area is constrained in an hour if any of these binds inbound.",
    help={
        "constraint": _CONSTRAINT_HELP,
        "inbound_sign": "For a limit on both directions: the sign of its shadow price when flow into the area binds.",
    },
    check=_check_area,
    cautions=_doubtful_constraints,
)
MEMBERS = Register(
    Layout("area_members", (_AREA, RESOURCE, STARTS), (ENDS,)),
    title="Members of areas",
    noun="a member of an area",
    lead="The generators and loads in each potential area. An area's page proposes them by shift factor.",
    is_assessed=False,
    check=_check_area,
    cautions=_unknown_resources,
)
SHIFT_FACTORS = Register(
    Layout("shift_factors", (_CONSTRAINT, RESOURCE, STARTS), (FACTOR, ENDS)),
    title="Shift factors",
    noun="a shift factor",
    lead="How far each resource relieves each constraint. They propose the members of areas.",
    help={
        "constraint": _CONSTRAINT_HELP,
        "factor": "The MW of relief from 1 MW more. Negative if it adds to the flow.",
    },
    is_assessed=False,
    cautions=_unknown_resources,
)
RESERVE_AREAS = Register(
    Layout("reserve_areas", (_AREA, RESOURCE, STARTS), (ENDS,)),
    title="Reserve areas",
    noun="a member of a reserve area",
    lead="They need no designation. Their hourly minimums and maximums come in each day's conditions.csv.",
    cautions=_unknown_resources,
)
NON_DISPATCHABLE = Register(
    Layout("non_dispatchable_resources", (RESOURCE, STARTS), (ENDS,)),
    title="Non-dispatchable resources",
    noun="a non-dispatchable resource",
    lead="Members of areas that make no offers. Any other member that a day lacks is a gap in that day.",
)
REGISTERS = (AREAS, CONSTRAINTS, MEMBERS, SHIFT_FACTORS, RESERVE_AREAS, NON_DISPATCHABLE)
