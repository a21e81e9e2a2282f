"""Uncompetitive and reference interties (Market Manual 14.1 3 and 4)."""

from datetime import date, datetime
from typing import Any

from designations.criteria.shares import Schedules
from designations.kinds.base import Kind, Review, rule
from designations.models import REFERENCE, UNCOMPETITIVE, Action
from designations.standing import Course, zone_key
from intertie.models import ScheduleDay
from intertie.registers import ZONES
from intertie.zones import zones_of_resources
from market import archive, rules
from market.registers import controllers
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import DIRECTIONS
from mpm_core.rulebook.amounts import format_number, megawatts, to_kilowatts
from mpm_core.rulebook.calendar import ONE_DAY, days_between
from mpm_core.rulebook.rules import Rule
from ui.formatting import as_date, long_date


def zones_on(day: date) -> dict[str, Row]:
    return {row["zone"]: row for row in ZONES.on(day)}


class Uncompetitive(Kind):
    key = UNCOMPETITIVE
    title = "Uncompetitive interties"
    label = "Uncompetitive intertie"
    noun = "an uncompetitive intertie"
    meaning = "Intertie zones where competition is restricted. Only there are offers and bids tested for withholding."
    page, notice_rule = "designations:zone", "intertie.notice"
    grounds_name_nobody = True

    def window(self, moment: datetime) -> list[date]:
        today = as_date(moment)
        return days_between(rules.calendar().before(today, rule("intertie.window", today)), today - ONE_DAY)

    def reviews(self, moment: datetime, only: str | None = None) -> list[Review]:
        zones, courses = zones_on(as_date(moment)), self.courses()
        if not (names := [name for name in sorted(zones.keys() | courses.keys()) if only in (None, name)]):
            return []
        window, least = self.window(moment), rule("intertie.share", moment)
        schedules, reviews = _schedules(window), []
        for name in names:
            is_met, course = schedules.is_met_either_way(name, least), courses.get(name, Course())
            finding = _finding(schedules, name, least, window)
            if is_met is False and name not in zones:  # its trades may be counted under a new name
                is_met, finding = None, "It is not in the register of zones, so its shares are not known."
            review = Review(self, name, moment, course, is_met, finding, name in zones)
            if is_met and not course.eventual and name in zones:
                review.proposal = Action.DESIGNATE
            elif is_met is False and course.eventual and course.eventual.is_by_rule:  # shares cannot undo other grounds
                review.proposal = Action.REMOVE
            review.evidence = schedules
            reviews.append(review)
        return reviews

    def criteria(self, review: Review, action: str) -> str:
        if action == Action.DESIGNATE and not review.is_met:
            return "There are grounds to believe that competition is restricted, or will be."
        return review.finding

    def particulars(self, review: Review) -> dict[str, Any]:
        zones = zones_of_resources(as_date(review.moment))
        return {"boundary_resources": sorted(resource for resource, zone in zones.items() if zone == review.name)}


def _schedules(window: list[date]) -> Schedules:
    known = ScheduleDay.objects.select_related("table__file").in_bulk(window)
    schedules = Schedules(unknown_days=[day for day in window if day not in known])
    for day, held in known.items():
        if held.table:
            schedules.add(archive.read_table(held.table), zones_of_resources(day), controllers(day))
    return schedules


def _finding(schedules: Schedules, zone: str, least: Rule, window: list[date]) -> str:
    """It names no entity and gives no share, since it is published."""
    period = f"in the {len(window)} days to {long_date(window[-1])}" if window else "in no days"
    if met := [f"{direction}s" for direction in DIRECTIONS if schedules.is_met(zone, direction, least)]:
        share = f"at least {least.wording} of the day-ahead scheduled {' and '.join(met)}"
        return f"One market control entity had {share} {period}."
    if schedules.is_met_either_way(zone, least) is None:
        return f"The day-ahead schedules {period} are not known well enough to work out shares."
    share = f"as much as {least.wording} of the day-ahead scheduled imports, or exports"
    return f"No market control entity had {share}, {period}."


class Reference(Kind):
    key = REFERENCE
    title = "Reference interties"
    label = "Reference intertie"
    noun = "a reference intertie"
    meaning = "The large interties with other markets, whose prices show whether there is global market power."
    page, is_strict = "designations:zone", True

    def reviews(self, moment: datetime, only: str | None = None) -> list[Review]:
        zones, least = zones_on(as_date(moment)), rule("reference.capacity", moment)
        spelt = {zone_key(name): name for name in zones}
        courses = {spelt.get(zone_key(name), name): course for name, course in self.courses().items()}
        reviews = []
        for name in sorted(zones.keys() | courses.keys()):
            if only in (None, name):
                is_met, finding = _qualifies(zones.get(name), least)
                review = Review(self, name, moment, courses.get(name, Course()), is_met, finding, name in zones)
                if is_met is not None and is_met != bool(review.course.eventual):
                    review.proposal = Action.DESIGNATE if is_met else Action.REMOVE
                reviews.append(review)
        return reviews

    def particulars(self, review: Review) -> dict[str, Any]:
        return {}


def _qualifies(zone: Row | None, least: Rule) -> tuple[bool | None, str]:
    capacity, connects = (zone["capacity_kw"], zone["connects_to_market"]) if zone else (None, None)
    size = (
        "Its capacity is not registered"
        if capacity is None
        else f"It can carry {format_number(megawatts(capacity))} MW"
    )
    link = {
        True: "it connects to another market",
        False: "it connects to no other market",
        None: "whether it connects to another market is not registered",
    }[connects]
    tests = {None if capacity is None else capacity >= to_kilowatts(least.value), connects}
    is_met = False if False in tests else None if None in tests else True
    return is_met, f"{size}, and {link}. The criterion is at least {least.wording}, and such a connection."
