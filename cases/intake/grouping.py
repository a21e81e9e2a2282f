"""Sorts the files under some paths into parcels, each of which is one upload for one day."""

import os
import zipfile
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from pathlib import Path, PurePath

from mpm_core.dayfolder import BadInput, Problem, dispatch_day_of, layout_of, packages, slot_of
from mpm_core.dayfolder.day_toml import FILE as DAY_TOML
from mpm_core.dayfolder.ieso import price_reports
from mpm_core.dayfolder.text import size_limits, zips

HEAD_BYTES = 64 * 1024  # enough to find a date in
_UNREADABLE = (*zips.ERRORS, KeyError)


@dataclass(frozen=True)
class Entry:
    """A file on the disk, or in a zip on the disk."""

    path: Path
    member: str = ""

    @property
    def place(self) -> PurePath:
        return PurePath(self.path, self.member.replace("\\", "/").lstrip("/"))

    @property
    def name(self) -> str:
        return self.place.name

    @property
    def folder(self) -> PurePath:
        parent = self.place.parent
        return parent.parent if parent.name.casefold() == "network" and layout_of(self.name) else parent

    @property
    def is_report(self) -> bool:
        return price_reports.is_report(self.name)

    @property
    def is_of_a_day(self) -> bool:
        return slot_of(self.name) == DAY_TOML or layout_of(self.name) is not None

    def in_zip(self) -> zipfile.ZipInfo:
        with self._reading():
            return self._archive().getinfo(self.member)

    def size(self) -> int:
        with self._reading():
            return self.in_zip().file_size if self.member else self.path.stat().st_size

    def read(self, most: int = size_limits.MOST_BYTES) -> bytes:
        with self._reading(), self._archive().open(self.member) if self.member else self.path.open("rb") as file:
            return file.read(min(most, self.size()))

    def _archive(self) -> zipfile.ZipFile:
        return _archive(self.path, self.path.stat().st_mtime_ns, os.getpid())

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except _UNREADABLE as error:
            why = getattr(error, "strerror", None) or error
            raise BadInput([Problem(self.name, f"cannot be read: {why}")]) from None


@lru_cache(maxsize=1)
def _archive(path: Path, *unchanged: int) -> zipfile.ZipFile:
    """Opening a zip reads its whole index, which is too slow to do for each of a year's reports."""
    return zipfile.ZipFile(path)


@dataclass
class Parcel:
    source: str
    day: date | None  # where that can be told without reading everything
    entries: list[Entry]
    problems: list[Problem] = field(default_factory=list)

    def read(self) -> list[tuple[str, bytes]]:
        if self.problems:
            raise BadInput(self.problems)
        size_limits.check_size(
            self.source, sum(entry.size() for entry in self.entries), size_limits.MOST_BYTES, "holds"
        )
        zips.check_packing(self.source, [entry.in_zip() for entry in self.entries if entry.member])
        return [(entry.name, entry.read()) for entry in self.entries]


@dataclass
class Sorted:
    parcels: list[Parcel] = field(default_factory=list)
    passed_over: list[Entry] = field(default_factory=list)


def sort_paths(paths: Iterable[Path]) -> Sorted:
    """For paths that someone has named, so one that gives nothing is a mistake."""
    named = {
        path: list(packages.walk(path, follow_links=True)) if path.is_dir() else [path]
        for path in map(_absolute, paths)
    }
    found = sort_files(dict.fromkeys(file for files in named.values() for file in sorted(files) if file.exists()))
    used = {entry.path for parcel in found.parcels for entry in parcel.entries}
    for path, files in named.items():
        if used.isdisjoint(files):
            why = "holds no day folder, zip or IESO price report" if path.exists() else "does not exist"
            found.parcels.append(Parcel(str(path), None, [], [Problem(path.name or str(path), why)]))
    return found


def _absolute(path: Path) -> Path:
    return Path(os.path.normpath(path.absolute()))  # a link keeps its own name, which may be the date


