"""The work list: its rows, acting on those selected, and its export."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.http import FileResponse

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for
from cases.forms.lists import VIEWS, BulkForm, WorkListFilter
from cases.models import Case, Dismissal, State
from cases.models.episodes import Episodes
from cases.models.sorting import PRIORITY
from cases.workflow import casework, overview
from cases.workflow.withholding import opening
from mpm_core.rulebook.amounts import dollars
from mpm_core.words import counted
from records import clock, files
from ui import spreadsheets
from ui.formatting import SOON_DAYS
from ui.forms import attempt
from ui.paging import expected_part, page_of

PAGE_SIZE = 50
MOST_WARNINGS = 5  # of each sort
MOST_NAMED = 8  # cases in a message


def work_list(request: SignedIn) -> dict[str, Any]:
    """The cases' part of the home page."""
    filters = WorkListFilter(request.GET)
    filters.offer_choices(request.user)
    grouped, expected = not filters.chosen.get("each_day"), expected_part(request.GET.get("page"), PAGE_SIZE)
    episodes = Episodes(filters.cases(request.user), filters.order, grouped=grouped, expected=expected)
    page = page_of(request, episodes, PAGE_SIZE)
    unopened = overview.with_unopened_notice(request.user) if request.user.has_role(*READERS) else []
    shown = Case.objects.filter(pk__in=unopened[:MOST_WARNINGS]).select_related("participant", "current_notice")
    return {
        "filters": filters,
        "views": VIEWS,
        "page": page,
        "rows": overview.episode_rows(page),
        "sort": filters.order,
        "by_priority": filters.order == PRIORITY,
        "summary": episodes.summary,
        "near_before": episodes.first_day_not_near,
        "soon_days": SOON_DAYS,
        "lapsed": overview.recently_lapsed(request.user)[:MOST_WARNINGS],
        "flagged": overview.flagged(request.user)[:MOST_WARNINGS],
        "unopened": [(case, case.current_notice) for case in shown.defer("current_notice__content").order_by("pk")],
        "more_unopened": max(len(unopened) - MOST_WARNINGS, 0),
    }


def act_in_bulk(request: SignedIn, form: BulkForm) -> bool:
    def act(cases: list[Case], action: str, reason: str, assignee: Any, category: str) -> None:
        one = {
            "open": lambda case: opening.open_case(case, request.user),
            "dismiss": lambda case: opening.dismiss(case, request.user, reason, category=category),
            "assign": lambda case: casework.assign(case, request.user, assignee),
        }[action]
        casework.for_each(cases, one)
        messages.success(request, _what_was_done(action, cases, form.passed_over))

    return attempt(form, act)


def _what_was_done(action: str, cases: Sequence[Case], passed_over: Sequence[Case]) -> str:
    waiting = Case.objects.filter(pk__in=[case.pk for case in cases], stored_state=State.DISMISSAL_TO_APPROVE)
    sent = list(waiting) if action == "dismiss" else []
    outcomes = {
        {"open": "Opened", "dismiss": "Dismissed", "assign": "Assigned"}[action]: [c for c in cases if c not in sent],
        "Sent to an approver:": sent,
        "Already further on, and left alone:": passed_over,
    }
    return " ".join(f"{outcome} {_named(those)}." for outcome, those in outcomes.items() if those)


def _named(cases: Sequence[Case]) -> str:
    return counted(len(cases), "case") if len(cases) > MOST_NAMED else ", ".join(case.reference for case in cases)


_HEADERS = (
    *("case", "kind", "subject", "participant", "dispatch_day", "state", "amount", "limit", "limit_ends", "next"),
    *("analyst", "charged", "amount_is"),
    *("at_most", "peak_mw", "mwh", "hours", "conditions", "peak_lmp", "control_entity"),
    *("result", "dismissed_as", "reason"),
)


@only_for(*READERS, Role.SETTLEMENTS)
def export(request: SignedIn) -> FileResponse:
    cases = WorkListFilter(request.GET).cases(request.user)
    dismissed = cases.filter(stored_state__in=(State.DISMISSED, State.DISMISSAL_TO_APPROVE)).values("pk")
    last = {one.case_id: one for one in Dismissal.objects.filter(case__in=dismissed).order_by("pk")}
    rows = (_exported(row, last.get(row.case.pk)) for row in overview.list_rows(cases.for_lists()))
    return files.download(request.user, "cases", f"work-list-{clock.today()}.csv", spreadsheets.to_csv(_HEADERS, rows))


def _exported(row: overview.ListRow, dismissal: Dismissal | None) -> tuple[Any, ...]:
    case, size = row.case, row.size
    is_live = case.deadline or case.state in case.workflow.own_states
    return (
        *(case.reference, case.kind.label, case.subject, case.participant.name, case.day_id, case.state_label),
        _dollars(case.listed_cents),
        *((row.countdown.label, row.countdown.ends) if row.countdown else (None, None)),
        row.step and row.step.label,
        case.assignee and case.assignee.name,
        dollars((case.amount_cents or 0) if case.is_billed else 0),
        "charged" if case.is_billed else "estimated" if is_live else "not charged",
        _dollars(case.at_most_cents),
        *(size.peak_mw, size.short_mwh, size.failed_hours, "; ".join(size.each_condition)),
        _dollars(size.peak_lmp_cents),
        case.control_entity,
        case.finding.status_label,
        *((dismissal.get_category_display(), dismissal.reason) if dismissal else (None, None)),
    )


def _dollars(cents: int | None) -> Decimal | None:
    return None if cents is None else dollars(cents)
