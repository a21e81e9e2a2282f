"""The binding constraints that have been loaded, by day and market."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from typing import Any, TypeVar

from accounts.models import Role, User
from accounts.roles import require
from designations import shadowprices
from designations.criteria.hours import DAY, Bindings, Constraints, DayHours, Record, day_and_hour
from designations.merging import Merged
from designations.models import BindingDay, Decision, Evaluation
from designations.pieces import Source, pieces
from designations.shadowprices import MarketDay
from market import archive, rules
from market.models import DispatchDay
from mpm_core.words import counted, first_few
from records import clock, events, files
from records.models import StoredFile
from records.refusal import Refused

LOADED = events.Verb(
    "shadow_prices.loaded", "Loaded shadow prices from {first} to {last}: {added} new, {replaced} replaced"
)
SUBJECT = "shadow-prices"
DAYS_AT_ONCE = 20
MOST_NAMED = 3

Key = TypeVar("Key", bound=Hashable)


@dataclass
class Outcome:
    """What a load did. Each number counts a market's day."""

    added: int = 0  # the day is new, or only gained hours
    replaced: int = 0
    unchanged: int = 0
    outdated: int = 0  # for some of its hours, a later report is held already
    empty: int = 0
    incomplete: int = 0  # some of its hours are still not known
    freed: int = 0  # something had bound in an hour, and now nothing has
    hourless: list[str] = field(default_factory=list)  # the files that gave no hour

    @property
    def cautions(self) -> list[str]:
        said = []
        if self.incomplete:
            said.append(f"Some hours are still not known on {counted(self.incomplete, 'day')}.")
        if self.freed:
            said.append(f"On {counted(self.freed, 'day')}, an hour that had bound no longer does.")
        if self.hourless:
            files = first_few(self.hourless, MOST_NAMED)
            said.append(f"Left out, as a file that lists no constraint or hour does not show what bound: {files}.")
        return said

    def __str__(self) -> str:
        words = {
            "new": self.added,
            "replaced": self.replaced,
            "unchanged": self.unchanged,
            "left out, as a later report is held": self.outdated,
        }
        counts = ", ".join(f"{count:,} {what}" for what, count in words.items() if count) or "none"
        empty = [f"Nothing bound on {self.empty:,} of those loaded."] if self.empty else []
        return " ".join([f"Days of shadow prices, each market counted apart: {counts}.", *empty, *self.cautions])

    def count(self, given: Merged, held: Merged, news: Merged) -> None:
        """Counts one day: what the files gave, what was held before, and what is taken from the files."""
        before = held.bindings
        merged = Merged(held.parts)
        merged.put(*news.parts)
        after = merged.bindings
        is_outdated = any(held.later_hours(part) for part in given.parts)
        self.outdated += is_outdated
        self.incomplete += after.hours_covered < DAY
        self.hourless += given.hourless
        if not news.parts:
            self.unchanged += bool(given.parts) and not is_outdated
            return
        is_replaced = bool(before.hours & news.bindings.hours)
        self.replaced += is_replaced
        self.added += not is_replaced
        self.empty += after == Bindings()
        self.freed += bool(before.bound & ~after.bound)


def load(user: User | None, sources: Sequence[Source]) -> Outcome:
    """Loads all the files or none. Each hour that they give replaces what is held. No user: the command line."""
    if user:
        require(user, Role.ANALYST)
    if not (found := shadowprices.read(sources, rules.rulebook().starts, clock.now())):
        raise Refused("There are no shadow prices in what was given.")
    outcome, news = Outcome(), {}
    for key, held in _held_days(found):
        new = _news(found[key], held)
        outcome.count(found[key], held, new)
        if new.parts:
            news[key] = new
    if not news:
        return outcome
    wanted = {place for new in news.values() for place in new.pieces}
    originals: dict[int, StoredFile] = {}
    try:
        for place, piece in enumerate(pieces(sources, shadowprices.HEADERS)):
            if place in wanted:
                originals[place] = files.held(piece.name, piece.data) or files.stage(piece.name, piece.data)
        with events.writing():
            _save(user, news, originals, outcome)
    finally:
        files.discard(*originals.values())
    return outcome


def _held_days(keys: Iterable[MarketDay]) -> Iterator[tuple[MarketDay, Merged]]:
    """What is held for each of those days, a few in memory at a time."""
    ordered = sorted(keys)
    for start in range(0, len(ordered), DAYS_AT_ONCE):
        batch = ordered[start : start + DAYS_AT_ONCE]
        rows = BindingDay.objects.current().filter(day__in=[day for day, _ in batch])
        by_key = {(row.day, row.market): row for row in rows}
        yield from ((key, by_key[key].merged() if key in by_key else Merged()) for key in batch)


def _news(given: Merged, held: Merged) -> Merged:
    """What is given, less the hours of which a later report is held, and less the files that only repeat."""
    current = (part.without(held.later_hours(part)) for part in given.parts)
    return Merged([part for part in current if not held.repeats(part)])


@events.needs_lock
def _save(
    user: User | None, given: Mapping[MarketDay, Merged], originals: Mapping[int, StoredFile], outcome: Outcome
) -> None:
    """Stores what is new. Someone may have loaded the same days meanwhile, so they are compared again."""
    days: set[date] = set()
    hashes: dict[int, str] = {}  # of the files saved so far, by their place
    link = BindingDay.files.through
    links: list[Any] = []
    for (day, market), merged in _held_days(given):
        news = _news(given[day, market], merged)
        if not news.parts:
            continue
        unsaved = {place: originals[place] for place in sorted(news.pieces - hashes.keys())}
        StoredFile.objects.bulk_create(file for file in unsaved.values() if not file.pk)
        hashes |= {place: file.sha256 for place, file in unsaved.items()}
        for part in news.parts:
            merged.put(replace(part, file_ids=tuple(originals[place].pk for place in sorted(part.pieces))))
        row = BindingDay.objects.create(day=day, market=market, at=clock.now(), **merged.columns())
        links += (link(bindingday_id=row.pk, storedfile_id=file) for file in dict.fromkeys(merged.file_ids))
        days.add(day)
    if not days:
        return
    link.objects.bulk_create(links)
    if first := Decision.objects.filter(particulars__has_key="constraints").first():
        archive.raise_revision(DispatchDay.objects.filter(date__in=days, date__gte=first.effective_on))
    counts = {**asdict(outcome), "hourless": len(outcome.hourless)}
    events.record(user, LOADED, SUBJECT, first=min(days), last=max(days), files=list(hashes.values()), **counts)
    Evaluation.settle(SUBJECT)


def held(market: str, window: range) -> Iterator[tuple[date, Bindings]]:
    """The loaded days that a window of hours touches, a few in memory at a time."""
    days = (day_and_hour(window.start)[0], day_and_hour(window.stop - 1)[0])
    for one in BindingDay.objects.current().filter(market=market, day__range=days).iterator(DAYS_AT_ONCE):
        yield one.day, one.bindings


def records(market: str, window: range, groups: Mapping[Key, Constraints]) -> Mapping[Key, Record]:
    found: dict[Key, dict[date, DayHours]] = defaultdict(dict)
    for day, bindings in held(market, window) if groups else ():
        for key, constraints in groups.items():
            found[key][day] = bindings.of(constraints)
    return found


def bound_constraints() -> set[str]:
    """Every constraint that has bound on any loaded day, by its `matched` name."""
    return {name for row in BindingDay.objects.current().iterator(DAYS_AT_ONCE) for name in row.bindings.names()}


def version() -> int:
    return BindingDay.objects.order_by("pk").values_list("pk", flat=True).last() or 0
