"""Assesses the days that a waiting rule change reaches, as if it were approved. No case is touched."""

import json
from collections.abc import Iterator
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet

from cases.assessment import assembling, assessing, changes, citations, simulating
from cases.kinds import KINDS, Kind
from cases.kinds.base import Entry
from market import rules
from market.models import DispatchDay, RuleChange, RuleTrial
from market.models.days import LAST_CHANGE
from mpm_core.assessment import assess
from mpm_core.assessment.result import plain
from mpm_core.assessment.too_large import without_too_large
from mpm_core.hashing import fingerprint
from mpm_core.rulebook.terms import is_assessed
from records import events, jobs
from records.models import Job


def days_reached(change: RuleChange) -> QuerySet[DispatchDay]:
    """The loaded days whose assessment may read one of its values."""
    rulebook, reached = rules.rulebook(), Q(pk=None)
    for rule in change.rules:
        if is_assessed(rule.key):
            until = rulebook.until(rule)
            reached |= Q(date__gte=rule.starts) & (Q(date__lt=until) if until else Q())
    return DispatchDay.objects.filter(reached)


def current(change: RuleChange) -> QuerySet[RuleTrial]:
    """Those made on the day's present revision, under the present rulebook."""
    same_revision = DispatchDay.objects.alias(now=LAST_CHANGE).filter(pk=OuterRef("day"), now=OuterRef("revision"))
    return change.trials.filter(Exists(same_revision), rulebook=_rulebook())


def untried(change: RuleChange) -> QuerySet[DispatchDay]:
    return days_reached(change).exclude(pk__in=current(change).values("day"))


def catch_up(change: RuleChange) -> Job | None:
    """The job that is trying the days which are left, queued now if need be. None if there are none."""
    if not (days := list(untried(change).values_list("date", LAST_CHANGE))):
        return None
    if job := jobs.pending(try_days).filter(arguments__change_id=change.pk, error="").first():
        return job  # without waiting for the write lock
    description = f"Work out what rule change {change.pk} would alter"
    return jobs.keep_queued(try_days, description, fingerprint(days), change_id=change.pk)


def try_days(change_id: int) -> None:
    waiting = RuleChange.objects.waiting().filter(pk=change_id)
    while (change := waiting.first()) and (day := untried(change).first()):
        rulebook = _rulebook()  # first, so that a change which is approved meanwhile outdates the trial
        assessment = assessing.assess_day(day.date)
        jobs.report(f"Assessing {day.date}; {untried(change).count():,} to go")
        with rules.supposing(change.rules):
            assembled, _ = simulating.simulated(assembling.assemble(assessment.version), quietly=True)
            after = without_too_large(assess(assembled, rules.rulebook(), simulate=False)).as_json()
        differences = list(_differences(json.loads(assessment.result.read()), after))
        with events.writing():
            if waiting.exists():
                found = {"revision": day.last_change, "rulebook": rulebook, "findings": differences}
                RuleTrial.objects.update_or_create(change=change, day=day, defaults=found)


def _rulebook() -> str:
    return fingerprint(plain(rules.rulebook().entries))


def _differences(before: dict[str, Any], after: dict[str, Any]) -> Iterator[dict[str, Any]]:
    for kind in KINDS.values():
        old, new = kind.entries(before), kind.entries(after)
        for subject in sorted(old.keys() | new.keys()):
            was, now = old.get(subject, {}), new.get(subject, {})
            if _fingerprint(kind, was, before) != _fingerprint(kind, now, after):
                between = changes.between(kind, was, now)
                yield {
                    "kind": kind.key,
                    "subject": subject,
                    "participant": (now or was)["participant"],
                    "statuses": [entry.get("status", kind.status_of_nothing) for entry in (was, now)],
                    **between,
                }


def _fingerprint(kind: Kind, entry: Entry, result: dict[str, Any]) -> str:
    return citations.fingerprint_of(kind, entry, result["rules"], result["settings"])
