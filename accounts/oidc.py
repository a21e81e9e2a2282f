"""Single sign-on. The provider stands in for the password only: it makes no account, and the code is still asked."""

from contextlib import suppress
from typing import Any, NoReturn

from allauth.account.utils import perform_login
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.providers.openid_connect import views
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect
from django.views.decorators.http import require_GET

from accounts import sessions
from accounts.models import User
from accounts.roles import View

UNAVAILABLE = "Single sign-on did not work. Try again, or sign in with your password."
NO_ACCOUNT = "Single sign-on gave no verified address of an activated account. If you are new, use your invitation."


def provider() -> dict[str, Any] | None:
    return next(iter(settings.SOCIALACCOUNT_PROVIDERS["openid_connect"]["APPS"]), None)


def _turn_back(request: HttpRequest, why: str) -> HttpResponse:
    messages.error(request, why)
    return redirect("accounts:sign-in")


def _step(view: View) -> View:
    @login_not_required
    @require_GET
    def step(request: HttpRequest, provider_id: str) -> HttpResponseBase:
        if (known := provider()) and provider_id == known["provider_id"]:
            with suppress(OSError):  # the provider is not answering
                return view(request, provider_id)
        return _turn_back(request, UNAVAILABLE)

    return step


start, finish = _step(views.login), _step(views.callback)


class Adapter(DefaultSocialAccountAdapter):
    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> NoReturn:
        """Never returns, so allauth neither signs anyone up nor keeps a link that could outlive an address."""
        email = next((address.email.lower() for address in sociallogin.email_addresses if address.verified), "")
        if user := User.objects.activated().filter(email=email).first():
            raise ImmediateHttpResponse(
                perform_login(request, user, redirect_url=sociallogin.get_redirect_url(request))
            )
        sessions.sign_in_failed({"email": email}, "single sign-on")
        raise ImmediateHttpResponse(_turn_back(request, NO_ACCOUNT))

    def on_authentication_error(self, request: HttpRequest, provider: Any, **details: Any) -> NoReturn:
        if "state" in details["extra_context"]:  # a sign-in that began here, not a stray request
            sessions.sign_in_failed({}, "single sign-on")
        raise ImmediateHttpResponse(_turn_back(request, UNAVAILABLE))
