"""Staff's pages for participants' requests and their reviews."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from django import forms as django_forms
from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from records import events, files
from referencequantities import changerequests, forms, reviews
from referencequantities.models import ChangeRequest
from referencequantities.views.values import PAGE_SIZE
from ui.forms import attempt, posted
from ui.paging import page_of


class Action(NamedTuple):
    title: str
    who: tuple[Role, ...]
    form: type[django_forms.Form]
    act: Callable[..., None]


ACTIONS = {
    "refuse": Action("Refuse the request", (Role.APPROVER,), forms.RefusalForm, changerequests.refuse),
    "assign": Action("Assign a reviewer", reviews.KEEPERS, forms.AssignForm, reviews.assign),
    "report": Action("Record the reviewer's report", reviews.KEEPERS, forms.ReportForm, reviews.record_report),
    "outcome": Action("Record the review's outcome", (Role.APPROVER,), forms.OutcomeForm, reviews.decide),
}


@only_for(*READERS)
def listing(request: SignedIn) -> HttpResponse:
    asked = ChangeRequest.objects.select_related("participant").prefetch_related("reviews")
    page = page_of(request, asked, PAGE_SIZE)
    return render(request, "referencequantities/requests.html", {"page": page})


@only_for(*READERS)
def request_page(request: SignedIn, pk: int) -> HttpResponse:
    asked = get_object_or_404(ChangeRequest, pk=pk)
    context = {"asked": asked, "events": events.history(asked).reverse()}
    return render(request, "referencequantities/request.html", context)


def act(request: SignedIn, pk: int, slug: str) -> HttpResponse:
    action = ACTIONS[slug]
    require(request.user, *action.who)
    asked, form = get_object_or_404(ChangeRequest, pk=pk), action.form(**posted(request))
    if attempt(form, partial(action.act, request.user, asked)):
        messages.success(request, "It is recorded, and the participant is told.")
        return redirect(asked)
    lead = f"{asked.reference}: {asked.participant}, about {asked.resource}."
    context = {"form": form, "title": action.title, "button": action.title, "lead": lead}
    return render(request, "form_page.html", {**context, "back": asked.get_absolute_url()})


@only_for(*READERS)
def attachment(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    asked = get_object_or_404(ChangeRequest, pk=pk)
    file = get_object_or_404(asked.files(), pk=file_id)
    return files.download(request.user, asked, file.name, file.read())
