"""Old names and near ones, in the files of a day that is being loaded."""

from collections import defaultdict
from collections.abc import Iterator

from market import archive
from market.models import DayVersion, Participant
from market.names import aliases, tables, uses
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.layout import Column
from mpm_core.dayfolder.tables.problems import nearest, quoted

NEAR = 0.85
MOST_DOUBTS = 20


def spellings(version: DayVersion | None, column: Column) -> dict[str, str]:
    """How each name that a company has had is read in that column of a day's files.

    Those that differ only in spelling are read alike, and as the day already has them: its files are read again with
    each upload, and must not turn into a correction. Other old names stay, and are joined when the day is assembled.
    """
    if not (old_names := aliases.old_names()):
        return {}
    stored = version.tables.filter(name__in=[file.name for file in tables.NAMING]) if version else ()
    held, alike = tables.names_in(stored, [column]), defaultdict(list)
    for current, old in old_names.items():
        for name in (current, *old):
            alike[current, uses.bare(name)].append(name)
    return {
        name: name if name in held else next((one for one in names if one in held), names[0])
        for names in alike.values()
        for name in names
    }


def doubts(day: Day) -> list[str]:
    """A sentence for each new name that is near a known one."""
    return list(_doubts(day))[:MOST_DOUBTS]


def _doubts(day: Day) -> Iterator[str]:
    current, known = aliases.current_names(), uses.known()
    participants = set(Participant.objects.values_list("name", flat=True))
    entities = {name for name in distinct(day.table(layout.RESOURCES)["control_entity"]) if name not in known}
    new_participants = archive.new_participants(day)
    for what, new, among in (
        ("participant", new_participants, participants),
        ("market control entity", sorted(entities - {*current, *new_participants}), set(known)),
    ):
        candidates = [*among, *(old for old, now in current.items() if now in among)]
        alike = {uses.bare(name): name for name in candidates}
        for name in new:
            if near := alike.get(uses.bare(name)) or nearest(name, candidates, NEAR):
                yield (
                    f"{quoted(name)} would be a new {what}, but is near {quoted(current.get(near, near))}. If they are "
                    "one, correct the file, or fix or merge the name under Registers."
                )
