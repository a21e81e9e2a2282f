"""Correcting, merging and removing names. What could show a participant another's data takes two people."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet

from accounts.models import Role, User
from accounts.roles import require
from market import archive
from market.models import Alias, DispatchDay, NameProposal, Participant
from market.names import aliases, rewriting, uses
from market.registers import PARTICIPANTS
from market.registry import changes
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day import Row
from records import clock, events
from records.plugins import Hook
from records.refusal import Refused

PARTICIPANTS_MERGED: Hook[[User, Participant, Participant], None] = Hook()  # given the one dropped, then the one kept
NAME_CHANGED: Hook[[User, str, str], None] = Hook()  # given the old name, then the new

SUBJECT = "names"
EDITORS, READERS = PARTICIPANTS.editors, PARTICIPANTS.readers
DECIDERS = (Role.APPROVER, Role.MANAGER, Role.ADMINISTRATOR)
Kind, State = NameProposal.Kind, NameProposal.State

CORRECTED = events.Verb("name.corrected", "Corrected “{name}” to “{new_name}”")
MERGED = events.Verb("name.merged", "Merged “{name}” into “{new_name}”")
REMOVED = events.Verb("name.removed", "Removed the unused name “{name}”")
PROPOSED = events.Verb("name.proposed", "Proposed a {kind}: “{name}” to become “{new_name}”")
REJECTED = events.Verb("name.rejected", "Rejected a {kind}: “{name}” does not become “{new_name}”")


def correct(user: User, name: str, new_name: str, reason: str) -> NameProposal | None:
    """Gives a proposal where it has to wait: the new name could be a competitor's, which no day has named yet."""
    require(user, *EDITORS)
    new_name = _read(new_name)
    with events.writing():
        _check(Kind.CORRECTION, name, new_name)
        if uses.bare(name) != uses.bare(new_name) and uses.has_dealings(name):
            return _propose(user, Kind.CORRECTION, name, new_name, reason)
        _rename(user, CORRECTED, name, new_name, reason)
    return None


def correct_row(user: User, entry: int, row: Row, new_name: str, reason: str) -> list[str]:
    """Corrects a row of the participants' register, which still has the old name, and then the name. Gives cautions."""
    with events.writing():
        cautions = changes.edit(user, PARTICIPANTS, entry, row, reason)
        if new_name != row["participant"] and correct(user, row["participant"], new_name, reason):
            cautions.append(f"The name stays “{row['participant']}” until a second person approves it, under Names.")
    return cautions


def propose_merge(user: User, name: str, new_name: str, reason: str) -> NameProposal:
    require(user, *EDITORS)
    with events.writing():
        _check(Kind.MERGE, name, new_name)
        return _propose(user, Kind.MERGE, name, new_name, reason)


def waiting() -> QuerySet[NameProposal]:
    return NameProposal.objects.filter(state=State.WAITING).select_related("by")


def may_approve(user: User, proposal: NameProposal) -> bool:
    return user.has_role(*DECIDERS) and user.pk != proposal.by_id


def may_reject(user: User, proposal: NameProposal) -> bool:
    """Whoever proposed it may take it back."""
    return user.has_role(*DECIDERS) or user.pk == proposal.by_id


def approve(user: User, proposal: NameProposal, reason: str = "") -> NameProposal:
    require(user, *DECIDERS)
    if not may_approve(user, proposal):
        raise Refused("You proposed this, so someone else must approve it.")
    with events.writing():
        proposal = _close(proposal, State.APPROVED)
        _check(proposal.kind, proposal.name, proposal.new_name)
        verb = MERGED if proposal.kind == Kind.MERGE else CORRECTED
        _rename(user, verb, proposal.name, proposal.new_name, reason or proposal.reason, proposal=proposal.pk)
    return proposal


def reject(user: User, proposal: NameProposal, reason: str = "") -> NameProposal:
    if not may_reject(user, proposal):
        raise PermissionDenied
    with events.writing():
        proposal = _close(proposal, State.REJECTED)
        events.record(user, REJECTED, SUBJECT, reason, **_facts(proposal))
    return proposal


