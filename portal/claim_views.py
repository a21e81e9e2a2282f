"""A participant's claim for a higher cost. Once it is filed, its case's page takes over."""

from datetime import date
from functools import partial

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from accounts.roles import SignedIn
from mitigation.claims.recovery import claiming
from mitigation.claims.recovery.forms import ClaimForm
from ui.forms import posted, result_of


def claim(request: SignedIn, day: date, resource: str) -> HttpResponse:
    about = claiming.claimable_or_404(request.user, day, resource)
    form = ClaimForm(about, **posted(request))
    if case := result_of(form, partial(claiming.claim, about, request.user)):
        messages.success(request, "Your claim is filed. Your receipt follows.")
        return redirect("portal:case", case.pk)
    context = {"about": about, "form": form, "obstacles": list(about.obstacles())}
    return render(request, "claims/cost_recovery/claim.html", context)
