"""Keeps what the generator reports say, by day. Of two values for one hour, that of the later report stands."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

import pyarrow as pa

from accounts.models import Role, User
from accounts.roles import require
from market import archive
from market.models import DispatchDay, StoredTable
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.ieso import generator_reports
from mpm_core.dayfolder.ieso.generator_reports import VALUES, Report
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.columns import distinct, grouped, rows_with
from mpm_core.dayfolder.tables.layout import Column
from records import clock, events, files
from records.refusal import Refused
from referencequantities import hourly, outcomes
from referencequantities.models import HourlyDay, Import
from ui.formatting import long_date

TITLE = "Generator report"
_CREATED = Column("created", cells.MOMENT)
HELD = replace(VALUES, values=(*VALUES.values, _CREATED))
_KEY = [column.name for column in HELD.key]


def keep(name: str, data: bytes) -> Import | None:
    """Keeps a daily or monthly report that no person brought. None if it changes nothing. Raises `BadInput`."""
    return _keep(None, (name, data), _read(name, data))


def import_reports(user: User, given: Sequence[tuple[str, bytes]]) -> list[Import]:
    """Gives an import for each report that changed something. If any file is bad, none is kept."""
    require(user, Role.ANALYST)
    read, problems = [], []
    for file in given:
        try:
            read.append((file, _read(*file)))
        except BadInput as bad:
            problems += bad.problems
    if problems:
        raise BadInput(problems)
    return [cause for file, report in read if (cause := _keep(user, file, report))]


def _read(name: str, data: bytes) -> Report:
    report = generator_reports.read(name, data)
    days = distinct(report.values["dispatch_day"])
    if max(days) > clock.today():
        raise BadInput([Problem(name, f"has values for {max(days)}, which is in the future")])
    if len(days) > hourly.MOST_DAYS:
        raise BadInput([Problem(name, f"covers more than {hourly.MOST_DAYS:,} days; import it in parts")])
    return report


def _keep(user: User | None, file: tuple[str, bytes], report: Report) -> Import | None:
    created = pa.scalar(report.created or clock.now(), _CREATED.cell.type)
    table = report.values.append_column(_CREATED.name, pa.repeat(created, len(report.values)))
    days = sorted(distinct(table["dispatch_day"]))
    before = hourly.held(HELD, days[0], days[-1])
    if not (staged := dict(_changed(table, days, before))):
        return None
    period = " to ".join(map(long_date, sorted({days[0], days[-1]})))
    counts = f"Generators: {len(distinct(table['generator'])):,}, for {period}. Days changed: {len(staged):,}."
    unstamped = [] if report.created else ["It does not say when it was created, so it is taken as of today."]
    summary = " ".join([counts, *unstamped, *report.warnings])
    with events.writing():
        if hourly.held(HELD, days[0], days[-1]) != before:
            raise Refused("Someone has just imported a report for these days too. Import the file again.")
        original = files.held(*file) or files.store(*file)
        cause = outcomes.begin(TITLE, summary, by=user, file=original)
        HourlyDay.objects.bulk_create(
            HourlyDay(name=HELD.name, day=day, table=stored, source=cause) for day, stored in staged.items()
        )
        loaded = DispatchDay.objects.filter(date__in=staged)
        archive.raise_revision(loaded)
        outcomes.watch(cause, loaded.values_list("date", flat=True))
        events.record(user, hourly.IMPORTED, cause, title=TITLE, summary=summary, sha256=original.sha256)
    return cause


def _changed(table: pa.Table, days: list[date], before: dict[date, StoredTable]) -> Iterator[tuple[date, StoredTable]]:
    for day in days:
        rows = rows_with(table, "dispatch_day", [day])
        if day in before:
            both = pa.concat_tables([rows, archive.read_table(before[day])]).unify_dictionaries().combine_chunks()
            latest_first = both.sort_by([(_CREATED.name, "descending")])  # stable, so the new file wins a tie
            rows = latest_first.take(grouped(latest_first, _KEY)[0])
            if archive.is_within(rows, both.slice(len(both) - before[day].rows)):
                continue
        yield day, archive.store_table(HELD.name, rows)
