"""Where an assembled day's tables came from. It is a table of the day, so each assessment keeps its own."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

from cases.assessment import gap_subjects
from market.supply import Supply
from mpm_core.dayfolder import Day, day_toml
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import CONDITIONS, HOURS, MARKETS, SIMULATOR, TECHNOLOGY, Column, Layout
from mpm_core.dayfolder.text.cell_texts import cell_text

SOURCE, DIFFERENCE, GAP = "source", "difference", "gap"
UNUSED = "unused"  # a difference that is only a row of the register which the upload does without
ORIGINS = Layout("origins", (), tuple(Column(header, cells.TEXT) for header in ("file", "kind", "text")))
MOST_DIFFERENCES = 20
_EVERY: dict[str, Sequence[Any]] = {"market": MARKETS, "hour": HOURS}


def noted(day: Day, layout: Layout, kind: str, texts: Sequence[str]) -> Day:
    if kind == GAP:
        day = gap_subjects.noted(day, texts)
    file = day_toml.FILE if layout is SIMULATOR else layout.file
    return day.overlaid(ORIGINS, ({"file": file, "kind": kind, "text": text} for text in texts))


def with_supply(day: Day, supply: Supply) -> Day:
    """Gives the day a table that its upload lacks, or else notes how the upload's differs."""
    file, rows = supply.layout, supply.rows
    if len(day.table(file)):
        return with_differences(day, file, rows) if rows else day
    if rows or file is CONDITIONS:  # that no condition held is a finding too, with a source
        day = noted(day.with_rows(file, rows), file, SOURCE, supply.sources)
        for cited, citations in supply.citations:
            day = day.with_rows(cited, citations)
    return noted(day, file, GAP, supply.gaps)


def gaps(day: Day) -> list[str]:
    return [row["text"] for row in day.rows(ORIGINS) if row["kind"] == GAP]


def by_file(day: Day) -> list[dict[str, Any]]:
    files: dict[str, dict[str, Any]] = {}
    for row in day.rows(ORIGINS):
        if (kind := DIFFERENCE if row["kind"] == UNUSED else row["kind"]) != GAP:
            files.setdefault(row["file"], {"file": row["file"]}).setdefault(kind, []).append(row["text"])
    return list(files.values())


def bearing_on(day: Day) -> list[Row]:
    """Lists the notes for which a day is assessed again when they change."""
    return [row for row in day.rows(ORIGINS) if row["kind"] != UNUSED]


def with_differences(day: Day, layout: Layout, registered: Sequence[Row]) -> Day:
    """Notes how the day's own table differs from the register."""
    found = list(_differences(layout, day.rows(layout), registered))
    for kind in (DIFFERENCE, UNUSED):
        day = noted(day, layout, kind, _first_of([text for its, text in found if its == kind]))
    return day


def differences(layout: Layout, uploaded: Sequence[Row], registered: Sequence[Row]) -> list[str]:
    return _first_of([text for _, text in _differences(layout, uploaded, registered)])


def _first_of(found: list[str]) -> list[str]:
    more = len(found) - MOST_DIFFERENCES
    return found[:MOST_DIFFERENCES] + ([f"And {more:,} more."] if more > 0 else [])


def _differences(layout: Layout, uploaded: Sequence[Row], registered: Sequence[Row]) -> Iterator[tuple[str, str]]:
    ours, theirs = _by_key(layout, uploaded), _by_key(layout, registered)
    for key in ours | theirs:
        named = " ".join(filter(None, map(cell_text, layout.key, key)))
        if key not in theirs or key not in ours:
            kind, where = (DIFFERENCE, "upload") if key in ours else (UNUSED, "register")
            yield kind, f"{named} is only in the {where}."
            continue
        for column in (one for one in layout.values if one is not TECHNOLOGY):  # that one decides nothing in a day
            one, other = (cell_text(column, rows[key].get(column.name)) or "blank" for rows in (ours, theirs))
            if one != other:
                yield DIFFERENCE, f"{named}: {column.header} is {one} in the upload, and {other} in the register."


def _by_key(layout: Layout, rows: Sequence[Row]) -> dict[tuple[Any, ...], Row]:
    """With blank markets and hours filled in, so that two ways of saying the same do not differ."""
    found: dict[tuple[Any, ...], Row] = {}
    for row in sorted(rows, key=lambda row: [row.get(name) is not None for name in reversed(layout.wildcards)]):
        axes = (
            _EVERY[c.name] if c.name in layout.wildcards and row.get(c.name) is None else [row.get(c.name)]
            for c in layout.key
        )
        found |= dict.fromkeys(product(*axes), row)
    return found
