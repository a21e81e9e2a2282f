"""A file is checked and previewed, and changes the register only once it is confirmed."""

from datetime import date

from accounts.models import User
from accounts.roles import require
from market.models import RegisterChange, RegisterImport
from market.registry import changes
from market.registry.reading import read_register
from market.registry.register import Register, catalogue
from mpm_core.dayfolder.text.sheets import Sheet
from records import events, files
from records.refusal import Refused


def start(
    user: User, register: Register, file: tuple[str, bytes], starts: date | None = None, is_whole: bool = False
) -> RegisterImport:
    require(user, *register.editors)
    if starts and is_whole:
        raise Refused("A file that is the whole register, with its history, must give its own start dates.")
    rows = read_register(register, *file).table.to_pylist()
    changes.plan(register, rows, starts=starts)  # to refuse before anything is stored
    return RegisterImport.objects.create(
        register=register.name, by=user, file=files.store(*file), starts=starts, is_whole=is_whole
    )


def preview(pending: RegisterImport) -> tuple[changes.Plan, list[str]]:
    """What the file would change, and a warning for each column that is not read and each doubtful row."""
    sheet = _read(pending)
    return _plan(pending, sheet), sheet.unread_warnings() + sheet.warnings()


def _read(pending: RegisterImport) -> Sheet:
    return read_register(catalogue()[pending.register], pending.file.name, pending.file.read())


def _plan(pending: RegisterImport, sheet: Sheet) -> changes.Plan:
    register, rows = catalogue()[pending.register], sheet.table.to_pylist()
    # A day's file, or one from an earlier release, says nothing of the sparse columns that it lacks.
    kept = [column.name for column in register.layout.values if column.sparse and column.header in sheet.absent]
    return changes.plan(register, rows, starts=pending.starts, is_whole=pending.is_whole, kept=kept)


def confirm(user: User, pending: RegisterImport, seen: int | None = None, reason: str = "") -> RegisterChange:
    """`seen` is the register's version when the preview was read."""
    register = catalogue()[pending.register]
    require(user, *register.editors)
    sheet = _read(pending)
    with events.writing():
        if not RegisterImport.objects.filter(pk=pending.pk, change=None).exists():
            raise Refused("This file has been imported already.")
        if seen is not None and seen != register.version():
            raise Refused("The register has changed since you opened this preview. Read it again.")
        if not (made := _plan(pending, sheet)):
            raise Refused("This file changes nothing.")
        pending.change = change = changes.apply(user, made, reason, pending.file)
        pending.save()
    return change


def import_file(user: User, register: Register, file: tuple[str, bytes], reason: str = "") -> RegisterChange:
    """Both steps at once."""
    return confirm(user, start(user, register, file), reason=reason)
