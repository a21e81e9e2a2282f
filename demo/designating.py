"""The demo's designations, which agree with the areas and zones that its days bring."""

import io
import random
from collections.abc import Iterator
from datetime import date
from functools import partial

from dateutil.relativedelta import relativedelta

from cases.intake import loading
from demo import cast, marketdata, samples, system
from demo.steps import Step
from demo.stories import STORIES
from designations import bulletins, deciding, evidence, globalhours, registers
from designations.kinds import KINDS
from designations.models import DCA_DAM, DCA_RTM, NCA, REFERENCE, UNCOMPETITIVE, Action, BindingDay
from designations.standing import FIRST_REFERENCES as REFERENCES
from intertie.registers import BOUNDARY_RESOURCES, ZONES
from market.registry import changes
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.rulebook.amounts import to_kilowatts
from mpm_core.rulebook.calendar import ONE_DAY, BusinessCalendar, days_between
from records import clock, jobs

AREAS = {  # its boundaries, and its constraint
    "Northwest": ("All that lies west of the East-West Tie, up to the Manitoba border.", "East-West Tie"),
    "Ottawa": ("The city of Ottawa and the valley north of it.", "Flow Into Ottawa"),
    "Northeast": ("From Essa north, and east of the East-West Tie.", "Flow North"),
}
SHADOW_PRICES_HEADER = "dispatch_day,market,hour,interval,constraint,shadow_price"
NORTHEAST_OUTAGE_DAYS = 9  # it has just begun to bind, so that the manager has a proposal to decide
GLOBAL_DAY_AGO, GLOBAL_HOURS = 75, (17, 18, 19)
BINDING_HOURS = {"East-West Tie": range(7, 24), "Flow Into Ottawa": range(8, 23)}  # as the simulator has them


def steps(today: date) -> Iterator[Step]:
    calendar = BusinessCalendar()
    yield today + relativedelta(months=-13, day=15), _register
    yield today - 330 * ONE_DAY, _designate
    # A day's shadow prices come before the day does, so that none is assessed twice.
    for days_ago in sorted({GLOBAL_DAY_AGO, *(story.days_ago for story in STORIES)}):
        yield calendar.add_business_days(today - days_ago * ONE_DAY, 1), _load_shadow_prices
    day = today - GLOBAL_DAY_AGO * ONE_DAY
    yield calendar.add_business_days(day, 1), partial(_load_global_day, day)


def bring_up_to_date() -> None:
    """On the real clock: the steps keep to business days, and the evidence for a dynamic area cannot."""
    manager, today = cast.user("manager"), clock.today()
    _load_shadow_prices(outage_from=today - NORTHEAST_OUTAGE_DAYS * ONE_DAY)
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


def _designate() -> None:
    _load_shadow_prices()
    manager = cast.user("manager")
    decide = partial(deciding.decide, manager, action=Action.DESIGNATE)
    decide(KINDS[NCA], "Northwest")
    decide(KINDS[DCA_DAM], "Ottawa")
    decide(KINDS[DCA_RTM], "Ottawa")
    decide(KINDS[UNCOMPETITIVE], "Quebec", grounds="There is no open market for supply across this border.")
    bulletins.publish_report(manager, KINDS[NCA])
    bulletins.publish_report(manager, KINDS[REFERENCE])


def _load_global_day(dispatch_day: date) -> None:
    """An evening when imports ran out and nobody withheld. It brings no areas, conditions or zones of its own."""
    day = marketdata.without_network(marketdata.market_day(dispatch_day, marketdata.Scenario()))
    borders = {f"{zone} border" for zone in REFERENCES}
    tight = {"lmp_cents": 9_450, "border_price_cents": 13_800}
    prices = (
        row | tight
        if row["location"] in borders and row["hour"] in GLOBAL_HOURS and row["product"] == layout.ENERGY
        else row
        for row in day.rows(layout.PRICES)
    )
    day = day.with_rows(layout.PRICES, prices)
    for file in (layout.AREAS, layout.CONDITIONS, layout.INTERTIE_ZONES, layout.INTERTIE_OFFERS):
        day = day.with_rows(file, [])
    upload = loading.start_upload(cast.user("analyst"), [samples.zipped(day)])
    jobs.run_due()
    upload.refresh_from_db()
    loading.confirm_upload(upload, cast.user("analyst"))


def _load_shadow_prices(outage_from: date = date.max) -> None:
    """From where they left off. Real time stops at yesterday."""
    today, lines = clock.now().astimezone(MARKET_TIME).date(), [SHADOW_PRICES_HEADER]
    for market in MARKETS:
        held = BindingDay.objects.filter(market=market).last()
        first, last = (
            held.day + ONE_DAY if held else today - 45 * ONE_DAY,
            today if market == "DAM" else today - ONE_DAY,
        )
        for day in days_between(first, last):
            chance = random.Random(f"{day} {market}")
            hours = {
                **BINDING_HOURS,
                "Flow North": range(15, 15 + (chance.randint(5, 8) if day >= outage_from else chance.random() < 0.2)),
                "Niagara-Southwest": range(18, 18 + (chance.random() < 0.1)),
            }
            interval, price = "6" if market == "RTM" else "", round(chance.uniform(-90, -5), 2)
            lines += [f"{day},{market},{hour},{interval},{name},{price}" for name in hours for hour in hours[name]]
    if len(lines) > 1:
        evidence.load(cast.user("analyst"), [(f"shadow-prices-{today}.csv", io.BytesIO("\n".join(lines).encode()))])
