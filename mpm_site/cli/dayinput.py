"""What the commands that read a day folder share."""

import gc
import io
import os
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from mpm_core.dayfolder import Day
    from mpm_core.engines.runs import Run

_LIKE_DATA = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".xml", ".toml", ".zip")

folder_argument = click.argument("folder", type=click.Path(path_type=Path, readable=False))


@contextmanager
def day_at(folder: Path, supplements: Collection[str] | None = None, *, is_large: bool = False) -> Iterator["Day"]:
    """Reads the day. Bad input, then or later in the block, is listed and ends the command with status 2.

    Warnings come last, where a long result cannot push them out of sight. `is_large` is for a day that brings months
    of history.
    """
    with _tuned(is_large):
        from mpm_core.dayfolder import BadInput, read_day
        from mpm_core.rulebook.rules import RuleError

        try:
            day = read_day(folder, supplements)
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


def escape_what_the_terminal_lacks() -> None:
    """Keeps a name from ending the command on a terminal that cannot show one of its letters."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def write_into(out: Path, files: Mapping[str, bytes]) -> None:
    """Writes files into the folder that `--out` names."""
    try:
        for name, data in files.items():
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            (out / name).write_bytes(data)
    except OSError as error:
        raise click.BadParameter(f"{error.filename} cannot be written: {error.strerror}.", param_hint="--out") from None


def report_adjustments(runs: Iterable["Run"]) -> None:
    """Warns of what an engine changed in its inputs, or left out."""
    from mpm_core.engines.runs import adjustment_sentence

    for sentence in dict.fromkeys(adjustment_sentence(row) for run in runs for row in run.adjustments.to_pylist()):
        click.echo(f"Warning: {sentence}", err=True)


@contextmanager
def _tuned(is_large: bool) -> Iterator[None]:
    """Sets up a process that reads one day and ends."""
    if "pyarrow" in sys.modules or "pandas" in sys.modules:  # part of a larger program, which has its own needs
        yield
        return
    if not is_large:  # Arrow's own allocator clears huge pages, which pays only if they are filled
        os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    gc.set_threshold(200_000)  # the collector would find nothing to free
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
