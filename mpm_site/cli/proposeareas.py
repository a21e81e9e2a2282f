from datetime import datetime
from pathlib import Path

import click

from mpm_site.cli import starting


@click.command("propose-areas")
@click.argument("paths", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option("--to", "last", type=click.DateTime(["%Y-%m-%d"]), help="The last day that counts. Default: yesterday.")
def propose_areas(paths: tuple[Path, ...], last: datetime | None) -> None:
    """Propose constrained areas from a year of congestion, to the installation in MPM_DATA_DIR.

    PATHS are the IESO's real-time energy price reports, or folders of them. With none, it reads the loaded days.
    If any report has a problem, nothing is proposed and the exit status is 2.
    """
    starting.open_installation(starting.installed_folder())
    from designations import surveying
    from mpm_core.dayfolder import BadInput
    from mpm_core.words import counted

    try:
        with starting.plain_errors():
            survey = surveying.run_now(last.date() if last else None, paths)
    except BadInput as bad:
        click.echo(f"{bad}\nNothing was proposed.", err=True)
        raise SystemExit(2) from None
    days = f"{survey.coverage['priced_days']} of the {counted(survey.coverage['days'], 'day')}"
    click.echo(f"Real-time congestion is known on {days} from {survey.first} to {survey.last}.")
    for area in survey.areas.all():
        sizes = (counted(len(area.evidence[f"{noun}s"]), noun) for noun in ("location", "constraint"))
        click.echo(f"Around {area.centre}: {', '.join(sizes)}")
    click.echo(f"{counted(survey.areas.count(), 'area')} proposed: see {survey.get_absolute_url()}")
