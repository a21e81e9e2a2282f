"""Versions of the public reports. A decision and the version that publishes it are written together."""

from datetime import datetime
from typing import Any

from django.db.models import Max

from accounts.models import Role, User
from accounts.roles import require
from designations.criteria.hours import hour_at, start_of
from designations.kinds import Kind
from designations.kinds.areas import frequency_data
from designations.kinds.base import rule
from designations.models import NCA, Bulletin, Decision, Evaluation
from market import rules
from mpm_core.hashing import fingerprint
from records import clock, events
from ui.formatting import as_date

POSTED = events.Verb("bulletin.published", "Published version {version} of: {title}")
YEARLY_REVIEW = "yearly-review"


def next_version(report: str) -> int:
    return (Bulletin.objects.filter(report=report).aggregate(last=Max("version"))["last"] or 0) + 1


def post(user: User | None, report: str, title: str, content: dict[str, Any]) -> Bulletin:
    with events.writing():
        version = next_version(report)
        bulletin = Bulletin.objects.create(report=report, version=version, at=clock.now(), title=title, content=content)
        events.record(user, POSTED, f"bulletin:{report}", version=version, title=title, seal=fingerprint(content))
        Evaluation.settle(YEARLY_REVIEW if "review" in content else report)
    return bulletin


def post_designations(user: User | None, kind: Kind, **more: Any) -> Bulletin:
    """Of each area or zone: the last decision that has taken effect, and any that are still to."""
    now, entries = hour_at(clock.now()), []
    for name, course in kind.courses().items():
        decisions = [*filter(None, [course.last_by(now)]), *course.pending(now)]
        entries += [_entry(name, one, now) for one in decisions]
    return post(user, kind.key, kind.title, {"designations": entries, **more})


def publish_report(manager: User, kind: Kind) -> Bulletin:
    """A new version, though nothing has changed. For narrow areas it is the yearly review, with every area's hours."""
    require(manager, Role.MANAGER)
    more = {}
    if kind.key == NCA:
        more["review"] = [
            {"name": review.name, "frequency": [frequency_data(one) for one in review.evidence.frequencies]}
            for review in kind.reviews(clock.now())
            if review.is_registered
        ]
    with events.writing():
        return post_designations(manager, kind, **more)


def last_review() -> Bulletin | None:
    return Bulletin.objects.filter(report=NCA, content__has_key="review").last()


def is_review_due(now: datetime) -> bool:
    last = last_review()
    return not last or rules.calendar().after(as_date(last.at), rule("nca.review", now)) <= as_date(now)


def _entry(name: str, decision: Decision, now: int) -> dict[str, Any]:
    return {
        "name": name,
        "action": decision.action,
        "published_on": as_date(decision.published_at).isoformat(),
        "effective_at": start_of(decision.starts).isoformat(),
        "has_taken_effect": decision.starts <= now,
        "criteria": decision.criteria,
        "grounds": decision.grounds,
        **decision.particulars,
    }
