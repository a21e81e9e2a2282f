"""Each minute: has dynamic areas follow the rule, if they are set to, and notes what waits for a person."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from django.db.models import Count, Max, Sum
from django.urls import reverse

from accounts.models import Role
from designations import bulletins, deciding, evidence, globalhours, mismatches, registers
from designations.criteria.hours import hour_at
from designations.kinds import KINDS, Review, shown_kinds
from designations.kinds.areas import Dynamic
from designations.models import (
    DCA_DAM,
    DCA_RTM,
    NCA,
    REFERENCE,
    Action,
    Bulletin,
    Decision,
    Declined,
    Evaluation,
    Following,
    GlobalDay,
)
from intertie.models import BoundaryResource, ScheduleDay
from intertie.registers import ZONES
from market import rules
from market.models import DayVersion, RegisterChange
from mpm_core.hashing import fingerprint
from records import clock, events, features
from records.refusal import Refused
from ui.formatting import as_date


def keep_up() -> None:
    """It reads the evidence again only when something has changed, or the hour has."""
    if not (registers.AREAS.version() or ZONES.version() or Bulletin.objects.exists()):
        return
    globalhours.refresh()
    now = clock.now()
    if Evaluation.objects.filter(basis=_basis(now)).exists():
        return
    stuck = follow_the_rule(now) if deciding.is_following() else []
    basis = _basis(now)
    to_dos = [*stuck, *_to_dos(now)]
    with events.writing():
        Evaluation.objects.update_or_create(pk=1, defaults={"basis": basis, "to_dos": to_dos})


def follow_the_rule(now: datetime) -> list[dict[str, Any]]:
    """Gives what it could not do. It never back-dates: evidence that comes late designates nothing in the past."""
    stuck = []
    for kind in (KINDS[DCA_DAM], KINDS[DCA_RTM]):
        for review in waiting(kind.reviews(now), now):
            if _is_overruled(review):
                continue
            try:
                deciding.follow(kind, review.name, now)
            except Refused as refusal:
                stuck.append(
                    _to_do(review.key, f"{review.proposed}: the rule could not. {refusal}", review.url, is_warning=True)
                )
    return stuck


def _is_overruled(review: Review) -> bool:
    """A manager removed the area against its criterion. The rule leaves that alone until it has only later hours."""
    last = next(iter(review.course.history), None)
    if not (last and last.by_id and last.action == Action.REMOVE and not last.is_by_rule):
        return False
    assert isinstance(review.kind, Dynamic)
    return review.kind.window(review.moment).start < review.kind.window(last.published_at).stop


def waiting(reviews: list[Review], now: datetime) -> list[Review]:
    """The proposals that a manager has not set aside."""
    set_aside = deciding.declined(as_date(now))
    return [one for one in reviews if one.proposal and (one.kind.key, one.name, one.proposal) not in set_aside]


def _basis(now: datetime) -> str:
    counted = (Decision, Declined, Following, Bulletin, RegisterChange, BoundaryResource)
    return fingerprint(
        [
            (hour_at(now), evidence.version(), [str(one) for one in rules.rulebook().on(as_date(now)).all()]),
            [model._default_manager.aggregate(last=Max("pk")) for model in counted],
            [sorted(features.turned_on()), DayVersion.objects.aggregate(last=Max("pk"))]
            if features.turned_on()
            else [],
            ScheduleDay.objects.aggregate(days=Count("pk"), tables=Sum("table")),
            GlobalDay.objects.aggregate(days=Count("pk"), revisions=Sum("revision")),
        ]
    )


def _to_do(about: str, text: str, url: str, role: Role = Role.MANAGER, is_warning: bool = False) -> dict[str, Any]:
    return {"about": about, "text": text, "url": url, "role": role, "is_warning": is_warning}


def _to_dos(now: datetime) -> Iterator[dict[str, Any]]:
    by_kind, is_following = {key: kind.reviews(now) for key, kind in shown_kinds().items()}, deciding.is_following()
    for key, reviews in by_kind.items():
        if key == NCA:  # proposed once a year, and not whenever a count crosses the line
            if bulletins.is_review_due(now) and any(one.is_met is not None or one.in_force for one in reviews):
                yield _to_do(
                    bulletins.YEARLY_REVIEW,
                    "Review the narrow constrained areas for the year",
                    reverse("designations:areas"),
                )
        else:
            is_automatic = is_following and isinstance(KINDS[key], Dynamic)
            for one in waiting(reviews, now):
                if not is_automatic or _is_overruled(one):
                    yield _to_do(one.key, f"Proposed: {one.proposed}", one.url)
    every = [review for reviews in by_kind.values() for review in reviews]
    mismatched = {text: review for review in every for text in mismatches.of_review(review)}  # once for all its kinds
    for text, review in mismatched.items():
        yield _to_do(f"names:{review.name}", text, review.url, is_warning=True)
    dynamic = [review for review in every if isinstance(review.kind, Dynamic) and review.evidence.area.constraints]
    if undecided := sorted({one.name for one in dynamic if one.is_met is None and (is_following or one.in_force)}):
        text = (
            f"Load the latest shadow prices: without them {', '.join(undecided)} cannot be assessed as a dynamic area"
        )
        yield _to_do(evidence.SUBJECT, text, reverse("designations:shadow-prices"), Role.ANALYST, is_warning=True)
    if months := globalhours.months_due(as_date(now)):
        more = f", and {len(months) - 1} later" if len(months) > 1 else ""
        text = f"Publish the hours of global market power for {months[0]:%B %Y}{more}"
        yield _to_do(
            globalhours.report_of(months[0]),
            text,
            reverse("designations:global-month", args=[months[0].year, months[0].month]),
        )
    if not Bulletin.objects.filter(report=REFERENCE).exists() and ZONES.version():
        yield _to_do(
            REFERENCE, "Publish the list of reference interties", reverse("designations:overview") + "#reports"
        )
