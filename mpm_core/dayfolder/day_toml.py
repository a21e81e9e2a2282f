"""`day.toml`: the dispatch day, its settings and the simulator's options."""

import re
import tomllib
from collections.abc import Callable, Collection
from dataclasses import dataclass, field, fields
from datetime import date
from decimal import Decimal
from typing import Any

from mpm_core.dayfolder.tables import cells, layout
from mpm_core.dayfolder.tables.dates import read_date
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.problems import BadInput, Problem, quoted, suggestion
from mpm_core.dayfolder.text import csv_text, size_limits
from mpm_core.rulebook.amounts import megawatts
from mpm_core.rulebook.settings import Settings

FILE = "day.toml"
LAST_YEAR = 2999
_SETTINGS = {setting.name: setting.type for setting in fields(Settings)}
_OPTIONS = {column.header: column for column in layout.SIMULATOR.columns}
_SECTIONS: dict[str, Collection[str]] = {"settings": _SETTINGS, "simulator": _OPTIONS}
_UNQUOTED_DAY = re.compile(r"^(\s*dispatch_day\s*=\s*)(\w[^#\"\r\n]*)", re.IGNORECASE | re.MULTILINE)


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
        rows = (row for row, line in enumerate(text.splitlines(), 1) if re.match(rf"\W*{re.escape(key)}\b", line, re.I))
        problems.append(Problem(FILE, f"{key} {message}", next(rows, None)))

    dispatch_day = date.min
    try:
        dispatch_day = _dispatch_day(document.get("dispatch_day", chosen_day))
        if chosen_day and dispatch_day != chosen_day:
            refuse("dispatch_day", f"is {dispatch_day}, but the files are being loaded as {chosen_day}")
    except ValueError as error:
        refuse("dispatch_day", str(error))

    # A setting that is misplaced or misspelt would otherwise change a charge without a word.
    for key, value in document.items():
        if key != "dispatch_day" and key not in _SECTIONS:
            refuse(*_stray(key, value))

    def section(name: str, read: Callable[[str, Any], Any]) -> dict[str, Any]:
        known = _SECTIONS[name]
        given, values = document.get(name, {}), {}
        if not isinstance(given, dict):
            refuse(name, f"must be a table: a [{name}] line, then one setting on each line")
            return {}
        for key, value in given.items():
            try:
                if key in known:
                    values[key] = read(key, value)
                elif home := _home(key):
                    refuse(key, f"must stand under a [{home}] line, not under [{name}]")
                else:
                    refuse(key, f"is not a setting of [{name}]{suggestion(key, known)}")
            except ValueError as error:
                refuse(key, f"{quoted(str(value))} {error}")
        return values

    settings = section("settings", _setting)
    options = section("simulator", lambda key, value: _OPTIONS[key].cell.read(str(value).strip()))
    if problems:
        raise BadInput(problems)
    return DayToml(dispatch_day, Settings(**settings), {_OPTIONS[key].name: value for key, value in options.items()})


def stated_day(data: bytes) -> date | None:
    """The day that the file names, if it names one."""
    return read_day_toml(data).dispatch_day if "dispatch_day" in _parse(data)[1] else None


def _parse(data: bytes) -> tuple[str, dict[str, Any]]:
    size_limits.check_size(FILE, len(data), size_limits.MOST_TOML_BYTES)
    text = "\n".join(csv_text.as_utf8(FILE, data).decode().replace("\u00a0", " ").splitlines())
    size_limits.check_count(FILE, max(map(len, text.split("\n"))), size_limits.MOST_TOML_LINE, "characters in a line")
    try:
        # TOML has one way to write a date, and people have many.
        return text, _in_lower_case(tomllib.loads(_UNQUOTED_DAY.sub(r'\1"\2"', text), parse_float=Decimal))
    except (ValueError, RecursionError, ArithmeticError) as error:
        raise BadInput([Problem(FILE, f"is not valid TOML: {error}")]) from None


def _in_lower_case(table: dict[str, Any]) -> dict[str, Any]:
    lowered = {key.lower(): _in_lower_case(one) if isinstance(one, dict) else one for key, one in table.items()}
    if len(lowered) < len(table):
        raise ValueError("a key is given twice")
    return lowered


def _home(key: str) -> str | None:
    return next((name for name, known in _SECTIONS.items() if key in known), None)


def _stray(key: str, value: Any) -> tuple[str, str]:
    """The key to blame for something unknown at the top of the file, and what to say of it."""
    if home := _home(key):
        return key, f"must stand under a [{home}] line"
    for inner in value if isinstance(value, dict) else ():
        if home := _home(inner):
            return inner, f"must stand under a [{home}] line, not under [{key}]"
    return key, f"is not a setting{suggestion(key, ['dispatch_day', *_SECTIONS, *_SETTINGS, *_OPTIONS])}"


def _dispatch_day(value: Any) -> date:
    if value is None:
        raise ValueError("is missing; add a line such as dispatch_day = 2026-06-30")
    try:
        day = read_date(str(value).strip())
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
