"""Reads a day's files into a `Day`, or reports every problem in them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from pathlib import Path, PurePosixPath

import pyarrow as pa

from mpm_core.dayfolder import checks, daytoml, layout, networkchecks, packages, reports, rulevalues
from mpm_core.dayfolder.day import Day
from mpm_core.dayfolder.filenames import slot_of
from mpm_core.dayfolder.problems import BadInput, Problem, suggestion
from mpm_core.dayfolder.sheets import Sheet, read_sheet

Standing = Callable[[date], Mapping[str, pa.Table]]


def read_day(path: Path | str) -> Day:
    """Reads a day folder, or a zip of one."""
    return read_files(packages.files_at(Path(path)))


def read_files(
    given: Iterable[tuple[str, bytes]], *, dispatch_day: date | None = None, standing: Standing | None = None
) -> Day:
    """`dispatch_day` serves where `day.toml` is absent, and must agree with it otherwise.

    `standing` gives a day's registered tables, by layout name. Where a file is absent the other files are checked
    against its registered table, which does not become part of the `Day`.
    """
    files = packages.unpack(given)
    names = {slot_of(name): name for name in files}
    problems: list[Problem] = []

    @contextmanager
    def collecting() -> Iterator[None]:
        try:
            yield
        except BadInput as bad:
            problems.extend(bad.problems)

    toml = daytoml.DayToml()
    with collecting():
        toml = daytoml.read_day_toml(files.get(names.get(daytoml.FILE, "")), dispatch_day)
    day = toml.dispatch_day or dispatch_day
    registered = standing(day) if standing and day else {}
    sheets = {}
    for file in layout.FILES:
        with collecting():
            if name := names.get(file.file):
                sheets[file.name] = read_sheet(file.path if file.folder else name, files[name], file)
            else:
                sheets[file.name] = Sheet.standing_in(file, registered.get(file.name))
    if standing and not day:  # without the registers, every name would be reported as unknown
        raise BadInput(problems)
    checks.check(sheets)
    if rule_values := sheets.get(layout.RULE_VALUES.name):
        rulevalues.check(rule_values, toml.dispatch_day)
    problems += networkchecks.check(sheets, toml.simulator.get("reference_bus"))
    tables = {name: sheet.table for name, sheet in sheets.items() if not sheet.is_registered}
    if toml.simulator:
        tables[layout.SIMULATOR.name] = pa.Table.from_pylist([toml.simulator], layout.SIMULATOR.schema)
    with collecting():
        name = layout.PUBLISHED_PRICES.name
        if len(reported := reports.read_reports(files, toml.dispatch_day)):
            if len(tables.get(name, ())):
                raise BadInput([Problem(names[f"{name}.csv"], "stands in for the price reports; give it or them")])
            tables[name] = reported

    known = {daytoml.FILE, *(file.file for file in layout.FILES)}
    unread = sorted(name for name in files if slot_of(name) not in known and not reports.report_market(name))
    problems += _misnamed(unread, known - names.keys())
    problems += [problem for sheet in sheets.values() for problem in sheet.problems]
    if problems or toml.dispatch_day is None:
        raise BadInput(problems)
    filled = {name: table for name, table in tables.items() if len(table)}
    return Day(toml.dispatch_day, toml.settings, filled, tuple(unread))


def _misnamed(unread: Iterable[str], absent: set[str]) -> Iterator[Problem]:
    """A file that was meant to be read must not pass for one that is absent: the charge would differ."""
    for name in unread:
        path = PurePosixPath(name.casefold())
        if (
            path.suffix in (".xlsx", ".xls", ".ods", ".txt", ".tsv")
            and f"{path.stem.removesuffix('.csv')}.csv" in absent
        ):
            yield Problem(name, f"is not read; save it as CSV, named {path.stem.removesuffix('.csv')}.csv")
        elif path.suffix == ".csv" and (near := suggestion(name, absent, cutoff=0.86)):
            yield Problem(name, f"is not a file of a day folder{near}")
