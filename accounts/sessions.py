"""Signing in and out, as events."""

from typing import Any

from allauth.mfa.models import Authenticator
from django.http import HttpRequest

from accounts import second_factor
from accounts.models import User
from records import events

SIGNED_IN = events.Verb("user.signed_in", "Signed in")
SIGNED_OUT = events.Verb("user.signed_out", "Signed out")
SIGN_IN_FAILED = events.Verb("user.sign_in_failed", "A sign-in by {means} as {email} failed")
CODE_ACCEPTED = events.Verb("user.code_accepted", "Gave {what}")
CODE_REFUSED = events.Verb("user.code_refused", "A wrong second-factor code was given for {email}")


def signed_in(user: User, **_: Any) -> None:
    events.record(user, SIGNED_IN, user)


def signed_out(user: User | None, **_: Any) -> None:
    if user:
        events.record(user, SIGNED_OUT, user)


def sign_in_failed(credentials: dict[str, Any], means: str = "password", **_: Any) -> None:
    # Only known addresses: people type passwords into the wrong box, and the log keeps everything for good.
    user = User.objects.filter(email=credentials.get("email", "").lower()).first()
    events.record(None, SIGN_IN_FAILED, user or "users", means=means, email=user.email if user else "someone unknown")


def code_accepted(request: HttpRequest, user: User, authenticator: Authenticator, **_: Any) -> None:
    second_factor.mark_passed(request.session, user)
    from_app = authenticator.type == Authenticator.Type.TOTP
    events.record(user, CODE_ACCEPTED, user, what="a code from their app" if from_app else "a recovery code")


def code_refused(user: User, **_: Any) -> None:
    events.record(None, CODE_REFUSED, user, email=user.email)
