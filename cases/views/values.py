"""Deciding requests for other reference values, and trying them out."""

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.models import Role
from accounts.roles import SignedIn, only_for
from cases.assessment import what_ifs
from cases.forms.actions import ActionForm
from cases.forms.values import AvailabilityForm, DecisionForm, WhatIfForm
from cases.views import staff_case
from cases.workflow import content
from cases.workflow.withholding import availability as available
from cases.workflow.withholding import deciding
from cases.workflow.withholding import transitions as t
from ui.forms import attempt, catch_up, posted


@only_for(Role.ANALYST)
def requests(request: SignedIn, pk: int) -> HttpResponse:
    case = staff_case(request, pk)
    form = ActionForm(case, **posted(request))
    asked = case.counting_requests().select_related("submission").prefetch_related("decisions")
    parts = [DecisionForm(case.kind, one, **posted(request)) for one in asked]

    def decide(seen: int) -> None:
        deciding.decide(case, request.user, [part.decision() for part in parts if part.has_changed()], seen)

    if all(part.is_valid() for part in parts) and attempt(form, decide):
        messages.success(request, "Your decisions are recorded, and the tests are being rerun.")
        return redirect(case)
    catch_up(form, seen=case.version)
    context = {
        "case": case,
        "form": form,
        "parts": parts,
        "parts_have_errors": any(part.errors for part in parts),
        "described": [(part, deciding.beside_present_values(case, part.asked)) for part in parts],
        "submissions": content.submissions_on(case, case.counting_submissions()),
        "obstacles": t.DECIDE.obstacles(case, request.user),
    }
    return render(request, "cases/requests.html", context)


@only_for(Role.ANALYST)
def availability(request: SignedIn, pk: int) -> HttpResponse:
    case = staff_case(request, pk)
    if not case.kind.has_availability:
        raise Http404
    scopes = [*case.kind.scopes(case.finding.entry), *(one.scope for one in case.availability.all())]
    initial = AvailabilityForm.values_of(scopes[0]) if scopes else {}
    form = AvailabilityForm(case.kind, scopes, initial={**initial, "seen": case.version}, **posted(request))

    def record(reason: str, seen: int, **_: object) -> None:
        available.record(case, request.user, [(form.scope(), form.stored_value())], reason, seen)

    if attempt(form, record):
        messages.success(request, "That is recorded, and the market control entity's day is being assessed again.")
        return redirect(case)
    catch_up(form, seen=case.version)
    context = {"case": case, "form": form, "obstacles": t.RECORD_AVAILABILITY.obstacles(case, request.user)}
    return render(request, "cases/availability.html", context)


@only_for(*what_ifs.ASKERS)
def what_if(request: SignedIn, pk: int) -> HttpResponse:
    case = staff_case(request, pk)
    if not case.kind.value_name:
        raise Http404
    scopes = case.kind.scopes(case.finding.entry)
    form = WhatIfForm(case.kind, scopes, initial=scopes and WhatIfForm.values_of(scopes[0]), **posted(request))
    if attempt(form, lambda **_: what_ifs.ask(case, request.user, form.scope(), form.stored_value())):
        return redirect("cases:what-if", case.pk)
    context = {"case": case, "form": form, "scopes": scopes, "trials": case.what_ifs.select_related("by", "job")[:10]}
    return render(request, "cases/what_if.html", context)
