"""Where in a run each pair of prices is."""

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.engines.engine import Engine, Focus
from mpm_core.engines.runs import Run


class Places:
    """Finds a pair's price in a run. A resource is priced at its location, and a trader at its zone."""

    def __init__(self, day: Day) -> None:
        self._location_of = {row["resource"]: row["pricing_location"] for row in day.rows(layout.RESOURCES)}

    def point(self, key: Row) -> tuple:
        return _point({**key, "location": self._location_of.get(key.get("resource"))})

    def focus(self, engine: Engine, keys: list[Row]) -> Focus | None:
        """Narrows a run to these keys. An engine that links hours solves the whole day anyway, so it gives it all."""
        if not engine.has_independent_hours:
            return None
        periods = frozenset((key["hour"], key["interval"]) for key in keys)
        return Focus(periods, frozenset(self._locations(keys)), frozenset(self._zones(keys)))

    def prices(self, run: Run, keys: list[Row]) -> dict[tuple, int]:
        """Returns the run's prices, in cents by point, at the places of these keys."""
        inside = rows_with(run.prices, "location", self._locations(keys))
        at_zones = rows_with(run.prices, "zone", self._zones(keys))
        return {_point(row): row["lmp_cents"] for row in [*rows_of(inside), *rows_of(at_zones)]}

    def _locations(self, keys: list[Row]) -> list[str]:
        return list({self._location_of[key["resource"]] for key in keys if "resource" in key})

    def _zones(self, keys: list[Row]) -> list[str]:
        return list({key["zone"] for key in keys if "zone" in key})


def _point(row: Row) -> tuple:
    zone = row.get("zone")
    return row["hour"], row["interval"], row["product"], zone, None if zone else row["location"]
