"""One resource's day, hour by hour, for staff and for its participant alike."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from market import archive
from mpm_core.dayfolder import write_csv
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import MARKETS, PRODUCTS, REFERENCE_QUANTITIES
from mpm_core.rulebook.amounts import megawatts
from referencequantities import outages
from referencequantities.layouts import WORKINGS
from referencequantities.workings import Working, Workings
from ui import charts
from ui.charts import Series, by_position


@dataclass(frozen=True)
class Explanation:
    resource: str
    day: date
    market: str
    product: str
    hours: list[Working]
    tickets: list[Row]
    is_overruled: bool  # the day brought reference quantities of its own

    def chart(self) -> Any:
        def spans(values: list[int | None], inset: float = 0) -> list[charts.Span]:
            return by_position((None if value is None else megawatts(value) for value in values), inset)

        series = [
            Series("Reference quantity", charts.SKY, "bar", spans([hour.kilowatts for hour in self.hours], 0.1)),
            Series("Before outages", charts.INK, "line", spans([hour.value.kilowatts for hour in self.hours])),
        ]
        return charts.hourly_chart("Reference quantity by hour", series, "MW")


def explain(resource: str, day: date, market: str, product: str) -> Explanation:
    version = archive.current_version(day)
    return Explanation(
        *(resource, day, market, product),
        hours=Workings(day, resource).hours(resource, product, market),
        tickets=[row for row in outages.approved(day, resource) if row["market"] in (None, market)],
        is_overruled=version is not None and version.tables.filter(name=REFERENCE_QUANTITIES.name).exists(),
    )


def every_hour(resource: str, day: date) -> list[Row]:
    workings = Workings(day, resource)
    return [
        {"market": market, "hour": hour, "resource": resource, "product": product, **working.as_row()}
        | {"tickets": "; ".join(working.out.tickets)}
        for market in MARKETS
        for product in PRODUCTS
        for hour, working in enumerate(workings.hours(resource, product, market), 1)
    ]


def as_file(resource: str, day: date) -> tuple[str, bytes]:
    without = [column for column in WORKINGS.values if column.header == "treatment"]
    return f"reference-quantities-{day}.csv", write_csv(WORKINGS, every_hour(resource, day), without)
