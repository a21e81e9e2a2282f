"""Reports that add up cases. A figure and the list behind it come from one condition, so they cannot disagree."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any

from dateutil.rrule import MONTHLY, rrule
from django.db import models
from django.db.models import Aggregate, Count, F, Q, Sum, Value, When
from django.http import Http404

from accounts.models import User
from cases.models import Case, CaseQuerySet
from cases.models.states import state_labels
from cases.models.totals import Total
from reports.management.filters import CaseFilters, Filters
from reports.management.report import Report
from reports.management.sums import Month, add_up
from reports.management.tables import Cell, Column, Listing, Table
from ui.paging import KeysFirst

Values = dict[str, Any]

MONTH = "month"
_CASE_COLUMNS = (Column("Case"), Column("Subject"), Column("Participant"), Column("State"))


@dataclass(frozen=True)
class Measure:
    """A column of figures: the number of cases that meet a condition, or something added up over them."""

    key: str
    label: str
    where: Q = field(default_factory=Q)
    colour: str = ""
    cents: str = ""  # the field to add up
    counts: str = "pk"
    ceiling: str = ""  # the field that bounds `cents` where that is unknown

    @property
    def name(self) -> str:
        return f"figure_{self.key}"

    @cached_property
    def column(self) -> Column:
        return Column(self.label, "cents" if self.cents else "number", self.colour, has_ceilings=bool(self.ceiling))

    @cached_property
    def parts(self) -> "list[Measure]":
        """Lists what must be added up for its cell: itself, and then any ceilings and the cases that have none."""
        if not self.ceiling:
            return [self]
        unbounded = self.where & Q(**{f"{self.ceiling}__isnull": True})
        at_most = Measure(f"{self.key}_at_most", self.label, self.where, cents=self.ceiling)
        return [self, at_most, Measure(f"{self.key}_unbounded", self.label, unbounded)]

    def aggregate(self, distinct: bool) -> Aggregate:
        where = self.where or None
        if self.cents:
            return Sum(self.cents, filter=where)
        return Count(Value(1) if self.counts == "pk" and not distinct else self.counts, filter=where, distinct=distinct)

    @property
    def share(self) -> Any:
        """One case's part of an amount."""
        return models.Case(When(self.where, then=self.cents or 1)) if self.where else F(self.cents)

    @property
    def is_itemised(self) -> bool:
        """Whether a list must show each case's share. A number of cases is just the list's length."""
        return bool(self.cents) or self.counts != "pk"

    def value(self, values: Values) -> int:
        return int(values[self.name] or 0)  # PostgreSQL adds big integers as decimals

    def cell(self, values: Values, url: str = "") -> Cell:
        """Links to the cases behind it, if there are any."""
        known, *rest = (part.value(values) for part in self.parts)
        total = None
        if rest:
            at_most, unbounded = rest
            total = Total(None if unbounded and not at_most else at_most, at_most == known, unbounded)
        return Cell(self.column, known, url if known or any(rest) else "", total)


_LENGTH = Measure("length", "Cases")


@dataclass(frozen=True)
class Grouping:
    """What the rows of a report are."""

    label: str
    key: str
    named_by: str = ""
    names: Mapping[Any, str] = field(default_factory=dict)  # and their order
    exported_as: str = ""  # see `Column`

    def name(self, values: Values) -> str:
        key = values["row"]
        if self.key == MONTH:
            return f"{date.fromisoformat(f'{key}-01'):%B %Y}"
        return self.names.get(key) or values["row_name"] or ""

    def rank(self, values: Values) -> tuple[int, str]:
        """The latest month comes first. Names are in their given order, after any that are alphabetical."""
        key = values["row"]
        if self.key == MONTH:
            return -int(key.replace("-", "")), ""
        return list(self.names).index(key) if key in self.names else -1, self.name(values).casefold()

    @property
    def fields(self) -> dict[str, str]:
        return {"row": self.key, "row_name": self.named_by or self.key}


def _parts_of(measures: Sequence[Measure]) -> list[Measure]:
    return [part for measure in measures for part in measure.parts]


def _months_without(found: Sequence[Values]) -> set[str]:
    """The months between the first row and the last that have none. Left out, they would bend the chart's time."""
    if not (months := {values["row"] for values in found}):
        return set()
    first, last = (date.fromisoformat(f"{month}-01") for month in (min(months), max(months)))
    return {f"{month:%Y-%m}" for month in rrule(MONTHLY, first, until=last)} - months


