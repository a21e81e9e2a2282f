"""Run in a demo's folder: edits each column of each table in turn, and prints as JSON the edits that the log misses."""

import json
from datetime import UTC, date, datetime, timedelta

import django

django.setup()

from django.apps import apps  # noqa: E402
from django.db import connection, models, transaction  # noqa: E402

from records import triggers  # noqa: E402
from records.vouching import comparing, seals  # noqa: E402

LOG = comparing.logged()
VOUCHED = seals.tables(apps)
OTHER_VALUES = [
    (models.BooleanField, lambda value: not value),
    (models.JSONField, lambda value: {"secret": "other"} if value != {"secret": "other"} else {}),
    (models.DateTimeField, lambda value: (value or datetime(2001, 1, 1, tzinfo=UTC)) + timedelta(microseconds=1)),
    (models.DateField, lambda value: (value or date(2001, 1, 1)) - timedelta(9000)),
    (models.IntegerField, lambda value: (value or 0) + 1_000_000),
    (models.Field, lambda value: f"{value}x"),
]


def other_value(field, value):
    kind = field.target_field if field.is_relation else field
    return next(other(value) for base, other in OTHER_VALUES if isinstance(kind, base))


def invented(model, steps):
    """A row of made-up values, which differ with `steps`."""
    values = dict.fromkeys(model._meta.concrete_fields)
    for _ in range(steps):
        values = {field: other_value(field, value) for field, value in values.items()}
    return model(**{field.attname: value for field, value in values.items()})


def is_missed(model, edit):
    """The comparison that `mpm verify` makes, on this table alone."""
    name = model._meta.db_table
    with transaction.atomic():
        edit()
        is_found = name in VOUCHED and seals.changes(LOG.seals[name], seals.of(model))
        transaction.set_rollback(True)
    return not is_found


def missed(model):
    rows, fields = (
        model._base_manager.order_by("pk"),
        [one for one in model._meta.concrete_fields if one != model._meta.pk],
    )
    if model._meta.db_table not in VOUCHED:
        return "the table"
    edits = {"a new row": lambda: rows.bulk_create([invented(model, 1)])}
    if not rows.exists():  # the demo has none, so one is made and taken for vouched
        rows.bulk_create([invented(model, 2)])
        LOG.seals[model._meta.db_table] = seals.of(model)
    row = rows.last()
    edits["a lost row"] = lambda: rows.filter(pk=row.pk)._raw_delete("default")
    for field in fields:
        value = {field.attname: other_value(field, getattr(row, field.attname))}
        edits[field.column] = lambda value=value: rows.filter(pk=row.pk).update(**value)
    return " ".join(name for name, edit in edits.items() if is_missed(model, edit))


before = list(comparing.differences(LOG, apps)) + LOG.breaks
triggers.drop()
connection.disable_constraint_checking()
connection.cursor().execute("PRAGMA ignore_check_constraints = ON")
found = {model._meta.db_table: missed(model) for model in apps.get_models(include_auto_created=True)}
found |= dict.fromkeys(set(connection.introspection.table_names()) - found.keys(), "the table")
print(json.dumps({"before": before, "missed": {table: what for table, what in found.items() if what}}))
