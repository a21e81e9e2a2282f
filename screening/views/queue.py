"""The queue of simulations."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.http import FileResponse, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from cases.views import staff_case
from mpm_core.words import counted
from records import clock, files
from screening import exchange, level_curves, queue
from screening.forms import ChosenForm, QueueFilter, UploadForm
from ui.forms import posted, result_of
from ui.labels import product_label
from ui.paging import page_of

PAGE_SIZE = 200
_MARKS = {"sent": (queue.mark_sent, "sent"), "not-sent": (queue.mark_not_sent, "not sent")}


@only_for(*READERS)
def queue_page(request: SignedIn) -> HttpResponseBase:
    action = request.POST.get("action", "")
    if request.method == "POST" and action != "download":
        require(request.user, Role.ANALYST)
    choice = ChosenForm(**posted(request) if action != "upload" else {})
    upload = UploadForm(**posted(request) if action == "upload" else {})
    if action == "download":
        zipped = result_of(choice, lambda requests: download(request, queue.chosen(requests)))
        if zipped:
            return zipped
    if action in _MARKS:
        mark, wording = _MARKS[action]
        if marked := result_of(choice, partial(mark, request.user)):
            messages.success(request, f"Marked {counted(len(marked), 'simulation')} as {wording}.")
            return redirect(request.get_full_path())
    if uploaded := result_of(upload, partial(exchange.upload, request.user)):
        stored = f"{counted(uploaded.simulations, 'simulation')} on {counted(len(uploaded.days), 'day')}"
        messages.success(request, f"The prices of {stored} are stored, and the tests are being rerun.")
        return redirect(request.get_full_path())
    forms = {"form": upload if action == "upload" else choice, "upload": upload}
    return render(request, "screening/queue.html", {**forms, **_listed(request)})


def _listed(request: SignedIn) -> dict[str, Any]:
    days_left, filters = queue.catch_up(), QueueFilter(request.GET)
    filters.is_valid()  # a filter with an error is left out, and the page says so
    every = queue.items()
    asked = filters.cleaned_data
    wanted = queue.narrowed(every, day=asked.get("day"), name=asked.get("name", ""))
    shown = queue.narrowed(wanted, asked.get("sent", ""))
    curves = level_curves.missing_curves(every)
    missing = {(one.resource, one.product): one for item in wanted for one in curves.get(item.token, ())}
    cases = {case for item in wanted for case in item.cases}
    ticked = set(request.POST.getlist("requests"))
    was_marking = request.POST.get("action") == "sent"
    sent_already = ticked & {item.token for item in every if item.sent and was_marking}
    return {
        "filters": filters,
        "tabs": [(sent, label, len(queue.narrowed(wanted, sent))) for sent, label in QueueFilter.SENT],
        "page": page_of(request, shown, PAGE_SIZE),
        "ticked": ticked - sent_already,
        "sent_already": sent_already,
        "cases": cases,
        "total": queue.total_of(cases),
        "curves": curves,
        "missing": list(missing.values()),
        "days_left": days_left,
        "is_assessing": any(item.is_being_assessed for item in wanted),
    }


def download(request: SignedIn, items: list[queue.Item]) -> FileResponse:
    return files.download(request.user, "simulations", f"simulations-{clock.today()}.zip", exchange.as_zip(items))


@only_for(Role.ANALYST)
def level_curve(request: SignedIn, pk: int) -> HttpResponse:
    """Leads to where the first curve that holds up a case is entered."""
    case = staff_case(request, pk)
    if not (missing := level_curves.missing_for(case)):
        return redirect("cases:prices", case.pk)
    curve = missing[0]
    messages.info(
        request,
        f"{case.reference} cannot be simulated without the reference level curve of {curve.resource} for "
        f"{product_label(curve.product)}. {curve.action}.",
    )
    return redirect(curve.url)
