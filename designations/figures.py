"""The evidence, charted."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from itertools import accumulate, groupby
from typing import Any

from designations import evidence
from designations.criteria import dynamic
from designations.criteria.hours import DAY, count, day_and_hour, hour_number
from designations.criteria.shares import Schedules
from designations.kinds import Review
from designations.kinds.base import rule
from designations.models import ProposedArea
from market import rules
from mpm_core.dayfolder.tables.layout import DIRECTIONS, MARKET_NAMES, MARKETS
from mpm_core.rulebook.amounts import megawatts
from mpm_core.rulebook.calendar import ONE_DAY, days_between
from ui import charts
from ui.charts import Figure, Series, Span, by_position
from ui.formatting import as_date, money, number, short_date

CHARTED_DAYS = 21
CHARTED_ENTITIES = 4
LEAST_HOURS_CHARTED = 4
_COLOURS = {"DAM": charts.TEAL, "RTM": charts.AMBER}


def narrow(review: Review) -> Figure:
    first = review.evidence.frequencies[0]
    days = days_between(day_and_hour(first.window.start)[0], day_and_hour(first.window.stop - 1)[0])
    months = [list(run) for _, run in groupby(days, lambda day: day.month)]
    counts = {
        market: [count(record, range(hour_number(run[0]), hour_number(run[-1]) + DAY)) for run in months]
        for market, record in review.evidence.records.items()
    }
    series = [
        Series(
            f"{MARKET_NAMES[market].capitalize()}, {'at least' if any(u for _, u in by_month) else 'so far'}",
            _COLOURS[market],
            "line",
            by_position(accumulate(bound for bound, _ in by_month)),
        )
        for market, by_month in counts.items()
    ]
    title = "Binding hours, added up month by month"
    svg = charts.chart(
        title,
        [*series, _limit(first.limit, len(months))],
        y_label="Hours",
        x_label=f"{short_date(days[0])} to {short_date(days[-1])}",
        x_end=len(months),
        x_ticks=[(at + 0.5, f"{run[0]:%b}") for at, run in enumerate(months)],
        least_step=1,
    )
    rows = [
        (f"{run[0]:%b %Y}", *(str(n) for market in counts for n in counts[market][at])) for at, run in enumerate(months)
    ]
    headers = ("Month", "Day-ahead, binding", "Day-ahead, unknown", "Real-time, binding", "Real-time, unknown")
    return Figure(title, svg, headers, rows)


def dynamic_days(review: Review) -> Figure:
    """As Table 2-1 of the manual has it: each day's hours, and those of the window that ends as the day begins."""
    (present,), today = review.evidence.frequencies, as_date(review.moment)
    market, length, last = present.market, len(present.window), day_and_hour(present.window.stop)[0]
    days = days_between(last - (CHARTED_DAYS - 1) * ONE_DAY, last)
    span = range(hour_number(days[0]) - length, hour_number(last) + DAY)
    record = evidence.records(market, span, {"": review.evidence.area.constraints})[""]
    daily = [count(record, range(hour_number(day), hour_number(day) + DAY)) for day in days]
    before = [count(record, range(hour_number(day) - length, hour_number(day))) for day in days]
    title = f"Binding hours in the {MARKET_NAMES[market]} market, by day"
    at_most = [b + u if u and day < today else None for day, (b, u) in zip(days, daily, strict=True)]
    series = [
        # Drawn first, and up to the most that could have bound, so that it shows above the binding hours.
        Series("Not known", charts.PALE, "bar", by_position(at_most, 0.12)),
        Series("In the day", charts.TEAL, "bar", by_position((b if u < DAY else None for b, u in daily), 0.12)),
        Series(
            f"In the {length} hours before{', at least' if any(u for _, u in before) else ''}",
            charts.INK,
            "line",
            by_position(b if u < length else None for b, u in before),
        ),
        _limit(present.limit, len(days)),
    ]
    ticks = [(at + 0.5, f"{day.day} {day:%b}") for at, day in enumerate(days) if at % 4 == 2]
    svg = charts.chart(
        title, series, y_label="Hours", x_label="Dispatch day", x_end=len(days), x_ticks=ticks, least_step=1
    )
    columns = {
        "Day": map(short_date, days),
        "Binding": (bound for bound, _ in daily),
        "Unknown": (unknown for _, unknown in daily),
        f"{length} hours before": (f"{bound}{' or more' if unknown else ''}" for bound, unknown in before),
        "Hours designated": (sum(map(bool, review.course.on(day))) for day in days),
    }
    if market == "DAM":
        course = dynamic.day_ahead_course(record, days, rules.rulebook().on(today))
        columns["By the rule"] = (
            "Yes" if is_designated else "Undecided" if frequency.is_met is None else "No"
            for _, frequency, is_designated in course
        )
    return Figure(title, svg, list(columns), [tuple(map(str, row)) for row in zip(*columns.values(), strict=True)])


