"""Environment Canada's hourly files, as temperatures and humidity.

A reading is taken on the hour, and stands for the hour that begins then: 00:00 Eastern Standard Time is hour ending 1.
"""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime, time, timedelta

import pyarrow as pa

from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.tables import cells, dates
from mpm_core.dayfolder.tables.cells import Cell
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.dayfolder.tables.problems import stop_if_too_many
from mpm_core.dayfolder.text import csv_text
from mpm_core.dayfolder.text.sheets import read_sheet
from referencequantities import layouts

HUMIDITY = "humidity"
MOST_ROWS = 200_000
ONTARIO = (-95.2, -74.3)  # degrees of longitude
CENTRAL_TIME_BEGINS = -90
_HOURS_TO_MARKET_TIME = {"eastern": 0, "central": 1, "utc": -5}


def _whole(what: str, allowed: range) -> Cell:
    def read(text: str) -> int:
        with suppress(ValueError):
            if (number := cells.REAL.read(text)) in allowed:
                return int(number)
        raise ValueError(f"is not {what}")

    return Cell(pa.int16(), read)


def _time_of_day(text: str) -> str:
    with suppress(ValueError):
        return f"{dates.read_moment(f'2000-01-01 {text}'):%H:%M}"
    raise ValueError("is not a time, such as 14:00")


def _percent(text: str) -> int:
    if (thousandths := int(cells.QUANTITY.read(text.removesuffix("%").strip()))) > 100_000:
        raise ValueError("is not a relative humidity, from 0 to 100")
    return thousandths


_STATION = Column("station_name", layouts.STATION.cell)
_DATE_PARTS = (
    Column("year", _whole("a year", range(1900, 3000))),
    Column("month", _whole("a month", range(1, 13))),
    Column("day", _whole("a day of the month", range(1, 32))),
)
_LONGITUDE = Column("longitude_x", cells.REAL, optional=True)
_TEMPERATURE = Column("temp_c", layouts.CELSIUS, may_be_blank=True)
_HUMIDITY = Column("rel_hum", Cell(pa.int64(), _percent, decimals=3), optional=True)
_TIMES = ("time_lst", "time", "time_utc")  # each has a twin that begins with the date
_HEADERS = (
    *(column.header for column in (_STATION, *_DATE_PARTS, _LONGITUDE, _TEMPERATURE, _HUMIDITY)),
    *(*_TIMES, *(f"date_{header}" for header in _TIMES)),
)


def header_of(name: str, data: bytes) -> list[str] | None:
    """The file's header, if it is one of Environment Canada's."""
    with suppress(BadInput):
        header = csv_text.split(name, data, _HEADERS, MOST_ROWS, pads=True).header
        if "climate_id" in header or {_STATION.header, _TEMPERATURE.header} <= {*header}:
            return header
    return None


def read(name: str, data: bytes, header: list[str]) -> tuple[dict[Layout, pa.Table], list[str]]:
    """The readings that it has, and a doubt for each clock that is taken on trust. A blank gives no row."""
    when = _when(header)
    layout = Layout("climate", (_STATION, *when), (_TEMPERATURE, _HUMIDITY, _LONGITUDE))
    sheet = read_sheet(name, data, layout, most_rows=MOST_ROWS, pads=True)
    temperatures, humidities, doubts = [], [], dict.fromkeys(sheet.warnings())
    for number, row in zip(sheet.rows.tolist(), sheet.table.to_pylist(), strict=True):
        try:
            clock = "utc" if when[-1].header.endswith("utc") else _local_clock(row)
            begins = _moment(row, when) + timedelta(hours=_HOURS_TO_MARKET_TIME[clock])
        except ValueError as error:
            sheet.problems.append(Problem(name, str(error), number))
            stop_if_too_many(name, sheet.problems, number)
            continue
        doubts |= dict.fromkeys(_doubts(row, clock))
        key = {"station": row[_STATION.name], "dispatch_day": begins.date(), "hour": begins.hour + 1}
        if (degrees := row[_TEMPERATURE.name]) is not None:
            temperatures.append({**key, "centidegrees": degrees})
        if (humidity := row[_HUMIDITY.name]) is not None:
            humidities.append({**key, "measure": HUMIDITY, "thousandths": humidity})
    sheet.require_rows()
    if not temperatures:
        raise BadInput([Problem(name, "has no temperature in any hour")])
    found = {layouts.TEMPERATURES: temperatures, layouts.MEASUREMENTS: humidities}
    return {one: pa.Table.from_pylist(rows, one.schema) for one, rows in found.items()}, list(doubts)


def _when(header: list[str]) -> tuple[Column, ...]:
    """The date's separate parts come first, since a spreadsheet may have made the whole one ambiguous."""
    if all(part.header in header for part in _DATE_PARTS) and (times := [one for one in _TIMES if one in header]):
        return (*_DATE_PARTS, Column(times[0], Cell(cells.LABELS, _time_of_day)))
    whole = next((one for one in _TIMES if f"date_{one}" in header), _TIMES[0])
    return (Column(f"date_{whole}", cells.MOMENT),)


def _moment(row: Row, when: tuple[Column, ...]) -> datetime:
    """As the file's own clock shows it."""
    moment = row[when[-1].name]
    if not isinstance(moment, datetime):
        year, month, day = (row[part.name] for part in _DATE_PARTS)
        try:
            moment = datetime.combine(date(year, month, day), time.fromisoformat(moment))
        except ValueError:
            raise ValueError(f"{year}-{month:02}-{day:02} is not a day of the calendar") from None
    if moment.minute:
        raise ValueError(f"{moment:%H:%M} is not on the hour")
    return moment


def _local_clock(row: Row) -> str:
    if (longitude := row[_LONGITUDE.name]) is None:
        return "eastern"
    if not ONTARIO[0] <= longitude <= ONTARIO[1]:
        raise ValueError(f"{row[_STATION.name]} lies outside Ontario, so its clock is not known; download it in UTC")
    return "central" if longitude < CENTRAL_TIME_BEGINS else "eastern"


def _doubts(row: Row, clock: str) -> Iterator[str]:
    station, otherwise = row[_STATION.name], "If it keeps another, download the file in UTC."
    if clock == "central":
        yield f"{station} lies west of 90° W, so its clock is read as Central Standard Time. {otherwise}"
    elif clock == "eastern" and row[_LONGITUDE.name] is None:
        yield f"The file does not say where {station} is, so its clock is read as Eastern Standard Time. {otherwise}"
