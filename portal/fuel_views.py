"""A participant's own fuel requests."""

from collections import defaultdict
from functools import partial

from django.contrib import messages
from django.forms import Form
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts.models import User
from accounts.roles import SignedIn
from market import rules
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.levels import costs_from
from mpm_core.rulebook.calendar import ONE_DAY
from portal.values import Own
from records import clock, files
from referencelevels.fuel import asking, reporting
from referencelevels.fuel.forms import RequestForm
from referencelevels.models import FuelRequest, FuelRequestQuerySet
from referencequantities.models import Kind, Method
from referencequantities.views.values import PAGE_SIZE
from ui.forms import attempt, posted, result_of
from ui.paging import page_of


def own_requests(own: Own) -> FuelRequestQuerySet:
    return FuelRequest.objects.filter(participant__in=own.participants)


def own_request(user: User, pk: int, *, to_write: bool = False) -> FuelRequest:
    asked = get_object_or_404(FuelRequest.objects.for_participant(user), pk=pk)
    if to_write and not asked.participant.has_submitter(user):
        raise Http404
    return asked


def _fuels(own: Own, resource: str | None = None) -> dict[str, set[str]]:
    """By resource, the fuels of its costs from today on."""
    found: dict[str, set[str]] = defaultdict(set)
    for term in own.terms(resource):
        version = term.version
        is_current = not term.is_replaced and term.last >= clock.today()
        if is_current and version.kind == Kind.COSTS and version.method != Method.NONE:
            costs = costs_from(version.rows, own.holdings(version.resource)[-1].row["capacity_kw"])
            found[version.resource] |= {one.fuel for one in costs.sets if one.fuel_index}
    return found


def listing(request: SignedIn) -> HttpResponse:
    own = Own(request.user)
    page = page_of(request, own_requests(own).for_lists(), PAGE_SIZE)
    burning = [name for name, fuels in _fuels(own).items() if fuels and own.may_ask(name)]
    return render(request, "portal/fuel/requests.html", {"requests": page, "page": page, "resources": burning})


def report(request: SignedIn) -> FileResponse:
    return files.download(request.user, request.user, *reporting.as_file(own_requests(Own(request.user))))


def ask(request: SignedIn, resource: str) -> HttpResponse:
    own, tomorrow = Own(request.user), clock.today() + ONE_DAY
    if not own.may_ask(resource):
        raise Http404
    closes = {market: asking.closing_time(tomorrow, market, HOURS[0]) for market in FuelRequest.Market.values}
    market = FuelRequest.Market.DAM if clock.now() <= closes["DAM"] else FuelRequest.Market.RTM
    form = RequestForm(initial={"day": tomorrow, "market": market}, **posted(request))
    form.offer_only(sorted(_fuels(own, resource)[resource]))
    if asked := result_of(form, partial(asking.submit, request.user, resource)):
        messages.success(request, "We have your request. We will email you whether or not it is approved.")
        return redirect(asked.portal_url)
    values = rules.rulebook().on(tomorrow)
    context = {
        "form": form,
        "title": f"Send a fuel request for {resource}",
        "button": "Send the request",
        "back": reverse("own-fuel:requests"),
        "closes": closes,
        "lead": values["fuel_request.lead"],
        "window": values["fuel_request.real_time_window"],
    }
    return render(request, "portal/fuel/ask.html", context)


def request_page(request: SignedIn, pk: int) -> HttpResponse:
    asked = own_request(request.user, pk)
    may_withdraw = asked.may_be_withdrawn and asked.participant.has_submitter(request.user)
    return render(request, "portal/fuel/request.html", {"may_withdraw": may_withdraw} | reporting.about(asked))


def withdraw(request: SignedIn, pk: int) -> HttpResponse:
    asked, form = own_request(request.user, pk, to_write=True), Form(**posted(request))
    if attempt(form, partial(asking.withdraw, request.user, asked)):
        messages.success(request, "The request is withdrawn.")
        return redirect(asked.portal_url)
    lead = f"The request for {asked.topic} will have no effect on the levels of {asked.resource}."
    context = {"form": form, "title": f"Withdraw {asked.reference}", "button": "Withdraw the request", "lead": lead}
    return render(request, "form_page.html", {**context, "back": asked.portal_url})


def attachment(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    asked = own_request(request.user, pk)
    file = get_object_or_404(asked.attachments, pk=file_id)
    return files.download(request.user, asked, file.name, file.read())
