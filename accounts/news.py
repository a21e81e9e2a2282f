"""Telling staff that work has come to them: on their home page, and by an email that names nothing confidential."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from django.conf import settings
from django.core.mail import send_mail
from django.db.models import Model, QuerySet
from django.template.loader import render_to_string
from django.urls import reverse

from accounts import deputies
from accounts.models import News, Role, User
from accounts.roles import READERS
from records import clock, events, jobs, prepared
from ui.todos import ToDo

MOST_LISTED = 3  # under one headline on the home page; more become one line
WITH_OWN_TO_DO: set[str] = set()  # headlines that the home page leaves out, because a fuller to-do says the same


def holders(role: Role) -> QuerySet[User]:
    return User.objects.filter(is_active=True, staff_roles__role=role)


def responsible(assignee: User | None) -> list[User]:
    """Gives a case's analyst, or all the analysts if it has none who can act or be covered."""
    if assignee and assignee.has_role(Role.ANALYST) and deputies.cover().get(assignee.pk, assignee.pk):
        return [assignee]
    return list(holders(Role.ANALYST))


def tell(
    users: Iterable[User],
    headline: str,
    detail: str,
    url: str,
    about: Model,
    *,
    but: Iterable[User | None] = (),
    role: Role | None = None,
) -> None:
    """Tells these people and their deputies, except those in `but`. Call it in the transaction that makes the work.

    The email has only the `headline`, so that must name no participant, resource or amount. `detail` is shown in the
    site. An email that has not left yet serves for this too, so a batch sends one. With `role`, a deputy is told
    only if they hold it.
    """
    told = {user.pk for user in users}
    told |= {stand_in for absent, stand_in in deputies.cover().items() if absent in told and stand_in}
    told -= {user.pk for user in but if user}
    facts = {"at": clock.now(), "headline": headline, "detail": detail, "url": url, "subject": events.subject_of(about)}
    for user in (holders(role) if role else deputies.colleagues()).filter(pk__in=told):
        prepared.save(News(user=user, **facts))
        prepared.for_all(_queue_emails, [user])


def _queue_emails(users: list[User]) -> None:
    for user in dict.fromkeys(users):
        description = f"Email {user.email} about new work"
        # The update holds the job's row, so no worker can start it before this transaction ends.
        if not jobs.pending(mail_news).filter(attempts=0, arguments__user_id=user.pk).update(description=description):
            jobs.enqueue(mail_news, description, user_id=user.pk)


def settle(about: Model, user: User | None = None) -> None:
    """Marks the news of something as read, for one person or for all, once it has been dealt with."""
    unread = News.objects.filter(subject=events.subject_of(about), is_read=False)
    prepared.for_all(_mark_as_read, (unread.filter(user=user) if user else unread).values_list("pk", flat=True))


def _mark_as_read(numbers: list[int]) -> None:
    News.objects.filter(pk__in=numbers).update(is_read=True)


def of(user: User) -> QuerySet[News]:
    """Lists a user's news, the newest first. Whoever may no longer read cases has none."""
    return user.news.all() if user.has_role(*READERS) else News.objects.none()


def mark_read(user: User, up_to: int) -> None:
    """Marks all as read up to the newest that the user was shown."""
    of(user).filter(pk__lte=up_to, is_read=False).update(is_read=True)


def mail_news(user_id: int) -> None:
    user = User.objects.get(pk=user_id)
    if not (unsent := dict(of(user).filter(is_read=False, is_mailed=False).values_list("pk", "headline"))):
        return
    counts = Counter(unsent.values())
    context = {"counts": counts.most_common(), "link": settings.MPM_BASE_URL + reverse("accounts:news")}
    subject = next(iter(counts)) if len(counts) == 1 else "Work has come to you"
    send_mail(subject, render_to_string("accounts/news.txt", context), None, [user.email])
    News.objects.filter(pk__in=unsent).update(is_mailed=True)


def to_dos(user: User) -> Iterator[ToDo]:
    by_headline = defaultdict(list)
    unread = of(user).filter(is_read=False).exclude(headline__in=WITH_OWN_TO_DO)
    for pk, headline, detail in unread.values_list("pk", "headline", "detail"):
        by_headline[headline].append((pk, detail))
    for headline, listed in by_headline.items():
        if len(listed) > MOST_LISTED:
            yield ToDo(f"{headline} ({len(listed)} times)", reverse("accounts:news"))
        else:
            for pk, detail in listed:
                yield ToDo(f"{headline}: {detail}", reverse("accounts:open-news", args=[pk]))
