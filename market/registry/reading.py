"""Reads a file as a register's rows, or reports every problem in it."""

from market.models import Participant
from market.names import aliases
from market.registry.register import ENDS, STARTS, Register, catalogue, rows_of
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.columns import MISSING, integers
from mpm_core.dayfolder.tables.layout import CONTROL_ENTITY, PARTICIPANT
from mpm_core.dayfolder.text.sheets import Sheet, read_sheet
from mpm_core.dayfolder.text.spellings import Spellings

MOST_ROWS = 100_000  # they are written under the one write lock
_NAMES = ("resource", "control_entity", "area", "zone", "constraint", "ticket")


def read_register(register: Register, name: str, data: bytes) -> Sheet:
    sheet = read_sheet(name, data, register.layout, spellings=registered_spellings(register), most_rows=MOST_ROWS)
    if register.is_dated and ENDS in register.layout.values:
        ends = integers(sheet.table[ENDS.name])
        early = (ends != MISSING) & (ends < integers(sheet.table[STARTS.name]))
        sheet.refuse(early, ENDS.header, lambda row: f"{row['ends']} is before the row starts, on {row['starts']}")
    if register.check:
        register.check(sheet)
    sheet.require_rows()
    return sheet


def registered_spellings(own: Register | None = None) -> Spellings:
    """So that a file may give a registered name in any letter case, or an old name for a current one."""
    spellings = Spellings()
    spellings.fix(PARTICIPANT, Participant.objects.values_list("name", flat=True))
    for register, rows in rows_of(one for one in catalogue().values() if one.is_dated or one is own).items():
        for column in register.layout.columns:
            # A contact's name, position and so on are prose, whose case can be corrected.
            if column.cell is cells.LOCATION or column.header in _NAMES:
                spellings.fix(column, filter(None, (row[column.name] for row in rows)))
    current = aliases.current_names()
    for column in (PARTICIPANT, CONTROL_ENTITY):
        spellings.read_as(column, current)
    return spellings
