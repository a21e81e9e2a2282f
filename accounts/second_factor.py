"""Outside the demo, a session reaches nothing until it has given a code from an authenticator app."""

from datetime import timedelta
from typing import Any

from allauth.mfa.models import Authenticator
from django.conf import settings
from django.contrib import auth
from django.contrib.auth.models import AnonymousUser
from django.contrib.sessions.backends.base import SessionBase
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.deprecation import MiddlewareMixin

from accounts import alerts
from accounts.models import Role, User
from accounts.roles import View, require
from records import events
from records.refusal import Refused

SET_UP = events.Verb("user.second_factor_set_up", "Set up a second factor")
RESET = events.Verb("user.second_factor_reset", "Reset the second factor of {email}")
REPLACED = events.Verb("user.second_factor_replaced", "Replaced their second factor")
CODES_RENEWED = events.Verb("user.recovery_codes_renewed", "Made new recovery codes")

TIME_TO_REPLACE = timedelta(minutes=15)

_PASSED_BY = "second_factor_passed_by"
_REPLACE_BY = "second_factor_replace_by"


def is_set_up(user: User) -> bool:
    return bool(Authenticator.objects.filter(user=user, type=Authenticator.Type.TOTP).exists())


def unused_recovery_codes(user: User) -> list[str]:
    codes = Authenticator.objects.filter(user=user, type=Authenticator.Type.RECOVERY_CODES).first()
    return list(codes.wrap().get_unused_codes()) if codes else []


def recovery_codes_left(user: User) -> int:
    return len(unused_recovery_codes(user))


def mark_passed(session: SessionBase, user: User) -> None:
    session[_PASSED_BY] = user.pk


def mark_owed(session: SessionBase) -> None:
    session.pop(_PASSED_BY, None)


def is_owed(request: HttpRequest) -> bool:
    user = request.user
    return user.is_authenticated and not settings.MPM_DEMO and request.session.get(_PASSED_BY) != user.pk


def allow_replacing(session: SessionBase) -> None:
    """Lets a session that has just given a code set up another app. The old one stands until then."""
    session[_REPLACE_BY] = (timezone.now() + TIME_TO_REPLACE).timestamp()


def may_replace(session: SessionBase) -> bool:
    return bool(timezone.now().timestamp() < session.get(_REPLACE_BY, 0))


@events.writing()
def retire(session: SessionBase, user: User) -> None:
    """Removes the old app and its recovery codes, and ends every session but this one.

    Call it in the transaction that turns the new app on.
    """
    Authenticator.objects.filter(user=user).delete()
    user.end_access()
    # Django's own helper also changes the session's key, and a double click would lose the new cookie.
    session[auth.HASH_SESSION_KEY] = user.get_session_auth_hash()
    session.pop(_REPLACE_BY, None)


def reset(by: User, person: User, reason: str) -> None:
    require(by, Role.ADMINISTRATOR)
    if person == by:
        raise Refused("You cannot reset your own second factor. Replace it under Account, with a code.")
    remove(by, person, reason)


def remove(by: User | None, person: User, reason: str = "") -> None:
    """The person sets up a new one when they next sign in."""
    with events.writing():
        if not is_set_up(person):
            raise Refused(f"{person.email} has no second factor to reset.")
        Authenticator.objects.filter(user=person).delete()
        person.end_access()
        events.record(by, RESET, person, reason, email=person.email)
        alerts.tell(person.email, f"{by or 'The operator of the server'} reset your second factor.")


class Guard(MiddlewareMixin):
    def process_view(self, request: HttpRequest, view: View, *_: Any) -> HttpResponse | None:
        user = request.user
        if not (isinstance(user, User) and is_owed(request)) or request.path == reverse("accounts:sign-out"):
            return None
        if not getattr(view, "login_required", True):
            request.user = AnonymousUser()  # public pages, and the API, which looks for a token itself
            return None
        if is_set_up(user):  # in another session, since this one signed in
            auth.logout(request)
            return redirect("accounts:sign-in")
        return None if request.path == reverse("accounts:set-up") else redirect("accounts:set-up")
