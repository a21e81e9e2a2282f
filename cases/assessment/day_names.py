"""A day's names, when some have been corrected or merged.

The registers and earlier notices are joined under current names. The day is then given back the spellings that it was
assessed with, because those are in its cases' subjects and in the fingerprints of its findings and simulations.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import date

from django.db.models import Max, Q

from cases.assessment import origins
from cases.models import Assessment, Case, Finding
from market import archive
from market.models import StoredTable
from market.names import aliases
from market.names.tables import OF_TRADERS, respelt
from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import CONTROL_ENTITY, HISTORY, PARTICIPANT, RESOURCES

Names = Mapping[str, str]


def with_current_holders(day: Day, current: Names) -> Day:
    """`current` is by old name."""
    day = respelt(day, [RESOURCES], PARTICIPANT, current)
    renamed = respelt(day, [RESOURCES, HISTORY], CONTROL_ENTITY, current)
    if renamed.table(HISTORY) is day.table(HISTORY):
        return renamed
    # A notice that was listed under both names is one notice, and reversed if either row says so.
    notices = sorted(renamed.rows(HISTORY), key=lambda row: row["reversed"])
    return renamed.with_rows(HISTORY, ()).overlaid(HISTORY, notices)


def as_assessed(day: Day, current: Names) -> Day:
    """One spelling for each company: the one that the day has been assessed with, or else its current name."""
    if not current:
        return day
    resources = list(_assessed_resources(day.dispatch_day))
    for column, files in ((PARTICIPANT, [RESOURCES]), (CONTROL_ENTITY, [RESOURCES, HISTORY])):
        day = respelt(day, files, column, _spellings((row[column.name] for row in resources), current))
    traders = _spellings(_subjects(day.dispatch_day, "intertie"), current)
    for name, gap in _clashes(day, current).items():
        traders = {one: spelling for one, spelling in traders.items() if current.get(one, one) != name}
        day = origins.noted(day, layout.INTERTIE_OFFERS, origins.GAP, [Gap(gap, [name])])
    return respelt(day, OF_TRADERS, PARTICIPANT, traders)


def holder(case: Case, day: Day) -> str:
    """The case's participant, as that day spells it."""
    if case.kind.subject_field == PARTICIPANT.name:
        return case.subject
    holders = rows_with(day.table(case.kind.holders), case.kind.subject_field, [case.subject])
    spelt = holders["participant"].to_pylist()
    return next((name for name in spelt if aliases.current(name) == case.participant.name), case.participant.name)


def _spellings(used: Iterable[str], current: Names) -> dict[str, str]:
    """For each name that a company has had, the first of them among those `used`, or else its current one."""
    first: dict[str, str] = {}
    for name in used:
        first.setdefault(current.get(name, name), name)
    every = {**current, **{name: name for name in current.values()}}
    return {name: first.get(now, now) for name, now in every.items()}


def _subjects(day: date, kind_key: str) -> list[str]:
    """Where two names have become one, the case that has gone furthest keeps its spelling."""
    cases = Case.objects.filter(day=day, kind_key=kind_key)
    cleared = Q(latest__status__in=(Finding.Status.CLEARED, Finding.Status.NOTHING_DUE))
    ranked = cases.alias(unnoticed=Q(first_notice=None), cleared=cleared)
    return list(ranked.order_by("unnoticed", "cleared", "pk").values_list("subject", flat=True))


def _assessed_resources(day: date) -> Iterator[Row]:
    """The latest assessment's first, and among its rows those that have cases."""
    rank = {resource: at for at, resource in enumerate(_subjects(day, "physical"))}
    inputs = Assessment.inputs.through.objects.filter(assessment__day=day, storedtable__name=RESOURCES.name)
    for held in inputs.values("storedtable").annotate(last=Max("assessment__revision")).order_by("-last"):
        rows = archive.read_table(StoredTable.objects.get(pk=held["storedtable"])).to_pylist()
        yield from sorted(rows, key=lambda row: rank.get(row["resource"], len(rank)))


def _clashes(day: Day, current: Names) -> dict[str, str]:
    """By current name, a gap for each trader whose rows under two names would overwrite or contradict each other."""
    found: dict[str, str] = {}
    for file in (file for file in OF_TRADERS if file.key):
        key = [column.name for column in file.key if column not in (PARTICIPANT, layout.QUANTITY)]
        spelt: dict[tuple[object, ...], set[str]] = defaultdict(set)
        zones: dict[tuple[object, ...], set[str | None]] = defaultdict(set)
        for row in rows_with(day.table(file), "participant", [*current, *current.values()]).to_pylist():
            name = current.get(row["participant"], row["participant"])
            place = spelt[name, *(row[column] for column in key)]
            place.add(row["participant"])
            crossing = zones[name, row.get("resource")]
            crossing.add(row["zone"] if file is layout.INTERTIE_OFFERS else None)
            if len(place) > 1 or len(crossing) > 1:
                what = ", ".join(f"{column} {row[column]}" for column in key if row[column] is not None)
                found.setdefault(
                    name,
                    f"{file.file} has {name} under two of its names, with rows that conflict ({what}). They are "
                    "assessed apart, each with only its own schedules, until the file is corrected.",
                )
    return found
