"""The summary as a page of its own, and as a one-page PDF."""

from django.http import HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.template.loader import render_to_string

from accounts.roles import READERS, SignedIn, only_for
from records import clock, files
from reports import documents
from reports.management.catalogue import REPORTS
from reports.management.periods import PERIODS, PeriodForm
from reports.management.summary import summarise


def shown(request: SignedIn) -> dict[str, object]:
    """Gives what a page shows for the period that its address names. One that is not understood has no figures."""
    form = PeriodForm(request.GET)
    summary = summarise(request.user, *form.span()) if form.is_valid() else None
    return {"period": form, "periods": {key: label for key, (label, _) in PERIODS.items()}, "summary": summary}


@only_for(*READERS)
def page(request: SignedIn) -> HttpResponse:
    context = shown(request)
    reports = {slug: one for slug, one in REPORTS.items() if request.user.has_role(*one.readers)}
    context |= {"form": context["period"], "reports": reports, "is_summary": True}
    return render(request, "reports/summary.html", context, status=200 if context["summary"] else 400)


@only_for(*READERS)
def pdf(request: SignedIn) -> HttpResponseBase:
    if not (form := PeriodForm(request.GET)).is_valid():
        return page(request)
    first, last = form.span()
    context = {"summary": summarise(request.user, first, last), "at": clock.now(), **documents.letterhead()}
    document = documents.to_pdf("Summary of the period", render_to_string("reports/summary_pdf.html", context))
    return files.download(request.user, "report:summary", f"summary-{first}-to-{last}.pdf", document)
