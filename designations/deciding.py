"""A manager's decisions. Each is published as it is made, and takes effect no sooner than the rules allow."""

from collections import Counter
from collections.abc import Collection, Mapping
from datetime import date, datetime
from typing import Any

from accounts.models import Role, User
from accounts.roles import require
from designations import bulletins, cautions, registers
from designations.criteria.hours import day_and_hour, hour_number
from designations.kinds import Kind, Review
from designations.kinds.base import after, rule
from designations.models import Action, Decision, Declined, Evaluation, Following
from intertie.registers import BOUNDARY_RESOURCES, ZONES
from market import archive, rules
from market.models import DispatchDay, Participant
from market.names import aliases
from market.registers import CONTROL
from mpm_core.dayfolder.tables.problems import quoted, suggestion
from mpm_core.hashing import fingerprint
from mpm_core.words import named_in
from records import clock, events
from records.refusal import Refused
from ui.formatting import as_date, moment

DECIDED = events.Verb("designation.decided", "{what}, from {effective}")
DECLINED = events.Verb("designation.declined", "Set aside until {until}: {what}")
FOLLOWING = events.Verb("designation.following", "Set whether dynamic areas follow the rule by themselves: {is_on}")
SUBJECT = "designations"
STATE_GROUNDS = "The criterion alone does not bear this out, so state the grounds."

_DEFINING = (registers.AREAS, registers.CONSTRAINTS, registers.MEMBERS, ZONES, BOUNDARY_RESOURCES)


def version(kind: Kind, name: str) -> str:
    """It moves with anything that could change what a decision would publish, other than the evidence."""
    decided = Decision.objects.filter(kind=kind.key, name=name).count()
    return fingerprint([decided, *(register.version() for register in _DEFINING)])[:16]


def decide(
    manager: User,
    kind: Kind,
    name: str,
    action: str,
    *,
    grounds: str = "",
    effective_on: date | None = None,
    effective_hour: int | None = None,
    published_at: datetime | None = None,
    dropped: Collection[str] = (),
    renamed: Mapping[str, str] | None = None,
    seen: str = "",
    confirmed: str | None = None,
) -> Decision:
    """Makes and publishes a decision. With no date it takes effect as soon as it may.

    `published_at` is for one that was first published elsewhere. A caller that can ask the manager passes `confirmed`,
    and gets `Doubted` until that is the token of the decision's cautions.
    """
    require(manager, Role.MANAGER)
    seen, now = seen or version(kind, name), clock.now()
    if published_at and not (published_at <= now and published_at.date() > rules.rulebook().starts):
        raise Refused("The earlier publication must be in the past, and after the rules start.")
    if action not in kind.actions:
        raise Refused(f"{kind.title} have only these actions: {', '.join(kind.actions)}.")
    if not (review := kind.review(name, published_at or now)):
        raise Refused(f"{quoted(name)} is not registered on {as_date(published_at or now)}.")
    if kind.grounds_name_nobody and (named := named_in(grounds, _traders() - {name})):
        raise Refused(f"The grounds are public, so they cannot name “{named}”.")
    if published_at and not grounds.strip():
        raise Refused("Say in the grounds where it was first published.")
    if effective_hour and not (kind.is_hourly and effective_on):
        raise Refused("An hour needs a date, and only real-time dynamic areas change within a day.")
    starts = hour_number(effective_on, effective_hour or 1) if effective_on else None
    decision = _drafted(review, action, grounds.strip(), starts)
    if action == Action.UPDATE:
        decision.particulars = _updated(decision.particulars, dropped, renamed or {})
    elif dropped or renamed:
        raise Refused("Only an update drops members or changes names.")
    cautions.require_confirmed(cautions.of_decision(decision), confirmed)
    return _publish(manager, review, decision, seen, is_earlier=bool(published_at))


def follow(kind: Kind, name: str, now: datetime) -> None:
    """Does what the rule proposes, in nobody's name."""
    seen = version(kind, name)
    if (review := kind.review(name, now)) and review.proposal:
        _publish(None, review, _drafted(review, review.proposal), seen)


def _drafted(review: Review, action: str, grounds: str = "", starts: int | None = None) -> Decision:
    kind, course = review.kind, review.course
    if later := [one for one in course.decisions if one.published_at > review.moment]:
        raise Refused(f"A decision on {review.name} was published later, at {moment(later[-1].published_at)}.")
    if action not in review.actions:
        state = (
            "designated already" if course.eventual else "not designated" if review.is_registered else "not registered"
        )
        raise Refused(f"This cannot be done, as {review.name} is {state}: {kind.worded(action, review.name)}.")
    earliest, why = kind.earliest(action, course, review.moment, starts)
    if (starts := starts or earliest) < earliest:
        raise Refused(f"It can take effect no sooner than {kind.when(earliest)}, {why}.")
    is_by_rule = review.bears_out(action)
    if action == Action.UPDATE and (before := review.in_force):
        _check_update(review, starts)
        particulars, is_by_rule, criteria = before.particulars, before.is_by_rule, before.criteria
    else:
        particulars, criteria = kind.particulars(review), kind.criteria(review, action)
    if action in (Action.DESIGNATE, Action.RENEW) and (obstacles := kind.obstacles(review, particulars)):
        raise Refused(*obstacles)
    if not grounds and review.needs_grounds(action):
        raise Refused(STATE_GROUNDS)
    day, hour = day_and_hour(starts)
    dates = {"published_at": review.moment, "effective_on": day, "effective_hour": hour}
    reasons = {"is_by_rule": is_by_rule, "criteria": criteria, "grounds": grounds, "particulars": particulars}
    return Decision(kind=kind.key, name=review.name, action=action, **dates, **reasons)


