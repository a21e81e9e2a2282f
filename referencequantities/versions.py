"""Which version is in force when, and writing versions as the file that reads back as them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from mpm_core.dayfolder import write_csv
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import MARKETS, PRODUCTS
from mpm_core.rulebook.calendar import ONE_DAY
from records.remembering import remembered
from referencequantities.holdings import Holding
from referencequantities.models import Kind, Version
from referencequantities.reading import layout_of

Key = tuple[str, str, str]  # resource, product and market


@dataclass(frozen=True)
class Term:
    """The dispatch days that a version governs."""

    version: Version
    market: str  # blank for both
    first: date
    last: date
    is_replaced: bool = False  # by a later one with the same start, so it governs none

    @property
    def until(self) -> date | None:
        return None if self.last == date.max else self.last

    def covers(self, day: date) -> bool:
        return not self.is_replaced and self.first <= day <= self.last


def in_force(kind: str, day: date, resource: str | None = None) -> dict[Key, Version]:
    started = (one for one in _registered(kind, resource) if one.starts <= day)
    return {(one.resource, one.product, market): one for one in started for market in one.markets}


@remembered(Version)
def _registered(kind: str, resource: str | None) -> list[Version]:
    of_kind = Version.objects.filter(kind=kind)
    return list(of_kind if resource is None else of_kind.filter(resource=resource))


def terms(versions: Iterable[Version]) -> list[Term]:
    """Give every version of a resource, in order of registration where they start together."""
    lines: dict[tuple[str, str, str], list[Version]] = defaultdict(list)
    for version in sorted(
        versions, key=lambda one: (Kind.values.index(one.kind), ("", *PRODUCTS).index(one.product), one.starts)
    ):
        lines[version.resource, version.kind, version.product].append(version)
    found = []
    for _, line in sorted(lines.items(), key=lambda item: item[0][0]):
        for at, version in enumerate(line):
            ends = {market: _last_day(line[at + 1 :], market) for market in version.markets}
            if len(ends) == len(MARKETS) and len(set(ends.values())) == 1:
                ends = {"": ends[MARKETS[0]]}
            found += [
                Term(version, market, version.starts, last, last < version.starts) for market, last in ends.items()
            ]
    return found


def _last_day(later: Sequence[Version], market: str) -> date:
    return next((one.starts - ONE_DAY for one in later if market in one.markets), date.max)


def by_resource(
    resources: Iterable[Row], found: Iterable[Term], today: date
) -> list[tuple[Row, list[Term], list[Term]]]:
    """Each resource with its quantities and its levels that are in force, or are yet to start."""
    current = defaultdict(list)
    for term in found:
        if not term.is_replaced and term.last >= today:
            current[term.version.resource, term.version.kind == Kind.QUANTITY].append(term)
    return [(row, current[row["resource"], True], current[row["resource"], False]) for row in resources]


def while_held(found: Iterable[Term], held: dict[str, list[Holding]]) -> list[Term]:
    """The terms, cut to the time for which a participant held each resource."""
    cut = []
    for term in found:
        for first, last in _joined(held.get(term.version.resource, ())):
            if term.is_replaced:
                cut += [term] if first <= term.first <= last else []
            elif term.first <= last and first <= term.last:
                cut.append(Term(term.version, term.market, max(first, term.first), min(last, term.last)))
    return cut


def _joined(holdings: Iterable[Holding]) -> list[tuple[date, date]]:
    spans: list[tuple[date, date]] = []
    for one in holdings:
        follows = spans and spans[-1][1] + ONE_DAY == one.first
        spans.append((spans.pop()[0] if follows else one.first, one.last))
    return spans


def export(kind: str, found: Iterable[Term]) -> tuple[str, bytes]:
    """Importing it again changes nothing."""
    rows = (
        {**term.version.as_content(), **cells, "market": term.market or None, "starts": term.first}
        | {"station": term.version.station or None}
        for term in found
        if term.version.kind == kind and not term.is_replaced
        for cells in term.version.rows or [{}]
    )
    return layout_of(kind).file, write_csv(layout_of(kind), rows)
