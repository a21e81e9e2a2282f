import json
from pathlib import Path

import click

from mpm_site.cli.dayinput import day_at, escape_what_the_terminal_lacks, folder_argument, write_into


@click.command()
@folder_argument
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON, and nothing else.")
@click.option("--out", type=click.Path(path_type=Path, file_okay=False), help="Where to write the mitigated offers.")
@click.option("--no-simulator", is_flag=True, help="Use only the impact prices that the folder holds.")
def mitigate(folder: Path, as_json: bool, out: Path | None, no_simulator: bool) -> None:
    """Mitigate the offers of a day FOLDER, or a zip of one, and test its make-whole payments. Needs no database.

    Exits with 0 whatever is found, and with 2 for bad input.
    """
    with day_at(folder) as day:
        from mpm_core import mitigation

        result = mitigation.mitigate(day, simulate=not no_simulator)
        if out:
            if result.differences and out.resolve() == folder.resolve():
                problem = f"{out} holds what the market mitigated, which differs from this; choose another folder."
                raise click.BadParameter(problem, param_hint="--out")
            write_into(out, result.files())
        if as_json:
            click.echo(json.dumps(result.as_json(), check_circular=False))
        else:
            from mpm_site.cli.mitigation_tables import print_mitigation

            escape_what_the_terminal_lacks()
            print_mitigation(result)
