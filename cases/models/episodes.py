"""Episodes: the consecutive days of one resource or trader, as one row of the work list.

The database groups, sorts and pages them in one query, which also adds up the whole list. Details are then fetched
for one page.
"""

from dataclasses import dataclass
from typing import Any

from django.db import connection
from django.db.models import F, TextField, Value
from django.db.models.functions import Concat

from cases.models.case import Case
from cases.models.queries import CaseQuerySet
from cases.models.sorting import COLUMNS, DUE, PRIORITY, first_day_not_near
from cases.models.totals import AT_MOST, Total

# The limit on `listed` keeps the database from working out a deadline again wherever one is mentioned.
_EVERY_ROW = 2**62
_QUERY = """
WITH listed AS ({listed}), episodes AS ({episodes})
SELECT (SELECT COUNT(*) FROM episodes), totals.*, page.members
FROM (
    SELECT COUNT(*), COUNT(amount), SUM(amount), COUNT(*) FILTER (WHERE due < %s) FROM listed
) totals LEFT JOIN (
    SELECT * FROM episodes ORDER BY {order} LIMIT %s OFFSET %s
) page ON TRUE
ORDER BY {order}
"""
# A day less its row's number is the same all through a subject's run of consecutive days.
_GROUPED = """
SELECT {members} AS members, MIN(id) AS id, MIN(due) AS due, SUM(amount) AS amount{combined}
FROM (
    SELECT *, {day} - CAST(ROW_NUMBER() OVER (ORDER BY whose, dated) AS integer) AS run FROM listed
) ranked
GROUP BY run, whose
"""
_UNGROUPED = "SELECT *, id AS members FROM listed"
_DIALECTS = {
    "sqlite": {"members": "group_concat(id)", "day": "julianday(dated)"},
    "postgresql": {"members": "string_agg(CAST(id AS text), ',')", "day": "dated"},
}
# One column, because each that passes through the grouping slows it.
_WHOSE = Concat("participant", "kind_key", Value(" "), "subject", output_field=TextField())


@dataclass(frozen=True)
class Summary:
    """What a whole list comes to."""

    episodes: int
    cases: int
    total: Total  # never exact: any of it may yet be dismissed or reduced
    near_deadline: int  # cases


class Episodes:
    """A list of cases as episodes, for a paginator to count and slice. Without `grouped`, each case is one."""

    def __init__(self, cases: CaseQuerySet, sort: str, *, grouped: bool = True, expected: slice = slice(0, 0)) -> None:
        """`expected` is the page that will be asked for. It is fetched with the count, which saves a second pass."""
        self._cases, self._sort, self._grouped, self._expected = cases, sort, grouped, expected
        self.first_day_not_near = first_day_not_near()
        self.summary, self._members = self._fetch(expected)

    def count(self) -> int:
        return self.summary.episodes

    def __len__(self) -> int:
        return self.count()

    def __getitem__(self, part: slice) -> list[list[Case]]:
        """Fetches each episode's cases, with all that a list shows."""
        is_fetched = part.start == self._expected.start and part.stop <= self._expected.stop
        members = self._members[: part.stop - part.start] if is_fetched else self._fetch(part)[1]
        cases = Case.objects.all().for_lists().filter(pk__in=[pk for keys in members for pk in keys])
        by_key = {case.pk: case for case in cases}
        return [[by_key[pk] for pk in keys] for keys in members]

    def _fetch(self, part: slice) -> tuple[Summary, list[list[int]]]:
        columns: dict[str, Any] = {"due": DUE, "amount": AT_MOST}
        combined, grouping = "", _UNGROUPED
        if column := COLUMNS.get(self._sort.removeprefix("-")):
            columns["value"], combined = column.value, f", {column.of_episode}(value) AS value"
        if self._grouped:
            columns |= {"whose": _WHOSE, "dated": F("day")}
            grouping = _GROUPED.format(combined=combined, **_DIALECTS[connection.vendor])
        listed = self._cases.order_by().values("id", **columns)[:_EVERY_ROW]
        source, parameters = listed.query.get_compiler(connection=connection, elide_empty=False).as_sql()
        order, of_order = self._order()
        sql, paging = _QUERY.format(listed=source, episodes=grouping, order=order), [part.stop - part.start, part.start]
        with connection.cursor() as cursor:
            cursor.execute(sql, [*parameters, self.first_day_not_near, *of_order, *paging, *of_order])
            rows = cursor.fetchall()
        episodes, cases, bounded, amount, near = (int(figure or 0) for figure in rows[0][:-1])
        total = Total(amount if bounded else None, is_exact=False, unknown=cases - bounded)
        members = [[int(pk) for pk in str(row[-1]).split(",")] for row in rows if row[-1]]
        return Summary(episodes, cases, total, near), members

    def _order(self) -> tuple[str, list[Any]]:
        """Says in SQL what `sorted_by` does for single cases."""
        ties = "amount DESC NULLS LAST, due NULLS LAST, id"
        if self._sort == PRIORITY:
            return f"CASE WHEN due >= %s THEN %s ELSE due END NULLS LAST, {ties}", [self.first_day_not_near] * 2
        return f"value {'DESC' if self._sort.startswith('-') else 'ASC'} NULLS LAST, {ties}", []
