"""Dates each participant's reports, and emails it of them.

A report is held back while the register and the day's data disagree on who held the resource. Nobody can see it then,
so it has no date, nobody is emailed, and the time for a claim does not run.
"""

from collections.abc import Collection, Iterable

from market.models import Participant
from market.names import aliases
from market.registers import RESOURCES
from market.registry.register import Register
from mitigation.models import ResourceAudit
from notices import service
from records import clock, events, jobs
from referencequantities import holdings


class _Holders:
    """Compares the holder that a day names with the register's."""

    def __init__(self) -> None:
        self._current, self._registered = aliases.current_names(), holdings.registered()

    def of(self, row: ResourceAudit) -> str:
        return self._current.get(row.participant, row.participant)

    def agree_on(self, row: ResourceAudit) -> bool:
        """For a resource that the register lacks, the day's data is all that there is."""
        held = self._registered.get(row.resource)
        return not held or any(one.participant == self.of(row) and one.covers(row.day) for one in held)


@events.needs_lock
def report_changes(before: Iterable[ResourceAudit], after: Collection[ResourceAudit]) -> None:
    """Dates each report that is new or changed, and emails each participant whose report is new, changed or gone."""
    holders = _Holders()

    def by_report(rows: Iterable[ResourceAudit]) -> dict[tuple[str, str], ResourceAudit]:
        return {(holders.of(row), row.report): row for row in rows if row.report and holders.agree_on(row)}

    # Whoever the day no longer names as a resource's holder is told no more of it.
    named = {row.resource: holders.of(row) for row in after}
    still_theirs = (row for row in before if named.get(row.resource) in (None, holders.of(row)))
    was, now = by_report(row for row in still_theirs if row.reported_on), by_report(after)
    for told, row in now.items():
        row.reported_on = was[told].reported_on if told in was else clock.today()
    _tell({name for name, _ in was.keys() ^ now.keys()})


def follow_register(register: Register) -> None:
    """A resource's first row changes who held it on earlier days too, and those are not assessed again."""
    if register is RESOURCES and ResourceAudit.objects.exclude(report="").exists():
        jobs.enqueue(check_holders, "Check who can see the reports of mitigation")


def check_holders() -> None:
    """Holds back each report that the register now hides, and dates each that it now lets be seen."""
    with events.writing():
        holders, released = _Holders(), set()
        for row in ResourceAudit.objects.exclude(report="").only("day", "resource", "participant", "reported_on"):
            if (is_seen := holders.agree_on(row)) != bool(row.reported_on):
                ResourceAudit.objects.filter(pk=row.pk).update(reported_on=clock.today() if is_seen else None)
                if is_seen:
                    released.add(holders.of(row))
        _tell(released)


def _tell(names: Collection[str]) -> None:
    for participant in Participant.objects.filter(name__in=names):
        service.tell(participant, events.subject_of(participant), "report on mitigation")
