"""Storing what was typed. Only a genuine stamp stores anything, and only so much for each person."""

from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone

from accounts.models import UnsentForm, User
from accounts.unsent.stamps import SOURCE_FIELD, Stamp

MOST_FOR_ONE_PERSON = 10


def of(user: User) -> QuerySet[UnsentForm]:
    """The newest first."""
    return user.unsent_forms.filter(at__gt=timezone.now() - UnsentForm.KEPT_FOR).order_by("-pk")


def keep(request: HttpRequest, stamp: Stamp) -> bool:
    """Keeps what the request holds for the person whom the form was shown to. False if there is nothing to keep."""
    typed, files = stamp.typed_in(request), stamp.files_in(request)
    has_text = any(text.strip() for texts in typed.values() for text in texts)
    owner = User.objects.filter(pk=stamp.user_id, email=stamp.email, is_active=True).first()
    if not (owner and (has_text or files)):
        return False
    with transaction.atomic():
        forget_source(request, owner)
        twins = [kept.pk for kept in of(owner).filter(page=stamp.page) if kept.typed == typed]  # of a double click
        of(owner).filter(pk__in=twins).delete()
        owner.unsent_forms.create(
            page=stamp.page,
            title=stamp.title,
            action=stamp.action,
            labels=list(stamp.labels.items()),
            typed=typed,
            hidden=stamp.hidden,
            files=files,
        )
        newest = list(of(owner).values_list("pk", flat=True)[:MOST_FOR_ONE_PERSON])
        owner.unsent_forms.exclude(pk__in=newest).delete()
    return True


def forget_source(request: HttpRequest, owner: User) -> None:
    """Forgets what the posted form was refilled from, if it was."""
    number = request.POST.get(SOURCE_FIELD, "")
    if number.isdecimal():
        owner.unsent_forms.filter(pk=int(number[:18])).delete()


def forget_old() -> int:
    return UnsentForm.objects.filter(at__lte=timezone.now() - UnsentForm.KEPT_FOR).delete()[0]
