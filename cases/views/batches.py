"""A participant's cases in one table, and acting on many of them at once."""

from datetime import date
from functools import partial
from typing import Any

from django.contrib import messages
from django.db.models import F, Q
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role
from accounts.roles import SignedIn, only_for
from cases.forms.actions import AvailabilitySheetForm, IssueForm
from cases.models import BatchIssue, Case, CaseQuerySet
from cases.models.queries import LIVE
from cases.models.totals import TOTALS, Total
from cases.workflow import amending, batches, noticing, overview, second_approval
from cases.workflow import transitions as shared
from cases.workflow.actions import all_pages
from cases.workflow.withholding import line_sheets
from cases.workflow.withholding import transitions as t
from cases.workflow.withholding.availability import record_availability
from market import rules
from market.models import Participant
from mpm_core.words import counted
from records import clock, files
from ui.forms import attempt, posted, result_of

WORKERS = (Role.ANALYST, Role.APPROVER, Role.MANAGER, Role.SETTLEMENTS)
AMEND = "amend:"  # before an action's slug


def _live(request: SignedIn, participant: int | None = None) -> CaseQuerySet:
    cases = Case.objects.all().for_staff(request.user).filter(LIVE)
    return cases.filter(participant=participant).for_lists().by_deadline() if participant is not None else cases


def _with_availability(request: SignedIn, pk: int) -> list[Case]:
    return [case for case in _live(request, pk).defer(None).in_state(*t.UNOPENED_OR_OPEN) if case.kind.has_availability]


def _offers(case: Case, slug: str, request: SignedIn) -> bool:
    page = case.workflow.actions.get(slug)
    if not page or not page.transition.is_offered(case, request.user):
        return False
    return page.transition is not shared.APPROVE or second_approval.is_needed(case)


def _numbers(request: SignedIn, name: str) -> dict[int, int]:
    """Pairs written as 12:3, from a link or a form."""
    pairs = (value.partition(":") for value in (request.POST or request.GET).getlist(name))
    return {int(a): int(b or 0) for a, _, b in pairs if a.isdecimal() and (b or "0").isdecimal() and len(a + b) < 18}


@only_for(*WORKERS)
def index(request: SignedIn) -> HttpResponse:
    soonest = _soonest(_live(request))
    groups = [
        {**group, "total": Total.of_row(group), "soonest": soonest.get(group["participant"])}
        for group in _live(request).values("participant", "participant__name").annotate(**TOTALS)
    ]
    return render(request, "cases/batches.html", {"groups": sorted(groups, key=lambda one: one["soonest"] or date.max)})


def _soonest(cases: CaseQuerySet) -> dict[int, date]:
    """By participant, the first day that the work list counts down to. In each state only one case can have it."""
    running = cases.filter(Q(deadline__isnull=False)).order_by(F("deadline").desc())
    earliest = {(whose, state): pk for whose, state, pk in running.values_list("participant", F("state"), "pk")}
    calendar, days = rules.calendar(), []
    for case in Case.objects.filter(pk__in=earliest.values()):
        if countdown := overview.countdown(case, calendar):
            days.append((countdown.act_by, case.participant_id))
    return {whose: day for day, whose in sorted(days, reverse=True)}


@only_for(*WORKERS)
def table(request: SignedIn, pk: int) -> HttpResponse:
    if not (cases := list(_live(request, pk))):
        return redirect("cases:batches")
    offered = {
        slug: page.title for slug, page in all_pages().items() if any(_offers(case, slug, request) for case in cases)
    }
    for case in cases:
        if shared.AMEND.is_offered(case, request.user) and (slug := amending.page_of_draft(case)):
            offered[AMEND + slug] = f"Amend the {case.draft_label}"
    if request.user.has_role(Role.APPROVER) and any(
        case.draft and case.draft.kind in case.workflow.notices for case in cases
    ):
        offered = {"issue": "Issue the drafts", **offered}
    context = {
        "participant": cases[0].participant,
        "rows": overview.list_rows(cases),
        "offered": offered,
        "has_availability": request.user.has_role(Role.ANALYST) and bool(_with_availability(request, pk)),
        "issues": BatchIssue.objects.filter(participant=pk).order_by("-pk")[:3],
    }
    return render(request, "cases/batch.html", context)


