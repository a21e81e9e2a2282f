"""What the commands that read a day folder share."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from mpm_core.dayfolder import Day

folder_argument = click.argument("folder", type=click.Path(path_type=Path, readable=False))


@contextmanager
def day_at(folder: Path) -> Iterator["Day"]:
    """Reads the day. Bad input, then or later in the block, is listed and ends the command with status 2."""
    with _without_pandas():
        from mpm_core.dayfolder import BadInput, read_day
        from mpm_core.rulebook.rules import RuleError

        try:
            day = read_day(folder)
            if unread := [name for name in day.unread_files if name.casefold().endswith((".csv", ".xml", ".xlsx"))]:
                click.echo(f"Not read: {', '.join(unread)}", err=True)
            yield day
        except (BadInput, RuleError) as error:
            click.echo(error if isinstance(error, BadInput) else f"day.toml: dispatch_day: {error}", err=True)
            raise SystemExit(2) from None


@contextmanager
def _without_pandas() -> Iterator[None]:
    """Arrow imports pandas, if it can, just to ask whether a list is a Series. That outlasts most assessments."""
    if "pyarrow" in sys.modules or "pandas" in sys.modules:  # part of a larger program, which may want both
        yield
        return
    sys.meta_path.insert(0, finder := _NoPandas())
    try:
        yield
    finally:
        sys.meta_path.remove(finder)


class _NoPandas:
    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name == "pandas":
            raise ModuleNotFoundError(name)
