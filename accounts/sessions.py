"""Signing in and out, as events."""

from typing import Any

from accounts.models import User
from records import events

SIGNED_IN = events.Verb("user.signed_in", "Signed in")
SIGNED_OUT = events.Verb("user.signed_out", "Signed out")
SIGN_IN_FAILED = events.Verb("user.sign_in_failed", "A sign-in as {email} failed")


def signed_in(user: User, **_: Any) -> None:
    events.record(user, SIGNED_IN, user)


def signed_out(user: User | None, **_: Any) -> None:
    if user:
        events.record(user, SIGNED_OUT, user)


def sign_in_failed(credentials: dict[str, Any], **_: Any) -> None:
    # Only known addresses: people type passwords into the wrong box, and the log keeps everything for good.
    if user := User.objects.filter(email=credentials.get("username", "").lower()).first():
        events.record(None, SIGN_IN_FAILED, user, email=user.email)
