"""The pages of a rule change."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role, User
from accounts.roles import READERS, SignedIn, only_for, require
from cases.models import Case
from cases.models.states import UNDECIDED
from market import rules
from market.models import RuleChange
from mpm_core.hashing import fingerprint
from mpm_core.moved import former_names
from mpm_core.rulebook.terms import terms
from records import clock, events
from rulechanges import changing, trials
from rulechanges.effects import Effects
from rulechanges.forms import ApprovalForm, ProposalForm, ReasonForm
from ui.forms import attempt, catch_up, posted, result_of
from ui.paging import page_of

ONLOOKERS = (*READERS, Role.ADMINISTRATOR)


@only_for(Role.ADMINISTRATOR)
def propose(request: SignedIn) -> HttpResponse:
    in_force = {rule.key: rule for rule in rules.shown_on(clock.today())}
    chosen = [in_force[key] for key in terms() if key in in_force and key in request.GET.getlist("rule")]
    form = ProposalForm(chosen, **posted(request))
    if made := result_of(form, partial(changing.propose, request.user)):
        messages.success(request, "It is proposed. Nothing changes until a manager approves it.")
        return redirect(made)
    oldest = Case.objects.all().in_state(*UNDECIDED).exclude(first_notice_by=None).order_by("day").first()
    return render(request, "administration/propose.html", {"form": form, "chosen": chosen, "oldest": oldest})


@only_for(*ONLOOKERS)
def change(request: SignedIn, pk: int) -> HttpResponse:
    change, user = get_object_or_404(RuleChange, pk=pk), request.user
    form = ApprovalForm(**posted(request))
    if request.method == "POST":
        require(user, Role.MANAGER)
    if attempt(form, partial(changing.approve, change, user)):
        messages.success(request, "The change is approved, and is in the rulebook.")
        return redirect(change)
    decisions = list(change.decisions.all())
    job = None if decisions else trials.catch_up(change)
    shown = decisions[0].shown if decisions else None if job else Effects(change).as_json()
    form.initial["seen"] = fingerprint(shown)
    catch_up(form, seen=fingerprint(shown), lapses_accepted=None)
    context = {
        "change": change,
        "decision": decisions and decisions[-1],
        "values": rules.comparison(change),
        "job": job,
        "shown": shown,
        "page": shown and page_of(request, shown["cases"], 100),
        "form": form,
        "obstacles": not decisions and user.has_role(Role.MANAGER) and changing.obstacles(change, user),
        "may_withdraw": user.has_role(*changing.withdrawers(change)),
        "events": events.history(change),
    }
    return render(request, "administration/change.html", context)


@only_for(Role.MANAGER)
def refuse(request: SignedIn, pk: int) -> HttpResponse:
    return _ending(request, pk, changing.refuse, "Refuse")


@only_for(Role.ADMINISTRATOR, Role.MANAGER)
def withdraw(request: SignedIn, pk: int) -> HttpResponse:
    return _ending(request, pk, changing.withdraw, "Withdraw")


def _ending(request: SignedIn, pk: int, end: Callable[[RuleChange, User, str], None], verb: str) -> HttpResponse:
    change = get_object_or_404(RuleChange, pk=pk)
    form = ReasonForm(**posted(request))
    if attempt(form, partial(end, change, request.user)):
        messages.success(request, "The change will not take effect.")
        return redirect(change)
    context = {"title": f"{verb} rule change {pk}", "button": f"{verb} it", "back": change.get_absolute_url()}
    return render(request, "form_page.html", {**context, "form": form})


if not TYPE_CHECKING:
    __getattr__ = former_names(__name__)
