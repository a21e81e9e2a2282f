"""The persistence multiplier."""

from collections.abc import Iterable

from mpm_core.assessment.physical.findings import EarlierNotice, Persistence
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.calendar import BusinessCalendar
from mpm_core.rulebook.rules import Rules
from mpm_core.rulebook.settings import Settings


def persistence(history: Iterable[Row], rules: Rules, settings: Settings, attested: Row | None = None) -> Persistence:
    """`history` is one control entity's second notices."""
    starts = BusinessCalendar().before(rules.day, rules["physical.multiplier.window"])
    if attested:
        return Persistence(attested["multiplier"], None, starts, ())
    notices = sorted(
        (
            EarlierNotice(row["dispatch_day"], row["second_notice_date"], row["resource"])
            for row in history
            if not row["reversed"] and starts <= row["second_notice_date"] < rules.day
        ),
        key=lambda notice: (notice.dispatch_day, notice.second_notice_date, notice.resource or ""),
    )
    each_notice = settings.multiplier_counts_each_notice
    instances = len({(notice.dispatch_day, notice.resource if each_notice else None) for notice in notices})
    multiplier = min(1 + instances, int(rules["physical.multiplier.most"].value))
    return Persistence(multiplier, instances, starts, tuple(notices))
