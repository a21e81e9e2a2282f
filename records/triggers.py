"""Triggers that make the database itself refuse to alter append-only tables."""

from typing import Any

from django.apps import apps
from django.db import connections

from records.models import AppendOnly

_REFUSAL = "BEGIN RAISE integrity_constraint_violation USING MESSAGE = TG_TABLE_NAME || ' is append-only'; END"
_BEFORE_UPDATE_DELETE_TRUNCATE = 2 | 16 | 8 | 32  # the bits of pg_trigger.tgtype
_IN_FORCE = """SELECT relname FROM pg_trigger
JOIN pg_class ON pg_class.oid = tgrelid JOIN pg_proc ON pg_proc.oid = tgfoid
WHERE pg_table_is_visible(tgrelid) AND tgenabled IN ('O', 'A') AND tgtype = %s AND tgqual IS NULL
AND tgattr::text = '' AND trim(prosrc) = %s"""


def _tables(using: str) -> dict[str, str]:
    """Each with its primary key."""
    guarded = [model for model in apps.get_models() if issubclass(model, AppendOnly)]
    links = {field.m2m_db_table(): "id" for model in guarded for field in model._meta.many_to_many}
    keys = {model._meta.db_table: str(model._meta.pk.column) for model in guarded} | links
    existing = connections[using].introspection.table_names()
    return {table: key for table, key in keys.items() if table in existing}


def _sqlite_triggers(table: str, key: str) -> dict[str, str]:
    """By name, as SQLite stores them. Its REPLACE deletes a row without firing a delete trigger."""
    when = {
        "update": f"UPDATE ON {table}",
        "delete": f"DELETE ON {table}",
        "replace": f"INSERT ON {table} WHEN EXISTS (SELECT 1 FROM {table} WHERE {key} = NEW.{key})",
    }
    refusal = f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
    return {
        f"{table}_no_{name}": f"CREATE TRIGGER {table}_no_{name} BEFORE {on} {refusal}" for name, on in when.items()
    }


def install(using: str = "default", **_: Any) -> None:
    connection = connections[using]
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                f"CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ {_REFUSAL} $$"
            )
        for table, key in _tables(using).items():
            if connection.vendor == "postgresql":
                cursor.execute(
                    f"CREATE OR REPLACE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
                    "FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
                )
                continue
            for statement in _sqlite_triggers(table, key).values():
                cursor.execute(statement.replace("TRIGGER", "TRIGGER IF NOT EXISTS", 1))


def unguarded(using: str = "default") -> list[str]:
    """The tables whose triggers are missing, switched off, or not as `install` made them."""
    connection, tables = connections[using], _tables(using)
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(_IN_FORCE, [_BEFORE_UPDATE_DELETE_TRUNCATE, _REFUSAL])
            return sorted(tables.keys() - {table for (table,) in cursor.fetchall()})
        cursor.execute("SELECT sql FROM sqlite_master WHERE type = 'trigger'")
        held = {statement for (statement,) in cursor.fetchall()}
    return sorted(table for table, key in tables.items() if not held.issuperset(_sqlite_triggers(table, key).values()))


def drop(using: str = "default", **_: Any) -> None:
    connection = connections[using]
    with connection.cursor() as cursor:
        for table, key in _tables(using).items():
            if connection.vendor == "postgresql":
                cursor.execute(f"DROP TRIGGER IF EXISTS append_only ON {table}")
                continue
            for name in _sqlite_triggers(table, key):
                cursor.execute(f"DROP TRIGGER IF EXISTS {name}")
