"""Telling people what was done to their account, so that nobody can take one over unnoticed."""

from django.conf import settings
from django.core.mail import send_mail
from django.template.loader import render_to_string

from records import jobs


def tell(email: str, news: str) -> None:
    jobs.enqueue(mail_alert, f"Email {email} about a change to their account", email=email, news=news)


def mail_alert(email: str, news: str) -> None:
    body = render_to_string("accounts/alert.txt", {"email": email, "news": news, "site": settings.MPM_BASE_URL})
    send_mail("Your account has changed", body, None, [email])
