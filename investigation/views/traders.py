"""A trader's intertie history."""

from datetime import date

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from accounts.roles import READERS, SignedIn, only_for
from investigation import curves, traders, windows
from investigation.companies import OfParticipant
from investigation.forms import TradeChoices
from investigation.views import case_list, neighbours
from investigation.windows import Window


@only_for(*READERS)
def trader_page(request: SignedIn, name: str) -> HttpResponse:
    company, form = OfParticipant(request.user, name), TradeChoices(request.GET)
    if name != company.name:
        return redirect(reverse("investigation:trader", args=[company.name], query=request.GET))
    window, cases = Window(form.chosen("to") or windows.last_loaded()), company.trades()
    histories = traders.histories(company.names, window)
    fitting = (one for one in histories if form.fits(one.trade))
    context = {
        "company": company,
        "participant": company.participant,
        "form": form,
        "window": window,
        "histories": histories,
        "unknown_days": windows.unknown_runs(zip(window.days, traders.day_states(window), strict=True)),
        "chosen": max(fitting, key=lambda one: (len(one.offered), one.highest_price or 0), default=None),
        "case_on": {case.day_id: case for case in cases.filter(day__in=window.days).only("kind_key", "day")},
        "cases": case_list(request, cases),
    }
    return render(request, "investigation/trader.html", context)


@only_for(*READERS)
def day_page(request: SignedIn, name: str, day: date) -> HttpResponse:
    company, form = OfParticipant(request.user, name), TradeChoices(request.GET)
    hours = traders.hours_on(company.names, day)
    fitting = [one for one in hours if form.fits(one.trade) and form.chosen("hour", one.hour) == one.hour]
    chosen = max(fitting, key=lambda one: max(step.price for step in one.offer), default=None)
    context = {
        "company": company,
        "form": form,
        "day": day,
        **neighbours(day),
        "state": traders.day_states(Window(day))[-1],
        "to": windows.ending_for(day),
        "trades": list(dict.fromkeys(one.trade for one in hours)),
        "hours": [one for one in hours if chosen and one.trade == chosen.trade],
        "chosen": chosen,
        "figure": chosen and curves.figure(f"{chosen.trade.label}, HE {chosen.hour}", chosen.curves),
        "cases": company.trades().filter(day=day).order_by("pk"),
    }
    return render(request, "investigation/trader_day.html", context)
