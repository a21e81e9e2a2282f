"""The public pages of the designations. They read bulletins, and never a decision or its evidence."""

from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from designations import figures
from designations.kinds import shown_kinds
from designations.models import Bulletin
from records import files
from reports.public import bulletins
from reports.public.series import CHARTED_MONTHS
from ui.paging import page_of

VERSIONS_A_PAGE = 10


def listed() -> dict[str, Any]:
    """Their part of the index."""
    current = {one.report: one for one in Bulletin.objects.current().reverse()}
    kinds = [(kind, current.pop(kind.key, None)) for kind in shown_kinds().values()]
    months = [(one, figures.global_totals(one.content)) for one in current.values()]
    return {"bulletins": kinds, "global_months": months[:CHARTED_MONTHS], "older_global": months[CHARTED_MONTHS:]}


@login_not_required
@require_safe
def latest(request: HttpRequest, report: str) -> HttpResponse:
    return redirect(get_object_or_404(Bulletin.objects.current(), report=report))


@login_not_required
@require_safe
def page(request: HttpRequest, report: str, version: int) -> HttpResponse:
    bulletin = get_object_or_404(Bulletin, report=report, version=version)
    versions = Bulletin.objects.filter(report=report).defer("content").reverse()
    context = {"bulletin": bulletin, "html": bulletins.html(bulletin), "latest": versions[0]}
    context["page"] = page_of(request, versions, VERSIONS_A_PAGE)
    return render(request, "reports/bulletins/version.html", context)


@login_not_required
@require_safe
def download(request: HttpRequest, report: str, version: int, suffix: str) -> FileResponse:
    file = bulletins.rendition(get_object_or_404(Bulletin, report=report, version=version), suffix)
    return files.attachment(file.name, file.read())
