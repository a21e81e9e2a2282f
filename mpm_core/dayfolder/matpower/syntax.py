"""Finds the tables in a case file. The file is a MATLAB program, which is read as text and never run."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from mpm_core.dayfolder.tables.problems import BadInput, Problem, quoted
from mpm_core.dayfolder.text import csv_text

_TOKEN = re.compile(r"""'(?:[^']|'')*+'|"(?:[^"]|"")*+"|[%#].*|\.\.\..*|[;\]}]|(?:[^\s,;\]}%#.]|\.(?!\.\.))++""")
# Version 1 of the format has `branch = [`, and version 2 `mpc.branch = [`.
_STATEMENT = re.compile(r"(?:^|;)\s*+(?:\w++\.)?(\w++)\s*+(=\s*+[\[{]|[=(])")
_NEXT_STATEMENT = re.compile(r"\s*+[\w.]++\s*+=")


class Line(NamedTuple):
    """One row of a table, and the line of the file on which it starts."""

    number: int
    cells: list[str]


@dataclass
class Tables:
    rows: dict[str, list[Line]] = field(default_factory=dict)  # by the table's name
    code: list[tuple[int, str]] = field(default_factory=list)  # each line that alters a table, and that table's name


def at_line(file: str, number: int, message: str) -> Problem:
    return Problem(file, f"line {number}: {message}")


def read_tables(file: str, data: bytes, wanted: Collection[str]) -> Tables:
    found = Tables()
    lines = _without_block_comments(csv_text.as_utf8(file, data).decode())
    for number, text in lines:
        statements = _STATEMENT.finditer(re.split("[%#]", text, maxsplit=1)[0])
        if not (statement := next((one for one in statements if one[1] in wanted), None)):
            continue
        name = statement[1]
        if statement[2][-1] not in "[{":
            found.code.append((number, name))
        elif name in found.rows:
            raise BadInput([at_line(file, number, f"{name} is given a second time; keep only one")])
        else:
            found.rows[name] = _rows(file, name, (number, text[statement.end() :]), lines)
    return found


def _without_block_comments(text: str) -> Iterator[tuple[int, str]]:
    depth = 0
    for number, line in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        if line.strip() == "%{":
            depth += 1
        elif depth and line.strip() == "%}":
            depth -= 1
        elif not depth:
            yield number, line


def _rows(file: str, name: str, opening: tuple[int, str], later: Iterator[tuple[int, str]]) -> list[Line]:
    """Reads up to the closing bracket. A row ends at a semicolon, or with its line unless that ends in three dots."""
    rows: list[Line] = []
    is_in_row = False
    for number, text in chain([opening], later):
        if _NEXT_STATEMENT.match(text):
            break
        is_continued = False
        for token in _TOKEN.finditer(text):
            if token[0] in ("]", "}"):
                if name != "bus_name" and (rest := text[token.end() :].lstrip())[:1] not in ("", ";", ",", "%", "#"):
                    raise BadInput([at_line(file, number, f"{quoted(rest)} after {name} is code, which is not run")])
                return rows
            if token[0] == ";":
                is_in_row = False
            elif token[0].startswith("..."):
                is_continued = True
            elif token[0][0] not in "%#":
                if not is_in_row:
                    rows.append(Line(number, []))
                is_in_row = True
                rows[-1].cells.append(token[0])
        is_in_row = is_in_row and is_continued
    raise BadInput([at_line(file, opening[0], f"{name} starts here, but is never closed. The file may be cut short")])


def unquoted(cell: str) -> str:
    """Gives the text of a MATLAB string, with its runs of spaces evened out."""
    mark = cell[0]
    return " ".join((cell[1:-1].replace(mark * 2, mark) if mark in "'\"" else cell).split())
