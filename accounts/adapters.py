"""Where django-allauth is told this site's ways."""

import logging
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.core.internal.httpkit import clean_client_ip
from allauth.mfa.adapter import DefaultMFAAdapter
from django.conf import settings
from django.contrib import auth
from django.http import HttpRequest

from accounts import alerts, invitations
from accounts.models import User
from records import events, vault

logger = logging.getLogger(__name__)

PASSWORD_SET = events.Verb("user.password_set", "Chose a password")


class Accounts(DefaultAccountAdapter):
    error_messages = {
        **DefaultAccountAdapter.error_messages,
        "email_password_mismatch": "The email or the password is wrong.",
        "enter_current_password": "That is not your current password.",
        "too_many_login_attempts": "There have been too many wrong tries. Wait 15 minutes, and try again.",
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def add_message(self, *_: Any, **__: Any) -> None:
        """The views say what happened, in the site's own words."""

    def pre_login(self, request: HttpRequest, user: User, **options: Any) -> Any:
        auth.logout(request)  # nothing that an earlier session had passed carries over
        return super().pre_login(request, user, **options)

    def set_password(self, user: User, password: str) -> None:
        had_one = user.has_usable_password()
        user.set_password(password)
        with events.writing():
            user.save(update_fields=["password"])
            events.record(user, PASSWORD_SET, user)
            if had_one:
                alerts.tell(user.email, "Your password was changed.")

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        invitations.send_password_link(user, by=None)

    def get_client_ip(self, request: HttpRequest) -> str:
        """The address that rate limits count by: the one that the proxy gives, or else the connection's."""
        if header := settings.ALLAUTH_TRUSTED_CLIENT_IP_HEADER:
            # The proxy adds the last of a list. The client may have made up the others.
            last = request.headers.get(header, "").rpartition(",")[2]
            if address := clean_client_ip(last):
                return str(address)
            logger.warning("The header that MPM_CLIENT_IP_HEADER names held no address, so the connection's was used.")
        return str(request.META.get("REMOTE_ADDR", ""))

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: Any) -> str:
        # allauth adds the Host header, which would give each name and port of the site its own allowance.
        return str(credentials["email"]).lower()


class SecondFactors(DefaultMFAAdapter):
    """Keeps authenticator keys, and the seeds of recovery codes, encrypted."""

    def encrypt(self, text: str) -> str:
        return vault.encrypt(text)

    def decrypt(self, encrypted_text: str) -> str:
        return vault.decrypt(encrypted_text)
