from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from accounts import second_factor
from accounts.models import User
from records.refusal import Refused


class Command(BaseCommand):
    help = "Reset someone's second factor, when no administrator can sign in to do it."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email")
        parser.add_argument("--reason", required=True, help="Kept in the log.")

    def handle(self, email: str, reason: str, **_: Any) -> str:
        try:
            second_factor.remove(None, User.objects.get_by_natural_key(email), reason)
        except User.DoesNotExist:
            raise CommandError(f"{email} has no account.") from None
        except Refused as refusal:
            raise CommandError(refusal) from None
        return f"{email} will set up a new second factor at their next sign-in."
