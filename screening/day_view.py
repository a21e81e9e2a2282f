"""What a day's page and the API show of its screening."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from cases.models import Assessment
from mpm_core.assessment.tracing.funnel import Funnel
from mpm_core.assessment.tracing.near_misses import FIGURES, NEAR_PERCENT
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import MARKET_NAMES, RUNS
from screening import funnels, gap_table, summaries
from screening.models import DaySummary
from ui import charts
from ui.charts import Figure, Series, Span
from ui.formatting import money, number, price


@dataclass(frozen=True)
class DayView:
    assessment: Assessment
    summary: DaySummary
    near_percent = NEAR_PERCENT

    @classmethod
    def of(cls, assessment: Assessment) -> "DayView | None":
        summary = summaries.summary_of(assessment)
        return cls(assessment, summary) if summary else None

    @cached_property
    def gaps(self) -> list[gap_table.GapRow]:
        return gap_table.gap_rows(self.assessment)

    @cached_property
    def funnels(self) -> list[funnels.Shown]:
        return funnels.shown({kind: Funnel.from_json(stages) for kind, stages in self.summary.funnels.items()})

    @cached_property
    def near_misses(self) -> list[Row]:
        return [_worded(miss) for miss in self.summary.near_misses]

    @cached_property
    def price_figures(self) -> list[Figure]:
        """Draws each market. Pre-dispatch stands in for real time until that has prices."""
        prices = self.summary.prices
        runs = [run for run in RUNS if prices[run] and not (run == "PD" and prices["RTM"])]
        return [_figure(run, prices[run], prices["PD"] if run == "RTM" else []) for run in runs]


def _worded(miss: Row) -> Row:
    def amount(value: str) -> str:
        return money(value) if miss["unit"] == "$" else f"{number(value)} MW"

    figures = {"figure": amount(miss["figure"]), "threshold": amount(miss["threshold"])}
    return {**miss, **figures, "what": FIGURES[miss["check"]], "other_hours": miss["hours"] - 1}


def _figure(run: str, ranges: Sequence[Row], pre_dispatch: Sequence[Row]) -> Figure:
    def spans(rows: Sequence[Row], key: str) -> list[Span]:
        return [Span(row["hour"] - 1, row["hour"], float(Decimal(row[key]))) for row in rows]

    series = [
        Series("Median", charts.GREY, "bar", spans(ranges, "median")),
        Series("Lowest", charts.TEAL, "line", spans(ranges, "lowest")),
        Series("Highest", charts.RED, "line", spans(ranges, "highest")),
        Series("Highest in pre-dispatch", charts.AMBER, "dashed", spans(pre_dispatch, "highest")),
    ]
    title = f"{MARKET_NAMES[run].capitalize()} energy LMPs"
    rows = [
        (str(row["hour"]), *(price(row[key]) for key in ("lowest", "median", "highest")), row["highest_at"])
        for row in ranges
    ]
    headers = ("Hour", "Lowest $", "Median $", "Highest $", "Highest at")
    return Figure(title, charts.hourly_chart(title, series, "$/MWh"), headers, rows)
