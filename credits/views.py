"""Staff's pages for the watch zones and the uncontested export interties."""

from django.http import Http404, HttpResponse
from django.shortcuts import render

from accounts.roles import READERS, SignedIn, only_for
from credits import FEATURE, history, registers
from credits.zones import DESIGNATIONS, Injections, Uncontested, Withdrawals
from designations.views.reviews import reviewed, side_by_side
from mpm_core.dayfolder.tables.credit_files import INTERVALS
from records import clock, features


def _require_on() -> None:
    if not features.is_on(FEATURE):
        raise Http404


@only_for(*READERS)
def overview(request: SignedIn) -> HttpResponse:
    _require_on()
    days = history.days_with(INTERVALS).order_by("-date")
    context = {
        "areas": side_by_side((Injections.key, Withdrawals.key), clock.now()),
        "interties": side_by_side((Uncontested.key,), clock.now()),
        "factors": registers.FACTORS,
        "places": registers.FACILITY_ZONES,
        "day_count": days.count(),
        "last_day": days.first(),
    }
    return render(request, "credits/overview.html", context)


@only_for(*READERS)
def zone(request: SignedIn, name: str) -> HttpResponse:
    _require_on()
    context = reviewed(request, tuple(kind.key for kind in DESIGNATIONS), name)
    return render(request, "credits/zone.html", {**context, "sections": [(one, []) for one in context["reviews"]]})
