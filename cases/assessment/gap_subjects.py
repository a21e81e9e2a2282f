"""Whom and what each of a day's gaps concerns. It is a table of the day, so each assessment keeps its own."""

import json
from collections import defaultdict
from collections.abc import Iterable

from cases.models import Assessment
from mpm_core.assessment.gaps import Gap, GapPlace
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column, Layout

# A gap has a row for each of its subjects, or one with a blank. Its first row has its places, as JSON.
GAP_SUBJECTS = Layout(
    "gap_subjects",
    key=(Column("gap", cells.NAME), Column("subject", cells.NAME, optional=True)),
    values=(Column("is_market_wide", cells.FLAG), Column("places", cells.TEXT, optional=True)),
)


def noted(day: Day, sentences: Iterable[str]) -> Day:
    """Adds the fields of these gaps to the day. A plain sentence concerns nobody in particular."""
    gaps = (sentence if isinstance(sentence, Gap) else Gap(sentence) for sentence in sentences)
    return day.overlaid(GAP_SUBJECTS, (row for gap in gaps for row in _rows(gap)))


def _rows(gap: Gap) -> list[Row]:
    row = {"gap": str(gap), "is_market_wide": gap.is_market_wide}
    first, *others = [{**row, "subject": subject} for subject in sorted(gap.subjects)] or [row]
    places = [{**vars(place), "subjects": sorted(place.subjects)} for place in gap.places]
    return [{**first, "places": json.dumps({"what": gap.what, "places": places})}, *others]


def gaps_of(assessment: Assessment) -> list[str]:
    """Returns its gaps, each as a `Gap`. One that was stored before there were such fields stays a sentence."""
    rows: dict[str, list[Row]] = defaultdict(list)
    if assessment.gaps:
        for row in assessment.assembled_day(GAP_SUBJECTS.name).rows(GAP_SUBJECTS):
            rows[row["gap"]].append(row)
    return [_gap(sentence, rows[sentence]) if sentence in rows else sentence for sentence in assessment.gaps]


def _gap(sentence: str, rows: list[Row]) -> Gap:
    subjects = (row["subject"] for row in rows if row["subject"])
    stored = json.loads(next((row["places"] for row in rows if row.get("places")), '{"what": "", "places": []}'))
    places = map(_place, stored["places"])
    return Gap(sentence, subjects, is_market_wide=rows[0]["is_market_wide"], what=stored["what"], places=places)


def _place(stored: Row) -> GapPlace:
    return GapPlace(
        name=stored["name"],
        subjects=frozenset(stored["subjects"]),
        market=stored["market"],
        product=stored["product"],
        details=tuple(stored["details"]),
        hours=tuple(stored["hours"]),
    )
