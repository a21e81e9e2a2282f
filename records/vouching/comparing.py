"""Holds the tables against the seals in the log."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from django.apps.registry import Apps

from records.models import Event
from records.vouching import seals
from records.vouching.seals import NO_ROW, Changes, Seals


@dataclass
class Logged:
    """What the log says that the tables hold."""

    seals: dict[str, Seals] = field(default_factory=lambda: defaultdict(dict))  # by table
    numbers: dict[tuple[str, str], int] = field(default_factory=dict)  # the last event of each table and key
    breaks: list[str] = field(default_factory=list)  # for each row that an event did not find as the log had left it

    def sentence(self, table: str, key: str, found: str) -> str:
        row, number = f"Row {key} of {table}", self.numbers.get((table, key))
        if self.seals[table].get(key, NO_ROW) == NO_ROW:
            return f"{row} was added with no event in the log"
        return f"{row} was {'removed' if found == NO_ROW else 'changed'} outside the log, after event {number}"


def logged() -> Logged:
    log = Logged()
    for number, changes in Event.objects.filter(rows__isnull=False).values_list("number", "rows").iterator(100):
        for table, rows in (changes or {}).items():
            for key, (before, after) in rows.items():
                if before != log.seals[table].get(key, NO_ROW):
                    log.breaks.append(f"{log.sentence(table, key, before)}, and event {number} then acted on it.")
                log.seals[table][key], log.numbers[table, key] = after, number
    return log


def unlogged(log: Logged, apps: Apps) -> Changes:
    """The rows that are not as the log has them."""
    found = {name: seals.changes(log.seals[name], seals.of(table)) for name, table in seals.tables(apps).items()}
    return {name: rows for name, rows in found.items() if rows}


def differences(log: Logged, apps: Apps) -> Iterator[str]:
    for table, rows in sorted(unlogged(log, apps).items()):
        for key in sorted(rows, key=lambda key: (len(key), key)):
            yield f"{log.sentence(table, key, rows[key][1])}."
