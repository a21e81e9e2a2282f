"""What is registered, and how an hour's value follows from it."""

from datetime import date
from typing import Any

from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import render

from accounts.roles import READERS, SignedIn, only_for
from market.models import DispatchDay
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, MARKETS
from mpm_core.words import folded
from records import clock, files
from referencequantities import explaining, holdings, technologies, versions
from referencequantities.forms import DayForm, SearchForm
from referencequantities.models import ChangeRequest, Version
from ui.paging import page_of

PAGE_SIZE = 100


def known(resource: str) -> Row:
    """A resource that has left the register still has its versions."""
    if row := holdings.resources().get(resource):
        return row
    if resource not in Version.objects.values_list("resource", flat=True):
        raise Http404
    return {"resource": resource, "participant": "", "kind": ""}


def chosen_day(request: SignedIn, usual: date) -> tuple[DayForm, dict[str, Any] | None]:
    form = DayForm({"day": usual, "market": MARKETS[0], "product": ENERGY, **request.GET.dict()})
    return form, form.cleaned_data if form.is_valid() else None


def _last_loaded() -> date:
    return DispatchDay.objects.values_list("date", flat=True).last() or clock.today()


@only_for(*READERS)
def index(request: SignedIn) -> HttpResponse:
    search, today = SearchForm(request.GET), clock.today()
    wanted = folded(search.cleaned_data["q"]) if search.is_valid() else ""
    rows = [
        row
        for name, row in sorted(holdings.resources().items())
        if wanted in folded(name) or wanted in folded(row["participant"])
    ]
    page = page_of(request, rows, PAGE_SIZE)
    found = versions.terms(Version.objects.filter(resource__in=[row["resource"] for row in page]))
    listed = versions.by_resource(page, found, today)
    context = {"search": search, "page": page, "listed": listed, "today": today}
    return render(request, "referencequantities/index.html", context)


@only_for(*READERS)
def resource_page(request: SignedIn, resource: str) -> HttpResponse:
    held = Version.objects.filter(resource=resource).select_related("proposal__decided_by")
    context = {
        "resource": (row := known(resource)),
        "described": technologies.describe(row, holdings.resources()),
        "terms": versions.terms(held),
        "today": clock.today(),
        "requests": ChangeRequest.objects.filter(resource=resource).prefetch_related("reviews"),
    }
    return render(request, "referencequantities/resource.html", context)


@only_for(*READERS)
def working(request: SignedIn, resource: str) -> HttpResponse:
    known(resource)
    form, chosen = chosen_day(request, _last_loaded())
    context = {"resource": resource, "form": form, "shown": chosen and explaining.explain(resource, **chosen)}
    return render(request, "referencequantities/working.html", context)


@only_for(*READERS)
def hours(request: SignedIn, resource: str) -> FileResponse:
    known(resource)
    if not (chosen := chosen_day(request, _last_loaded())[1]):
        raise Http404
    return files.download(request.user, "reference-values", *explaining.as_file(resource, chosen["day"]))


@only_for(*READERS)
def export(request: SignedIn, kind: str) -> FileResponse:
    found = versions.terms(Version.objects.filter(kind=kind))
    return files.download(request.user, "reference-values", *versions.export(kind, found))


@only_for(*READERS)
def usual_methods(request: SignedIn) -> FileResponse:
    return files.download(request.user, "reference-values", *technologies.starting_file())
