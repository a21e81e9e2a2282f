"""What the commands that read a day folder share."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from mpm_core.dayfolder import Day

_LIKE_DATA = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".xml", ".toml", ".zip")

folder_argument = click.argument("folder", type=click.Path(path_type=Path, readable=False))


@contextmanager
def day_at(folder: Path) -> Iterator["Day"]:
    """Reads the day. Bad input, then or later in the block, is listed and ends the command with status 2.

    Warnings come last, where a long result cannot push them out of sight.
    """
    with _tuned():
        from mpm_core.dayfolder import BadInput, read_day
        from mpm_core.rulebook.rules import RuleError

        try:
            day = read_day(folder)
            if unread := [name for name in day.unread_files if name.casefold().endswith(_LIKE_DATA)]:
                click.echo(f"Not read: {', '.join(unread)}", err=True)
            try:
                yield day
            finally:
                for warning in day.warnings:
                    click.echo(f"Warning: {warning}", err=True)
        except (BadInput, RuleError) as error:
            click.echo(error if isinstance(error, BadInput) else f"day.toml: dispatch_day: {error}", err=True)
            raise SystemExit(2) from None


@contextmanager
def _tuned() -> Iterator[None]:
    """Sets up a process that reads one day and ends."""
    if "pyarrow" in sys.modules or "pandas" in sys.modules:  # part of a larger program, which has its own needs
        yield
        return
    # Arrow's own allocator clears huge pages that it never fills, and the collector would find nothing to free.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    gc.set_threshold(200_000)
    sys.meta_path.insert(0, finder := _NoPandas())
    try:
        yield
    finally:
        sys.meta_path.remove(finder)
        gc.freeze()


class _NoPandas:
    """Arrow imports pandas, if it can, just to ask whether a list is a Series. That outlasts most assessments."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name == "pandas":
            raise ModuleNotFoundError(name)
