"""Turns a case's buses and branches into the rows of `branches.csv`, as MATPOWER's own DC model would see them."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mpm_core.dayfolder.matpower.syntax import Line, Tables, at_line, read_tables, unquoted
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.buses import islands
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.problems import BadInput, Problem, quoted, stop_if_too_many
from mpm_core.words import first_few, folded

_REFERENCE, _ISOLATED = 3, 4  # types of bus
_BUS_COLUMNS = ("bus_i", "type")
_BRANCH_COLUMNS = ("fbus", "tbus", "r", "x", "b", "rateA", "rateB", "rateC", "ratio", "angle", "status")
_RATINGS = ("rateA", "rateB", "rateC")
_NOT_READ = ("r", "b")
_MOST_NAMED = 8


@dataclass(frozen=True)
class Network:
    branches: list[Row]
    buses: int
    reference_bus: str
    notes: list[str]  # on what was left out or read in a particular way


class _Bus(NamedTuple):
    line: int
    kind: int


class _Branch(NamedTuple):
    name: str
    start: int
    end: int
    values: dict[str, float]  # by MATPOWER's name for the column
    line: int


def read_case(file: str, data: bytes, *, prefers_rate_b: bool = False, uses_bus_names: bool = False) -> Network:
    """Reads the network, or raises `BadInput` with the line of each problem.

    The emergency limit is rateC or else rateB, or the other way round. Buses go by their numbers, or by `bus_name`.
    """
    tables = read_tables(file, data, ("bus", "branch", "bus_name", "dcline"))
    if absent := [name for name in ("bus", "branch") if not tables.rows.get(name)]:
        raise BadInput(
            Problem(file, f"has no rows in mpc.{name} = [ ... ], so it is no MATPOWER case") for name in absent
        )
    buses = _buses(file, tables.rows["bus"])
    every = _branches(file, tables.rows["branch"], buses)
    names = _bus_names(file, tables, buses) if uses_bus_names else {number: str(number) for number in buses}

    isolated = {number for number, bus in buses.items() if bus.kind == _ISOLATED}
    in_service = [one for one in every if one.values["status"] and not {one.start, one.end} & isolated]
    joining = [one for one in in_service if one.start != one.end]
    island = max(islands((one.start, one.end) for one in joining), key=len, default=set())
    if not (kept := [one for one in joining if one.start in island]):
        raise BadInput([Problem(file, "has no branch in service")])
    if shorted := [one for one in kept if not one.values["x"]]:
        message = "x is 0, which gives no DC flow. Give it a small reactance, or join its two buses"
        raise BadInput(at_line(file, one.line, message) for one in shorted)
    references = [number for number in buses if number in island and buses[number].kind == _REFERENCE]
    reference = names[references[0] if references else min(island)]

    order = ("rateB", "rateC") if prefers_rate_b else ("rateC", "rateB")
    rows = [_row(branch, names, order) for branch in kept]
    notes = _notes(
        ("Branches that are out of service, and left out", [one.name for one in every if not one.values["status"]]),
        ("Buses of type 4, isolated, left out with their branches", [names[number] for number in sorted(isolated)]),
        (
            "Buses that are cut off from the main network, left out with their branches",
            [names[number] for number in sorted(buses.keys() - island - isolated)],
        ),
        ("Branches from a bus to itself, left out", [one.name for one in in_service if one.start == one.end]),
        ("Phase shifters, read as plain branches", [one.name for one in kept if one.values["angle"]]),
        ("DC lines, left out", [f"line {line.number}" for line in tables.rows.get("dcline", ())]),
        ("Code that alters a table, which is not run", [f"line {number} ({name})" for number, name in tables.code]),
        *_about_limits(rows),
    )
    if len(references) != 1:
        notes.append(f"The network has {len(references)} buses of type 3, so {reference} is made the reference bus.")
    return Network(rows, len(island), reference, notes)


def _notes(*lists: tuple[str, Sequence[str]]) -> list[str]:
    return [f"{what} ({len(names):,}): {first_few(names, _MOST_NAMED)}." for what, names in lists if names]


def _about_limits(rows: list[Row]) -> list[tuple[str, list[str]]]:
    limited = [row for row in rows if row["limit_mw"]]
    return [
        ("Branches with a rateA of 0, and so no limit", [row["branch"] for row in rows if not row["limit_mw"]]),
        (
            "Branches with no rateB or rateC, which keep their normal limit after a contingency",
            [row["branch"] for row in limited if not row["emergency_limit_mw"]],
        ),
        (
            "Branches whose emergency limit is below their normal one",
            [row["branch"] for row in limited if (row["emergency_limit_mw"] or math.inf) < row["limit_mw"]],
        ),
    ]


def _row(branch: _Branch, names: dict[int, str], emergency_ratings: tuple[str, ...]) -> Row:
    values = branch.values
    limits = {name: values[name] if 0 < values[name] < cells.LARGEST_NUMBER else None for name in _RATINGS}
    return {
        "branch": branch.name,
        "from_bus": names[branch.start],
        "to_bus": names[branch.end],
        # A ratio of 0 is a line's. The rounding only takes off the noise of the multiplication.
        "reactance": float(f"{values['x'] * (values['ratio'] or 1):.12g}"),
        "limit_mw": limits["rateA"],
        "emergency_limit_mw": next(filter(None, map(limits.get, emergency_ratings)), None),
    }


def _numbers(file: str, table: str, lines: list[Line], columns: Sequence[str]) -> list[tuple[int, dict[str, float]]]:
    """Reads the first columns of each row, with its line."""
    usual = Counter(len(line.cells) for line in lines).most_common(1)[0][0]
    if usual < len(columns):
        message = f"a row of {table} needs at least {len(columns)} numbers, up to {columns[-1]}, but has {usual}"
        raise BadInput([at_line(file, next(line.number for line in lines if len(line.cells) == usual), message)])
    rows = []
    problems: list[Problem] = []
    for number, texts in lines:
        stop_if_too_many(file, problems)
        if len(texts) != usual:
            problems.append(at_line(file, number, f"has {len(texts)} numbers, but other rows of {table} have {usual}"))
            continue
        values = {}
        for column, text in zip(columns, texts, strict=False):
            try:
                values[column] = 0 if column in _NOT_READ else _number(column, text)
            except ValueError as error:
                problems.append(at_line(file, number, f"{column} {quoted(text)} {error}"))
        rows.append((number, values))
    if problems:
        raise BadInput(problems)
    return rows


def _number(column: str, text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if math.isnan(value) or "_" in text:
        raise ValueError("is not a number")
    if value < 0 and column not in ("x", "angle"):
        raise ValueError("is negative")
    if abs(value) >= cells.LARGEST_NUMBER and column not in _RATINGS:
        raise ValueError("is too large")
    if column in ("bus_i", "fbus", "tbus") and not value.is_integer():
        raise ValueError("is not a whole number")
    if column == "type" and value not in (1, 2, _REFERENCE, _ISOLATED):
        raise ValueError("is not 1, 2, 3 or 4")
    if column == "status" and value not in (0, 1):
        raise ValueError("is not 1, in service, or 0")
    return value


def _buses(file: str, lines: list[Line]) -> dict[int, _Bus]:
    buses: dict[int, _Bus] = {}
    problems = []
    for line, values in _numbers(file, "bus", lines, _BUS_COLUMNS):
        if (number := int(values["bus_i"])) in buses:
            problems.append(at_line(file, line, f"bus {number} is on line {buses[number].line} too"))
        buses.setdefault(number, _Bus(line, int(values["type"])))
        stop_if_too_many(file, problems)
    if problems:
        raise BadInput(problems)
    return buses


def _branches(file: str, lines: list[Line], buses: dict[int, _Bus]) -> list[_Branch]:
    """Names each branch by its buses and its circuit. One out of service counts, so the others keep their names."""
    circuits: Counter[tuple[int, int]] = Counter()
    branches, problems = [], []
    for line, values in _numbers(file, "branch", lines, _BRANCH_COLUMNS):
        start, end = int(values["fbus"]), int(values["tbus"])
        problems += [at_line(file, line, f"bus {bus} is not in mpc.bus") for bus in (start, end) if bus not in buses]
        stop_if_too_many(file, problems)
        circuits[start, end] += 1
        branches.append(_Branch(f"{start}_{end}_{circuits[start, end]}", start, end, values, line))
    if problems:
        raise BadInput(problems)
    return branches


def _bus_names(file: str, tables: Tables, buses: dict[int, _Bus]) -> dict[int, str]:
    given = [(line.number, unquoted(cell)) for line in tables.rows.get("bus_name", ()) for cell in line.cells]
    if len(given) != len(buses):
        message = f"has {len(given):,} names in mpc.bus_name for {len(buses):,} buses. Import it with their numbers"
        raise BadInput([Problem(file, message)])
    names, taken, problems = {}, dict[str, int](), []
    for number, (line, text) in zip(buses, given, strict=True):
        try:
            if not text:
                raise ValueError("is blank")
            names[number] = cells.LOCATION.read(text)
            if (other := taken.setdefault(folded(names[number]), number)) != number:
                raise ValueError(f"is bus {other}'s too")
        except ValueError as error:
            problems.append(at_line(file, line, f"the name of bus {number}, {quoted(text)}, {error}"))
        stop_if_too_many(file, problems)
    if problems:
        raise BadInput(problems)
    return names
