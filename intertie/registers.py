"""The intertie zones, and the resources on which trades cross into them."""

from market.registry.register import ENDS, STARTS, Register
from mpm_core.dayfolder.checking.checks import check_defined
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.layout import RESOURCE, ZONE, Column, Layout
from mpm_core.dayfolder.text.sheets import Sheet


def _check_zone(sheet: Sheet) -> None:
    check_defined(sheet, "zone", sorted({row["zone"] for row in ZONES.rows()}), "a registered intertie zone")


ZONES = Register(
    Layout(
        "intertie_zones",
        (ZONE, STARTS),
        (
            Column("pricing_location", cells.LOCATION),
            Column("capacity_mw", cells.QUANTITY, optional=True),
            Column("connects_to_market", cells.FLAG, optional=True),
            ENDS,
        ),
    ),
    title="Intertie zones",
    noun="an intertie zone",
    lead="Each zone's pricing location and size. Whether it is uncompetitive is decided under Designations.",
    help={
        "pricing_location": "As the price reports name it.",
        "capacity_mw": "Total transfer capacity, before derates and outages.",
        "connects_to_market": "Whether it connects to another wholesale market.",
    },
)
BOUNDARY_RESOURCES = Register(
    Layout("boundary_resources", (RESOURCE, STARTS), (ZONE, ENDS)),
    title="Boundary entity resources",
    noun="a boundary entity resource",
    lead="The zone of each resource in the scheduled history. Those that a loaded day has offers on need no row.",
    is_assessed=False,
    check=_check_zone,
)
REGISTERS = (ZONES, BOUNDARY_RESOURCES)
