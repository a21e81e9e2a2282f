from itertools import groupby

from django.db.models import Count, Max, Prefetch, Q
from django.http import HttpResponse
from django.shortcuts import render

from accounts.roles import READERS, SignedIn, only_for
from intertie import schedules
from intertie.forms import DayForm
from intertie.models import ScheduleDay, Zone, ZoneStatus
from records import clock


@only_for(*READERS)
def overview(request: SignedIn) -> HttpResponse:
    latest = ZoneStatus.objects.aggregate(day=Max("day"))["day"] or clock.today()
    form = DayForm(request.GET or None, initial={"day": latest})
    day = form.cleaned_data["day"] if form.is_valid() else latest
    zones = Zone.objects.annotate(uncompetitive_days=Count("statuses", filter=Q(statuses__uncompetitive=True)))
    on_the_day = Prefetch("statuses", ZoneStatus.objects.filter(day=day), to_attr="on_the_day")
    window = schedules.window(day)
    known = ScheduleDay.objects.select_related("table").in_bulk(window)
    runs = [list(run) for _, run in groupby(window, lambda one: known[one].source if one in known else None)]
    coverage = [
        {
            "first": run[0],
            "last": run[-1],
            "days": len(run),
            "source": known[run[0]].source if run[0] in known else None,
            "rows": sum(table.rows for one in run if one in known and (table := known[one].table)),
        }
        for run in runs
    ]
    context = {
        "form": form,
        "day": day,
        "zones": zones.order_by("name").prefetch_related("resources", on_the_day),
        "window": window,
        "unknown": len(window) - len(known),
        "coverage": coverage,
    }
    return render(request, "intertie/overview.html", context)
