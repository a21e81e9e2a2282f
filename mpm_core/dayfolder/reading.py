"""Reads a day's files into a `Day`, or reports every problem in them."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Any

import pyarrow as pa

from mpm_core.dayfolder import day_toml, packages
from mpm_core.dayfolder import rule_values as rulevalues
from mpm_core.dayfolder.checking import (
    checks,
    credit_checks,
    engine_checks,
    magnitudes,
    mitigation_checks,
    network_checks,
)
from mpm_core.dayfolder.file_names import is_read, layout_of, misnamed, slot_of
from mpm_core.dayfolder.ieso import price_reports
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Day
from mpm_core.dayfolder.tables.mitigation_files import OVERLAYS
from mpm_core.dayfolder.tables.problems import BadInput, Problem
from mpm_core.dayfolder.text.sheets import Sheet, read_sheet
from mpm_core.dayfolder.text.spellings import Spellings

# The files that define names are read first, so that theirs is the spelling that stands.
_DEFINING = (layout.RESOURCES, layout.AREAS, layout.INTERTIE_ZONES, layout.INTERTIE_OFFERS, layout.BRANCHES)


def read_day(path: Path | str, supplements: Collection[str] | None = None) -> Day:
    """Reads a day folder, or a zip of one."""
    return read_files(packages.files_at(Path(path)), supplements=supplements)


def read_files(
    given: Iterable[tuple[str, bytes]],
    *,
    dispatch_day: date | None = None,
    registered: Mapping[str, pa.Table] | None = None,
    spellings: Spellings | None = None,
    supplements: Collection[str] | None = None,
) -> Day:
    """`dispatch_day` serves where `day.toml` is absent, and must agree with it otherwise.

    `registered` has the registers' tables for the day, by layout name. Where a file is absent or has no rows, the other
    files are checked against its registered table, which does not become part of the `Day`. `spellings` holds the names
    that are in use already. `supplements` names those whose files are read: by default, those that the folder has.
    """
    files = packages.unpack(given)
    names = {slot_of(name): name for name in files}
    known = layout.files_with(_supplements_among(names) if supplements is None else supplements)
    unread = [name for name in files if not is_read(name) or layout_of(name) not in (None, *known)]
    problems = list(misnamed(unread, names, known))
    toml = day_toml.DayToml(dispatch_day)
    with _collecting(problems):
        toml = day_toml.read_day_toml(files.get(names.get(day_toml.FILE, "")), dispatch_day)

    # A bundle must recompute its notice, so it is read as it was assessed, whatever would now be refused.
    is_bundle = layout.RULE_VALUES.file in names
    has_registers = registered is not None
    sheets, registered, spellings = {}, registered or {}, spellings or Spellings()
    for file in dict.fromkeys((*_DEFINING, layout.CONSTRAINTS, *known)):
        with _collecting(problems):
            sheet = None
            if name := names.get(file.file):
                shown = f"{file.folder}/{name}" if file.folder else name
                sheet = read_sheet(shown, files.pop(name), file, spellings=spellings)
            if not sheet or (file.name in registered and not len(sheet.table) and not sheet.problems):
                sheet = Sheet.standing_in(file, registered.get(file.name))
            for column in file.columns if not is_bundle else ():
                spellings.fix(column, sheet.names.get(column.name, ()))
            sheets[file.name] = sheet
    tables = {name: sheet.table for name, sheet in sheets.items() if not sheet.is_registered}
    options = {key: _spelt(key, value, spellings) for key, value in toml.simulator.items()}
    if options:
        tables[layout.SIMULATOR.name] = pa.Table.from_pylist([options], layout.SIMULATOR.schema)
    with _collecting(problems):
        published = price_reports.read_reports(files, toml.dispatch_day, spellings)
        unread += published.unused
        for name, table in published.tables.items():
            if len(tables.get(name, ())):
                problems.append(Problem(sheets[name].file, "stands in for the price reports; give it or them"))
            tables[name] = table

    checks.check(sheets)
    mitigation_checks.check(sheets)
    credit_checks.check(sheets, toml.dispatch_day)
    if rule_values := sheets.get(layout.RULE_VALUES.name):
        rulevalues.check(rule_values, toml.dispatch_day)
    if not is_bundle:
        engine_checks.check(sheets)
        problems += magnitudes.check(sheets, tables, has_registers)
    problems += network_checks.check(
        sheets, options.get("reference_bus"), allows_islands=bool(options.get("allow_islands"))
    )
    for sheet in sheets.values():
        if (
            sheet.is_registered and sheet.layout.folder
        ):  # the registered network is fitted to the day when it is assessed
            sheet.problems, sheet.doubts = [], []
    problems += [problem for sheet in sheets.values() for problem in sheet.problems]
    if problems or toml.dispatch_day is None:
        raise BadInput(problems)
    filled = {file.name: file.trimmed(tables[file.name]) for file in layout.TABLES if len(tables.get(file.name, ()))}
    filled |= {file.name: tables[file.name] for file in OVERLAYS if file.file in names}
    warnings = [warning for sheet in sheets.values() for warning in (*sheet.misspelt_warnings(), *sheet.warnings())]
    return Day(toml.dispatch_day, toml.settings, filled, tuple(sorted(unread)), tuple(warnings))


def _supplements_among(slots: Collection[str]) -> list[str]:
    return [key for key, one in layout.SUPPLEMENTS.items() if all(file.file in slots for file in one.marks)]


def _spelt(option: str, value: object, spellings: Spellings) -> Any:
    return spellings.of(layout.BUS, str(value)) if option == "reference_bus" else value


@contextmanager
def _collecting(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except BadInput as bad:
        problems.extend(bad.problems)
