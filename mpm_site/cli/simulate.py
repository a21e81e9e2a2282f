from pathlib import Path

import click

from mpm_site.cli.dayinput import day_at, folder_argument


@click.command()
@folder_argument
def simulate(folder: Path) -> None:
    """Clear a day FOLDER as offered, and print its prices as a prices.csv. Needs no database."""
    with day_at(folder) as day:
        from mpm_core.dayfolder import write_csv
        from mpm_core.dayfolder.tables import layout
        from mpm_core.simulation import as_offered_prices

        if not len(prices := as_offered_prices(day)):
            click.echo("No period has both demand and offers.", err=True)
        click.echo(write_csv(layout.PRICES, prices), nl=False)
