"""Each control entity's persistence multiplier, worked out by the function that assessments use."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cache, cached_property
from itertools import islice
from typing import Any

from django import forms

from accounts.models import User
from cases.kinds.physical import Physical
from cases.models import Case, CaseQuerySet
from cases.models.states import CHARGED_STATES
from market import archive, rules
from market.models import DayVersion, StoredTable
from market.registers import EARLIER_NOTICES, merged_notices, under_entities
from mpm_core.assessment.physical.findings import EarlierNotice, Persistence
from mpm_core.assessment.physical.persistence import persistence
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.rules import Rulebook
from mpm_core.rulebook.settings import Settings
from records import clock
from reports.management.filters import Filters
from reports.management.report import Report
from reports.management.tables import Cell, Column, Listing, Table
from ui import charts
from ui.forms import DateField

PHYSICAL = Physical()
HORIZON = range(3660)  # days ahead: longer than any window

ENTITY = Column("Market control entity", exported_as="Control entity")
FIGURES = (
    Column("Multiplier", "number", charts.TEAL),
    *(Column(label, "number") for label in ("Second notices counted", "Instances")),
    *(Column("Falls on", "date"), Column("Falls to", "number"), Column("Back to 1 on", "date")),
)
NOTICE_COLUMNS = (
    *(Column("Case"), ENTITY, Column("Resource"), Column("Dispatch day", "date")),
    *(Column("Second notice", "date"), Column("Counts until", "date")),
)


class MultiplierFilters(Filters):
    day = DateField(label="Dispatch day", required=False)
    entity = forms.CharField(label="Market control entity", required=False, max_length=200)

    def __init__(self, data: Mapping[str, Any]) -> None:
        # Tomorrow, because a notice issued today first counts then.
        super().__init__({"day": data.get("day") or str(clock.today() + timedelta(1)), "entity": data.get("entity")})


@dataclass(frozen=True)
class Standing:
    """Where an entity stands on a dispatch day, and afterwards if it gets no other notice."""

    history: list[Row]
    day: date
    settings: Settings
    rulebook: Rulebook

    def on(self, day: date) -> Persistence:
        in_force = self.rulebook.on(day)
        return persistence(self.history, in_force, self.settings.under(in_force))

    @cached_property
    def now(self) -> Persistence:
        return self.on(self.day)

    def falls_below(self, multiplier: int) -> date | None:
        if multiplier <= 1:
            return None
        ahead = bisect_left(HORIZON, True, key=lambda days: self.on(self.day + timedelta(days)).multiplier < multiplier)
        return self.day + timedelta(ahead)

    def figures(self) -> tuple[int | date | None, ...]:
        return self.now.multiplier, len(self.now.notices), self.now.instances, *self.course()

    def course(self) -> tuple[date | None, int | None, date | None]:
        """Gives the day on which the multiplier falls, what it falls to, and the day on which it is back to 1."""
        now = self.now
        lasting = self._of(_latest(now.notices, now.multiplier))
        falls = lasting.falls_below(now.multiplier)
        return (falls, lasting.on(falls).multiplier, lasting.falls_below(2)) if falls else (None, None, None)

    def counts_until(self, notice: EarlierNotice) -> date | None:
        """Gives the last day whose window holds a notice that counts now."""
        ahead = bisect_left(HORIZON, True, key=lambda days: self._window_starts(days) > notice.second_notice_date)
        return self.day + timedelta(ahead - 1)

    @cached_property
    def _window_starts(self) -> Callable[[int], date]:
        """For so many days ahead. It keeps its answers, since each notice asks about much the same days."""
        no_notices = self._of([])
        return cache(lambda days: no_notices.on(self.day + timedelta(days)).window_starts)

    def _of(self, notices: Iterable[EarlierNotice]) -> "Standing":
        return replace(self, history=[{**vars(notice), "reversed": False} for notice in notices])


def _latest(notices: Sequence[EarlierNotice], instances: int) -> list[EarlierNotice]:
    """The newest few of each of the days that count for longest, which alone decide when a multiplier falls."""
    by_day: dict[date, dict[str | None, EarlierNotice]] = defaultdict(dict)
    for notice in sorted(notices, key=lambda notice: notice.second_notice_date, reverse=True):
        if len(by_day) < instances or notice.dispatch_day in by_day:
            by_day[notice.dispatch_day].setdefault(notice.resource, notice)
    return [notice for day in by_day.values() for notice in islice(day.values(), instances)]


@dataclass(frozen=True, kw_only=True)
class Multipliers(Report):
    def filters(self, data: Mapping[str, Any]) -> Filters:
        return MultiplierFilters(data)

    def table(self, user: User, filters: Filters) -> Table:
        rows = []
        for entity, standing in _standings(user, filters).items():
            figures = standing.figures()
            url = self.link(filters, row=entity) if figures[1] else ""
            cells = (Cell(column, value, url if value else "") for column, value in zip(FIGURES, figures, strict=True))
            rows.append([Cell(ENTITY, entity), *cells])
        return Table([ENTITY, *FIGURES], sorted(rows, key=lambda row: -row[1].value))

    def behind(self, user: User, filters: Filters, row: str | None = None, figure: str | None = None) -> Listing:
        standings = {name: one for name, one in _standings(user, filters).items() if row in (None, name)}
        charged = _physical(user).filter(stored_state__in=CHARGED_STATES).values_list("day", "subject", "pk")
        own = {(day, subject): pk for day, subject, pk in charged.filter(control_entity__in=standings)}

        def cells(item: tuple[str, EarlierNotice]) -> list[Cell]:
            entity, notice = item
            if pk := own.get((notice.dispatch_day, notice.resource or "")):
                case = Case(pk=pk, kind_key=PHYSICAL.key)
                source = Cell(NOTICE_COLUMNS[0], case.reference, case.get_absolute_url())
            else:
                source = Cell(NOTICE_COLUMNS[0], "Imported", EARLIER_NOTICES.get_absolute_url())
            dates = (notice.dispatch_day, notice.second_notice_date, standings[entity].counts_until(notice))
            return [source, *map(Cell, NOTICE_COLUMNS[1:], (entity, notice.resource, *dates))]

        counted = [(name, notice) for name, one in standings.items() for notice in one.now.notices]
        return Listing(f"{row or 'Every entity'}: second notices counted", NOTICE_COLUMNS, counted, cells)


def _physical(user: User) -> CaseQuerySet:
    return Case.objects.all().for_staff(user).filter(kind_key=PHYSICAL.key)


def _standings(user: User, filters: Filters) -> dict[str, Standing]:
    day, wanted = filters.cleaned_data["day"], filters.cleaned_data["entity"].casefold()
    imported = _imported()
    known = {
        *_physical(user).values_list("control_entity", flat=True).distinct(),
        *(row["control_entity"] for row in imported),
    }
    entities = sorted((name for name in known if name and wanted in name.casefold()), key=str.casefold)
    return standings_of(entities, day, imported)


def standings_of(entities: Sequence[str], day: date, imported: list[Row] | None = None) -> dict[str, Standing]:
    """Gives each entity's standing on a dispatch day. `imported` is the register of earlier notices, if it is read."""
    imported = _imported() if imported is None else imported
    history = defaultdict(list)
    for row in PHYSICAL.history(entities, day, imported):
        if row["second_notice_date"] < day:
            history[row["control_entity"]].append(row)
    settings = archive.restore(day, _latest_settings(), StoredTable.objects.none()).settings
    rulebook = rules.rulebook()
    return {name: Standing(history[name], day, settings, rulebook) for name in entities}


def _imported() -> list[Row]:
    return merged_notices(under_entities(EARLIER_NOTICES.rows()))


def _latest_settings() -> dict[str, Any]:
    return DayVersion.objects.order_by("day", "number").values_list("settings", flat=True).last() or {}


MULTIPLIERS = Multipliers(
    slug="multipliers",
    tab="Multipliers",
    title="Persistence multipliers",
    question="What each market control entity's physical withholding would be multiplied by, and when that falls.",
    notes=(
        "It counts second notices issued here and those in the register of earlier ones, unless reversed.",
        "A notice that is only in one day's history.csv counts for that day alone, and is not here.",
        "Notices about one dispatch day are one instance, unless the rules or the latest loaded day count each.",
        "The dates are dispatch days, and hold only if the entity gets no other second notice.",
        "An entity that is not listed has had no finding and no notice, so its multiplier is 1.",
    ),
    empty="An entity appears once it has a finding, or a row in the register of earlier second notices.",
)
