"""How versions are worded on pages."""

from datetime import datetime

from django import template

from market.registry.forms import option_label
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.day import Row
from referencequantities import methods
from referencequantities.models import Kind, Method, Version
from ui.formatting import cents, short_date

register = template.Library()
register.filter("option", option_label)
MOST_IN_BRIEF = 4


@register.filter
def mw(kilowatts: int | None) -> str:
    return "–" if kilowatts is None else methods.mw(kilowatts)


@register.filter
def method_of(version: Version) -> str:
    if version.kind == Kind.LEVEL:
        return "Price curve"
    if version.method == Method.TABLE:
        return f"By {' and '.join(version.varies_by)}" if version.varies_by else "One value"
    if version.method in (Method.TEMPERATURE, Method.CURVE):
        return f"By the {version.measure or 'temperature'} at {version.station}"
    return "An hourly series" if version.method == Method.SERIES else "None: not tested"


@register.filter
def values_of(version: Version) -> list[str]:
    return [_said(version, row) for row in version.rows]


@register.filter
def in_brief(version: Version) -> str:
    if len(version.rows) <= MOST_IN_BRIEF:
        return "; ".join(values_of(version))
    amounts = [row["quantity_kw"] for row in version.rows]
    return f"{len(amounts)} values, from {mw(min(amounts))} to {mw(max(amounts))}"


def _said(version: Version, row: Row) -> str:
    amount = mw(row["quantity_kw"])
    if version.method == Method.TEMPERATURE:
        return f"{amount} at {methods.celsius(row['centidegrees'])}"
    if version.method == Method.CURVE:
        return f"{amount} at {methods.measured(row['thousandths'])}"
    if version.method == Method.SERIES:
        return f"At most {amount}"
    value = f"{cents(row['price_cents'])} up to {amount}" if version.kind == Kind.LEVEL else amount
    return value if row.keys().isdisjoint(("season", "month", "hour")) else f"{value} in {methods.when(row)}"


@register.filter
def market_time(moment: datetime) -> str:
    local = moment.astimezone(MARKET_TIME)
    return f"{short_date(local.date())}, {local:%H:%M}"
