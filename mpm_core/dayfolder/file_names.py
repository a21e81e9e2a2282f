"""What a file's name says about it."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import PurePosixPath
from typing import NamedTuple

from mpm_core.dayfolder import day_toml
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.problems import Problem, nearest
from mpm_core.dayfolder.text.csv_text import letters

SHEET_TYPES = ("csv", "xlsx", "tsv", "txt")
DAY_TYPES = (*SHEET_TYPES, "toml", "xml", "zip")
_OTHER_TABLES = ("xls", "xlsm", "xlsb", "ods", "numbers", "json", "parquet", "xml", "gz", "cvs", "")
_BY_LETTERS = {letters(file.name): file for file in layout.FILES}
_ADDED_ON_SAVING = re.compile(r"copy of|(?<![a-z])(?:copy|final|new|v\d+)(?![a-z])|\d")


class ReportKind(NamedTuple):
    name: str
    market: str
    prices: str  # energy, reserve or intertie

    @property
    def types(self) -> tuple[str, ...]:
        return ("xml",) if self.prices == "intertie" else SHEET_TYPES


REPORT_KINDS = (
    ReportKind("PUB_DAHourlyEnergyLMP", "DAM", "energy"),
    ReportKind("PUB_PredispHourlyEnergyLMP", "PD", "energy"),
    ReportKind("PUB_RealtimeEnergyLMP", "RTM", "energy"),
    ReportKind("PUB_DAHourlyORLMP", "DAM", "reserve"),
    ReportKind("PUB_PredispHourlyORLMP", "PD", "reserve"),
    ReportKind("PUB_RealtimeORLMP", "RTM", "reserve"),
    ReportKind("PUB_DAHourlyIntertieLMP", "DAM", "intertie"),
    ReportKind("PUB_PredispHourlyIntertieLMP", "PD", "intertie"),
    ReportKind("PUB_RealTimeIntertieLMP", "RTM", "intertie"),
)


def layout_of(name: str) -> Layout | None:
    """The table that a file stands for: `offers.csv` and `Offers.xlsx` are the same one."""
    stem, suffix = _parts(name)
    return _BY_LETTERS.get(letters(stem)) if suffix in SHEET_TYPES else None


def report_kind(name: str) -> ReportKind | None:
    stem, suffix = _parts(name)
    return next((one for one in REPORT_KINDS if stem.startswith(one.name.casefold()) and suffix in one.types), None)


def slot_of(name: str) -> str:
    """Equal for two files just where one would replace the other."""
    file = layout_of(name)
    return file.file if file else name.casefold()


def is_read(name: str) -> bool:
    return bool(slot_of(name) == day_toml.FILE or layout_of(name) or report_kind(name))


def misnamed(
    unread: Iterable[str], present: Collection[str], known: Iterable[Layout] = layout.FILES
) -> Iterator[Problem]:
    """A file that was meant to be read must not pass for one that is absent: the charge would differ."""
    tables = {letters(file.name): file for file in known}
    for name in unread:
        stem, suffix = _parts(name)
        bare = letters(_ADDED_ON_SAVING.sub("", stem.removesuffix(".toml")))
        if bare == "day" and "toml" in name.casefold().split(".") and day_toml.FILE not in present:
            yield Problem(name, f"is not a file of a day folder; did you mean {day_toml.FILE!r}?")
        elif suffix in (*SHEET_TYPES, *_OTHER_TABLES):
            yield from _misnamed_table(name, bare, suffix, present, tables)


def _misnamed_table(
    name: str, bare: str, suffix: str, present: Collection[str], tables: Mapping[str, Layout]
) -> Iterator[Problem]:
    reports = {letters(kind.name).removeprefix("pub"): kind for kind in REPORT_KINDS}
    if (near := nearest(bare, tables, cutoff=0.82)) and (meant := tables[near].file) not in present:
        if suffix in SHEET_TYPES:
            yield Problem(name, f"is not a file of a day folder; did you mean {meant!r}?")
        else:
            yield Problem(name, f"is not read; save it as CSV or XLSX, named {meant}")
    elif near := nearest(bare.removeprefix("pub"), reports, cutoff=0.93):
        kind = reports[near]
        yield Problem(name, f"is not read; the IESO's report is named {kind.name}, and ends in .{kind.types[0]}")


def _parts(name: str) -> tuple[str, str]:
    """Windows hides the type, so people who add it themselves get `offers.csv.csv`."""
    path = PurePosixPath(name.casefold())
    return path.stem.removesuffix(".csv"), path.suffix[1:]
