"""Shortens the tables of a payment adjustment, a fuel charge or a credit, and leads a participant to a claim."""

from collections.abc import Iterable
from decimal import Decimal

from django import template

from mitigation.claims.recovery import claiming
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import INTERVALS
from ui.labels import condition_label, hours_label, market_label

register = template.Library()
register.simple_tag(claiming.claimable)

_GROUNDS = {
    "reliability": "scheduled for reliability",
    "relieved_area": "it relieved a constraint of a constrained area",
    "relieved_other": "it relieved another constraint",
    "reliability_pass": "committed in the reliability pass",
    "revised_energy": "its energy offer was revised",
    "revised_reserve": "its reserve offer was revised",
    "pre_dispatch": "a large payment for a pre-dispatch commitment",
    "reserve_scheduled": "a large payment with reserve scheduled",
}


@register.filter
def alike(rows: Iterable[Row], keys: str) -> list[Row]:
    """Joins the hours of a market in which these keys are the same. Each row says `when`, and has its `hours`."""
    joined: list[Row] = []
    for row in rows:
        shown = {key: row.get(key) for key in ("market", *keys.split())}
        if same := next((one for one in joined if shown.items() <= one.items()), None):
            same["hours"].append(row["hour"])
        else:
            joined.append({**shown, "hours": [row["hour"]]})
    return [{**row, "when": when(row)} for row in joined]


@register.filter
def when(row: Row) -> str:
    """Such as "day-ahead, HE 18". A row has one hour, a list of them, or a first and a last."""
    if "first_hour" in row:
        hours = hours_label(range(row["first_hour"], row["last_hour"] + 1))
    else:
        hours = hours_label(row.get("hours") or [row["hour"]])
    return f"{market_label(row['market'])}, {hours}" if row.get("market") else hours


@register.filter
def intervals_label(intervals: list[int]) -> str:
    return "All" if len(intervals) == len(INTERVALS) else hours_label(intervals).removeprefix("HE ")


@register.filter
def plus(amount: str, other: str) -> Decimal:
    return Decimal(amount) + Decimal(other)


@register.filter
def ground_label(ground: str) -> str:
    return _GROUNDS.get(ground, ground)


@register.filter
def condition_labels(conditions: Iterable[str]) -> str:
    return ", ".join(map(condition_label, conditions))
