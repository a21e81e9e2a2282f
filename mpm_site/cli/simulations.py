from pathlib import Path

import click

from mpm_site.cli.dayinput import day_at, folder_argument, write_into


@click.command()
@folder_argument
@click.option("--out", type=click.Path(path_type=Path, file_okay=False), required=True, help="Where to write them.")
def simulations(folder: Path, out: Path) -> None:
    """Write the simulations that a day FOLDER needs, for another engine to run. Needs no database."""
    with day_at(folder) as day:
        from mpm_core.assessment import simulation_files, simulations_needed
        from mpm_core.assessment.requests import INDEX

        needed = simulations_needed(day)
        files = simulation_files(day, needed)
    for name, data in files.items():
        path = out / name
        if name != INDEX and path.is_file() and path.read_bytes() != data:
            raise click.BadParameter(f"{path} may hold prices already; choose another folder.", param_hint="--out")
    write_into(out, files)
    click.echo(f"Simulations needed: {len(needed)}. They are listed in {out / INDEX}.")
