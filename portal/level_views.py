"""A participant's own levels for any day, and the costs that it sends."""

from collections.abc import Callable
from datetime import date
from functools import partial

from django.contrib import messages
from django.forms import Form
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.roles import SignedIn
from mpm_core.dayfolder import template
from portal.values import Own
from records import clock, files
from referencelevels import changing, explaining, first_days, layouts, submissions
from referencelevels.cost_forms import TypedSubmissionForm, WorkbookSubmissionForm
from referencelevels.forms import DayForm, HourForm
from referencelevels.nonfinancial import daily as non_financial
from referencelevels.views import chosen
from referencequantities.models import ChangeRequest, Kind
from ui.formatting import long_date
from ui.forms import posted, result_of


def index(request: SignedIn) -> HttpResponse:
    own, (form, wanted) = Own(request.user), chosen(request, DayForm, clock.today())
    listed = wanted and explaining.overview(**wanted, resources=own.resources_on(wanted["day"]))
    checked = wanted and non_financial.on(wanted["day"], own.resources_on(wanted["day"]))
    context = {"form": form, "wanted": wanted, "listed": listed, "non_financial": checked}
    return render(request, "portal/levels/index.html", context)


def arithmetic(request: SignedIn, resource: str) -> HttpResponse:
    own = Own(request.user)
    form, wanted = chosen(request, HourForm, own.usual_day(resource))
    if wanted and not own.held_on(resource, wanted["day"]):
        form.add_error("day", f"Our records do not show that you held {resource} on {long_date(wanted['day'])}.")
        wanted = None
    shown = wanted and explaining.explain(resource, **wanted)
    context = {"resource": resource, "form": form, "wanted": wanted, "shown": shown}
    context["non_financial"] = wanted and non_financial.on(wanted["day"], [resource])
    return render(request, "portal/levels/arithmetic.html", context)


def download(request: SignedIn, day: date, name: str) -> FileResponse:
    own = Own(request.user)
    return files.download(request.user, request.user, *explaining.as_file(name, day, own.resources_on(day)))


def blank_workbook(request: SignedIn) -> FileResponse:
    Own(request.user)
    return files.download(request.user, request.user, "costs.xlsx", template(layouts.COSTS, "xlsx"))


def send_typed(request: SignedIn, resource: str) -> HttpResponse:
    held = _asking(request, resource).holdings(resource)[-1]
    like, starts = changing.latest(resource, until=held.last), first_days.usual(Kind.COSTS, resource)
    form = TypedSubmissionForm(held.row, like, initial={"starts": starts}, **posted(request))
    return _send(request, resource, form, partial(submissions.send, request.user))


def send_workbook(request: SignedIn, resource: str) -> HttpResponse:
    _asking(request, resource)
    form = WorkbookSubmissionForm(initial={"starts": first_days.usual(Kind.COSTS, resource)}, **posted(request))
    return _send(request, resource, form, partial(submissions.send_workbook, request.user, resource))


def _asking(request: SignedIn, resource: str) -> Own:
    if not (own := Own(request.user)).may_ask(resource):
        raise Http404
    return own


def _send(request: SignedIn, resource: str, form: Form, send: Callable[..., ChangeRequest]) -> HttpResponse:
    if sent := result_of(form, send):
        messages.success(request, "We have your costs. We will email you when there is an answer.")
        return redirect("values:request", sent.pk)
    context = {"form": form, "resource": resource, "limit": submissions.undocumented_limit()}
    return render(request, "portal/levels/send.html", context)
