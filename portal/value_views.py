from collections.abc import Callable
from functools import partial
from typing import Any

from django import forms as django_forms
from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts.roles import SignedIn
from market import rules
from mpm_core.dayfolder.tables.layout import ENERGY
from portal.values import Own, own_intention, own_request
from records import clock, files
from referencequantities import (
    asking,
    changerequests,
    declarations,
    explaining,
    forms,
    intentions,
    reviews,
    technologies,
    version_forms,
    versions,
)
from referencequantities.models import ChangeRequest, Kind
from referencequantities.views.values import chosen_day
from ui.formatting import long_date
from ui.forms import attempt, posted

_REVIEW_LEAD = (
    "An independent reviewer reports to you and to us. We must adopt its findings, unless one of five stated grounds "
    "applies. Values that follow from a review apply from then on, and not to earlier days."
)


def _require_asker(request: SignedIn, resource: str) -> None:
    if not Own(request.user).may_ask(resource):
        raise Http404


def index(request: SignedIn) -> HttpResponse:
    own, today = Own(request.user), clock.today()
    listed = versions.by_resource((held[-1].row for held in own.held.values()), own.terms(), today)
    asked = (
        ChangeRequest.objects.for_participant(request.user).select_related("participant").prefetch_related("reviews")
    )
    context = {
        "listed": listed,
        "requests": asked,
        "intentions": intentions.for_participant(request.user),
        "declarations": declarations.for_participant(request.user),
        "may_declare": bool(own.submitting_for()),
    }
    return render(request, "portal/values/index.html", {**context, "today": today})


def export(request: SignedIn, kind: str) -> FileResponse:
    return files.download(request.user, request.user, *versions.export(kind, Own(request.user).terms()))


def resource_page(request: SignedIn, resource: str) -> HttpResponse:
    own = Own(request.user)
    context = {"resource": resource, "terms": own.terms(resource), "may_ask": own.may_ask(resource)}
    held = {name: holdings[-1].row for name, holdings in own.held.items()}
    context["described"] = technologies.describe(held[resource], held)
    return render(request, "portal/values/resource.html", {**context, "today": clock.today()})


def working(request: SignedIn, resource: str) -> HttpResponse:
    own = Own(request.user)
    form, chosen = chosen_day(request, own.usual_day(resource))
    if chosen and not own.held_on(resource, chosen["day"]):
        form.add_error("day", f"Our records do not show that you held {resource} on {long_date(chosen['day'])}.")
        chosen = None
    context = {"resource": resource, "form": form, "shown": chosen and explaining.explain(resource, **chosen)}
    return render(request, "portal/values/working.html", context)


def hours(request: SignedIn, resource: str) -> FileResponse:
    own = Own(request.user)
    chosen = chosen_day(request, own.usual_day(resource))[1]
    if not chosen or not own.held_on(resource, chosen["day"]):
        raise Http404
    return files.download(request.user, request.user, *explaining.as_file(resource, chosen["day"]))


def _ask(
    request: SignedIn,
    form: django_forms.Form,
    send: Callable[..., ChangeRequest],
    template: str = "form_page.html",
    **context: Any,
) -> HttpResponse:
    sent = []
    if attempt(form, lambda **given: sent.append(send(**given))):
        messages.success(request, "We have your request. We will email you when there is an answer.")
        return redirect("values:request", sent[0].pk)
    return render(request, template, {"form": form, "button": "Send the request", **context})


def _limit() -> str:
    limit = rules.rulebook().on(clock.today())["limit.capability_change"]
    return f"A change in capability must be reported within {limit.wording} of taking effect."


def ask_for_values(request: SignedIn, resource: str) -> HttpResponse:
    """The form starts from the resource's values for energy."""
    _require_asker(request, resource)
    own = Own(request.user)
    row, day = own.holdings(resource)[-1].row, own.usual_day(resource)
    kind = Kind.LEVEL if request.GET.get("shape") == "level" else Kind.QUANTITY
    like = versions.in_force(kind, day, resource).get((resource, ENERGY, "DAM"))
    if (shape := request.GET.get("shape", version_forms.first_shape(row, like))) not in version_forms.SHAPES:
        raise Http404
    form = version_forms.AskedVersionForm(row, shape, like, **posted(request))
    context = {"resource": resource, "shapes": version_forms.SHAPES, "limit": _limit()}
    return _ask(request, form, partial(asking.send_typed, request.user), "portal/values/type_in.html", **context)


def ask_for_change(request: SignedIn, resource: str) -> HttpResponse:
    _require_asker(request, resource)
    return _ask(
        request,
        forms.RequestForm(**posted(request)),
        partial(asking.send, request.user, resource),
        title=f"Ask for a change to {resource}",
        lead=_limit(),
        back=reverse("values:resource", args=[resource]),
    )


def ask_for_review_of_registered(request: SignedIn, resource: str) -> HttpResponse:
    _require_asker(request, resource)
    return _ask(
        request,
        forms.ReviewOfRegisteredForm(**posted(request)),
        partial(reviews.ask_of_registered, request.user, resource=resource),
        title=f"Ask for independent review of {resource}",
        lead=_REVIEW_LEAD,
        back=reverse("values:resource", args=[resource]),
    )


def ask_for_review(request: SignedIn, pk: int) -> HttpResponse:
    asked = own_request(request.user, pk, to_write=True)
    return _ask(
        request,
        forms.ReviewForm(**posted(request)),
        partial(reviews.ask, request.user, asked),
        title=f"Ask for independent review of {asked.reference}",
        lead=_REVIEW_LEAD,
        back=reverse("values:request", args=[pk]),
    )


def intention_page(request: SignedIn, pk: int) -> HttpResponse:
    intention = own_intention(request.user, pk)
    intentions.note_opening(request.user, intention)
    context = {"intention": intention, "may_ask": intention.participant.has_submitter(request.user)}
    return render(request, "portal/values/intention.html", context)


def ask_for_review_of_intended(request: SignedIn, pk: int) -> HttpResponse:
    intention = own_intention(request.user, pk, to_write=True)
    return _ask(
        request,
        forms.ReviewOfIntendedForm(intention, **posted(request)),
        partial(intentions.ask_for_review, request.user, intention),
        title="Ask for independent review of values that we proposed",
        lead=_REVIEW_LEAD,
        back=reverse("values:intention", args=[pk]),
    )


def request_page(request: SignedIn, pk: int) -> HttpResponse:
    asked = own_request(request.user, pk)
    is_submitter = asked.participant.has_submitter(request.user)
    context = {
        "asked": asked,
        "may_ask": is_submitter and reviews.may_be_asked_for(asked),
        "may_withdraw": is_submitter and asked.may_be_withdrawn,
    }
    return render(request, "portal/values/request.html", context)


def withdraw(request: SignedIn, pk: int) -> HttpResponse:
    asked, form = own_request(request.user, pk, to_write=True), django_forms.Form(**posted(request))
    back = reverse("values:request", args=[pk])
    if attempt(form, partial(changerequests.withdraw, request.user, asked)):
        messages.success(request, "The request is withdrawn.")
        return redirect(back)
    lead = f"The request about {asked.topic} ends, and no values that we have proposed in answer will be registered."
    context = {"form": form, "title": f"Withdraw {asked.reference}", "button": "Withdraw the request", "lead": lead}
    return render(request, "form_page.html", {**context, "back": back})


def attachment(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    asked = own_request(request.user, pk)
    file = get_object_or_404(asked.files(), pk=file_id)
    return files.download(request.user, asked, file.name, file.read())
