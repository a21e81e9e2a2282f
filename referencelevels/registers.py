"""The series that levels are worked out from. They are facts, so importing them needs no approval."""

from accounts.models import Role
from market.registry.register import ENDS, STARTS, Register, Span
from mpm_core.dayfolder.checking import checks
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ANY_HOUR, ANY_MARKET, DISPATCH_DAY, RESOURCE, Column, Layout
from mpm_core.dayfolder.text.sheets import Sheet
from referencelevels import layouts
from referencequantities import holdings

_MARKET_HELP = "Blank for both. A row that names a market outranks one that does not."
_HOUR_HELP = "Blank for all. A row that names an hour outranks one that does not."


def _its_day(row: Row) -> Span:
    return row["dispatch_day"], row["dispatch_day"]


def _check_resources(sheet: Sheet) -> None:
    checks.check_defined(sheet, "resource", sorted(holdings.resources()), holdings.KNOWN)


FUEL_PRICES = Register(
    Layout(
        "fuel_prices",
        key=(Column("index", layouts.INDEX), DISPATCH_DAY, ANY_MARKET),
        values=(Column("price", layouts.FUEL_PRICE),),
    ),
    title="Fuel prices",
    noun="a fuel price",
    lead="Each day's price of each fuel index. A day without one has no level for the resources that burn it.",
    editors=(Role.ANALYST,),
    help={"index": "As the resources' costs name it, such as DAWN.", "market": _MARKET_HELP, "price": "In $/GJ."},
    span=_its_day,
)
CARBON_PRICES = Register(
    Layout("carbon_prices", key=(STARTS,), values=(Column("price", layouts.CARBON_PRICE), ENDS)),
    title="Carbon prices",
    noun="a carbon price",
    lead="What a tonne of emissions costs, from a day until the next price starts.",
    editors=(Role.ANALYST,),
    help={"price": "In $/t."},
)
OPPORTUNITY_COSTS = Register(
    Layout(
        "opportunity_costs",
        key=(RESOURCE, DISPATCH_DAY, ANY_MARKET, ANY_HOUR),
        values=(Column("price", layouts.OPPORTUNITY_COST),),
    ),
    title="Opportunity costs",
    noun="an opportunity cost",
    lead="What a resource gives up by using its water or charge now. It is added where its costs say so.",
    editors=(Role.ANALYST,),
    help={"market": _MARKET_HELP, "hour": _HOUR_HELP, "price": "In $/MWh."},
    span=_its_day,
    check=_check_resources,
)
UNIT_STATES = Register(
    Layout(
        "unit_states", key=(RESOURCE, DISPATCH_DAY, ANY_MARKET, ANY_HOUR), values=(layouts.MODE, layouts.THERMAL_STATE)
    ),
    title="Modes and thermal states",
    noun="a mode or thermal state",
    lead="How a unit stood on a day. Without a row, its levels are those of its usual mode and its coldest start.",
    editors=(Role.ANALYST,),
    help={"market": _MARKET_HELP, "hour": _HOUR_HELP, "mode": "As the unit's costs name it, such as 2x1."},
    span=_its_day,
    check=_check_resources,
)
REGISTERS = (FUEL_PRICES, CARBON_PRICES, OPPORTUNITY_COSTS, UNIT_STATES)
