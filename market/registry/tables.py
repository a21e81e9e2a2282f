"""A register's rows as pages show them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from itertools import compress
from typing import Any

import pyarrow as pa
from django.db.models import Q

from market.models import RegisterEntry, RegisterEntryQuerySet
from market.registry.changes import Plan
from market.registry.forms import option_label
from market.registry.register import ENDS, Implied, Register
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column
from mpm_core.dayfolder.text.cell_texts import cell_text
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.words import folded
from records import clock
from records.searching import keys_having
from ui.formatting import heading, short_date

MOST_PREVIEWED = 200


@dataclass(frozen=True)
class Shown:
    label: str
    is_number: bool
    text: str = ""
    before: str | None = None  # where it changed
    source: str = ""  # where the cell is blank, and the text is what that stands for
    header: str = ""


def _text(column: Column, row: Row) -> str:
    if pa.types.is_date(column.cell.type):
        return short_date(row[column.name])
    text = cell_text(column, row[column.name])
    return option_label(text) if column.cell.options else text


def headings(register: Register) -> list[Shown]:
    return [Shown(heading(column.header), column.cell.has_fraction) for column in register.shown_columns]


def cells_of(register: Register, row: Row, before: Row | None = None) -> list[Shown]:
    shown = []
    for column, head in zip(register.shown_columns, headings(register), strict=True):
        differs = before is not None and before[column.name] != row[column.name]
        was = (_text(column, before) or "blank") if before and differs else None
        shown.append(Shown(head.label, head.is_number, _text(column, row), was, header=column.header))
    return shown


def having(entries: RegisterEntryQuerySet, text: str) -> RegisterEntryQuerySet:
    """Those with the text in them, whatever its case and accents."""
    if not text:
        return entries
    # Most rows are plain, and the database finds those. Only the others need their accents taken off here.
    accented = entries.filter(text__regex=r"[^\n -~]").values_list("pk", "text")
    return entries.filter(Q(text__contains=folded(text)) | Q(pk__in=keys_having(text, accented)))


def matching(register: Register, q: str = "", on: date | None = None) -> RegisterEntryQuerySet:
    entries = having(register.entries().standing(), q)
    if on and register.is_dated:
        return entries.filter(pk__in=[row["entry"] for row in register.on(on)])
    return entries.filter(first_day__lte=on, last_day__gte=on) if on else entries


def listed(register: Register, entries: Iterable[RegisterEntry], on: date | None = None) -> list[dict[str, Any]]:
    rows = {one: register.decoded(one.pk, one.row) for one in entries}
    if register.is_dated and ENDS in register.layout.values:
        _end_when_displaced(register, rows)
    implied = register.implied(list(rows.values()), on or clock.today()) if register.implied else [{}] * len(rows)
    return [
        {"entry": one, "cells": _filled_in(register, cells_of(register, row), blanks)}
        for (one, row), blanks in zip(rows.items(), implied, strict=True)
    ]


def without_unused(register: Register, rows: list[dict[str, Any]]) -> dict[str, Any]:
    """The `headings` and `rows` of a page, without the sparse columns that none of its rows fills."""
    is_used = [
        not column.sparse or any(row["cells"][at].text for row in rows)
        for at, column in enumerate(register.shown_columns)
    ]
    narrowed = [{**row, "cells": list(compress(row["cells"], is_used))} for row in rows]
    return {"headings": list(compress(headings(register), is_used)), "rows": narrowed}


def _filled_in(register: Register, cells: list[Shown], implied: Mapping[str, Implied]) -> list[Shown]:
    return [
        replace(cell, text=found.text, source=found.source) if (found := implied.get(column.header)) else cell
        for column, cell in zip(register.shown_columns, cells, strict=True)
    ]


def _end_when_displaced(register: Register, rows: dict[RegisterEntry, Row]) -> None:
    """Shows a row as ending on the day before the next one starts."""
    related = register.entries().standing().filter(subject__in={one.subject for one in rows})
    starts = defaultdict(list)
    for other in related:
        starts[register.identity(register.decoded(other.pk, other.row))].append(other.first_day)
    for one, row in rows.items():
        if later := [day for day in starts[register.identity(row)] if day > one.first_day]:
            row[ENDS.name] = min(min(later) - ONE_DAY, one.last_day)


def history(register: Register, entries: Iterable[RegisterEntry]) -> list[dict[str, Any]]:
    """Each entry beside the one that it replaced."""
    shown = []
    for one in entries:
        before = register.decoded(one.replaces.pk, one.replaces.row) if one.replaces else None
        what = "Removed" if one.removed else "Changed" if before else "Added"
        cells = cells_of(register, register.decoded(one.pk, one.row), before)
        shown.append({"change": one.change, "what": what, "cells": cells})
    return shown


def previewed(made: Plan) -> list[dict[str, Any]]:
    groups: dict[str, list[tuple[Any, Row]]] = {
        "Removed": [(None, row) for row in made.removed],
        "Changed": list(made.changed),
        "Added": [(None, row) for row in made.added],
    }
    return [
        {
            "what": what,
            "count": len(pairs),
            "rows": [{"cells": cells_of(made.register, row, before)} for before, row in pairs[:MOST_PREVIEWED]],
        }
        for what, pairs in groups.items()
        if pairs
    ]


def removed_by(made: Plan) -> dict[str, Any]:
    rows = [{"cells": cells_of(made.register, row)} for row in made.removed]
    return {"register": made.register, "headings": headings(made.register), "rows": rows}
