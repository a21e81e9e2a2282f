"""The files of a day folder and their columns. This is a public interface: add to it, never change it."""

from collections.abc import Collection

from mpm_core.dayfolder.tables import cells, claim_files, credit_files, day_ahead_files, mitigation_files, run_files
from mpm_core.dayfolder.tables.cells import choice
from mpm_core.dayfolder.tables.declaring import (  # noqa: F401 (callers take all of these from here)
    ANY_HOUR,
    ANY_INTERVAL,
    ANY_MARKET,
    BRANCH,
    BUILT_IN,
    BUS,
    COMMITMENT_LEAD,
    CONSTRAINT,
    CONTROL_ENTITY,
    DAILY_ENERGY,
    DIRECTION,
    DIRECTIONS,
    DISPATCH_DAY,
    ENERGY,
    ENGINE,
    ESTIMATE,
    HOUR,
    HOURS,
    IMPORTED,
    INTERVALS,
    LOCATION,
    MARKET,
    MARKET_NAMES,
    MARKETS,
    PARTICIPANT,
    PAYMENT_KIND,
    PAYMENT_MARKETS,
    PRICE,
    PRICE_PAIR,
    PRODUCT,
    PRODUCTS,
    QUANTITY,
    RESERVES,
    RESOURCE,
    RUNS,
    SCREENED_IN,
    TECHNOLOGIES,
    TECHNOLOGY,
    ZONE,
    Column,
    Layout,
    commitment_costs,
    level_curves,
)
from mpm_core.rulebook.rules import UNITS

RESOURCES = Layout(
    "resources",
    key=(RESOURCE,),
    values=(
        PARTICIPANT,
        CONTROL_ENTITY,
        Column("kind", choice("quick_start", "non_quick_start", "load")),
        Column("capacity_mw", cells.QUANTITY),
        Column("min_load_mw", cells.QUANTITY, optional=True, default=0),
        Column("pricing_location", cells.LOCATION),
        *(TECHNOLOGY, DAILY_ENERGY, COMMITMENT_LEAD),
    ),
    adds_up=True,
)
OFFERS = Layout("offers", key=(MARKET, HOUR, RESOURCE, PRODUCT, QUANTITY), values=(PRICE,))
REFERENCE_QUANTITIES = Layout(
    "reference_quantities",
    key=(ANY_MARKET, ANY_HOUR, RESOURCE, PRODUCT),
    values=(QUANTITY,),
    wildcards=("market", "hour"),
)
PRICES = Layout(
    "prices",
    key=(Column("market", choice(*RUNS)), HOUR, ANY_INTERVAL, LOCATION, PRODUCT),
    values=(
        Column("lmp", cells.PRICE),
        Column("congestion", cells.PRICE, optional=True, default=0),
        Column("border_price", cells.PRICE, optional=True),
    ),
    wildcards=("interval",),
)
# What the IESO's price reports hold between them. A bundle has it as a file, in their place.
PUBLISHED_PRICES = Layout(
    "published_prices",
    key=PRICES.key,
    values=tuple(Column(column.header, column.cell, optional=True) for column in PRICES.values),
    wildcards=PRICES.wildcards,
)
# Energy prices at the interties, with the components that the IESO's intertie reports give.
INTERTIE_PRICES = Layout(
    "intertie_prices",
    key=(*PRICES.key[:3], LOCATION),
    values=(
        Column("lmp", cells.PRICE),
        *(Column(part, cells.PRICE, optional=True) for part in ("loss", "congestion", "external_congestion", "nisl")),
    ),
    wildcards=PRICES.wildcards,
)
PRICE_FILES = (PRICES, PUBLISHED_PRICES, INTERTIE_PRICES)
AREAS = Layout("areas", key=(Column("area", cells.NAME), Column("kind", choice("NCA", "DCA", "RESERVE")), RESOURCE))
CONDITION_KINDS = ("binding", "global", "global_exempt", "exempt", "reserve_min", "reserve_max")
NO_CONDITION = "none"  # says that a run's conditions are known, where it has no other row
CONDITIONS = Layout(
    "conditions",
    key=(
        Column("market", choice("DAM", "PD")),
        HOUR,
        Column("condition", choice(*CONDITION_KINDS, NO_CONDITION)),
        Column("area", cells.NAME, optional=True),
        Column("product", PRODUCT.cell, optional=True),
        Column("resource", cells.NAME, optional=True),
    ),
    values=(Column("value", cells.PRICE, optional=True, default=0),),
)
# The pre-dispatch runs that could last have committed the units with an offer guarantee.
LEAD = Column("lead_hours", cells.LEAD_HOURS)
COMMITMENT_PRICES = Layout("commitment_prices", key=(LEAD, HOUR, LOCATION, PRODUCT), values=PRICES.values[:2])
COMMITMENT_CONDITIONS = Layout(
    "commitment_conditions",
    key=(LEAD, *CONDITIONS.key[1:]),
    values=CONDITIONS.values,
)
SIMULATED_PRICES = Layout(
    "simulated_prices",
    key=(MARKET, HOUR, ANY_INTERVAL, RESOURCE, PRODUCT, Column("condition", cells.CONDITION, optional=True)),
    values=PRICE_PAIR,
    wildcards=("interval", "condition"),
)
HISTORY = Layout(
    "history",
    key=(
        CONTROL_ENTITY,
        DISPATCH_DAY,
        Column("second_notice_date", cells.DATE),
        Column("resource", cells.NAME, optional=True),
    ),
    values=(Column("reversed", cells.FLAG, optional=True, default=False),),
)
# What a first notice put to the participant. Together they bound the charge of a rerun.
NOTICED_ESTIMATES = Layout("noticed_estimates", key=(RESOURCE,), values=(ESTIMATE,))
NOTICED_LINES = Layout("noticed_lines", key=(RESOURCE, MARKET, HOUR, PRODUCT))

