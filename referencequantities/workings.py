"""Works out a day's reference quantities from the registers, keeping each step."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS
from referencequantities import hourly, layouts, methods, outages, versions
from referencequantities.generators.reported import Reported
from referencequantities.methods import Value
from referencequantities.models import Kind, Method, Version
from referencequantities.outages import NOTHING_OUT, Out

TICKETS_APART = "\n"  # no ticket's name can hold one


class Working(NamedTuple):
    """One hour: the version's value, less what was out."""

    version: Version
    value: Value
    out: Out

    @property
    def kilowatts(self) -> int | None:
        return None if self.value.kilowatts is None else max(self.value.kilowatts - self.out.kilowatts, 0)

    def as_row(self) -> Row:
        return {
            "version": self.version.number,
            "starts": self.version.starts,
            "basis": self.value.basis,
            "before_outages_kw": self.value.kilowatts,
            "unavailable_kw": self.out.kilowatts,
            "tickets": TICKETS_APART.join(self.out.tickets),
            "treatment": "subtracted",
            "quantity_kw": self.kilowatts,
        }


class Workings:
    """Of every resource on one day, or of one."""

    def __init__(self, day: date, resource: str | None = None) -> None:
        self.day = day
        standing = versions.in_force(Kind.QUANTITY, day, resource)
        self.versions = {key: one for key, one in standing.items() if one.method != Method.NONE}
        self.out = outages.by_hour(day, resource)

    def hours(self, resource: str, product: str, market: str) -> list[Working]:
        """All 24, or none if no version is in force."""
        if not (version := self.versions.get((resource, product, market))):
            return []
        out = self.out.get((resource, market), NOTHING_OUT)
        return [Working(version, *hour) for hour in zip(self._values(version, market), out, strict=True)]

    def rows(self, resource: str, product: str) -> Iterator[Row]:
        """As `layouts.WORKINGS` has them, with a blank market or hour wherever all are alike."""
        by_market: dict[str | None, Sequence[Working]] = {one: self.hours(resource, product, one) for one in MARKETS}
        if by_market["DAM"] == by_market["RTM"]:
            by_market = {None: by_market["DAM"]}
        for market, hours in by_market.items():
            alike = len(hours) and hours.count(hours[0]) == len(hours)
            for hour, working in [(None, hours[0])] if alike else enumerate(hours, 1):
                yield {"market": market, "hour": hour, "resource": resource, "product": product, **working.as_row()}

    def _values(self, version: Version, market: str) -> list[Value]:
        if version.method == Method.TEMPERATURE:
            readings = (_find(self._temperatures, version.station.upper(), hour, market) for hour in HOURS)
            return [methods.from_curve(version.rows, version.station, reading) for reading in readings]
        if version.method == Method.CURVE:
            station = version.station.upper()
            readings = (_find(self._measurements, station, hour, market, version.measure) for hour in HOURS)
            return [methods.from_measure(version.rows, version.station, reading) for reading in readings]
        if version.method == Method.SERIES:
            return self._from_series(version, market)
        return methods.from_table(version.rows, self.day)

    def _from_series(self, version: Version, market: str) -> list[Value]:
        """The generator reports fill the hours of energy that no imported series has."""
        most = version.rows[0]["quantity_kw"] if version.rows else None
        imported = [_find(self._series, version.resource, hour, market, version.product) for hour in HOURS]
        if version.product != ENERGY or None not in imported:
            return [methods.from_series(most, own) for own in imported]
        source, reported = self._reported.series(version.resource, market)
        return [
            methods.from_series(most, theirs, source) if own is None else methods.from_series(most, own)
            for own, theirs in zip(imported, reported, strict=True)
        ]

    @cached_property
    def _reported(self) -> Reported:
        return Reported(self.day)

    @cached_property
    def _temperatures(self) -> dict[tuple[Any, ...], int | None]:
        return hourly.values_on(layouts.TEMPERATURES, self.day)

    @cached_property
    def _measurements(self) -> dict[tuple[Any, ...], int | None]:
        return hourly.values_on(layouts.MEASUREMENTS, self.day)

    @cached_property
    def _series(self) -> dict[tuple[Any, ...], int | None]:
        return hourly.values_on(layouts.SERIES, self.day)


def _find(values: dict[tuple[Any, ...], int | None], name: str, hour: int, market: str, *rest: str) -> int | None:
    """A value for that market, or else one for both."""
    own = values.get((name, hour, market, *rest))
    return values.get((name, hour, None, *rest)) if own is None else own
