"""The pages about the API, which take a session and no token."""

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.roles import SignedIn
from api import description, tokens
from api.models import Token
from ui.forms import posted


class TokenForm(forms.Form):
    name = forms.CharField(label="What it is for", max_length=100)
    days = forms.TypedChoiceField(
        label="Expires after", coerce=int, initial=90, choices=[(days, f"{days} days") for days in (7, 30, 90, 365)]
    )


def token_list(request: SignedIn) -> HttpResponse:
    form, secret = TokenForm(**posted(request)), None
    if form.is_valid():
        # Shown here, and not after a redirect, so that it is never in a session or a cookie.
        form, secret = TokenForm(), tokens.make(request.user, **form.cleaned_data)
    context = {"form": form, "secret": secret, "tokens": Token.objects.live().filter(user=request.user)}
    return render(request, "api/tokens.html", context)


@require_POST
def revoke_token(request: SignedIn, pk: int) -> HttpResponse:
    token = get_object_or_404(Token, user=request.user, pk=pk)
    tokens.revoke(token, request.user)
    messages.success(request, f"“{token.name}” is revoked.")
    return redirect("api:tokens")


@require_safe
def docs(request: SignedIn) -> HttpResponse:
    return render(request, "api/docs.html")


@login_not_required
@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    return HttpResponse(description.as_yaml(), content_type="application/yaml")
