"""Turns a long expression into SQL once. Django would do so for every query, which takes longer than running it."""

import re
from collections.abc import Sequence
from typing import Any

from django.db import DEFAULT_DB_ALIAS, models
from django.db.models import F, Func
from django.db.models.expressions import BaseExpression
from django.db.models.sql import Query


class _Precompiled(Func):
    """SQL with a numbered place for each column, since a subquery calls the table by another name."""

    def __init__(self, sql: str, params: Sequence[Any], columns: Sequence[str], output_field: Any) -> None:
        super().__init__(*map(F, columns), output_field=output_field)
        self._sql, self._params = sql, params

    def as_sql(self, compiler: Any, connection: Any, *_: Any, **__: Any) -> tuple[str, Any]:
        columns = [compiler.compile(column)[0] for column in self.get_source_expressions()]
        return self._sql.format(*columns), list(self._params)


def precompiled(expression: BaseExpression, model: type[models.Model], database: str | None = None) -> Func:
    """Gives an expression that means the same. It may read only the model's own columns."""
    query = Query(model)
    resolved = expression.resolve_expression(query)
    sql, params = query.get_compiler(database or DEFAULT_DB_ALIAS).compile(resolved)
    if len(query.alias_map) > 1 or "SELECT " in sql:
        raise ValueError(f"Only an expression of {model.__name__}'s own columns can be precompiled.")
    column = re.compile(rf'"{model._meta.db_table}"\."(\w+)"')
    used = sorted(set(column.findall(sql)))
    literal = sql.replace("{", "{{").replace("}", "}}")
    with_places = column.sub(lambda found: f"{{{used.index(found[1])}}}", literal)
    names = {field.column: field.attname for field in model._meta.concrete_fields}
    return _Precompiled(with_places, params, [names[one] for one in used], resolved.output_field)
