"""Staff's pages for each day's levels."""

from datetime import date
from typing import Any

from django.http import FileResponse, HttpResponse
from django.shortcuts import render

from accounts.roles import READERS, SignedIn, only_for
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS
from records import clock, files
from referencelevels import explaining, registers
from referencelevels.forms import DayForm, HourForm
from referencequantities import holdings
from referencequantities.views.values import known


def chosen(request: SignedIn, form_class: type[DayForm], usual: date) -> tuple[DayForm, dict[str, Any] | None]:
    form = form_class({"day": usual, "market": MARKETS[0], "hour": HOURS[0], **request.GET.dict()})
    return form, form.cleaned_data if form.is_valid() else None


@only_for(*READERS)
def index(request: SignedIn) -> HttpResponse:
    form, wanted = chosen(request, DayForm, clock.today())
    listed = wanted and explaining.overview(**wanted, resources=holdings.resources())
    context = {"form": form, "wanted": wanted, "listed": listed, "registers": registers.REGISTERS}
    return render(request, "referencelevels/index.html", context)


@only_for(*READERS)
def arithmetic(request: SignedIn, resource: str) -> HttpResponse:
    known(resource)
    form, wanted = chosen(request, HourForm, clock.today())
    shown = wanted and explaining.explain(resource, **wanted)
    context = {"resource": resource, "form": form, "wanted": wanted, "shown": shown}
    return render(request, "referencelevels/arithmetic.html", context)


@only_for(*READERS)
def download(request: SignedIn, day: date, name: str) -> FileResponse:
    file = explaining.as_file(name, day, holdings.resources())
    return files.download(request.user, "reference-values", *file)
