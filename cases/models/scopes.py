from dataclasses import dataclass
from typing import Any

from mpm_core.dayfolder.tables.layout import MARKETS
from ui.labels import market_product_hour


@dataclass(frozen=True)
class Scope:
    """Where a reference value applies."""

    target: dict[str, str]  # a resource and product; for interties, a participant and direction too
    market: str  # blank: both
    first_hour: int
    last_hour: int

    @property
    def hours(self) -> range:
        return range(self.first_hour, self.last_hour + 1)

    def cells(self) -> list[dict[str, Any]]:
        markets = [self.market] if self.market else MARKETS
        return [{**self.target, "market": market, "hour": hour} for market in markets for hour in self.hours]

    def by_hour(self) -> list["Scope"]:
        """A scope for each of its markets and hours."""
        return [Scope(self.target, cell["market"], cell["hour"], cell["hour"]) for cell in self.cells()]

    def overlaps(self, other: "Scope") -> bool:
        in_hours = max(self.first_hour, other.first_hour) <= min(self.last_hour, other.last_hour)
        in_market = self.market == other.market or not (self.market and other.market)
        return in_hours and in_market and self.target == other.target

    def contains(self, other: "Scope") -> bool:
        ours = self.cells()
        return all(key in ours for key in other.cells())

    def __str__(self) -> str:
        where = market_product_hour({**self.target, "market": self.market, "hours": self.hours})
        return f"{self.target['resource']} {where}"


def target_label(target: dict[str, str]) -> str:
    """A target as forms, spreadsheets and the API take it, such as "HYDRO ENERGY"."""
    return " ".join(target[name] for name in ("resource", "direction", "product") if name in target)
