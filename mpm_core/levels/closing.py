"""When a request about fuel closes (detailed design 3.13.1.1)."""

from datetime import UTC, date, datetime, time, timedelta

from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.rulebook.calendar import ONE_DAY, TORONTO
from mpm_core.rulebook.rules import Rules


def window_closes(rules: Rules, day: date, market: str, hour: int) -> datetime:
    """The end of the market's own window for offers, under the dispatch day's rules.

    The day-ahead market keeps Toronto's clock, but an hour of dispatch is in Eastern Standard Time all year.
    """
    if market == "DAM":
        at = time(int(rules["fuel_request.day_ahead_window"].value))
        return datetime.combine(day - ONE_DAY, at, TORONTO).astimezone(UTC)
    begins = datetime.combine(day, time(hour - 1), MARKET_TIME).astimezone(UTC)
    return begins - timedelta(hours=int(rules["fuel_request.real_time_window"].value))


def request_closes(rules: Rules, day: date, market: str, first_hour: int) -> datetime:
    """In UTC, so that it compares rightly in the hour that Toronto's clock repeats."""
    return window_closes(rules, day, market, first_hour) - timedelta(minutes=int(rules["fuel_request.lead"].value))
