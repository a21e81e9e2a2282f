"""A new user is activated by choosing a password from an emailed link. Nobody else ever knows it."""

from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode

from accounts.models import User
from records import events, jobs

LINK_SENT = events.Verb("user.link_sent", "Sent {email} a link for choosing a password")
PASSWORD_SET = events.Verb("user.password_set", "Chose a password")


def send_password_link(user: User, by: User | None) -> None:
    with events.writing():
        jobs.enqueue(mail_password_link, f"Email {user.email} a link for choosing a password", user_id=user.pk)
        events.record(by, LINK_SENT, user, email=user.email)


def mail_password_link(user_id: int) -> None:
    user = User.objects.get(pk=user_id)
    path = reverse(
        "accounts:choose-password",
        args=[urlsafe_base64_encode(str(user.pk).encode()), default_token_generator.make_token(user)],
    )
    context = {"user": user, "link": settings.MPM_BASE_URL + path, "days": settings.PASSWORD_RESET_TIMEOUT // 86400}
    send_mail("Choose your password", render_to_string("accounts/password_link.txt", context), None, [user.email])
