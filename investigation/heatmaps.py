"""Heat maps of days across and hours down, as SVG. The cells of one colour are one path, to keep a page small."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
from django.utils.html import format_html_join
from django.utils.safestring import SafeString

from investigation.history import History
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask
from mpm_core.dayfolder.tables.layout import HOURS

CELL_WIDTH, LEFT, TOP, BOTTOM, RIGHT = 12, 44, 6, 22, 40

# Each band runs from the edge before it up to its own.
SHORTFALL_EDGES = (0, 2, 10, 25, 50)  # in percent of the reference quantity
SHORTFALL_BANDS = (
    *(("Not short", "#dfe7ea"), ("Up to 2% short", "#fdeeb8"), ("2–10%", "#fbd27c"), ("10–25%", "#f7a654")),
    *(("25–50%", "#ec7348"), ("Over 50%", "#cf4238")),
)
PRICE_EDGES = (0, 25, 50, 100, 250)  # in dollars
PRICE_BANDS = (
    *(("$0 or less", "#e6dcf0"), ("Up to $25", "#dfeeee"), ("$25–50", "#b0d9db"), ("$50–100", "#6db8c0")),
    *(("$100–250", "#23838f"), ("Over $250", "#17324d")),
)

# Each mark is a path within a cell, from its centre.
TESTED, FAILED, OUTAGE = "m-1.4 0a1.4 1.4 0 1 0 2.8 0a1.4 1.4 0 1 0-2.8 0", "m-3-3l6 6m0-6l-6 6", "m-6 4.5h12"


@dataclass(frozen=True)
class Layer:
    label: str
    path: str
    colour: str
    mark: str = ""  # with none, the layer fills its cells


@dataclass(frozen=True)
class HeatMap:
    title: str
    days: Sequence[date]
    cell_height: int
    layers: list[Layer]
    links: Mapping[date, str]

    @property
    def plot_width(self) -> int:
        return CELL_WIDTH * len(self.days)

    @property
    def plot_height(self) -> int:
        return self.cell_height * len(HOURS)

    @property
    def view_box(self) -> str:
        return f"{-LEFT} {-TOP} {LEFT + self.plot_width + RIGHT} {TOP + self.plot_height + BOTTOM}"

    @property
    def hour_ticks(self) -> list[tuple[str, int]]:
        return [(f"{(hour - 0.5) * self.cell_height:g}", hour) for hour in (1, 6, 12, 18, 24)]

    @property
    def day_lines(self) -> str:
        return "".join(f"M{at * CELL_WIDTH} 0V{self.plot_height}" for at in range(1, len(self.days)))

    @property
    def day_links(self) -> SafeString:
        """Lets a pointer open a day. The keyboard has the same links in the table of days."""
        link = '<a href="{}" tabindex="-1"><rect x="{}" width="{}" height="{}"><title>{}</title></rect></a>'
        linked = ((at, day) for at, day in enumerate(self.days) if day in self.links)
        values = (
            (self.links[day], at * CELL_WIDTH, CELL_WIDTH, self.plot_height, f"{day:%a} {day.day} {day:%b}")
            for at, day in linked
        )
        return format_html_join("", link, values)

    @property
    def day_ticks(self) -> list[tuple[int, str]]:
        """Marks each Monday."""
        mondays = ((at, day) for at, day in enumerate(self.days) if day.weekday() == 0)
        return [(at * CELL_WIDTH + CELL_WIDTH // 2, f"{day.day} {day:%b}") for at, day in mondays]


def shortfall_map(history: History, links: Mapping[date, str]) -> HeatMap:
    grids, height = history.grids, 11
    short, reference = (np.where(grids.is_compared, grid, 0) for grid in (grids.shortfall, grids.reference))
    bands = sum(100 * short > edge * reference for edge in SHORTFALL_EDGES)
    marks = (
        ("Outage or derate", history.has_outage, "#1f5fd0", OUTAGE),
        ("Tested, and passed", grids.is_tested & ~grids.has_failed, "#17324d", TESTED),
        ("Failed the conduct test", grids.has_failed, "#111820", FAILED),
    )
    layers = _fills(np.where(grids.is_compared, bands, MISSING), SHORTFALL_BANDS, height)
    layers += [Layer(label, _marks(where, mark, height), colour, mark) for label, where, colour, mark in marks]
    return HeatMap("Shortfall against the reference quantity, by day and hour", history.days, height, layers, links)


def price_map(history: History, links: Mapping[date, str]) -> HeatMap:
    lmp, height = history.grids.lmp, 5
    bands = np.where(lmp == MISSING, MISSING, sum(lmp > 100 * edge for edge in PRICE_EDGES))
    return HeatMap("LMP, by day and hour", history.days, height, _fills(bands, PRICE_BANDS, height), links)


def _fills(bands: Integers, legend: Sequence[tuple[str, str]], height: int) -> list[Layer]:
    return [Layer(label, _runs(bands == at, height), colour) for at, (label, colour) in enumerate(legend)]


def _runs(cells: Mask, height: int) -> str:
    """Draws one rectangle for each run of hours within a day."""
    edges = np.diff(cells.astype(np.int8), axis=1, prepend=0, append=0)
    starts, ends = np.argwhere(edges == 1).tolist(), np.nonzero(edges == -1)[1].tolist()
    return "".join(
        f"M{day * CELL_WIDTH} {first * height}h{CELL_WIDTH}V{end * height}h-{CELL_WIDTH}z"
        for (day, first), end in zip(starts, ends, strict=True)
    )


def _marks(cells: Mask, mark: str, height: int) -> str:
    places = np.argwhere(cells).tolist()
    return "".join(f"M{(day + 0.5) * CELL_WIDTH:g} {(hour + 0.5) * height:g}{mark}" for day, hour in places)
