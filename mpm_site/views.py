"""The home page, which gathers each app's to-dos, and the auditor's log."""

from typing import Any

from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.models import Role, User
from accounts.roles import CASEWORKERS, READERS, SignedIn, only_for
from cases.forms.lists import BulkForm
from cases.views.worklist import act_in_bulk, work_list
from mpm_site import checklist, todos
from mpm_site.operations import alarms
from notices.models import Issuer
from records import events, jobs
from records.models import Event, Job
from records.refusal import Refused
from records.searching import Names, sought, words_of
from ui.forms import posted
from ui.going_back import back
from ui.paging import page_of

RETRIERS = (*CASEWORKERS, Role.ADMINISTRATOR)


def home(request: SignedIn) -> HttpResponse:
    user = request.user
    if not user.roles:
        return redirect("portal:home") if user.memberships.exists() else render(request, "no_access.html")
    context = {
        "troubled_jobs": jobs.troubled()[:20] if user.has_role(*READERS, Role.ADMINISTRATOR) else (),
        "may_retry": user.has_role(*RETRIERS),
        "issuer_missing": not Issuer.objects.exists(),
        "alarms": alarms.ringing(),
        "to_dos": todos.to_dos(user),
    }
    if not user.has_role(*READERS, Role.SETTLEMENTS):
        return render(request, "set_up.html", {**context, **_checklist(user)})
    form = BulkForm(user, **posted(request))
    if act_in_bulk(request, form):
        return redirect(request.get_full_path())
    return render(request, "cases/work_list.html", {**context, **work_list(request), "form": form})


@only_for(*READERS, Role.ADMINISTRATOR)
def set_up(request: SignedIn) -> HttpResponse:
    if request.method != "POST":
        return render(request, "set_up.html", _checklist(request.user))
    try:
        checklist.pass_over(request.user, request.POST.get("step", ""))
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("set-up")


def _checklist(user: User) -> dict[str, Any]:
    steps, confirmed = checklist.steps(), checklist.confirmations()
    return {
        "steps": [(step, user.has_role(*step.roles), confirmed.get(step.key)) for step in steps],
        "left": checklist.left_of(steps, confirmed),
        "may_confirm": user.has_role(*checklist.KEEPERS),
    }


@only_for(*RETRIERS)
@require_POST
def retry_job(request: SignedIn, pk: int) -> HttpResponse:
    jobs.retry(get_object_or_404(Job, pk=pk), request.user)
    messages.success(request, "It is being tried again.")
    return back(request)


@only_for(*CASEWORKERS)
@require_POST
def cancel_job(request: SignedIn, pk: int) -> HttpResponse:
    try:
        jobs.cancel(get_object_or_404(Job, pk=pk), request.user)
        messages.success(request, "It is cancelled. What was already done stays done.")
    except Refused as refusal:
        messages.error(request, str(refusal))
    return back(request)


@only_for(Role.AUDITOR)
def log(request: SignedIn) -> HttpResponse:
    if request.method == "POST":
        if broken := events.first_break():
            messages.error(request, f"The chain breaks at event {broken}: it was changed or removed.")
        else:
            head = Event.objects.latest("number")
            messages.success(request, f"The chain is whole up to event {head.number}, whose hash is {head.hash}.")
        return redirect("log")
    wanted, found = sought(request.GET.get("q", "")), Event.objects.reverse()
    if words := words_of(wanted):
        people = Names(Event.objects.all(), "actor_name")
    for word in words:
        found = found.filter(people.having(word, "actor_name") | Q(verb__icontains=word) | Q(subject__iexact=word))
    page = page_of(request, found, 100)
    return render(request, "records/log.html", {"page": page, "wanted": wanted})
