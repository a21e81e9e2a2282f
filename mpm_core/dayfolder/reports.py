"""The IESO's day-ahead and real-time energy price reports, as it publishes them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder import cells, csvtext
from mpm_core.dayfolder.columns import MISSING, integers
from mpm_core.dayfolder.layout import ENERGY, PUBLISHED_PRICES, Column, Layout
from mpm_core.dayfolder.problems import BadInput, Problem
from mpm_core.dayfolder.sheets import read_sheet

_STAMP = re.compile(r"CREATED AT\s+(\d{4}/\d\d/\d\d\s+\d\d:\d\d:\d\d)\s+FOR\s+(\d{4}/\d\d/\d\d)", re.IGNORECASE)
_HOUR = Column("delivery_hour", cells.HOUR)
_LOCATION = Column("pricing_location", cells.LOCATION)
_VALUES = (
    Column("lmp", cells.PRICE, may_be_blank=True),
    Column("energy_congestion_price", cells.PRICE, may_be_blank=True),
)
_REPORTS = {
    "DAM": Layout("PUB_DAHourlyEnergyLMP", (_HOUR, _LOCATION), _VALUES),
    "RTM": Layout("PUB_RealtimeEnergyLMP", (_HOUR, Column("interval", cells.INTERVAL), _LOCATION), _VALUES),
}


@dataclass(frozen=True)
class Report:
    file: str
    market: str
    created: str  # year first, so it sorts as text
    prices: pa.Table


def report_market(file: str) -> str | None:
    name = file.casefold()
    markets = (market for market, layout in _REPORTS.items() if name.startswith(layout.name.casefold()))
    return next(markets, None) if name.endswith(".csv") else None


def delivery_day(file: str, data: bytes) -> date | None:
    """The day that a report is for, if the file is one and says so."""
    stamp = _STAMP.search(data[:2000].replace(b"\0", b"").decode(errors="replace")) if report_market(file) else None
    try:
        return cells.read_date(stamp[2]) if stamp else None
    except ValueError:
        return None


def read_reports(files: Mapping[str, bytes], dispatch_day: date | None) -> pa.Table:
    """The published prices. Each hour is taken whole from the latest report that covers it."""
    reports, problems = [], []
    for file, data in sorted(files.items()):
        try:
            if market := report_market(file):
                reports.append(_read_report(file, data, market, dispatch_day))
        except BadInput as bad:
            problems += bad.problems
    latest: dict[tuple[str, int], Report] = {}
    for report in sorted(reports, key=lambda report: report.created, reverse=True):
        for hour in report.prices["hour"].unique().to_pylist():
            winner = latest.setdefault((report.market, hour), report)
            if winner is not report and winner.created == report.created and _differ(winner, report, hour):
                message = f"was created at the same time as {winner.file} but differs in hour {hour}; remove one"
                problems.append(Problem(report.file, message, 1))
                break
    if problems:
        raise BadInput(problems)
    parts = [_hour(report, hour) for (_, hour), report in sorted(latest.items())]
    table = pa.concat_tables([pa.Table.from_batches([], PUBLISHED_PRICES.schema), *parts]).combine_chunks()
    return table.filter(integers(table["lmp_cents"]) != MISSING)


def _read_report(file: str, data: bytes, market: str, dispatch_day: date | None) -> Report:
    data = csvtext.as_utf8(file, data)
    if not (stamp := _STAMP.search(data[:2000].decode(errors="replace"))):
        raise BadInput([Problem(file, "must begin 'CREATED AT <date> <time> FOR <date>', as published", 1)])
    delivery = stamp[2].replace("/", "-")
    sheet = read_sheet(file, data, _REPORTS[market])
    if dispatch_day and delivery != dispatch_day.isoformat():
        sheet.problems.append(Problem(file, f"is the report for {delivery}, but the dispatch day is {dispatch_day}", 1))
    if sheet.problems:
        raise BadInput(sheet.problems)
    table, everywhere = sheet.table, np.zeros(len(sheet.table), np.int32)
    columns = {
        "market": pa.array([market], cells.LABELS).take(everywhere),
        "hour": table["delivery_hour"],
        "interval": table["interval"] if market == "RTM" else pa.nulls(len(table), pa.int8()),
        "location": table["pricing_location"],
        "product": pa.array([ENERGY], cells.LABELS).take(everywhere),
        "lmp_cents": table["lmp_cents"],
        "congestion_cents": table["energy_congestion_price_cents"],
        "border_price_cents": pa.nulls(len(table), pa.int64()),
    }
    return Report(file, market, stamp[1], pa.table(columns, PUBLISHED_PRICES.schema))


def _hour(report: Report, hour: int) -> pa.Table:
    return report.prices.filter(integers(report.prices["hour"]) == hour)


def _differ(one: Report, other: Report, hour: int) -> bool:
    first, second = ({tuple(row.values()) for row in _hour(report, hour).to_pylist()} for report in (one, other))
    return first != second
