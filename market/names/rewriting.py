"""What a change of name does to the registers."""

from market import registers
from market.names.tables import COLUMNS
from market.registry.changes import Plan
from market.registry.register import Register, catalogue


def renaming(old: str, new: str) -> list[Plan]:
    return [made for register in catalogue().values() if (made := _renaming(register, old, new))]


def _renaming(register: Register, old: str, new: str) -> Plan:
    """Where both names have rows about one thing, those of the name that stays win, whatever their dates."""
    made, rows = Plan(register), register.rows()
    identity = {row["entry"]: register.identity(row) for row in rows}
    theirs = {identity[row["entry"]]: row for row in rows if old not in identity[row["entry"]]}
    for row in rows:
        if not (renamed := {column.name: new for column in COLUMNS if row.get(column.name) == old}):
            continue
        after = {**row, **renamed}
        if old not in identity[row["entry"]] or not (winner := theirs.get(register.identity(after))):
            made.changed.append((row, after))
            continue
        made.removed.append(row)
        if row.get("reversed") and not winner["reversed"]:  # either copy of a notice may know of its reversal
            made.changed.append((winner, {**winner, "reversed": True}))
    return made


def removal(participant: str) -> list[Plan]:
    """Its address, its contacts, and who controls it."""
    own = (registers.PARTICIPANTS, registers.CONTACTS, registers.CONTROL)
    return [made for register in own if (made := Plan(register, removed=register.rows(participant)))]
