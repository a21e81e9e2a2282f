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
ROUNDS = 5


class Issued(NamedTuple):
    seconds: float
    locked_seconds: float
    pages: int


def measure(work: Path) -> Iterator[Figure]:
    with installation(work) as environment:
        issued = elsewhere(_issue, environment)
    seconds = {lines: [one.seconds for one in notices] for lines, notices in issued.items()}
    for lines, notices in issued.items():
        print(f"  {lines:3} lines, {notices[0].pages:2} pages {statistics.median(seconds[lines]):7.2f} s")
    locked = ratio([one.locked_seconds for one in issued[192]], seconds[192])
    yield Figure("Issuing a notice: 192 lines / 1 line", ratio(seconds[192], seconds[1]), 8)
    yield Figure("Issuing a notice of 192 lines: % of the time that it holds the write lock", 100 * locked, 10)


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


def _issue(environment: Environment) -> dict[int, list[Issued]]:
    """The notices by their number of lines, issued in turn, in CPU time. The first of all only loads the fonts."""
    with staffed(environment) as office:
        from django.db import connection
        from pypdf import PdfReader

        from cases.workflow import noticing

        in_transaction: list[float] = []

        def watch(execute, *query):  # noqa: ANN001, ANN002, ANN202
            if connection.in_atomic_block:
                in_transaction.append(process_time())
            return execute(*query)

        issued: dict[int, list[Issued]] = {}
        for number, lines in enumerate([EVERY_LINE[:1], *[EVERY_LINE[:1], EVERY_LINE] * ROUNDS], 1):
            case = office.first_drafted(office.load(withholding(date(2026, 6, number), lines)))
            assert len(case.finding.entry["lines"]) == len(lines)
            in_transaction.clear()
            started = process_time()
            with connection.execute_wrapper(watch):
                notice = noticing.issue_notice(case, office.approver, case.draft_id)
            ended = process_time()
            pages = len(PdfReader(io.BytesIO(notice.pdf.read())).pages)
            issued.setdefault(len(lines), []).append(Issued(ended - started, ended - in_transaction[0], pages))
    return {lines: notices[-ROUNDS:] for lines, notices in issued.items()}
