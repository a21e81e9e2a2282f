"""Surveys of congestion, and the areas that they propose."""

from functools import partial

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from designations import figures, proposals, surveying
from designations.forms import AcceptAreaForm, DismissAreaForm, SurveyForm
from designations.models import ProposedArea, Survey
from mpm_core.words import first_few
from ui.forms import attempt, posted, result_of

SURVEYS_LISTED = 10
LOCATIONS_NAMED = 12


@only_for(*READERS)
def surveys(request: SignedIn, pk: int | None = None) -> HttpResponse:
    """One survey, or else the latest."""
    survey = Survey.objects.last() if pk is None else get_object_or_404(Survey, pk=pk)
    form = SurveyForm(**posted(request))
    if request.method == "POST":
        require(request.user, Role.ANALYST)
    if attempt(form, partial(surveying.start, request.user)):
        return redirect("designations:surveys")
    context = {
        "form": form,
        "survey": survey,
        "rows": proposals.compared(survey.areas.all() if survey else ()),
        "others": Survey.objects.exclude(pk=survey.pk).reverse()[:SURVEYS_LISTED] if survey else (),
    }
    return render(request, "designations/surveys.html", context)


@only_for(*READERS)
def proposed(request: SignedIn, pk: int) -> HttpResponse:
    proposal = get_object_or_404(ProposedArea, pk=pk)
    (compared,) = proposals.compared([proposal])
    form = AcceptAreaForm(compared, **posted(request))
    if request.method == "POST":
        require(request.user, Role.ANALYST)
    if accepted := result_of(form, partial(proposals.accept, request.user, proposal)):
        messages.success(request, "It is in the registers from today. Nobody is tested until it is designated.")
        return redirect("designations:area", accepted.area)
    context = {
        "form": form,
        "proposal": proposal,
        "survey": proposal.survey,
        "compared": compared,
        "locations": first_few([row["location"] for row in proposal.evidence["locations"]], LOCATIONS_NAMED),
        "figures": [figures.congested_months(proposal), figures.correlations(proposal)],
    }
    return render(request, "designations/proposed.html", context)


@only_for(Role.ANALYST)
def dismiss(request: SignedIn, pk: int) -> HttpResponse:
    proposal, form = get_object_or_404(ProposedArea, pk=pk), DismissAreaForm(**posted(request))
    if attempt(form, partial(proposals.dismiss, request.user, proposal)):
        messages.success(request, "The proposal is dismissed.")
        return redirect(proposal.survey)
    context = {"title": f"Dismiss the area around {proposal.centre}", "button": "Dismiss it"}
    return render(request, "form_page.html", {**context, "form": form, "back": proposal.get_absolute_url()})
