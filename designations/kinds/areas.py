"""Narrow and dynamic constrained areas (Market Manual 14.1 2.2 and 2.3)."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from typing import Any, ClassVar

from designations import evidence, registers, standing
from designations.criteria import dynamic
from designations.criteria.hours import DAY, Frequency, Record, any_met, count, hour_at, hour_number, start_of
from designations.kinds.base import Kind, Review, after, rule
from designations.models import DCA_DAM, DCA_RTM, NCA, Action, Decision
from designations.standing import Course
from market import rules
from market.registers import RESOURCES
from mpm_core.dayfolder.tables.layout import MARKET_NAMES, MARKETS
from mpm_core.rulebook.amounts import format_number
from ui.formatting import as_date


@dataclass
class Area:
    """As the registers have it on a day."""

    boundaries: str = ""
    lines: str = ""
    constraints: dict[str, str] = field(default_factory=dict)
    members: list[str] = field(default_factory=list)

    def differs_from(self, decision: Decision) -> bool:
        return self.constraints != decision.constraints or set(self.members) != set(decision.members)


@dataclass
class Counted:
    area: Area
    records: Mapping[str, Record]  # by market
    frequencies: list[Frequency]


def areas_on(day: date) -> dict[str, Area]:
    areas = {row["area"]: Area(row["boundaries"] or "", row["lines"] or "") for row in registers.AREAS.on(day)}
    for row in sorted(registers.CONSTRAINTS.on(day), key=lambda row: row["constraint"]):
        areas.get(row["area"], Area()).constraints[row["constraint"]] = row["inbound_sign"]
    for row in sorted(registers.MEMBERS.on(day), key=lambda row: row["resource"]):
        areas.get(row["area"], Area()).members.append(row["resource"])
    return areas


def frequency_data(one: Frequency) -> dict[str, Any]:
    return {
        "market": one.market,
        "from": start_of(one.window.start).isoformat(),
        "until": start_of(one.window.stop).isoformat(),
        "hours": len(one.window),
        "binding_hours": one.binding,
        "unknown_hours": one.unknown,
        "limit_hours": format_number(one.limit).replace(",", ""),
    }


class _OfAreas(Kind):
    page = "designations:area"
    actions: ClassVar[tuple[Action, ...]] = (Action.DESIGNATE, Action.RENEW, Action.REMOVE)
    markets: ClassVar[tuple[str, ...]]
    share_rule: ClassVar[str]

    @abstractmethod
    def window(self, moment: datetime) -> range: ...

    @abstractmethod
    def _keeps(self, review: Review) -> bool:
        """Whether the rule would have the area designated."""

    def reviews(self, moment: datetime, only: str | None = None) -> list[Review]:
        areas, courses = areas_on(as_date(moment)), self.courses()
        names = [name for name in sorted(areas.keys() | courses.keys()) if only in (None, name)]
        window, share = self.window(moment), rule(self.share_rule, moment)
        groups = {name: areas.get(name, Area()).constraints for name in names}
        by_market = {market: evidence.records(market, window, groups) for market in self.markets}
        reviews = []
        for name in names:
            area, records = areas.get(name, Area()), {market: by_market[market][name] for market in self.markets}
            counts = [Frequency.of(market, record, window, share) for market, record in records.items()]
            is_met = any_met(one.is_met for one in counts)
            finding = _finding(counts, share.wording) if area.constraints else "No constraint is registered for it."
            review = Review(self, name, moment, courses.get(name, Course()), is_met, finding, name in areas)
            review.evidence = Counted(area, records, counts)
            review.proposal = self._proposal(review, area)
            reviews.append(review)
        return reviews

    def _proposal(self, review: Review, area: Area) -> Action | None:
        designated = review.course.eventual
        if not self._keeps(review):
            return Action.REMOVE if designated else None
        if not designated:
            return Action.DESIGNATE
        return Action.RENEW if area.constraints and area.members and area.differs_from(designated) else None

    def particulars(self, review: Review) -> dict[str, Any]:
        area, window = review.evidence.area, self.window(review.moment)
        alone = {name: {name: sign} for name, sign in area.constraints.items()}
        hours: dict[str, dict[str, int]] = defaultdict(dict)
        for market in self.markets:
            records = evidence.records(market, window, alone)
            for name in alone:
                hours[name][market] = count(records[name], window)[0]
        kinds = {row["resource"]: row["kind"] for row in RESOURCES.on(as_date(review.moment))}
        types = {name: "load" if kind == "load" else "generation" for name, kind in kinds.items()}
        return {
            "boundaries": area.boundaries,
            "lines": area.lines,
            "resources": [{"resource": name, "type": types.get(name, "")} for name in area.members],
            "constraints": [
                {"constraint": name, "inbound_sign": sign, "binding_hours": hours[name]}
                for name, sign in area.constraints.items()
            ],
            "frequency": [frequency_data(one) for one in review.evidence.frequencies],
        }

    def obstacles(self, review: Review, particulars: dict[str, Any]) -> list[str]:
        lacking = (
            noun for noun, key in (("constraints", "constraints"), ("members", "resources")) if not particulars[key]
        )
        return [f"{review.name} has no registered {noun}, so nobody would be tested." for noun in lacking]


class Narrow(_OfAreas):
    key = NCA
    title = "Narrow constrained areas"
    label = "Narrow constrained area"
    noun = "a narrow constrained area"
    meaning = (
        "Load pockets that are often constrained over a year. While one of an area's constraints binds, its resources "
        "are tested for withholding under stricter thresholds, in both markets."
    )
    actions = tuple(Action)
    markets, share_rule, notice_rule = MARKETS, "nca.share", "nca.notice"

    def window(self, moment: datetime) -> range:
        today = as_date(moment)
        return range(hour_number(rules.calendar().before(today, rule("nca.window", today))), hour_number(today))

    def _keeps(self, review: Review) -> bool:
        return bool(review.course.eventual) if review.is_met is None else review.is_met


class Dynamic(_OfAreas):
    share_rule = "dca.share"

    def window(self, moment: datetime) -> range:
        return dynamic.window(self.markets[0], moment, rules.rulebook().on(as_date(moment)))

    def reviews(self, moment: datetime, only: str | None = None) -> list[Review]:
        reviews, narrow = super().reviews(moment, only), standing.courses(NCA)
        starts = max(self._notice(Action.DESIGNATE, moment))[0]
        for review in reviews:
            if review.proposal == Action.DESIGNATE and narrow.get(review.name, Course()).at(starts):
                review.proposal, review.note = (
                    None,
                    "It is not proposed: as a narrow area it has these thresholds already.",
                )
        return reviews

    def _keeps(self, review: Review) -> bool:
        next_hour, in_force = (
            max(self._notice(Action.REMOVE, review.moment))[0],
            rules.rulebook().on(as_date(review.moment)),
        )
        return dynamic.is_designated_next(review.is_met, review.course.since, next_hour, in_force)

    def _limits(self, action: str, course: Course, published: datetime) -> list[tuple[int, str]]:
        limits = self._notice(action, published)
        if action == Action.REMOVE and course.since is not None:
            hold = rule("dca.hold", published)
            ends = dynamic.held_until(course.since, rules.rulebook().on(as_date(published)))
            whole_days = ends if self.is_hourly else ends + -ends % DAY
            limits.append((whole_days, f"when it has been held for {hold.wording} ({hold.citation})"))
        return limits

    def _notice(self, action: str, published: datetime) -> list[tuple[int, str]]:
        return Kind._limits(self, action, Course(), published)


class DayAheadDynamic(Dynamic):
    key = DCA_DAM
    title = "Dynamic constrained areas, day-ahead market"
    label = "Dynamic constrained area, day-ahead"
    noun = "a day-ahead dynamic constrained area"
    meaning = (
        "Load pockets that have often been constrained in the last few days. While one of an area's constraints binds "
        "in the day-ahead market, its resources are tested there under stricter thresholds."
    )
    markets, notice_rule = ("DAM",), "dca.notice.day_ahead"


class RealTimeDynamic(Dynamic):
    key = DCA_RTM
    title = "Dynamic constrained areas, real-time market"
    label = "Dynamic constrained area, real time"
    noun = "a real-time dynamic constrained area"
    meaning = DayAheadDynamic.meaning.replace("day-ahead", "real-time")
    markets, is_hourly = ("RTM",), True

    def _notice(self, action: str, published: datetime) -> list[tuple[int, str]]:
        if action == Action.REMOVE:  # the notice protects those who are about to be tested
            return [(hour_at(published) + 1, "the hour after publication")]
        notice = rule("dca.notice.real_time", published)
        first_whole_hour = hour_at(published - timedelta(microseconds=1)) + 1
        return [(first_whole_hour + int(notice.value), after(notice))]


def _finding(counts: list[Frequency], share: str) -> str:
    def counted(one: Frequency) -> str:
        unknown = f", with {one.unknown:,} not known" if one.unknown else ""
        return f"{one.binding:,} of {len(one.window):,} {MARKET_NAMES[one.market]} hours{unknown}"

    limit = f"more than {share}, which is {format_number(counts[0].limit)} hours"
    return f"Binding in {'; and in '.join(map(counted, counts))}. The criterion is {limit}."
