"""What came of a period's dispatch days: the funnel, the cases' fates, repeat resources and results by area.

The database adds the cases up, in three queries that touch only the period's rows.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from django.db import models
from django.db.models import Count, Max, Q, Sum, When

from accounts.models import User
from cases.kinds import KINDS
from cases.models import Case, CaseQuerySet, State
from cases.models.dismissals import counts_by_category
from cases.models.states import BEFORE_NOTICE, BILLED, CHARGED_STATES
from cases.models.totals import TOTALS, Total
from cases.registry import by_workflow, of_credits
from mpm_core.rulebook.amounts import megawatts
from mpm_core.words import counted
from screening import funnels
from ui.labels import condition_label

Row = dict[str, Any]
MOST_AREAS, MOST_REPEATS = 7, 6  # rows that fit the page
NO_AREA = "No area"
CREDIT_FATES = {"claimed": "Claimed, undecided", "refused": "Refused", "credited": "Credited"}
# By key. Every case has one, and a state that a workflow adds is "noticed" or "waiting" by whether it had a notice.
FATES = {
    "waiting": "Not yet noticed",
    "dismissed": "Dismissed",
    "noticed": "Noticed, undecided",
    "discontinued": "Discontinued",
    "lapsed": "Lapsed",
    "reversed": "Charged, then reversed",
    "charged": "Charged",
    **CREDIT_FATES,
}
_CLEARED = (State.DISMISSED, State.DISCONTINUED, State.REVERSED)  # someone has decided that nothing is owed
_SUMS = {**TOTALS, "kwh": Sum("short_kwh"), "sized": Count("short_kwh"), "notices": Count("first_notice")}


@dataclass(frozen=True)
class Withheld:
    """The MWh that failed the conduct test, in cases that nobody has cleared."""

    mwh: Decimal
    unknown: int  # cases whose kind measures no MWh

    def __str__(self) -> str:
        return f"{'at least ' if self.unknown else ''}{self.mwh:,.0f}"


@dataclass(frozen=True)
class Results:
    """What came of some cases."""

    name: str
    cases: int
    first_notices: int
    withheld: Withheld
    charged: Total
    undecided: Total


@dataclass(frozen=True)
class Fate:
    key: str
    label: str
    cases: int
    amount: Total


@dataclass(frozen=True)
class Repeat:
    """A resource, or a trader, with cases on several days that nobody has cleared."""

    name: str
    kind_key: str
    days: int
    last_day: date
    withheld: Withheld
    amount: Total

    @property
    def is_trader(self) -> bool:
        return KINDS[self.kind_key].subject_field == "participant"


@dataclass(frozen=True)
class Summary:
    first: date
    last: date
    screening: funnels.PeriodFunnel
    whole: Results
    fates: list[Fate]
    dismissals: dict[str, int]  # by the kind of reason
    repeats: list[Repeat]
    areas: list[Results]
    other_areas: Results | None  # the sum of those that `top_areas` leaves out

    @property
    def funnels(self) -> list[funnels.Shown]:
        return funnels.shown(vars(self.screening))

    @property
    def funnel_rows(self) -> list[tuple[str, list[str]]]:
        """Sets the kinds' funnels side by side: each stage with its counts, and then what is not known."""
        stages = zip(*(shown.stages for shown in self.funnels), strict=True)
        rows = [(at[0].label if n else "Screened", [one.subjects for one in at]) for n, at in enumerate(stages)]
        unknowns = [dict(shown.unknowns) for shown in self.funnels]
        for label in dict.fromkeys(label for of_kind in unknowns for label in of_kind):
            rows.append((label, [f"{one[label].subjects:,}" if label in one else "0" for one in unknowns]))
        return rows

    @property
    def charge_fates(self) -> list[Fate]:
        return [fate for fate in self.fates if fate.key not in CREDIT_FATES]

    @property
    def credit_fates(self) -> list[Fate]:
        """Lists only those that have a case."""
        return [fate for fate in self.fates if fate.key in CREDIT_FATES and fate.cases]

    @property
    def top_areas(self) -> list[Results]:
        return [*self.areas[: MOST_AREAS - 1], self.other_areas] if self.other_areas else self.areas

    @property
    def top_repeats(self) -> list[Repeat]:
        return self.repeats[:MOST_REPEATS]

    @property
    def is_known(self) -> bool:
        """Says whether there is anything to count. A period with no day loaded is unknown, and not empty."""
        return self.screening.days_not_loaded < self.screening.days

    @property
    def cautions(self) -> list[str]:
        """Says in words which days the figures lack."""
        days = self.screening
        if not self.is_known:
            return ["No day of this period is loaded, so nothing is known about it."]
        said = []
        if days.days_not_loaded:
            said.append(f"Not loaded: {days.days_not_loaded:,} of the {days.days:,} days. No figure includes them.")
        if days.days_pending:
            said.append(f"Not yet in the funnel: {counted(days.days_pending, 'day')} still to be assessed or counted.")
        return said


