"""What the auditor's bundles of one assessment have in common is written, recomputed and stored once.

A bundle's large files come first in its zip, and in the same bytes each time. Only what follows is the notice's own.
"""

import io
import zipfile
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Generic, TypeVar

from mpm_core.dayfolder import Day, write_files

T = TypeVar("T")

LARGE_BYTES = 100_000
README = "README.txt"


class Latest(Generic[T]):
    """Keeps one value, for as long as it is asked for under the same key. A day is too large to keep many."""

    def __init__(self) -> None:
        self._held: tuple[Hashable, T] | None = None

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        if not (held := self._held) or held[0] != key:
            self._held = held = key, make()
        return held[1]


@dataclass(frozen=True)
class Written:
    """A day's folder, ready to be zipped with any README."""

    day: date
    large: bytes  # a zip
    small: Mapping[str, bytes]

    @classmethod
    def of(cls, day: Day) -> "Written":
        contents = write_files(day)
        large = {name: data for name, data in contents.items() if len(data) >= LARGE_BYTES}
        small = {name: data for name, data in contents.items() if name not in large}
        return cls(day.dispatch_day, _added(b"", large, day.dispatch_day), small)

    def bundle(self, readme: str) -> bytes:
        return _added(self.large, {README: readme.encode(), **self.small}, self.day)


def shared_bytes(bundle: bytes) -> int:
    """Counts the bytes before the README. A bundle of release 0.1.0 begins with it, and so shares none."""
    return zipfile.ZipFile(io.BytesIO(bundle)).getinfo(README).header_offset


def own_files(bundle: bytes) -> tuple[tuple[str, bytes | int], ...]:
    """Lists all that `mpm assess` reads of a bundle: each of its own files, and where each shared one starts."""
    archive, shared = zipfile.ZipFile(io.BytesIO(bundle)), shared_bytes(bundle)
    return tuple(
        (one.filename, one.header_offset if one.header_offset < shared else archive.read(one))
        for one in archive.infolist()
        if one.filename != README
    )


def _added(zipped: bytes, contents: Mapping[str, bytes], day: date) -> bytes:
    buffer = io.BytesIO(zipped)
    with zipfile.ZipFile(buffer, "a") as archive:
        for name, data in contents.items():
            entry = zipfile.ZipInfo(name, (day.year, day.month, day.day, 0, 0, 0))
            entry.external_attr = 0o600 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
