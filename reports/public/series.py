"""The public reports that there are, and what each counts (Market Manual 14.1 5.11 and 6.6)."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Collection, Mapping
from datetime import date
from typing import Any

from dateutil.relativedelta import relativedelta
from django.db.models import Count, QuerySet
from django.db.models.functions import TruncMonth
from django.urls import reverse
from django.utils.safestring import SafeString

from cases.kinds import KINDS, Kind
from notices.models import Notice, NoticeKind
from records.plugins import Registry
from ui import charts

Figures = dict[str, int]

MONTH = relativedelta(months=1)
CHARTED_MONTHS = 12
TOTAL = "total"


class Series(ABC):
    """A monthly report of counts. Another kind of public report is another subclass, registered in `SERIES`."""

    key: str
    title: str
    unit: str  # what is counted
    breakdown: str  # what the counts are split by
    labels: Mapping[str, str]  # of each figure, ending with `TOTAL`
    method: str  # tells the public how it is counted
    coverage: Mapping[str, str] = {}  # labels of further figures, which say how complete the counts are
    source = "cases"  # what the figures are counted from
    reports_every_month = True  # if not, only the months that are in `totals`

    @abstractmethod
    def figures(self, month: date) -> Figures:
        """All that is published about a month."""

    @abstractmethod
    def totals(self) -> dict[date, int]:
        """Each month's total."""

    def watched_figures(self) -> dict[date, Figures]:
        """Some figures of each month. They are asked for every minute, and must move whenever any other does."""
        return {month: {TOTAL: total} for month, total in self.totals().items()}

    def confidential_names(self) -> Collection[str]:
        """Those that its counts are about, besides any that has had a notice."""
        return ()

    @abstractmethod
    def source_url(self, month: date) -> str:
        """Where staff can check a month's figures."""

    def chart(self, by_month: Mapping[date, Figures], last: date) -> SafeString:
        """The year up to `last`. A month that is not published leaves a hole, where one with none has its total."""
        months = [last - MONTH * back for back in reversed(range(CHARTED_MONTHS))]
        months = [month for month in months if month >= min(by_month)]
        parts = [key for key in self.labels if key != TOTAL]
        width = 0.7 / len(parts)

        def bars(index: int, key: str) -> list[charts.Span]:
            starts = ((at + 0.15 + index * width, by_month[m]) for at, m in enumerate(months) if m in by_month)
            return [charts.Span(start, start + width, figures[key]) for start, figures in starts]

        colours = (charts.TEAL, charts.AMBER, charts.GREY)
        totals = charts.by_position((by_month.get(month, {}).get(TOTAL) for month in months), inset=0.1)
        drawn = [charts.Series(self.labels[key], colours[at], "bar", bars(at, key)) for at, key in enumerate(parts)]
        return charts.chart(
            f"{self.unit} by month. The table has the same figures.",
            [*drawn, charts.Series(self.labels[TOTAL], charts.INK, "line", totals)],
            y_label=self.unit,
            x_label=" to ".join(dict.fromkeys(f"{month:%B %Y}" for month in (months[0], last))),
            x_end=max(len(months), CHARTED_MONTHS // 2),
            x_ticks=[(at + 0.5, f"{month:%b}") for at, month in enumerate(months)],
            least_step=1,
            least_top=3,  # or a single notice would look like a flood
        )


class SecondNotices(Series):
    unit = "Second notices"
    breakdown = "Market"
    labels = {"DAM": "Day-ahead market", "RTM": "Real-time market", TOTAL: "Total"}
    method = (
        "A second notice is counted in the month in which it was sent, whatever its dispatch day. One that charges "
        "in both markets is counted under each and once in the total. An hour whose charge is the same in both "
        "markets belongs to the day-ahead market. A later reversal changes no count."
    )

    def __init__(self, kind: Kind) -> None:
        self.key = kind.key
        self.title = f"Second notices of {kind.label.lower()}"

    def figures(self, month: date) -> Figures:
        sent = self._notices().filter(issued_on__gte=month, issued_on__lt=month + MONTH)
        entries = sent.values_list("content__entry", flat=True)
        counts = Counter(key for entry in entries for key in (*_markets_charged(entry), TOTAL))
        return {key: counts[key] for key in self.labels}

    def totals(self) -> dict[date, int]:
        # A notice never changes, so a month's figures move only when its number of notices does.
        months = self._notices().annotate(month=TruncMonth("issued_on")).order_by()
        return dict(months.values_list("month").annotate(Count("pk")))

    def source_url(self, month: date) -> str:
        period = {"start": str(month), "end": str(month + relativedelta(day=31))}
        return reverse("reports:cases", args=["estimates"], query={"kind": self.key, **period, "figure": "charged"})

    def _notices(self) -> QuerySet[Notice]:
        return Notice.objects.filter(kind=NoticeKind.SECOND, issuance__draft__case__kind_key=self.key)


def _markets_charged(entry: dict[str, Any]) -> set[str]:
    """A notice lists only the make-whole payments that it charges."""
    return {row["market"] for row in (*entry["hours"], *entry.get("make_whole", ()))}


def _add_series(kind: Kind) -> None:
    if kind.is_public:
        SERIES.register(kind.key, SecondNotices(kind))


SERIES: Registry[Series] = Registry()
KINDS.for_each(_add_series)
