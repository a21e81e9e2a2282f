"""Watch zones (Market Manual 2.12 F.1) and uncontested export interties (Appendix E), as kinds of designation."""

from abc import abstractmethod
from collections import Counter, defaultdict
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any, ClassVar

import pyarrow as pa

from credits import FEATURE, history
from credits.registers import FACILITY_ZONES
from designations import standing
from designations.kinds.base import Kind, Review
from designations.models import Action, Decision
from designations.standing import Course
from market import archive, rules
from market.names import aliases
from mpm_core.credits.history import History
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import credit_files as files
from mpm_core.dayfolder.tables.columns import day_number, integers, is_among, rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.rulebook.amounts import format_number, to_cents
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.rulebook.rules import Rule
from ui.formatting import as_date, long_date

Verdict = tuple[bool | None, str]  # whether the criterion is met, and why, in words that are fit for the public
_PERIODS = ("short", "medium", "long", "longest")


def _rule(key: str, day: date) -> Rule:
    return rules.rulebook().on(day)[f"credits.designation.{key}"]


def _is_share_reached(least: int, most: int, percent: Decimal, *, of: int) -> bool | None:
    """Judges a count that is known only to lie from `least` to `most`. None if it could fall on either side."""
    if least * 100 >= percent * of:
        return True
    return None if most * 100 >= percent * of else False


class _OfFacilities(Kind):
    """A designation of the areas, or the interties, that the register of facilities' zones names."""

    feature, page = FEATURE, "credits:zone"
    column: ClassVar[str]  # of that register

    @abstractmethod
    def verdicts(self, is_designated: dict[str, bool], today: date) -> dict[str, Verdict]:
        """Judges each of these names on the days before today."""

    def reviews(self, moment: datetime, only: str | None = None) -> list[Review]:
        today, courses = as_date(moment), self.courses()
        registered = {row[self.column] for row in FACILITY_ZONES.on(today) if row[self.column]}
        wanted = {name: courses.get(name, Course()) for name in sorted({*registered, *courses}) if only in (None, name)}
        verdicts = self.verdicts({name: bool(one.eventual) for name, one in wanted.items()}, today) if wanted else {}
        reviews = []
        for name, course in wanted.items():
            review = Review(self, name, moment, course, *verdicts[name], is_registered=name in registered)
            if review.is_met and not course.eventual and review.is_registered:
                review.proposal = Action.DESIGNATE
            elif review.is_met is False and course.eventual and course.eventual.is_by_rule:
                review.proposal = Action.REMOVE
            reviews.append(review)
        return reviews

    def particulars(self, review: Review) -> dict[str, Any]:
        return {}


class _WatchZone(_OfFacilities):
    column = "area"
    sign: ClassVar[int]  # of the nodal price less the market price, in an hour that counts

    def verdicts(self, is_designated: dict[str, bool], today: date) -> dict[str, Verdict]:
        short, medium, long, longest = (int(_rule(f"{one}.days", today).value) for one in _PERIODS)
        shares = {
            **dict.fromkeys(range(long, longest + 1, short), _rule("long.share", today).value),
            **{medium: _rule("medium.share", today).value, short: _rule("short.share", today).value},
        }
        first = today - timedelta(max(*shares, long))
        prices = history.gathered(files.AREA_PRICES, first, today - ONE_DAY, by="area")
        found = {}
        for area in is_designated:
            tests = list(shares.items())
            if is_designated[area]:  # it is harder to revoke than to designate
                tests.append((long, _rule("revocation_share", today).value))
            of_area = rows_with(prices, "area", [area])
            reached = {(days, percent): self._reaches(of_area, today, days, percent) for days, percent in sorted(tests)}
            found[area] = self._worded(reached, today)
        return found

    def _reaches(self, prices: pa.Table, today: date, days: int, percent: Decimal) -> bool | None:
        """Says whether either market's hours reach a share. None if those with no price could decide it."""
        gap = self.sign * (integers(prices["nodal_price_cents"]) - integers(prices["market_price_cents"]))
        counts = gap >= to_cents(_rule("price_gap", today).value)
        is_within = day_number(today) - integers(prices["dispatch_day"]) <= days
        markets = [is_within & is_among(prices["market"], [market]) for market in ("PD", "RTM")]
        hours = days * len(HOURS)
        least = max(int((market & counts).sum()) for market in markets)
        most = hours - min(int((market & ~counts).sum()) for market in markets)
        return _is_share_reached(least, most, percent, of=hours)

    def _worded(self, reached: dict[tuple[int, Decimal], bool | None], today: date) -> Verdict:
        side = "above" if self.sign > 0 else "below"
        what = f"nodal price was at least {_rule('price_gap', today).wording} {side} the market price"
        until = long_date(today - ONE_DAY)
        for (days, percent), is_reached in reached.items():
            if is_reached:
                return (
                    True,
                    f"Its {what} in at least {format_number(percent)}% of the hours of the {days} days to {until}.",
                )
        if None in reached.values():
            return None, f"Too few of its hourly prices up to {until} are loaded to say how often its {what}."
        return False, f"Its {what} too seldom, in every period up to {until}."