def congested_months(proposal: ProposedArea) -> Figure:
    months, survey = proposal.evidence["months"], proposal.survey
    firsts = [date.fromisoformat(f"{row['month']}-01") for row in months]
    congested, binding = ([row[key] for row in months] for key in ("congested_hours", "binding_hours"))
    top = charts.round_ticks(0, max(hours or 0 for hours in congested + binding), 1)[-1]
    unpriced = [Span(at + 0.15, at + 0.85, top / 30) for at, hours in enumerate(congested) if hours is None]
    title = "Congested and binding hours, by month"
    svg = charts.chart(
        title,
        [
            Series("Congested", charts.SKY, "bar", by_position(congested, 0.15)),
            Series("Its constraints bound", charts.INK, "line", by_position(binding)),
            Series("No prices", charts.GREY, "bar", unpriced),
        ],
        y_label="Hours",
        x_label=f"{short_date(survey.first)} to {short_date(survey.last)}",
        x_end=len(months),
        x_ticks=[(at + 0.5, f"{first:%b}") for at, first in enumerate(firsts)],
        least_step=1,
    )
    rows = [
        (f"{first:%b %Y}", *("Not known" if n is None else str(n) for n in (row["known_hours"], *hours)))
        for first, row, *hours in zip(firsts, months, congested, binding, strict=True)
    ]
    return Figure(title, svg, ("Month", "Hours known", "Congested", "Its constraints bound"), rows)


def correlations(proposal: ProposedArea) -> Figure:
    """Its locations, and beyond them the closest that it leaves out."""
    inside = proposal.evidence["locations"]
    least = {name: Decimal(one["value"]) for name, one in proposal.survey.thresholds.items()}
    colours = {
        "In the area": charts.TEAL,
        "In it, with other congestion too": charts.SKY,
        "Outside": charts.GREY,
        f"Outside: under {least['hours']} congested hours": charts.AMBER,
    }
    plain, inner, outside, seldom = colours
    ranked = [(row, inner if row["is_inner"] else plain) for row in inside]
    for row in proposal.evidence["nearest_outside"]:
        ranked.append((row, seldom if row["congested_hours"] < least["hours"] else outside))
    bars = {
        label: by_position((row["correlation"] if standing == label else None for row, standing in ranked), 0.1)
        for label in colours
    }
    title = f"Correlation of congestion with {proposal.centre}"
    svg = charts.chart(
        title,
        [
            *(Series(label, colour, "bar", bars[label]) for label, colour in colours.items()),
            _limit(least["correlation"], len(ranked)),
        ],
        y_label="Correlation",
        x_label="Locations, the closest first",
        x_end=len(ranked),
        x_ticks=[],
        least_top=1,
    )
    rows = [
        (
            row["location"],
            standing,
            "Not known" if row["correlation"] is None else f"{row['correlation']:.3f}",
            money(row["mean_congestion"]),
            f"{row['congested_hours']:,} of {row['priced_hours']:,}",
        )
        for row, standing in ranked
    ]
    return Figure(title, svg, ("Location", "Standing", "Correlation", "Mean congestion", "Congested hours"), rows)