def _publish(user: User | None, review: Review, decision: Decision, seen: str, is_earlier: bool = False) -> Decision:
    """The evidence was read outside the write lock, so what it rested on is checked again under it."""
    kind = review.kind
    with events.writing():
        if seen != version(kind, review.name):
            raise Refused(f"The registers or the decisions on {review.name} have changed. Read this page again.")
        if not is_earlier:  # notice runs from now, not from when the counting began
            decision.published_at = clock.now()
            earliest, _ = kind.earliest(decision.action, review.course, decision.published_at, decision.starts)
            if decision.starts < earliest:
                raise Refused("The earliest time at which it can take effect has just moved on. Try again.")
        decision.by, decision.version = user, bulletins.next_version(kind.key)
        decision.save()
        archive.raise_revision(DispatchDay.objects.filter(date__gte=decision.effective_on))
        what, effective = kind.worded(decision.action, review.name), kind.when(decision.starts)
        about = {"decision": decision.pk, "published_at": decision.published_at, "criteria": decision.criteria}
        events.record(
            user, DECIDED, SUBJECT, decision.grounds, what=what, effective=effective, seal=decision.seal, **about
        )
        bulletins.post_designations(user, kind)
        Evaluation.settle(review.key)
    return decision


def decline(manager: User, kind: Kind, name: str, until: date, reason: str, confirmed: str | None = None) -> Declined:
    require(manager, Role.MANAGER)
    if not (review := kind.review(name, clock.now())) or not review.proposal:
        raise Refused(f"Nothing is proposed for {name}.")
    if until < clock.today():
        raise Refused("That date has passed.")
    cautions.require_confirmed(cautions.of_setting_aside(until), confirmed)
    with events.writing():
        declined = Declined.objects.create(kind=kind.key, name=name, action=review.proposal, until=until)
        events.record(manager, DECLINED, SUBJECT, reason, what=review.proposed, until=until)
        Evaluation.settle(review.key)
    return declined


def declined(today: date) -> dict[tuple[str, str, str], date]:
    """Until when, by kind, name and action."""
    rows = Declined.objects.filter(until__gte=today).order_by("until")
    return {(one.kind, one.name, one.action): one.until for one in rows}


def is_following() -> bool:
    return bool(Following.objects.values_list("is_on", flat=True).last())


def set_following(manager: User, is_on: bool) -> None:
    require(manager, Role.MANAGER)
    with events.writing():
        if is_on != is_following():
            Following.objects.create(is_on=is_on)
            events.record(manager, FOLLOWING, SUBJECT, is_on=is_on)


def _latest_update(published: datetime) -> tuple[int, str]:
    limit = rule("nca.update", published)
    return hour_number(rules.calendar().after(as_date(published), limit)), after(limit)


def _check_update(review: Review, starts: int) -> None:
    latest, why = _latest_update(review.moment)
    if starts > latest:
        raise Refused(f"An update takes effect no later than {review.kind.when(latest)}, {why}.")
    if overtaking := [one for one in review.pending if one.starts <= starts or one.action == Action.UPDATE]:
        raise Refused(
            f"Another decision takes effect on {review.kind.when(overtaking[0].starts)}. Update that one then."
        )


def _updated(particulars: dict[str, Any], dropped: Collection[str], renamed: Mapping[str, str]) -> dict[str, Any]:
    """Nothing can be added, and no constraint removed (Market Manual 14.1 2.2.2)."""
    members = [one["resource"] for one in particulars["resources"]]
    known = [*members, *(one["constraint"] for one in particulars["constraints"])]
    problems = [f"{quoted(name)} is not a member." for name in dropped if name not in members]
    problems += [
        f"{quoted(name)} is not in the area{suggestion(name, known) or '.'}" for name in renamed if name not in known
    ]
    changed = {
        key: [
            {**one, column: renamed.get(one[column], one[column])}
            for one in particulars[key]
            if key == "constraints" or one[column] not in dropped
        ]
        for key, column in (("resources", "resource"), ("constraints", "constraint"))
    }
    for key, column in (("resources", "resource"), ("constraints", "constraint")):
        counts = Counter(one[column] for one in changed[key])
        problems += [f"{quoted(name)} would be in the area twice." for name, count in counts.items() if count > 1]
    if not changed["resources"]:
        problems.append("No member would be left. Remove the designation instead.")
    if problems or {**particulars, **changed} == particulars:
        raise Refused(*problems or ["Choose a member to drop, or give a new name."])
    return {**particulars, **changed}


def _traders() -> set[str]:
    entities = (row["control_entity"] for row in CONTROL.rows())
    return {*Participant.objects.values_list("name", flat=True), *entities, *aliases.current_names()}
