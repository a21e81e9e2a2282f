"""Files of trades (virtual ones, demand response, wheels) and of how prices are set (penalties, zones, islands)."""

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.declaring import (
    ANY_HOUR,
    ANY_MARKET,
    BUS,
    DIRECTION,
    HOUR,
    PARTICIPANT,
    PRICE,
    QUANTITY,
    RESOURCE,
    Column,
    Layout,
)

# A pricing zone is a set of Ontario's buses, and no intertie zone. Its price is listed under its name, as a location.
PRICING_ZONE = Column("pricing_zone", cells.LOCATION)
PRICING_ZONES = Layout(
    "pricing_zones",
    key=(ANY_MARKET, ANY_HOUR, PRICING_ZONE, BUS),
    values=(Column("weight", cells.LIMIT, optional=True),),  # blank: the demand at the bus
    wildcards=("market", "hour"),
    folder="network",
)

OFFER, BID = "offer", "bid"
_VIRTUAL_TRADE = (HOUR, PARTICIPANT, PRICING_ZONE, Column("side", cells.choice(OFFER, BID)))
VIRTUAL_OFFERS = Layout("virtual_offers", key=(*_VIRTUAL_TRADE, QUANTITY), values=(PRICE,))
VIRTUAL_SCHEDULES = Layout("virtual_schedules", key=_VIRTUAL_TRADE, values=(Column("scheduled_mw", cells.QUANTITY),))

# The loads that are not dispatchable. Their bids are in `offers.csv`, as any load's are.
HOURLY, PRICE_RESPONSIVE = "hourly", "price_responsive"
DEMAND_RESPONSE = Layout(
    "demand_response",
    key=(RESOURCE,),
    values=(Column("kind", cells.choice(HOURLY, PRICE_RESPONSIVE)),),
    folder="network",
)

# A participant's import and export that share a `wheel` get the same schedule.
WHEELS = Layout(
    "wheels",
    key=(ANY_MARKET, ANY_HOUR, PARTICIPANT, RESOURCE, DIRECTION),
    values=(Column("wheel", cells.NAME),),
    wildcards=("market", "hour"),
)

SCHEDULING, PRICING = "scheduling", "pricing"
SHORTAGE, SURPLUS = "shortage", "surplus"
VIOLATIONS = (
    *(SHORTAGE, SURPLUS, "reserve_min", "branch", "constraint", "contingency"),
    *("interchange_rise", "interchange_fall", "energy_max", "energy_min", "cascade"),
)
PENALTY_CURVES = Layout(
    "penalty_curves",
    key=(
        Column("violation", cells.choice(*VIOLATIONS)),
        Column("name", cells.NAME, optional=True),
        ANY_HOUR,
        Column("used_for", cells.choice(SCHEDULING, PRICING), optional=True),
        Column("up_to_mw", cells.QUANTITY, optional=True),  # blank: without end
    ),
    values=(Column("price", cells.PENALTY),),
    wildcards=("used_for", "hour", "name"),  # the most specific curve wins whole
    folder="network",
)

# Where a bus that is cut off takes its price from.
SUBSTITUTE_BUSES = Layout(
    "substitute_buses",
    key=(BUS, Column("substitute", BUS.cell)),
    values=(Column("rank", cells.COUNT, optional=True, default=1),),
    folder="network",
)

NETWORK_FILES = (PRICING_ZONES, DEMAND_RESPONSE, PENALTY_CURVES, SUBSTITUTE_BUSES)
FILES = (VIRTUAL_OFFERS, VIRTUAL_SCHEDULES, WHEELS)
OPTIONS = (("tie_breaking", cells.FLAG), ("allow_islands", cells.FLAG))
