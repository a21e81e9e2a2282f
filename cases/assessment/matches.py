"""What is known about a day's own files of simulated prices, and how a `Ties` row stores it."""

from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from market.models.days import Ties
from mpm_core.assessment import Simulation
from mpm_core.hashing import fingerprint


class Subject(NamedTuple):
    """What a simulation is about, whichever hours and values it changes."""

    owner: str
    market: str
    condition: str


@dataclass(frozen=True)
class Answered:
    """A simulation that a file answers."""

    fingerprint: str
    subject: Subject
    changes: tuple[str, ...]  # a hash of each offer that it changes, with the values that it uses

    @classmethod
    def of(cls, simulation: Simulation) -> Self:
        return cls(
            fingerprint=simulation.fingerprint,
            subject=Subject(simulation.owner, simulation.market, simulation.condition),
            changes=tuple(fingerprint(change)[:12] for change in simulation.changes),
        )

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        return cls(fingerprint=stored["fingerprint"], subject=Subject(*stored["of"]), changes=tuple(stored["changes"]))

    def as_json(self) -> dict[str, Any]:
        return {"fingerprint": self.fingerprint, "of": list(self.subject), "changes": list(self.changes)}


@dataclass(frozen=True)
class Lacked:
    """What the registers could not give, so that the day could not tell whether it needed some of its prices."""

    quantities: tuple[str, ...]  # each priced resource, product, market and hour that had no reference quantity
    conditions: tuple[str, ...]  # each reason why the market power conditions were not fully known

    def __bool__(self) -> bool:
        return bool(self.quantities or self.conditions)

    def without(self, other: "Lacked") -> "Lacked":
        return Lacked(
            quantities=tuple(sorted(set(self.quantities) - set(other.quantities))),
            conditions=tuple(sorted(set(self.conditions) - set(other.conditions))),
        )

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        return cls(quantities=tuple(stored["quantities"]), conditions=tuple(stored["conditions"]))

    def as_json(self) -> dict[str, Any]:
        return {"quantities": list(self.quantities), "conditions": list(self.conditions)}


@dataclass(frozen=True)
class Match:
    """The simulations that one file answers."""

    answered: tuple[Answered, ...]  # oldest first
    is_open: bool  # it may come to answer more, because the day has not been corrected since the file came
    lacked: Lacked | None = None  # only for an open file of physical withholding's prices

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        return cls(
            answered=tuple(map(Answered.from_json, stored["answers"])),
            is_open=stored["open"],
            lacked=Lacked.from_json(stored["lacked"]) if "lacked" in stored else None,
        )

    def as_json(self) -> dict[str, Any]:
        stored = {"answers": [answered.as_json() for answered in self.answered], "open": self.is_open}
        return stored if self.lacked is None else {**stored, "lacked": self.lacked.as_json()}


Matches = dict[str, Match]  # by the name of the file


def matches_in(ties: Ties) -> Matches:
    return {name: Match.from_json(stored) for name, stored in ties.by_file.items()}


def as_json(matches: Matches) -> dict[str, Any]:
    return {name: match.as_json() for name, match in matches.items()}
