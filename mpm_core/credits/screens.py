"""Puts each constrained interval through the three screens, and works out the adjustment (MM 2.12 1.3.1)."""

from collections.abc import Sequence
from decimal import Decimal

from mpm_core.credits import findings, persistence
from mpm_core.credits.findings import FacilityReview, Line, Step
from mpm_core.credits.history import PER_HOUR, History
from mpm_core.credits.limits import Factors, Lacking, Limits, business_hours, history_days, is_upper_limit
from mpm_core.credits.trade_day import Stretch, TradeDay
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import credit_files as files
from mpm_core.rulebook.amounts import ZERO_DOLLARS, dollars, megawatts, round_to_cent
from mpm_core.rulebook.rules import Rules


def applies(rules: Rules) -> bool:
    return bool(rules["credits.applies"].value)


def why_not_reviewed(rules: Rules) -> str:
    """Words the reason, for a day to which the review does not apply."""
    ended = rules["credits.applies"].starts
    return f"{rules.day} is too late: congestion credits are reviewed only for trade days before {ended}"


def days_looked_back(day: Day, rules: Rules) -> int:
    """Counts the earlier days that can bear on this one."""
    periods = [*persistence.period_lengths(rules), *Factors(day).periods]
    return max(history_days(rules), max(periods) - 1)


def review(day: Day, rules: Rules) -> list[FacilityReview]:
    """Reviews every facility, in order of name."""
    facilities = sorted(day.rows(files.FACILITIES), key=lambda row: row["facility"])
    days_back = days_looked_back(day, rules)
    history = History(day, [row["facility"] for row in facilities], days_back)
    trade_day, factors, hours = TradeDay(day), Factors(day), business_hours(day, rules, days_back)
    return [
        _Screens(trade_day, Limits(facility, place, history, factors, hours, rules)).review()
        for place, facility in enumerate(facilities)
    ]


class _Screens:
    """The review of one facility."""

    def __init__(self, trade_day: TradeDay, limits: Limits) -> None:
        self.trade_day, self.limits, self.rules = trade_day, limits, limits.rules
        self.facility, self.name = limits.facility, limits.facility["facility"]
        self.stretches = trade_day.stretches[self.name]
        self.credits = dollars(limits.history.day_cents[limits.place])
        self.event = self._event()

    def review(self) -> FacilityReview:
        lines = self._screened()
        has_history = bool(self.limits.history.has_earlier_row[self.limits.place])
        calculated = _total(lines) if has_history else None
        agreed = self.trade_day.agreed_amounts.get(self.name)
        directions = sorted({line.constrained for line in lines})
        return FacilityReview(
            **self.facility,
            persistent=self.event.persistent,
            significant=self.event.significant,
            periods=self.event.periods,
            unbroken_intervals=self.event.unbroken_intervals,
            durations=[one for direction in directions for one in self.limits.durations(direction)],
            has_history=has_history,
            credits=self.credits,
            calculated=calculated,
            agreed_amount=agreed,
            adjustment=calculated if calculated is None or agreed is None else agreed,
            lines=lines,
        )

    def _event(self) -> persistence.Event:
        if not self.facility["watch_zone"]:
            return persistence.Event()
        off = (one for one in self.stretches if one.constrained == files.OFF)
        numbers = [one.hour * PER_HOUR + interval for one in off for interval in one.intervals]
        return persistence.constrained_off_event(self.limits.history, self.limits.place, numbers, self.rules)

    def _has_replacement(self, line: Line) -> bool:
        return self.event.is_both and line.constrained == files.OFF

    def _screened(self) -> list[Line]:
        lines, passed = [], []
        for stretch in self.stretches:
            steps = self.trade_day.constrained_steps(stretch)
            line = _line(stretch, steps)
            lines.append(line)
            if why := self._first_screen(line):
                _stop(line, findings.EXCLUDED, why)
            else:
                passed.append((line, stretch, steps))
        passed_credits = sum(line.credit * len(line.intervals) for line, _, _ in passed)
        is_small = min(passed_credits, self.credits) <= self.rules["credits.screen.day_credits"].value
        for line, stretch, steps in passed:
            if is_small:
                _stop(line, findings.EXCLUDED, "day_total")
                continue
            try:
                self._later_screens(line, stretch, steps)
            except Lacking as lacking:
                line.why = str(lacking)
        return lines

    def _first_screen(self, line: Line) -> str:
        """Says why the line is excluded, whatever the day's total. Blank if it is not."""
        if line.cause not in (None, files.LOADING_RELIEF):
            return "cause"
        if line.credit <= 0:
            return "credit"
        if line.price is None:
            return ""
        least = self.rules["credits.screen.price"].value
        if not self._has_replacement(line):
            least = max(least, self.rules["credits.screen.share"].allowance(line.market_price))
        return "" if abs(line.price - line.market_price) > least else "price"

    def _later_screens(self, line: Line, stretch: Stretch, steps: Sequence[Step]) -> None:
        sign = 1 if is_upper_limit(self.facility["kind"], line.constrained) else -1
        if line.price is None:
            raise Lacking("offer")
        replacement, agreed = self.trade_day.review_prices(stretch)
        if not self._has_replacement(line):
            line.references = self.limits.references(line.hour, line.constrained, line.market_price)
            line.limit = (max if sign > 0 else min)(reference.limit for reference in line.references)
        elif replacement is None:
            raise Lacking("replacement")
        else:
            line.limit = replacement
        if sign * (line.price - line.limit) <= 0:
            return _stop(line, findings.WITHIN_LIMIT)
        if not self._has_replacement(line) and self._is_competitive(stretch):
            return _stop(line, findings.COMPETITIVE)
        bound = line.limit if agreed is None else agreed
        line.steps = [step for step in steps if sign * (step.price - bound) > 0]
        hourly = sum(step.mw * sign * (step.price - bound) for step in line.steps)
        line.outcome, line.agreed = findings.ADJUSTED, agreed
        line.amount = min(round_to_cent(Decimal(hourly) / PER_HOUR), line.credit)
        return None

    def _is_competitive(self, stretch: Stretch) -> bool:
        if stretch.cause == files.LOADING_RELIEF:
            return False
        if (attested := self.trade_day.attested_competition(stretch)) is not None:
            return attested
        if not (effective_kw := self.trade_day.competitors(stretch)):
            raise Lacking("competitors")
        others = [kw for name, kw in effective_kw.items() if kw > 0 and name != self.facility["participant"]]
        needed = abs(stretch.dispatch_kw - stretch.market_kw) if stretch.needed_kw is None else stretch.needed_kw
        return len(others) >= self.rules["credits.screen.competitors"].value and sum(others) > needed


def _line(stretch: Stretch, steps: Sequence[Step]) -> Line:
    furthest = -1 if stretch.constrained == files.ON else 0  # from the market schedule
    return Line(
        hour=stretch.hour,
        intervals=stretch.intervals,
        constrained=stretch.constrained,
        market_mw=megawatts(stretch.market_kw),
        dispatch_mw=megawatts(stretch.dispatch_kw),
        market_price=dollars(stretch.market_cents),
        credit=dollars(stretch.credit_cents),
        cause=stretch.cause,
        price=steps[furthest].price if steps else None,
    )


def _stop(line: Line, outcome: str, why: str = "") -> None:
    line.outcome, line.why, line.amount = outcome, why, ZERO_DOLLARS


def _total(lines: Sequence[Line]) -> Decimal | None:
    amounts = [line.amount * len(line.intervals) for line in lines if line.amount is not None]
    return sum(amounts, ZERO_DOLLARS) if len(amounts) == len(lines) else None
