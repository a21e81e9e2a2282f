"""Issuing the longest notice there can be, of two markets, 24 hours and four products, against the shortest."""

import io
import statistics
from collections.abc import Iterator
from datetime import date
from itertools import product
from pathlib import Path
from time import process_time
from typing import NamedTuple

from benchmarks.installations import Environment, installation, staffed
from benchmarks.timing import Figure, elsewhere, ratio
from mpm_core.dayfolder.tables.layout import HOURS, INTERVALS, MARKETS, PRODUCTS
from tests import days

EVERY_LINE = list(product(MARKETS, HOURS, PRODUCTS))
NOTICES = {"1 line": (EVERY_LINE[:1], 0), "192 lines": (EVERY_LINE, 0), "192, no repeats": (EVERY_LINE, 0.1)}
ROUNDS = 5


class Issued(NamedTuple):
    seconds: float
    locked_seconds: float
    pages: int


def measure(work: Path) -> Iterator[Figure]:
    with installation(work) as environment:
        issued = elsewhere(_issue, environment)
    seconds = {name: [one.seconds for one in notices] for name, notices in issued.items()}
    for name, notices in issued.items():
        print(f"  {name:<16}{notices[0].pages:3} pages {statistics.median(seconds[name]):7.2f} s")
    short, long, varied = seconds.values()
    locked = ratio([one.locked_seconds for one in issued["192 lines"]], long)
    yield Figure("Issuing a notice: 192 lines / 1 line", ratio(long, short), 8)
    yield Figure("Issuing a notice: 192 lines in which no figure repeats / 1 line", ratio(varied, short))
    yield Figure("Issuing a notice of 192 lines: % of the time that it holds the write lock", 100 * locked, 10)


def withholding(day: date, lines: list[tuple[str, int, str]], spread: float = 0) -> dict[str, str]:
    """A day on which HYDRO fails both tests in each of these markets, hours and products.

    With a `spread`, its offers and reference prices change all the time, and no simulated price is the settled one.
    """
    periods = [
        (market, hour, interval, one)
        for market, hour, one in lines
        for interval in (INTERVALS if market == "RTM" else [""])
    ]
    screened = [("PD", hour, "", one) for market, hour, one in lines if market == "RTM"]
    products = sorted({one for *_, one in lines})

    offers = [(market, hour, one, "HYDRO", 30, round(10 + spread * hour, 1)) for market, hour, one in lines]

    def table(header: str, rows: list[tuple[object, ...]]) -> str:
        return "".join(f"{line}\n" for line in (header, *(",".join(map(str, row)) for row in rows)))

    return days.physical(
        day,
        offers=table(
            "market,hour,product,resource,price,quantity_mw",
            offers,
        ),
        reference_quantities=table("product,resource,quantity_mw", [(one, "HYDRO", 90) for one in products]),
        conditions=table("market,hour,condition", list(product(("DAM", "PD"), HOURS, ["global"]))),
        prices=table(
            "market,hour,interval,product,location,lmp,congestion",
            [(*period, "NODE", 180 + at / 100, 0) for at, period in enumerate(periods + screened)],
        ),
        simulated_prices=table(
            "market,hour,interval,product,resource,as_offered,reference",
            [(*period, "HYDRO", 180 + at / 100 + spread, 70 + spread * (at % 13)) for at, period in enumerate(periods)],
        ),
    )


def _issue(environment: Environment) -> dict[str, list[Issued]]:
    """The notices, issued in turn, in CPU time. The first of all only loads the fonts."""
    with staffed(environment) as office:
        from django.db import connection
        from pypdf import PdfReader

        from cases.workflow import noticing

        in_transaction: list[float] = []

        def watch(execute, *query):  # noqa: ANN001, ANN002, ANN202
            if connection.in_atomic_block:
                in_transaction.append(process_time())
            return execute(*query)

        issued: dict[str, list[Issued]] = {}
        for number, name in enumerate(["1 line", *[*NOTICES] * ROUNDS], 1):
            lines, spread = NOTICES[name]
            case = office.first_drafted(office.load(withholding(date(2026, 6, number), lines, spread)))
            assert len(case.finding.entry["lines"]) == len(lines)
            in_transaction.clear()
            started = process_time()
            with connection.execute_wrapper(watch):
                notice = noticing.issue_notice(case, office.approver, case.draft_id)
            ended = process_time()
            pages = len(PdfReader(io.BytesIO(notice.pdf.read())).pages)
            issued.setdefault(name, []).append(Issued(ended - started, ended - in_transaction[0], pages))
    return {name: notices[-ROUNDS:] for name, notices in issued.items()}
