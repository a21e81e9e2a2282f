"""The demo's reference values, the weather and tickets that they rest on, and what participants have asked for."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from functools import partial

from demo import marketdata, weather
from demo.cast import user
from demo.history import Outage
from demo.steps import Step, set_up_on
from demo.stories import WAITING_FOR_PRICES
from market.models import Participant
from market.registry import importing
from mpm_core.dayfolder import write_csv
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, Layout
from records import clock
from referencequantities import changerequests, declarations, hourly, layouts, proposals, reviews
from referencequantities.models import ChangeRequest, Kind, Proposal
from referencequantities.registers import OUTAGES

_OF_ENERGY = {"kind": Kind.QUANTITY.value, "market": "", "product": ENERGY}
_BY_SEASON = {"MOOSE-RIVER": (1380, 1500), "HARBOUR-CC": (1870, 2000), "MEADOW-CC": (2060, 2200)}


def steps(today: date) -> Iterator[Step]:
    def ago(days: int) -> date:
        return today - timedelta(days)

    first = set_up_on(today)
    yield first, partial(_register_all, first)
    yield ago(1), partial(import_weather, [ago(back) for back in range(-3, 1)])  # a forecast, for the sample day
    yield ago(WAITING_FOR_PRICES.days_ago - 10), partial(_import_late_tickets, ago(WAITING_FOR_PRICES.days_ago), today)
    yield ago(75), _ask_for_another_method
    yield ago(68), _refuse_and_review
    yield ago(40), _end_the_review
    yield ago(6), partial(_report_in_time, today + timedelta(20))
    yield ago(3), partial(_declare, today + timedelta(30))
    yield ago(2), partial(_report_for_good, today + timedelta(5))


def _file(layout: Layout, rows: Sequence[Row]) -> tuple[str, bytes]:
    return layout.file, write_csv(layout, rows)


def _propose(kind: str, rows: Sequence[Row], starts: date, why: str, asked: ChangeRequest | None = None) -> Proposal:
    layout = layouts.LEVELS if kind == Kind.LEVEL else layouts.QUANTITIES
    proposal = proposals.start_from_file(user("analyst"), kind, _file(layout, rows), starts, asked)
    proposals.propose(user("analyst"), proposal, why)
    return proposal


def _register_all(starts: date) -> None:
    quantities = [shaped for row in marketdata.capacities() for shaped in _shaped(row)]
    for kind, rows in ((Kind.QUANTITY.value, quantities), (Kind.LEVEL.value, marketdata.reference_levels())):
        proposals.register(user("approver"), _propose(kind, rows, starts, "As agreed in the first consultation."))


def _shaped(row: Row) -> list[Row]:
    if row["resource"] == weather.GAS_TURBINE:
        return [{**row, **point, "station": weather.STATION} for point in weather.CURVE]
    if row["resource"] == weather.WIND_FARM:
        return [{**row, "method": "series"}]
    seasons = zip(layouts.SEASONS, _BY_SEASON.get(row["resource"], ()), strict=False)
    return [{**row, "season": season, "quantity_kw": mw * 1000} for season, mw in seasons] or [row]


def import_weather(days: Sequence[date]) -> None:
    where = {"station": weather.STATION, "resource": weather.WIND_FARM, "product": ENERGY}
    rows = [
        {**where, "dispatch_day": day, "hour": hour}
        | {"centidegrees": weather.centidegrees(day, hour), "quantity_kw": weather.wind_kw(day, hour)}
        for day in days
        for hour in HOURS
    ]
    for layout in (layouts.TEMPERATURES, layouts.SERIES):
        hourly.import_values(user("analyst"), layout, _file(layout, rows))


def import_tickets(today: date, outages: Sequence[Outage]) -> None:
    if outages:
        _import_outages(
            "".join(
                f"{one.resource},{one.ticket},{today - timedelta(one.first_days_ago)} 00:00,"
                f"{today - timedelta(one.last_days_ago - 1)} 00:00,{one.unavailable_mw},{one.kind},approved\n"
                for one in outages
            )
        )


def _import_late_tickets(day: date, today: date) -> None:
    """One of them explains a finding, and two are for outages to come."""
    _import_outages(
        f"MILL-CHUTE,OT-20337,{day} 17:10,{day} 19:00,100,Forced derate,approved\n"
        f"{weather.GAS_TURBINE},OT-20338,{day} 02:00,{day} 05:30,20,Planned derate,approved\n"
        f"HERON-RAPIDS,OT-20431,{today + timedelta(9)} 07:00,{today + timedelta(12)} 15:00,80,Planned outage,approved\n"
        f"LONG-SHOAL,OT-20440,{today + timedelta(30)} 06:00,{today + timedelta(31)} 18:00,200,Planned derate,pending\n"
    )


def _import_outages(lines: str) -> None:
    text = f"resource,ticket,start,end,unavailable_mw,kind,status\n{lines}"
    importing.import_file(user("analyst"), OUTAGES, ("outages.csv", text.encode()))


def _ask(who: str, resource: str, starts: date, ground: str, text: str) -> ChangeRequest:
    evidence = [("engineering-note.txt", f"SAMPLE. {resource}.\n{text}\n".encode())]
    return changerequests.submit(user(who), resource, starts, ground, evidence, text=text, **_OF_ENERGY)


def _ask_for_another_method() -> None:
    text = "Inflows fall in late summer. We ask for values by month, with 230 MW in August and September."
    _ask("birch_power", "LOON-FALLS", clock.today(), "method", text)


def _refuse_and_review() -> None:
    asked = ChangeRequest.objects.get(resource="LOON-FALLS")
    reasons = (
        "Ten years of meter data show the station at 260 MW in every month. Low water can be ticketed as a derate."
    )
    changerequests.refuse(user("approver"), asked, reasons)
    reviews.ask(user("birch_power"), asked, "quantity_method", "One value for the year ignores the reservoir's cycle.")
    statement = "Whether one value for the year reasonably accounts for the station's inflows and storage."
    reviews.assign(user("analyst"), asked, "Sample Hydrology Partners", statement)


def _end_the_review() -> None:
    asked = ChangeRequest.objects.get(resource="LOON-FALLS")
    findings = "Storage lets the station reach 260 MW at the peak in every month. One value is reasonable."
    report = [("reviewers-report.txt", f"SAMPLE REPORT\n\n{findings}\n".encode())]
    reviews.record_report(user("analyst"), asked, clock.today(), findings, report)
    reviews.decide(user("approver"), asked, "upheld", "We adopt the finding, and the registered value stands.")


def _declare(starts: date) -> None:
    who = user("maple_hydro")
    what = {"control_entity": "Sample Pension Trust", "ground": "voting_majority", "text": "It is buying 60% of us."}
    declarations.declare(who, Participant.objects.of(who).get(), "", starts, (), **what)


def _report_in_time(starts: date) -> None:
    text = "One runner will be out for refurbishment for a year, which leaves 920 MW."
    asked = _ask("maple_hydro", "LONG-SHOAL", starts, "capability", text)
    rows = [{"resource": "LONG-SHOAL", "product": ENERGY, "quantity_kw": 920_000}]
    _propose(Kind.QUANTITY.value, rows, starts, "The contractor's schedule supports 920 MW.", asked)


def _report_for_good(starts: date) -> None:
    text = "A penstock inspection will limit unit 2 for good. The station will then give 172 MW."
    _ask("birch_power", "HERON-RAPIDS", starts, "capability", text)
