from functools import partial
from itertools import groupby
from typing import Any

from django.contrib import messages
from django.db.models import Count, Max, Prefetch, Q
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for
from intertie import schedules
from intertie.forms import DayForm, ImportForm
from intertie.models import ScheduleDay, Zone, ZoneStatus
from mpm_core.words import counted
from records import clock
from ui import confirmations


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


@only_for(Role.ANALYST)
def import_schedules(request: SignedIn) -> HttpResponse:
    def take(is_right: bool, **values: Any) -> HttpResponse:
        rows = counted(schedules.import_history(request.user, **values, is_right=is_right), "lamination")
        after = "Days that rest on them will be assessed again, and any case that changes turns stale on the work list."
        messages.success(request, f"The schedules are imported: {rows}. {after}")
        return redirect("intertie:overview")

    context = {
        "title": "Import intertie schedules",
        "lead": "The import replaces what is held for every day that it covers. A day with no row had no schedules.",
        "at_stake": "Schedules that are missing, or under a misspelt name, change a trader's reference level, "
        "and the shares that decide whether an intertie is uncompetitive.",
        "button": "Import",
        "back": reverse("intertie:overview"),
    }
    return confirmations.import_page(
        request, partial(ImportForm, initial=request.GET.dict()), take, "form_page.html", context
    )
