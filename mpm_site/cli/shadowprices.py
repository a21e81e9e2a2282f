from pathlib import Path

import click

from mpm_site.cli import starting


@click.command("shadow-prices")
@click.argument("paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
def shadow_prices(paths: tuple[Path, ...]) -> None:
    """Load binding constraints into the installation in MPM_DATA_DIR.

    PATHS are the IESO's shadow price reports, CSV files, zips, or folders of them. A real-time report holds
    one hour, so give every version of a day's. If any file has a problem, nothing is loaded and the exit status is 2.
    """
    starting.open_installation(starting.installed_folder())
    from designations import evidence
    from mpm_core.dayfolder import BadInput

    try:
        with starting.plain_errors():
            click.echo(evidence.load(None, paths))
    except BadInput as bad:
        click.echo(f"{bad}\nNothing was loaded.", err=True)
        raise SystemExit(2) from None
