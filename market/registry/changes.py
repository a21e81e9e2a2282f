"""Working out what rows would change in a register, and changing it."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date

from django.db.models import QuerySet

from accounts.models import User
from accounts.roles import require
from market import archive, locations
from market.models import DispatchDay, RegisterChange, RegisterEntry
from market.registry.register import ENDS, STARTS, Register
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import SUPPLEMENTS
from records import clock, events
from records.models import StoredFile
from records.plugins import Hook
from records.refusal import Doubted, Refused

CHANGED = events.Verb("register.changed", "{title}: added {added}, changed {changed} and removed {removed:row}")
REGISTER_CHANGED: Hook[[Register], None] = Hook()


@dataclass
class Plan:
    register: Register
    added: list[Row] = field(default_factory=list)
    changed: list[tuple[Row, Row]] = field(default_factory=list)  # before and after
    removed: list[Row] = field(default_factory=list)
    unchanged: int = 0

    def __bool__(self) -> bool:
        return bool(self.added or self.changed or self.removed)

    @property
    def written(self) -> list[Row]:
        return [*self.added, *(after for _, after in self.changed)]

    def cautions(self) -> list[str]:
        own = self.register.cautions(self.written) if self.register.cautions else ()
        consequences = self.register.consequences(self) if self.register.consequences else ()
        columns = self.register.layout.columns if self.register.names_priced_locations else ()
        located = [column.name for column in columns if column.cell is cells.LOCATION]
        unpriced = locations.cautions(row[name] for row in self.written for name in located)
        return [*self.doubts(), *own, *consequences, *unpriced]

    def doubts(self) -> list[str]:
        return list(self.register.doubts(self)) if self.register.doubts else []

    def days(self) -> QuerySet[DispatchDay]:
        """The loaded days that would be assessed again."""
        touched = [*self.written, *self.removed, *(before for before, _ in self.changed)]
        spans = {_reach(self.register, row) for row in touched} if self.register.is_assessed else set()
        loaded = DispatchDay.objects.values_list("date", flat=True)
        if supplement := SUPPLEMENTS.get(self.register.feature):  # only a day that has its files reads the register
            loaded = loaded.filter(versions__tables__name__in=[file.name for file in supplement.marks]).distinct()
        return DispatchDay.objects.filter(date__in=[day for day in loaded if any(a <= day <= b for a, b in spans)])


def plan(
    register: Register,
    rows: Iterable[Row],
    *,
    starts: date | None = None,
    is_whole: bool = False,
    kept: Collection[str] = (),
) -> Plan:
    """With `starts`, undated rows begin then, unless they only repeat what is in force on that day.

    In the columns named in `kept`, a row takes the values of the one that it replaces or follows.
    """
    held = {register.key(row): row for row in register.rows()}
    rows = _keeping(register, rows, kept, starts) if kept else rows
    in_force = {register.identity(row): row for row in register.on(starts)} if starts else {}
    made, seen, restated = Plan(register), set(), set()
    for given in rows:
        row = {column.name: given.get(column.name, column.default) for column in register.layout.columns}
        if starts and register.is_dated and row[STARTS.name] is None:
            then = in_force.get(register.identity(row))
            row[STARTS.name] = then[STARTS.name] if then and have_same_values(register, then, row) else starts
            if (row.get(ENDS.name) or date.max) < (row[STARTS.name] or date.min):
                raise Refused(f"{_named(register, row)} would end on {row[ENDS.name]}, before it starts.")
        if (key := register.key(row)) in seen:
            raise Refused(f"{_named(register, row)} is given twice.")
        seen.add(key)
        if key not in held:
            made.added.append(row)
        elif have_same_values(register, held[key], row):
            made.unchanged += 1
        else:
            made.changed.append((held[key], row))
        if register.together:
            restated.add(tuple(row[name] for name in register.together))
    left_out = (row for key, row in held.items() if key not in seen)
    made.removed = [row for row in left_out if is_whole or tuple(row[name] for name in register.together) in restated]
    return made


def _keeping(register: Register, rows: Iterable[Row], kept: Collection[str], starts: date | None) -> Iterator[Row]:
    held = defaultdict(list)
    for row in register.rows():
        held[register.identity(row)].append(row)
    for row in rows:
        first = row.get(STARTS.name) or starts or date.min
        earlier = [one for one in held[register.identity(row)] if (one.get(STARTS.name) or date.min) <= first]
        yield {**row, **{name: earlier[-1][name] for name in kept}} if earlier else row


def apply(user: User | None, made: Plan, reason: str = "", file: StoredFile | None = None) -> RegisterChange:
    """Writes a plan to its register, without checking the user's role. Make the plan within the same `writing()`."""
    register = made.register
    with events.writing():
        change = RegisterChange.objects.create(
            register=register.name, by=user, at=clock.now(), reason=reason, file=file
        )
        entries = [_entry(register, change, row) for row in made.added]
        entries += [_entry(register, change, after, before["entry"]) for before, after in made.changed]
        entries += [_entry(register, change, row, row["entry"], removed=True) for row in made.removed]
        RegisterEntry.objects.bulk_create(entries, batch_size=500)
        counts = {"added": len(made.added), "changed": len(made.changed), "removed": len(made.removed)}
        about = {"title": register.title, "change": change.pk, "file": file and file.sha256}
        archive.raise_revision(made.days())
        if register.after:
            register.after(user, made.written)
        REGISTER_CHANGED(register)
        events.record(user, CHANGED, f"register:{register.name}", reason, **about, **counts)
    return change


