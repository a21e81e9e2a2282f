import click

from mpm_core.words import counted
from mpm_site import datadir
from mpm_site.cli import starting


@click.command()
@click.option(
    "--lost-key", is_flag=True, help="The secret key is lost: take the present one, and reset second factors."
)
def migrate(lost_key: bool) -> None:
    """Bring the database up to this release. Stop the servers and workers, and run `mpm backup`, first."""
    starting.start(datadir.data_dir())
    from mpm_site.operations import schema

    with starting.plain_errors():
        count = schema.upgrade()
        click.echo(f"Applied {counted(count, 'migration')}. The database is up to date.")
        if lost_key:
            _give_up_the_data_key()


def _give_up_the_data_key() -> None:
    from accounts import second_factor
    from accounts.models import User
    from records import events, vault
    from records.models import DataKey
    from records.refusal import Refused

    try:
        vault.data_key()
    except Refused:
        with events.writing():
            for person in filter(second_factor.is_set_up, User.objects.all()):
                second_factor.remove(None, person, "The secret key was lost.")
            DataKey.objects.all().delete()
        click.echo("Everyone will set up a new second factor when they next sign in.")
    else:
        click.echo("The secret key is this installation's, so no second factor was reset.")
