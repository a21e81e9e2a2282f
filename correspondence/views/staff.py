"""Staff's pages."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.db.models import Q
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts import news
from accounts.models import Role, User
from accounts.roles import READERS, SignedIn, only_for
from cases.views import staff_case
from correspondence import inquiries
from correspondence.forms import InquiryForm
from correspondence.models import Kind, Thread
from correspondence.steps import STEPS
from correspondence.views import PAGE_SIZE, download
from market.models import Participant
from records import events, locking
from records.searching import Names, sought
from referencequantities import holdings
from ui.forms import catch_up, posted
from ui.paging import page_of


def staff_thread(user: User, reference: str) -> Thread:
    return get_object_or_404(Thread.objects.all().for_staff(user), reference=reference)


@only_for(*READERS)
def thread_list(request: SignedIn) -> HttpResponse:
    threads, kind = Thread.objects.all().for_staff(request.user), request.GET.get("kind", "")
    if wanted := sought(request.GET.get("q", "")):
        participants, resources = Names(threads, "participant__name"), Names(threads, "resource")
        named = participants.having(wanted, "participant__name") | resources.having(wanted, "resource")
        threads = threads.filter(named | Q(reference__iexact=wanted))
    if kind in Kind.values:
        threads = threads.filter(kind=kind)
    context = {
        "page": page_of(request, threads.waiting_first(), PAGE_SIZE),
        "kinds": Kind.choices,
        "kind": kind,
        "wanted": wanted,
        "may_inquire": request.user.has_role(Role.ANALYST),
    }
    return render(request, "correspondence/threads.html", context)


@only_for(Role.ANALYST)
def inquire(request: SignedIn, pk: int | None = None) -> HttpResponse:
    """Starts from a case, or from the `resource` and `participant` in the address."""
    case = staff_case(request, pk) if pk is not None else None
    named = {name: request.GET.get(name, "") for name in ("resource", "participant")}
    form = InquiryForm(initial=inquiries.suggested_by(case) if case else named, **posted(request))
    if thread := form.send(partial(inquiries.start, request.user)):
        messages.success(request, "The inquiry is in the participant's portal.")
        return redirect(thread)
    return render(request, "correspondence/inquire.html", {"form": form, "case": case, **_before_asking(form)})


def _before_asking(form: InquiryForm) -> dict[str, Any]:
    name, resource = (str(form[field].value() or "").replace("\0", "") for field in ("participant", "resource"))
    if not (participant := Participant.objects.filter(name=name).first()):
        return {}
    return {
        "unanswerable": inquiries.why_unanswerable(participant),
        "awaiting_notice": inquiries.awaiting_notice(resource, participant),
        "threads": Thread.objects.all().waiting().filter(kind=Kind.INQUIRY, participant=participant, resource=resource),
    }


def thread_page(request: SignedIn, reference: str, slug: str | None = None) -> HttpResponse:
    """Shows the thread, with the form of one step: the one in the address, or else the user's first."""
    thread, user = staff_thread(request.user, reference), request.user
    steps = {key: step for key, step in STEPS.items() if step.is_for(thread, user)}
    if slug and slug not in steps:
        raise Http404
    bound, form = posted(request) if slug else {}, None
    slug = slug or next(iter(steps), None)
    if slug and (thread.is_open or bound):
        form = steps[slug].form(thread, **bound)
        form.send(partial(steps[slug].function, thread, user))
        if form.is_valid():
            messages.success(request, steps[slug].done)
            return redirect(thread)
    transcript = thread.transcript()
    if form:
        catch_up(form, seen=len(transcript))
    locking.in_passing(partial(news.settle, thread, user))
    context = {
        "thread": thread,
        "transcript": transcript,
        "steps": steps,
        "slug": slug,
        "form": form,
        "resource_has_page": bool(thread.resource) and thread.resource in holdings.by_resource(),  # a facility has none
        "warnings": inquiries.warnings(thread),
        "cases": inquiries.cases_asked_about(thread),
        "events": events.history(thread).reverse(),
    }
    return render(request, "correspondence/thread.html", context)


def attachment(request: SignedIn, reference: str, place: int) -> FileResponse:
    return download(request.user, staff_thread(request.user, reference), place)
