"""For a table of cases: headings that sort it, and the cells of a row."""

from collections.abc import Iterable
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from django import template
from django.template import Context
from django.template.defaulttags import querystring
from django.urls import reverse
from django.utils.html import format_html

from cases.models import Case
from cases.models.sorting import COLUMNS
from cases.models.states import CLOSED
from cases.workflow.next_steps import NextStep
from ui.formatting import number, short_date

register = template.Library()


@register.simple_tag(takes_context=True)
def sort_link(context: Context, key: str, label: str = "") -> str:
    """Names a column. Where the table is sorted, it links to that column's order, and then to the opposite."""
    column, now = COLUMNS[key], context.get("sort")
    label = label or column.label
    if not now:
        return label
    is_current = now.removeprefix("-") == key
    descends = now == key if is_current else column.is_size
    url = querystring(context, sort=f"-{key}" if descends else key, page=None)
    if not is_current:
        return format_html('<a class="sort" href="{}">{}</a>', url, label)
    direction = "descending" if now.startswith("-") else "ascending"
    current = '<a class="sort {}" href="{}" aria-current="true">{}<span class="unseen">, {}</span></a>'
    return format_html(current, direction, url, label, direction)


@register.filter
def selectable(cases: Iterable[Case]) -> list[int]:
    return [case.pk for case in cases if case.is_selectable]


@register.filter
def any_among(keys: Iterable[int], sent: Any) -> bool:
    """Says whether a row was ticked in a form that is shown again."""
    return any(str(key) in (sent or ()) for key in keys)


@register.filter
def all_uncharged(cases: Iterable[Case]) -> bool:
    return all(case.state in CLOSED for case in cases)


@register.filter
def is_upload_of_prices(step: NextStep, case: Case) -> bool:
    """An episode takes this step in the queue, for all its days at once."""
    return step.url == reverse("cases:prices", args=[case.pk])


@register.filter
def rounded(quantity: Decimal | None) -> str:
    """Writes MW or MWh to one decimal, which is enough to compare rows by. A small one keeps all of its own."""
    return number(quantity if quantity is None or quantity < 1 else quantity.quantize(Decimal("0.1"), ROUND_HALF_UP))


@register.filter
def day_range(first: date, last: date) -> str:
    """Writes a span of days, naming its month and year once."""
    if (first.year, first.month) == (last.year, last.month):
        return f"{first.day}–{short_date(last)}"
    return f"{first.day} {first:%b} – {short_date(last)}"
