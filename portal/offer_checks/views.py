from datetime import date
from typing import Any

from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import render

from accounts.roles import SignedIn
from market import rules
from mpm_core.rulebook.calendar import ONE_DAY
from portal.offer_checks import checking, price_tables, sheets, tables
from portal.offer_checks.forms import MOST_TYPED, CheckForm, typed_offers
from portal.offer_checks.own_day import own_day
from portal.values import Own
from records import clock, files
from records.unlogged import unlogged
from ui.forms import posted, result_of


@unlogged
def page(request: SignedIn) -> HttpResponse:
    own, tomorrow = Own(request.user), clock.today() + ONE_DAY
    form = CheckForm(initial={"day": tomorrow}, **posted(request))
    filled, spare = typed_offers(list(own.held), request.POST)
    has_errors = any(part.errors for part in filled)
    check = None
    if not form.is_bound:
        check = checking.check(own, tomorrow)
    elif not has_errors:
        typed = [row for part in filled for row in part.rows()]
        check = result_of(form, lambda day, sheet, costs: checking.check(own, day, typed, sheet, costs))
    day = tomorrow if not form.is_bound or form.has_error("day") else form.cleaned_data["day"]
    context: dict[str, Any] = {
        "has_resources": bool(own.held),
        "form": form,
        "parts": [*filled, spare][:MOST_TYPED],
        "parts_have_errors": has_errors,
        "day": day,
        "thresholds": checking.thresholds(day),
        "price_thresholds": checking.price_thresholds(day),
        "check": check,
    }
    if check:
        context["tables"] = tables.by_resource(check.offers)
        context["price_tables"] = price_tables.by_resource(check.prices)
        context["price_counts"] = price_tables.counts(check.prices)
    return render(request, "portal/offer_checks/page.html", context)


@unlogged
def blank_file(request: SignedIn, day: date) -> FileResponse:
    own = Own(request.user)
    if day < rules.rulebook().starts:
        raise Http404
    return files.attachment("offers.csv", sheets.blank_sheet(own_day(own, day)))
