"""The IESO's price reports, as it publishes them, and which of them speaks for each hour."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import cached_property
from itertools import groupby

import pyarrow as pa

from mpm_core.dayfolder.file_names import ReportKind, report_kind
from mpm_core.dayfolder.ieso import intertie_reports
from mpm_core.dayfolder.tables import cells, dates
from mpm_core.dayfolder.tables.columns import distinct, is_given, positions
from mpm_core.dayfolder.tables.layout import ENERGY, INTERTIE_PRICES, PUBLISHED_PRICES, RESERVES, Column, Layout
from mpm_core.dayfolder.tables.prices import repeated
from mpm_core.dayfolder.tables.problems import BadInput, Problem
from mpm_core.dayfolder.text import csv_text, workbooks
from mpm_core.dayfolder.text.sheets import read_sheet
from mpm_core.dayfolder.text.spellings import Spellings

_STAMP = re.compile(r"CREATED\s+AT\s+([\d/-]+\s+[\d:]+)\s+FOR\s+(?P<day>[\d/-]+)", re.IGNORECASE)
_XML_DAY = re.compile(r"DeliveryDate>\s*(?P<day>[\d/-]+)", re.IGNORECASE)
_HOUR = Column("delivery_hour", cells.HOUR)
_INTERVAL = Column("interval", cells.INTERVAL)
_LOCATION = Column("pricing_location", cells.LOCATION)
_HEADERS = {  # of each product's LMP and congestion
    "energy": {ENERGY: ("lmp", "energy_congestion_price")},
    "reserve": {one: (f"lmp_{one.lower()}", f"congestion_price_{one.lower()}") for one in RESERVES},
}
_ONE_HOUR = timedelta(hours=1)


@dataclass(frozen=True)
class Report:
    file: str
    kind: ReportKind
    created: datetime
    day: date
    prices: pa.Table

    @cached_property
    def hours(self) -> list[int]:
        return distinct(self.prices["hour"])

    def speaks_for(self, hour: int) -> bool:
        """A pre-dispatch run looks many hours ahead, but is the hour-ahead run only for the next hour to begin."""
        begins = datetime.combine(self.day, time(hour - 1), dates.MARKET_TIME)
        return self.kind.market != "PD" or timedelta() < begins - self.created <= _ONE_HOUR

    def prices_in(self, hours: list[int]) -> pa.Table:
        """A blank LMP is a missing price."""
        kept = is_given(self.prices["lmp_cents"])
        if hours != self.hours:
            kept &= positions(self.prices["hour"], hours) >= 0
        return self.prices if kept.all() else self.prices.filter(kept)


@dataclass(frozen=True)
class Published:
    tables: dict[str, pa.Table]  # by layout name
    unused: list[str]  # pre-dispatch reports that are the hour-ahead run of no hour


def is_report(file: str) -> bool:
    return report_kind(file) is not None


def delivery_day(file: str, data: bytes) -> date | None:
    """The day that a report is for, if the file is one and says so. Of a text file, the beginning is enough."""
    with suppress(BadInput, ValueError):
        if is_report(file) and workbooks.is_workbook(data):
            return _stamp(file, csv_text.split(file, data, [_HOUR.header, _LOCATION.header]).title)[1]
        top = data[:4000].replace(b"\0", b"").decode(errors="replace") if is_report(file) else ""
        if found := _STAMP.search(top) or _XML_DAY.search(top):
            return dates.read_date(found["day"])
    return None


def edition_of(file: str, data: bytes) -> tuple[str, str] | None:
    """A readable report's series, and when it was created. Of one series only the last to be created is needed."""
    if not (kind := report_kind(file)):
        return None
    try:
        if kind.prices == "intertie":
            created, day, prices = intertie_reports.read(file, data, kind, Spellings())
            hours = distinct(prices["hour"])
        else:
            text = csv_text.split(file, data, [_HOUR.header, _LOCATION.header])
            created, day = _stamp(file, text.title)
            given = text.columns[text.header.index(_HOUR.header)].dictionary.to_pylist()
            hours = sorted({cells.HOUR.read(hour) for hour in map(str.strip, given) if hour[:1].isdigit()})
    except (BadInput, ValueError):
        return None
    covers = created.isoformat() if kind.market == "PD" else ",".join(map(str, hours))
    return f"{kind.name} {day} {covers}", created.isoformat()