INTERTIE_ZONES = Layout(
    "intertie_zones",
    key=(ZONE,),
    values=(Column("pricing_location", cells.LOCATION), Column("uncompetitive", cells.FLAG)),
)
INTERTIE_OFFERS = Layout(
    "intertie_offers", key=(MARKET, HOUR, PARTICIPANT, RESOURCE, ZONE, DIRECTION, PRODUCT, QUANTITY), values=(PRICE,)
)
INTERTIE_HISTORY = Layout(
    "intertie_history",
    key=(),  # repeats count
    values=(
        *(DISPATCH_DAY, MARKET, HOUR, PARTICIPANT, RESOURCE, DIRECTION, PRODUCT, PRICE),
        Column("scheduled_mw", cells.QUANTITY, optional=True),
    ),
)
# Days whose schedules are not known. They must not pass for days without schedules.
INTERTIE_HISTORY_MISSING = Layout("intertie_history_missing", key=(DISPATCH_DAY,))
INTERTIE_REFERENCE_LEVELS = Layout(
    "intertie_reference_levels",
    key=(ANY_MARKET, ANY_HOUR, PARTICIPANT, RESOURCE, DIRECTION, PRODUCT),
    values=(PRICE,),
    wildcards=("market", "hour"),
)
INTERTIE_SIMULATED_PRICES = Layout(
    "intertie_simulated_prices",
    key=(MARKET, HOUR, ANY_INTERVAL, PARTICIPANT, ZONE, PRODUCT),
    values=PRICE_PAIR,
    wildcards=("interval",),
)
MAKE_WHOLE_PAYMENTS = Layout(
    "make_whole_payments",
    key=(HOUR, PARTICIPANT, RESOURCE, PAYMENT_KIND),
    values=(
        Column("actual", cells.PRICE),
        Column("reference", cells.PRICE, optional=True),
        Column("reserve_scheduled", cells.FLAG, optional=True, default=False),
    ),
    adds_up=True,
)
INTERTIE_NOTICED_ESTIMATES = Layout("intertie_noticed_estimates", key=(PARTICIPANT,), values=(ESTIMATE,))
INTERTIE_NOTICED_LINES = Layout("intertie_noticed_lines", key=(PARTICIPANT, MARKET, HOUR, RESOURCE, DIRECTION, PRODUCT))
INTERTIE_NOTICED_PAYMENTS = Layout("intertie_noticed_payments", key=(PARTICIPANT, HOUR, RESOURCE, PAYMENT_KIND))

