from typing import Any

from django.apps import AppConfig
from django.contrib.auth import signals
from django.core.management import call_command
from django.db.models.signals import post_migrate


def _make_cache_table(using: str, **_: Any) -> None:
    """Rate limits and used codes are kept in the database, where every process sees them."""
    call_command("createcachetable", database=using, verbosity=0)


class AccountsConfig(AppConfig):
    name = "accounts"

    def ready(self) -> None:
        from allauth.mfa import signals as codes

        from accounts import alerts, deputies, invitations, news, sessions
        from accounts.desk import TO_DOS
        from records import jobs, queues

        jobs.TASKS.register("mail_alert", alerts.mail_alert)
        jobs.TASKS.register("mail_password_link", invitations.mail_password_link)
        jobs.TASKS.register("mail_news", news.mail_news)
        queues.route(queues.MAIL, "mail_alert", "mail_password_link", "mail_news")
        TO_DOS.register(deputies.to_dos)
        TO_DOS.register(news.to_dos)

        signals.user_logged_in.connect(sessions.signed_in)
        signals.user_logged_out.connect(sessions.signed_out)
        signals.user_login_failed.connect(sessions.sign_in_failed)
        codes.authenticator_used.connect(sessions.code_accepted)
        codes.authentication_failed.connect(sessions.code_refused)
        post_migrate.connect(_make_cache_table, sender=self)
