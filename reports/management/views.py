from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render

from accounts.roles import READERS, SignedIn, only_for
from records import clock, files
from reports.management import exports
from reports.management.catalogue import REPORTS
from reports.management.filters import Filters
from reports.management.report import Report
from ui.paging import page_of

PAGE_SIZE = 50


@only_for(*READERS)
def index(request: SignedIn) -> HttpResponse:
    return redirect("reports:report", next(iter(REPORTS)))


def page(request: SignedIn, slug: str) -> HttpResponse:
    return _page(request, *_asked(request, slug))


def cases(request: SignedIn, slug: str) -> HttpResponse:
    report, filters = _asked(request, slug)
    if not filters.is_valid():
        return _page(request, report, filters)
    listing = report.behind(request.user, filters, request.GET.get("row"), request.GET.get("figure"))
    shown = page_of(request, listing.paged or listing.items, PAGE_SIZE)
    context = {"report": report, "filters": filters, "title": listing.title, "page": shown}
    return render(request, "reports/cases.html", {**context, "table": listing.table(shown)})


def export(request: SignedIn, slug: str, suffix: str) -> HttpResponseBase:
    report, filters = _asked(request, slug)
    if not filters.is_valid():
        return _page(request, report, filters)
    data = {"pdf": exports.to_pdf, "xlsx": exports.to_xlsx}[suffix](report, request.user, filters)
    return files.download(request.user, f"report:{slug}", f"{slug}-{clock.today()}.{suffix}", data)


def _asked(request: SignedIn, slug: str) -> tuple[Report, Filters]:
    if slug not in REPORTS or not request.user.has_role(*REPORTS[slug].readers):
        raise Http404
    return REPORTS[slug], REPORTS[slug].filters(request.GET)


def _page(request: SignedIn, report: Report, filters: Filters) -> HttpResponse:
    """A filter that is not understood gives no figures, rather than figures that ignore it."""
    table = report.table(request.user, filters) if filters.is_valid() else None
    readable = {slug: one for slug, one in REPORTS.items() if request.user.has_role(*one.readers)}
    context = {"reports": readable, "report": report, "form": filters, "table": table}
    return render(request, "reports/report.html", context, status=200 if table else 400)
