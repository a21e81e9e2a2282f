"""The chart of the three prices, which both kinds of case have."""

from collections.abc import Sequence

from cases.kinds.base import Figure
from mpm_core.dayfolder.tables.day import Row
from ui import charts
from ui.charts import Series, Span
from ui.formatting import price


def price_figure(name: str, lines: Sequence[Row], settled: Sequence[str | None] = (None,) * 24) -> Figure:
    """`settled` has the hours' means, for the hours that were not simulated."""
    periods = [(line["hour"], period) for line in lines for period in line["periods"]]
    simulated = {hour for hour, _ in periods}
    others = [None if hour in simulated else mean for hour, mean in enumerate(settled, 1)]

    def spans(key: str) -> list[Span]:
        return [_span(hour, period, key) for hour, period in periods if period[key] is not None]

    series = [
        Series("LMP", charts.GREY, "bar", [*spans("settled"), *charts.by_position(others)]),
        Series("Simulated as-offered LMP", charts.RED, "line", spans("as_offered")),
        Series("Simulated reference LMP", charts.TEAL, "dashed", spans("reference")),
    ]
    keys = ("settled", "as_offered", "reference")
    rows = [(hour, period["interval"], *(price(period[key]) for key in keys)) for hour, period in periods]
    rows += [(hour, None, price(mean), "–", "–") for hour, mean in enumerate(others, 1) if mean is not None]
    table = [(str(hour), str(at or "all"), *prices) for hour, at, *prices in sorted(rows, key=lambda row: row[0])]
    title = f"{name}: LMP and simulated LMPs"
    headers = ("Hour", "Interval", "LMP $", "As offered $", "Reference $")
    return Figure(title, charts.hourly_chart(title, series, "$/MWh"), headers, table)


def _span(hour: int, period: Row, key: str) -> Span:
    first, last = (period["interval"],) * 2 if period["interval"] else (1, 12)
    return Span(hour - 1 + (first - 1) / 12, hour - 1 + last / 12, float(period[key]))
