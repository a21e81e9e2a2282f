from typing import Any

from django.contrib import messages
from django.http import FileResponse

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for
from cases.forms.lists import VIEWS, BulkForm, WorkListFilter
from cases.models import Case
from cases.workflow import casework, overview
from cases.workflow.withholding import opening
from mpm_core.rulebook.amounts import dollars
from records import clock, files
from ui import spreadsheets
from ui.forms import attempt
from ui.paging import page_of

PAGE_SIZE = 50
MOST_WARNINGS = 5  # of each sort


def work_list(request: SignedIn) -> dict[str, Any]:
    """The cases' part of the home page."""
    filters = WorkListFilter(request.GET)
    # Only the keys are sorted, so that a row's details are fetched for one page and not for every case.
    # They are all fetched, since counting them would take a second pass.
    page = page_of(request, list(filters.cases(request.user).values_list("pk", flat=True)), PAGE_SIZE)
    unopened = overview.with_unopened_notice(request.user) if request.user.has_role(*READERS) else []
    shown = Case.objects.filter(pk__in=unopened[:MOST_WARNINGS]).select_related("participant", "current_notice")
    return {
        "filters": filters,
        "views": VIEWS,
        "page": page,
        "rows": overview.list_rows(Case.objects.all().filter(pk__in=list(page)).for_lists().by_deadline()),
        "lapsed": overview.recently_lapsed(request.user)[:MOST_WARNINGS],
        "flagged": overview.flagged(request.user)[:MOST_WARNINGS],
        "unopened": [(case, case.current_notice) for case in shown.defer("current_notice__content").order_by("pk")],
        "more_unopened": max(len(unopened) - MOST_WARNINGS, 0),
    }


def act_in_bulk(request: SignedIn, form: BulkForm) -> bool:
    def act(cases: list[Case], action: str, reason: str, assignee: Any) -> None:
        one = {
            "open": lambda case: opening.open_case(case, request.user),
            "dismiss": lambda case: opening.dismiss(case, request.user, reason),
            "assign": lambda case: casework.assign(case, request.user, assignee),
        }[action]
        casework.for_each(cases, one)
        done = {"open": "Opened", "dismiss": "Dismissed, or sent to an approver:", "assign": "Assigned"}[action]
        messages.success(request, f"{done} {', '.join(case.reference for case in cases)}.")

    return attempt(form, act)


@only_for(*READERS, Role.SETTLEMENTS)
def export(request: SignedIn) -> FileResponse:
    headers = (
        "case",
        "kind",
        "subject",
        "participant",
        "dispatch_day",
        "state",
        "amount",
        "limit",
        "limit_ends",
        "next",
        "analyst",
        "charged",
        "amount_is",
    )
    rows = (
        (
            *(row.case.reference, row.case.kind.label, row.case.subject, row.case.participant.name, row.case.day_id),
            row.case.state_label,
            None if row.case.listed_cents is None else dollars(row.case.listed_cents),
            *((row.countdown.label, row.countdown.ends) if row.countdown else (None, None)),
            row.step and row.step.label,
            row.case.assignee and row.case.assignee.name,
            dollars((row.case.amount_cents or 0) if row.case.is_billed else 0),
            "charged"
            if row.case.is_billed
            else "estimated"
            if row.case.deadline or row.case.state in row.case.workflow.own_states
            else "not charged",
        )
        for row in overview.list_rows(WorkListFilter(request.GET).cases(request.user).for_lists())
    )
    return files.download(request.user, "cases", f"work-list-{clock.today()}.csv", spreadsheets.to_csv(headers, rows))
