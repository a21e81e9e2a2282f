"""The IESO's intertie price reports, which are XML."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date, datetime
from xml.etree.ElementTree import Element

import pyarrow as pa

from mpm_core.dayfolder.file_names import ReportKind, report_kind
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import INTERTIE_PRICES, LOCATION
from mpm_core.dayfolder.tables.problems import BadInput, Problem
from mpm_core.dayfolder.text.csv_text import letters
from mpm_core.dayfolder.text.spellings import Spellings
from mpm_core.dayfolder.text.xml_text import read_xml, text_of, value_of

_COMPONENTS = {
    letters("Intertie LMP"): "lmp_cents",
    letters("Energy Loss Price"): "loss_cents",
    letters("Energy Congestion Price"): "congestion_cents",
    letters("External Congestion Price"): "external_congestion_cents",
    letters("Net Interchange Scheduling Limit (NISL) Price"): "nisl_cents",
}
Period = tuple[int, int | None]  # an hour, and in real time an interval


def read(file: str, data: bytes, kind: ReportKind, spellings: Spellings) -> tuple[datetime, date, pa.Table]:
    """When the report was created, the day that it is for, and its rows of `intertie_prices`."""
    root = read_xml(file, data)
    named = report_kind(f"PUB_{root.get('docID', '').removeprefix('PUB_')}.xml")
    try:
        if named and named != kind:
            raise ValueError(f"is named as {kind.name}, but holds {named.name}")
        created = value_of(root, "DocHeader/CreatedAt", cells.MOMENT)
        day = value_of(root, "DocBody/DeliveryDate", cells.DATE)
        hour = value_of(root, "DocBody/DeliveryHour", cells.HOUR) if kind.market == "RTM" else None
        rows: dict[tuple[str, Period], Row] = defaultdict(dict)
        for intertie in root.iterfind("docbody/intertielmprice"):
            location = spellings.of(LOCATION, value_of(intertie, "IntertiePLName", cells.LOCATION))
            for name, period, cents in _prices(intertie, location, hour):
                if rows[location, period].setdefault(name, cents) != cents:
                    raise ValueError(f"gives {location} two different prices in hour {period[0]}")
    except ValueError as error:
        raise BadInput([Problem(file, str(error))]) from None
    keyed = [
        {"market": kind.market, "hour": hour, "interval": interval, "location": location, **row}
        for (location, (hour, interval)), row in rows.items()
    ]
    return created, day, pa.Table.from_pylist(keyed, INTERTIE_PRICES.schema)


def _prices(intertie: Element, location: str, hour: int | None) -> Iterator[tuple[str, Period, int | None]]:
    """Every component keeps its value under the tag `LMP`. An empty one was not published."""
    blocks = [(text_of(block, "LMPComponent"), block) for block in intertie.iterfind("components")]
    if not any(_COMPONENTS.get(letters(title)) == "lmp_cents" for title, _ in blocks):
        raise ValueError(f"has no 'Intertie LMP' component for {location}")
    for title, block in blocks:
        if not (name := _COMPONENTS.get(letters(title))):
            continue
        where = f"{location}, {title}: "
        for value in (child for child in block if child.tag in ("hourlylmp", "intervallmp")):
            if hour:
                period: Period = hour, value_of(value, "Interval", cells.INTERVAL, where)
            else:
                period = value_of(value, "Hour" if text_of(value, "Hour") else "DeliveryHour", cells.HOUR, where), None
            in_hour = f"{location}, {title}, hour {period[0]}: "
            yield name, period, value_of(value, "LMP", cells.PRICE, in_hour) if text_of(value, "LMP") else None
