from pathlib import Path

import click

from mpm_site.cli.dayinput import day_at, folder_argument, report_adjustments


@click.command()
@folder_argument
def simulate(folder: Path) -> None:
    """Clear a day FOLDER as offered, and print its prices as a prices.csv. Needs no database."""
    with day_at(folder) as day:
        from mpm_core.dayfolder import write_csv
        from mpm_core.dayfolder.tables import layout
        from mpm_core.simulation.pricetable import as_offered_runs, price_table

        runs = as_offered_runs(day)
        report_adjustments(runs)
        if not len(prices := price_table(runs)):
            click.echo("No period has both demand and offers.", err=True)
        click.echo(write_csv(layout.PRICES, prices), nl=False)
