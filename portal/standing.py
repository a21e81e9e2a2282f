"""Where a case stands, as far as its participant may know: nothing here tells of a draft or a rerun."""

from dataclasses import dataclass
from datetime import timedelta

import icalendar
from django.conf import settings
from django.db.models import Prefetch
from django.urls import reverse

from accounts.models import User
from cases.models import Case, CaseQuerySet, State
from notices.models import Notice
from records import clock
from records.formatting import long_date


@dataclass(frozen=True)
class Standing:
    case: Case
    label: str
    tone: str
    amount_label: str
    amount_cents: int | None
    latest_notice: Notice | None


def cases_of(user: User) -> CaseQuerySet:
    notices = Notice.objects.select_related("first_opening").defer("content")
    cases = Case.objects.all().for_participant(user).select_related("participant")
    return cases.prefetch_related(Prefetch("first_notice", notices), Prefetch("decision_notice", notices))


def standing(case: Case) -> Standing:
    notice = case.decision_notice or case.first_notice
    amount = notice.amount_cents if notice else None
    if case.window_is_open:
        return Standing(case, "Open for your reply", "warning", "Estimated charge", amount, notice)
    if case.state == State.CHARGED:
        return Standing(case, "Charged", "charged", "Final charge", amount, notice)
    if case.state in (State.DISCONTINUED, State.LAPSED):
        return Standing(case, case.state_label, "good", "Charge", 0, notice)
    return Standing(case, "Under review", "review", "Estimated charge", amount, notice)


def standings(user: User) -> list[Standing]:
    """Those that await a reply first, soonest first; then the newest."""
    newest_first = [standing(case) for case in cases_of(user).order_by("-first_notice")]
    awaiting = [one for one in newest_first if one.case.window_is_open]
    others = [one for one in newest_first if not one.case.window_is_open]
    return sorted(awaiting, key=lambda one: str(one.case.representations_by)) + others


def calendar_file(user: User) -> bytes:
    calendar = icalendar.Calendar(prodid="-//Market Power Mitigation//EN", version="2.0")
    for case in cases_of(user):
        if case.window_is_open and case.representations_by:
            url = settings.MPM_BASE_URL + reverse("portal:case", args=[case.pk])
            event = icalendar.Event()
            event.add("uid", f"{case.reference}-representations@mpm")
            event.add("dtstamp", clock.now())
            event.add("dtstart", case.representations_by)
            event.add("dtend", case.representations_by + timedelta(days=1))
            event.add("summary", f"Last day for representations: {case.reference}")
            event.add("description", f"Due by 23:59:59 Toronto time on {long_date(case.representations_by)}. {url}")
            calendar.add_component(event)
    return bytes(calendar.to_ical())
