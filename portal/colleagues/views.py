from functools import partial

from allauth.core import ratelimit
from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_list_or_404, get_object_or_404, redirect, render
from django.urls import reverse

from accounts import invitations
from accounts.models import User
from accounts.roles import SignedIn
from market.models import Membership, Participant
from portal.colleagues import team
from portal.colleagues.models import Invitation
from records.forms import attempt, posted


class InviteForm(forms.Form):
    email = forms.EmailField(max_length=254)
    role = forms.ChoiceField(
        choices=Membership.Role,
        initial=Membership.Role.VIEWER,
        widget=forms.RadioSelect,
        help_text="A viewer reads your notices. A submitter also replies to them, and invites and removes colleagues.",
    )


class NewcomerForm(forms.Form):
    name = forms.CharField(label="Your name", max_length=200)


def _managed_by(user: User) -> QuerySet[Participant]:
    return Participant.objects.filter(memberships__user=user, memberships__role=Membership.Role.SUBMITTER)


def colleagues(request: SignedIn) -> HttpResponse:
    teams = [
        {
            "participant": participant,
            "may_manage": participant.has_submitter(request.user),
            "members": participant.memberships.select_related("user").order_by("user__name"),
            "invitations": Invitation.objects.open().filter(participant=participant),
        }
        for participant in get_list_or_404(Participant.objects.of(request.user))
    ]
    return render(request, "colleagues/list.html", {"teams": teams})


def invite(request: SignedIn, pk: int) -> HttpResponse:
    participant, form = get_object_or_404(_managed_by(request.user), pk=pk), InviteForm(**posted(request))
    if too_many := ratelimit.consume_or_429(request, action="invite"):
        return too_many
    if attempt(form, partial(team.invite, request.user, participant)):
        messages.success(request, f"An invitation is on its way to {form.cleaned_data['email']}.")
        return redirect("colleagues:list")
    page = {"title": f"Invite a colleague to {participant}", "button": "Send the invitation"}
    return render(request, "form_page.html", {**page, "form": form, "back": reverse("colleagues:list")})


def withdraw(request: SignedIn, pk: int) -> HttpResponse:
    invitation = get_object_or_404(Invitation, pk=pk, participant__in=_managed_by(request.user))
    if request.method == "POST":
        team.withdraw(request.user, invitation)
        messages.success(request, f"The invitation to {invitation.email} is withdrawn.")
    return redirect("colleagues:list")


def remove(request: SignedIn, pk: int) -> HttpResponse:
    member = get_object_or_404(Membership, pk=pk, participant__in=_managed_by(request.user))
    form = forms.Form(**posted(request))
    if attempt(form, partial(team.remove, request.user, member)):
        messages.success(request, f"{member.user} is removed.")
        return redirect("colleagues:list")
    lead = f"{member.user.email} will at once stop seeing the notices of {member.participant}, and be told by email."
    page = {"title": f"Remove {member.user}", "lead": lead, "button": "Remove this colleague"}
    return render(request, "form_page.html", {**page, "form": form, "back": reverse("colleagues:list")})


@login_not_required
def join(request: HttpRequest, token: str) -> HttpResponse:
    if not (invitation := team.invitation_for(token)):
        return render(request, "colleagues/ended.html")
    known = User.objects.filter(email=invitation.email)
    form = (forms.Form if known.exists() else NewcomerForm)(**posted(request))
    if attempt(form, partial(team.accept, invitation)):
        messages.success(request, f"You have joined {invitation.participant}.")
        user = known.get()  # the link has shown that this is their address
        return redirect("portal:home" if user.has_usable_password() else invitations.password_path(user))
    lead = f"{invitation.by} invites you, {invitation.email}, to act for it as a {invitation.role}."
    page = {"title": f"Join {invitation.participant}", "lead": lead, "button": "Accept the invitation"}
    return render(request, "form_page.html", {**page, "form": form})
