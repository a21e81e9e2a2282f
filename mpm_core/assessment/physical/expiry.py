"""When earlier second notices stop counting towards the persistence multiplier."""

from collections.abc import Sequence
from datetime import date

from mpm_core.assessment.physical.persistence import persistence
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.calendar import ONE_DAY, BusinessCalendar
from mpm_core.rulebook.rules import Rules
from mpm_core.rulebook.settings import Settings


def counts_until(second_notice_date: date, rules: Rules) -> date:
    """Gives the last dispatch day whose window still holds a notice."""
    calendar, window = BusinessCalendar(), rules["physical.multiplier.window"]
    day = calendar.after(second_notice_date, window)
    while calendar.before(day + ONE_DAY, window) <= second_notice_date:  # months differ in length
        day += ONE_DAY
    return day


def falls(history: Sequence[Row], rules: Rules, settings: Settings) -> list[tuple[date, int]]:
    """Lists each later dispatch day on which the multiplier falls, and to what, if no further notice counts."""
    now, values = persistence(history, rules, settings), {rule.key: rule for rule in rules.all()}
    counted = [{**vars(notice), "reversed": False} for notice in now.notices]
    found, last = [], now.multiplier
    for day in sorted({counts_until(notice.second_notice_date, rules) + ONE_DAY for notice in now.notices}):
        if (multiplier := persistence(counted, Rules(day, values), settings).multiplier) < last:
            found.append((day, last := multiplier))
    return found
