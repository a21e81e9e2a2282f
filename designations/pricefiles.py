"""Folders of the IESO's real-time energy price reports, read a day at a time."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from pathlib import Path

from mpm_core.dayfolder import BadInput, Day, Problem
from mpm_core.dayfolder.file_names import report_kind
from mpm_core.dayfolder.ieso.price_reports import delivery_day, read_reports
from mpm_core.dayfolder.packages import is_zip, walk
from mpm_core.dayfolder.tables.problems import MOST_OF_ONE_KIND
from mpm_core.dayfolder.text import size_limits
from mpm_core.dayfolder.text.spellings import Spellings

REPORT = "PUB_RealtimeEnergyLMP"


def by_day(paths: Iterable[Path]) -> dict[date, list[Path]]:
    """The reports among those files and folders. Other files in a folder are passed over."""
    found: dict[date, list[Path]] = defaultdict(list)
    problems = []
    for given in paths:
        for path in sorted(walk(given, follow_links=True)) if given.is_dir() else [given]:
            kind = report_kind(path.name)
            if is_zip(path.name):
                problems.append(Problem(str(path), "is a zip; unzip it, and move it out of the way"))
            elif path.is_dir():
                problems.append(Problem(str(path), "cannot be read"))
            elif not kind or kind.name != REPORT:
                if path == given:
                    problems.append(Problem(str(path), f"is not named as a {REPORT} report is"))
            elif day := delivery_day(path.name, _read(path)):
                found[day].append(path)
            else:
                problems.append(Problem(str(path), "must begin 'CREATED AT <date> <time> FOR <date>', as published", 1))
    if problems:
        raise BadInput(problems[:MOST_OF_ONE_KIND])
    return dict(found)


def days(reports: Mapping[date, list[Path]]) -> Iterator[Day]:
    """Raises `BadInput` at the end, with the problems of all the days."""
    spellings = Spellings()
    problems: list[Problem] = []
    for day, paths in sorted(reports.items()):
        # Two folders may each have a file of one name.
        files = {str(path): _read(path) for path in paths}
        try:
            yield Day(day, tables=read_reports(files, day, spellings).tables)
        except BadInput as bad:
            problems += bad.problems
        if len(problems) >= MOST_OF_ONE_KIND:
            break
    if problems:
        raise BadInput(problems)


def _read(path: Path) -> bytes:
    try:
        size_limits.check_size(str(path), path.stat().st_size, size_limits.MOST_BYTES)
        return path.read_bytes()
    except OSError as error:
        raise BadInput([Problem(str(path), f"cannot be read: {error.strerror}")]) from None
