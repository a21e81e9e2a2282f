"""The IESO's reports of generator output and capability: a day as XML, or a month as CSV.

Both count hours ending 1 to 24 in Eastern Standard Time, as the market does, so no hour is moved.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from xml.etree.ElementTree import Element

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder.tables import cells, dates
from mpm_core.dayfolder.tables.cells import Cell
from mpm_core.dayfolder.tables.columns import integers, is_among, is_given
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import DISPATCH_DAY, HOUR, HOURS, Column, Layout
from mpm_core.dayfolder.tables.problems import BadInput, Problem, stop_if_too_many
from mpm_core.dayfolder.text.sheets import read_sheet
from mpm_core.dayfolder.text.xml_text import read_xml, text_of, value_of

OUTPUT, CAPABILITY, FORECAST = "output", "capability", "forecast"
FORECAST_FUELS = ("WIND", "SOLAR")
MOST_ROWS = 250_000  # of a monthly report, which has about 13,000

_CAPITALS = Cell(cells.LABELS, lambda text: " ".join(cells.NAME.read(text).upper().split()))
_MEASUREMENTS = cells.choice(OUTPUT, CAPABILITY, FORECAST, "available_capacity")
GENERATOR = Column("generator", _CAPITALS)
MEASUREMENT = Column(
    "measurement", Cell(cells.LABELS, lambda text: _MEASUREMENTS.read(text).replace("available_capacity", CAPABILITY))
)
# A value that was not published has no row.
VALUES = Layout(
    "generator_values",
    key=(GENERATOR, DISPATCH_DAY, HOUR, MEASUREMENT),
    values=(Column("quantity_mw", cells.SIGNED_QUANTITY), Column("fuel", _CAPITALS)),
)
_MONTHLY = Layout(
    "PUB_GenOutputCapabilityMonth",
    key=(Column("delivery_date", cells.DATE), GENERATOR, MEASUREMENT),
    values=(
        Column("fuel_type", _CAPITALS),
        *(Column(f"hour_{hour}", cells.SIGNED_QUANTITY, may_be_blank=True) for hour in HOURS),
    ),
)
_MARKUP = re.compile(rb"[\s\0\xef\xbb\xbf\xfe\xff]*<")
_STAMP = re.compile(r"Created\s+at\s+([\d/-]+\s+[\d:]+)", re.IGNORECASE)


@dataclass(frozen=True)
class Report:
    created: datetime | None  # none if a monthly report has lost its title
    values: pa.Table  # as `VALUES`
    warnings: list[str]


def read(file: str, data: bytes) -> Report:
    """The content tells the two reports apart, so the file may have any name."""
    report = _read_daily(file, data) if _MARKUP.match(data) else _read_monthly(file, data)
    if not len(report.values):
        raise BadInput([Problem(file, "has no values")])
    return report


def _read_daily(file: str, data: bytes) -> Report:
    if re.search(rb"<html", data[:2000].replace(b"\0", b""), re.IGNORECASE):
        raise BadInput([Problem(file, "is the page that a browser makes of the report; save the link's XML instead")])
    root = read_xml(file, data)
    if (body := root.find("*/generators/..")) is None:
        raise BadInput([Problem(file, "is not a generator output and capability report")])
    try:
        created, day = value_of(root, "*/CreatedAt", cells.MOMENT), value_of(body, "Date", cells.DATE)
    except ValueError as error:
        raise BadInput([Problem(file, str(error))]) from None
    rows: dict[tuple[str, int, str], Row] = {}
    problems = []
    for number, generator in enumerate(body.iterfind("generators/generator"), 1):
        try:
            for row in _values_of(generator, number):
                name, hour, measurement = key = row["generator"], row["hour"], row["measurement"]
                if rows.setdefault(key, row) != row:
                    raise ValueError(f"gives {name} two values of {measurement} in hour {hour}")
        except ValueError as error:
            problems.append(Problem(file, str(error)))
            stop_if_too_many(file, problems)
    if problems:
        raise BadInput(problems)
    dated = [{**row, "dispatch_day": day} for row in rows.values()]
    return Report(created, pa.Table.from_pylist(dated, VALUES.schema), [])


def _values_of(generator: Element, number: int) -> Iterator[Row]:
    name = value_of(generator, "GeneratorName", _CAPITALS, f"generator {number}: ")
    fuel = value_of(generator, "FuelType", _CAPITALS, f"{name}: ")
    lists = {OUTPUT: "outputs/output", CAPABILITY: "capabilities/capability"}
    if fuel in FORECAST_FUELS:  # what the report calls their capability is the forecast
        lists |= {FORECAST: lists[CAPABILITY], CAPABILITY: "capacities/availcapacity"}
    for measurement, path in lists.items():
        cell = cells.SIGNED_QUANTITY if measurement == OUTPUT else cells.QUANTITY
        for value in (one for one in generator.iterfind(path) if text_of(one, "EnergyMW")):
            hour = value_of(value, "Hour", cells.HOUR, f"{name}, {measurement}: ")
            kilowatts = value_of(value, "EnergyMW", cell, f"{name}, {measurement}, hour {hour}: ")
            yield {"generator": name, "hour": hour, "measurement": measurement, "quantity_kw": kilowatts, "fuel": fuel}


def _read_monthly(file: str, data: bytes) -> Report:
    try:
        sheet = read_sheet(file, data, _MONTHLY, most_rows=MOST_ROWS)
    except BadInput as bad:
        if sum(problem.message.startswith("is missing from the header") for problem in bad.problems) >= len(HOURS):
            raise BadInput([Problem(file, "is not a generator output and capability report")]) from None
        raise
    table, by_hour = sheet.table, []
    is_output = is_among(table[MEASUREMENT.name], [OUTPUT])
    for hour, column in zip(HOURS, _MONTHLY.values[1:], strict=True):
        given = is_given(table[column.name])
        is_negative = given & ~is_output & (integers(table[column.name]) < 0)
        sheet.refuse(is_negative, column.header, lambda row: f"is negative, which a {row['measurement']} cannot be")
        hours = pa.array(np.full(len(table), hour, np.int8))
        columns = [table["generator"], table["delivery_date"], hours, table["measurement"], table[column.name]]
        by_hour.append(pa.table([*columns, table["fuel_type"]], schema=VALUES.schema).filter(given))
    sheet.require_rows()
    return Report(_created(sheet.title), pa.concat_tables(by_hour).combine_chunks(), sheet.warnings())


def _created(title: str) -> datetime | None:
    with suppress(ValueError):
        if stamp := _STAMP.search(title):
            return dates.read_moment(stamp[1])
    return None
