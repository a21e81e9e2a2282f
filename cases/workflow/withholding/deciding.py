"""An analyst's decisions on requests. What is granted belongs to the dispatch day, and applies to every rerun of it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import combinations

from accounts.models import User
from cases.assessment.assembling import standing_grants
from cases.kinds.base import InUse
from cases.models import Case, Decision, Request
from cases.models.scopes import Scope
from cases.workflow import machine
from cases.workflow.content import Content, as_asked
from cases.workflow.withholding import rerunning
from cases.workflow.withholding import transitions as t
from market import archive
from market.models import DispatchDay
from records import events
from records.refusal import Refused
from ui.labels import hours_label, market_label

Outcome = Decision.Outcome


def decide(case: Case, user: User, decisions: Sequence[Decision], seen: int | None = None) -> None:
    """Saves the decisions and starts a rerun. Only a partial acceptance need say what is granted."""
    with events.writing():
        with machine.apply(t.DECIDE, case, user, seen) as step:
            if not decisions:
                raise Refused("Decide at least one request.")
            granted_before = standing_grants(case.day_id)
            for decision in decisions:
                if reasons := list(_doubts(step.case, decision)):
                    raise Refused(*reasons)
                _complete(decision)
                if reasons := list(_faults(step.case, decision)):
                    raise Refused(*reasons)
                decision.by, decision.at = user, step.at
                decision.save()
            if reasons := list(_contradictions(case.day_id)):
                raise Refused(*reasons)
            if standing_grants(case.day_id) != granted_before:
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


def undecided(case: Case) -> list[Content]:
    return [beside_present_values(case, request) for request in case.counting_requests().filter(decisions=None)]


def beside_present_values(case: Case, request: Request) -> Content:
    """A request, with the values that it would replace."""
    in_use, by_value = _in_use(case, request), defaultdict(list)
    for (market, hour), present in in_use.items():
        by_value[market, present.value].append(hour)
    named = [
        f"{case.kind.format_value(value)} in {market_label(market)} {hours_label(hours)}"
        for (market, value), hours in by_value.items()
    ]
    return {
        **as_asked(case, request),
        "in_use": "; ".join(named),
        "is_worse_somewhere": any(present.is_harmed_by(request.value) for present in in_use.values()),
        "helps_nowhere": not any(present.is_helped_by(request.value) for present in in_use.values()),
    }


def _in_use(case: Case, request: Request) -> dict[tuple[str, int], InUse]:
    """The values without any grant for this request: the day's latest, or else the first notice's."""
    noticed = case.kind.values_in_use(case.noticed.entry, request.scope, case.day_id) if case.noticed else {}
    if request.decisions.exclude(value=None).exists():
        return noticed
    return noticed | case.kind.values_in_use(case.latest.entry, request.scope, case.day_id)


def _doubts(case: Case, decision: Decision) -> Iterator[str]:
    """Values that would be dropped unseen: only a partial acceptance uses any but the request's own."""
    request = decision.request
    is_other_scope = decision.first_hour is not None and decision.scope != request.scope
    if decision.outcome in (Outcome.ACCEPTED, Outcome.REJECTED) and (
        is_other_scope or decision.value not in (None, request.value)
    ):
        asked = f"{case.kind.format_value(request.value)} for {request.scope}"
        chosen = (
            f"Accept grants {asked}" if decision.outcome == Outcome.ACCEPTED else f"Reject grants nothing of {asked}"
        )
        yield (
            f"{chosen}, but you gave another value or other hours. Did you mean to partly accept? Choose that, or put "
            "back what was asked for."
        )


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
    if decision.value is not None:
        in_use = [one for at, one in _in_use(case, request).items() if _is_within(decision.scope, *at)]
        if in_use and all(one.is_harmed_by(decision.value) for one in in_use):
            values = [one.value for one in in_use]
            present = " and ".join(map(case.kind.format_value, sorted({min(values), max(values)})))
            is_tighter = case.kind.is_better(decision.value, min(values))
            why = ": its conduct threshold would fail laminations that now pass" if is_tighter else ""
            yield (
                f"{case.kind.format_value(decision.value)} for {decision.scope} is worse for the participant in every "
                f"hour than the present {present}{why}. If it is a slip, ask the participant; otherwise reject the "
                "request."
            )
    if decision.outcome == Outcome.PARTLY_ACCEPTED:
        if decision.value is None or (decision.value < 0 and not case.kind.higher_value_clears):
            yield f"Give the {case.kind.value_name} that is granted for {request.scope}."
        elif not decision.scope.hours or not request.scope.contains(decision.scope):
            yield f"What is granted must lie within what was asked for: {request.scope}."
        elif (decision.scope, decision.value) == (request.scope, request.value):
            yield f"That grants all that was asked for {request.scope}. Accept it, or grant less."
        elif case.kind.is_better(decision.value, request.value):
            granted, asked = map(case.kind.format_value, (decision.value, request.value))
            yield f"{granted} goes further than the {asked} that was asked for {request.scope}."


def _is_within(scope: Scope, market: str, hour: int) -> bool:
    return scope.market in ("", market) and hour in scope.hours


def _contradictions(day: date) -> Iterator[str]:
    for one, other in combinations(standing_grants(day), 2):
        if one.value != other.value and one.scope.overlaps(other.scope):
            yield f"Two different values would be granted for {one.scope} and {other.scope}. Reject or narrow one."
