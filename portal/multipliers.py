"""The persistence multiplier, as a participant's own notices state it."""

from dataclasses import dataclass
from datetime import date

from django.db import models

from accounts.models import User
from cases.models import Case
from cases.models.states import CHARGED_STATES
from market.models import Participant
from market.names import aliases
from mpm_core.assessment.physical.expiry import falls
from mpm_core.assessment.physical.persistence import persistence
from notices.models import Notice, NoticeKind
from portal.findings import NoticedFinding
from records import events


@dataclass(frozen=True)
class Fall:
    dispatch_day: date
    multiplier: int


@dataclass(frozen=True)
class Multiplier:
    notice: Notice
    participant: Participant
    control_entity: str
    dispatch_day: date
    multiplier: int
    falls: list[Fall] | None  # none unless every notice that it counts is the participant's own
    later_notices: int  # its own second notices since, which count for later days


def stated_in(finding: NoticedFinding | None) -> Multiplier | None:
    if not (finding and "multiplier" in (entry := finding.entry)):
        return None
    notice, entity = finding.notice, aliases.current(entry["control_entity"])
    own = Case.objects.filter(participant=notice.participant, kind_key="physical", control_entity=entity)
    later = own.filter(stored_state__in=CHARGED_STATES, decision_notice__issued_on__gte=finding.dispatch_day)
    return Multiplier(
        notice=notice,
        participant=notice.participant,
        control_entity=entity,
        dispatch_day=finding.dispatch_day,
        multiplier=entry["multiplier"],
        falls=_falls(finding),
        later_notices=later.count(),
    )


def latest(user: User) -> list[Multiplier]:
    """Gives, for each participant and market control entity, that of the latest dispatch day with a notice."""
    days = {events.subject_of(Case(pk=pk)): day for pk, day in _last_cases(user).items()}
    notices = Notice.objects.filter(subject__in=days).exclude(kind=NoticeKind.RECEIPT)
    rows = notices.values_list("subject", "pk", "participant", "content__entry__control_entity")
    stated = sorted((days[subject], pk, holder, entity) for subject, pk, holder, entity in rows if entity is not None)
    current = aliases.current_names()
    newest = {(holder, current.get(entity, entity)): pk for _, pk, holder, entity in stated}
    found = Notice.objects.filter(pk__in=newest.values()).select_related("participant")
    return [one for notice in found if (one := stated_in(NoticedFinding(notice)))]


def _last_cases(user: User) -> dict[int, date]:
    """Gives the few cases whose notices need reading, with their days. A notice's content is large."""
    cases = Case.objects.all().for_participant(user).filter(kind_key="physical").order_by("day_id", "pk")
    # Once a case rests on another finding, it may name another entity than its notices do.
    entity = models.Case(models.When(finding=models.F("noticed"), then="control_entity"))
    rows = cases.values_list("participant", "subject", entity, "day", "pk")
    last = {(holder, resource): rest for holder, resource, *rest in rows}
    latest_day = dict(sorted(((holder, entity), day) for (holder, _), (entity, day, _) in last.items() if entity))
    return {pk: day for (holder, _), (entity, day, pk) in last.items() if day == latest_day.get((holder, entity), day)}


def _falls(finding: NoticedFinding) -> list[Fall] | None:
    """The day on which an affiliate's notice stops counting would tell when it was issued."""
    entry, rules, settings = finding.entry, finding.rules, finding.settings
    if entry["persistence"]["others_count"]:
        return None
    own = [
        {**notice, **{name: date.fromisoformat(notice[name]) for name in ("dispatch_day", "second_notice_date")}}
        | {"reversed": False}
        for notice in entry["persistence"]["notices"]
    ]
    if persistence(own, rules, settings).multiplier != entry["multiplier"]:  # it was attested, and lists no notices
        return None
    return [Fall(*fall) for fall in falls(own, rules, settings)]