def shares(review: Review) -> list[Figure]:
    schedules: Schedules = review.evidence
    figures, least = [], rule("intertie.share", review.moment)
    for direction in DIRECTIONS:
        by_entity = schedules.kilowatts[review.name, direction]
        if not (whole := by_entity.total()):
            continue
        # Rounded down, so that a share just short of the criterion never reads as meeting it.
        ranked = [(name, kw, Decimal(kw * 10_000 // whole).scaleb(-2)) for name, kw in by_entity.most_common()]
        title, shown = f"Shares of day-ahead scheduled {direction}s", ranked[:CHARTED_ENTITIES]
        svg = charts.chart(
            title,
            [
                Series("Share", charts.TEAL, "bar", by_position((share for *_, share in shown), 0.2)),
                _limit(least.value, CHARTED_ENTITIES),
            ],
            y_label="%",
            x_label="The largest market control entities",
            x_end=CHARTED_ENTITIES,
            x_ticks=[(at + 0.5, name if len(name) < 18 else f"{name[:16]}…") for at, (name, *_) in enumerate(shown)],
            least_top=100,
        )
        rows = [(name, number(megawatts(kw)), f"{share}%") for name, kw, share in ranked]
        figures.append(Figure(title, svg, ("Market control entity", "MWh", "Share"), rows))
    return figures


def global_totals(content: Mapping[str, Any]) -> list[dict[str, Any]]:
    """For each market."""
    return [
        {
            "market": market,
            **{
                key: sum(len(row[key]) for row in content["days"] if row["market"] == market)
                for key in ("hours", "unknown_hours")
            },
        }
        for market in MARKETS
    ]


def global_month(content: Mapping[str, Any]) -> dict[str, Any]:
    by_day = [(date.fromisoformat(day), list(rows)) for day, rows in groupby(content["days"], lambda row: row["day"])]

    def bar(at: int, index: int, height: float) -> Span:
        start = at + 0.1 + index * 0.4
        return Span(start, start + 0.4, height)

    def bars(index: int) -> list[Span]:
        days = enumerate(rows[index] for _, rows in by_day)
        return [bar(at, index, len(row["hours"])) for at, row in days if len(row["unknown_hours"]) < DAY]

    top = charts.round_ticks(0, max(LEAST_HOURS_CHARTED, *(len(row["hours"]) for row in content["days"])), 1)[-1]
    # A strip along the foot of the market's own place, too low to be read as hours.
    unknown = [
        bar(at, index, top / 30)
        for at, (_, rows) in enumerate(by_day)
        for index, row in enumerate(rows)
        if row["unknown_hours"]
    ]
    svg = charts.chart(
        "Hours of global market power by day. The table has the same figures.",
        [
            *(
                Series(MARKET_NAMES[market].capitalize(), _COLOURS[market], "bar", bars(at))
                for at, market in enumerate(MARKETS)
            ),
            Series("Some hours not known", charts.GREY, "bar", unknown),
        ],
        y_label="Hours",
        x_label=f"{by_day[0][0]:%B %Y}",
        x_end=len(by_day),
        x_ticks=[(at + 0.5, str(day.day)) for at, (day, _) in enumerate(by_day) if at % 3 == 0],
        least_step=1,
        least_top=top,
    )
    # Days in a row that say the same share a line.
    runs = [
        list(run) for _, run in groupby(by_day, lambda one: [(row["hours"], row["unknown_hours"]) for row in one[1]])
    ]
    periods = [{"first": run[0][0], "last": run[-1][0], "markets": run[0][1]} for run in runs]
    return {"chart": svg, "periods": periods, "totals": global_totals(content)}


def _limit(value: Decimal, width: int) -> Series:
    return Series(f"Criterion: {number(value)}", charts.RED, "dashed", [Span(0, width, float(value))])