def summarise(user: User, first: date, last: date) -> Summary:
    """Adds up the cases of these dispatch days, as they stand today."""
    visible = Case.objects.all().for_staff(user)
    cases = visible.filter(by_workflow(lambda workflow: workflow.counted), day__date__range=(first, last))
    groups = cases.values(
        "conditions", "kind_key", state_today=models.F("state"), is_noticed=Q(first_notice__isnull=False)
    )
    rows: list[Any] = list(groups.annotate(**_SUMS))
    by_area, by_fate = defaultdict(list), defaultdict(list)
    for row in rows:
        by_area[row["conditions"].partition("\n")[0]].append(row)
        by_fate[_fate(row)].append(row)
    ranked = sorted(by_area, key=lambda area: (-_results("", by_area[area]).withheld.mwh, area))
    others = ranked[MOST_AREAS - 1 :] if len(ranked) > MOST_AREAS else []
    other_rows = [row for area in others for row in by_area[area]]
    return Summary(
        first,
        last,
        screening=funnels.funnel_between(first, last, seconds=0),  # a job counts older days, so no page need wait
        whole=_results("All", rows),
        fates=[Fate(key, label, _sum(by_fate[key], "count"), _total(by_fate[key])) for key, label in FATES.items()],
        dismissals=counts_by_category(cases),
        repeats=_repeats(cases),
        areas=[_results(condition_label(area) or NO_AREA, by_area[area]) for area in ranked],
        other_areas=_results(f"{len(others):,} others", other_rows) if others else None,
    )


def _fate(row: Row) -> str:
    state = row["state_today"]
    if KINDS[row["kind_key"]].is_credit:
        if state == State.DISCONTINUED:
            return "refused"
        return "credited" if state in BILLED else "claimed"
    if state in CHARGED_STATES:
        return "charged"
    if state in (*_CLEARED, State.LAPSED):
        return str(state)
    return "noticed" if row["is_noticed"] and state not in BEFORE_NOTICE else "waiting"


def _results(name: str, rows: Sequence[Row]) -> Results:
    return Results(
        name,
        cases=_sum(rows, "count"),
        first_notices=_sum(rows, "notices"),
        withheld=_withheld([row for row in rows if row["state_today"] not in _CLEARED]),
        charged=_total([row for row in rows if _fate(row) == "charged"]),
        undecided=_total([row for row in rows if _fate(row) in ("waiting", "noticed")]),
    )


def _repeats(cases: CaseQuerySet) -> list[Repeat]:
    """Lists the one with the most days first."""
    of_traders = [key for key, kind in KINDS.items() if kind.subject_field == "participant"]
    who = models.Case(When(kind_key__in=of_traders, then="participant__name"), default="subject")  # as now spelt
    by_subject = cases.exclude(Q(stored_state__in=_CLEARED) | of_credits()).values("kind_key", who=who)
    rows: Any = by_subject.annotate(**_SUMS, days=Count("day", distinct=True), last_day=Max("day")).filter(days__gt=1)
    repeats = (
        Repeat(row["who"], row["kind_key"], row["days"], row["last_day"], _withheld([row]), _total([row]))
        for row in rows
    )
    return sorted(repeats, key=lambda one: (-one.days, -one.withheld.mwh, one.name))


def _withheld(rows: Sequence[Row]) -> Withheld:
    return Withheld(megawatts(_sum(rows, "kwh")), _sum(rows, "count") - _sum(rows, "sized"))


def _total(rows: Sequence[Row]) -> Total:
    return Total.of_row({name: _sum(rows, name) for name in TOTALS})


def _sum(rows: Iterable[Row], name: str) -> int:
    return sum(int(row[name] or 0) for row in rows)
