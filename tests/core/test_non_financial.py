from datetime import date, datetime
from decimal import Decimal

import pytest

from mpm_core.levels.closing import request_closes
from mpm_core.levels.non_financial import rejections
from mpm_core.rulebook.rules import standard_rulebook

RULES = standard_rulebook().on(date(2026, 6, 30))


def rejected(submitted, levels):
    exact = ({key: Decimal(value) for key, value in some.items()} for some in (submitted, levels))
    return rejections(*exact, RULES)


@pytest.mark.parametrize(
    ("parameter", "level", "limit", "beyond"),
    [
        ("min_run_hours", "2", "4", "4.001"),
        ("min_run_hours", "6", "9", "9.001"),
        ("min_down_hours", "6", "9", "10"),
        ("lead_hours", "1", "2", "3"),
        ("ramp_hours", "4", "7", "8"),
        ("min_load_mw", "100", "200", "200.001"),
        ("ramp_up", "5", "2.5", "2.499"),
        ("ramp_down", "5", "2.5", "0"),
        ("reserve_ramp", "8", "4", "3.9"),
        ("least_ramp_mwh", "20", "10", "9"),
        ("most_ramp_mwh", "20", "30", "31"),
        ("max_starts", "4", "2", "1"),
        ("max_starts", "1", "1", "0"),
    ],
)
def test_a_value_passes_on_its_limit_and_is_rejected_beyond_it(parameter, level, limit, beyond):
    key = parameter, ""
    assert rejected({key: limit}, {key: level}) == rejected({key: beyond}, {}) == []
    assert rejected({key: beyond}, {key: level}) == [(*key, Decimal(beyond), Decimal(level), Decimal(limit))]


def test_thermal_states_are_checked_one_by_one_and_in_total():
    def down(*hours):
        return {("min_down_hours", state): one for state, one in zip(("hot", "warm", "cold"), hours, strict=True)}

    levels = down(4, 6, 10)
    assert rejected(down(6, 8, 12), levels) == rejected({("min_down_hours", ""): 13}, levels) == []
    assert [one.thermal_state for one in rejected(down(8, 6, 10), levels)] == ["hot"]
    assert [one.limit for one in rejected({("min_down_hours", ""): 14}, levels)] == [13]
    assert list(map(str, rejected(down(7, 8, 12), levels))) == [
        "Minimum down time, total, of 27 hours is above the limit of 26, on a reference level of 20."
    ]


@pytest.mark.parametrize(
    ("day", "market", "hour", "closes"),
    [
        ("2026-06-30", "DAM", 18, "2026-06-29 09:30-04:00"),
        ("2026-01-15", "DAM", 18, "2026-01-14 09:30-05:00"),
        ("2026-03-08", "DAM", 1, "2026-03-07 09:30-05:00"),
        ("2026-06-30", "RTM", 18, "2026-06-30 14:30-05:00"),
        ("2026-06-30", "RTM", 1, "2026-06-29 21:30-05:00"),
        ("2026-11-01", "RTM", 5, "2026-11-01 01:30-05:00"),
    ],
)
def test_a_fuel_request_closes_by_its_markets_own_clock(day, market, hour, closes):
    assert request_closes(RULES, date.fromisoformat(day), market, hour) == datetime.fromisoformat(closes)
