"""Starting from the IESO's files: the steps, and the page on which generators are matched."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.db.models import Count, Max, Min
from django.http import FileResponse, HttpResponse
from django.shortcuts import redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from market import locations
from market.models import Participant
from mpm_core.words import counted
from records import files
from records.refusal import Refused
from referencequantities import holdings
from referencequantities.generators import fleet, forms, matching, quantities, reports
from referencequantities.models import HourlyDay, Kind, Proposal
from ui.forms import posted, result_of


@only_for(*READERS)
def start(request: SignedIn) -> HttpResponse:
    spans = {"first": Min("day"), "last": Max("day"), "days": Count("day", distinct=True)}
    held = HourlyDay.objects.filter(name=reports.HELD.name).aggregate(**spans)
    form, proposing = forms.ReportsForm(), forms.StartsForm(initial={"starts": held["first"]})
    if request.method == "POST":
        require(request.user, Role.ANALYST)
        if "starts" in request.POST:
            if made := result_of(
                proposing := forms.StartsForm(request.POST), partial(quantities.preview, request.user)
            ):
                return redirect(made)
        elif _take_reports(request, form := forms.ReportsForm(**posted(request))):
            return redirect(request.path)
    generators, (ready, parts) = fleet.listed(), quantities.lacking()
    context = {
        "form": proposing if proposing.is_bound else form,
        "importing": form,
        "proposing": proposing,
        "held": held,
        "generators": len(generators),
        "matched": len(fleet.matched() & generators.keys()),
        "locations": len(locations.known()),
        "ready": ready,
        "parts": parts,
        "proposal": Proposal.objects.filter(kind=Kind.QUANTITY, state=Proposal.State.PROPOSED).defer("content").first(),
    }
    return render(request, "referencequantities/generators/start.html", context)


def _take_reports(request: SignedIn, form: forms.ReportsForm) -> bool:
    if (made := result_of(form, lambda **given: reports.import_reports(request.user, given["reports"]))) is None:
        return False
    said = made[0].summary if len(made) == 1 else f"Imported {counted(len(made), 'report')}."
    messages.success(request, said if made else "These values, or later ones, are held already.")
    return True


@only_for(Role.ANALYST)
def match(request: SignedIn) -> HttpResponse:
    waiting = fleet.waiting(priced := locations.known())
    rows: Any = forms.ChoiceForms(initial=forms.suggested(waiting))
    filling, saving = forms.FillForm(), forms.SaveForm(**posted(request))
    if request.method == "POST":
        rows = forms.ChoiceForms(request.POST)
        if "save" in request.POST and not request.FILES:
            if _save(request, rows, saving):
                return redirect("generators:start")
        elif texts := result_of(
            filling := forms.FillForm(**posted(request)), partial(forms.filled_in, forms.typed(rows))
        ):
            rows = forms.ChoiceForms(initial=texts)
            messages.success(request, "The rows are filled in from the file. Check them, and save.")
    by_name = {one.generator.name: one for one in waiting}
    context = {
        "form": filling if filling.is_bound else saving,
        "filling": filling,
        "saving": saving,
        "parts": rows,
        "parts_have_errors": any(rows.errors),
        "part_name": "Row",
        "rows": [(row, by_name.get(row["generator"].value())) for row in rows],
        "waiting": len(waiting),
        "doubtful": sum(one.needs_a_look for one in waiting),
        "lists": {
            "locations": sorted(priced),
            "participants": Participant.objects.values_list("name", flat=True),
            "resources": sorted(holdings.resources()),
        },
    }
    return render(request, "referencequantities/generators/match.html", context)


def _save(request: SignedIn, rows: Any, saving: forms.SaveForm) -> bool:
    """Puts each fault beside its cell."""

    def confirm(keeps_unknown: bool) -> list[str]:
        if not rows.is_valid():
            raise Refused("Nothing is saved yet.", *rows.non_form_errors())
        by_name = {row.cleaned_data["choice"].generator: row for row in rows if row.cleaned_data}
        choices = [row.cleaned_data["choice"] for row in by_name.values()]
        try:
            return matching.confirm(request.user, choices, keeps_unknown)
        except matching.Faulty as faulty:
            for generator, column, message in faulty.faults:
                by_name[generator].add_error(column if column in forms.ChoiceForm.base_fields else None, message)
            raise Refused("Nothing is saved yet.") from None

    if said := result_of(saving, confirm):
        messages.success(request, " ".join(said))
    return bool(said)


@only_for(Role.ANALYST)
def sheet(request: SignedIn) -> FileResponse:
    data = forms.as_file(fleet.waiting(locations.known()))
    return files.download(request.user, "register:generators", forms.CHOICES.file, data)
