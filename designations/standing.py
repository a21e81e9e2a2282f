"""What is designated, and when."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, datetime, time
from itertools import takewhile

from designations.criteria.hours import DAY, hour_number
from designations.models import REFERENCE, Action, Decision
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.text.csv_text import header_name
from mpm_core.rulebook.rules import standard_rulebook
from records.remembering import remembered

# With where the IESO prices them, for an installation that has not registered these zones.
FIRST_REFERENCES = {"New York": "NY.ROSETON_NYSI", "Michigan": "MI.LUDINGTON_MISI"}


@dataclass
class Course:
    """The decisions of one kind about one area or zone, in the order in which they take effect."""

    decisions: list[Decision] = field(default_factory=list)
    superseded: list[Decision] = field(default_factory=list)

    def add(self, decision: Decision) -> None:
        """In order of publication. It supersedes any that would not have begun before it, unless it is an update."""
        later = [one for one in self.decisions if one.starts >= decision.starts]
        earlier = self.decisions[: len(self.decisions) - len(later)]
        if decision.action == Action.UPDATE:
            self.decisions = [*earlier, decision, *later]
        else:
            self.decisions, self.superseded = [*earlier, decision], self.superseded + later

    @property
    def history(self) -> list[Decision]:
        """The latest first."""
        return sorted(self.decisions + self.superseded, key=lambda one: -(one.pk or 0))

    def last_by(self, hour: int) -> Decision | None:
        return next((one for one in reversed(self.decisions) if one.starts <= hour), None)

    def at(self, hour: int) -> Decision | None:
        """The designation in force."""
        return one if (one := self.last_by(hour)) and one.designates else None

    def on(self, day: date) -> list[Decision | None]:
        """For each hour."""
        return [self.at(hour) for hour in range(hour_number(day), hour_number(day) + DAY)]

    def pending(self, hour: int) -> list[Decision]:
        return [one for one in self.decisions if one.starts > hour]

    @property
    def eventual(self) -> Decision | None:
        """The designation that stands once all that is published has taken effect."""
        return self.decisions[-1] if self.decisions and self.decisions[-1].designates else None

    @property
    def since(self) -> int | None:
        """The first hour of that designation, through any renewals."""
        run = takewhile(lambda one: one.designates, reversed(self.decisions))
        return min((one.starts for one in run), default=None)


def zone_key(name: str) -> str:
    """The IESO's own reports write both NEW-YORK and New York."""
    return header_name(name) or name


@remembered(Decision)
def courses(kind: str) -> dict[str, Course]:
    found: dict[str, Course] = defaultdict(Course)
    first = {zone_key(name): name for name in FIRST_REFERENCES} if kind == REFERENCE else {}
    for name in first.values():
        found[name].add(_first_reference(name))
    for decision in Decision.objects.filter(kind=kind).order_by("pk"):
        found[first.get(zone_key(decision.name), decision.name)].add(decision)
    return dict(sorted(found.items()))


def in_force(kind: str, day: date) -> dict[str, Decision]:
    """For the kinds that change only at midnight."""
    return {name: one for name, course in courses(kind).items() if (one := course.at(hour_number(day)))}


def _first_reference(name: str) -> Decision:
    starts = standard_rulebook().starts
    return Decision(
        kind=REFERENCE,
        name=name,
        action=Action.DESIGNATE,
        published_at=datetime.combine(starts, time(), MARKET_TIME),
        effective_on=starts,
        criteria="A reference intertie from the outset (detailed design 3.6.1.3).",
    )
