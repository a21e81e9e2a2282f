"""The demo's designations, and the shadow prices behind them."""

import io
import random
from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial

from demo import cast, system
from demo.steps import Step, set_up_on
from designations import bulletins, deciding, evidence, globalhours, registers
from designations.kinds import KINDS
from designations.models import DCA_DAM, DCA_RTM, NCA, REFERENCE, UNCOMPETITIVE, Action, BindingDay
from designations.standing import FIRST_REFERENCES as REFERENCES
from intertie.registers import BOUNDARY_RESOURCES, ZONES
from market.registry import changes
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.rulebook.amounts import to_kilowatts
from mpm_core.rulebook.calendar import ONE_DAY, days_between
from records import clock

AREAS = {  # its boundaries, and its constraint
    "Northwest": ("All that lies west of the East-West Tie, up to the Manitoba border.", "East-West Tie"),
    "Ottawa": ("The city of Ottawa and the valley north of it.", "Flow Into Ottawa"),
    "Northeast": ("From Essa north, and east of the East-West Tie.", "Flow North"),
}
SHADOW_PRICES_HEADER = "dispatch_day,market,hour,interval,constraint,shadow_price"
NORTHEAST_OUTAGE_DAYS = 9  # it has just begun to bind, so that the manager has a proposal to decide
GLOBAL_HOURS = (17, 18, 19)
BINDING_HOURS = {"East-West Tie": range(15, 23), "Flow Into Ottawa": range(14, 23)}  # on days that are not loaded


def steps(today: date) -> Iterator[Step]:
    yield set_up_on(today), _register
    yield today - 155 * ONE_DAY, partial(_designate, today)


def bring_up_to_date() -> None:
    """On the real clock: the steps keep to business days, and the evidence for a dynamic area cannot."""
    manager, today = cast.user("manager"), clock.today()
    load_shadow_prices(today)
    deciding.decline(manager, KINDS[NCA], "Ottawa", today + 60 * ONE_DAY, "A second circuit enters service next month.")
    globalhours.refresh()
    for month in globalhours.months_due(today)[:-1]:
        globalhours.publish_month(manager, month)


def _register() -> None:
    save = partial(changes.save, cast.user("analyst"), reason="From the network model.")
    lines = {area: ", ".join(name for name, *ends in system.BRANCHES if area in ends) for area in AREAS}
    save(
        registers.AREAS, [{"area": area, "boundaries": text, "lines": lines[area]} for area, (text, _) in AREAS.items()]
    )
    save(registers.CONSTRAINTS, [{"area": area, "constraint": name} for area, (_, name) in AREAS.items()])
    inside = [unit for unit in system.UNITS if unit.zone in AREAS]
    save(registers.MEMBERS, [{"area": unit.zone, "resource": unit.name} for unit in inside])
    factors = [{"constraint": AREAS[unit.zone][1], "resource": unit.name, "factor": 1.0} for unit in inside]
    factors += [{"constraint": "Flow North", "resource": "SUMAC-GT", "factor": 0.035}]
    save(registers.SHIFT_FACTORS, factors)
    zones = [
        {
            "zone": tie.zone,
            "pricing_location": f"{tie.zone} border",
            "capacity_kw": to_kilowatts(str(tie.limit_mw)),
            "connects_to_market": tie.zone in REFERENCES,
        }
        for tie in system.TIES
    ]
    save(ZONES, zones)
    resources = {trade.resource: trade.zone for trade in system.TRADES}
    save(BOUNDARY_RESOURCES, [{"resource": name, "zone": zone} for name, zone in resources.items()])


def _designate(demo_starts: date) -> None:
    load_shadow_prices(demo_starts)
    manager = cast.user("manager")
    decide = partial(deciding.decide, manager, action=Action.DESIGNATE)
    decide(KINDS[NCA], "Northwest")
    decide(KINDS[DCA_DAM], "Ottawa")
    decide(KINDS[DCA_RTM], "Ottawa")
    decide(KINDS[UNCOMPETITIVE], "Quebec", grounds="There is no open market for supply across this border.")
    bulletins.publish_report(manager, KINDS[NCA])
    bulletins.publish_report(manager, KINDS[REFERENCE])


def with_imports_run_out(day: Day) -> Day:
    """Gives the day an evening of global market power, by its prices at the reference interties."""
    borders = {f"{zone} border" for zone in REFERENCES}
    tight = {"lmp_cents": 9_450, "border_price_cents": 13_800}
    prices = (
        row | tight
        if row["location"] in borders and row["hour"] in GLOBAL_HOURS and row["product"] == layout.ENERGY
        else row
        for row in day.rows(layout.PRICES)
    )
    return day.with_rows(layout.PRICES, prices)


def load_shadow_prices(demo_starts: date, days: Sequence[Day] = ()) -> None:
    """Loads them from where they left off, up to the last of `days`, whose prices they agree with.

    With no days, they go as far as they can: real time stops at yesterday.
    """
    today, lines = clock.now().astimezone(MARKET_TIME).date(), [SHADOW_PRICES_HEADER]
    congested = {day.dispatch_day: list(_binding_in(day)) for day in days}
    for market in MARKETS:
        held = BindingDay.objects.filter(market=market).last()
        first = held.day + ONE_DAY if held else demo_starts - 366 * ONE_DAY
        last = max(congested, default=today if market == "DAM" else today - ONE_DAY)
        interval = "6" if market == "RTM" else ""
        for day in days_between(first, last):
            chance = random.Random(f"{day} {market}")
            is_outage = (demo_starts - day).days <= NORTHEAST_OUTAGE_DAYS
            hours = {
                **({} if day in congested else BINDING_HOURS),
                "Flow North": range(15, 15 + (chance.randint(5, 8) if is_outage else chance.random() < 0.2)),
                "Niagara-Southwest": range(18, 18 + (chance.random() < 0.1)),
            }
            price = round(chance.uniform(-90, -5), 2)
            bound = [*congested.get(day, ()), *((name, hour, price) for name in hours for hour in hours[name])]
            lines += [f"{day},{market},{hour},{interval},{name},{price}" for name, hour, price in bound]
    if len(lines) > 1:
        evidence.load(cast.user("analyst"), [(f"shadow-prices-{today}.csv", io.BytesIO("\n".join(lines).encode()))])


def _binding_in(day: Day) -> Iterator[tuple[str, int, float]]:
    """Gives the constraint, hour and shadow price wherever an area's day-ahead price shows congestion."""
    in_areas = rows_with(day.table(layout.PRICES), "location", list(system.CONSTRAINED_AREAS))
    for row in rows_of(in_areas):
        if row["market"] == "DAM" and (row["congestion_cents"] or 0) > 100:
            yield AREAS[row["location"]][1], row["hour"], -row["congestion_cents"] / 100
