"""The binding constraints that have been loaded, by day and market."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import date, datetime
from typing import TypeVar

from accounts.models import Role, User
from accounts.roles import require
from designations import shadowprices
from designations.criteria.hours import Bindings, Constraints, DayHours, Record, day_and_hour
from designations.models import BindingDay, Decision, Evaluation
from designations.pieces import Source, pieces
from designations.shadowprices import Found
from market import archive, rules
from market.models import DispatchDay
from mpm_core.words import printable
from records import clock, events, files
from records.models import StoredFile
from records.refusal import Refused

LOADED = events.Verb(
    "shadow_prices.loaded", "Loaded shadow prices from {first} to {last}: {added} new, {replaced} replaced"
)
SUBJECT = "shadow-prices"
DAYS_AT_ONCE = 20

Key = TypeVar("Key", bound=Hashable)


@dataclass
class Outcome:
    """Each counts a market's day."""

    added: int = 0
    replaced: int = 0
    unchanged: int = 0
    outdated: int = 0  # a later report is held already
    empty: int = 0

    def __str__(self) -> str:
        words = {
            "new": self.added,
            "replaced": self.replaced,
            "unchanged": self.unchanged,
            "left out, as a later report is held": self.outdated,
        }
        counts = ", ".join(f"{count:,} {what}" for what, count in words.items() if count)
        empty = f" Nothing bound on {self.empty:,} of those loaded." if self.empty else ""
        return f"Days of shadow prices, each market counted apart: {counts}.{empty}"


def load(user: User | None, sources: Sequence[Source]) -> Outcome:
    """All or nothing. Each day and market that the files give replaces what is held. No user: the command line."""
    if user:
        require(user, Role.ANALYST)
    if not (found := shadowprices.read(sources, rules.rulebook().starts, clock.now())):
        raise Refused("There are no shadow prices in what was given.")
    outcome, news = _compared(found)
    if not news:
        return outcome
    wanted = {place for one in news.values() for place in one.pieces}
    originals: dict[int, StoredFile] = {}
    try:
        for place, piece in enumerate(pieces(sources, shadowprices.HEADERS)):
            if place in wanted:
                originals[place] = files.stage(piece.name, piece.data)
        with events.writing():
            if news := _compared(news)[1]:  # someone may have loaded the same days meanwhile
                _save(user, news, originals, outcome)
    finally:
        files.discard(*originals.values())
    return outcome


def _compared(found: Mapping[tuple[date, str], Found]) -> tuple[Outcome, dict[tuple[date, str], Found]]:
    outcome, news, days = Outcome(), dict(found), [day for day, _ in found]
    for held in BindingDay.objects.current().filter(day__range=(min(days), max(days))).iterator(DAYS_AT_ONCE):
        if not (one := found.get(key := (held.day, held.market))):
            continue
        if one.created_at and held.created_at and one.created_at < held.created_at:
            outcome.outdated += 1
        elif one.bindings == held.bindings and one.created_at in (None, held.created_at):
            outcome.unchanged += 1
        else:
            outcome.replaced += 1
            continue
        del news[key]
    outcome.added = len(news) - outcome.replaced
    outcome.empty = sum(one.bindings == Bindings() for one in news.values())
    return outcome, news


def _save(
    user: User | None, news: Mapping[tuple[date, str], Found], originals: Mapping[int, StoredFile], outcome: Outcome
) -> None:
    used = [originals[place] for place in sorted({place for one in news.values() for place in one.pieces})]
    for file in used:
        file.save()
    now, link, ordered = clock.now(), BindingDay.files.through, sorted(news.items())
    for start in range(0, len(ordered), DAYS_AT_ONCE):
        batch = ordered[start : start + DAYS_AT_ONCE]
        rows = BindingDay.objects.bulk_create(_row(day, market, one, now) for (day, market), one in batch)
        link.objects.bulk_create(
            link(bindingday_id=row.pk, storedfile_id=originals[place].pk)
            for row, (_, one) in zip(rows, batch, strict=True)
            for place in one.pieces
        )
    days = sorted({day for day, _ in news})
    if first := Decision.objects.filter(particulars__has_key="constraints").first():
        archive.raise_revision(DispatchDay.objects.filter(date__in=days, date__gte=first.effective_on))
    hashes = [file.sha256 for file in used]
    events.record(user, LOADED, SUBJECT, first=days[0], last=days[-1], files=hashes, **asdict(outcome))
    Evaluation.settle(SUBJECT)


def _row(day: date, market: str, found: Found, now: datetime) -> BindingDay:
    hours = dict(vars(found.bindings))
    covered, source = hours.pop("hours_covered"), printable(found.file)[-255:]
    return BindingDay(
        day=day, market=market, hours_covered=covered, hours=hours, created_at=found.created_at, source=source, at=now
    )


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


def version() -> int:
    return BindingDay.objects.order_by("pk").values_list("pk", flat=True).last() or 0
