"""Writes down what the clock has decided. Reading a case never depends on this having run."""

from django.db.models import F, Q

from accounts import news
from cases.models import Case, State
from cases.registry import WORKFLOWS
from notices import service
from records import events

PASSED = events.Verb("case.deadline_passed", "The deadline for {missed} was {limit}")
LAPSED = events.Verb("case.lapsed", "Lapsed: the deadline for a {missed} was {limit}")


@events.needs_lock
def catch_up(case: Case) -> None:
    """Stores the state that a passed deadline has given the case, which the caller read under the write lock."""
    if not (passed := case.passed_deadline):
        return
    case.stored_state = case.state
    lapses = case.stored_state == State.LAPSED
    if lapses and case.draft:
        news.settle(case.draft)
        case.draft = None
    verb = passed.verb or (LAPSED if lapses else PASSED)
    case.commit(None, verb, missed=passed.label.lower(), limit=passed.ends(case))
    if lapses and case.is_known_to_participant:
        service.tell(case.participant, events.subject_of(case), "update")


def catch_up_all() -> None:
    timed = {state for workflow in WORKFLOWS.values() for rule in workflow.deadlines for state in rule.states}
    overtaken = Case.objects.filter(~Q(state=F("stored_state")), stored_state__in=sorted(timed))
    for pk in overtaken.values_list("pk", flat=True):
        with events.writing():
            catch_up(Case.objects.get(pk=pk))
