"""A market's day of shadow prices, put together hour by hour from the files that give it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from designations.criteria.hours import Bindings, union
from mpm_core.words import printable


@dataclass
class Found:
    """What one report, or the CSV rows of one load, say of a market's day."""

    bindings: Bindings
    file: str
    is_report: bool = False
    created_at: datetime | None = None
    pieces: set[int] = field(default_factory=set)  # by their place in the stream
    file_ids: tuple[int, ...] = ()  # once those are stored

    @property
    def hours(self) -> int:
        return self.bindings.hours

    @property
    def name(self) -> str:
        """The file's name, fit to be stored."""
        return printable(self.file)[-255:]

    def without(self, hours: int) -> "Found":
        return replace(self, bindings=self.bindings.only(~hours)) if hours & self.hours else self

    def is_older_than(self, other: "Found") -> bool:
        return bool(self.created_at and other.created_at and self.created_at < other.created_at)


@dataclass
class Merged:
    """A market's day, in which each hour comes whole from one of the parts."""

    parts: list[Found] = field(default_factory=list)
    hourless: list[str] = field(default_factory=list)  # the files that name the day, but give none of its hours

    @property
    def bindings(self) -> Bindings:
        return Bindings.joined(part.bindings for part in self.parts)

    @property
    def pieces(self) -> set[int]:
        return {place for part in self.parts for place in part.pieces}

    @property
    def file_ids(self) -> set[int]:
        return {file_id for part in self.parts for file_id in part.file_ids}

    @property
    def file(self) -> str:
        """The last file that gave any hour."""
        return self.parts[-1].name if self.parts else ""

    @property
    def created_at(self) -> datetime | None:
        return self.parts[-1].created_at if self.parts else None

    def overlapping(self, found: Found) -> list[Found]:
        hours = found.hours
        return [part for part in self.parts if part.hours & hours]

    def later_hours(self, found: Found) -> int:
        """Those of its hours that a later report gives. Stamps are never compared between different hours."""
        return found.hours & union(part.hours for part in self.overlapping(found) if found.is_older_than(part))

    def repeats(self, found: Found) -> bool:
        """Whether it says only what is held. A later stamp is news, as it outdates the versions before it."""
        parts = self.overlapping(found)
        is_restamped = any(found.created_at not in (None, part.created_at) for part in parts)
        return not is_restamped and Merged(parts).bindings.only(found.hours) == found.bindings

    def put(self, *given: Found) -> None:
        """Gives each its hours, in place of whatever had them."""
        for found in given:
            hours = found.hours
            parts = [*(part.without(hours) for part in self.parts), found]
            self.parts = [part for part in parts if part.hours]

    def columns(self) -> dict[str, Any]:
        """The day as a `BindingDay` stores it."""
        bindings = self.bindings
        return {
            "hours_covered": bindings.hours_covered,
            "covered": bindings.covered,
            "hours": {"positive": bindings.positive, "negative": bindings.negative, "blank": bindings.blank},
            "parts": [_stored(part) for part in self.parts],
            "created_at": self.created_at,
            "source": self.file,
        }

    @classmethod
    def restored(cls, bindings: Bindings, parts: Iterable[dict[str, Any]]) -> "Merged":
        """The reverse of `columns`."""
        return cls([_restored(bindings, part) for part in parts])


def _stored(part: Found) -> dict[str, Any]:
    stamp = part.created_at.isoformat() if part.created_at else None
    return {"hours": part.hours, "file": part.name, "created_at": stamp, "file_ids": list(part.file_ids)}


def _restored(bindings: Bindings, part: dict[str, Any]) -> Found:
    stamp = datetime.fromisoformat(part["created_at"]) if part["created_at"] else None
    return Found(bindings.only(part["hours"]), part["file"], created_at=stamp, file_ids=tuple(part["file_ids"]))
