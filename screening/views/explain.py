"""The page that says why an hour was or was not flagged."""

from datetime import date
from typing import Any

from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from accounts.roles import READERS, SignedIn, only_for
from cases.models import Case
from market.models import DispatchDay
from mpm_core.assessment.tracing.explaining import UnknownName, names_in
from mpm_core.assessment.tracing.steps import OUTCOMES
from mpm_core.assessment.tracing.trace import Trace
from mpm_core.dayfolder.tables.layout import HOURS
from screening import explanations
from screening.forms import ExplainForm
from screening.traces import trace_of


@only_for(*READERS)
def explain(request: SignedIn, day: date) -> HttpResponse:
    held = get_object_or_404(DispatchDay, pk=day)
    form = ExplainForm(request.GET if "resource" in request.GET else None, initial=request.GET.dict())
    context: dict[str, Any] = {"day": held, "form": form, "assessment": held.assessments.last()}
    if assessment := context["assessment"]:
        trace = trace_of(assessment)
        context["names"] = names_in(trace.day)
        try:
            context |= _answer(request, trace, **form.cleaned_data) if form.is_valid() else {}
        except UnknownName as unknown:
            form.add_error("resource", unknown.problem)
            context["suggestions"] = unknown.suggestions
    return render(request, "screening/explain.html", context)


def _answer(
    request: SignedIn, trace: Trace, resource: str, hour: int | None, market: str, product: str
) -> dict[str, Any]:
    whole_day = explanations.explain(trace, resource, None, market, product)
    theirs = Q(pk=None)
    for kind, participant in {(trail.kind, trail.participant) for trail in whole_day.trails}:
        theirs |= Q(kind_key=kind, subject=participant if kind == "intertie" else whole_day.name)
    outcomes = {trail.outcome for trail in whole_day.trails}
    return {
        "explanation": whole_day,
        "hour": hour,
        "hours": HOURS,
        "strips": explanations.strips(whole_day),
        "legend": {outcome: label for outcome, label in OUTCOMES.items() if outcome in outcomes},
        "trails": [(explanations.label_of(trail), trail) for trail in whole_day.trails if trail.hour == hour],
        "cases": Case.objects.all().for_staff(request.user).filter(theirs, day=whole_day.dispatch_day),
    }
