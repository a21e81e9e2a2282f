"""Staff's pages for each day's levels, and for typing costs in."""

from datetime import date
from typing import Any

from django.http import FileResponse, HttpResponse
from django.shortcuts import redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS
from records import clock, files
from referencelevels import changing, explaining, first_days, registers
from referencelevels.cost_forms import TypedCostsForm
from referencelevels.forms import DayForm, HourForm
from referencelevels.nonfinancial import daily as non_financial
from referencequantities import holdings, proposals
from referencequantities.models import Kind, Version
from referencequantities.views.proposals import answered, numbered
from referencequantities.views.values import known
from ui.forms import posted, result_of


def chosen(request: SignedIn, form_class: type[DayForm], usual: date) -> tuple[DayForm, dict[str, Any] | None]:
    form = form_class({"day": usual, "market": MARKETS[0], "hour": HOURS[0], **request.GET.dict()})
    return form, form.cleaned_data if form.is_valid() else None


@only_for(*READERS)
def index(request: SignedIn) -> HttpResponse:
    form, wanted = chosen(request, DayForm, clock.today())
    listed = wanted and explaining.overview(**wanted, resources=holdings.resources())
    context = {"form": form, "wanted": wanted, "listed": listed, "registers": registers.REGISTERS}
    checked = wanted and non_financial.on(wanted["day"])
    return render(request, "referencelevels/index.html", {**context, "non_financial": checked})


@only_for(*READERS)
def arithmetic(request: SignedIn, resource: str) -> HttpResponse:
    known(resource)
    form, wanted = chosen(request, HourForm, clock.today())
    shown = wanted and explaining.explain(resource, **wanted)
    context = {"resource": resource, "form": form, "wanted": wanted, "shown": shown}
    context["non_financial"] = wanted and non_financial.on(wanted["day"], [resource])
    return render(request, "referencelevels/arithmetic.html", context)


@only_for(*READERS)
def download(request: SignedIn, day: date, name: str) -> FileResponse:
    file = explaining.as_file(name, day, holdings.resources())
    return files.download(request.user, "reference-values", *file)


@only_for(Role.ANALYST)
def propose(request: SignedIn, resource: str) -> HttpResponse:
    """It starts from the costs that a request asks for, or a version that is named, or those in force."""
    row, asked = known(resource), answered(request)
    starts = first_days.usual(Kind.COSTS, resource, asked.answer_starts if asked else None)
    like = Version.objects.filter(kind=Kind.COSTS, resource=resource, pk=numbered(request, "like")).first()
    sent = [draft for draft in asked.drafts() if draft.kind == Kind.COSTS] if asked else []
    shown = next(iter(sent), like or changing.latest(resource))
    form = TypedCostsForm(row, shown, initial={"starts": starts}, **posted(request))
    if made := result_of(form, lambda drafts: proposals.start(request.user, drafts, asked)):
        return redirect(made)
    return render(request, "referencelevels/propose.html", {"form": form, "resource": resource, "asked": asked})
