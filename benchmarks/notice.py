"""Issuing the longest notice there can be, of two markets, 24 hours and four products, against the shortest."""

import io
from collections.abc import Iterator
from datetime import date
from itertools import product
from pathlib import Path
from time import perf_counter

from benchmarks.installations import Environment, installation, staffed
from benchmarks.timing import Figure, elsewhere
from mpm_core.dayfolder.tables.layout import HOURS, INTERVALS, MARKETS, PRODUCTS
from tests import days

EVERY_LINE = list(product(MARKETS, HOURS, PRODUCTS))


def measure(work: Path) -> Iterator[Figure]:
    with installation(work) as environment:
        (short, _), (long, locked) = elsewhere(_issue, environment)
    yield Figure("Issuing a notice: 192 lines / 1 line", long / short)
    yield Figure("Issuing a notice of 192 lines: % of the time that it holds the write lock", 100 * locked / long, 10)


def withholding(day: date, lines: list[tuple[str, int, str]]) -> dict[str, str]:
    """A day on which HYDRO fails both tests in each of these markets, hours and products."""
    periods = [
        (market, hour, interval, one)
        for market, hour, one in lines
        for interval in (INTERVALS if market == "RTM" else [""])
    ]
    screened = [("PD", hour, "", one) for market, hour, one in lines if market == "RTM"]
    products = sorted({one for *_, one in lines})

    def table(header: str, rows: list[tuple[object, ...]]) -> str:
        return "".join(f"{line}\n" for line in (header, *(",".join(map(str, row)) for row in rows)))

    return days.physical(
        day,
        offers=table("market,hour,product,resource,price,quantity_mw", [(*line, "HYDRO", 30, 10) for line in lines]),
        reference_quantities=table("product,resource,quantity_mw", [(one, "HYDRO", 90) for one in products]),
        conditions=table("market,hour,condition", list(product(("DAM", "PD"), HOURS, ["global"]))),
        prices=table(
            "market,hour,interval,product,location,lmp,congestion",
            [(*period, "NODE", 180 + at / 100, 0) for at, period in enumerate(periods + screened)],
        ),
        simulated_prices=table(
            "market,hour,interval,product,resource,as_offered,reference",
            [(*period, "HYDRO", 180 + at / 100, 70) for at, period in enumerate(periods)],
        ),
    )


def _issue(environment: Environment) -> list[tuple[float, float]]:
    """For each length, the seconds in all and those in a transaction. The first notice only loads the fonts."""
    with staffed(environment) as office:
        from django.db import connection
        from pypdf import PdfReader

        from cases.workflow import noticing

        in_transaction: list[float] = []

        def watch(execute, *query):  # noqa: ANN001, ANN002, ANN202
            if connection.in_atomic_block:
                in_transaction.append(perf_counter())
            return execute(*query)

        timings = []
        for number, lines in enumerate((EVERY_LINE[:1], EVERY_LINE[:1], EVERY_LINE), 1):
            case = office.first_drafted(office.load(withholding(date(2026, 6, number), lines)))
            assert len(case.finding.entry["lines"]) == len(lines)
            in_transaction.clear()
            started = perf_counter()
            with connection.execute_wrapper(watch):
                notice = noticing.issue_notice(case, office.approver, case.draft_id)
            ended = perf_counter()
            timings.append((ended - started, ended - in_transaction[0]))
            pages = len(PdfReader(io.BytesIO(notice.pdf.read())).pages)
            print(f"  {len(lines):3} lines, {pages:2} pages {ended - started:7.2f} s")
    return timings[1:]
