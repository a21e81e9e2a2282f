"""Making, recognising and revoking tokens."""

import hashlib
import secrets
from datetime import timedelta

from accounts import alerts
from accounts.models import User
from api.models import Token
from records import clock, events, locking

MADE = events.Verb("token.made", "Made the API token “{name}”, good until {expires_on}")
REVOKED = events.Verb("token.revoked", "Revoked the API token “{name}”")


def make(user: User, name: str, days: int) -> str:
    """Gives the secret, which cannot be had again."""
    secret, now = f"mpm_{secrets.token_urlsafe(32)}", clock.now()
    with events.writing():
        token = Token.objects.create(
            user=user,
            access_stamp=user.access_stamp,
            name=name,
            sha256=_hashed(secret),
            made_at=now,
            expires_at=now + timedelta(days),
        )
        events.record(user, MADE, user, name=name, token=token.pk, expires_on=token.expires_at.date())
        alerts.tell(user.email, "An API token was made for your account.")
    return secret


def revoke(token: Token, by: User) -> None:
    with events.writing():
        if Token.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=clock.now()):
            events.record(by, REVOKED, token.user, name=token.name, token=token.pk)


def recognise(secret: str) -> Token | None:
    token = Token.objects.live().select_related("user").filter(sha256=_hashed(secret)).first()
    if token and token.last_used_on != clock.today():  # by the day, so that reading seldom writes
        locking.in_passing(lambda: Token.objects.filter(pk=token.pk).update(last_used_on=clock.today()))
    return token


def _hashed(secret: str) -> str:
    # 256 random bits cannot be guessed, so they need no slow hash.
    return hashlib.sha256(secret.encode()).hexdigest()
