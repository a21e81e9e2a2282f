"""Cases follow a name that is corrected or merged. `market.names` reaches these through hooks."""

from django.db.models import Q

from accounts.models import User
from cases.models import BatchIssue, Case
from market.models import Participant
from market.names import aliases
from records import events

MOVED = events.Verb("case.participant_merged", "“{name}” was merged with “{other}”")
RENAMED = events.Verb("case.name_changed", "“{name}” became “{new_name}”")


def control_entities() -> set[str]:
    return set(Case.objects.exclude(control_entity="").values_list("control_entity", flat=True).distinct())


@events.writing()
def move_cases(user: User, dropped: Participant, kept: Participant) -> None:
    """The one that is dropped has had no notice."""
    for case in Case.objects.filter(participant=dropped):
        case.participant = kept
        case.commit(user, MOVED, name=dropped.name, other=kept.name)
    for batch in BatchIssue.objects.filter(participant=dropped):
        batch.participant = kept
        batch.save()


@events.writing()
def follow(user: User, old: str, new: str) -> None:
    """A case's control entity is always a current name, so that its notices count towards one multiplier."""
    for case in Case.objects.filter(Q(control_entity=old) | Q(held_by_another=True, participant__name=new)):
        before = case.control_entity, case.held_by_another
        if case.held_by_another and not case.finding.is_against_another_than(case.participant):
            case.held_by_another = False  # the other holder was its recipient all along
            case.control_entity = case.finding.entry.get("control_entity", "")  # a facility has none
        case.control_entity = aliases.current(case.control_entity)
        if before != (case.control_entity, case.held_by_another):
            case.commit(user, RENAMED, name=old, new_name=new)
