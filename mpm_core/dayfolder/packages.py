"""A day's files as they arrive: a folder, a zip, or loose files. No two files share a name, so paths are dropped."""

import os
import sys
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

from mpm_core.dayfolder.file_names import is_read, slot_of
from mpm_core.dayfolder.tables.problems import BadInput, Problem
from mpm_core.dayfolder.text import size_limits, workbooks, zips

UNFINISHED = (".part", ".partial", ".filepart", ".crdownload", ".tmp")  # as programs name what they are writing


def files_at(path: Path) -> list[tuple[str, bytes]]:
    """A file that is no part of a day is named, and given as empty."""
    try:
        if path.is_dir():
            networks = (folder for folder in path.iterdir() if folder.name.casefold() == "network" and folder.is_dir())
            inside = sorted(file for folder in (path, *networks) for file in folder.iterdir())
            # A zip that lies in a folder is usually a copy of it, and is not opened.
            wanted = [file for file in inside if file.is_file() and not (is_clutter(file.name) or is_zip(file.name))]
            size_limits.check_size(
                str(path), sum(file.stat().st_size for file in wanted), size_limits.MOST_BYTES, "holds"
            )
            return [(file.name, file.read_bytes() if is_read(file.name) else b"") for file in wanted]
        size_limits.check_size(str(path), path.stat().st_size, size_limits.MOST_BYTES)
        if not zipfile.is_zipfile(path) or path.suffix.casefold() == ".xlsx":
            raise BadInput([Problem(str(path), "is neither a day folder nor a readable zip of one")])
        return list(unzipped(path.name, path.read_bytes()))
    except OSError as error:
        raise BadInput([Problem(str(error.filename or path), f"cannot be read: {error.strerror}")]) from None


def walk(folder: Path, *, follow_links: bool) -> Iterator[Path]:
    """Every file under a folder. A folder that cannot be read is given in their place."""
    waiting, seen = [folder], set()
    while waiting:
        if (real := (here := waiting.pop()).resolve()) in seen:
            continue
        seen.add(real)
        try:
            found = list(os.scandir(here))
        except OSError:
            yield here
            continue
        for one in found:
            if is_clutter(one.name) or one.name.casefold().endswith(UNFINISHED):
                continue
            if one.is_dir(follow_symlinks=follow_links):
                waiting.append(Path(one.path))
            elif one.is_file(follow_symlinks=follow_links):
                yield Path(one.path)


def unpack(files: Iterable[tuple[str, bytes]]) -> dict[str, bytes]:
    """The files by name, with any zips opened. A zip inside a zip stays shut, and an unread file is empty."""
    found: dict[str, tuple[str, bytes]] = {}
    problems, total = [], 0
    for given, content in files:
        if is_zip(given):
            size_limits.check_size(given, total + _unzipped_size(given, content), size_limits.MOST_BYTES, "unzips to")
        for name, data in unzipped(given, content) if is_zip(given) else [(given, content if is_read(given) else b"")]:
            total += max(len(data), _unzipped_size(name, data) if name.casefold().endswith(".xlsx") else 0)
            size_limits.check_size(name, total, size_limits.MOST_BYTES, "brings the files, unzipped, to")
            earlier, held = found.setdefault(slot_of(name), (name, data))
            if held != data and earlier.casefold() == name.casefold():
                problems.append(Problem(name, "is given twice with different contents; load one day at a time"))
            elif held != data:
                problems.append(Problem(name, f"and {earlier} are the same table; remove one of them"))
    if problems:
        raise BadInput(problems)
    return dict(found.values())


def is_zip(name: str) -> bool:
    return name.casefold().endswith(".zip")


def paths_in(name: str, data: bytes) -> list[str]:
    return [zips.path_of(member) for member in zips.members(name, data, size_limits.MOST_BYTES)]


def unzipped(name: str, data: bytes) -> Iterator[tuple[str, bytes]]:
    """A file that is no part of a day is named, and given as empty."""
    for path, content in zips.contents(name, data, size_limits.MOST_BYTES, _is_needed):
        if file := name_in_zip(path):
            yield file, content


def name_in_zip(path: str) -> str:
    """The name that a path in a zip ends with. Clutter has none."""
    parts = PurePosixPath(path).parts
    return parts[-1] if parts and not any(map(is_clutter, parts)) else ""


def _is_needed(path: str) -> bool:
    name = name_in_zip(path)
    return is_read(name) or is_zip(name)


def _unzipped_size(name: str, data: bytes) -> int:
    with suppress(BadInput):  # whatever goes on to read it will say what is wrong
        if workbooks.is_workbook(data):
            return sum(member.file_size for member in zips.members(name, data, sys.maxsize))
    return 0


def is_clutter(name: str) -> bool:
    return name.startswith((".", "~$", "__MACOSX")) or name.casefold() in ("thumbs.db", "desktop.ini")
