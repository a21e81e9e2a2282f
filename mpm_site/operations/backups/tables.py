"""Any model's rows as lines of JSON, and back, the same on both databases.

The models come from the migrations that the database has had, not from today's code, so no app needs to do anything.
"""

import base64
import json
from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import islice
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.utils.duration import duration_iso_string

from mpm_site.operations.schema import Migration
from records import vault

Table = type[models.Model]
AT_ONCE = 200
# A restored session would sign in someone who has since signed out, and a routine's lease is a dead process's.
LEFT_OUT = {"django_session", "records_routine"}
DATA_KEY = ("records_datakey", "wrapped")  # travels unwrapped, so that a backup does not depend on the secret key


def at_state(migrations: set[Migration]) -> dict[str, Table]:
    state = MigrationLoader(None).project_state(sorted(migrations))
    found = state.apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in found if model._meta.managed and not model._meta.proxy}


def fields(table: Table) -> dict[str, Any]:
    """By column."""
    return {str(field.column): field for field in table._meta.local_concrete_fields if not field.generated}


def dump(table: Table) -> Iterator[bytes]:
    columns = fields(table)
    rows = table._base_manager.order_by("pk").values_list(*(field.attname for field in columns.values()))
    is_key = [(table._meta.db_table, column) == DATA_KEY for column in columns]
    for row in rows.iterator(AT_ONCE):
        values = [vault.unwrap(value) if key else value for value, key in zip(row, is_key, strict=True)]
        yield json.dumps(values, default=_as_text, separators=(",", ":")).encode() + b"\n"


def _as_text(value: object) -> str:
    """What the field's `to_python` reads back, to the microsecond."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return duration_iso_string(value) if isinstance(value, timedelta) else str(value)


def load(table: Table, columns: list[str], lines: Iterable[bytes]) -> None:
    """By plain SQL, so that no default, `auto_now` or signal alters a row."""
    quote, held = connection.ops.quote_name, fields(table)
    names, blanks = ", ".join(map(quote, columns)), ", ".join(["%s"] * len(columns))
    rows = (
        [_as_stored(held[column], value) for column, value in zip(columns, json.loads(line), strict=True)]
        for line in lines
    )
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {quote(table._meta.db_table)}")  # whatever a migration has put there
        while some := list(islice(rows, AT_ONCE)):
            cursor.executemany(f"INSERT INTO {quote(table._meta.db_table)} ({names}) VALUES ({blanks})", some)


def _as_stored(field: Any, value: Any) -> Any:
    if (field.model._meta.db_table, field.column) == DATA_KEY:
        return vault.wrap(value)
    if value is None:
        is_json_null = isinstance(field, models.JSONField) and not field.null
        return connection.ops.adapt_json_value(None, None) if is_json_null else None
    return field.get_db_prep_save(field.to_python(value), connection)


def last_number(table: Table) -> int | None:
    """The highest key ever given out. The log may name a deleted row by its number, so none is given out twice."""
    if not (key := table._meta.auto_field):
        return None
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [table._meta.db_table])
        else:
            sequence = [connection.ops.quote_name(table._meta.db_table), key.column]
            cursor.execute("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))", sequence)
        given = cursor.fetchone()[0]
    return max(given or 0, table._base_manager.aggregate(last=models.Max("pk"))["last"] or 0) or None


def set_last_number(table: Table, number: int) -> None:
    name = table._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [name])
            cursor.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", [name, number])
        else:
            sequence = [connection.ops.quote_name(name), table._meta.pk.column, number]
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", sequence)
