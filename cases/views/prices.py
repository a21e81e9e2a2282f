"""The simulations that a day or a case needs."""

from datetime import date
from functools import partial

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.roles import READERS, SignedIn, only_for
from cases.assessment import simulated_prices
from cases.forms.actions import PricesForm
from cases.models import Case
from cases.views import staff_case
from market.models import DispatchDay
from mpm_core.assessment import has_network
from records import files
from ui.forms import attempt, posted


def _requested(
    request: SignedIn, pk: int | None, day: date | None
) -> tuple[Case | DispatchDay, simulated_prices.PriceRequest]:
    if pk is not None:
        case = staff_case(request, pk)
        return case, simulated_prices.price_request(case.day_id, case)
    held = get_object_or_404(DispatchDay, pk=day)
    return held, simulated_prices.price_request(held.date)


@only_for(*READERS)
def simulations(request: SignedIn, pk: int | None = None, day: date | None = None) -> HttpResponse:
    owner, requested = _requested(request, pk, day)
    form = PricesForm(initial={"token": requested.token}, **posted(request))
    if attempt(form, partial(simulated_prices.upload_prices, requested, request.user)):
        messages.success(request, "The prices are stored, and the tests are being rerun.")
        return redirect(owner)
    context = {
        "owner": owner,
        "case": owner if pk else None,
        "requested": requested,
        "has_network": has_network(requested.day),
        "form": form,
    }
    return render(request, "cases/prices.html", context)


@only_for(*READERS)
def download(request: SignedIn, pk: int | None = None, day: date | None = None) -> FileResponse:
    owner, requested = _requested(request, pk, day)
    name = owner.reference if isinstance(owner, Case) else owner.date
    return files.download(request.user, owner, f"simulations-{name}.zip", requested.as_zip())
