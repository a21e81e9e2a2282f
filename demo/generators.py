"""A generator report for the demo's latest days: one station that is matched, and one that waits."""

from collections.abc import Sequence

from demo import cast, system
from market.registry import changes
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS
from mpm_core.dayfolder.writing import plain_csv
from mpm_core.rulebook.amounts import megawatts
from records import clock
from referencequantities.generators import reports
from referencequantities.generators.register import GENERATORS

_UNIT, _NAME = system.UNITS[0], "LOON FALLS GS"
_HEADER = ("Delivery Date", "Generator", "Fuel Type", "Measurement", *(f"Hour {hour}" for hour in HOURS))


def match() -> None:
    row = {"generator": _NAME, "resource": _UNIT.name, "pricing_location": _UNIT.zone}
    changes.save(cast.user("analyst"), GENERATORS, [row])


def report(days: Sequence[Day]) -> None:
    """The station produces a little less than it offered."""
    rows: list[tuple[object, ...]] = []
    for day in days:
        offers = rows_of(rows_with(day.table(layout.OFFERS), "resource", [_UNIT.name]).sort_by("quantity_kw"))
        offered = {row["hour"]: row["quantity_kw"] for row in offers if row["product"] == ENERGY}
        output = (megawatts(offered[hour]) - hour % 4 if hour in offered else "" for hour in HOURS)
        rows += [
            (day.dispatch_day, _NAME, "HYDRO", "Output", *output),
            (day.dispatch_day, _NAME, "HYDRO", "Capability", *[_UNIT.capacity] * len(HOURS)),
            (day.dispatch_day, "OTTAWA SOLAR", "SOLAR", "Available Capacity", *[40] * len(HOURS)),
        ]
    analyst, title = cast.user("analyst"), f"Created at {clock.today()} 06:00:00\n".encode()
    reports.import_reports(analyst, [("generator-report.csv", title + plain_csv(_HEADER, rows))])
