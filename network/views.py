"""The network's overview, and the import of a MATPOWER case."""

from functools import partial

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts.roles import SignedIn, only_for
from market.registry import tables
from market.registry.forms import ConfirmForm
from network import importing
from network.forms import CaseForm, DateForm
from network.models import CaseImport
from network.overview import summary
from network.registers import BRANCHES, NETWORK, REGISTERS
from records import clock
from ui.forms import attempt, catch_up, posted, result_of


@only_for(*BRANCHES.readers)
def overview(request: SignedIn) -> HttpResponse:
    form = DateForm(request.GET if "on" in request.GET else None, initial={"on": clock.today()})
    shown = summary(form.cleaned_data["on"] if form.is_valid() and form.cleaned_data["on"] else clock.today())
    context = {
        "network": NETWORK,
        "form": form,
        "summary": shown,
        "listed": [(register, shown.rows[register]) for register in REGISTERS if register.part_of],
        "may_edit": request.user.has_role(*importing.EDITORS),
    }
    return render(request, "network/overview.html", context)


@only_for(*importing.EDITORS)
def start_import(request: SignedIn) -> HttpResponse:
    form = CaseForm(**posted(request))
    if started := result_of(form, partial(importing.start, request.user)):
        return redirect(started)
    return render(request, "network/import.html", {"form": form, "back": reverse(NETWORK.url_name)})


@only_for(*importing.EDITORS)
def preview(request: SignedIn, pk: int) -> HttpResponse:
    pending = get_object_or_404(CaseImport, pk=pk)
    form = ConfirmForm(initial={"seen": importing.version()}, **posted(request))
    if attempt(form, partial(importing.confirm, request.user, pending)):
        messages.success(request, f"{pending.file.name} is imported.")
        return redirect(f"{reverse(NETWORK.url_name)}?on={pending.starts}")
    catch_up(form, seen=importing.version())
    context = {"pending": pending, "form": form, "register": BRANCHES, "headings": tables.headings(BRANCHES)}
    if not pending.imported_at:
        made = importing.preview(pending)
        context |= {"preview": made, "groups": tables.previewed(made.compared)}
    return render(request, "network/preview.html", context)
