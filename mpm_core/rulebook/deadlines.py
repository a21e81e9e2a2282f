"""The limits of a case. Each ends at 23:59:59 in Toronto on its last day."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from dateutil.relativedelta import relativedelta

from mpm_core.rulebook.calendar import ONE_DAY, TORONTO, BusinessCalendar, is_weekend
from mpm_core.rulebook.rules import Rule, Rules


def as_period(rule: Rule) -> dict[str, Any]:
    """A period as a notice states it, and as `Timeline.recount` takes it."""
    return {"period": rule.wording, "length": int(rule.value), "unit": rule.unit, "citation": rule.citation}


@dataclass(frozen=True)
class Deadline:
    ends: date
    counted_from: date
    period: str
    rule: Rule
    skipped_holidays: tuple[tuple[date, str], ...] = ()
    skipped_weekend_days: int = 0

    @property
    def citation(self) -> str:
        return self.rule.citation

    def as_json(self) -> dict[str, Any]:
        return {
            "ends": self.ends.isoformat(),
            "counted_from": self.counted_from.isoformat(),
            **as_period(self.rule),
            "period": self.period,
            "skipped_holidays": [{"day": day.isoformat(), "name": name} for day, name in self.skipped_holidays],
            "skipped_weekend_days": self.skipped_weekend_days,
        }


@dataclass(frozen=True)
class Timeline:
    """Counts limits under the rules of a dispatch day."""

    rules: Rules
    calendar: BusinessCalendar

    def first_notice(self) -> Deadline:
        return self._count(self.rules["limit.first_notice"], self.rules.day)

    def representations(self, received: date) -> Deadline:
        return self._count(self.rules["limit.representations"], received)

    def decision(self, representations_by: date) -> Deadline:
        return self._count(self.rules["limit.decision"], representations_by)

    def intertie_charge(self, second_notice_date: date) -> Deadline:
        rule = self.rules["limit.intertie_charge"]
        month_end = self.calendar.after(second_notice_date, rule) + relativedelta(day=31)
        return Deadline(month_end, second_notice_date, "the first month-end", rule)

    def recount(self, counted: Mapping[str, Any], start: date) -> Deadline:
        """A stored limit, from another day. It keeps the period that its notice gave, whatever the rules now say."""
        rule = Rule("limit", "", start, Decimal(counted["length"]), counted["unit"], counted["citation"])
        return self._count(rule, start)

    def answer(self, disagreement_received: date) -> Deadline:
        return self._count(self.rules["policy.disagreement_answer"], disagreement_received)

    def received_on(self, issued_at: datetime) -> date:
        local = issued_at.astimezone(TORONTO)
        if self.calendar.is_business_day(local.date()) and local < self._cut_off(local.date()):
            return local.date()
        return self.calendar.add_business_days(local.date(), 1)

    def issue_by(self, limit: date) -> datetime:
        """A notice issued before this moment is also received within the limit."""
        return self._cut_off(self.calendar.business_day_on_or_before(limit))

    def _cut_off(self, day: date) -> datetime:
        return datetime.combine(day, time(int(self.rules["policy.receipt_cut_off"].value)), TORONTO)

    def _count(self, rule: Rule, start: date) -> Deadline:
        ends = self.calendar.after(start, rule)
        if rule.unit != "business days":
            return Deadline(ends, start, rule.wording, rule)
        weekend_days = sum(is_weekend(start + offset * ONE_DAY) for offset in range(1, (ends - start).days + 1))
        holidays = tuple(self.calendar.holidays_between(start, ends))
        return Deadline(ends, start, rule.wording, rule, holidays, weekend_days)
