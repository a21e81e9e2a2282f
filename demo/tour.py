"""The guided tour. Where a visitor stands is read from the tour's case, so it survives any detour."""

from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.db.models import BooleanField, ExpressionWrapper, F, Q
from django.http import HttpRequest
from django.urls import reverse

from cases.models import Case, Finding, State
from cases.models.states import BILLED, CLOSED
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
    Stop("triage", "Find the largest finding, and have it simulated", "analyst", "home"),
    Stop("draft", "Open the case, and draft the first notice", "analyst", "cases:case"),
    Stop("issue", "Issue the first notice", "approver", "cases:draft"),
    Stop("reply", "Reply as the participant", "birch_power", "portal:case"),
    Stop("wait", "Let the time for representations run out"),
    Stop("decide", "Decide the request", "analyst", "cases:case"),
    Stop("rerun", "Simulate again, and draft the second notice", "analyst", "cases:case"),
    Stop("charge", "Issue the second notice", "approver", "cases:draft"),
    Stop("again", "Load a day, and see the multiplier rise", "analyst", "cases:new-upload"),
)
_STOP_IN_STATE: dict[str, str] = {
    State.FIRST_TO_APPROVE: "issue",
    State.DECISION_TO_APPROVE: "charge",
    **dict.fromkeys(BILLED, "again"),
}


def tour_case() -> Case | None:
    """Gives the largest of the tour's resource, or the one that the visitor has taken furthest.

    One that was given up does not count: the visitor can start again with the next.
    """
    cases = Case.objects.all().filter(subject=TOUR_RESOURCE).exclude(Q(state__in=CLOSED))
    chargeable = cases.filter(finding__status__in=(Finding.Status.WITHHOLDING, Finding.Status.INCOMPLETE))
    sizes = (F(amount).desc(nulls_last=True) for amount in ("finding__charge_cents", "ceiling_cents"))
    is_unopened = ExpressionWrapper(Q(stored_state=State.FINDING), BooleanField())
    return chargeable.order_by(F("first_notice").asc(nulls_last=True), is_unopened, *sizes, "pk").first()


def position(case: Case | None) -> int:
    if not case:
        return 0
    notice = case.decision_notice
    if notice and Case.objects.filter(subject=TOUR_RESOURCE, day__gt=notice.issued_on).exists():
        return len(STOPS)
    return [stop.key for stop in STOPS].index(_next_stop(case))


def _next_stop(case: Case) -> str:
    if case.state == State.REPRESENTATIONS:
        return "wait" if case.submissions.exists() else "reply"
    if case.state == State.REVIEW:
        return "decide" if case.requests.filter(decisions=None).exists() else "rerun"
    return _STOP_IN_STATE.get(case.state) or ("triage" if case.finding.charge_cents is None else "draft")


def address(stop: Stop, case: Case | None) -> str:
    if stop.page == "home":
        return f"{reverse('home')}?state={State.FINDING}&sort=-amount"
    if not stop.page:
        return ""
    if stop.key == "rerun" and case and case.finding.charge_cents is None:
        return reverse("cases:prices", args=[case.pk])
    return reverse(stop.page, args=[case.pk] if case and stop.page != "cases:new-upload" else [])


def banner(request: HttpRequest) -> dict[str, Any]:
    if not settings.MPM_DEMO:
        return {}
    at = position(tour_case())
    stop = STOPS[at] if at < len(STOPS) else None
    return {"demo": {"now": clock.now(), "stop": stop, "number": at + 1, "stops": len(STOPS), "roles": cast.ROLES}}
