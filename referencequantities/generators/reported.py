"""What the generator reports say of a resource on a day."""

from collections import defaultdict
from datetime import date
from functools import cached_property

from mpm_core.dayfolder.ieso.generator_reports import CAPABILITY, FORECAST, FORECAST_FUELS
from mpm_core.dayfolder.tables.columns import rows_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS
from referencequantities import hourly
from referencequantities.generators.register import GENERATORS
from referencequantities.generators.reports import HELD


class Reported:
    def __init__(self, day: date) -> None:
        self.day = day
        self._generators: dict[str, list[str]] = defaultdict(list)
        self._resources: dict[str, list[str]] = defaultdict(list)
        for row in GENERATORS.rows():
            if row["resource"]:
                self._generators[row["resource"]].append(row["generator"])
                self._resources[row["generator"]].append(row["resource"])

    def generators(self, resource: str) -> list[str]:
        return self._generators.get(resource, [])

    def sharing(self, resource: str) -> list[str]:
        """The other resources that its generators stand for."""
        return sorted({other for name in self.generators(resource) for other in self._resources[name]} - {resource})

    def hours(self, resource: str, measurement: str) -> list[int | None]:
        """In kilowatts, added over its generators. An hour is unknown unless it is known for each."""
        by_hour = (
            [self._values.get((name, measurement, hour)) for name in self.generators(resource)] for hour in HOURS
        )
        return [sum(row["quantity_kw"] for row in rows if row) if rows and all(rows) else None for rows in by_hour]

    def series(self, resource: str, market: str) -> tuple[str, list[int | None]]:
        """What may stand for its hourly series of energy, and where that comes from.

        A station's figure is no one unit's, and a forecast from the day itself was not known a day ahead.
        """
        names = self.generators(resource)
        measurement = FORECAST if any(name in self._forecast for name in names) else CAPABILITY
        is_usable = not self.sharing(resource) and (measurement == CAPABILITY or market == "RTM")
        source = f"The IESO's reported {measurement} of {' and '.join(names)}"
        return source, self.hours(resource, measurement) if is_usable else [None] * len(HOURS)

    @cached_property
    def _values(self) -> dict[tuple[str, str, int], Row]:
        rows = rows_of(hourly.between(HELD, self.day, self.day).drop_columns(["dispatch_day", "created"]))
        return {(row["generator"], row["measurement"], row["hour"]): row for row in rows}

    @cached_property
    def _forecast(self) -> set[str]:
        """The generators that go by a forecast, even in hours that have none."""
        return {row["generator"] for row in self._values.values() if row["fuel"] in FORECAST_FUELS}
