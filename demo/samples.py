"""The files that a visitor can download and upload again."""

from collections.abc import Callable
from dataclasses import replace

from django.http import Http404

from cases.assessment import simulated_prices
from cases.models import Case, Finding
from demo import marketdata, tour
from demo.stories import TOUR, WAITING_FOR_PRICES
from mpm_core.assessment import with_simulated_prices
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import BadInput, Day, write_csv, write_files
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct, rows_with
from records import clock, files

File = tuple[str, bytes]


def zipped(day: Day) -> File:
    return f"day-{day.dispatch_day}.zip", files.zip_of(marketdata.folder(day))


def _tour_day() -> Day:
    return marketdata.market_day(clock.today(), TOUR)


def _day_with_mistakes() -> File:
    folder = marketdata.folder(_tour_day())
    folder["offers.csv"] += b"DAM,25,LOON-FALLS,ENERGY,40,12\nDAM,3,LOON-FALL,ENERGY,40,12\nDAM,4,CANAL-GT,ENERGY,,90\n"
    return "day-with-mistakes.zip", files.zip_of(folder)


def _derate_ticket() -> File:
    text = "SAMPLE DERATE TICKET\n\nStation: LOON-FALLS\nCause: debris at the trash racks\nAvailable: 235 MW\n"
    return "derate-ticket.txt", text.encode()


def case_waiting_for_prices() -> Case | None:
    waiting = Case.objects.filter(subject=WAITING_FOR_PRICES.subject, finding__status=Finding.Status.INCOMPLETE)
    return waiting.filter(first_notice__isnull=False).first()


def _engine_prices(case: Case | None) -> File:
    """Plays the operator's engine, which knows the network that the day was loaded without."""
    if not case:
        raise Http404
    request = simulated_prices.price_request(case.day_id, case)
    real_time = distinct(rows_with(request.day.table(layout.OFFERS), "market", ["RTM"])["hour"])
    network = marketdata.power_system(case.day_id, marketdata.Scenario((), sorted(real_time), is_peak=False))
    try:
        simulated = with_simulated_prices(replace(request.day, tables={**network.tables, **request.day.tables}))
    except BadInput:  # a visitor has loaded other resources
        raise Http404 from None
    held = Lookup(layout.SIMULATED_PRICES, simulated.rows(layout.SIMULATED_PRICES))
    rows = ({**row, "request": item.token} for item in request.items for row in held.answers(item.simulation))
    tied = replace(layout.SIMULATED_PRICES, key=(*layout.SIMULATED_PRICES.key, simulated_prices.REQUEST))
    return "simulated_prices.csv", write_csv(tied, rows, without=[layout.ENGINE])


SAMPLES: dict[str, Callable[[], File]] = {
    "day": lambda: zipped(_tour_day()),
    "complete-day": lambda: ("complete-day.zip", files.zip_of(write_files(_tour_day()))),
    "day-with-mistakes": _day_with_mistakes,
    "derate-ticket": _derate_ticket,
    "simulated-prices": lambda: _engine_prices(case_waiting_for_prices()),
    "tour-prices": lambda: _engine_prices(tour.tour_case()),
}
