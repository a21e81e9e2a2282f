"""A day's files as they arrive: a folder, a zip, or loose files. No two files share a name, so paths are dropped."""

import io
import lzma
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath

from mpm_core.dayfolder.filenames import slot_of
from mpm_core.dayfolder.problems import BadInput, Problem

MOST_UNZIPPED_BYTES = 2 * 1024**3


def files_at(path: Path) -> list[tuple[str, bytes]]:
    try:
        if path.is_dir():
            networks = (folder for folder in path.iterdir() if folder.name.casefold() == "network" and folder.is_dir())
            inside = sorted(file for folder in (path, *networks) for file in folder.iterdir())
            wanted = (file for file in inside if file.is_file() and not _is_clutter(file.name))
            # A zip that lies in a folder is usually a copy of it, and is not opened.
            return [(file.name, file.read_bytes()) for file in wanted if file.suffix.casefold() != ".zip"]
        if path.exists() and not zipfile.is_zipfile(path):
            raise BadInput([Problem(str(path), "is neither a day folder nor a readable zip of one")])
        return list(unzipped(path.name, path.read_bytes()))
    except OSError as error:
        raise BadInput([Problem(str(error.filename or path), f"cannot be read: {error.strerror}")]) from None


def unpack(files: Iterable[tuple[str, bytes]]) -> dict[str, bytes]:
    """The files by name, with any zips opened."""
    found: dict[str, tuple[str, bytes]] = {}
    problems = []
    for given, content in files:
        for name, data in unzipped(given, content) if is_zip(given) else [(given, content)]:
            if found.setdefault(slot_of(name), (name, data))[1] != data:
                problems.append(Problem(name, "is given twice with different contents; load one day at a time"))
    if problems:
        raise BadInput(problems)
    return dict(found.values())


def is_zip(name: str) -> bool:
    return name.casefold().endswith(".zip")


def paths_in(name: str, data: bytes) -> list[str]:
    """For a zip that `unzipped` has read."""
    return [path.replace("\\", "/") for path in zipfile.ZipFile(io.BytesIO(data)).namelist()]


def _is_clutter(name: str) -> bool:
    return name.startswith((".", "~$", "__MACOSX"))


def unzipped(name: str, data: bytes) -> Iterator[tuple[str, bytes]]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNZIPPED_BYTES:
                raise BadInput([Problem(name, f"unzips to more than {MOST_UNZIPPED_BYTES // 1024**3} GB")])
            for member in archive.infolist():
                path = PurePosixPath(member.filename.replace("\\", "/"))
                if not member.is_dir() and not any(map(_is_clutter, path.parts)):
                    yield path.name, archive.read(member)
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError, ValueError) as error:
        raise BadInput([Problem(name, f"cannot be unzipped: {error}")]) from None
