"""An analyst's decisions on requests. What is granted belongs to the dispatch day, and applies to every rerun of it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import combinations

from accounts.models import User
from cases import rerunning
from cases import transitions as t
from cases.assembling import standing_grants
from cases.models import Case, Decision
from market import archive
from market.models import DispatchDay
from records import events
from records.refusal import Refused

Outcome = Decision.Outcome


def decide(case: Case, user: User, decisions: Sequence[Decision], seen: int | None = None) -> None:
    """Saves the decisions and starts a rerun. Only a partial acceptance need say what is granted."""
    with events.writing():
        with t.apply(t.DECIDE, case, user, seen) as step:
            if not decisions:
                raise Refused("Decide at least one request.")
            for decision in decisions:
                _complete(decision)
                if reasons := list(_faults(step.case, decision)):
                    raise Refused(*reasons)
                decision.by, decision.at = user, step.at
                decision.save()
            if reasons := list(_contradictions(case.day_id)):
                raise Refused(*reasons)
            archive.raise_revision(DispatchDay.objects.filter(pk=case.day_id))
            counts = Counter(decision.get_outcome_display().lower() for decision in decisions)
            outcomes = ", ".join(f"{count} {outcome}" for outcome, count in counts.items())
            step.data = {"outcomes": outcomes, "decisions": [decision.pk for decision in decisions]}
        rerunning.start_rerun(case, user, whole_entity=False)


def decide_all(case: Case, user: User, outcome: str, reasons: str, seen: int | None = None) -> None:
    """The same answer to every request that is still undecided."""
    with events.writing():
        undecided = case.counting_requests().filter(decisions=None)
        decide(case, user, [Decision(request=one, outcome=outcome, reasons=reasons) for one in undecided], seen)


def _complete(decision: Decision) -> None:
    request = decision.request
    if decision.outcome != Outcome.PARTLY_ACCEPTED:
        decision.market, decision.first_hour, decision.last_hour = request.market, request.first_hour, request.last_hour
        decision.value = request.value if decision.outcome == Outcome.ACCEPTED else None


def _faults(case: Case, decision: Decision) -> Iterator[str]:
    request = decision.request
    if not case.counting_requests().filter(pk=request.pk).exists():
        yield "That request belongs to another case, or came late and has not been admitted."
        return
    if decision.outcome not in Outcome.values:
        yield f"Accept, partly accept or reject the request for {request.scope}."
    if not decision.reasons.strip():
        yield f"Give reasons for the decision on {request.scope}."
    if decision.outcome == Outcome.PARTLY_ACCEPTED:
        if decision.value is None or (decision.value < 0 and not case.kind.higher_value_clears):
            yield f"Give the {case.kind.value_name} that is granted for {request.scope}."
        elif not decision.scope.hours or not request.scope.contains(decision.scope):
            yield f"What is granted must lie within what was asked for: {request.scope}."
        elif (decision.scope, decision.value) == (request.scope, request.value):
            yield f"That grants all that was asked for {request.scope}. Accept it, or grant less."
        elif decision.value > request.value if case.kind.higher_value_clears else decision.value < request.value:
            granted, asked = map(case.kind.format_value, (decision.value, request.value))
            yield f"{granted} goes further than the {asked} that was asked for {request.scope}."


def _contradictions(day: date) -> Iterator[str]:
    for one, other in combinations(standing_grants(day), 2):
        if one.value != other.value and one.scope.overlaps(other.scope):
            yield f"Two different values would be granted for {one.scope} and {other.scope}. Reject or narrow one."
