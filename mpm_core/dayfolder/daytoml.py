"""`day.toml`: the dispatch day, its settings and the simulator's options."""

import re
import tomllib
from collections.abc import Callable, Collection
from dataclasses import dataclass, field, fields
from datetime import date
from decimal import Decimal
from typing import Any

from mpm_core.dayfolder import cells, csvtext, layout
from mpm_core.dayfolder.day import Row
from mpm_core.dayfolder.problems import BadInput, Problem, quoted, suggestion
from mpm_core.rulebook.amounts import megawatts
from mpm_core.rulebook.settings import Settings

FILE = "day.toml"
LAST_YEAR = 2999
_SETTINGS = {setting.name: setting.type for setting in fields(Settings)}
_OPTIONS = {column.header: column for column in layout.SIMULATOR.columns}


@dataclass(frozen=True)
class DayToml:
    dispatch_day: date | None = None
    settings: Settings = field(default_factory=Settings)
    simulator: Row = field(default_factory=dict)


def read_day_toml(data: bytes | None, chosen_day: date | None = None) -> DayToml:
    """`chosen_day` is the day that the files are being loaded as. It serves where they name none."""
    if data is None and chosen_day:
        return DayToml(chosen_day)
    if data is None:
        raise BadInput([Problem(FILE, "is missing; it must hold a line such as dispatch_day = 2026-06-30")])
    text, document = _parse(data)
    problems = []

    def refuse(key: str, message: str) -> None:
        rows = (row for row, line in enumerate(text.splitlines(), 1) if re.match(rf"\W*{re.escape(key)}\b", line))
        problems.append(Problem(FILE, f"{key} {message}", next(rows, None)))

    dispatch_day = date.min
    try:
        dispatch_day = _dispatch_day(document.get("dispatch_day", chosen_day))
        if chosen_day and dispatch_day != chosen_day:
            refuse("dispatch_day", f"is {dispatch_day}, but the files are being loaded as {chosen_day}")
    except ValueError as error:
        refuse("dispatch_day", str(error))

    def section(name: str, known: Collection[str], read: Callable[[str, Any], Any]) -> dict[str, Any]:
        # A setting that is misplaced or misspelt would otherwise change a charge without a word.
        for key, value in document.items():
            if key in known:
                refuse(key, f"must stand under a [{name}] line")
            elif key != name and isinstance(value, dict) and (misplaced := sorted(value.keys() & known)):
                refuse(misplaced[0], f"must stand under a [{name}] line, not under [{key}]")
        given, values = document.get(name, {}), {}
        if not isinstance(given, dict):
            refuse(name, f"must be a table: a [{name}] line, then one setting on each line")
            return {}
        for key, value in given.items():
            try:
                if key in known:
                    values[key] = read(key, value)
                else:
                    refuse(key, f"is not a setting of [{name}]{suggestion(key, known)}")
            except ValueError as error:
                refuse(key, f"{quoted(str(value))} {error}")
        return values

    settings = section("settings", _SETTINGS, _setting)
    options = section("simulator", _OPTIONS, lambda key, value: _OPTIONS[key].cell.read(str(value).strip()))
    if problems:
        raise BadInput(problems)
    return DayToml(dispatch_day, Settings(**settings), {_OPTIONS[key].name: value for key, value in options.items()})


def stated_day(data: bytes) -> date | None:
    """The day that the file names, if it names one."""
    return read_day_toml(data).dispatch_day if "dispatch_day" in _parse(data)[1] else None


def _parse(data: bytes) -> tuple[str, dict[str, Any]]:
    text = csvtext.as_utf8(FILE, data).decode()
    try:
        return text, tomllib.loads(text, parse_float=Decimal)
    except (ValueError, RecursionError) as error:
        raise BadInput([Problem(FILE, f"is not valid TOML: {error}")]) from None


def _dispatch_day(value: Any) -> date:
    if value is None:
        raise ValueError("is missing; add a line such as dispatch_day = 2026-06-30")
    try:
        day = cells.read_date(str(value).strip())
    except ValueError as error:
        raise ValueError(f"{quoted(str(value))} {error}") from None
    if day.year > LAST_YEAR:
        raise ValueError(f"{day} is too far in the future")
    return day


def _setting(key: str, value: Any) -> Any:
    if _SETTINGS[key] is not bool:
        return megawatts(cells.QUANTITY.read(str(value)))
    if not isinstance(value, bool):
        raise ValueError("is not true or false, written without quotation marks")
    return value
