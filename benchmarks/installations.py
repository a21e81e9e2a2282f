"""Empty installations to measure: one on SQLite, and one on PostgreSQL if TEST_DATABASE_URL names a server."""

import gc
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import time_machine

from tests import servers

if TYPE_CHECKING:
    from tests.office import Office

Environment = dict[str, str]


def databases() -> list[str]:
    if os.environ.get("TEST_DATABASE_URL"):
        return ["SQLite", "PostgreSQL"]
    print("  Not measured on PostgreSQL: TEST_DATABASE_URL is not set.")
    return ["SQLite"]


@contextmanager
def installation(work: Path, database: str = "SQLite") -> Iterator[Environment]:
    environment = servers.environment(work / database)
    if database == "SQLite":
        yield environment
        return
    with servers.postgresql() as url:
        yield {**environment, "DATABASE_URL": url, "MPM_SECRET_KEY": secrets.token_urlsafe(48)}


def enter(environment: Environment) -> None:
    """Starts Django in this process, as the server does. Call it from a function that runs `elsewhere`."""
    os.environ.clear()
    os.environ.update(environment, DJANGO_SETTINGS_MODULE="mpm_site.settings")
    gc.set_threshold(100_000)
    import django
    from django.conf import settings

    django.setup()
    settings.ALLOWED_HOSTS.append("testserver")
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


@contextmanager
def staffed(environment: Environment) -> Iterator["Office"]:
    """The tests' office, with its stopped clock."""
    enter(environment)
    from mpm_site.operations import schema
    from tests.office import START, Office

    schema.migrate()
    with time_machine.travel(START, tick=False) as traveller:
        yield Office(traveller)
