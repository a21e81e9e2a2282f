from datetime import date, timedelta

from django.core.paginator import Page

from accounts.roles import SignedIn
from cases.models import Case, CaseQuerySet
from investigation.windows import last_loaded
from mpm_core.rulebook.rules import standard_rulebook
from ui.paging import page_of

PAGE_SIZE = 15


def case_list(request: SignedIn, cases: CaseQuerySet) -> Page[Case]:
    return page_of(request, cases.for_lists().order_by("-day_id", "subject"), PAGE_SIZE)


def neighbours(day: date) -> dict[str, date | None]:
    return {
        "day_before": day - timedelta(1) if day > standard_rulebook().starts else None,
        "day_after": day + timedelta(1) if day < last_loaded() else None,
    }
