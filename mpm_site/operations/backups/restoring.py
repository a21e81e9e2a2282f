from contextlib import suppress
from datetime import datetime

from django.apps import apps
from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import Error, connection, transaction

from mpm_site.operations import schema
from mpm_site.operations.backups import archive, tables
from records import storage
from records.refusal import Refused

# What a database comes to hold by being migrated and served, before anyone has used it.
BOOKKEEPING = {
    *("django_migrations", "django_content_type", "django_session", "auth_permission", "accounts_cache"),
    *("records_datakey", "records_job", "records_routine", "records_writelock"),
}


def restore(backup: archive.Reader) -> None:
    """Makes the tables as they were when the backup was made, fills them, and then migrates them to this release."""
    migrations = {(app, name) for app, name in backup.manifest["migrations"]}
    schema.refuse_newer(migrations, "The backup")
    written: list[str] = []
    with schema.alone():
        _require_empty(backup)
        # SQLite can change its tables inside a transaction only if it was not checking constraints before.
        with connection.constraint_checks_disabled(), transaction.atomic():
            try:
                _make_tables(migrations)
                _fill_tables(backup, tables.at_state(migrations))
                _put_files(backup, written)
            except BaseException:
                with suppress(OSError):  # what is left does not stop another try
                    for path in written:
                        default_storage.delete(path)
                raise
        schema.migrate()


def _require_empty(backup: archive.Reader) -> None:
    ours = {model._meta.db_table for model in apps.get_models(include_auto_created=True)}
    with connection.cursor() as cursor:
        for table in sorted(set(connection.introspection.table_names()) - BOOKKEEPING):
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if cursor.fetchall() or table not in ours:
                raise Refused(f"The database is not empty: see its table {table}. Restore into a new one.")
    # It may be the backup's own storage, if only the database is being moved, or if a restore was killed.
    present, made_at = dict(storage.contents()), datetime.fromisoformat(backup.manifest["made_at"])
    is_its_own = not present.keys().isdisjoint(backup.files)
    for path in sorted(present.keys() - backup.files.keys()):
        if not is_its_own or present[path] > made_at:
            raise Refused(f"The file storage holds {path}, which the backup lacks. Use a new folder or bucket.")


def _make_tables(migrations: set[schema.Migration]) -> None:
    cascade = "" if settings.MPM_ON_SQLITE else " CASCADE"
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(table)}{cascade}")
    schema.make_tables(migrations)


def _fill_tables(backup: archive.Reader, held: dict[str, tables.Table]) -> None:
    for name, saved in backup.manifest["tables"].items():
        try:
            with backup.open(archive.table_entry(name)) as lines:
                tables.load(held[name], saved["columns"], lines)
        except Error as error:
            raise Refused(f"The database refused a row of {name}, so nothing was restored: {error}") from error
        if saved["last_number"]:
            tables.set_last_number(held[name], saved["last_number"])
    connection.check_constraints()


def _put_files(backup: archive.Reader, written: list[str]) -> None:
    present = {path for path, _ in storage.contents()}
    for path, sha256 in backup.files.items():
        if path in present:
            with default_storage.open(path) as file:
                if archive.sha256(file) == sha256:
                    continue
            default_storage.delete(path)
        written.append(path)
        with backup.open(archive.FILES + path) as entry:
            default_storage.save(path, File(entry))