def read_reports(files: Mapping[str, bytes], dispatch_day: date | None, spellings: Spellings) -> Published:
    """Each hour is taken whole from the latest report that speaks for it. Version numbers play no part."""
    reports, problems = [], []
    for file, data in sorted(files.items()):
        try:
            if kind := report_kind(file):
                reports.append(_read_report(file, data, kind, dispatch_day, spellings))
        except BadInput as bad:
            problems += bad.problems
    latest: dict[tuple[ReportKind, int], Report] = {}
    for report in sorted(reports, key=lambda report: report.created, reverse=True):
        for hour in filter(report.speaks_for, report.hours):
            winner = latest.setdefault((report.kind, hour), report)
            if winner is not report and winner.created == report.created and _differ(winner, report, hour):
                message = f"was created at the same time as {winner.file} but differs in hour {hour}; remove one"
                problems.append(Problem(report.file, message, 1))
                break
    if problems:
        raise BadInput(problems)
    parts: dict[str, list[pa.Table]] = {}
    for (kind, _), run in groupby(sorted(latest.items()), lambda item: (item[0][0], item[1].file)):
        won = list(run)
        name = (INTERTIE_PRICES if kind.prices == "intertie" else PUBLISHED_PRICES).name
        parts.setdefault(name, []).append(won[0][1].prices_in([hour for (_, hour), _ in won]))
    tables = {name: pa.concat_tables(ones).combine_chunks() for name, ones in parts.items()}
    unused = [one.file for one in reports if one.kind.market == "PD" and not any(map(one.speaks_for, one.hours))]
    return Published(tables, unused)


def _read_report(file: str, data: bytes, kind: ReportKind, dispatch_day: date | None, spellings: Spellings) -> Report:
    read = intertie_reports.read if kind.prices == "intertie" else _read_nodal
    report = Report(file, kind, *read(file, data, kind, spellings))
    if dispatch_day and report.day != dispatch_day:
        raise BadInput([Problem(file, f"is the report for {report.day}, but the dispatch day is {dispatch_day}", 1)])
    return report


def _read_nodal(file: str, data: bytes, kind: ReportKind, spellings: Spellings) -> tuple[datetime, date, pa.Table]:
    headers, is_real_time = _HEADERS[kind.prices], kind.market == "RTM"
    key = (_HOUR, _INTERVAL, _LOCATION) if is_real_time else (_HOUR, _LOCATION)
    values = tuple(Column(header, cells.PRICE, may_be_blank=True) for pair in headers.values() for header in pair)
    sheet = read_sheet(file, data, Layout(kind.name, key, values), spellings=spellings)
    created, day = _stamp(file, sheet.title)
    sheet.refuse_cut_short()
    if sheet.problems:
        raise BadInput(sheet.problems)
    table, count = sheet.table, len(sheet.table)
    places = [
        repeated(kind.market, count),
        table[_HOUR.name],
        table[_INTERVAL.name] if is_real_time else pa.nulls(count, pa.int8()),
        table[_LOCATION.name],
    ]
    by_product = (
        [*places, repeated(product, count), *(table[f"{one}_cents"] for one in pair), pa.nulls(count, pa.int64())]
        for product, pair in headers.items()
    )
    return created, day, pa.concat_tables(pa.table(columns, schema=PUBLISHED_PRICES.schema) for columns in by_product)


def _stamp(file: str, title: str) -> tuple[datetime, date]:
    with suppress(ValueError):
        if stamp := _STAMP.search(title):
            return dates.read_moment(stamp[1]), dates.read_date(stamp["day"])
    raise BadInput([Problem(file, "must begin 'CREATED AT <date> <time> FOR <date>', as published", 1)])


def _differ(one: Report, other: Report, hour: int) -> bool:
    first, second = ({tuple(row.values()) for row in report.prices_in([hour]).to_pylist()} for report in (one, other))
    return first != second