REFERENCE_LEVELS = level_curves("reference_levels")
COMMITMENT_LEVELS = commitment_costs("commitment_levels")  # a blank level is missing
# What bound, and what was violated, in the built-in simulator. The as-offered simulation has no owner or condition.
# One that was repeated at a tighter gap, and turned a verdict, has the owner whose verdict that was.
CONSTRAINT_KINDS = (
    *("branch", "constraint", "import_limit", "export_limit", "reserve_min", "reserve_max", "balance"),
    *("contingency", "energy_max", "energy_min", "interchange_rise", "interchange_fall", "cascade"),
)
SIMULATED_CONSTRAINTS = Layout(
    "simulated_constraints",
    key=(
        *(MARKET, HOUR, ANY_INTERVAL),
        Column("owner", cells.NAME, optional=True),
        Column("condition", cells.NAME, optional=True),
        Column("kind", choice(*CONSTRAINT_KINDS)),
        Column("name", cells.NAME),
    ),
    values=(Column("shadow_price", cells.PRICE), Column("violation_mw", cells.QUANTITY)),
)


def _hourly(name: str, key: tuple[Column, ...], *values: Column, adds_up: bool = False) -> Layout:
    key = (ANY_MARKET, ANY_HOUR, *key)
    return Layout(name, key, values, wildcards=("market", "hour"), folder="network", adds_up=adds_up)


FACTOR = Column("factor", cells.REAL)
DEMAND = Layout(
    "demand",
    key=(ANY_MARKET, ANY_HOUR, ANY_INTERVAL, LOCATION),
    values=(
        Column("demand_mw", cells.SIGNED_QUANTITY),
        Column("peak_mw", cells.SIGNED_QUANTITY, optional=True, sparse=True),
    ),
    wildcards=("market", "interval", "hour"),
    folder="network",
    adds_up=True,
)
BRANCHES = Layout(
    "branches",
    key=(BRANCH,),
    values=(
        Column("from_bus", BUS.cell),
        Column("to_bus", BUS.cell),
        Column("reactance", cells.REAL),
        Column("limit_mw", cells.LIMIT, optional=True),
        Column("emergency_limit_mw", cells.LIMIT, optional=True, sparse=True),
    ),
    folder="network",
    adds_up=True,
)
BRANCH_LIMITS = _hourly("branch_limits", (BRANCH,), Column("limit_mw", cells.LIMIT))
LOCATIONS = Layout("locations", key=(LOCATION,), values=(BUS,), folder="network")
CONSTRAINTS = _hourly("constraints", (CONSTRAINT,), Column("limit_mw", cells.REAL))
SHIFT_FACTORS = Layout("shift_factors", key=(CONSTRAINT, BUS), values=(FACTOR,), folder="network")
LOSS_FACTORS = _hourly("loss_factors", (BUS,), FACTOR)
MINIMUMS = _hourly("minimums", (RESOURCE,), Column("min_mw", cells.QUANTITY))
RESERVE = _hourly(
    "reserve",
    (Column("area", cells.NAME, optional=True), Column("product", choice(*RESERVES))),
    Column("min_mw", cells.QUANTITY, optional=True),
    Column("max_mw", cells.QUANTITY, optional=True),
    Column("shortage_price", cells.PENALTY, optional=True),
)
INTERTIES = _hourly(
    "interties",
    (ZONE,),
    BUS,
    Column("import_limit_mw", cells.QUANTITY),
    Column("export_limit_mw", cells.QUANTITY),
    adds_up=True,
)
NETWORK_FILES = (
    *(DEMAND, BRANCHES, BRANCH_LIMITS, LOCATIONS, CONSTRAINTS),
    *(SHIFT_FACTORS, LOSS_FACTORS, MINIMUMS, RESERVE, INTERTIES),
    *day_ahead_files.NETWORK_FILES,
)

