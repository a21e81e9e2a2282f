"""Trying other reference values, without touching the case."""

from collections.abc import Callable
from dataclasses import asdict, dataclass
from decimal import Decimal
from functools import cache
from typing import Any

from accounts.models import Role, User
from accounts.roles import require
from cases.assessment import assembling, changes, simulating
from cases.kinds.base import Entry
from cases.models import Case, WhatIf
from cases.models.scopes import Scope
from market import rules
from mpm_core.assessment import assess
from mpm_core.assessment.engine_record import unfinished_rechecks
from mpm_core.assessment.gaps import may_concern
from records import clock, events, jobs
from records.refusal import Refused

ASKED = events.Verb("case.what_if", "Tried a what-if on {scope}")
ASKERS = (Role.ANALYST, Role.APPROVER)


@dataclass(frozen=True)
class _Bracket:
    clears: int  # no charge at this value
    remains: int  # a charge, or an unknown one, at this


def ask(case: Case, user: User, scope: Scope, value: int | None) -> WhatIf:
    """With no value, it looks for the one at which the charge vanishes."""
    require(user, *ASKERS)
    if not any(key in scope.cells() for key in case.kind.offer_keys(case.finding.entry)):
        raise Refused(f"This case has no failed hour in {scope}.")
    with events.writing():
        what_if = WhatIf.objects.create(case=case, by=user, at=clock.now(), scope=asdict(scope), value=value)
        what_if.job = jobs.enqueue(answer, f"What-if on {case.reference}", what_if_id=what_if.pk)
        what_if.save()
        events.record(user, ASKED, case, scope=str(scope), what_if=what_if.pk)
    return what_if


def answer(what_if_id: int) -> None:
    what_if = WhatIf.objects.get(pk=what_if_id)
    case, scope = what_if.case, Scope(**what_if.scope)
    kind, version = case.kind, case.day.versions.latest()
    base, grants = assembling.before_grants(version), assembling.standing_grants(case.day_id)
    runs = simulating.TrialRuns()
    problems: set[str] = set()  # why a value that was tried got no prices

    @cache
    def entry_at(value: int) -> Entry:
        trying = f"Trying {kind.format_value(value)}"
        jobs.report(trying)
        day = assembling.with_current_prices(assembling.with_trial(base, grants, kind, scope, value), version)
        day, errors = simulating.simulated(day, quietly=True, store=runs, doing=trying)
        unchecked = (gap for gap in unfinished_rechecks(day) if may_concern(gap, case.subject))
        problems.update(errors, unchecked)
        result = assess(day, rules.rulebook(), simulate=False).as_json()
        return kind.entries(result).get(case.subject, {})

    def charge_at(value: int) -> str | None:
        charge: str | None = entry_at(value).get("charge", "0.00")
        return charge

    outcome: dict[str, Any] = {}
    value = what_if.value
    if value is None:
        ends = _Bracket(*(kind.to_stored(end) for end in kind.value_range(case.finding.entry, scope)))
        value = ends.clears
        outcome["vanishes"] = _is_nothing(charge_at(value))
        if outcome["vanishes"] and _is_nothing(charge_at(ends.remains)):
            value = ends.remains
        elif outcome["vanishes"]:
            edge = _narrow(ends, lambda trial: _is_nothing(charge_at(trial)))
            value = edge.clears
            outcome["next"] = {"value": kind.format_value(edge.remains), "charge": charge_at(edge.remains)}
    outcome |= {
        "scope": str(scope),
        "value": kind.format_value(value),
        "changes": changes.between(kind, case.finding.entry, entry_at(value)),
        "problems": sorted(problems),
    }
    WhatIf.objects.filter(pk=what_if_id).update(outcome=outcome)


def _is_nothing(charge: str | None) -> bool:
    return charge is not None and not Decimal(charge)


def _narrow(bracket: _Bracket, clears: Callable[[int], bool]) -> _Bracket:
    """Halves the bracket until its ends are one kilowatt, or one cent, apart. Both ends were really assessed."""
    while abs(bracket.clears - bracket.remains) > 1:
        middle = (bracket.clears + bracket.remains) // 2
        bracket = _Bracket(middle, bracket.remains) if clears(middle) else _Bracket(bracket.clears, middle)
    return bracket
