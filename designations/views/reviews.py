"""What is designated and proposed, and the evidence for each area and zone."""

from collections.abc import Iterable
from datetime import date, datetime, time
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from designations import bulletins, coverage, deciding, figures, members, mismatches, schedule
from designations.criteria.hours import is_cut_short, matched
from designations.forms import DayForm
from designations.kinds import KINDS, Review, shown_kinds
from designations.kinds.base import rule
from designations.kinds.zones import zones_on
from designations.models import DCA_DAM, DCA_RTM, NCA, REFERENCE, UNCOMPETITIVE, Bulletin
from intertie.models import Zone
from mpm_core.dayfolder.tables.problems import suggestion
from mpm_core.rulebook.calendar import TORONTO
from records import clock
from records.models import Event
from records.refusal import Refused
from ui.formatting import as_date
from ui.paging import page_of

OF_AREAS, OF_ZONES = (NCA, DCA_DAM, DCA_RTM), (UNCOMPETITIVE, REFERENCE)
EVENTS_A_PAGE = 10


@only_for(*READERS)
def overview(request: SignedIn) -> HttpResponse:
    now = clock.now()
    reviews = [review for kind in shown_kinds().values() for review in kind.reviews(now)]
    current = {one.report: one for one in Bulletin.objects.current().filter(report__in=KINDS).defer("content")}
    history = Event.objects.filter(subject=deciding.SUBJECT).reverse()
    context = {
        "proposals": schedule.waiting(reviews, now),
        "designated": [one for one in reviews if one.in_force or one.pending],
        "reports": [(kind, current.get(kind.key)) for kind in shown_kinds().values()],
        "is_following": deciding.is_following(),
        "page": page_of(request, history, EVENTS_A_PAGE),
    }
    return render(request, "designations/overview.html", context)


@only_for(*READERS)
def areas(request: SignedIn) -> HttpResponse:
    now = clock.now()
    context = {**side_by_side(OF_AREAS, now), "last_review": bulletins.last_review()}
    return render(request, "designations/areas.html", {**context, "is_review_due": bulletins.is_review_due(now)})


@only_for(*READERS)
def zones(request: SignedIn) -> HttpResponse:
    now = clock.now()
    unregistered = Zone.objects.exclude(name__in=zones_on(now.date()))
    context = {**side_by_side(OF_ZONES, now), "unregistered": unregistered}
    return render(request, "designations/zones.html", context)


@only_for(*READERS)
def area(request: SignedIn, name: str) -> HttpResponse:
    if request.method == "POST":
        return _accept_members(request, name)
    context = reviewed(request, OF_AREAS, name)
    reviews, day = context["reviews"], context["day"]
    registered, seen = reviews[0].evidence.area, coverage.binding_hours(*coverage.year_to(reviews[0].moment))
    candidates = members.candidates(registered, day)
    context |= {
        "area": registered,
        "sections": [
            (one, [figures.narrow(one) if one.kind.key == NCA else figures.dynamic_days(one)]) for one in reviews
        ],
        "constraints": [
            (one, sign, bool(seen) and matched(one) not in seen, suggestion(one, seen, 0.8))
            for one, sign in registered.constraints.items()
        ],
        "has_cut_names": any(map(is_cut_short, registered.constraints)),
        "candidates": candidates,
        "has_proposed_members": any(one.is_proposed for one in candidates),
        "least_factor": rule("shift_factor", day).value,
    }
    return render(request, "designations/area.html", context)


@only_for(*READERS)
def zone(request: SignedIn, name: str) -> HttpResponse:
    context = reviewed(request, OF_ZONES, name)
    context["sections"] = [(one, figures.shares(one) if one.evidence else []) for one in context["reviews"]]
    context["zone"] = zones_on(context["day"]).get(name)
    return render(request, "designations/zone.html", context)


def _accept_members(request: SignedIn, name: str) -> HttpResponse:
    require(request.user, Role.ANALYST)
    try:
        members.accept(request.user, name, set(request.POST.getlist("resources")))
        messages.success(request, "The members are changed from today. A designation has them once it is renewed.")
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("designations:area", name)


def _set_aside(reviews: Iterable[Review], now: datetime) -> dict[str, date | None]:
    until = deciding.declined(now.date())
    return {one.key: until.get((one.kind.key, one.name, one.proposal or "")) for one in reviews}


def side_by_side(keys: tuple[str, ...], now: datetime) -> dict[str, Any]:
    by_kind = [{one.name: one for one in KINDS[key].reviews(now)} for key in keys]
    names = sorted({name for reviews in by_kind for name in reviews})
    return {
        "rows": [(name, [reviews.get(name) for reviews in by_kind]) for name in names],
        "set_aside": _set_aside((one for reviews in by_kind for one in reviews.values()), now),
    }


def reviewed(request: SignedIn, keys: tuple[str, ...], name: str) -> dict[str, Any]:
    now, form = clock.now(), DayForm(request.GET if "on" in request.GET else None, initial={"on": clock.today()})
    day = form.cleaned_data["on"] if form.is_valid() else now.date()
    moment = now if day >= now.date() else datetime.combine(day, time(12), TORONTO)
    if not (reviews := [one for key in keys if (one := KINDS[key].review(name, moment))]):
        raise Http404
    return {
        "name": name,
        "form": form,
        "day": as_date(moment),
        "is_past": moment != now,
        "reviews": reviews,
        "mismatches": list(dict.fromkeys(text for review in reviews for text in mismatches.of_review(review))),
        "set_aside": _set_aside(reviews, now),
    }
