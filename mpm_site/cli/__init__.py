"""The `mpm` command. Each command imports what it needs when it runs, so that `assess` never waits for Django."""

import click

from mpm_core import __version__
from mpm_site.cli.assess import assess
from mpm_site.cli.backups import backup, restore
from mpm_site.cli.deadlines import deadlines
from mpm_site.cli.load import load
from mpm_site.cli.migrate import migrate
from mpm_site.cli.services import beat, worker
from mpm_site.cli.serving import demo, init, serve
from mpm_site.cli.simulate import simulate
from mpm_site.cli.simulations import simulations
from mpm_site.cli.template import template
from mpm_site.cli.verify import verify


@click.group(
    commands=[
        *(assess, deadlines, simulate, simulations, template),
        *(backup, beat, demo, init, load, migrate, restore, serve, verify, worker),
    ]
)
@click.version_option(__version__)
def main() -> None:
    """Ex-post market power mitigation for Ontario's electricity market."""
