import os
import secrets
from pathlib import Path

import click

from mpm_core.words import counted
from mpm_site import datadir
from mpm_site.cli import starting


@click.command()
@click.option("--head", metavar="HASH", help="A head that an earlier run printed. The log must still hold it.")
def verify(head: str | None) -> None:
    """Check the log, the stored files and every notice's amount. Changes nothing.

    Reads MPM_DATA_DIR, or else ./mpm-data or ./mpm-demo. Exits with 1, naming what differs, or with 0.
    """
    folder = _folder()
    os.environ.update(MPM_DATA_DIR=str(folder), DJANGO_SETTINGS_MODULE="mpm_site.settings")
    os.environ["MPM_SECRET_KEY"] = secrets.token_urlsafe()  # nothing is signed, and no key file must be made
    import django
    from django.db import DatabaseError, connection

    with starting.plain_errors():
        django.setup()
    from cases.evidence import approvals, verifying
    from mpm_site.operations import schema
    from notices.models import Notice
    from records.models import Event, StoredFile
    from records.snapshots import snapshot

    if connection.vendor == "sqlite" and not Path(connection.settings_dict["NAME"]).is_file():
        raise click.ClickException(f"There is no record to verify: {connection.settings_dict['NAME']} is missing.")
    with starting.plain_errors():
        schema.require_current()
    try:
        with snapshot():
            counts = [f"{model.objects.count():,}" for model in (Event, StoredFile, Notice)]
            approved_twice = approvals.second_approvals().count()
            last = Event.objects.values_list("number", "hash").last()
            found = verifying.problems(head)
    except DatabaseError as error:
        raise click.ClickException(f"The database cannot be read: {error}") from None
    click.echo("Checked {} events, {} stored files and {} notices.".format(*counts))
    if approved_twice:
        click.echo(f"Checked {counted(approved_twice, 'decision')} that needed two approvers.")
    click.echo("Head, at event {}: {}".format(*last) if last else "The log is empty, so it has no head.")
    click.echo("\n".join(found) or "Nothing differs.")
    raise SystemExit(1 if found else 0)


def _folder() -> Path:
    if os.environ.get("DATABASE_URL"):  # this machine may have stored nothing
        return datadir.data_dir()
    for folder in (datadir.data_dir(), datadir.data_dir("mpm-demo")):
        if folder.is_dir():
            return folder
    raise click.ClickException(f"There is no record to verify: {datadir.data_dir()} is not a folder. Set MPM_DATA_DIR.")
