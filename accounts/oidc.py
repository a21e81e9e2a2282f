"""Single sign-on. The provider stands in for the password only: it makes no account, and the code is still asked."""

import logging
from typing import Any, NoReturn

from allauth.account.utils import perform_login
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.core.internal.datakit import parse_bool_safely
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.providers.oauth2.client import OAuth2Error
from allauth.socialaccount.providers.oauth2.views import OAuth2CallbackView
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

logger = logging.getLogger(__name__)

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
            try:
                return view(request, provider_id)
            except (OSError, KeyError):
                logger.exception("The provider at MPM_OIDC_ISSUER did not answer, or left out something needed.")
        return _turn_back(request, UNAVAILABLE)

    return step


class _Claims(views.OpenIDConnectOAuth2Adapter):
    """Reads both the ID token and the userinfo endpoint. allauth reads one, and a provider may use either."""

    def complete_login(self, request: HttpRequest, app: Any, token: Any, **answer: Any) -> Any:
        sources = []
        if self.openid_config.get("userinfo_endpoint"):
            sources.append(self._fetch_user_info(token.token))
        if id_token := answer["response"].get("id_token"):
            sources.append(self._decode_id_token(app, id_token))
        subjects = {str(claims["sub"]) for claims in sources}
        if len(subjects) != 1:
            raise OAuth2Error("The provider did not name one person.")
        email = next((str(claims["email"]) for claims in sources if claims.get("email")), "")
        is_verified = _is_verified(email, sources, if_unsaid=app.settings["verified_email"])
        person = {"sub": subjects.pop(), "email": email, "email_verified": is_verified}
        return self.get_provider().sociallogin_from_response(request, {"userinfo": person})


def _is_verified(email: str, sources: list[dict[str, Any]], *, if_unsaid: bool) -> bool:
    """Whether all that the provider says of this address is that it is verified."""
    about_it = [claims for claims in sources if str(claims.get("email") or email).lower() == email.lower()]
    verdicts = [claims["email_verified"] for claims in about_it if claims.get("email_verified") is not None]
    return all(map(parse_bool_safely, verdicts)) if verdicts else if_unsaid


def _callback(request: HttpRequest, provider_id: str) -> HttpResponseBase:
    return OAuth2CallbackView.adapter_view(_Claims(request, provider_id))(request)


start, finish = _step(views.login), _step(_callback)


class Adapter(DefaultSocialAccountAdapter):
    def is_email_verified(self, provider: Any, email: str) -> bool:
        """Leaves it to `_Claims`. allauth would trust even an address that the provider calls unverified."""
        return False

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
