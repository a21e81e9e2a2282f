"""A MATPOWER case is checked and previewed. Once it is confirmed, it replaces the registered branches from a date."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from accounts.models import User
from accounts.roles import require
from market.registry import changes
from market.registry.changes import Plan
from market.registry.reading import MOST_ROWS, registered_spellings
from market.registry.register import ENDS, STARTS, Register
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.matpower.case import Network, read_case
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.words import counted
from network import review
from network.models import CaseImport
from network.registers import BRANCHES, OPTIONS
from records import clock, events, files
from records.refusal import Refused
from ui.formatting import long_date

EDITORS = BRANCHES.editors


@dataclass(frozen=True)
class Preview:
    """What a case would change."""

    network: Network
    starts: date
    version: int  # of the registers, when they were read
    branches: Plan
    options: Plan
    held: list[Row]  # the branches in force on that date before the change

    def __bool__(self) -> bool:
        return bool(self.branches or self.options)

    @cached_property
    def compared(self) -> Plan:
        """Compares the case with the branches in force on its first day, for a reader. It is never applied."""
        held, compared = {row["branch"]: row for row in self.held}, Plan(BRANCHES)
        for branch in self.network.branches:
            if not (before := held.pop(branch["branch"], None)):
                compared.added.append({**branch, STARTS.name: self.starts, ENDS.name: None})
            elif all(before[name] == value for name, value in branch.items()):
                compared.unchanged += 1
            else:
                compared.changed.append((before, {**before, **branch}))
        compared.removed = list(held.values())
        return compared

    @property
    def days(self) -> int:
        """Counts the loaded days that would be checked again."""
        return (self.branches.days() | self.options.days()).filter(date__gte=self.starts).count()

    @cached_property
    def cautions(self) -> list[str]:
        later = [row for row in self.branches.removed if row[STARTS.name] > self.starts]
        dropped = f"This removes {counted(len(later), 'registered row')} dated after {long_date(self.starts)}."
        return [*([dropped] if later else []), *review.cautions([self.branches, self.options])]


def start(
    user: User,
    file: tuple[str, bytes],
    starts: date,
    emergency_rating: str = CaseImport.Rating.RATE_C,
    uses_bus_names: bool = False,
) -> CaseImport:
    require(user, *EDITORS)
    pending = CaseImport(by=user, starts=starts, emergency_rating=emergency_rating, uses_bus_names=uses_bus_names)
    _read(pending, *file)  # to refuse before anything is stored
    pending.file = files.store(*file)
    pending.save()
    return pending


def version() -> int:
    """Gives a number that rises with every change to the registers that a case is written to."""
    return max(BRANCHES.version(), OPTIONS.version())


def preview(pending: CaseImport) -> Preview:
    network, starts = _read(pending, pending.file.name, pending.file.read()), pending.starts
    seen = version()  # first, so that it is never newer than the rows
    held = BRANCHES.rows()
    return Preview(
        network=network,
        starts=starts,
        version=seen,
        branches=_replacing(BRANCHES, held, network.branches, starts),
        options=_with_reference_bus(network.reference_bus, starts),
        held=BRANCHES.in_force(held, starts),
    )


def confirm(user: User, pending: CaseImport, seen: int | None = None, reason: str = "") -> Preview:
    """Imports the case. `seen` is the `version` that its preview was read at."""
    require(user, *EDITORS)
    made = preview(pending)
    with events.writing():
        if not CaseImport.objects.filter(pk=pending.pk, imported_at=None).exists():
            raise Refused("This case has been imported already.")
        if version() != made.version or seen not in (None, made.version):
            raise Refused("The registers have changed since you opened this preview. Read it again.")
        if not made:
            raise Refused("This case changes nothing.")
        pending.imported_at = clock.now()
        pending.save()
        for plan in filter(None, (made.branches, made.options)):
            changes.apply(user, plan, reason, pending.file)
    return made


def _read(pending: CaseImport, name: str, data: bytes) -> Network:
    prefers_rate_b = pending.emergency_rating == CaseImport.Rating.RATE_B
    network = read_case(name, data, prefers_rate_b=prefers_rate_b, uses_bus_names=pending.uses_bus_names)
    if len(network.branches) > MOST_ROWS:
        raise BadInput([Problem(name, f"has {len(network.branches):,} branches, and the limit is {MOST_ROWS:,}")])
    if not pending.uses_bus_names:
        return network
    spellings = registered_spellings()
    branches = [
        {**row, **{end: spellings.of(layout.BUS, row[end]) for end in ("from_bus", "to_bus")}}
        for row in network.branches
    ]
    return replace(network, branches=branches, reference_bus=spellings.of(layout.BUS, network.reference_bus))


def _replacing(register: Register, held: Sequence[Row], rows: Sequence[Row], starts: date) -> Plan:
    """Plans for just these rows to hold from a date on. The days before it keep what they have."""
    wanted = {register.identity(row): {**row, STARTS.name: starts, ENDS.name: None} for row in rows}
    histories = defaultdict(list)
    for row in held:
        histories[register.identity(row)].append(row)
    plan = Plan(register)
    for identity in histories | wanted:
        history, new = histories[identity], wanted.get(identity)
        earlier = [row for row in history if (row[STARTS.name] or date.min) < starts]
        same_day = [row for row in history if row[STARTS.name] == starts]
        plan.removed += [row for row in history if (row[STARTS.name] or date.min) > starts]
        until_then = earlier + same_day
        if not new:
            plan.removed += same_day
            if register.in_force(earlier, starts):
                plan.changed.append((earlier[-1], {**earlier[-1], ENDS.name: starts - ONE_DAY}))
        elif until_then and changes.have_same_values(register, until_then[-1], new):
            plan.unchanged += 1
        elif same_day:
            plan.changed.append((same_day[0], new))
        else:
            plan.added.append(new)
    return plan


def _with_reference_bus(bus: str, starts: date) -> Plan:
    """Plans for this reference bus to hold from a date on, with the other options as they are on each day."""
    held = OPTIONS.rows()
    first_days = {starts}
    first_days |= {row[STARTS.name] for row in held if (row[STARTS.name] or starts) > starts}
    first_days |= {row[ENDS.name] + ONE_DAY for row in held if row[ENDS.name] and starts <= row[ENDS.name] < date.max}
    rows = []
    for day in sorted(first_days):
        options = next(iter(OPTIONS.in_force(held, day)), {})
        if options.get("reference_bus") != bus:
            rows.append({**options, "reference_bus": bus, STARTS.name: day})
    return changes.plan(OPTIONS, rows)
