"""Which dispatch day some files are for."""

import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from pathlib import PurePosixPath

from mpm_core.dayfolder import day_toml, packages
from mpm_core.dayfolder.file_names import slot_of
from mpm_core.dayfolder.ieso import price_reports

_DATE = re.compile(r"(?<!\d)(2\d{3})([-_. ]?)(\d\d)\2(\d\d)(?!\d)", re.ASCII)


def dispatch_day_of(given: Iterable[tuple[str, bytes]], folder: str = "") -> date | None:
    """From `day.toml`; else from the IESO's reports; else from the name of a folder or zip that holds the files.

    `folder` is the name of the folder that they were taken from. Raises `BadInput` if `day.toml` or a zip is bad.
    """
    given = list(given)
    files = packages.unpack(given)
    for name, data in files.items():
        if slot_of(name) == day_toml.FILE and (day := day_toml.stated_day(data)):
            return day
    if reported := Counter(filter(None, (price_reports.delivery_day(name, data) for name, data in files.items()))):
        return reported.most_common(1)[0][0]  # reading the files refuses the odd one out
    zips = [(name, data) for name, data in given if packages.is_zip(name)]
    inside = [str(PurePosixPath(path).parent) for zipped in zips for path in packages.paths_in(*zipped)]
    for names in (inside, [name for name, _ in zips], [folder]):
        if days := {day for name in names for day in _days_in(name)}:
            return days.pop() if len(days) == 1 else None
    return None


def _days_in(name: str) -> Iterable[date]:
    for year, _, month, day in _DATE.findall(name):
        with suppress(ValueError):
            yield date(int(year), int(month), int(day))