def sort_files(files: Collection[Path], *, reports_date_folders: bool = True) -> Sorted:
    """A day's parcels come in the order of its files, with its loose reports last."""
    found, folders = Sorted(), defaultdict(list)
    whole: list[tuple[PurePath, Parcel]] = []
    for entry in (entry for file in files for entry in _opened(file)):
        if isinstance(entry, Parcel):
            whole.append((entry.entries[0].place, entry))
        else:
            folders[entry.folder].append(entry)

    loose: list[Entry] = []
    for folder, entries in folders.items():
        day, others = _folder_day(folder, entries), [entry for entry in entries if not entry.is_report]
        if not any(entry.is_of_a_day for entry in entries):
            loose += [entry for entry in entries if entry.is_report]
            found.passed_over += others
            continue
        reported = {_report_day(entry) for entry in entries if entry.is_report} if not day else set()
        if reports_date_folders and len(reported) == 1:
            day = reported.pop()
        if not day:
            loose += [entry for entry in entries if entry.is_report]
        whole.append((folder, Parcel(str(folder), day, entries if day else others)))

    dated = {place: parcel.day for place, parcel in whole if parcel.day}
    position = {entry: at for at, entry in enumerate(Entry(file) for file in files)}
    for place, parcel in sorted(whole, key=lambda pair: position[Entry(pair[1].entries[0].path)]):
        # What lies inside a day's folder, and is not for another day, is a copy or an older state of it.
        if any(above in dated and parcel.day in (None, dated[above]) for above in place.parents):
            found.passed_over += parcel.entries
        else:
            found.parcels.append(parcel)
    found.parcels += _by_day(loose)
    return found


def _by_day(loose: Iterable[Entry]) -> Iterator[Parcel]:
    by_day = defaultdict(list)
    for entry in loose:
        if day := _report_day(entry):
            by_day[day].append(entry)
        else:
            why = "does not say which day it is for. Give the report as the IESO published it"
            yield Parcel(str(entry.place), None, [entry], [Problem(entry.name, why)])
    for day, entries in by_day.items():
        yield Parcel(os.path.commonpath([entry.folder for entry in entries]), day, entries)


def _opened(file: Path) -> Iterator[Entry | Parcel]:
    """A zip of one day is kept whole. Any other is sorted as a folder is."""
    itself = Entry(file)
    if file.is_dir():
        yield Parcel(str(file), None, [itself], [Problem(file.name, "is a folder that cannot be read")])
        return
    if not packages.is_zip(file.name):
        yield itself
        return
    try:
        with zipfile.ZipFile(file) as archive:
            inside = zips.files_of(archive)
    except _UNREADABLE:
        inside = []
    if not inside or not all(map(zips.is_bounded, inside)):
        yield Parcel(str(file), _named_day(file), [itself])  # reading it says what is wrong
        return
    members = [Entry(file, one.filename) for one in inside]
    members = [one for one in members if not any(map(packages.is_clutter, one.place.relative_to(file).parts))]
    own = [one for one in members if one.is_of_a_day]
    days = {_folder_day(one.folder, [one]) for one in own} - {None}
    if own and len(days) <= 1 and len({slot_of(one.name) for one in own}) == len(own):
        yield Parcel(str(file), days.pop() if days else _named_day(file), [itself])
        return
    for one in sorted(members, key=lambda one: one.place):
        yield Parcel(str(one.place), None, [one]) if packages.is_zip(one.name) else one


def _folder_day(folder: PurePath, entries: Iterable[Entry]) -> date | None:
    for entry in entries:
        with suppress(BadInput):  # reading the parcel says what is wrong
            if slot_of(entry.name) == DAY_TOML and (day := dispatch_day_of([(entry.name, entry.read(HEAD_BYTES))])):
                return day
    return _named_day(folder)


def _named_day(place: PurePath) -> date | None:
    """From `2026-06-30`, `offers 20260630.zip` or `2026/06/30`."""
    nested = place.parts[-3:]
    return dispatch_day_of([], "-".join(nested) if all(map(str.isdigit, nested)) else place.name)


def _report_day(entry: Entry) -> date | None:
    with suppress(BadInput):
        most = size_limits.MOST_WORKBOOK_BYTES if entry.name.casefold().endswith(".xlsx") else HEAD_BYTES
        return price_reports.delivery_day(entry.name, entry.read(most))
    return None
