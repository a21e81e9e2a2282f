"""What one version of a public report says, as HTML and as CSV."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from reports import documents
from reports.models import Publication, ReportDraft
from reports.public.series import CHARTED_MONTHS, MONTH, SERIES, Figures, Series
from ui import spreadsheets


@dataclass(frozen=True)
class Edition:
    """Built from counts and dates alone, so that it has no way to tell who was charged, or how much."""

    series: Series
    month: date
    version: int
    posted_on: date | None  # none for a draft
    explanation: str
    figures: Figures
    replaced: Figures | None  # those of the version that it corrects
    earlier_months: dict[date, Figures]
    letterhead: dict[str, Any]

    @classmethod
    def of(cls, draft: ReportDraft, posted_on: date | None = None, explanation: str = "") -> "Edition":
        year = (draft.month - MONTH * (CHARTED_MONTHS - 1), draft.month)
        published = Publication.objects.current().filter(series=draft.series, month__range=year)
        earlier = dict(published.values_list("month", "figures"))
        return cls(
            series=SERIES[draft.series],
            month=draft.month,
            version=draft.version,
            posted_on=posted_on,
            explanation=explanation,
            figures=draft.figures,
            replaced=earlier.pop(draft.month, None),
            earlier_months=earlier,
            letterhead=documents.letterhead(),
        )

    @property
    def title(self) -> str:
        return f"{self.series.title}, {self.month:%B %Y}"

    @property
    def file_stem(self) -> str:
        return f"{self.series.key}-{self.month:%Y-%m}-v{self.version}"

    def html(self) -> SafeString:
        by_month = {**self.earlier_months, self.month: self.figures}
        trend = {"by_month": by_month.items(), "chart": self.series.chart(by_month, self.month)}
        return render_to_string("reports/edition.html", {"edition": self, **trend, **self.letterhead})

    def csv(self) -> bytes:
        sample = self.letterhead["sample"]
        rows = [
            {
                "report": self.series.title,
                "month": f"{self.month:%Y-%m}",
                self.series.breakdown: label,
                self.series.unit: self.figures[key],
                **{name: self.figures[name] for name in self.series.coverage},
                "posting_date": self.posted_on,
                "version": self.version,
                "correction": self.explanation,
                "issuer": self.letterhead["issuer"].name,
                **({"note": f"Sample. {sample}"} if sample else {}),
            }
            for key, label in self.series.labels.items()
        ]
        headers = [name.lower().replace(" ", "_") for name in rows[0]]
        return spreadsheets.to_csv(headers, [list(row.values()) for row in rows])
