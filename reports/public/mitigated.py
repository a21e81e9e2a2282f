"""The public report of how often offers were set to reference levels (detailed design 3.16)."""

from collections.abc import Collection
from datetime import date

from dateutil.relativedelta import relativedelta
from django.db.models import Count, Q, Sum
from django.db.models.functions import TruncMonth
from django.urls import reverse

from mitigation.models import DayAudit, ResourceAudit
from reports.public.series import TOTAL, Figures, Series


class MitigatedOffers(Series):
    key = "mitigation"
    title = "Offers set to reference levels"
    unit = "Resource-hours"
    breakdown = "Market"
    labels = {"DAM": "Day-ahead market", "RTM": "Real-time market", TOTAL: "Total"}
    coverage = {
        "days_counted": "Dispatch days counted",
        "days_calculated": "Of those, recalculated",
    }
    source = "days"
    reports_every_month = False
    method = (
        "A resource counts once for each market and hour in which any of its offers was replaced, in the month of the "
        "dispatch day. The count is from the market's own record. Where that is not held, it is from a recalculation, "
        "which leaves out what could not be tested. Nothing is known of a day that is not counted."
    )

    def figures(self, month: date) -> Figures:
        return self.watched_figures().get(month) or dict.fromkeys((*self.labels, *self.coverage), 0)

    def totals(self) -> dict[date, int]:
        return {month: figures[TOTAL] for month, figures in self.watched_figures().items()}

    def watched_figures(self) -> dict[date, Figures]:
        counts = {
            "DAM": Sum("day_ahead_hours"),
            "RTM": Sum("real_time_hours"),
            TOTAL: Sum("day_ahead_hours") + Sum("real_time_hours"),
            "days_counted": Count("pk"),
            "days_calculated": Count("pk", filter=Q(is_compared=False)),
        }
        months = DayAudit.objects.filter(is_tested=True).values(month=TruncMonth("day__date")).order_by()
        rows = months.annotate(**counts).values_list("month", *counts)
        return {month: dict(zip(counts, figures, strict=True)) for month, *figures in rows}

    def confidential_names(self) -> Collection[str]:
        named = ResourceAudit.objects.order_by().values_list("resource", "participant").distinct()
        return {name for pair in named for name in pair}

    def source_url(self, month: date) -> str:
        period = {"start": str(month), "end": str(month + relativedelta(day=31))}
        return reverse("mitigation:days", query={"show": "all", **period})


MITIGATED_OFFERS = MitigatedOffers()
