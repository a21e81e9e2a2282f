"""Writes down what the clock has decided. Reading a case never depends on this having run."""

from django.db.models import F, Q

from cases.models import Case, State
from cases.models.case import UNDECIDED
from notices import service
from records import events

WINDOW_ENDED = events.Verb("case.window_ended", "The time for representations ended on {limit}")
LAPSED = events.Verb("case.lapsed", "Lapsed: the limit for a {missed} ended on {limit}")


def catch_up(case: Case) -> None:
    """The caller holds the write lock, and read the case under it."""
    if case.state == case.stored_state:
        return
    case.stored_state = case.state
    if case.state == State.REVIEW:
        case.commit(None, WINDOW_ENDED, limit=case.representations_by)
        return
    case.draft = None
    if case.first_notice_id:
        case.commit(None, LAPSED, missed="decision", limit=case.decision_by)
        service.tell(case.participant, events.subject_of(case), "update")
    else:
        case.commit(None, LAPSED, missed="first notice", limit=case.first_notice_by)


def catch_up_all() -> None:
    for pk in Case.objects.filter(~Q(state=F("stored_state")), stored_state__in=UNDECIDED).values_list("pk", flat=True):
        with events.writing():
            catch_up(Case.objects.get(pk=pk))