class Injections(_WatchZone):
    key, sign = "watch-injections", -1
    title = "Constrained-off watch zones for injections"
    label, noun = "Watch zone for injections", "a watch zone for injections"
    meaning = "Areas where generation and imports are reviewed if they are constrained off persistently."


class Withdrawals(_WatchZone):
    key, sign = "watch-withdrawals", 1
    title = "Constrained-off watch zones for withdrawals"
    label, noun = "Watch zone for withdrawals", "a watch zone for withdrawals"
    meaning = "Areas where loads and exports are reviewed if they are constrained off persistently."


class Uncontested(_OfFacilities):
    key, column = "uncontested-export", "intertie"
    title = "Uncontested export interties"
    label, noun = "Uncontested export intertie", "an uncontested export intertie"
    meaning = "Interties where an export's price limits rest on the market price alone, and not on its own history."
    grounds_name_nobody = True

    def verdicts(self, is_designated: dict[str, bool], today: date) -> dict[str, Verdict]:
        days, share = int(_rule("export.days", today).value), _rule("export.share", today)
        withdrawn, is_known = _withdrawals(today, days)
        period = f"in the {days} days to {long_date(today - ONE_DAY)}"
        if not is_known:
            unknown = None, f"Not every day's schedules {period} are loaded, so the shares are not known."
            return dict.fromkeys(is_designated, unknown)
        wordings = {
            True: f"One participant had at least {share.wording} of the withdrawals {period}.",
            False: f"No participant had as much as {share.wording} of the withdrawals {period}.",
            None: f"Some exports {period} have no intertie in the register of zones, so the shares are not known.",
        }
        found, unplaced = {}, withdrawn[None].total()
        for intertie in is_designated:
            largest, total = max(withdrawn[intertie].values(), default=0), withdrawn[intertie].total() + unplaced
            is_met = _is_share_reached(largest, largest + unplaced, share.value, of=total) if total else False
            found[intertie] = is_met, wordings[is_met]
        return found

    def criteria(self, review: Review, action: str) -> str:
        if action == Action.DESIGNATE and not review.is_met:
            return "There are grounds to believe that participants control the credits paid for exports there."
        return review.finding


def _withdrawals(today: date, days: int) -> tuple[dict[str | None, Counter[str]], bool]:
    """Adds up what each participant exported at each intertie before today, and says whether every day is loaded.

    An export that the register places at no intertie is under None.
    """
    first, last = today - timedelta(days), today - ONE_DAY
    intervals = history.gathered(files.INTERVALS, first, last, by="facility")
    exporters: dict[str, str] = {}
    for _, held in history.stored(files.FACILITIES, first, last):
        rows = rows_of(archive.read_table(held))
        exporters = {row["facility"]: row["participant"] for row in rows if row["kind"] == "export"} | exporters
    interties = {row["facility"].casefold(): row["intertie"] for row in FACILITY_ZONES.on(today)}
    totals = History(Day(today, tables={files.INTERVALS.name: intervals}), list(exporters), days)
    withdrawn: dict[str | None, Counter[str]] = defaultdict(Counter)
    for (facility, participant), daily_kw in zip(exporters.items(), totals.dispatch_kw, strict=True):
        withdrawn[interties.get(facility.casefold())][aliases.current(participant)] += int(daily_kw.sum())
    return withdrawn, not history.unknown_days(intervals, first, last)


DESIGNATIONS = (Injections(), Withdrawals(), Uncontested())


class Placed:
    """What the designations in force on a day say of its facilities."""

    def __init__(self, day: date) -> None:
        self._places = {row["facility"].casefold(): row for row in FACILITY_ZONES.on(day)}
        self._in_force = {kind.key: standing.in_force(kind.key, day) for kind in DESIGNATIONS}

    def flags(self, facility: Row) -> dict[str, bool]:
        """Gives none for a facility that is not in the register."""
        if not (place := self._places.get(facility["facility"].casefold())):
            return {}
        direction = Injections if facility["kind"] in files.SUPPLIERS else Withdrawals
        return {
            "watch_zone": place["area"] in self._in_force[direction.key],
            "uncontested": facility["kind"] == "export" and place["intertie"] in self._in_force[Uncontested.key],
        }


def has_records() -> bool:
    decided = Decision.objects.filter(kind__in=[kind.key for kind in DESIGNATIONS])
    return decided.exists() or any(history.days_with(file).exists() for file in files.CREDITS.marks)
