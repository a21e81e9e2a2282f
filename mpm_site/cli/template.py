from datetime import datetime
from pathlib import Path

import click


@click.command()
@click.argument("name", required=False)
@click.option("--out", type=click.Path(path_type=Path), help="The folder to write into. Nothing is overwritten.")
@click.option("--xlsx", is_flag=True, help="Write workbooks instead of CSV.")
@click.option("--day", type=click.DateTime(["%Y-%m-%d"]), help="The dispatch day to put in day.toml.")
def template(name: str | None, out: Path | None, xlsx: bool, day: datetime | None) -> None:
    """Give blank files for a day folder.

    With NAME, such as offers, it prints that file, or writes it into --out. With --out alone it writes them all.
    With neither it lists them.
    """
    from mpm_core.dayfolder import day_toml
    from mpm_core.dayfolder.blank_files import TEMPLATE_FILES, templates

    if not name and not out:
        click.echo(f"{day_toml.FILE}: dispatch_day, [settings]?")
        for file in TEMPLATE_FILES:
            click.echo(f"{file.path}: {', '.join(one.header + '?' * one.optional for one in file.columns)}")
        click.echo("\nA column marked ? is optional. `mpm template --out FOLDER` writes all of these.")
        return
    xlsx = xlsx or (name or "").casefold().endswith(".xlsx")
    files = templates("xlsx" if xlsx else "csv", day.date() if day else None)
    if name:
        files = _only(name, files)
    if out or xlsx:
        _write(out or Path(), files)
    else:
        click.echo(b"".join(files.values()), nl=False)


def _only(name: str, files: dict[str, bytes]) -> dict[str, bytes]:
    from mpm_core.dayfolder.tables.problems import suggestion

    paths = {Path(path).stem: path for path in files}
    if (stem := Path(name).stem.casefold()) not in paths:
        raise click.BadParameter(f"{name!r} is not a file of a day folder{suggestion(stem, paths)}", param_hint="NAME")
    return {paths[stem]: files[paths[stem]]}


def _write(folder: Path, files: dict[str, bytes]) -> None:
    from mpm_core.dayfolder import slot_of

    try:
        for path, content in files.items():
            target = folder / path
            target.parent.mkdir(parents=True, exist_ok=True)
            if held := [one for one in target.parent.iterdir() if slot_of(one.name) == slot_of(target.name)]:
                click.echo(f"Kept {held[0]}")
            else:
                target.write_bytes(content)
                click.echo(f"Wrote {target}")
    except OSError as error:
        raise click.ClickException(f"{error.filename} cannot be written: {error.strerror}") from None
