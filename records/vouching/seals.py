"""A row's seal is a hash of its values. It is the same on SQLite and on PostgreSQL, and after a restore."""

import hashlib
import json
from collections.abc import Sequence
from datetime import UTC, datetime
from functools import cache
from typing import Any

from django.apps.registry import Apps
from django.conf import settings
from django.db import models

from records.models import Job

Table = type[models.Model]
Seals = dict[str, str]  # by the row's key, as text
Changes = dict[str, dict[str, list[str]]]  # by table and key: the seal before and the seal after

NO_ROW = ""  # the seal before a row is added, and after it is removed
_KEYS_AT_ONCE = 900  # within every SQLite's limit on parameters
# Files and tables are stored outside the write lock. A row that refers to one is sealed with its hash.
_HASH_COLUMNS = {"records_storedfile": "sha256", "market_storedtable": "fingerprint"}


def tables(apps: Apps) -> dict[str, Table]:
    """Every table that is not listed as harmless, by name."""
    every = {model._meta.db_table: model for model in apps.get_models(include_auto_created=True)}
    return {name: model for name, model in every.items() if name not in settings.MPM_UNVOUCHED_TABLES}


def of(table: Table, *conditions: models.Q) -> Seals:
    """The seals of the table's rows, or of those that meet the conditions."""
    names, rows = _sealed_rows(table)
    return {str(key): _seal(dict(zip(names, row, strict=True))) for key, *row in rows.filter(*conditions).iterator()}


def of_keys(table: Table, keys: Sequence[Any]) -> Seals:
    """The seals of the rows with these keys, however many there are."""
    found: Seals = {}
    for start in range(0, len(keys), _KEYS_AT_ONCE):
        found |= of(table, models.Q(pk__in=keys[start : start + _KEYS_AT_ONCE]))
    return found


def changes(before: Seals, after: Seals) -> dict[str, list[str]]:
    pairs = {key: [before.get(key, NO_ROW), after.get(key, NO_ROW)] for key in before.keys() | after.keys()}
    return {key: pair for key, pair in pairs.items() if pair[0] != pair[1]}


def of_instance(row: models.Model) -> str:
    """The seal that a row will have once it is written. Not for a table that is only partly vouched for."""
    values = {}
    for field in sealed_fields(type(row)):
        value, other = field.to_python(getattr(row, field.attname)), field.related_model
        is_document = isinstance(field, models.JSONField)
        values[field.attname] = json.loads(json.dumps(value, cls=field.encoder)) if is_document else value
        if value is not None and other and (column := _HASH_COLUMNS.get(other._meta.db_table)):
            values[f"{field.name}_hash"] = getattr(getattr(row, field.name), column)
    return _seal(values)


def sealed_fields(table: Table) -> list[Any]:
    """All but those that name a job, since which job is at work on a row decides nothing."""
    fields: Any = table._meta.concrete_fields
    return [one for one in fields if not one.related_model or one.related_model._meta.db_table != Job._meta.db_table]


@cache  # building the query takes longer than running it
def _sealed_rows(table: Table) -> tuple[list[str], "models.QuerySet[Any, Any]"]:
    values = _sealed_values(table)
    return list(values), table._base_manager.order_by().values_list("pk", *values.values())


def _sealed_values(table: Table) -> dict[str, Any]:
    if listed := settings.MPM_PARTLY_VOUCHED_TABLES.get(table._meta.db_table):
        return {name: name for name in listed}
    values: dict[str, Any] = {}
    for field in sealed_fields(table):
        other = field.related_model
        values[field.attname] = field.attname
        if other and (column := _HASH_COLUMNS.get(other._meta.db_table)):
            stored = other._base_manager.filter(pk=models.OuterRef(field.attname)).order_by()
            values[f"{field.name}_hash"] = models.Subquery(stored.values(column))
    return values


def _seal(values: dict[str, Any]) -> str:
    # Leaving out blanks lets a release add a column without vouching for the whole table again.
    filled = {name: value for name, value in values.items() if value is not None and value != ""}
    return hashlib.sha256(json.dumps(filled, sort_keys=True, default=_as_text).encode()).hexdigest()[:32]


def _as_text(value: object) -> str:
    return value.astimezone(UTC).isoformat() if isinstance(value, datetime) else str(value)
