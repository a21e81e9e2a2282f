"""A resource's pages."""

from collections import defaultdict
from datetime import date

from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.text import capfirst

from accounts.roles import READERS, SignedIn, only_for
from investigation import curves, heatmaps, resources, windows
from investigation.forms import HourChoices, WindowChoices
from investigation.history import History, Hour
from investigation.resources import Resource
from investigation.views import case_list, neighbours
from investigation.windows import Window
from market.models import Participant
from records import files
from ui import charts
from ui.charts import Series, by_position
from ui.labels import market_product, market_product_hour
from ui.paging import page_of
from ui.spreadsheets import to_csv

PAGE_SIZE = 500
HEADERS = (
    *("resource", "market", "product", "dispatch_day", "hour", "offered_mw", "reference_mw", "shortfall_mw", "lmp"),
    *("condition", "outcome", "unavailable_mw", "tickets"),
)


def chosen_history(resource: Resource, form: WindowChoices) -> tuple[Window, History]:
    window = Window(form.chosen("to")) if form.chosen("to") else resource.usual_window()
    return window, History(resource.name, window.days, resource.tickets, form.chosen("market"), form.chosen("product"))


@only_for(*READERS)
def index(request: SignedIn) -> HttpResponse:
    return render(request, "investigation/resources.html", {"page": page_of(request, resources.everyone(), PAGE_SIZE)})


@only_for(*READERS)
def resource_page(request: SignedIn, name: str) -> HttpResponse:
    resource, form, user = resources.find(name), WindowChoices(request.GET), request.user
    window, history = chosen_history(resource, form)
    days = history.summaries(window.states(set(history.rows)))
    cases_on = defaultdict(list)
    for case in resource.cases(user).filter(day__in=history.rows).only("kind_key", "day").order_by("pk"):
        cases_on[case.day_id].append(case)
    query = {"market": history.market, "product": history.product}
    links = {day: reverse("investigation:resource-day", args=[name, day], query=query) for day in history.rows}
    context = {
        "about": resource,
        "resource": resource.name,
        "participant": Participant.objects.filter(name=resource.participant).first(),
        "form": form,
        "window": window,
        "history": history,
        "comparison": history.comparison(),
        "maps": [heatmaps.shortfall_map(history, links), heatmaps.price_map(history, links)],
        "days": [(one, links[one.day], cases_on[one.day]) for one in reversed(days) if one.day in links],
        "unknown_days": windows.unknown_runs((one.day, one.state) for one in days),
        "cases": case_list(request, resource.cases(user)),
        "requests": resource.requests(user),
        "adjustments": resource.adjustments(user),
        "change_requests": resource.change_requests(),
        "areas": resource.areas(history.rows.values()),
        "tickets": resources.tickets_near(resource.tickets, window.first, window.last),
    }
    return render(request, "investigation/resource.html", context)


@only_for(*READERS)
def export(request: SignedIn, name: str) -> FileResponse:
    resource, form = resources.find(name), WindowChoices(request.GET)
    if not form.is_valid():
        raise Http404
    window, history = chosen_history(resource, form)
    series = (name, history.market, history.product)
    rows = ((*series, day, *_cells(hour)) for day in window.days for hour in history.hours(day))
    return files.download(request.user, "resources", f"hours-to-{window.last}.csv", to_csv(HEADERS, rows))


def _cells(hour: Hour) -> tuple[object, ...]:
    figures = (hour.offered_mw, hour.reference_mw, hour.shortfall_mw, hour.lmp)
    return (hour.hour, *figures, hour.condition, hour.outcome.label, hour.unavailable_mw, ", ".join(hour.tickets))


@only_for(*READERS)
def day_page(request: SignedIn, name: str, day: date) -> HttpResponse:
    resource, form = resources.find(name), HourChoices(request.GET)
    history = History(name, [day], resource.tickets, form.chosen("market"), form.chosen("product"))
    hours, series = history.hours(day), {"market": history.market, "product": history.product}
    chosen = hours[form.chosen("hour", _most_telling(hours).hour) - 1]
    title = f"{capfirst(market_product_hour({**series, 'hour': chosen.hour}))}: offer curve"
    offered = curves.of_resource(name, day, **series)[chosen.hour] if history.rows else curves.HourCurves([], [])
    context = {
        "about": resource,
        "form": form,
        "day": day,
        **neighbours(day),
        "state": Window(day).states(set(history.rows))[-1],
        "to": windows.ending_for(day),
        "history": history,
        "hours": hours,
        "chosen": chosen,
        "curves": offered,
        "curve_figure": curves.figure(title, offered, chosen.reference_mw),
        "day_chart": _day_chart(f"{capfirst(market_product(series))}: offer against reference quantity", hours),
        "cases": resource.cases(request.user).filter(day=day).order_by("pk"),
    }
    return render(request, "investigation/resource_day.html", context)


def _most_telling(hours: list[Hour]) -> Hour:
    return max(hours, key=lambda one: (one.has_failed, one.shortfall_mw or 0, bool(one.offered_mw), one.lmp or 0))


def _day_chart(title: str, hours: list[Hour]) -> str:
    def offered(failed: bool) -> list[charts.Span]:
        return by_position((one.offered_mw if one.has_failed == failed else None for one in hours), inset=0.1)

    series = [
        Series("Offered", charts.GREY, "bar", offered(False)),
        Series("Offered, failing", charts.RED, "bar", offered(True)),
        Series("Reference quantity", charts.INK, "line", by_position(one.reference_mw for one in hours)),
    ]
    return charts.hourly_chart(title, series, "MW")
