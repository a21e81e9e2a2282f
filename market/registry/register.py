"""What a register is, and reading one as it stands or as it stood on a day."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from itertools import chain
from typing import TYPE_CHECKING, Any, NamedTuple

import pyarrow as pa
from django.urls import reverse

from accounts.models import Role, User
from accounts.roles import READERS
from market.models import RegisterChange, RegisterEntry, RegisterEntryQuerySet
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.dayfolder.text.cell_texts import cell_text
from mpm_core.dayfolder.text.sheets import Sheet
from records import features
from records.plugins import Registry
from records.remembering import remembered

if TYPE_CHECKING:
    from market.registry.changes import Plan

# A register with STARTS in its key is dated: a row stands until it ends, or until a later one starts.
STARTS = Column("starts", cells.DATE, optional=True)
ENDS = Column("ends", cells.DATE, optional=True)

Span = tuple[date | None, date | None]


class Implied(NamedTuple):
    """What a blank cell stands for."""

    text: str
    source: str


class Overview(NamedTuple):
    """A page that lists several registers. The list of all registers has one row for it, in place of theirs."""

    title: str
    lead: str
    url_name: str

    def get_absolute_url(self) -> str:
        return reverse(self.url_name)


def _dated_span(row: Row) -> Span:
    return row.get(STARTS.name), row.get(ENDS.name)


@dataclass(frozen=True, eq=False)
class Register:
    layout: Layout
    title: str
    noun: str  # one row, as in "Add a resource"
    lead: str
    editors: tuple[Role, ...] = (Role.ANALYST, Role.ADMINISTRATOR)
    readers: tuple[Role, ...] = (*READERS, Role.ADMINISTRATOR)
    help: Mapping[str, str] = field(default_factory=dict)  # by header
    span: Callable[[Row], Span] = _dated_span  # the first and last dispatch day that a row bears on
    feature: str = field(default="", kw_only=True)  # the optional procedure that it belongs to
    is_assessed: bool = True  # a change has the days in its span assessed again
    together: tuple[str, ...] = ()  # rows that share these columns come as a set: a new set replaces the old
    check: Callable[[Sheet], None] | None = None  # refuses rows
    cautions: Callable[[list[Row]], Iterable[str]] | None = None  # about new rows, for the preview
    after: Callable[[User | None, list[Row]], None] | None = None  # given the rows written, in their transaction
    landing: Callable[[RegisterChange], str] | None = None  # where an import leads, if not to the register
    # Given the row that Change started from and the new one: the row to add, and a caution for what it alters.
    carried: Callable[[Row, Row], tuple[Row, list[str]]] | None = None
    implied: Callable[[list[Row], date], Iterable[Mapping[str, Implied]]] | None = None  # for each row, by header
    consequences: Callable[["Plan"], Iterable[str]] | None = None  # cautions that depend on the whole change
    doubts: Callable[["Plan"], Iterable[str]] | None = None  # the same, but a page asks before it saves
    names_priced_locations: bool = True  # so one that the loaded prices lack gets a caution
    part_of: Overview | None = None

    @property
    def name(self) -> str:
        return self.layout.name

    @property
    def is_dated(self) -> bool:
        return STARTS in self.layout.key

    @property
    def has_names(self) -> bool:
        """Whether it names participants or control entities."""
        return any(column.header in ("participant", "control_entity") for column in self.layout.columns)

    @property
    def shown_columns(self) -> list[Column]:
        return sorted(self.layout.columns, key=lambda column: column in (STARTS, ENDS))

    @property
    def hints(self) -> dict[str, str]:
        dating = {STARTS.header: "Blank if it has always been so.", ENDS.header: "The last day on which it holds."}
        return {**(dating if self.is_dated else {}), **self.help}

    def get_absolute_url(self) -> str:
        return reverse("registers:rows", args=[self.name])

    def entries(self) -> RegisterEntryQuerySet:
        return RegisterEntry.objects.filter(register=self.name)

    def rows(self, subject: str | None = None) -> list[Row]:
        """All that stand, of any date. Each has the layout's columns, and the number of its `entry`."""
        return [self.decoded(*entry) for entry in self._stored(subject, None)]

    def on(self, day: date, subject: str | None = None) -> list[Row]:
        """The rows that bear on a dispatch day."""
        if self.is_dated:
            return self.in_force(self.rows(subject), day)
        return [self.decoded(*entry) for entry in self._stored(subject, day)]

    def in_force(self, rows: Iterable[Row], day: date) -> list[Row]:
        """Those of a dated register's `rows` that hold on a day."""
        latest = {self.identity(row): row for row in rows if (row[STARTS.name] or day) <= day}
        return [row for row in latest.values() if (row.get(ENDS.name) or day) >= day]

    def key(self, row: Row) -> tuple[Any, ...]:
        return tuple(row[column.name] for column in self.layout.key)

    def identity(self, row: Row) -> tuple[Any, ...]:
        """What a row is about, whatever its dates."""
        return tuple(row[column.name] for column in self.layout.key if column != STARTS)

    def texts(self, row: Row) -> dict[str, str]:
        """By header, as a file has them."""
        return {column.header: cell_text(column, row[column.name]) for column in self.layout.columns}

    def decoded(self, entry: int, stored: Row) -> Row:
        row = {column.name: _value(column, stored.get(column.name, column.default)) for column in self.layout.columns}
        return {**row, "entry": entry}

    def version(self) -> int:
        return RegisterChange.objects.filter(register=self.name).values_list("pk", flat=True).last() or 0

    @remembered(RegisterEntry)
    def _stored(self, subject: str | None, bearing_on: date | None) -> list[tuple[int, Row]]:
        wanted = self.entries().standing()
        if subject is not None:
            wanted = wanted.filter(subject=subject)
        if bearing_on:
            wanted = wanted.filter(first_day__lte=bearing_on, last_day__gte=bearing_on)
        return list(wanted.values_list("pk", "row"))


def _value(column: Column, stored: Any) -> Any:
    if not isinstance(stored, str) or column.cell.type == cells.LABELS:
        return stored
    return (date if pa.types.is_date(column.cell.type) else datetime).fromisoformat(stored)


REGISTERS_BY_APP: Registry[tuple[Register, ...]] = Registry()  # by the app's label


def rows_of(registers: Iterable[Register]) -> dict[Register, list[Row]]:
    """Each register's `rows`, in one query."""
    by_name = {register.name: register for register in registers}
    found: dict[Register, list[Row]] = {register: [] for register in by_name.values()}
    for name, entry, stored in _stored_in(tuple(by_name)):
        found[by_name[name]].append(by_name[name].decoded(entry, stored))
    return found


@remembered(RegisterEntry)
def _stored_in(names: tuple[str, ...]) -> list[tuple[str, int, Row]]:
    return list(RegisterEntry.objects.filter(register__in=names).standing().values_list("register", "pk", "row"))


def by_app() -> dict[str, tuple[Register, ...]]:
    """Leaves out those of a feature that is off."""
    return {app: tuple(shown) for app, declared in REGISTERS_BY_APP.items() if (shown := features.shown(declared))}


def catalogue() -> dict[str, Register]:
    """Gives the registers that are shown, by name. Two with one name are refused, as they would share their rows."""
    by_name: Registry[Register] = Registry()
    for register in chain.from_iterable(REGISTERS_BY_APP.values()):
        by_name.register(register.name, register)
    return {register.name: register for register in features.shown(by_name.values())}
