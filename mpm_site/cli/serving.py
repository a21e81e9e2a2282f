"""`mpm demo`, `mpm serve` and `mpm init`."""

import gc
import os
import socket
from pathlib import Path

import click

from mpm_site import datadir

LOOPBACK = "127.0.0.1"
port_option = click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)


@click.command()
@port_option
def demo(port: int) -> None:
    """Serve a demonstration on this machine, filling its data folder if that is empty.

    The folder is MPM_DATA_DIR, or ./mpm-demo.
    """
    folder = datadir.data_dir("mpm-demo")
    if not datadir.is_demo(folder) and folder.is_dir() and any(folder.iterdir()):
        raise click.ClickException(f"{folder} holds something that is not a demo. Set MPM_DATA_DIR to an empty folder.")
    listener = _listen(LOOPBACK, port)
    _make(folder)
    (folder / datadir.DEMO_MARKER).touch()
    os.environ["MPM_BASE_URL"] = _address(listener)
    _start_django(folder)
    from accounts.models import User
    from mpm_site.demo import seeding

    if not User.objects.exists():
        click.echo("Filling the demo with a year of invented cases…")
        seeding.seed()
    _serve(listener, "The demo", folder)


@click.command()
@port_option
@click.option("--host", default=LOOPBACK, show_default=True, help="The address to listen on.")
def serve(port: int, host: str) -> None:
    """Serve a real installation, from MPM_DATA_DIR or ./mpm-data."""
    folder = _real_folder()
    listener = _listen(host, port)
    os.environ.setdefault("MPM_BASE_URL", _address(listener))
    _start_django(folder)
    from accounts.models import User

    if not User.objects.exists():
        click.echo("Nobody can sign in yet. Run `mpm init` to make the first administrator.")
    _serve(listener, "The installation", folder)


@click.command()
@click.option("--email", prompt=True)
@click.option("--name", prompt=True)
@click.password_option(envvar="MPM_ADMIN_PASSWORD", show_envvar=True)
def init(email: str, name: str, password: str) -> None:
    """Make a real installation's first administrator."""
    _start_django(_real_folder())
    from django.contrib.auth.password_validation import validate_password
    from django.core.exceptions import ValidationError

    from accounts.models import Role, User

    if User.objects.filter(staff_roles__role=Role.ADMINISTRATOR, is_active=True).exists():
        raise click.ClickException("There is already an administrator, who can add others under People.")
    try:
        User(email=email.lower(), name=name).full_clean(exclude=["password"])
        validate_password(password)
    except ValidationError as error:
        raise click.ClickException(" ".join(error.messages)) from None
    User.objects.create_superuser(email, name, password)
    click.echo(f"{email} is the administrator. Run `mpm serve`, and sign in.")


def _real_folder() -> Path:
    folder = datadir.data_dir()
    if datadir.is_demo(folder):
        raise click.ClickException(
            f"{folder} holds a demo, where anyone can sign in. Set MPM_DATA_DIR to another folder."
        )
    _make(folder)
    return folder


def _make(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise click.ClickException(f"The data folder {folder} cannot be made: {error.strerror}.") from None


def _listen(host: str, port: int) -> socket.socket:
    """Before anything slow, so that a port in use is reported at once."""
    try:
        return socket.create_server((host, port))
    except OSError as error:
        raise click.ClickException(
            f"Cannot listen on {host}, port {port}: {error.strerror}. Try another --port."
        ) from None


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()
    return f"http://{LOOPBACK if host == '0.0.0.0' else host}:{port}"


def _start_django(folder: Path) -> None:
    os.environ["MPM_DATA_DIR"] = str(folder)
    os.environ["DJANGO_SETTINGS_MODULE"] = "mpm_site.settings"
    # Migrating and laying out PDFs make millions of objects, which the collector would walk again and again.
    gc.set_threshold(100_000)
    import django
    from django.core.management import call_command

    django.setup()
    call_command("migrate", verbosity=0, skip_checks=True)


def _serve(listener: socket.socket, what: str, folder: Path) -> None:
    import waitress
    from django.conf import settings

    from mpm_site.wsgi import application

    click.echo(f"{what} is ready at {_address(listener)}/ with its data in {folder}. Press Ctrl-C to stop.")
    scheme = settings.MPM_BASE_URL.partition(":")[0]  # https means that a proxy in front ends TLS
    waitress.serve(application, sockets=[listener], threads=8, url_scheme=scheme, ident="mpm", _quiet=True)
