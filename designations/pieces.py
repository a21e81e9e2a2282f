"""Files, zips and long CSV files as a stream of small pieces, so that a year of them is never in memory."""

import codecs
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.packages import is_clutter, is_zip, walk
from mpm_core.dayfolder.text import csv_text, size_limits, workbooks, zips

PIECE_BYTES = 2 * size_limits.MEGABYTE
MOST_UNZIPPED_BYTES = 4 * size_limits.MOST_BYTES

Source = Path | tuple[str, IO[bytes]]  # a file or a folder; or an open file, with its name


class Piece(NamedTuple):
    """A file in its own right: each piece of a CSV file has its header."""

    file: str
    data: bytes
    part: int = 0  # from 1, if the file is cut up
    header_row: int = 0
    rows_before: int = 0  # between the header and its own rows

    @property
    def is_xml(self) -> bool:
        return _is_xml(self.data)

    @property
    def name(self) -> str:
        path = PurePosixPath(self.file)
        return f"{path.stem} (part {self.part}){path.suffix}" if self.part else path.name

    def placed(self, problem: Problem) -> Problem:
        """With its row as the whole file numbers it."""
        row = problem.row
        return replace(problem, row=row + self.rows_before) if row and row > self.header_row else problem


def pieces(sources: Iterable[Source], headers: Collection[str]) -> Iterator[Piece]:
    for source in sources:
        if not isinstance(source, Path):
            source[1].seek(0)
            yield from _of_file(*source, headers)
            continue
        try:
            for path in sorted(walk(source, follow_links=True)) if source.is_dir() else [source]:
                with path.open("rb") as stream:
                    yield from _of_file(path.name, stream, headers)
        except OSError as error:
            raise BadInput([Problem(str(error.filename or source), f"cannot be read: {error.strerror}")]) from None


def _is_xml(data: bytes) -> bool:
    return data[:200].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")


def _of_file(name: str, stream: IO[bytes], headers: Collection[str]) -> Iterator[Piece]:
    if not is_zip(name):
        yield from _cut(name, iter(partial(stream.read, PIECE_BYTES), b""), headers)
        return
    for member, blocks in zips.blocks(name, stream, MOST_UNZIPPED_BYTES, PIECE_BYTES):
        path = PurePosixPath(member)
        if path.parts and not any(map(is_clutter, path.parts)):
            if is_zip(member):
                raise BadInput([Problem(name, f"has another zip in it, {path.name}; unzip it first")])
            yield from _cut(path.name, blocks, headers)


def _cut(name: str, blocks: Iterator[bytes], headers: Collection[str]) -> Iterator[Piece]:
    first = next(blocks, b"")
    if len(first) == PIECE_BYTES and not (_is_xml(first) or workbooks.is_workbook(first)):
        yield from _of_long_csv(name, _whole_lines(name, first, blocks), headers)
        return
    whole = bytearray(first)
    for block in blocks:
        whole += block
        size_limits.check_size(name, len(whole), size_limits.MOST_XML_BYTES)
    yield Piece(name, bytes(whole))


def _of_long_csv(name: str, blocks: Iterator[bytes], headers: Collection[str]) -> Iterator[Piece]:
    head, header_row, rows = b"", 0, 0
    for part, block in enumerate(blocks, 1):
        if not head:
            header_row = csv_text.split(name, block, headers).header_row
            head = b"".join(block.splitlines(keepends=True)[:header_row])
            block = block[len(head) :]
        yield Piece(name, head + block, part, header_row, rows)
        rows += block.count(b"\n") or block.count(b"\r")


def _whole_lines(name: str, first: bytes, blocks: Iterator[bytes]) -> Iterator[bytes]:
    wide, rest = csv_text.wide_encoding(first[:200]), b""
    decoder = codecs.getincrementaldecoder(wide)() if wide else None
    for block in chain([first], blocks):
        try:
            data = rest + (decoder.decode(block).encode() if decoder else block)
        except UnicodeError:
            raise BadInput([Problem(name, "is not a text file; save it as CSV in UTF-8")]) from None
        end = data.rfind(b"\n") + 1 or data.rfind(b"\r", 0, -1) + 1
        if len(rest := data[end:]) >= PIECE_BYTES:
            raise BadInput([Problem(name, "has a line too long to be a row; save it as CSV in UTF-8")])
        if end:
            yield data[:end]
    if rest:
        yield rest
