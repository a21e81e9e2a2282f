"""The persistence multiplier, as a participant's own notices state it."""

from dataclasses import dataclass
from datetime import date

from accounts.models import User
from cases.models import Case
from cases.models.states import CHARGED_STATES
from market.models import Participant
from market.names import aliases
from mpm_core.assessment.physical.expiry import falls
from mpm_core.assessment.physical.persistence import persistence
from notices.models import Notice
from portal.findings import NoticedFinding, with_findings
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
    cases = Case.objects.all().for_participant(user).filter(kind_key="physical").order_by("day", "pk")
    # Only each resource's last case is looked into, since a notice's content is large.
    last = {(holder, resource): pk for holder, resource, pk in cases.values_list("participant", "subject", "pk")}
    notices = with_findings().filter(subject__in=[events.subject_of(Case(pk=pk)) for pk in last.values()])
    stated = notices.values_list("content__case__dispatch_day", "pk", "participant", "content__entry__control_entity")
    current = aliases.current_names()
    newest = {(holder, current.get(entity, entity)): pk for _, pk, holder, entity in sorted(stated)}
    found = Notice.objects.filter(pk__in=newest.values()).select_related("participant")
    return [one for notice in found if (one := stated_in(NoticedFinding(notice)))]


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
