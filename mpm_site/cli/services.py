"""`mpm worker` and `mpm beat`, for an installation with a broker."""

import os
import signal
import sys

import click

from mpm_site.cli import starting
from records.queues import QUEUES


@click.command()
@click.option("--concurrency", type=click.IntRange(1), help="Jobs at once, each in a process.  [default: one a core]")
@click.option(
    "--queue",
    "queues",
    type=click.Choice(QUEUES),
    multiple=True,
    help="Take jobs only from this queue. May be repeated.  [default: all]",
)
def worker(concurrency: int | None, queues: tuple[str, ...] = ()) -> None:
    """Do the jobs that come through CELERY_BROKER_URL. Run any number, on any machines."""
    _start()
    from celery.signals import worker_ready

    from mpm_site.celery import app
    from records.broker import NAMES

    os.environ["CELERY_SKIP_CHECKS"] = "1"
    worker_ready.connect(lambda **_: click.echo("The worker is ready."), weak=False)
    options = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    options.append(f"--queues={','.join(NAMES[queue] for queue in queues or NAMES)}")
    app.start(["--quiet", "worker", *options, f"--concurrency={concurrency or os.cpu_count() or 1}"])


@click.command()
def beat() -> None:
    """Run the schedule, and send the workers any job that is due or was lost. A second one does no harm."""
    _start()
    from records.worker import beat

    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    click.echo("The scheduler is ready.")
    beat()


def _start() -> None:
    if not os.environ.get("CELERY_BROKER_URL"):
        raise click.ClickException("CELERY_BROKER_URL is not set. With no broker, `mpm serve` does this work itself.")
    if not os.environ.get("MPM_BASE_URL"):
        raise click.ClickException("MPM_BASE_URL is not set. Emails and notices need the site's address.")
    starting.start_service()
