"""The files that a visitor can download and upload again."""

from collections.abc import Callable
from dataclasses import replace

from django.http import Http404

from cases.assessment import engines, simulated_prices
from cases.models import Assessment, Case, Finding
from demo import marketdata, tour
from demo.stories import TOUR, WAITING_FOR_PRICES, WITHHELD_START
from mpm_core.assessment import with_simulated_prices
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import BadInput, Day, write_csv, write_files
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct, rows_with
from records import clock, files
from screening import queue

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


def case_of_a_withheld_start() -> Case | None:
    on_engine = engines.on_day_ahead_engine(Assessment.objects.all()).values("day")
    return Case.objects.filter(subject=WITHHELD_START.subject, day__in=on_engine).first()


def _prices_for(case: Case | None) -> File:
    if not (case and (answers := _engine_prices(simulated_prices.price_request(case.day_id, case)))):
        raise Http404
    return next(iter(answers.items()))


def _prices_for_the_queue() -> File:
    answers = {
        f"{day}/{name}": data
        for day in sorted({item.day for item in queue.items()})
        for name, data in _engine_prices(simulated_prices.price_request(day)).items()
    }
    if not answers:
        raise Http404
    return "simulated-prices.zip", files.zip_of(answers)


def _engine_prices(request: simulated_prices.PriceRequest) -> dict[str, bytes]:
    """Plays the operator's engine, which knows the network that the day was loaded without. It gives files by name."""
    real_time = distinct(rows_with(request.day.table(layout.OFFERS), "market", ["RTM"])["hour"])
    ordinary = marketdata.Scenario((), sorted(real_time), is_peak=False)
    network = marketdata.power_system(request.day.dispatch_day, ordinary)
    try:
        simulated = with_simulated_prices(replace(request.day, tables={**network.tables, **request.day.tables}))
    except BadInput:  # a visitor has loaded resources that the network lacks
        return {}
    answers = {}
    for file in (layout.SIMULATED_PRICES, layout.INTERTIE_SIMULATED_PRICES):
        held, wanted = Lookup(file, simulated.rows(file)), [one for one in request.items if one.simulation.file is file]
        if rows := [{**row, "request": item.token} for item in wanted for row in held.answers(item.simulation)]:
            tied = replace(file, key=(*file.key, simulated_prices.REQUEST))
            answers[file.file] = write_csv(tied, rows, without=[layout.ENGINE])
    return answers


SAMPLES: dict[str, Callable[[], File]] = {
    "day": lambda: zipped(_tour_day()),
    "complete-day": lambda: ("complete-day.zip", files.zip_of(write_files(_tour_day()))),
    "day-with-mistakes": _day_with_mistakes,
    "derate-ticket": _derate_ticket,
    "simulated-prices": lambda: _prices_for(case_waiting_for_prices()),
    "tour-prices": lambda: _prices_for(tour.tour_case()),
    "queue-prices": _prices_for_the_queue,
}
