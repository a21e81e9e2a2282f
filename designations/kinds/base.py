from abc import ABC, abstractmethod
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, ClassVar

from django.urls import reverse

from designations import standing
from designations.criteria.hours import hour_at, hour_number
from designations.models import Action, Decision, hour_in_words
from designations.standing import Course
from market import rules
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.rulebook.rules import Rule
from ui.formatting import as_date


@dataclass
class Review:
    """One area or zone against one kind's criterion, at one moment."""

    kind: "Kind"
    name: str
    moment: datetime
    course: Course
    is_met: bool | None  # None if missing evidence could decide it
    finding: str  # fit for the public
    is_registered: bool = True
    proposal: Action | None = None
    note: str = ""  # for staff
    evidence: Any = None  # whatever its kind counted

    @property
    def in_force(self) -> Decision | None:
        return self.course.at(hour_at(self.moment))

    @property
    def is_in_force(self) -> bool:
        return self.in_force is not None

    @property
    def pending(self) -> list[Decision]:
        return self.course.pending(hour_at(self.moment))

    @property
    def actions(self) -> list[Action]:
        if not self.course.eventual:
            possible = [Action.DESIGNATE] if self.is_registered else []
        else:
            possible = [Action.REMOVE, Action.RENEW] if self.is_registered else [Action.REMOVE]
        possible += [Action.UPDATE] if self.in_force else []
        return [action for action in possible if action in self.kind.actions]

    @property
    def offered(self) -> list[Action]:
        """Those that a page should offer."""
        is_barred = self.kind.is_strict and not self.is_met
        return [action for action in self.actions if not (is_barred and action == Action.DESIGNATE)]

    def bears_out(self, action: str) -> bool:
        return self.is_met is (action != Action.REMOVE)

    def needs_grounds(self, action: str) -> bool:
        return action != self.proposal and (action == Action.UPDATE or not self.bears_out(action))

    @property
    def proposed(self) -> str:
        return self.kind.worded(self.proposal, self.name) if self.proposal else ""

    @property
    def key(self) -> str:
        return f"{self.kind.key}:{self.name}"

    @property
    def url(self) -> str:
        return f"{reverse(self.kind.page, args=[self.name])}#{self.kind.key}"


class Kind(ABC):
    key: ClassVar[str]
    title: ClassVar[str]  # of its public report
    label: ClassVar[str]
    noun: ClassVar[str]
    meaning: ClassVar[str]  # tells the public what it does
    page: ClassVar[str]
    notice_rule: ClassVar[str | None] = None
    feature = ""  # the optional procedure that it belongs to
    grounds_name_nobody: ClassVar[bool] = False  # a trader named in public grounds would be given away
    is_hourly: ClassVar[bool] = False
    is_strict: ClassVar[bool] = False  # stated grounds cannot make up for its criterion
    actions: ClassVar[tuple[Action, ...]] = (Action.DESIGNATE, Action.REMOVE)

    @abstractmethod
    def reviews(self, moment: datetime, only: str | None = None) -> list[Review]:
        """Of all that are registered or have been designated."""

    @abstractmethod
    def particulars(self, review: Review) -> dict[str, Any]:
        """What a decision publishes, besides its dates and criteria."""

    def obstacles(self, review: Review, particulars: dict[str, Any]) -> list[str]:
        """Why it cannot be designated, whatever the grounds."""
        return [f"{review.name} does not qualify. {review.finding}"] if self.is_strict and not review.is_met else []

    def criteria(self, review: Review, action: str) -> str:
        """What the public is told that a decision rests on, besides any stated grounds."""
        return review.finding

    def courses(self) -> dict[str, Course]:
        return standing.courses(self.key)

    def review(self, name: str, moment: datetime) -> Review | None:
        return next(iter(self.reviews(moment, name)), None)

    def worded(self, action: str, name: str) -> str:
        verb = Action(action).name.capitalize()
        return f"{verb} {name} as {self.noun}"

    def when(self, hour: int) -> str:
        return hour_in_words(hour, self.is_hourly)

    def earliest(self, action: str, course: Course, published: datetime, wanted: int | None = None) -> tuple[int, str]:
        """The first hour in which a decision may take effect, and why."""
        if action == Action.UPDATE:
            return _next_day(published), "the day after publication"
        since = course.since
        if action == Action.REMOVE and since and since > hour_at(published) and (wanted or since) <= since:
            return min(since, _next_day(published)), "which withdraws the designation before it starts"
        return max(self._limits(action, course, published), key=lambda limit: limit[0])

    def _limits(self, action: str, course: Course, published: datetime) -> list[tuple[int, str]]:
        limits = [(_next_day(published), "the day after publication")]
        if self.notice_rule:
            notice = rule(self.notice_rule, published)
            limits.insert(0, (hour_number(rules.calendar().after(as_date(published), notice)), after(notice)))
        return limits


def rule(key: str, moment: datetime | date) -> Rule:
    return rules.rulebook().on(as_date(moment))[f"designation.{key}"]


def after(notice: Rule) -> str:
    period = notice.wording.removesuffix("s") if notice.value == 1 else notice.wording
    return f"{period} after publication ({notice.citation})"


def _next_day(published: datetime) -> int:
    return hour_number(as_date(published) + ONE_DAY)
