"""The pages of shadow prices, and of global market power."""

from datetime import date
from functools import partial

from dateutil.relativedelta import relativedelta
from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from designations import coverage, evidence, figures, globalhours
from designations.forms import LoadForm
from designations.models import BindingDay, Bulletin
from designations.shadowprices import SHADOW_PRICES
from market import rules
from market.models import DispatchDay
from mpm_core.dayfolder import write_csv
from records import clock, files
from records.refusal import Refused
from ui.forms import posted, result_of
from ui.paging import page_of

DAYS_A_PAGE = 14
MONTH = relativedelta(months=1)


@only_for(*READERS)
def shadow_prices(request: SignedIn) -> HttpResponse:
    form = LoadForm(**posted(request))
    if request.method == "POST":
        require(request.user, Role.ANALYST)
    if outcome := result_of(form, partial(evidence.load, request.user)):
        (messages.warning if outcome.cautions else messages.success)(request, str(outcome))
        return redirect("designations:shadow-prices")
    first, today = coverage.year_to(clock.now())
    loaded = BindingDay.objects.current().prefetch_related("files").order_by("-day", "market")
    context = {
        "form": form,
        "runs": coverage.runs(first, today),
        "strays": coverage.strays(coverage.binding_hours(first, today), today),
        "page": page_of(request, loaded, DAYS_A_PAGE),
    }
    return render(request, "designations/shadow_prices.html", context)


@only_for(*READERS)
def template(request: SignedIn) -> FileResponse:
    return files.download(request.user, evidence.SUBJECT, SHADOW_PRICES.file, write_csv(SHADOW_PRICES, []))


@only_for(*READERS)
def original(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    file = get_object_or_404(get_object_or_404(BindingDay, pk=pk).files, pk=file_id)
    return files.download(request.user, evidence.SUBJECT, file.name, file.read())


@only_for(*READERS)
def global_hours(request: SignedIn, year: int | None = None, month: int | None = None) -> HttpResponse:
    latest = min(DispatchDay.objects.values_list("date", flat=True).last() or date.max, clock.today())
    first = month_of(latest.year if year is None else year, latest.month if month is None else month)
    if request.method == "POST":
        try:
            return redirect(globalhours.publish_month(request.user, first))
        except Refused as refusal:
            messages.error(request, str(refusal))
    globalhours.refresh(first)
    content = globalhours.month_content(first)
    context = {
        **content,
        **figures.global_month(content),
        "first": first,
        "earlier": first - MONTH if first > rules.rulebook().starts else None,
        "later": first + MONTH if first + MONTH <= clock.today() else None,
        "bulletin": Bulletin.objects.filter(report=globalhours.report_of(first)).last(),
        "is_known": globalhours.is_known(content),
        "is_published": globalhours.is_published(first, content),
    }
    return render(request, "designations/global.html", context)


def month_of(year: int, month: int) -> date:
    starts, today = rules.rulebook().starts, clock.today()
    if not 1 <= month <= 12 or not (starts.year, starts.month) <= (year, month) <= (today.year, today.month):
        raise Http404
    return date(year, month, 1)
