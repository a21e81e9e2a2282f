"""`day.toml`: the dispatch day and its settings."""

import re
import tomllib
from dataclasses import fields
from datetime import date
from decimal import Decimal
from typing import Any

from mpm_core.dayfolder import cells, csvtext
from mpm_core.dayfolder.problems import BadInput, Problem, quoted, suggestion
from mpm_core.rulebook.amounts import megawatts
from mpm_core.rulebook.settings import Settings

FILE = "day.toml"
LAST_YEAR = 2999
_SETTINGS = {setting.name: setting.type for setting in fields(Settings)}


def read_day_toml(data: bytes | None) -> tuple[date, Settings]:
    if data is None:
        raise BadInput([Problem(FILE, "is missing; it must hold a line such as dispatch_day = 2026-06-30")])
    text = csvtext.as_utf8(FILE, data).decode()
    try:
        document = tomllib.loads(text, parse_float=Decimal)
    except (ValueError, RecursionError) as error:
        raise BadInput([Problem(FILE, f"is not valid TOML: {error}")]) from None
    problems = []

    def refuse(key: str, message: str) -> None:
        rows = (row for row, line in enumerate(text.splitlines(), 1) if re.match(rf"\W*{re.escape(key)}\b", line))
        problems.append(Problem(FILE, f"{key} {message}", next(rows, None)))

    dispatch_day = date.min
    try:
        dispatch_day = _dispatch_day(document.get("dispatch_day"))
    except ValueError as error:
        refuse("dispatch_day", str(error))
    # A setting that is misplaced or misspelt would otherwise change a charge without a word.
    for key, value in document.items():
        if key in _SETTINGS:
            refuse(key, "must stand under a [settings] line")
        elif key != "settings" and isinstance(value, dict) and value.keys() & _SETTINGS.keys():
            refuse(key, "holds settings, so it must be named [settings]")
    given = document.get("settings", {})
    if not isinstance(given, dict):
        refuse("settings", "must be a table: a [settings] line, then one setting on each line")
        given = {}
    settings = {}
    for key, value in given.items():
        try:
            settings[key] = _setting(key, value)
        except ValueError as error:
            refuse(key, str(error))
    if problems:
        raise BadInput(problems)
    return dispatch_day, Settings(**settings)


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
    if key not in _SETTINGS:
        raise ValueError(f"is not a setting{suggestion(key, _SETTINGS)}")
    if _SETTINGS[key] is bool:
        if not isinstance(value, bool):
            raise ValueError(f"must be true or false, not {quoted(str(value))}")
        return value
    try:
        return megawatts(cells.QUANTITY.read(str(value)))
    except ValueError as error:
        raise ValueError(f"{quoted(str(value))} {error}") from None
