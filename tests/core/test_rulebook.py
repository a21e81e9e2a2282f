from dataclasses import replace
from datetime import UTC, date, datetime
from decimal import Decimal
from fractions import Fraction

import pytest

from mpm_core.rulebook.amounts import format_dollars, round_to_cent
from mpm_core.rulebook.calendar import BusinessCalendar, ontario_holidays
from mpm_core.rulebook.deadlines import Timeline
from mpm_core.rulebook.rules import Rulebook, RuleError, standard_rulebook

day = date.fromisoformat


def timeline(dispatch_day="2026-06-30", edits=None):
    return Timeline(standard_rulebook().on(day(dispatch_day)), BusinessCalendar(edits or {}))


def test_the_holidays_of_2026():
    expected = "01-01 02-16 04-03 05-18 07-01 08-03 09-07 09-30 10-12 11-11 12-25 12-28"
    assert [f"{holiday:%m-%d}" for holiday in ontario_holidays(2026)] == expected.split()


@pytest.mark.parametrize(("year", "kept"), [(2021, [27, 28]), (2022, [26, 27]), (2025, [25, 26])])
def test_christmas_and_boxing_day_each_get_a_weekday(year, kept):
    assert [holiday.day for holiday in ontario_holidays(year) if holiday.month == 12] == kept


def test_representations_skip_weekends_and_holidays():
    limit = timeline().representations(day("2026-12-18"))
    assert (limit.ends, limit.skipped_weekend_days) == (day("2027-02-03"), 14)
    assert [str(holiday) for holiday, _ in limit.skipped_holidays] == ["2026-12-25", "2026-12-28", "2027-01-01"]


@pytest.mark.parametrize(
    ("edits", "ends"), [({day("2027-01-04"): "Closure"}, "2027-02-04"), ({day("2026-12-28"): None}, "2027-02-02")]
)
def test_edited_holidays_move_a_limit(edits, ends):
    assert timeline(edits=edits).representations(day("2026-12-18")).ends == day(ends)


@pytest.mark.parametrize(
    ("dispatch_day", "ends"), [("2026-08-31", "2027-02-28"), ("2027-08-31", "2028-02-29"), ("2026-06-26", "2026-12-26")]
)
def test_months_keep_the_day_or_take_the_last_and_never_roll_forward(dispatch_day, ends):
    assert timeline(dispatch_day).first_notice().ends == day(ends)


@pytest.mark.parametrize(("notice", "ends"), [("2027-01-30", "2027-01-31"), ("2027-01-31", "2027-02-28")])
def test_an_intertie_charge_is_due_at_the_first_later_month_end(notice, ends):
    assert timeline().intertie_charge(day(notice)).ends == day(ends)


@pytest.mark.parametrize(
    ("issued", "received"),
    [
        ("2026-07-03 20:59", "2026-07-03"),
        ("2026-07-03 21:00", "2026-07-06"),
        ("2026-12-24 21:59", "2026-12-24"),
        ("2026-12-24 22:00", "2026-12-29"),
    ],
)
def test_receipt_follows_toronto_time(issued, received):
    assert timeline().received_on(datetime.fromisoformat(issued).replace(tzinfo=UTC)) == day(received)


def test_a_limit_on_a_holiday_must_be_met_on_the_business_day_before():
    assert timeline().issue_by(day("2026-12-28")) == datetime(2026, 12, 24, 22, tzinfo=UTC)


def test_a_limit_may_change_its_unit():
    rule = replace(timeline().rules["limit.representations"], starts=day("2026-01-01"), unit="calendar days")
    rules = standard_rulebook().amended([rule]).on(day("2026-06-30"))
    assert Timeline(rules, BusinessCalendar()).representations(day("2026-12-18")).ends == day("2027-01-17")


@pytest.mark.parametrize(
    ("entry", "fault"), [('unit = "$"', "no citation"), ('unit = "weeks", citation = "A"', "unknown unit")]
)
def test_a_malformed_rule_is_refused(entry, fault):
    with pytest.raises(RuleError, match=fault):
        Rulebook.parse(f'[a]\ntitle = "A"\nvalues = [{{ from = 2021-01-28, value = 1, {entry} }}]')


@pytest.mark.parametrize(
    ("exact", "rounded"), [("1/200", "0.01"), ("-1/200", "-0.01"), ("1/201", "0.00"), ("5/200", "0.03")]
)
def test_halves_round_away_from_zero(exact, rounded):
    assert str(round_to_cent(Fraction(exact))) == rounded


def test_a_threshold_between_cents_is_shown_whole():
    assert [format_dollars(Decimal(text)) for text in ("1234.5", "-0.005")] == ["$1,234.50", "−$0.005"]
