"""The hours of global market power: on one day, from its prices, and over a month, for the public."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from dateutil.relativedelta import relativedelta
from django.db.models import Exists, OuterRef

from accounts.models import Role, User
from accounts.roles import require
from designations import bulletins, standing
from designations.criteria.globalpower import BorderPrices, holds
from designations.kinds.base import rule
from designations.models import REFERENCE, Bulletin, GlobalDay
from designations.standing import FIRST_REFERENCES, zone_key
from intertie.registers import ZONES
from market import archive
from market.models import DispatchDay
from market.models.days import LAST_CHANGE
from mpm_core.assessment.grids import hourly_prices
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, grouped, rows_of, rows_with
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import HOURS, SCREENED_IN
from mpm_core.rulebook.amounts import dollars, to_cents
from mpm_core.rulebook.calendar import days_between
from records import clock, events
from records.refusal import Refused

REPORT = "global"


@dataclass
class GlobalHours:
    locations: dict[str, str | None]  # of each reference intertie
    holding: dict[tuple[str, int], int] = field(default_factory=dict)  # by run and hour: the lowest congestion
    unknown: set[tuple[str, int]] = field(default_factory=set)


def from_prices(day: Day) -> GlobalHours:
    found = GlobalHours(_locations(day))
    located = sorted(set(filter(None, found.locations.values())))
    unlocated = [BorderPrices()] * sum(location is None for location in found.locations.values())
    grids = _grids(day, located) if located else []
    threshold = to_cents(rule("global.price", day.dispatch_day).value)
    for run_at, run in enumerate(SCREENED_IN.values()):
        for hour in HOURS:
            cells = ([int(grid[at, run_at, hour - 1]) for grid in grids] for at in range(len(located)))
            prices = [BorderPrices(*(None if cents == MISSING else cents for cents in one)) for one in cells]
            if (verdict := holds(prices + unlocated, threshold)) is None:
                found.unknown.add((run, hour))
            elif verdict:
                found.holding[run, hour] = min(one.internal or 0 for one in prices)
    return found


def offered_hours(day: Day) -> set[tuple[str, int]]:
    """By the run that screens them."""
    offers = day.table(layout.OFFERS).select(["market", "hour"])
    firsts = rows_of(offers.take(grouped(offers, ["market", "hour"])[0])) if len(offers) else []
    return {(SCREENED_IN[row["market"]], row["hour"]) for row in firsts}


def _locations(day: Day) -> dict[str, str | None]:
    known = {zone_key(name): location for name, location in FIRST_REFERENCES.items()}
    for row in (*ZONES.on(day.dispatch_day), *day.rows(layout.INTERTIE_ZONES)):
        known[zone_key(row["zone"])] = row["pricing_location"]
    return {name: known.get(zone_key(name)) for name in standing.in_force(REFERENCE, day.dispatch_day)}


def _grids(day: Day, locations: list[str]) -> list[Integers]:
    """In the order of `BorderPrices`, each by location, run and hour."""
    totals = hourly_prices(day, locations, ["lmp_cents", "border_price_cents", "congestion_cents"])
    axes: Axes = {"location": locations, "market": tuple(SCREENED_IN.values()), "hour": HOURS}
    hourly = rows_with(day.table(layout.INTERTIE_PRICES), "market", tuple(SCREENED_IN.values()))
    parts = spread([hourly], layout.INTERTIE_PRICES, axes, ["external_congestion_cents", "nisl_cents"])
    return [*(grid[..., 0] for grid in totals), *parts]


def as_tested(day: Day) -> dict[str, Any]:
    """By market. A day's own conditions.csv has the last word on the hours with offers, as it has in its assessment."""
    found = from_prices(day)
    holding, unknown = set(found.holding), found.unknown
    if stated := day.rows(layout.CONDITIONS):
        said = {(row["market"], row["hour"]) for row in stated if row["condition"] == "global"}
        holding, unknown = holding - offered_hours(day) | said, unknown - offered_hours(day) - said

    def hours(among: Iterable[tuple[str, int]], run: str) -> list[int]:
        return sorted(hour for one, hour in among if one == run)

    return {
        market: {"hours": hours(holding, run), "unknown_hours": hours(unknown, run)}
        for market, run in SCREENED_IN.items()
    }


def refresh(month: date | None = None, most: int = 31) -> None:
    """Works out the loaded days whose revision has moved on, the latest first."""
    kept = GlobalDay.objects.filter(day=OuterRef("pk"), revision=OuterRef("changed"))
    outdated = DispatchDay.objects.annotate(changed=LAST_CHANGE).exclude(Exists(kept)).reverse()
    for held in (outdated.filter(date__range=_span(month)) if month else outdated)[:most]:
        version = archive.current_version(held.date)
        markets = as_tested(archive.as_uploaded(version) if version else Day(held.date))
        with events.writing():
            GlobalDay.objects.update_or_create(day=held, defaults={"revision": held.last_change, "markets": markets})


def month_content(month: date) -> dict[str, Any]:
    """As last refreshed. A day that is not loaded is not known."""
    held = dict(GlobalDay.objects.filter(day__date__range=_span(month)).values_list("day", "markets"))
    nothing = {market: {"hours": [], "unknown_hours": list(HOURS)} for market in SCREENED_IN}
    days, references = days_between(*_span(month)), standing.courses(REFERENCE)
    rows = [
        {"day": str(day), "market": market, **held.get(day, nothing)[market]} for day in days for market in SCREENED_IN
    ]
    return {
        "month": f"{month:%Y-%m}",
        "reference_interties": [name for name, course in references.items() if any(course.on(day)[0] for day in days)],
        "border_price_above": str(dollars(to_cents(rule("global.price", days[-1]).value))),
        "days": rows,
    }


def report_of(month: date) -> str:
    return f"{REPORT}-{month:%Y-%m}"


def is_published(month: date, content: dict[str, Any]) -> bool:
    last = Bulletin.objects.filter(report=report_of(month)).last()
    return bool(last and last.content == content)


def is_known(content: dict[str, Any]) -> bool:
    return any(len(row["unknown_hours"]) < len(HOURS) for row in content["days"])


def months_due(today: date) -> list[date]:
    """Those that are over, have something known, and are not published as they now stand."""
    months = GlobalDay.objects.filter(day__date__lt=today.replace(day=1)).dates("day__date", "month")
    return [one for one in months if is_known(content := month_content(one)) and not is_published(one, content)]


def publish_month(manager: User, month: date) -> Bulletin:
    require(manager, Role.MANAGER)
    if _span(month)[1] >= clock.today():
        raise Refused(f"{month:%B %Y} is not over.")
    if not DispatchDay.objects.filter(date__range=_span(month)).exists():
        raise Refused(f"No day of {month:%B %Y} is loaded.")
    refresh(month)
    with events.writing():
        if not is_known(content := month_content(month)):
            raise Refused(
                f"No hour of {month:%B %Y} is known. Load the prices at the reference interties with its days."
            )
        if is_published(month, content):
            raise Refused("It is already published as it stands.")
        return bulletins.post(manager, report_of(month), f"Hours of global market power, {month:%B %Y}", content)


def _span(month: date) -> tuple[date, date]:
    return month.replace(day=1), month + relativedelta(day=31)
