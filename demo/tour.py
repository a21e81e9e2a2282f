"""The guided tour. Where a visitor stands is read from the tour's case, so it survives any detour."""

from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from cases.models import Case, State
from cases.models.states import BILLED
from demo import cast
from demo.stories import TOUR_RESOURCE
from records import clock


@dataclass(frozen=True)
class Stop:
    key: str
    title: str
    role: str = ""
    page: str = ""


STOPS = (
    Stop("upload", "Upload a day", "analyst", "cases:new-upload"),
    Stop("draft", "Open the case, and draft the first notice", "analyst", "cases:case"),
    Stop("issue", "Issue the first notice", "approver", "cases:draft"),
    Stop("reply", "Reply as the participant", "birch_power", "portal:case"),
    Stop("wait", "Let the time for representations run out"),
    Stop("decide", "Decide the request, and draft the second notice", "analyst", "cases:case"),
    Stop("charge", "Issue the second notice", "approver", "cases:draft"),
    Stop("again", "See the multiplier rise", "analyst", "cases:new-upload"),
)
_STOP_IN_STATE: dict[str, str] = {
    State.FIRST_TO_APPROVE: "issue",
    State.REVIEW: "decide",
    State.DECISION_TO_APPROVE: "charge",
    **dict.fromkeys(BILLED, "again"),
}


def tour_case() -> Case | None:
    """One that was given up does not count: the visitor can start again with another day."""
    given_up = (State.DISMISSED, State.DISCONTINUED, State.LAPSED)
    cases = Case.objects.filter(subject=TOUR_RESOURCE).order_by("pk")
    return next((case for case in cases if case.state not in given_up), None)


def position(case: Case | None) -> int:
    if not case:
        return 0
    key = _STOP_IN_STATE.get(case.state, "draft")
    if case.state == State.REPRESENTATIONS:
        key = "wait" if case.submissions.exists() else "reply"
    if case.decision_notice and Case.objects.filter(subject=TOUR_RESOURCE, day__gt=case.decision_notice.issued_on):
        return len(STOPS)
    return [stop.key for stop in STOPS].index(key)


def address(stop: Stop, case: Case | None) -> str:
    if not stop.page:
        return ""
    return reverse(stop.page, args=[case.pk] if case and stop.page != "cases:new-upload" else [])


def banner(request: HttpRequest) -> dict[str, Any]:
    if not settings.MPM_DEMO:
        return {}
    at = position(tour_case())
    stop = STOPS[at] if at < len(STOPS) else None
    return {"demo": {"now": clock.now(), "stop": stop, "number": at + 1, "stops": len(STOPS), "roles": cast.ROLES}}
