"""A participant's own levels for any day."""

from datetime import date

from django.http import FileResponse, HttpResponse
from django.shortcuts import render

from accounts.roles import SignedIn
from portal.values import Own
from records import clock, files
from referencelevels import explaining
from referencelevels.forms import DayForm, HourForm
from referencelevels.views import chosen
from ui.formatting import long_date


def index(request: SignedIn) -> HttpResponse:
    own, (form, wanted) = Own(request.user), chosen(request, DayForm, clock.today())
    listed = wanted and explaining.overview(**wanted, resources=own.resources_on(wanted["day"]))
    return render(request, "portal/levels/index.html", {"form": form, "wanted": wanted, "listed": listed})


def arithmetic(request: SignedIn, resource: str) -> HttpResponse:
    own = Own(request.user)
    form, wanted = chosen(request, HourForm, own.usual_day(resource))
    if wanted and not own.held_on(resource, wanted["day"]):
        form.add_error("day", f"Our records do not show that you held {resource} on {long_date(wanted['day'])}.")
        wanted = None
    shown = wanted and explaining.explain(resource, **wanted)
    context = {"resource": resource, "form": form, "wanted": wanted, "shown": shown}
    return render(request, "portal/levels/arithmetic.html", context)


def download(request: SignedIn, day: date, name: str) -> FileResponse:
    own = Own(request.user)
    return files.download(request.user, request.user, *explaining.as_file(name, day, own.resources_on(day)))
