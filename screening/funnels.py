"""The funnel of a day or of a period, and its rows as a page shows them."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from django.db.models import F

from market.models import DispatchDay
from mpm_core.assessment.tracing.funnel import Count, Funnel
from screening import summaries
from screening.models import DaySummary
from ui.formatting import UNKNOWN

KINDS = ("physical", "intertie")
TITLES = {"physical": "Physical withholding", "intertie": "Intertie economic withholding"}
SUBJECTS = {"physical": "Resources", "intertie": "Traders"}


@dataclass(frozen=True)
class PeriodFunnel:
    """The sum of the days that are counted. Any other day is unknown, and is no day of zeros."""

    physical: Funnel
    intertie: Funnel
    days: int
    days_counted: int
    days_with_gaps: int  # of those counted
    days_not_loaded: int
    days_pending: int  # loaded, but still to be assessed or counted

    @property
    def is_complete(self) -> bool:
        return self.days_counted == self.days and not self.days_with_gaps


def funnel_between(first: date, last: date, *, seconds: float = summaries.PAGE_SECONDS) -> PeriodFunnel:
    """Adds up the funnels from one day to another, inclusive. It spends `seconds` on days that are not yet counted."""
    summaries.catch_up(summaries.unsummarised().filter(day__date__range=(first, last)), seconds)
    current = DaySummary.objects.filter(day__date__range=(first, last), assessment__revision=F("day__revision"))
    counted = list(current.values_list("funnels", "has_gaps"))
    totals = {kind: sum((Funnel.from_json(by_kind[kind]) for by_kind, _ in counted), Funnel()) for kind in KINDS}
    days, loaded = max((last - first).days + 1, 0), DispatchDay.objects.filter(date__range=(first, last)).count()
    return PeriodFunnel(
        **totals,
        days=days,
        days_counted=len(counted),
        days_with_gaps=sum(has_gaps for _, has_gaps in counted),
        days_not_loaded=days - loaded,
        days_pending=loaded - len(counted),
    )


@dataclass(frozen=True)
class Stage:
    label: str
    subjects: str  # such as "12", "at least 12" or "unknown"
    hours: str
    percent: float  # of the first stage's subjects, for a bar


@dataclass(frozen=True)
class Shown:
    """One kind's funnel, for `screening/funnel.html`."""

    title: str
    subjects: str
    funnel: Funnel

    @property
    def stages(self) -> list[Stage]:
        funnel, lacks_data = self.funnel, bool(self.funnel.lacks_data.hours)
        return [
            self._stage(self.subjects, funnel.screened, may_be_more=False),
            self._stage("Met a condition", funnel.met_condition, may_be_more=lacks_data),
            self._stage("Tested", funnel.tested, may_be_more=lacks_data),
            self._stage("Failed conduct", funnel.failed_conduct, may_be_more=lacks_data),
            self._stage("Failed impact", funnel.failed_impact, may_be_more=bool(self.unknowns)),
        ]

    @property
    def unknowns(self) -> list[tuple[str, Count]]:
        counts = {"Impact not known": self.funnel.impact_unknown, "Lacked data to be tested": self.funnel.lacks_data}
        return [(label, count) for label, count in counts.items() if count.hours]

    def _stage(self, label: str, count: Count, *, may_be_more: bool) -> Stage:
        def worded(number: int) -> str:
            if not may_be_more:
                return f"{number:,}"
            return f"at least {number:,}" if number else UNKNOWN

        percent = 100 * count.subjects / max(self.funnel.screened.subjects, 1)
        return Stage(label, worded(count.subjects), worded(count.hours), percent)


def shown(by_kind: Mapping[str, Funnel]) -> list[Shown]:
    """Leaves out a kind that had nothing to screen."""
    return [Shown(TITLES[kind], SUBJECTS[kind], by_kind[kind]) for kind in KINDS if by_kind[kind].screened.subjects]
