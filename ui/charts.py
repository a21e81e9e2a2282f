"""Charts as SVG, drawn on the server so that pages and PDFs show the same picture."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

INK, TEAL, AMBER, RED, GREY = "#17324d", "#0f7c86", "#b26a00", "#b3261e", "#66727e"
SKY, PALE = "#7cc4cc", "#c9d1d8"
WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 520, 230, 50, 10, 22, 38

Style = Literal["line", "dashed", "bar", "upright"]  # the last marks where its spans start


@dataclass(frozen=True)
class Span:
    """One value over a stretch of the horizontal axis."""

    start: float
    end: float
    value: float


@dataclass(frozen=True)
class Series:
    label: str
    colour: str
    style: Style
    spans: Sequence[Span]


@dataclass(frozen=True)
class Figure:
    """A chart with its table."""

    title: str
    svg: SafeString
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]


def by_position(values: Iterable[Decimal | str | int | None], inset: float = 0) -> list[Span]:
    """One span for each hour or month. A missing value leaves a hole, never a zero."""
    return [Span(at + inset, at + 1 - inset, float(value)) for at, value in enumerate(values) if value is not None]


def round_ticks(low: float, high: float, least_step: float = 0.01) -> list[float]:
    rough = max((high - low) / 4, least_step)
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    first = math.floor(low / step)
    return [round(count * step, 6) for count in range(first, max(math.ceil(high / step), first + 1) + 1)]


def chart(
    title: str,
    series: Sequence[Series],
    *,
    y_label: str,
    x_label: str,
    x_end: float,
    x_ticks: Iterable[tuple[float, str]],
    least_step: float = 0.01,
    least_top: float = 0.0,
    width: int = WIDTH,
) -> SafeString:
    values = [0.0, least_top, *(span.value for one in series for span in one.spans)]
    ticks = round_ticks(min(values), max(values), least_step)

    def x(position: float) -> float:
        return round(LEFT + position / x_end * (width - LEFT - RIGHT), 1)

    def y(value: float) -> float:
        return round(TOP + (ticks[-1] - value) / (ticks[-1] - ticks[0]) * (HEIGHT - TOP - BOTTOM), 1)

    def path(one: Series) -> str:
        if one.style == "bar":
            return "".join(f"M{x(s.start)} {y(0)}V{y(s.value)}H{x(s.end)}V{y(0)}Z" for s in one.spans)
        if one.style == "upright":
            return "".join(f"M{x(s.start)} {TOP}V{HEIGHT - BOTTOM}" for s in one.spans)
        ends = [None, *(span.end for span in one.spans)]
        return "".join(
            f"{'L' if before is not None and x(before) == x(s.start) else 'M'}{x(s.start)} {y(s.value)}H{x(s.end)}"
            for before, s in zip(ends, one.spans, strict=False)
        )

    context: dict[str, Any] = {
        "title": title,
        "x_label": x_label,
        "y_label": y_label,
        "series": [(one, path(one)) for one in series if one.spans],
        "x_ticks": [(x(position), label) for position, label in x_ticks],
        "y_ticks": [(y(tick), f"{tick:,.10g}") for tick in ticks],
        "frame": {"width": width, "height": HEIGHT, "left": LEFT, "right": width - RIGHT, "base": HEIGHT - BOTTOM},
    }
    return render_to_string("records/chart.html", context)


def hourly_chart(title: str, series: Sequence[Series], y_label: str) -> SafeString:
    hours = [(hour - 0.5, str(hour)) for hour in range(2, 25, 2)]
    return chart(title, series, y_label=y_label, x_label="Hour ending, EST", x_end=24, x_ticks=hours)


def curve_chart(title: str, series: Sequence[Series]) -> SafeString:
    """Prices against MW."""
    ticks = round_ticks(0, max(span.end for one in series for span in one.spans))
    x_ticks = [(tick, f"{tick:,.10g}") for tick in ticks]
    return chart(title, series, y_label="$/MWh", x_label="MW", x_end=ticks[-1], x_ticks=x_ticks)
