"""Opens zips within the limits."""

import io
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from typing import IO

from mpm_core.dayfolder.tables.problems import BadInput, Problem
from mpm_core.dayfolder.text import size_limits

ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, OverflowError)


def members(name: str, data: bytes, most_bytes: int) -> list[zipfile.ZipInfo]:
    """Checks the sizes that the zip declares, and unzips nothing."""
    with _opened(name, data) as archive:
        return _checked(name, archive, most_bytes)


def contents(
    name: str, data: bytes, most_bytes: int, is_wanted: Callable[[str], bool] = bool
) -> Iterator[tuple[str, bytes]]:
    """Each file with its path. None gives more than the size that it declares, and one that is not wanted is empty."""
    with _opened(name, data) as archive:
        files = _checked(name, archive, most_bytes)
        wanted = {member for member in files if is_wanted(path_of(member))}
        check_packing(name, wanted)
        for member in files:
            with archive.open(member) as file:
                yield path_of(member), file.read(member.file_size + 1) if member in wanted else b""


def check_packing(name: str, files: Collection[zipfile.ZipInfo]) -> None:
    """Keeps the work of reading a zip in step with its size."""
    size, zipped = sum(one.file_size for one in files), sum(one.compress_size for one in files)
    if size > size_limits.SMALL_UNZIPPED_BYTES + size_limits.MOST_PACKING * zipped:
        largest = max(files, key=lambda one: one.file_size)
        message = (
            f"unzips to {size_limits.size_in_words(size)}, which is more than the limit of {size_limits.MOST_PACKING} "
            f"times its size; look for repeated or empty rows in {path_of(largest)}"
        )
        raise BadInput([Problem(name, message)])


def blocks(name: str, stream: IO[bytes], most_bytes: int, size: int) -> Iterator[tuple[str, Iterator[bytes]]]:
    """Each file with its path, a block at a time, for zips that are too large to hold."""

    def read(member: zipfile.ZipInfo) -> Iterator[bytes]:
        with _refusing(name), archive.open(member) as file:
            yield from iter(lambda: file.read(size), b"")

    with _refusing(name), zipfile.ZipFile(stream) as archive:
        for member in _checked(name, archive, most_bytes):
            yield path_of(member), read(member)


def files_of(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [member for member in archive.infolist() if member.filename[-1:] not in ("", "/", "\\")]


def path_of(member: zipfile.ZipInfo) -> str:
    return member.filename.replace("\\", "/")


def is_bounded(member: zipfile.ZipInfo) -> bool:
    """The library puts no bound on what the other methods unzip to."""
    return member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


@contextmanager
def _opened(name: str, data: bytes) -> Iterator[zipfile.ZipFile]:
    with _refusing(name), zipfile.ZipFile(io.BytesIO(data)) as archive:
        yield archive


@contextmanager
def _refusing(name: str) -> Iterator[None]:
    try:
        yield
    except ERRORS as error:
        raise BadInput([Problem(name, f"cannot be unzipped: {str(error) or 'it is cut short'}")]) from None


def _checked(name: str, archive: zipfile.ZipFile, most_bytes: int) -> list[zipfile.ZipInfo]:
    files = files_of(archive)
    size_limits.check_count(name, len(files), size_limits.MOST_FILES, "files")
    size_limits.check_size(name, sum(member.file_size for member in files), most_bytes, "unzips to")
    if any(member.flag_bits & 1 for member in files):
        raise BadInput([Problem(name, "has a password; zip it again without one")])
    if not all(map(is_bounded, files)):
        raise BadInput([Problem(name, "is compressed in an unusual way; zip it again with the usual one, Deflate")])
    return files
