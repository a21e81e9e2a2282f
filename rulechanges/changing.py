"""An administrator proposes new rule values, and a manager decides. Only an approved change is in the rulebook."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from datetime import date
from functools import partial
from typing import Any

from django.db.models import Sum

from accounts.models import Role, User
from accounts.roles import require
from cases.assessment import assessing
from cases.models import Case
from cases.workflow import timekeeping
from cases.workflow.casework import required
from cases.workflow.withholding import extensions
from market import archive, rules
from market.models import DispatchDay, RuleChange, RuleDecision
from mpm_core.assessment.result import plain
from mpm_core.hashing import fingerprint
from mpm_core.rulebook.amounts import trimmed
from mpm_core.rulebook.rules import Rulebook
from mpm_core.rulebook.terms import conflicts, terms
from records import bulk, clock, events, prepared
from records.refusal import Refused
from rulechanges import trials
from rulechanges.effects import Effects
from ui.formatting import long_date

Outcome = RuleDecision.Outcome
PROPOSED = events.Verb("rules.proposed", "Proposed from {starts}: {summary}")
DECIDED = {outcome: events.Verb(f"rules.{outcome}", f"{outcome.label} rule change {{change}}") for outcome in Outcome}


def propose(user: User, starts: date, citation: str, reason: str, values: Sequence[Mapping[str, Any]]) -> RuleChange:
    """Each value has its rule's `key`, a `value`, a `unit` and perhaps a `percent`."""
    require(user, Role.ADMINISTRATOR)
    citation = " ".join(required(citation, "a citation").split())
    if not citation[0].isalnum() or not citation.isprintable():  # evidence bundles carry it into spreadsheets
        raise Refused("Begin the citation with a letter or a digit, and use only visible characters.")
    with events.writing():
        change = RuleChange(by=user, at=clock.now(), starts=starts, citation=citation, values=_checked(values))
        change.reason = required(reason, "a reason")
        if reasons := list(_faults(change)):
            raise Refused(*reasons)
        change.save()
        summary = "; ".join(f"{rule.label}: {rule.wording}" for rule in change.rules)
        about = {"summary": summary, "starts": starts, "citation": citation, "values": values}
        events.record(user, PROPOSED, change, reason, seal=change.seal, **about)
        trials.catch_up(change)
    return change


def _checked(values: Sequence[Mapping[str, Any]]) -> list[dict[str, Any]]:
    if not values or len({one["key"] for one in values} & terms().keys()) != len(values):
        raise Refused("Choose one or more rules, each once.")
    checked = []
    for one in values:
        key, value, unit, percent = one["key"], one["value"], one["unit"], one.get("percent")
        if faults := [f"{key}: {fault}" for _, fault in terms()[key].faults(value, unit, percent)]:
            raise Refused(*faults)
        percent = None if percent is None else trimmed(percent + 0)  # adding nothing drops the sign of a zero
        checked.append(plain({"key": key, "value": trimmed(value + 0), "unit": unit, "percent": percent}))
    return checked


def _faults(change: RuleChange) -> Iterator[str]:
    rulebook = rules.rulebook()
    if change.starts < rulebook.starts:
        yield f"The rules start on {long_date(rulebook.starts)}."
        return
    in_force = rulebook.on(change.starts)
    for rule in change.rules:
        if (rule.wording, rule.citation) == (in_force[rule.key].wording, in_force[rule.key].citation):
            yield f"“{rule.label}” is already {rule.wording} on {long_date(rule.starts)}, with that citation."
    yield from _conflicts(rulebook.amended(change.rules), change.starts)


def _conflicts(rulebook: Rulebook, since: date) -> Iterator[str]:
    for day in sorted({since, *(rule.starts for rule in rulebook.entries if rule.starts > since)}):
        if found := [f"From {long_date(day)}, {conflict}" for conflict in conflicts(rulebook.on(day))]:
            yield from found
            return


def obstacles(change: RuleChange, user: User) -> list[str]:
    """To approving it, besides days that are still to be tried."""
    own = ["You proposed this change, so another manager must decide on it."] if change.by_id == user.pk else []
    return [*own, *_faults(change)]


def approve(change: RuleChange, user: User, seen: str, lapses_accepted: bool = False, reason: str = "") -> None:
    """`seen` is the fingerprint of the effects that the manager read."""
    require(user, Role.MANAGER)

    def approve_and_follow() -> None:
        _require_waiting(change)
        if reasons := obstacles(change, user):
            raise Refused(*reasons)
        if trials.untried(change).exists():
            raise Refused("A day that it reaches has changed, and is being worked out again. Read the result first.")
        effects = Effects(change)
        shown = effects.as_json()
        if seen != fingerprint(shown):
            raise Refused("What it would change is no longer what you read. Read it again below.")
        if shown["lapsing"] and not lapses_accepted:
            raise Refused("It would make cases lapse at once. Accept that, or refuse the change.")
        prepared.last(partial(archive.raise_revision, trials.days_reached(change)))
        _decide(change, user, Outcome.APPROVED, reason, shown)
        for effect in effects.cases:
            if effect.case and (effect.outdates_draft or (effect.limit and effect.case.first_notice_by)):
                extensions.follow_rule_change(effect.case, user, change.pk, effect.limit, effect.outdates_draft)
                if effect.lapses:
                    timekeeping.catch_up(effect.case)
        prepared.last(assessing.queue_outdated_days)

    def standing() -> Hashable:
        """Any act on any case can alter the effects."""
        return Case.objects.aggregate(acts=Sum("version"))["acts"]

    bulk.run(approve_and_follow, 1, standing)


def refuse(change: RuleChange, user: User, reason: str) -> None:
    require(user, Role.MANAGER)
    with events.writing():
        _require_waiting(change)
        _decide(change, user, Outcome.REFUSED, required(reason, "a reason"))


def withdrawers(change: RuleChange) -> tuple[Role, ...]:
    """An approved change may go only while nothing can have rested on it, and that alters the rulebook too."""
    if not (decision := change.decision):
        return (Role.ADMINISTRATOR,)
    has_begun = change.starts <= clock.today() or DispatchDay.objects.filter(date__gte=change.starts).exists()
    return (Role.MANAGER,) if decision.outcome == Outcome.APPROVED and not has_begun else ()


def withdraw(change: RuleChange, user: User, reason: str) -> None:
    require(user, Role.ADMINISTRATOR, Role.MANAGER)
    with events.writing():
        change = RuleChange.objects.get(pk=change.pk)
        if not user.has_role(*withdrawers(change)):
            raise Refused(
                "An administrator can withdraw a change until it is decided, and a manager an approved one until it "
                "starts. After that, propose the earlier values again."
            )
        _decide(change, user, Outcome.WITHDRAWN, required(reason, "a reason"))
        if reasons := list(_conflicts(rules.rulebook(), change.starts)):
            raise Refused("A later change rests on it.", *reasons)


def _require_waiting(change: RuleChange) -> None:
    if decision := RuleDecision.objects.filter(change=change).last():
        raise Refused(f"{decision.by} has already {decision.outcome} this change.")


def _decide(change: RuleChange, user: User, outcome: Outcome, reason: str, shown: Any = None) -> None:
    prepared.save(RuleDecision(change=change, outcome=outcome, by=user, at=clock.now(), reason=reason, shown=shown))
    prepared.last(change.trials.all().delete)
    events.record(user, DECIDED[outcome], change, reason, change=change.pk, shown=shown and fingerprint(shown))