RULE_VALUES = Layout(
    "rule_values",
    key=(Column("rule", cells.NAME),),
    values=(
        Column("title", cells.TEXT),
        Column("starts", cells.DATE),
        Column("value", cells.RULE_NUMBER),
        Column("unit", choice(*UNITS)),
        Column("percent", cells.RULE_NUMBER, optional=True),
        Column("citation", cells.TEXT),
    ),
)
# The most that may be charged after an adjustment, a reversal or a discontinuation.
DECIDED_AMOUNTS = Layout("decided_amounts", key=(RESOURCE,), values=(Column("amount", cells.CHARGE),))
INTERTIE_DECIDED_AMOUNTS = Layout("intertie_decided_amounts", key=(PARTICIPANT,), values=DECIDED_AMOUNTS.values)
# Facts that the issuer vouches for, in place of the other participants' rows that they rest on.
ATTESTED_ENTITIES = Layout(
    "attested_entities",
    key=(CONTROL_ENTITY,),
    values=(Column("large_enough", cells.FLAG), Column("multiplier", cells.MULTIPLIER)),
)
ATTESTED_POOLS = Layout("attested_pools", key=(RESOURCE, MARKET, HOUR, PRODUCT, Column("condition", cells.CONDITION)))
ATTESTED_OFFER_HOURS = Layout("attested_offer_hours", key=(MARKET, HOUR))
# These overrule the calculation, so they belong in a bundle and never in market data.
BUNDLE_FILES = (
    *(RULE_VALUES, DECIDED_AMOUNTS, INTERTIE_DECIDED_AMOUNTS),
    *(ATTESTED_ENTITIES, ATTESTED_POOLS, ATTESTED_OFFER_HOURS),
    *claim_files.BUNDLE_FILES,
    *credit_files.BUNDLE_FILES,
)

FILES = (
    RESOURCES,
    OFFERS,
    REFERENCE_QUANTITIES,
    PRICES,
    PUBLISHED_PRICES,
    AREAS,
    CONDITIONS,
    COMMITMENT_PRICES,
    COMMITMENT_CONDITIONS,
    SIMULATED_PRICES,
    HISTORY,
    NOTICED_ESTIMATES,
    NOTICED_LINES,
    INTERTIE_ZONES,
    INTERTIE_PRICES,
    INTERTIE_OFFERS,
    INTERTIE_HISTORY,
    INTERTIE_HISTORY_MISSING,
    INTERTIE_REFERENCE_LEVELS,
    INTERTIE_SIMULATED_PRICES,
    MAKE_WHOLE_PAYMENTS,
    INTERTIE_NOTICED_ESTIMATES,
    INTERTIE_NOTICED_LINES,
    INTERTIE_NOTICED_PAYMENTS,
    REFERENCE_LEVELS,
    COMMITMENT_LEVELS,
    *day_ahead_files.FILES,
    *run_files.SIMULATION_RECORD,
    *mitigation_files.FILES,
    *claim_files.FILES,
    SIMULATED_CONSTRAINTS,
    *NETWORK_FILES,
    *credit_files.MARKET_FILES,
    *BUNDLE_FILES,
)
SUPPLEMENTS = {credit_files.CREDITS.key: credit_files.CREDITS}
NAMING_HOLDERS = (RESOURCES, INTERTIE_OFFERS, credit_files.FACILITIES)  # these say which participants a day has


def files_with(supplements: Collection[str]) -> tuple[Layout, ...]:
    """Lists the files of a day folder that has only these supplements."""
    left_out = {file.name for key, one in SUPPLEMENTS.items() if key not in supplements for file in one.files}
    return tuple(file for file in FILES if file.name not in left_out)


# Not a file of its own: its one row is the [simulator] table of day.toml.
SIMULATOR = Layout(
    "simulator",
    key=(),
    values=(
        Column("reference_bus", BUS.cell, optional=True),
        Column("imbalance_price", cells.PENALTY, optional=True),
        Column("overload_price", cells.PENALTY, optional=True),
        Column("fills_in", cells.FLAG, optional=True),
        *day_ahead_files.OPTIONS,
    ),
)
TABLES = (*FILES, SIMULATOR)