def remove(user: User, name: str, reason: str) -> None:
    """A participant that nothing uses, with its own rows and old names; or an old name that nothing uses."""
    require(user, *EDITORS)
    _check_unused(name)  # once outside the lock, where the stored tables are read
    with events.writing():
        _check_unused(name)
        for made in rewriting.removal(name):
            changes.apply(user, made, reason)
        old_names = aliases.old_names().get(name, [])
        Alias.objects.filter(name__in=[name, *old_names]).delete()
        Participant.objects.filter(name=name).delete()
        events.record(user, REMOVED, SUBJECT, reason, name=name, old_names=old_names)


def obstacle_to(proposal: NameProposal) -> str:
    """Why it could not be approved now, if it could not."""
    try:
        _check(proposal.kind, proposal.name, proposal.new_name)
    except Refused as refusal:
        return str(refusal)
    return ""


def _read(name: str) -> str:
    """As a file's cell would be read."""
    if not name.strip():
        raise Refused("Give the new name.")
    try:
        return str(cells.NAME.read(name.strip()))
    except ValueError as fault:
        raise Refused(f"The new name {fault}.") from None


def _check(kind: str, name: str, new_name: str) -> None:
    known, current = uses.known(), aliases.current_names()
    for one in (name, new_name) if kind == Kind.MERGE else (name,):
        if one in current:
            raise Refused(f"“{one}” has become “{current[one]}”.")
        if one not in known:
            raise Refused(f"No participant or market control entity is named “{one}”.")
    if name == new_name:
        raise Refused("Give two different names.")
    if kind == Kind.MERGE:
        if uses.has_dealings(name) and uses.has_dealings(new_name):
            held = (f"“{one}” has {', '.join(uses.records_of(one, dealings_only=True))}" for one in (name, new_name))
            raise Refused(f"Two participants that both have users or notices cannot be merged: {'; '.join(held)}.")
        return
    for one in (*known, *current):
        if uses.bare(one) == uses.bare(new_name) and (other := current.get(one, one)) != name:
            raise Refused(f"That name belongs to “{other}”. If the two are one company, merge them under Names.")


def _check_unused(name: str) -> None:
    if name not in uses.known() and name not in aliases.current_names():
        raise Refused(f"No participant or market control entity is named “{name}”.")
    if obstacles := list(uses.obstacles(name)):
        raise Refused("Only an unused name can be removed.", *obstacles)


def _propose(user: User, kind: str, name: str, new_name: str, reason: str) -> NameProposal:
    if earlier := waiting().filter(name=name).first():
        raise Refused(f"A proposal is waiting already: {earlier}.")
    proposal = NameProposal.objects.create(
        kind=kind, name=name, new_name=new_name, reason=reason, by=user, at=clock.now()
    )
    events.record(user, PROPOSED, SUBJECT, reason, **_facts(proposal))
    return proposal


def _facts(proposal: NameProposal) -> dict[str, object]:
    return {"proposal": proposal.pk, "kind": proposal.kind, "name": proposal.name, "new_name": proposal.new_name}


def _close(proposal: NameProposal, state: str) -> NameProposal:
    if not (held := waiting().filter(pk=proposal.pk).first()):
        raise Refused("This proposal has been decided already.")
    held.state = state
    held.save()
    return held


def _rename(user: User, verb: events.Verb, old: str, new: str, reason: str, **noted: object) -> None:
    # Notices cannot be altered, so the row that stays is the one with the dealings, whichever name it had.
    rows = sorted(
        Participant.objects.filter(name__in=(old, new)), key=lambda one: (not uses.has_dealings(one.name), one.pk)
    )
    kept, dropped = (*rows, None, None)[:2]
    events.record(user, verb, SUBJECT, reason, name=old, new_name=new, participant=kept and kept.pk, **noted)
    aliases.add(old, new)
    if kept and dropped:
        PARTICIPANTS_MERGED(user, dropped, kept)
        dropped.delete()
    if kept:
        kept.name = new
        kept.save()
    for made in rewriting.renaming(old, new):
        changes.apply(user, made, f"“{old}” became “{new}”. {reason}")
    NAME_CHANGED(user, old, new)
    # Any day's history or schedules may have either name, even one that was never registered.
    archive.raise_revision(DispatchDay.objects.all())
