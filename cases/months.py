"""A month of dispatch days: what is loaded, missing, assessed and about to lapse."""

from calendar import SUNDAY, Calendar
from datetime import date
from typing import Any

from django.db.models import Count, Min, Q

from cases.assessing import outdated_days
from cases.models import Case
from cases.models.case import BEFORE_NOTICE
from market import rules
from market.models import DispatchDay
from records import clock
from records.formatting import SOON_DAYS


def weeks(year: int, month: int) -> list[list[dict[str, Any] | None]]:
    in_month = {"date__year": year, "date__month": month}
    loaded = set(DispatchDay.objects.filter(**in_month).values_list("date", flat=True))
    outdated = set(outdated_days().filter(**in_month).values_list("date", flat=True))
    by_day = Case.objects.filter(day__in=loaded, first_notice_by__isnull=False).values("day")
    summaries = by_day.annotate(findings=Count("pk"), due=Min("first_notice_by", filter=Q(state__in=BEFORE_NOTICE)))
    found: dict[date, Any] = {row["day"]: row for row in summaries}
    today, calendar = clock.today(), rules.calendar()
    rules_start = rules.rulebook().starts

    def describe(day: date) -> dict[str, Any]:
        due = found.get(day, {}).get("due")
        if day not in loaded and rules_start <= day < today:
            due = rules.timeline(day, calendar).first_notice().ends  # a day that nobody loads lapses too
        return {
            "day": day,
            "loaded": day in loaded,
            "assessing": day in outdated,
            "missing": day not in loaded and day < today,
            "findings": found.get(day, {}).get("findings", 0),
            "lapses": due if due and 0 <= (due - today).days <= SOON_DAYS else None,
        }

    grid = Calendar(SUNDAY).monthdatescalendar(year, month)
    return [[describe(day) if day.month == month else None for day in week] for week in grid]
