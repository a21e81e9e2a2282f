"""Importing temperatures and series, and what each import did."""

from django.db.models import Count, Max, Min
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for
from market.registry import changes
from mpm_core.dayfolder import template
from records import files
from referencequantities import hourly, outcomes, reading
from referencequantities.forms import FileForm
from referencequantities.models import HourlyDay, Import, Kind
from referencequantities.registers import OUTAGES, OWN_QUANTITIES, outcome_page
from ui import confirmations
from ui.paging import page_of

BLANKS = {**reading.LAYOUTS, **hourly.LAYOUTS}
PAGE_SIZE = 25


@only_for(*READERS)
def listing(request: SignedIn) -> HttpResponse:
    shown = page_of(request, Import.objects.select_related("by", "file").prefetch_related("days"), PAGE_SIZE)
    spans = {"first": Min("day"), "last": Max("day"), "days": Count("day", distinct=True)}
    context = {
        "page": shown,
        "listed": [(one, outcomes.of(one)) for one in shown],
        "tickets": OUTAGES.entries().standing().count(),
        "held": {name: HourlyDay.objects.filter(name=name).aggregate(**spans) for name in hourly.LAYOUTS},
    }
    return render(request, "referencequantities/imports.html", context)


@only_for(*READERS)
def outcome(request: SignedIn, pk: int) -> HttpResponse:
    cause = get_object_or_404(Import, pk=pk)
    found = outcomes.of(cause)
    context = {
        "cause": cause,
        "outcome": found,
        "page": page_of(request, found.effects, 200),
        "is_stated": bool(OWN_QUANTITIES.rows()),
    }
    return render(request, "referencequantities/outcome.html", context)


@only_for(*READERS)
def original(request: SignedIn, pk: int) -> FileResponse:
    if not (file := (cause := get_object_or_404(Import, pk=pk)).file):
        raise Http404
    return files.download(request.user, cause, file.name, file.read())


@only_for(Role.ANALYST)
def import_hourly(request: SignedIn, name: str) -> HttpResponse:
    def take(file: tuple[str, bytes], is_right: bool) -> HttpResponse:
        return redirect(hourly.import_values(request.user, hourly.LAYOUTS[name], file, is_right))

    context = {
        "title": f"Import {hourly.TITLES[name].lower()}",
        "at_stake": "No approver sees this file, and reference quantities are worked out from it at once.",
        "what": name,
        "button": "Import",
    }
    return confirmations.import_page(request, FileForm, take, "referencequantities/import_file.html", context)


@only_for(*READERS)
def blank(request: SignedIn, name: str, kind: str) -> FileResponse:
    if not (layout := reading.layout_of(name) if name in Kind.values else BLANKS.get(name)):
        raise Http404
    return files.download(request.user, "reference-values", f"{layout.name}.{kind}", template(layout, kind))


@only_for(Role.ANALYST)
@require_POST
def say_whether_net(request: SignedIn) -> HttpResponse:
    """For every day. The register itself takes statements for a period."""
    answer = {"yes": True, "no": False}.get(request.POST.get("net", ""))
    change = None if answer is None else changes.save(request.user, OWN_QUANTITIES, [{"net_of_outages": answer}])
    return redirect(outcome_page(change) if change else OWN_QUANTITIES)