def save(user: User, register: Register, rows: Sequence[Row], reason: str = "") -> RegisterChange | None:
    """Adds rows, each in place of any that has its key. They are taken as checked."""
    require(user, *register.editors)
    with events.writing():
        return apply(user, made, reason) if (made := plan(register, rows)) else None


def edit(
    user: User, register: Register, entry: int | None, row: Row, reason: str = "", *, is_right: bool = True
) -> list[str]:
    """Adds a row, or corrects the one with that entry number. Gives the cautions that a preview would have.

    Unless `is_right`, the register's doubts are raised as `Doubted`, and nothing is saved.
    """
    require(user, *register.editors)
    with events.writing():
        before = _standing(register, entry) if entry else None
        if (not before or register.key(before) != register.key(row)) and not plan(register, [row]).added:
            raise Refused(f"{_named(register, row)} is in the register already. Open that row to fix an error in it.")
        if before and register.texts(before) == register.texts(row):
            return []
        made = Plan(register, changed=[(before, row)]) if before else Plan(register, added=[row])
        _raise_doubts(made, is_right)
        cautions = made.cautions()
        apply(user, made, reason)
    return cautions


def change_from(
    user: User, register: Register, entry: int, row: Row, reason: str = "", *, is_right: bool = True
) -> list[str]:
    """Adds a row that was made from the one with that entry number, to hold from a later date."""
    require(user, *register.editors)
    with events.writing():
        before = register.decoded(entry, register.entries().get(pk=entry).row)
        row, altered = register.carried(before, row) if register.carried else (row, [])
        return altered + edit(user, register, None, row, reason, is_right=is_right)


def remove(user: User, register: Register, entry: int, reason: str, *, is_right: bool = True) -> list[str]:
    """Removes a row. It gives cautions and raises doubts as `edit` does."""
    require(user, *register.editors)
    with events.writing():
        made = Plan(register, removed=[_standing(register, entry)])
        _raise_doubts(made, is_right)
        cautions = list(register.consequences(made)) if register.consequences else []
        apply(user, made, reason)
    return cautions


def _raise_doubts(made: Plan, is_right: bool) -> None:
    if not is_right and (doubts := made.doubts()):
        raise Doubted(*doubts)


def _standing(register: Register, entry: int) -> Row:
    if not (found := register.entries().standing().filter(pk=entry).first()):
        raise Refused("Someone has just changed or removed this row. Open it again from the register.")
    return register.decoded(found.pk, found.row)


def have_same_values(register: Register, one: Row, other: Row) -> bool:
    return all(one[column.name] == other[column.name] for column in register.layout.values)


def _named(register: Register, row: Row) -> str:
    texts = register.texts(row)
    return ", ".join(filter(None, (texts[column.header] for column in register.layout.key)))


def _reach(register: Register, row: Row) -> tuple[date, date]:
    # A dated row also displaces earlier ones for good, so it bears on the days after its end too.
    first, last = register.span(row)
    return first or date.min, date.max if register.is_dated else last or date.max


def _entry(
    register: Register, change: RegisterChange, row: Row, replaces: int | None = None, removed: bool = False
) -> RegisterEntry:
    texts, (first, last) = list(register.texts(row).values()), register.span(row)
    return RegisterEntry(
        register=register.name,
        subject=texts[0],
        row={column.name: row[column.name] for column in register.layout.columns},
        text="\n".join(texts).casefold(),
        first_day=first or date.min,
        last_day=last or date.max,
        removed=removed,
        replaces_id=replaces,
        change=change,
    )
