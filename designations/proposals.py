"""What a survey proposes, set beside the registers. An analyst accepts it into them, or dismisses it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from accounts.models import Role, User
from accounts.roles import require
from designations import registers
from designations.criteria.hours import matched
from designations.kinds.areas import Area, areas_on
from designations.models import ProposedArea
from market import archive
from market.models import DayVersion
from market.registers import RESOURCES
from market.registry import changes
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of
from mpm_core.dayfolder.tables.problems import quoted
from records import clock, events
from records.refusal import Refused

ACCEPTED = events.Verb("survey.accepted", "Accepted the area proposed around {centre}, as {area}")
DISMISSED = events.Verb("survey.dismissed", "Dismissed the area proposed around {centre}")


@dataclass(frozen=True)
class Compared:
    proposal: ProposedArea
    resources: dict[str, str]  # those that are priced at its locations, each with its location
    like: str  # the registered area that most resembles it, if any does
    registered: Area  # that area

    @property
    def constraints(self) -> dict[str, str]:
        return {row["constraint"]: row["inbound_sign"] for row in self.proposal.evidence["constraints"]}

    @property
    def adds_nothing(self) -> bool:
        return bool(self.like) and self.names <= _names(self.registered.members, self.registered.constraints)

    @property
    def names(self) -> set[tuple[str, str]]:
        return _names(self.resources, self.constraints)


def compared(proposals: Iterable[ProposedArea]) -> list[Compared]:
    """With the registers as they are today. An area is alike if they share over half of all that either names."""
    if not (listed := list(proposals)):
        return []
    located, areas, found = _pricing_locations(), areas_on(clock.today()), []
    theirs = {name: _names(area.members, area.constraints) for name, area in sorted(areas.items())}
    for proposal in listed:
        inside = {row["location"].casefold(): row["location"] for row in proposal.evidence["locations"]}
        resources = {name: inside[at.casefold()] for name, at in sorted(located.items()) if at.casefold() in inside}
        ours = Compared(proposal, resources, "", Area()).names
        shared = {name: len(ours & names) / len(ours | names) for name, names in theirs.items() if ours & names}
        like = max((name for name in shared if shared[name] > 0.5), key=shared.__getitem__, default="")
        found.append(Compared(proposal, resources, like, areas.get(like, Area())))
    return found


def _names(members: Iterable[str], constraints: Iterable[str]) -> set[tuple[str, str]]:
    return {*(("member", one) for one in members), *(("constraint", matched(one)) for one in constraints)}


def _pricing_locations() -> dict[str, str]:
    """By resource: the register's, and those of the last loaded day that brought its own resources."""
    name = layout.RESOURCES.name
    version = DayVersion.objects.filter(tables__name=name).order_by("day", "number").last()
    uploaded = rows_of(archive.read_table(version.tables.get(name=name))) if version else []
    return {row["resource"]: row["pricing_location"] for row in (*uploaded, *RESOURCES.on(clock.today()))}


def accept(
    user: User,
    proposal: ProposedArea,
    area: str,
    members: Collection[str],
    constraints: Collection[str],
    boundaries: str = "",
) -> ProposedArea:
    """Registers it from today. An area that is already registered gains what it lacks, and loses nothing."""
    require(user, Role.ANALYST)
    with events.writing():
        proposal, today = _undecided(proposal), clock.today()
        (offered,), areas = compared([proposal]), areas_on(today)
        if strays := sorted({*members} - offered.resources.keys() | {*constraints} - offered.constraints.keys()):
            raise Refused(f"{quoted(strays[0])} is no part of this proposal.")
        if not (members or constraints):
            raise Refused("Choose at least one member or constraint.")
        area = next((name for name in areas if name.casefold() == area.casefold()), area)
        held, row = areas.get(area, Area()), {"area": area, "starts": today}
        known = {matched(name) for name in held.constraints}
        described = {**row, "boundaries": boundaries or None, "lines": held.lines or None}
        rows = {
            registers.AREAS: [described] if area not in areas or boundaries not in ("", held.boundaries) else [],
            registers.CONSTRAINTS: [
                {**row, "constraint": name, "inbound_sign": sign}
                for name, sign in offered.constraints.items()
                if name in constraints and matched(name) not in known
            ],
            registers.MEMBERS: [{**row, "resource": name} for name in sorted({*members} - {*held.members})],
        }
        survey = proposal.survey
        for register, added in rows.items():
            changes.save(user, register, added, f"Proposed from congestion, {survey.first} to {survey.last}.")
        proposal.area = area
        _settle(user, proposal, ProposedArea.State.ACCEPTED)
        events.record(user, ACCEPTED, survey, proposal=proposal.pk, centre=proposal.centre, area=area)
    return proposal


def dismiss(user: User, proposal: ProposedArea, reason: str) -> ProposedArea:
    require(user, Role.ANALYST)
    with events.writing():
        proposal = _undecided(proposal)
        proposal.reason = reason
        _settle(user, proposal, ProposedArea.State.DISMISSED)
        events.record(user, DISMISSED, proposal.survey, reason, proposal=proposal.pk, centre=proposal.centre)
    return proposal


def _undecided(proposal: ProposedArea) -> ProposedArea:
    fresh = ProposedArea.objects.get(pk=proposal.pk)
    if not fresh.is_open:
        raise Refused(f"{fresh.decided_by} has already {fresh.state} this proposal.")
    return fresh


def _settle(user: User, proposal: ProposedArea, state: str) -> None:
    proposal.state, proposal.decided_by, proposal.decided_at = state, user, clock.now()
    proposal.save()
