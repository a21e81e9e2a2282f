"""`mpm demo`, `mpm serve` and `mpm init`."""

import os
import socket
from pathlib import Path

import click

from mpm_site import datadir
from mpm_site.cli import starting

LOOPBACK = "127.0.0.1"
SEATS = 8  # requests at work at once, in a single process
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
    starting.make(folder)
    (folder / datadir.DEMO_MARKER).touch()
    os.environ["MPM_BASE_URL"] = _address(listener)
    starting.open_installation(folder)
    from accounts.models import User
    from demo import seeding

    if not User.objects.exists():
        click.echo("Filling the demo with 90 days of an invented market…")
        seeding.seed()
    _serve(listener, "The demo", folder)


@click.command()
@port_option
@click.option("--host", default=LOOPBACK, show_default=True, help="The address to listen on.")
@click.option("--workers", type=click.IntRange(1), help="Serve from this many processes, with gunicorn.")
def serve(port: int, host: str, workers: int | None) -> None:
    """Serve a real installation, from MPM_DATA_DIR or ./mpm-data."""
    folder = starting.real_folder()
    listener = _listen(host, port)
    os.environ.setdefault("MPM_BASE_URL", _address(listener))
    starting.start_service()
    from accounts.models import User

    if not User.objects.exists():
        click.echo("Nobody can sign in yet. Run `mpm init` to make the first administrator.")
    _serve(listener, "The installation", folder, workers)


@click.command()
@click.option("--email", prompt=True)
@click.option("--name", prompt=True)
@click.password_option(envvar="MPM_ADMIN_PASSWORD", show_envvar=True)
def init(email: str, name: str, password: str) -> None:
    """Make a real installation's first administrator."""
    starting.open_installation(starting.real_folder())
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


def _serve(listener: socket.socket, what: str, folder: Path, workers: int | None = None) -> None:
    import waitress

    from mpm_core.dayfolder.text.size_limits import MOST_REQUEST_BYTES
    from mpm_site.operations import application, bodies
    from records import seats

    click.echo(f"{what} is ready at {_address(listener)}/ with its data in {folder}. Press Ctrl-C to stop.")
    if workers:
        from mpm_site.operations.processes import Gunicorn

        Gunicorn(listener, workers).run()
    else:  # the settings say which of a proxy's headers to believe
        options = {"threads": seats.threads_for(SEATS), "ident": "mpm", "clear_untrusted_proxy_headers": False}
        options |= {"connection_limit": 500, "asyncore_use_poll": True}  # each browser keeps several open
        options |= {"sockets": [listener], "max_request_body_size": MOST_REQUEST_BYTES}
        server = waitress.create_server(application.make(seats.Seats(SEATS)), **options)
        server.channel_class = bodies.Channel
        server.run()
