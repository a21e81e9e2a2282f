"""The staff's pages for reading, publishing, returning and correcting the public reports."""

from functools import partial

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from mpm_core.words import counted
from records.models import Event
from reports.management.catalogue import REPORTS
from reports.models import Publication, ReportDraft
from reports.public import drafting, publishing
from reports.public.editions import Edition
from reports.public.series import SERIES
from ui.forms import attempt, posted, text_field
from ui.paging import page_of

PAGE_SIZE = 24


class CorrectionForm(forms.Form):
    explanation = text_field(
        "Public explanation", "What is corrected, and why. It is published: name no participant and no amount.", rows=5
    )


class ReturnForm(forms.Form):
    reason = text_field("Reason", "For the log. It is not published.")


@only_for(*READERS)
def publications(request: SignedIn) -> HttpResponse:
    if request.method == "POST":
        require(request.user, Role.MANAGER)
        made = len(drafting.draft_due())
        messages.success(request, f"Drafted {counted(made, 'report')}." if made else "No other report is due.")
        return redirect("reports:publications")
    published = Publication.objects.current().select_related("by").order_by("-month", "-series")
    page = page_of(request, published, PAGE_SIZE)
    context = {"drafts": ReportDraft.objects.waiting(), "page": page, "series": SERIES, "reports": REPORTS}
    return render(request, "reports/publications.html", context)


@only_for(*READERS)
def draft(request: SignedIn, pk: int) -> HttpResponse:
    found = get_object_or_404(ReportDraft, pk=pk)
    form = (CorrectionForm if found.is_correction else forms.Form)(**posted(request))
    if request.method == "POST":
        require(request.user, Role.MANAGER)
    if attempt(form, partial(publishing.publish, found, request.user)):
        messages.success(request, f"Version {found.version} is published.")
        return redirect("public:version", found.series, found.month, found.version)
    waiting = ReportDraft.objects.waiting().filter(pk=pk).exists()
    context = {"draft": found, "edition": Edition.of(found), "form": form, "waiting": waiting}
    context |= {
        "events": Event.objects.filter(subject=found.subject),
        "cases_url": SERIES[found.series].source_url(found.month),
    }
    return render(request, "reports/draft.html", context)


@only_for(Role.MANAGER)
def return_draft(request: SignedIn, pk: int) -> HttpResponse:
    found = get_object_or_404(ReportDraft, pk=pk)
    form = ReturnForm(**posted(request))
    if attempt(form, partial(drafting.return_draft, found, request.user)):
        messages.success(request, "The draft is returned.")
        return redirect("reports:publications")
    context = {
        "title": f"Return the draft: {Edition.of(found).title}",
        "lead": "The month is counted and drafted again, unless a published version already agrees with the cases.",
        "button": "Return the draft",
        "back": found.get_absolute_url(),
    }
    return render(request, "form_page.html", {**context, "form": form})


@only_for(Role.MANAGER)
@require_POST
def correct(request: SignedIn, pk: int) -> HttpResponse:
    return redirect(drafting.draft_correction(get_object_or_404(Publication, pk=pk), request.user))
