"""Shift factors propose an area's members, and a person decides."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from accounts.models import User
from designations.criteria.hours import matched
from designations.kinds.areas import Area, areas_on
from designations.kinds.base import rule
from designations.registers import MEMBERS, SHIFT_FACTORS
from market.registry import changes
from mpm_core.rulebook.calendar import ONE_DAY
from records import clock, events
from records.refusal import Refused


@dataclass(frozen=True)
class Candidate:
    resource: str
    is_member: bool
    factor: Decimal | None = None  # its highest, on any of the area's constraints
    constraint: str = ""
    qualifies: bool | None = None

    @property
    def is_proposed(self) -> bool:
        """To join, or to leave."""
        return self.qualifies is not None and self.qualifies != self.is_member


def candidates(area: Area, day: date) -> list[Candidate]:
    """The members, and those whose shift factor would make them members."""
    least, ours = rule("shift_factor", day).value, {matched(name) for name in area.constraints}
    found = {name: Candidate(name, True) for name in area.members}
    rows = (row for row in SHIFT_FACTORS.on(day) if matched(row["constraint"]) in ours)
    for row in sorted(rows, key=lambda row: row["factor"]):
        name, factor = row["resource"], Decimal(repr(row["factor"]))  # as it was typed
        if name in found or factor >= least:
            found[name] = Candidate(name, name in area.members, factor, row["constraint"], factor >= least)
    return [found[name] for name in sorted(found)]


def accept(user: User, name: str, resources: Collection[str]) -> None:
    """Adds or ends those memberships from today, as their shift factors propose."""
    with events.writing():
        today = clock.today()
        proposed = {
            one.resource: one for one in candidates(areas_on(today).get(name, Area()), today) if one.is_proposed
        }
        if not resources or not set(resources) <= proposed.keys():
            raise Refused("Tick the changes to accept, from those that are proposed now.")
        held = {row["resource"]: row for row in MEMBERS.on(today, name)}
        rows = [{"area": name, "resource": one, "starts": today} for one in resources if one not in held]
        leaving = [held[one] for one in resources if one in held]
        rows += [{**row, "ends": today - ONE_DAY} for row in leaving if row["starts"] != today]
        reason = "Proposed by shift factor."
        changes.save(user, MEMBERS, rows, reason)
        for row in leaving:
            if row["starts"] == today:
                changes.remove(user, MEMBERS, row["entry"], reason)
