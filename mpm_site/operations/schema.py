"""Whether the database's tables are this release's, and making them so."""

import sqlite3
from collections.abc import Collection, Iterator
from contextlib import closing, contextmanager
from functools import cache

from django.apps import apps
from django.conf import settings
from django.core.management import call_command
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from mpm_site import datadir
from records import triggers
from records.refusal import Refused

Migration = tuple[str, str]  # its app and name
ADVISORY_LOCK = 0x6D706D  # "mpm"


def applied() -> set[Migration]:
    return set(MigrationRecorder(connection).applied_migrations())


@cache
def known() -> frozenset[Migration]:
    return frozenset(MigrationLoader(None).graph.nodes)


def refuse_newer(migrations: set[Migration], what: str) -> None:
    if unknown := sorted(migrations - known()):
        raise Refused(f"{what} is from a newer release: it has the migration {'.'.join(unknown[0])}. Install that one.")


def require_current() -> None:
    held = applied()
    refuse_newer(held, "The database")
    if known() - held:
        raise Refused("The database is from an older release. Run `mpm backup`, and then `mpm migrate`.")


def prepare() -> None:
    """A real installation is upgraded only on purpose: other machines may still be running the older release."""
    with alone():
        if applied() and not settings.MPM_DEMO:
            require_current()
        if known() != applied() or _is_unfinished():
            migrate()


def upgrade() -> int:
    """Gives the number of migrations that it applied."""
    with alone():
        waiting = known() - applied()
        migrate()
    return len(waiting)


def migrate() -> None:
    """The caller is `alone`."""
    refuse_newer(applied(), "The database")
    if not applied():
        make_tables(known())
    if known() == applied():
        emit_post_migrate_signal(0, False, connection.alias)  # for the triggers, the cache's table and the vouching
    else:
        call_command("migrate", verbosity=0, skip_checks=True)


def make_tables(migrations: Collection[Migration]) -> None:
    """Gives an empty database the tables that these migrations lead to, in a tenth of the time of replaying them.

    So a migration may change the rows that it finds, but must add no rows or SQL that a new installation needs.
    """
    recorder = MigrationRecorder(connection)
    recorder.ensure_schema()
    state = apps if migrations == known() else MigrationLoader(None).project_state(sorted(migrations)).apps
    with connection.schema_editor() as editor:
        for model in state.get_models():
            editor.create_model(model)
        recorder.migration_qs.bulk_create(recorder.Migration(app=app, name=name) for app, name in sorted(migrations))


def _is_unfinished() -> bool:
    """The triggers and the cache's table are made after the last migration, and a process can die before that."""
    has_cache = settings.CACHES["default"]["LOCATION"] in connection.introspection.table_names()
    return not has_cache or bool(triggers.unguarded())


@contextmanager
def alone() -> Iterator[None]:
    """Processes that start together must not all make the tables."""
    if connection.vendor == "sqlite":
        with closing(sqlite3.connect(settings.MPM_DATA_DIR / "lock", timeout=24 * 60 * 60)) as lock:
            lock.execute("BEGIN EXCLUSIVE")  # a file lock that works on every system
            yield
        return
    with closing(connection.copy()) as holder:
        # Held by a transaction, since PgBouncer would keep a session, and so its lock, after this process has left.
        holder.set_autocommit(False)
        with holder.cursor() as cursor:
            cursor.execute("SET LOCAL idle_in_transaction_session_timeout = 0")
            cursor.execute("SELECT pg_advisory_xact_lock(%s)", [ADVISORY_LOCK])
        try:
            yield
        finally:
            holder.rollback()
    # Every way of starting on a database comes through here, and this one has succeeded.
    (settings.MPM_DATA_DIR / datadir.POSTGRESQL_MARKER).touch()
