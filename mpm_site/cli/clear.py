from decimal import Decimal
from pathlib import Path

import click

from mpm_site.cli.dayinput import day_at, folder_argument, report_adjustments, write_into


@click.command()
@folder_argument
@click.option("--out", type=click.Path(path_type=Path, file_okay=False), required=True, help="Where to write them.")
def clear(folder: Path, out: Path) -> None:
    """Clear a day FOLDER in all its passes, and write its prices, schedules and commitments. Needs no database.

    Where the folder has reference levels, offers are mitigated in the first pass.
    """
    if out.resolve() == folder.resolve():
        raise click.BadParameter("It would replace the day's own files; choose another folder.", param_hint="--out")
    with day_at(folder) as day:
        from mpm_core.clearing import clear as clear_day
        from mpm_core.rulebook.amounts import format_dollars

        cleared = clear_day(day)
        write_into(out, cleared.files())
        report_adjustments(cleared.runs.values())
        if not any(len(run.prices) for run in cleared.runs.values()):
            click.echo("No period has both demand and offers.", err=True)
        summary, result = cleared.summary, cleared.mitigation
        click.echo(
            f"Day-ahead cost: {format_dollars(Decimal(summary['cost']))}, within {summary['gap']:.3%} of the least."
        )
        click.echo(f"Offers mitigated: {len(result.mitigated_offers) + len(result.mitigated_commitment_offers)}.")
        click.echo(f"Limits violated: {len({(row['kind'], row['name']) for row in cleared.violations})}.")
        click.echo(f"The files are in {out}.")
