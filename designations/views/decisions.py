"""What a manager decides and publishes."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from accounts.models import Role
from accounts.roles import SignedIn, only_for
from designations import bulletins, cautions, deciding
from designations.forms import DecisionForm, DeclineForm
from designations.kinds import KINDS, Kind, Review, shown_kinds
from designations.models import Action
from records import clock
from records.refusal import Doubted
from ui.forms import attempt, catch_up, posted


def _kind(key: str) -> Kind:
    if key not in shown_kinds():
        raise Http404
    return KINDS[key]


def _review(key: str, name: str) -> Review:
    if not (review := _kind(key).review(name, clock.now())):
        raise Http404
    return review


def _attempt_or_ask(request: SignedIn, form: forms.Form, action: Callable[..., Any]) -> tuple[bool, dict[str, Any]]:
    """Gives whether the action was taken, and what the page must ask first if it has cautions."""
    asking: dict[str, Any] = {}

    def act(**values: Any) -> None:
        try:
            action(confirmed=request.POST.get("confirmed", ""), **values)
        except Doubted as doubted:
            asking.update(cautions=doubted.reasons, token=cautions.token(doubted.reasons))

    return attempt(form, act) and not asking, asking


@only_for(Role.MANAGER)
def decide(request: SignedIn, kind: str, action: str, name: str) -> HttpResponse:
    review = _review(kind, name)
    seen = deciding.version(review.kind, name)
    if action not in review.kind.actions:
        raise Http404
    form = DecisionForm.of(review, action, initial={"seen": seen}, **posted(request))
    is_done, asking = _attempt_or_ask(request, form, partial(deciding.decide, request.user, review.kind, name, action))
    if is_done:
        messages.success(request, "The decision is published.")
        return redirect(review.url)
    catch_up(form, seen=seen)
    context = {
        "title": review.kind.worded(action, name),
        "review": review,
        "particulars": review.kind.particulars(review) if action in (Action.DESIGNATE, Action.RENEW) else None,
        "is_update": action == Action.UPDATE,
    }
    return render(request, "designations/decide.html", {**context, **asking, "form": form, "back": review.url})


@only_for(Role.MANAGER)
def decline(request: SignedIn, kind: str, name: str) -> HttpResponse:
    review, form = _review(kind, name), DeclineForm(**posted(request))
    is_done, asking = _attempt_or_ask(request, form, partial(deciding.decline, request.user, review.kind, name))
    if is_done:
        messages.success(request, "The proposal is set aside.")
        return redirect(review.url)
    context = {"title": f"Set aside: {review.proposed or name}", "lead": review.finding, "button": "Set it aside"}
    return render(request, "designations/decline.html", {**context, **asking, "form": form, "back": review.url})


@only_for(Role.MANAGER)
@require_POST
def follow(request: SignedIn) -> HttpResponse:
    is_on = request.POST.get("is_on") == "yes"
    deciding.set_following(request.user, is_on)
    messages.success(
        request, f"Dynamic areas now {'follow the rule by themselves' if is_on else 'wait for a manager'}."
    )
    return redirect("designations:overview")


@only_for(Role.MANAGER)
@require_POST
def publish(request: SignedIn, kind: str) -> HttpResponse:
    bulletin = bulletins.publish_report(request.user, _kind(kind))
    messages.success(request, f"Version {bulletin.version} is published.")
    return redirect(bulletin)
