"""What a case's resource produced, by the IESO's generator reports, beside the energy that it offered."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from cases.models import Case
from investigation.grids import known, unpack
from investigation.models import ResourceDay
from mpm_core.dayfolder.ieso.generator_reports import CAPABILITY, FORECAST, OUTPUT
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import megawatts
from referencequantities.generators.reported import Reported
from ui import charts
from ui.charts import Figure, Series, by_position
from ui.formatting import UNKNOWN, number


class Hour(NamedTuple):
    """In MW. What is not known is none."""

    hour: int
    day_ahead: Decimal | None
    real_time: Decimal | None
    output: Decimal | None
    capability: Decimal | None
    forecast: Decimal | None


@dataclass(frozen=True)
class Output:
    generators: list[str]
    sharing: list[str]  # the other resources that the reported figures include
    figure: Figure | None  # none if no report has it on that day
    failed: list[Hour]


def of(case: Case) -> Output | None:
    """None if no generator is matched to its resource."""
    reported, resource = Reported(case.day_id), case.subject
    if not (generators := reported.generators(resource)):
        return None
    digest = ResourceDay.objects.filter(day=case.day_id, resource=resource).values_list("grids", flat=True).first()
    offered = unpack([digest]).offered[:, PRODUCTS.index(ENERGY), 0]
    offers = [[known(kilowatts) for kilowatts in offered[MARKETS.index(market)]] for market in ("DAM", "RTM")]
    measured = [reported.hours(resource, what) for what in (OUTPUT, CAPABILITY, FORECAST)]
    in_mw = ([None if one is None else megawatts(one) for one in column] for column in (*offers, *measured))
    hours = [Hour(*row) for row in zip(HOURS, *in_mw, strict=True)]
    failed = {line["hour"] for line in case.finding.entry.get("lines", ())}
    figure = _figure(hours) if any(one is not None for column in measured for one in column) else None
    return Output(generators, reported.sharing(resource), figure, [one for one in hours if one.hour in failed])


def _figure(hours: list[Hour]) -> Figure:
    title = "Actual output against energy offered"
    series = [
        Series("Output", charts.SKY, "bar", by_position((one.output for one in hours), inset=0.1)),
        Series("Capability", charts.GREY, "line", by_position(one.capability for one in hours)),
        Series("Forecast", charts.TEAL, "dashed", by_position(one.forecast for one in hours)),
        Series("Offered in real time", charts.INK, "line", by_position(one.real_time for one in hours)),
        Series("Offered day-ahead", charts.AMBER, "dashed", by_position(one.day_ahead for one in hours)),
    ]
    headers = ("Hour", "Day-ahead offer MW", "Real-time offer MW", "Output MW", "Capability MW", "Forecast MW")
    rows = [[UNKNOWN if value is None else number(value) for value in one] for one in hours]
    return Figure(title, charts.hourly_chart(title, series, "MW"), headers, rows)
