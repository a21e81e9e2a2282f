"""What other apps' pages show of correspondence. Each tag gives only what the user may see."""

from collections.abc import Sequence
from typing import Any
from urllib.parse import urlencode

from django import template
from django.db.models import Q
from django.urls import reverse

from accounts.models import Role, User
from cases.models import Case
from cases.workflow.overview import ListRow
from correspondence import more_time
from correspondence.models import WAITING, Kind, State, Thread, ThreadQuerySet, resource_of

register = template.Library()
register.filter("can_be_extended", more_time.can_be_extended)

MOST_LISTED = 6


def _first_few(threads: ThreadQuerySet) -> dict[str, Any]:
    listed = list(threads.waiting_first()[: MOST_LISTED + 1])
    return {"threads": listed[:MOST_LISTED], "has_more": len(listed) > MOST_LISTED}


def _has_had_no_notice(case: Case) -> bool:
    """An inquiry bears on a case of any kind until it has a notice, or is closed without one."""
    return case.is_undecided and not case.first_notice_id


def _for_staff(user: User, threads: ThreadQuerySet) -> dict[str, Any]:
    return {**_first_few(threads.for_staff(user)), "may_inquire": user.has_role(Role.ANALYST)}


@register.simple_tag
def threads_on_case(user: User, case: Case) -> dict[str, Any]:
    return _for_staff(user, Thread.objects.all().on_case(case))


@register.simple_tag
def threads_on_resource(user: User, resource: str) -> dict[str, Any]:
    return _for_staff(user, Thread.objects.all().filter(resource=resource))


@register.simple_tag
def threads_with(user: User, participant: object) -> dict[str, Any]:
    return _for_staff(user, Thread.objects.all().filter(participant__name=str(participant)))


@register.simple_tag
def inquiry_url(participant: object, resource: str = "") -> str:
    return f"{reverse('correspondence:inquire')}?{urlencode({'participant': participant or '', 'resource': resource})}"


@register.simple_tag
def threads_to_heed(user: User, case: Case) -> list[Thread]:
    """Lists what to know before acting on a case: a pending request and, until a first notice, open inquiries."""
    kinds = [Kind.MORE_TIME, *([Kind.INQUIRY] if _has_had_no_notice(case) else [])]
    waiting = Thread.objects.all().for_staff(user).on_case(case).waiting()
    return list(waiting.filter(kind__in=kinds))


@register.simple_tag
def open_inquiries(user: User, rows: Sequence[ListRow]) -> dict[int, Thread]:
    """Gives the latest open inquiry about each row that has had no first notice, by the key of the row's case."""
    inquiries = Thread.objects.all().for_staff(user).waiting().filter(kind=Kind.INQUIRY).order_by("last_at")
    latest = {thread.resource or thread.participant_id: thread for thread in inquiries}
    whose = {row.case: resource_of(row.case) or row.case.participant_id for row in rows}
    return {case.pk: latest[key] for case, key in whose.items() if key in latest and _has_had_no_notice(case)}


@register.simple_tag
def own_threads_on_case(user: User, case: Case) -> list[Thread]:
    return list(Thread.objects.all().for_participant(user).filter(case=case).waiting_first())


@register.simple_tag
def own_current_threads(user: User) -> dict[str, Any]:
    """Gives those that wait for either side, or are unread. An inquiry that is owed an answer is never left off."""
    current = Thread.objects.all().for_participant(user).filter(Q(stored_state__in=WAITING) | Q(is_unread=True))
    current = current.order_by("due", "-last_at", "-pk")
    is_owed = Q(stored_state=State.WITH_PARTICIPANT, due__isnull=False)
    owed, rest = list(current.filter(is_owed)), list(current.exclude(is_owed)[: MOST_LISTED + 1])
    return {"threads": owed + rest[:MOST_LISTED], "has_more": len(rest) > MOST_LISTED}
