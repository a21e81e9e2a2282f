"""A new user is activated by choosing a password from an emailed link. Nobody else ever knows it."""

from datetime import timedelta

from django.conf import settings
from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.http import int_to_base36

from accounts import delivery
from accounts.links import PasswordLinks
from accounts.models import User
from records import events, jobs

LINK_SENT = events.Verb("user.link_sent", "Asked for {email} to be emailed a link for choosing a password")


def send_password_link(user: User, by: User | None) -> None:
    with events.writing():
        jobs.enqueue(mail_password_link, f"Email {user.email} a link for choosing a password", user_id=user.pk)
        events.record(by, LINK_SENT, user, email=user.email)


def link_deliveries() -> dict[int, delivery.Delivery]:
    """What became of each user's last link, by the user's number. A link that was sent and has expired is left out."""
    oldest = timezone.now() - timedelta(seconds=settings.PASSWORD_RESET_TIMEOUT)
    links = delivery.latest(mail_password_link, "user_id")
    return {user_id: link for user_id, link in links.items() if not link.sent_at or link.sent_at >= oldest}


def password_path(user: User) -> str:
    return reverse("account_reset_password_from_key", args=[int_to_base36(user.pk), PasswordLinks().make_token(user)])


def mail_password_link(user_id: int) -> None:
    """The link is made here, so that the table of jobs holds no secret."""
    if user := User.objects.filter(pk=user_id, is_active=True).first():
        link, days = settings.MPM_BASE_URL + password_path(user), settings.PASSWORD_RESET_TIMEOUT // 86400
        body = render_to_string("accounts/password_link.txt", {"user": user, "link": link, "days": days})
        send_mail("Choose your password", body, None, [user.email])
