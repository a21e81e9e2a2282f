"""When a dynamic constrained area is designated, held and removed (Market Manual 14.1 2.3)."""

from collections.abc import Iterator
from datetime import date, datetime

from designations.criteria.hours import DAY, Frequency, Record, hour_at, hour_number
from mpm_core.rulebook.calendar import TORONTO
from mpm_core.rulebook.rules import Rules


def window(market: str, moment: datetime, rules: Rules) -> range:
    """The hours that count at that moment. The day-ahead market has already cleared the whole of the day."""
    ends = hour_number(moment.astimezone(TORONTO).date()) + DAY if market == "DAM" else hour_at(moment)
    return _ending(ends, rules)


def held_until(since: int, rules: Rules) -> int:
    return since + int(rules["designation.dca.hold"].value)


def is_designated_next(is_met: bool | None, since: int | None, hour: int, rules: Rules) -> bool:
    """For the `hour` being decided, of an area designated `since` an hour, or not at all. Doubt changes nothing."""
    if since is None:
        return is_met is True
    return hour < held_until(since, rules) or is_met is not False


def day_ahead_course(record: Record, days: list[date], rules: Rules) -> Iterator[tuple[date, Frequency, bool]]:
    """What the rule gives on each of a run of days, starting undesignated."""
    since = None
    for day in days:
        hour = hour_number(day)
        frequency = Frequency.of("DAM", record, _ending(hour, rules), rules["designation.dca.share"])
        since = (since or hour) if is_designated_next(frequency.is_met, since, hour, rules) else None
        yield day, frequency, since is not None


def _ending(hour: int, rules: Rules) -> range:
    return range(hour - int(rules["designation.dca.window"].value), hour)
