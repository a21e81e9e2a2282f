"""Reads an upload together with the files that its day already has, and says what loading it would do."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

import pyarrow as pa

from cases.assessment.supply import registered_tables
from cases.models import Case
from cases.registry import KINDS
from intertie import schedules, traders, zones
from market import archive, coverage, locations, merging, rules
from market.models import DayVersion, Upload
from market.names import uploads
from market.names.tables import COLUMNS, respelt
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import BadInput, Day, Problem, dispatch_day_of, read_files
from mpm_core.dayfolder.day_toml import FILE as DAY_TOML
from mpm_core.dayfolder.ieso import price_reports
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.run_files import SIMULATION_RECORD
from mpm_core.dayfolder.text.spellings import Spellings
from mpm_core.rulebook.rules import RuleError
from mpm_core.rulebook.settings import Settings
from records import clock, features, jobs
from records.remembering import remembering
from referencelevels.nonfinancial import daily as non_financial

UNDATED = (
    "is missing, and nothing else says which dispatch day this is. Give the date with the upload, name the folder or "
    "zip like 2026-06-30, or add this file with a line such as dispatch_day = 2026-06-30"
)


@dataclass(frozen=True)
class Reading:
    day: Day
    registered: Mapping[str, pa.Table]
    merge: merging.Merge
    current: DayVersion | None
    fingerprints: dict[str, str]
    changed: list[str]
    corrects: bool


@remembering()
def read(upload: Upload) -> Reading:
    """Sets the upload's `dispatch_day` as soon as that is known, so that even a bad one shows on the calendar."""
    jobs.report("Reading the files")
    originals = [(file, file.read()) for file in upload.files.all()]
    given = merging.unpack(upload, originals)
    dispatch_day = upload.dispatch_day = upload.dispatch_day or _date(given, [(f.name, data) for f, data in originals])
    _check_date(dispatch_day)
    held = merging.in_use(dispatch_day)
    current = archive.current_version(dispatch_day)  # second, so that it is never older than the files
    # Starting afresh drops only what its preview showed, and not what someone else has loaded since.
    dropped = upload.preview.get("held", [file.pk for file in held]) if upload.afresh else ()
    merge = merging.merge(dispatch_day, held, given, dropped)
    registered, spellings = _as_read(Day(dispatch_day, tables=registered_tables(dispatch_day)), current)
    try:
        day = read_files(
            merge.contents(),
            dispatch_day=dispatch_day,
            registered=registered,
            spellings=spellings,
            supplements=features.turned_on(),
        )
    except BadInput as bad:
        kept = {file.name for file in merge.kept} - {file.name for file, _ in merge.new}
        raise BadInput(
            replace(one, file=f"{one.file} (from an earlier upload)") if one.file.rpartition("/")[2] in kept else one
            for one in bad.problems
        ) from None
    if problems := list(_unfit(day, current)):
        raise BadInput(problems)
    fingerprints = archive.fingerprints(day)
    changed = archive.changed_tables(day, fingerprints, current)
    corrects = bool(current and archive.corrects(day, current, changed))
    return Reading(day, registered, merge, current, fingerprints, changed, corrects)


def _as_read(registered: Day, current: DayVersion | None) -> tuple[Mapping[str, pa.Table], Spellings]:
    """The registers' tables and the known names, with those that have changed spelt as this day's files are read."""
    known = _spellings()
    for column in COLUMNS:
        names = uploads.spellings(current, column)
        known.read_as(column, names)
        registered = respelt(registered, [layout.RESOURCES], column, names)
    return registered.tables, known


def _spellings() -> Spellings:
    """In other capitals, a name would get a second case, a participant of its own, or a multiplier with no history."""
    known = zones.spellings()
    physical = Case.objects.exclude(control_entity="")
    known.fix(layout.RESOURCE, physical.values_list("subject", flat=True).distinct())
    known.fix(layout.CONTROL_ENTITY, physical.values_list("control_entity", flat=True).distinct())
    return known


def _date(given: list[merging.Content], originals: list[tuple[str, bytes]]) -> date:
    by_name = {file.name: data for file, data in given}
    if not (found := dispatch_day_of(by_name.items()) or dispatch_day_of(originals)):
        raise BadInput([Problem(DAY_TOML, UNDATED)])
    return found


def _check_date(dispatch_day: date) -> None:
    if dispatch_day > clock.today():
        raise BadInput([Problem(DAY_TOML, f"the dispatch day, {dispatch_day}, is in the future")])
    try:
        rules.rulebook().on(dispatch_day)
    except RuleError as error:
        raise BadInput([Problem(DAY_TOML, str(error))]) from None


def _unfit(day: Day, current: DayVersion | None) -> Iterator[Problem]:
    for file in (*layout.BUNDLE_FILES, *SIMULATION_RECORD):  # they would overrule the tests, or speak for the engine
        if len(day.table(file)):
            yield Problem(file.file, "belongs in an evidence bundle, not in market data: leave it out")
    for kind in KINDS.values():
        yield from kind.unfit(day)
    if len(day.table(layout.OFFERS)) or len(day.table(layout.INTERTIE_OFFERS)):
        return
    if current and coverage.markets_offered(current.hours):
        why = "is missing or has no rows, as is intertie_offers.csv. A day that has offers cannot be left with none"
        yield Problem(layout.OFFERS.file, why)
    elif not day.tables and not any(
        map(price_reports.is_report, day.unread_files)
    ):  # an early pre-dispatch run is no fault
        unread = f". Not read: {', '.join(day.unread_files)}" if day.unread_files else ""
        yield Problem(layout.OFFERS.file, f"is missing or has no rows, and there is nothing else to load{unread}")


@remembering()
def preview(reading: Reading) -> dict[str, Any]:
    day, current, standard = reading.day, reading.current, plain(Settings())
    window, hours = schedules.window(day.dispatch_day), coverage.hours_held(day)
    offering = distinct(day.table(layout.INTERTIE_OFFERS)["participant"])
    return {
        "files": [[name, fate] for name, fate in reading.merge.fates if name not in day.unread_files],
        "held": [file.pk for file in reading.merge.held],
        "tables": [[name, len(table)] for name, table in day.tables.items()],
        "hours": hours,
        "lacks": coverage.lacks(hours),
        "unread": day.unread_files,
        "settings": {name: value for name, value in plain(day.settings).items() if value != standard[name]},
        "new_participants": archive.new_participants(day),
        "warnings": [
            *uploads.doubts(day),
            *traders.doubts(day.table(layout.MAKE_WHOLE_PAYMENTS), layout.MAKE_WHOLE_PAYMENTS.file, offering),
            *traders.doubts(day.table(layout.INTERTIE_HISTORY), layout.INTERTIE_HISTORY.file, offering),
        ],
        "file_warnings": [
            *day.warnings,
            *locations.unpriced(day, Day(day.dispatch_day, tables=reading.registered)),
            *non_financial.rejected_on(day.dispatch_day, instead=day),
        ],
        "first_notice_by": rules.timeline(day.dispatch_day).first_notice().ends.isoformat(),
        "replaces": current and {"version": current.number, "changed": reading.changed, "corrects": reading.corrects},
        "unknown_history": len(schedules.unknown_days(day)) if offering else 0,
        "history_window": [str(window[0]), str(window[-1])] if schedules.brings_history(day) else None,
    }