@dataclass(frozen=True, kw_only=True)
class Tally(Report):
    select: Callable[[CaseQuerySet], CaseQuerySet]  # its cases, annotated with whatever it derives
    dated_by: tuple[str, str]  # the label and field of the date that periods and months go by
    groupings: Mapping[str, Grouping]  # the first is the default
    measures: tuple[Measure, ...]
    details: Mapping[str, Column] = field(default_factory=dict)  # fields that a list shows of each case
    formulas: Mapping[str, Any] = field(default_factory=dict)  # see `add_up`

    def filters(self, data: Mapping[str, Any]) -> Filters:
        return CaseFilters(data, {key: one.label for key, one in self.groupings.items()}, self.dated_by[0])

    def table(self, user: User, filters: Filters) -> Table:
        cases, grouping = self._cases(user, filters), self._grouping(filters)
        heading = Column(grouping.label, exported_as=grouping.exported_as)

        def cells(name: str, values: Values, **row: str) -> list[Cell]:
            figures = (measure.cell(values, self.link(filters, **row, figure=measure.key)) for measure in self.measures)
            return [Cell(heading, name), *figures]

        parts = _parts_of(self.measures)
        aggregates = self._aggregates(parts)
        found = add_up(cases, aggregates, grouping.fields, self.formulas, with_total=self._repeats_cases)
        total = found.pop() if self._repeats_cases else {m.name: sum(map(m.value, found)) for m in parts}
        if grouping.key == MONTH:
            found += ({"row": month, **dict.fromkeys(aggregates, 0)} for month in _months_without(found))
        found.sort(key=grouping.rank)
        return Table(
            [heading, *(measure.column for measure in self.measures)],
            [cells(grouping.name(values), values, row=str(values["row"])) for values in found],
            cells("Total", total),
        )

    def behind(self, user: User, filters: Filters, row: str | None = None, figure: str | None = None) -> Listing:
        cases, title = self._cases(user, filters), []
        if row is not None:
            grouping = self._grouping(filters)
            found = next((values for values in add_up(cases, {}, grouping.fields) if str(values["row"]) == row), None)
            # The row's last case may have moved on since its page was opened.
            cases = cases.filter(**{grouping.key: found["row"]}) if found else cases.none()
            title += [grouping.name(found)] if found else []
        if figure is not None:
            if not (measure := next((one for one in self.measures if one.key == figure), None)):
                raise Http404
            meeting = cases.filter(measure.where)
            cases = cases.filter(pk__in=meeting.values("pk")) if self._repeats_cases else meeting
            title.append(measure.label)
        return self._listing(": ".join(title) or "Cases", cases)

    def _listing(self, title: str, cases: CaseQuerySet) -> Listing:
        label, dated_by = self.dated_by
        details = {"day": Column("Dispatch day", "date"), dated_by: Column(label, "date"), **self.details}
        shares = [measure for measure in self.measures if measure.is_itemised]
        described, states = [*_CASE_COLUMNS, *details.values()], state_labels()

        def figures(values: Values) -> list[Cell]:
            return [measure.cell(values) for measure in shares]

        def cells(values: Values) -> list[Cell]:
            case = Case(pk=values["pk"], kind_key=values["kind_key"])
            facts = (values["subject"], values["participant__name"], states[values["state"]])
            rest = map(Cell, described[1:], (*facts, *(values[name] for name in details)))
            return [Cell(described[0], case.reference, case.get_absolute_url()), *rest, *figures(values)]

        items = cases.values("pk", "kind_key", "subject", "participant__name", "state", *details)
        parts = _parts_of(shares)
        each = self._aggregates(parts) if self._repeats_cases else {part.name: part.share for part in parts}
        total = add_up(cases, self._aggregates([*parts, _LENGTH]), formulas=self.formulas)[0]
        rows = items.annotate(**each).order_by(F(dated_by), "pk")
        keys = cases.order_by(F(dated_by), "pk").values_list("pk", flat=True)
        blanks = [Cell(Column(column.label), "") for column in described[1:]]
        return Listing(
            title,
            [*described, *(measure.column for measure in shares)],
            rows,
            cells,
            [Cell(described[0], "Total"), *blanks, *figures(total)],
            KeysFirst(rows, keys.distinct() if self._repeats_cases else keys, _LENGTH.value(total)),
        )

    def _cases(self, user: User, filters: Filters) -> CaseQuerySet:
        chosen, dated_by = filters.cleaned_data, self.dated_by[1]
        wanted = {
            "kind_key": chosen["kind"],
            "participant": chosen["participant"],
            "assignee": chosen["assignee"],
            f"{dated_by}__gte": chosen["start"],
            f"{dated_by}__lte": chosen["end"],
        }
        cases = self.select(Case.objects.all().for_staff(user)).alias(month=Month(dated_by))
        return cases.filter(**{name: value for name, value in wanted.items() if value})

    def _grouping(self, filters: Filters) -> Grouping:
        return self.groupings[filters.cleaned_data["by"] or next(iter(self.groupings))]

    @property
    def _repeats_cases(self) -> bool:
        """Whether `select` gives a row for each of something that a case can have several of."""
        return any(measure.counts != "pk" for measure in self.measures)

    def _aggregates(self, measures: Sequence[Measure]) -> dict[str, Aggregate]:
        return {measure.name: measure.aggregate(self._repeats_cases and measure.counts == "pk") for measure in measures}
