from functools import partial

from allauth.core import ratelimit
from django import forms
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import redirect_to_login
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_list_or_404, get_object_or_404, redirect, render
from django.urls import reverse

from accounts import delivery, invitations
from accounts.models import User
from accounts.roles import SignedIn
from market.models import Membership, Participant
from portal.colleagues import team
from portal.colleagues.models import Invitation
from ui.forms import attempt, posted, result_of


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
    emails = delivery.latest(team.mail_invitation, "invitation_id")
    teams = [
        {
            "participant": participant,
            "may_manage": participant.has_submitter(request.user),
            "members": participant.memberships.select_related("user").order_by("user__name"),
            "invitations": [
                (invitation, emails.get(invitation.pk))
                for invitation in Invitation.objects.open().filter(participant=participant)
            ],
        }
        for participant in get_list_or_404(Participant.objects.of(request.user))
    ]
    return render(request, "colleagues/list.html", {"teams": teams})


def invite(request: SignedIn, pk: int) -> HttpResponse:
    participant, form = get_object_or_404(_managed_by(request.user), pk=pk), InviteForm(**posted(request))
    if too_many := ratelimit.consume_or_429(request, action="invite"):
        return too_many
    if attempt(form, partial(team.invite, request.user, participant)):
        email = form.cleaned_data["email"]
        messages.success(request, f"The invitation to {email} is queued. This page shows when its email has been sent.")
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
    visitor = auth.get_user(request)  # `request.user` hides someone who has yet to set up a second factor
    other = visitor if isinstance(visitor, User) and visitor.email != invitation.email else None
    if user := result_of(form, partial(team.accept, invitation)):
        return _welcome(request, invitation, user, other)
    page = {"title": f"Join {invitation.participant}", "button": "Accept the invitation"}
    return render(request, "colleagues/join.html", {**page, "form": form, "invitation": invitation, "other": other})


def _welcome(request: HttpRequest, invitation: Invitation, user: User, other: User | None) -> HttpResponse:
    """Says which account has joined, and leads into it. `other` is a different one, signed in at this browser."""
    participant = invitation.participant
    if other:
        messages.success(request, f"{user.email} has joined {participant}. Nothing has changed for {other.email}.")
    else:
        messages.success(request, f"You have joined {participant}.")
    if not user.memberships.filter(participant=participant, role=invitation.role).exists():
        messages.warning(request, f"{user.email} already had another role there than {invitation.role}, and keeps it.")
    if not user.has_usable_password():
        return redirect(invitations.password_path(user))  # the link has shown that this is their address
    if other:
        messages.info(request, f"Sign in as {user.email} to see its notices.")
        return redirect_to_login(reverse("portal:home"))
    return redirect("portal:home")
