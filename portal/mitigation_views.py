"""A participant's pages for the offers that were set to reference levels, and the payments that failed their tests."""

from datetime import date
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import render

from accounts.roles import SignedIn
from mitigation.audit.forms import PeriodForm
from mitigation.models import ResourceAudit
from portal import mitigation_reports
from portal.mitigation_reports import Report
from portal.values import Own
from records import files
from ui.paging import page_of

PAGE_SIZE = 50


class ReportsForm(PeriodForm):
    resource = forms.CharField(required=False, max_length=200)
    field_order = ("resource",)

    def __init__(self, own: Own, data: Any) -> None:
        super().__init__(data)
        self.own = own
        self.fields["resource"].widget = forms.Select(choices=[("", "All"), *((name, name) for name in own.held)])

    def rows(self) -> QuerySet[ResourceAudit]:
        rows, resource = self.within(mitigation_reports.visible(self.own)), self.cleaned_data.get("resource")
        return rows.filter(resource=resource) if resource else rows


def index(request: SignedIn) -> HttpResponse:
    form = ReportsForm(Own(request.user), request.GET)
    page = page_of(request, form.rows().defer("packed"), PAGE_SIZE)
    return render(request, "portal/mitigation/index.html", {"form": form, "page": page})


def report(request: SignedIn, day: date, resource: str) -> HttpResponse:
    shown = mitigation_reports.own_report(Own(request.user), day, resource)
    return render(request, "portal/mitigation/report.html", {"report": shown})


def download(request: SignedIn, name: str) -> FileResponse:
    form = ReportsForm(Own(request.user), request.GET)
    if not form.is_valid():
        raise Http404
    content = mitigation_reports.FILES[name](map(Report.of, form.rows().iterator()))
    return files.download(request.user, request.user, f"mitigated-{name}.csv", content)
