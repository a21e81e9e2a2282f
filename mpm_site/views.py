"""The home page, which gathers each app's to-dos, and the auditor's log."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.models import Role, User
from accounts.roles import READERS, SignedIn, only_for
from cases.forms.lists import BulkForm
from cases.views.worklist import act_in_bulk, work_list
from notices.models import Issuer
from records import events, jobs
from records.forms import posted
from records.models import Event, Job
from reports.public.approval import to_dos

RETRIERS = (Role.ANALYST, Role.APPROVER, Role.MANAGER, Role.ADMINISTRATOR)


def home(request: SignedIn) -> HttpResponse:
    user = request.user
    if not user.roles:
        return redirect("portal:home") if user.memberships.exists() else render(request, "no_access.html")
    context = {
        "troubled_jobs": jobs.troubled()[:20] if user.has_role(*READERS, Role.ADMINISTRATOR) else (),
        "may_retry": user.has_role(*RETRIERS),
        "issuer_missing": not Issuer.objects.exists(),
    }
    if not user.has_role(*READERS, Role.SETTLEMENTS):
        held = set(User.objects.filter(is_active=True).values_list("staff_roles__role", flat=True))
        return render(request, "set_up.html", {**context, "held_roles": held})
    form = BulkForm(user, **posted(request))
    if act_in_bulk(request, form):
        return redirect(request.get_full_path())
    return render(request, "cases/work_list.html", {**context, **work_list(request), **to_dos(user), "form": form})


@only_for(*RETRIERS)
@require_POST
def retry_job(request: SignedIn, pk: int) -> HttpResponse:
    jobs.retry(get_object_or_404(Job, pk=pk), request.user)
    messages.success(request, "It is being tried again.")
    return redirect("home")


@only_for(Role.AUDITOR)
def log(request: SignedIn) -> HttpResponse:
    if request.method == "POST":
        if broken := events.first_break():
            messages.error(request, f"The chain breaks at event {broken}: it was changed or removed.")
        else:
            head = Event.objects.latest("number")
            messages.success(request, f"The chain is whole up to event {head.number}, whose hash is {head.hash}.")
        return redirect("log")
    page = Paginator(Event.objects.reverse(), 100).get_page(request.GET.get("page"))
    return render(request, "records/log.html", {"page": page})
