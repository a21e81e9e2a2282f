"""The files of the review of congestion credits. They are public, as all of a day folder is."""

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.cells import choice
from mpm_core.dayfolder.tables.declaring import (
    ANY_HOUR,
    ANY_INTERVAL,
    DISPATCH_DAY,
    HOUR,
    PARTICIPANT,
    PRICE,
    QUANTITY,
    Column,
    Layout,
    Supplement,
)

SUPPLIERS = ("generator", "hydro", "import")
BUYERS = ("load", "export")
ON, OFF = "on", "off"
LOADING_RELIEF = "loading_relief"
MARKET_PRICE, HISTORICAL_PRICE = "market", "historical"
LONGEST_PERIOD = 1000  # days

FACILITY = Column("facility", cells.NAME)
CONSTRAINED = Column("constrained", choice(ON, OFF))

FACILITIES = Layout(
    "facilities",
    key=(FACILITY,),
    values=(
        PARTICIPANT,
        Column("kind", choice(*SUPPLIERS, *BUYERS)),
        Column("watch_zone", cells.FLAG, optional=True, default=False),
        Column("uncontested", cells.FLAG, optional=True, default=False),
    ),
)
INTERVALS = Layout(
    "intervals",
    key=(DISPATCH_DAY, HOUR, ANY_INTERVAL, FACILITY),
    values=(
        Column("market_mw", cells.QUANTITY),
        Column("dispatch_mw", cells.QUANTITY),
        Column("market_price", cells.PRICE),
        Column("credit", cells.PRICE),
        Column("cause", choice(LOADING_RELIEF, "reserve_activation", "other"), optional=True),
        Column("accepted_price", cells.PRICE, optional=True),
        Column("needed_mw", cells.QUANTITY, optional=True),
    ),
    wildcards=("interval",),
)
FACILITY_OFFERS = Layout("facility_offers", key=(HOUR, FACILITY, QUANTITY), values=(PRICE,))
FACTORS = Layout(
    "factors",
    key=(
        Column("reference", choice(MARKET_PRICE, HISTORICAL_PRICE)),
        Column("days", cells.COUNT),
        Column("from_hours", cells.EXACT),
    ),
    values=(Column("high", cells.EXACT), Column("low", cells.EXACT)),
)
COMPETITORS = Layout(
    "competitors",
    key=(ANY_HOUR, FACILITY, CONSTRAINED, PARTICIPANT),
    values=(Column("available_mw", cells.QUANTITY), Column("effectiveness", cells.EXACT, optional=True, default="1")),
    wildcards=("hour",),
    adds_up=True,
)
REVIEW_PRICES = Layout(
    "review_prices",
    key=(ANY_HOUR, FACILITY, CONSTRAINED),
    values=(Column("replacement", cells.PRICE, optional=True), Column("agreed", cells.PRICE, optional=True)),
    wildcards=("hour",),
)
# The evidence for watch zones. No review reads it.
AREA_PRICES = Layout(
    "area_prices",
    key=(DISPATCH_DAY, Column("market", choice("PD", "RTM")), HOUR, Column("area", cells.NAME)),
    values=(Column("nodal_price", cells.PRICE), Column("market_price", cells.PRICE)),
)
# Where the operator's business days differ from Ontario's usual ones.
BUSINESS_DAYS = Layout("business_days", key=(DISPATCH_DAY,), values=(Column("is_business_day", cells.FLAG),))

_AMOUNT = Column("amount", cells.CHARGE)
AGREED_AMOUNTS = Layout("facility_agreed_amounts", key=(FACILITY,), values=(_AMOUNT,))
DECIDED_AMOUNTS = Layout("facility_decided_amounts", key=(FACILITY,), values=(_AMOUNT,))
# The third screen's result, which the issuer vouches for in place of the competitors' rows.
ATTESTED_COMPETITION = Layout(
    "attested_competition",
    key=(HOUR, Column("interval", cells.INTERVAL), FACILITY),
    values=(Column("competitive", cells.FLAG),),
)

MARKET_FILES = (FACILITIES, INTERVALS, FACILITY_OFFERS, FACTORS, COMPETITORS, REVIEW_PRICES, AREA_PRICES, BUSINESS_DAYS)
BUNDLE_FILES = (AGREED_AMOUNTS, DECIDED_AMOUNTS, ATTESTED_COMPETITION)
NAMING_FACILITIES = (FACILITY_OFFERS, COMPETITORS, REVIEW_PRICES, *BUNDLE_FILES)  # besides the intervals
CREDITS = Supplement("credits", files=(*MARKET_FILES, *BUNDLE_FILES), marks=(FACILITIES, INTERVALS))
