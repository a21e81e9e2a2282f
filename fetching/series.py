"""The reports that are kept: what their files are called, and when they should be there."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from mpm_core.dayfolder.file_names import REPORT_KINDS, ReportKind
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.rulebook.calendar import ONE_DAY

SURELY_ONLINE = timedelta(days=30)
PERHAPS_ONLINE = timedelta(days=90)
_MARKETS = {"DAM": "Day-ahead", "PD": "Pre-dispatch", "RTM": "Real-time"}

# A file for the day, for each hour or for the month; or a numbered version for each hourly run.
Files = Literal["day", "hours", "month", "versions"]
_FILES: dict[str, Files] = {"DAM": "day", "PD": "versions", "RTM": "hours"}


@dataclass(frozen=True)
class Series:
    name: str  # also its folder on the site
    title: str
    holds: Literal["prices", "shadow prices", "generators"]
    files: Files
    suffix: str = "xml"
    lag: timedelta = ONE_DAY  # from its last dispatch day to the day on which it is published

    def is_published_for(self, day: date) -> bool:
        """A month's report goes under the month's last day."""
        return self.files != "month" or (day + ONE_DAY).day == 1

    def names(self, day: date) -> list[str]:
        """Without a version, so each repeats its newest."""
        key = f"{day:%Y%m}" if self.files == "month" else f"{day:%Y%m%d}"
        keys = [f"{key}{hour:02}" for hour in HOURS] if self.files == "hours" else [key]
        return [f"PUB_{self.name}_{key}.{self.suffix}" for key in keys]

    def version_name(self, day: date, version: int) -> str:
        return f"PUB_{self.name}_{day:%Y%m%d}_v{version}.{self.suffix}"


def _of_prices(kind: ReportKind) -> Series:
    title = f"{_MARKETS[kind.market]} {kind.prices} prices"
    return Series(kind.name.removeprefix("PUB_"), title, "prices", _FILES[kind.market], kind.types[0])


_SIX_DAYS = timedelta(days=6)
_ALL = (
    *map(_of_prices, REPORT_KINDS),
    Series("DAConstrShadowPrices", "Day-ahead shadow prices", "shadow prices", "day", lag=_SIX_DAYS),
    Series("RealtimeConstrShadowPrices", "Real-time shadow prices", "shadow prices", "versions", lag=_SIX_DAYS),
    Series("GenOutputCapability", "Generators' output and capability", "generators", "day"),
    Series("GenOutputCapabilityMonth", "Generators' output and capability for the month", "generators", "month", "csv"),
)
SERIES = {series.name: series for series in _ALL}