@only_for(*WORKERS)
def act(request: SignedIn, pk: int) -> HttpResponse:
    """The selected cases that the action cannot apply to are shown, and left out."""
    slug, seen = request.GET.get("action", ""), _numbers(request, "cases")
    amend, slug = slug.startswith(AMEND), slug.removeprefix(AMEND)
    cases = list(_live(request, pk).defer(None).filter(pk__in=seen))
    if not cases or slug not in (*all_pages(), "issue"):
        messages.error(request, "Select at least one live case, and an action.")
        return redirect("cases:batch", pk)
    if slug == "issue":
        return _issue(request, cases)
    pages = {case: case.workflow.actions[slug] for case in cases if slug in case.workflow.actions}
    if not any(page.transition.is_for(case, request.user) for case, page in pages.items()):
        raise Http404
    page = next(iter(pages.values()))
    form = page.form.for_batch(cases, **posted(request))
    title, lead = page.title, page.lead
    if amend:
        title, form.with_own_words = "Amend the drafts", ()
        lead = "What you enter replaces that part of every draft. A field that you leave empty stays as each has it."
    if attempt(form, partial(batches.act, slug, [(case, seen[case.pk]) for case in cases], request.user, amend)):
        messages.success(request, f"{title}: done for {counted(len(cases), 'case')}.")
        return redirect("cases:batch", pk)
    obstacles = {
        case: amending.obstacles(page, case, request.user) if amend else page.transition.obstacles(case, request.user)
        for case, page in pages.items()
    }
    listed = [(case, case.version, obstacles.get(case, ["Its kind of case has no such step."])) for case in cases]
    return _confirm(request, listed, form, title, lead, page.button)


def _issue(request: SignedIn, cases: list[Case]) -> HttpResponse:
    if not request.user.has_role(Role.APPROVER):
        raise Http404
    listed = [(case, case.draft_id, _issuing_obstacles(request, case)) for case in cases]
    needed = [vars(noticing.cautions(case, clock.now())) for case, _, obstacles in listed if not obstacles]
    cautions = noticing.Cautions(*(any(one[name] for one in needed) for name in noticing.Cautions.__annotations__))
    form = IssueForm(None, cautions, **posted(request))
    if form.is_valid():
        drafts = list(_numbers(request, "cases").values())  # those that were listed, even if replaced since
        if started := result_of(form, partial(batches.start_issuing, request.user, drafts)):
            return redirect("cases:batch-issue", started.pk)
    lead = "Each gets its own number and PDF, and the participant gets one email. It cannot be undone."
    return _confirm(request, listed, form, "Issue the drafts", lead, "Issue the notices")


def _issuing_obstacles(request: SignedIn, case: Case) -> list[str]:
    if not case.draft or case.draft.kind not in case.workflow.notices:
        return ["It has no notice to issue."]
    return case.workflow.notices[case.draft.kind].issuing.obstacles(case, request.user)


def _confirm(request: SignedIn, listed: list[Any], form: Any, title: str, lead: str, button: str) -> HttpResponse:
    ready = [case for case, _, obstacles in listed if not obstacles]
    total = Total.of(
        (case.draft.amount_cents if case.draft else case.listed_cents, case.ceiling_cents) for case in ready
    )
    context = {"participant": listed[0][0].participant, "listed": listed, "ready": ready, "form": form}
    context |= {"title": title, "lead": lead, "button": button, "total": total}
    if "stale_acknowledged" in form.fields:
        context["stale"] = [case for case in ready if noticing.cautions(case, clock.now()).stale]
    return render(request, "cases/batch_action.html", context)


@only_for(*WORKERS[:3])
def issued(request: SignedIn, pk: int) -> HttpResponse:
    return render(request, "cases/batch_issue.html", {"batch": get_object_or_404(BatchIssue, pk=pk)})


@only_for(Role.ANALYST)
def availability(request: SignedIn, pk: int) -> HttpResponse:
    participant, form = get_object_or_404(Participant, pk=pk), AvailabilitySheetForm(**posted(request))
    if attempt(form, partial(record_availability, _with_availability(request, pk), request.user)):
        messages.success(request, "The reference quantities are adjusted, and those days are being assessed again.")
        return redirect("cases:batch", pk)
    return render(request, "cases/batch_availability.html", {"participant": participant, "form": form})


@only_for(Role.ANALYST)
def lines(request: SignedIn, pk: int) -> FileResponse:
    participant = get_object_or_404(Participant, pk=pk)
    entries = [(case, case.finding.entry) for case in _with_availability(request, pk)]
    return files.download(request.user, participant, "lines.csv", line_sheets.blank_sheet(entries, with_grounds=False))
