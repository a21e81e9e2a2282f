"""`mpm backup` and `mpm restore`."""

import os
import signal
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import click

from mpm_site import datadir
from mpm_site.cli import starting


@click.command()
@click.argument("target", type=click.Path(path_type=Path))
@click.option("--allow-damaged", is_flag=True, help="Go on if a stored file is missing or has changed.")
@click.option("--encrypt-to", multiple=True, metavar="KEY", help="An age public key. May be repeated.")
def backup(target: Path, allow_damaged: bool, encrypt_to: tuple[str, ...] = ()) -> None:
    """Write the whole installation to one file, while it is in use.

    TARGET is a new file, or a folder in which to make one named by the time. Keep it as secret as the installation.
    """
    if target.is_dir():
        target /= f"mpm-{datetime.now(UTC):%Y%m%dT%H%M%SZ}.zip{'.age' if encrypt_to else ''}"
    if target.exists():
        raise click.ClickException(f"{target} already exists. Give a new name, or a folder.")
    if not (within := target.parent if target.suffix else target).is_dir():
        raise click.ClickException(f"There is no folder {within}. Make it, or name a new .zip file.")
    folder = datadir.data_dir()
    if not (os.environ.get("DATABASE_URL") or (folder / datadir.DATABASE_FILE).exists()):
        raise click.ClickException(f"There is nothing to back up in {folder}. Set MPM_DATA_DIR or DATABASE_URL.")
    starting.start(folder)
    from mpm_site.operations.backups import saving

    _tidy_up_when_stopped()
    with starting.plain_errors():
        manifest = saving.back_up(target, allow_damaged=allow_damaged, encrypt_to=encrypt_to)
    _report(f"Saved {_contents(manifest)} in {target}.", manifest)


@click.command()
@click.argument("source", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--key",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="The file with its secret key.",
)
def restore(source: Path, key: Path | None = None) -> None:
    """Fill an empty installation from a backup, on either database, and bring it up to this release."""
    folder = starting.real_folder()
    from mpm_site.operations.backups import archive

    _tidy_up_when_stopped()
    with starting.plain_errors(), archive.reading(source, key) as checked:
        starting.start(folder)
        from mpm_site.operations.backups import restoring
        from records import clock

        restoring.restore(checked)
    manifest = checked.manifest
    _report(f"Restored {_contents(manifest)}, as they were at {manifest['made_at']}.", manifest)
    if manifest["demo"] and not (os.environ.get("DATABASE_URL") or os.environ.get("MPM_S3_URL")):
        (folder / datadir.DEMO_MARKER).touch()
        clock.offset_file().write_text(str(manifest["demo"]["clock_offset"]))
        click.echo("It is a demo: run `mpm demo`.")
    else:
        click.echo("Run `mpm verify` before you serve it.")


def _tidy_up_when_stopped() -> None:
    signal.signal(signal.SIGTERM, signal.default_int_handler)


def _contents(manifest: dict[str, Any]) -> str:
    rows = sum(table["rows"] for table in manifest["tables"].values())
    return f"{rows:,} rows of {len(manifest['tables'])} tables and {manifest['files']:,} stored files"


def _report(done: str, manifest: dict[str, Any]) -> None:
    click.echo(done)
    if head := manifest["head"]:
        click.echo(f"Head, at event {head['number']}: {head['hash']}")
    for damage in manifest["damaged"]:
        click.echo(f"Warning: {damage}", err=True)
