"""How a command gets Django going."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from mpm_site import datadir


def start(folder: Path) -> None:
    """Django, with the database as it is."""
    make(folder)
    os.environ.update(MPM_DATA_DIR=str(folder), DJANGO_SETTINGS_MODULE="mpm_site.settings")
    # Migrating and laying out PDFs make millions of objects, which the collector would walk again and again.
    gc.set_threshold(100_000)
    import django

    with plain_errors():
        django.setup()
    gc.freeze()  # what is loaded by now stays for good


def open_installation(folder: Path) -> None:
    """Django, with a database that fits this release. An empty one is given its tables."""
    start(folder)
    from mpm_site.operations import health, schema

    with plain_errors():
        schema.prepare()
        health.require_files()  # or new ones would be written where the other machines do not look


def start_service() -> None:
    """For the processes of a real installation, which refuse to run if it is unsafe."""
    os.environ.setdefault("MPM_LOG_LEVEL", "INFO")
    start(real_folder())
    from mpm_site.operations import fitness

    with plain_errors():
        fitness.require()


def installed_folder() -> Path:
    """So that a command run from the wrong place does not start a new installation there."""
    if not (folder := datadir.data_dir()).is_dir() and not {"MPM_DATA_DIR", "DATABASE_URL"} & os.environ.keys():
        raise click.ClickException(f"There is no installation at {folder}. Set MPM_DATA_DIR, or run `mpm init`.")
    return folder


def real_folder() -> Path:
    folder = datadir.data_dir()
    if datadir.is_demo(folder):
        raise click.ClickException(
            f"{folder} holds a demo, where anyone can sign in. Set MPM_DATA_DIR to another folder."
        )
    return folder


def make(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise click.ClickException(f"The data folder {folder} cannot be made: {error.strerror}.") from None


@contextmanager
def plain_errors() -> Iterator[None]:
    """What the operator can put right is said without a traceback."""
    from django.core.exceptions import ImproperlyConfigured
    from django.db import DatabaseError

    from records.refusal import Refused

    try:
        yield
    except (ImproperlyConfigured, Refused, OSError) as error:
        raise click.ClickException(str(error)) from None
    except DatabaseError as error:
        raise click.ClickException(f"The database cannot be used: {error}") from None
