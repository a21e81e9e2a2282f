"""Adds up cases in one pass.

Django writes a derived value out again in every aggregate that mentions it, so the database would work out a case's
state a dozen times. Here an inner query derives each value once, and the aggregates read its columns.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from django.db import connection
from django.db.models import Aggregate, CharField, ExpressionWrapper, F, Field, Func, Q, QuerySet
from django.db.models.expressions import CombinedExpression, RawSQL
from django.db.models.sql import Query

EVERY_ROW = 2**62  # a limit keeps the database from merging the two queries


class Month(Func):
    """A date's month, as 2026-06. On SQLite, `TruncMonth` would call Python for each row."""

    template = "to_char(%(expressions)s, 'YYYY-MM')"
    output_field = CharField()

    def as_sqlite(self, compiler: Any, connection: Any, **options: Any) -> Any:
        return self.as_sql(compiler, connection, template="substr(%(expressions)s, 1, 7)", **options)


def add_up(
    cases: QuerySet[Any],
    aggregates: Mapping[str, Aggregate],
    by: Mapping[str, str] | None = None,
    formulas: Mapping[str, Any] | None = None,
    with_total: bool = False,
) -> list[dict[str, Any]]:
    """As `cases.values(**by).annotate(**aggregates)`, or one row for them all. A missing sum is None.

    `formulas` gives those amounts that are sums of other columns, so that these are not derived again for them.
    `with_total` puts the row for them all after the groups.
    """
    by, formulas = by or {}, formulas or {}
    mentioned = (name for one in (*aggregates.values(), *formulas.values()) for name in _mentioned(one))
    names = dict.fromkeys(name for name in (*by.values(), *mentioned) if name not in formulas)
    columns = {name: f"column_{at}" for at, name in enumerate(names)}
    inner = cases.order_by().values(**{column: F(name) for name, column in columns.items()})[:EVERY_ROW]
    outer = Query(None)
    for name, column in columns.items():
        outer.add_annotation(RawSQL(column, (), Field()), name, select=False)
    for name, formula in formulas.items():
        outer.add_annotation(ExpressionWrapper(formula, Field()), name, select=False)
    compiler = outer.get_compiler(connection=connection)
    compiled = [compiler.compile(one.resolve_expression(outer)) for one in aggregates.values()]
    figures, values = [sql for sql, _ in compiled], [value for _, values in compiled for value in values]
    keys = [columns[name] for name in by.values()]
    source, parameters = inner.query.get_compiler(connection=connection, elide_empty=False).as_sql()
    sql = f"WITH cases AS ({source}) SELECT {', '.join(['0', *keys, *figures])} FROM cases"
    if keys:
        sql += f" GROUP BY {', '.join(dict.fromkeys(keys))}"
    if with_total:
        sql += f" UNION ALL SELECT {', '.join(['1', *['NULL'] * len(keys), *figures])} FROM cases ORDER BY 1"
        values *= 2
    with connection.cursor() as cursor:
        cursor.execute(sql, [*parameters, *values])
        return [dict(zip((*by, *aggregates), row, strict=True)) for _, *row in cursor.fetchall()]


def _mentioned(node: Any) -> Iterator[str]:
    if isinstance(node, F):
        yield node.name  # type: ignore[attr-defined]
    elif isinstance(node, tuple):  # one condition of a Q
        path, _, last = node[0].rpartition("__")
        yield path if last in Field().get_lookups() else node[0]
        yield from _mentioned(node[1]) if isinstance(node[1], F) else ()
    elif isinstance(node, Q | Aggregate | CombinedExpression):
        for part in node.children if isinstance(node, Q) else node.get_source_expressions():
            yield from _mentioned(part)
