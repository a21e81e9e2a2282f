"""The rules alone, with no database."""

import random
from datetime import UTC, date, datetime, timedelta

import pyarrow as pa
import pytest

from designations.criteria import dynamic
from designations.criteria.globalpower import BorderPrices, holds
from designations.criteria.hours import Bindings, DayHours, Frequency, count, hour_at, hour_number, hours_in
from designations.criteria.shares import Schedules
from mpm_core.dayfolder.tables.layout import INTERTIE_HISTORY
from mpm_core.rulebook.rules import standard_rulebook

FIRST = date(2026, 3, 1)
RULES = standard_rulebook().on(FIRST)


def course(counts):
    """After five days on which nothing bound. None is a day that is not known."""
    days = [FIRST + timedelta(at) for at in range(-5, len(counts))]
    record = {day: DayHours(2**n - 1, 0) for day, n in zip(days, [0] * 5 + counts, strict=True) if n is not None}
    return list(dynamic.day_ahead_course(record, days[5:], RULES))


def designated_days(counts):
    return [number for number, (_, _, is_designated) in enumerate(course(counts), 1) if is_designated]


def test_table_2_1_of_the_manual():
    counts = [4, 4, 4, 4, 4, 7, 0, 4, 5, 5, 0, 7]
    assert [one.binding for _, one, _ in course(counts)] == [0, 4, 8, 12, 16, 20, 23, 19, 19, 20, 21, 14]
    assert designated_days(counts) == [6, 7, 8, 9, 10, 11]


@pytest.mark.parametrize(
    ("counts", "days"),
    [
        ([18, 0, 0], []),  # exactly 15%
        ([19, 0, 0, 0, 0, 0, 0, 0], [2, 3, 4, 5, 6]),
        ([18, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0], [6, 7, 8, 9, 10]),  # held, though it fails from day 7
        ([19, 0, 0, 0, 0, 1, 18, 0, 0, 0, 0, 0, 0], [2, 3, 4, 5, 6, 8, 9, 10, 11, 12]),  # held afresh
        ([None, None, 0], []),
        ([None, 19, 0], [3]),
        ([19, 0, 0, 0, 0, None, 0, 0, 0, 0, 0, 0], [2, 3, 4, 5, 6, 7, 8, 9, 10, 11]),  # not removed while in doubt
    ],
)
def test_a_dynamic_area_is_held_and_doubt_changes_nothing(counts, days):
    assert designated_days(counts) == days


@pytest.mark.parametrize(
    ("binding", "unknown", "is_met"), [(350, 0, False), (351, 0, True), (349, 1, False), (349, 2, None)]
)
def test_four_percent_of_a_year(binding, unknown, is_met):
    record = {FIRST + timedelta(at): DayHours(int(at < binding), 2 * (at < unknown)) for at in range(365)}
    window = range(hour_number(FIRST), hour_number(FIRST + timedelta(365)))
    assert Frequency.of("DAM", record, window, RULES["designation.nca.share"]).is_met is is_met


def test_an_hour_counts_once_and_only_inbound():
    day = Bindings(hours_covered=22)
    for name, hour, sign in [
        ("A", 1, -1),
        ("A", 1, -1),
        ("B", 1, 1),
        ("B", 2, 1),
        ("B", 3, -1),
        ("A", 4, 0),
        ("C", 5, 1),
    ]:
        day.add(name, hour, sign)
    day.add("A", 2, None)
    day.add("A", 6, None)
    hours = day.of({" a": "either", "B": "positive"})
    assert (hours_in(hours.bound), hours_in(hours.unknown)) == ([1, 2], [6, 23, 24])
    assert hours_in(day.of({"B": "negative"}).bound) == [3]


def test_any_window_agrees_with_counting_hour_by_hour():
    chance = random.Random(7)
    days = [FIRST + timedelta(at) for at in range(8)]
    record = {day: DayHours(chance.getrandbits(24), 0) for day in days if day != days[3]}
    bound = {hour_number(day, hour) for day, hours in record.items() for hour in hours_in(hours.bound)}
    for _ in range(200):
        start = hour_number(FIRST) + chance.randrange(60)
        window = range(start, start + chance.randrange(130))
        unknown = set(window) & set(range(hour_number(days[3]), hour_number(days[4])))
        assert count(record, window) == (len(bound & set(window)), len(unknown))


def test_market_hours_keep_standard_time_in_summer():
    assert hour_at(datetime(2026, 7, 7, 4, 30, tzinfo=UTC)) == hour_number(date(2026, 7, 6), 24)


def scheduled(*rows, entities=None):
    usual = {"market": "DAM", "product": "ENERGY", "direction": "import", "resource": "R"}
    table = [{**usual, "participant": who, "scheduled_kw": kw, **dict(more)} for who, kw, *more in rows]
    schedules = Schedules()
    schedules.add(pa.Table.from_pylist(table, INTERTIE_HISTORY.schema), {"R": "Z", "S": "Other"}, entities or {})
    return schedules.is_met_either_way("Z", RULES["designation.intertie.share"])


def test_a_share_of_at_least_ninety_percent():
    assert scheduled(("A", 900), ("B", 100)) is True
    assert scheduled(("A", 899_999), ("B", 100_001)) is False
    assert scheduled(("A", 450), ("C", 450), ("B", 100)) is False
    assert scheduled(("A", 450), ("C", 450), ("B", 100), entities={"A": "G", "C": "G"}) is True
    assert scheduled(("A", 50), ("B", 50), ("B", 1, ("direction", "export"))) is True
    for other in (("market", "RTM"), ("product", "10N"), ("resource", "S")):
        assert scheduled(("A", 50), ("B", 50), ("A", 9000, other)) is False
    assert scheduled() is False


def test_a_share_is_unknown_only_if_what_is_missing_could_decide_it():
    assert scheduled(("A", 900), ("B", None)) is None
    assert scheduled(("A", 900), ("B", 101, ("resource", "?"))) is None
    assert scheduled(("A", 900), ("B", 100, ("resource", "?"))) is True
    assert scheduled(("A", 500), ("B", 500), ("B", 100, ("resource", "?"))) is False


def prices(border=10_001, external=0, limit=0):
    return BorderPrices(border + external + limit, border, 0, external, limit)


def totals(lmp, border=12_000):
    return BorderPrices(lmp, border, 0)


@pytest.mark.parametrize(
    ("interties", "expected"),
    [
        ([prices(external=-1), prices(external=-500)], True),
        ([prices(external=-1), prices()], False),
        ([prices(external=900, limit=-1), prices(limit=-1)], True),
        ([prices(limit=1), prices(limit=1)], False),  # the limit binds for exports
        ([prices(10_000, external=-1), prices(external=-1)], False),  # exactly $100
        ([prices(external=-1), BorderPrices()], None),
        ([prices(5_000), BorderPrices()], False),
        ([prices(), BorderPrices()], False),
        ([totals(9_000), totals(11_999)], True),
        ([totals(9_000), totals(12_000)], False),
        ([totals(9_000), totals(13_000)], None),
        ([], False),
    ],
)
def test_global_market_power(interties, expected):
    assert holds(interties, 10_000) is expected
