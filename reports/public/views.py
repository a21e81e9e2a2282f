"""The pages that need no sign-in. They read publications, and never a draft or a case."""

from datetime import date

from django.contrib.auth.decorators import login_not_required
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe

from records import files
from reports import documents
from reports.models import Publication
from reports.public import designated
from reports.public.series import CHARTED_MONTHS, SERIES


@login_not_required
@require_safe
def index(request: HttpRequest) -> HttpResponse:
    sections = []
    for series in SERIES.values():
        published = list(Publication.objects.current().filter(series=series.key).reverse())
        if not (published or series.reports_every_month):
            continue
        chart = published and series.chart({one.month: one.figures for one in published}, published[0].month)
        recent, older = published[:CHARTED_MONTHS], published[CHARTED_MONTHS:]
        sections.append({"series": series, "chart": chart, "recent": recent, "older": older})
    return render(
        request, "reports/public_index.html", {"sections": sections, **designated.listed(), **documents.letterhead()}
    )


@login_not_required
@require_safe
def latest(request: HttpRequest, series: str, month: date) -> HttpResponse:
    return redirect(_published(Publication.objects.current(), series, month=month))


@login_not_required
@require_safe
def page(request: HttpRequest, series: str, month: date, version: int) -> HttpResponse:
    published = _published(Publication.objects.all(), series, month=month, version=version)
    context = {
        "published": published,
        "series": SERIES[published.series],
        "versions": list(Publication.objects.versions_of(published).reverse()),
        "html": mark_safe(published.html.read().decode()),  # our template escaped it, and `read` checks its hash
    }
    return render(request, "reports/public_version.html", context)


@login_not_required
@require_safe
def download(request: HttpRequest, series: str, month: date, version: int, suffix: str) -> FileResponse:
    """Not an event: if it were, anyone at all could hold the write lock and fill the log."""
    file = getattr(_published(Publication.objects.all(), series, month=month, version=version), suffix)
    return files.attachment(file.name, file.read())


def _published(among: QuerySet[Publication], series: str, **which: date | int) -> Publication:
    if series not in SERIES:
        raise Http404
    return get_object_or_404(among, series=series, **which)
