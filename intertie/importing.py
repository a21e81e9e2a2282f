"""The page that imports schedules. It stops to ask about names that it does not know."""

from datetime import date
from functools import partial
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from accounts.models import Role
from accounts.roles import SignedIn, only_for
from intertie import schedules, traders
from intertie.forms import ImportForm
from records import files
from records.forms import attempt, posted
from records.models import StoredFile

HELD = "doubted_schedules"  # in the session, so that the file need not be chosen again


@only_for(Role.ANALYST)
def import_schedules(request: SignedIn) -> HttpResponse:
    if "held" in request.POST:
        return _confirm(request)
    form = ImportForm(initial=request.GET.dict(), **posted(request))
    doubts: list[str] = []
    if attempt(form, partial(_import, request, doubts)):
        if not doubts:
            return _done(request)
        context = {"doubts": doubts, "held": request.session[HELD]["file"], **form.cleaned_data}
        return render(request, "schedules/doubted.html", context)
    context = {
        "form": form,
        "title": "Import intertie schedules",
        "lead": "The import replaces what is held for every day that it covers. A day with no row had no schedules.",
        "button": "Import",
        "back": reverse("intertie:overview"),
    }
    return render(request, "form_page.html", context)


def _import(request: SignedIn, doubts: list[str], first: date, last: date, file: Any) -> None:
    try:
        schedules.import_history(request.user, first, last, file, names_are_right=False)
    except traders.Doubted as doubted:
        doubts += doubted.reasons
        request.session[HELD] = {"file": files.store(*file).pk, "days": [str(first), str(last)]}


def _confirm(request: SignedIn) -> HttpResponse:
    held = request.session.get(HELD)
    if not held or str(held["file"]) != request.POST["held"]:
        messages.error(request, "That import is no longer waiting. Choose the file again if it was not imported.")
        return redirect("intertie:import")
    file, (first, last) = StoredFile.objects.get(pk=held["file"]), map(date.fromisoformat, held["days"])
    schedules.import_history(request.user, first, last, (file.name, file.read()))
    del request.session[HELD]
    return _done(request)


def _done(request: SignedIn) -> HttpResponse:
    messages.success(request, "The schedules are imported. Days that rest on them will be assessed again.")
    return redirect("intertie:overview")
