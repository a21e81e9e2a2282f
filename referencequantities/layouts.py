"""The files of reference values, and the tables that an assessment keeps of how its quantities were reached."""

import calendar

import pyarrow as pa

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.cells import Cell, choice
from mpm_core.dayfolder.tables.layout import (
    ANY_HOUR,
    ANY_MARKET,
    DISPATCH_DAY,
    ENERGY,
    HOUR,
    PRICE,
    PRODUCT,
    QUANTITY,
    RESOURCE,
    Column,
    Layout,
)

SEASONS = ("summer", "winter")
METHODS = ("table", "temperature", "curve", "series", "none")
_MONTHS = {
    name.casefold(): number
    for number in range(1, 13)
    for name in (calendar.month_name[number], calendar.month_abbr[number])
}


class _Degrees(Column):
    """Celsius, held as whole hundredths."""

    @property
    def name(self) -> str:
        return "centidegrees"


class _Measured(Column):
    """In whatever unit its series has, held as whole thousandths."""

    @property
    def name(self) -> str:
        return "thousandths"


def _measure(text: str) -> str:
    """So that "River flow" and river_flow are one series."""
    if not (words := cells.NAME.read(text).casefold().replace("_", " ").replace("-", " ").split()):
        raise ValueError("is not a name, such as humidity")
    return " ".join(words)


def _month(text: str) -> int:
    try:
        return _MONTHS.get(text.casefold()) or cells.INTERVAL.read(text)
    except ValueError:
        raise ValueError("is not a month; write its name, or 1 to 12") from None


def _celsius(text: str) -> int:
    if abs(value := cells.SIMULATED_PRICE.read(text.removesuffix("°C").strip())) > 6000:
        raise ValueError("is not an air temperature in Celsius, from -60 to 60")
    return int(value)


CELSIUS = Cell(pa.int64(), _celsius, decimals=2)
MEASURE = Cell(cells.LABELS, _measure)
TEMPERATURE = "temperature"  # the one measure that has a file of its own
# In capitals, because readings may come before the curve that spells their station.
STATION = Column("station", Cell(cells.LABELS, lambda text: cells.NAME.read(text).upper()))
STARTS = Column("starts", cells.DATE, optional=True)
_ANY_QUANTITY = Column("quantity_mw", cells.QUANTITY, may_be_blank=True)

QUANTITIES = Layout(
    "reference_quantities",
    key=(
        *(RESOURCE, ANY_MARKET, PRODUCT, STARTS),
        Column("method", choice(*METHODS), optional=True),
        Column("season", choice(*SEASONS), optional=True),
        Column("month", Cell(pa.int8(), _month), optional=True),
        ANY_HOUR,
        Column("station", cells.NAME, optional=True),
        _Degrees("temperature_c", CELSIUS, optional=True),
        Column("measure", MEASURE, optional=True),
        _Measured("value", cells.SIGNED_QUANTITY, optional=True),
    ),
    values=(_ANY_QUANTITY,),
)
LEVELS = Layout("reference_levels", key=(RESOURCE, ANY_MARKET, PRODUCT, STARTS, ANY_HOUR, QUANTITY), values=(PRICE,))
TEMPERATURES = Layout(
    "temperatures",
    key=(STATION, DISPATCH_DAY, HOUR, ANY_MARKET),
    values=(_Degrees("temperature_c", CELSIUS, may_be_blank=True),),
    wildcards=("market",),
)
MEASUREMENTS = Layout(
    "measurements",
    key=(STATION, DISPATCH_DAY, HOUR, ANY_MARKET, Column("measure", MEASURE)),
    values=(_Measured("value", cells.SIGNED_QUANTITY, may_be_blank=True),),
    wildcards=("market",),
)
SERIES = Layout(
    "series",
    key=(RESOURCE, DISPATCH_DAY, HOUR, ANY_MARKET, Column("product", PRODUCT.cell, optional=True, default=ENERGY)),
    values=(_ANY_QUANTITY,),
    wildcards=("market",),
)

# It goes into an assessment's inputs, so that a notice cites what was used even after the registers have moved on.
WORKINGS = Layout(
    "reference_quantity_workings",
    key=(ANY_MARKET, ANY_HOUR, RESOURCE, PRODUCT),
    values=(
        Column("version", Cell(pa.int64(), int), optional=True),  # blank where the day brought its own quantity
        STARTS,
        Column("basis", cells.TEXT),
        Column("before_outages_mw", cells.QUANTITY, optional=True),
        Column("unavailable_mw", cells.QUANTITY),
        Column("tickets", cells.TEXT),
        Column("treatment", choice("subtracted", "capped", "undecided")),
        _ANY_QUANTITY,
    ),
    wildcards=("market", "hour"),
)
