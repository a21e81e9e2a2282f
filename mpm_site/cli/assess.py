import json
import os
from pathlib import Path

import click

from mpm_site.cli.dayinput import day_at, escape_what_the_terminal_lacks, folder_argument


@click.command()
@folder_argument
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON, and nothing else.")
@click.option("--no-simulator", is_flag=True, help="Use only the simulated prices that the folder holds.")
@click.option(
    "--workers", type=click.IntRange(min=1), help="How many simulations to solve at once. Default: one a core."
)
def assess(folder: Path, as_json: bool, no_simulator: bool, workers: int | None = None) -> None:
    """Assess a day FOLDER, or a zip of one. Needs no database.

    Exits with 0 whatever is found, and with 2 for bad input.
    """
    with day_at(folder) as day:
        from mpm_core import assessment

        if not no_simulator:
            day = assessment.with_simulated_prices(day, workers=workers or os.cpu_count() or 1)
        result = assessment.assess(day, simulate=False)
        if as_json:
            click.echo(json.dumps(result.as_json(), check_circular=False))
        else:
            from mpm_site.cli.tables import print_result

            escape_what_the_terminal_lacks()
            print_result(result, day)
