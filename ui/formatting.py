"""How figures and dates are written, in pages, notices and messages alike. Every template has these filters."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django import template

from mpm_core.rulebook import amounts
from mpm_core.rulebook.calendar import TORONTO
from mpm_core.rulebook.rules import rule_label
from mpm_core.words import counted
from records import clock, events
from ui import labels

register = template.Library()
register.filter("wording", events.wording)
register.filter(rule_label)
register.filter(labels.market_label)
register.filter(labels.product_label)
register.filter(labels.parameter_label)
register.filter(labels.market_product)
register.filter(labels.market_product_hour)
register.filter(labels.condition_label)
register.filter(labels.hours_label)
register.filter(labels.constraint_label)

UNKNOWN = "unknown"
SOON_DAYS = 14


@register.filter
def money(amount: Decimal | str | None) -> str:
    return UNKNOWN if amount is None or amount == "" else amounts.format_dollars(amount)


@register.filter
def cents(amount: int | str | None) -> str:
    return UNKNOWN if not isinstance(amount, int) else money(amounts.dollars(amount))


@register.filter
def unsigned(amount: int | None) -> int | None:
    """For cents that the words around them call a credit."""
    return amount and abs(amount)


@register.filter
def or_at_most(amount: int | str | None, ceiling: int | str | None) -> str:
    """Writes cents as "$X" where they are known, and otherwise their ceiling as "at most $X"."""
    return cents(amount) if isinstance(amount, int) or not isinstance(ceiling, int) else f"at most {cents(ceiling)}"


@register.filter
def number(value: Decimal | str | int | None) -> str:
    return "–" if value is None or value == "" else amounts.format_number(str(value))


@register.filter
def price(amount: Decimal | str | None) -> str:
    """For a column whose heading has the dollar sign."""
    return "–" if amount is None or amount == "" else money(amount).replace("$", "")


def as_date(value: date | str) -> date:
    if isinstance(value, datetime):
        return value.astimezone(TORONTO).date()
    return date.fromisoformat(value) if isinstance(value, str) else value


@register.filter
def long_date(value: date | str) -> str:
    day = as_date(value)
    return f"{day.day} {day:%B %Y}"


@register.filter
def weekday_date(value: date | str) -> str:
    return f"{as_date(value):%A} {long_date(value)}"


@register.filter
def short_date(value: date | str | None) -> str:
    return f"{as_date(value).day} {as_date(value):%b %Y}".replace(" ", "\N{NO-BREAK SPACE}") if value else ""


@register.filter
def moment(value: datetime | str) -> str:
    local = (datetime.fromisoformat(value) if isinstance(value, str) else value).astimezone(TORONTO)
    return f"{short_date(local)}, {local:%H:%M:%S %Z}"


@register.filter
def days_left(limit: date | str) -> str:
    days = (as_date(limit) - clock.today()).days
    if days < 0:
        return "Passed"
    return "Today" if days == 0 else f"{counted(days, 'day')} left"


@register.filter
def has_passed(limit: date | str) -> bool:
    return as_date(limit) < clock.today()


@register.filter
def urgency(limit: date | str) -> str:
    days = (as_date(limit) - clock.today()).days
    return "danger" if days <= 3 else "warning" if days <= SOON_DAYS else "calm"


@register.filter
def get(mapping: Any, key: Any) -> Any:
    return mapping.get(key)


@register.filter
def sorted_items(mapping: dict[str, Any]) -> list[tuple[str, Any]]:
    """PostgreSQL does not keep the order of a JSON object's keys."""
    return sorted(mapping.items())


@register.filter
def count_true(rows: list[dict[str, Any]], key: str) -> int:
    return sum(bool(row[key]) for row in rows)


@register.filter
def hours_of(rows: list[Any]) -> str:
    return labels.hours_label(row if isinstance(row, int) else row["hour"] for row in rows)


@register.filter
def minus(whole: int, part: int) -> int:
    return whole - part


@register.filter
def heading(column: str) -> str:
    words = "market control entity" if column == "control_entity" else column.replace("_", " ")
    return words.capitalize().replace(" mw", " MW")
