"""Staff's pages of the audit."""

from datetime import date
from functools import partial

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from cases.assessment import catching_up
from cases.models import Case
from market.models import DispatchDay
from mitigation.audit import drawing, market_record, reviewing, verdicts
from mitigation.audit.forms import CloseForm, DaysForm, NothingMitigatedForm, ReasonForm
from mitigation.models import DayAudit, ResourceAudit
from ui.formatting import long_date
from ui.forms import attempt, posted
from ui.paging import page_of

PAGE_SIZE = 50


@only_for(*READERS)
def days(request: SignedIn) -> HttpResponse:
    form = DaysForm(request.GET)
    page = page_of(request, form.audits(), PAGE_SIZE)
    context = {
        "form": form,
        "page": page,
        "days": verdicts.of_audits(list(page)),
        "waiting": catching_up.lacking(DayAudit).count(),
    }
    return render(request, "mitigation/audit/days.html", context)


@only_for(*READERS)
def day_page(request: SignedIn, day: date) -> HttpResponse:
    get_object_or_404(DispatchDay, pk=day)
    audited = verdicts.of_day(day)
    form = CloseForm([row for row in audited.resources if row.is_open] if audited else (), **posted(request))
    if _close(request, day, form):
        return redirect("mitigation:day", day)
    gaps = audited.gap_rows() if audited else []
    return render(request, "mitigation/audit/day.html", {"day": day, "audited": audited, "gaps": gaps, "form": form})


@only_for(*READERS)
def resource_page(request: SignedIn, day: date, resource: str) -> HttpResponse:
    row = get_object_or_404(ResourceAudit.objects.with_reviews(), day=day, resource=resource)
    form = CloseForm([row], **posted(request))
    if _close(request, day, form):
        return redirect("mitigation:day", day)
    (audited,) = verdicts.of_audits([row.audit])
    offers = sorted(row.findings.offers, key=lambda offer: (not offer.differs, not offer.was_replaced))
    context = {
        "day": day,
        "row": row,
        "audited": audited,
        "offers": [(offer, drawing.for_staff(offer)) for offer in offers],
        "undecided": row.findings.undecided,
        "gaps": audited.gap_rows(resource),
        "reviews": row.reviews,
        "cases": Case.objects.all().for_staff(request.user).filter(day=day, subject=resource),
        "form": form,
    }
    return render(request, "mitigation/audit/resource.html", context)


def _close(request: SignedIn, day: date, form: CloseForm) -> bool:
    if form.is_bound:
        require(request.user, Role.ANALYST)
    if is_closed := attempt(form, partial(reviewing.close, request.user, day)):
        messages.success(request, "Closed. It will come back to the work list if the data changes.")
    return is_closed


@only_for(Role.ANALYST)
def reopen(request: SignedIn, day: date, resource: str) -> HttpResponse:
    row = get_object_or_404(ResourceAudit, day=day, resource=resource)
    form = ReasonForm(**posted(request))
    if attempt(form, partial(reviewing.reopen, request.user, day, resource)):
        messages.success(request, "It is back on the work list.")
        return redirect(row)
    context = {"title": f"Reopen the difference: {resource}, {long_date(day)}", "button": "Reopen it"}
    return render(request, "form_page.html", {**context, "form": form, "back": row.get_absolute_url()})


@only_for(Role.ANALYST)
def nothing_mitigated(request: SignedIn, day: date) -> HttpResponse:
    get_object_or_404(DispatchDay, pk=day)
    form, back = NothingMitigatedForm(**posted(request)), reverse("mitigation:day", args=[day])
    if attempt(form, partial(market_record.state_nothing_mitigated, request.user, day)):
        messages.success(request, "Recorded. The day is being assessed again.")
        return redirect(back)
    context = {
        "title": f"The market mitigated nothing on {long_date(day)}",
        "lead": "This adds an empty mitigated_offers.csv to the day. Anything that the calculation mitigates becomes a "
        "difference, and payments are tested on the submitted offers. If it proves wrong, upload the market's files.",
        "button": "Record it",
    }
    return render(request, "form_page.html", {**context, "form": form, "back": back})
