"""The queue of simulations that cases are waiting for, over all days, and which of them have been sent."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from django.db.models import Exists, F, Model, OuterRef, Q, QuerySet

from accounts.models import Role, User
from accounts.roles import require
from cases.models import Case, Finding
from cases.models.queries import FLAGGED
from cases.models.states import BILLED, CLOSED
from cases.models.totals import Total
from cases.workflow import overview
from market import rules
from market.models import DispatchDay
from mpm_core.hashing import fingerprint
from mpm_core.rulebook.calendar import BusinessCalendar
from mpm_core.words import counted, folded
from records import clock, events
from records.refusal import Refused
from screening import summaries
from screening.models import NeededSimulation, SentRequest
from ui.labels import condition_label

MARKED = events.Verb("simulations.sent", "Marked {count:simulation} as sent")
UNMARKED = events.Verb("simulations.not_sent", "Marked {count:simulation} as not sent")
_AT_INTERTIES = {"INTERTIE": "intertie prices", "MAKE_WHOLE": "make-whole payments"}


@dataclass(frozen=True)
class Item:
    day: date
    simulation: NeededSimulation
    cases: list[Case]  # those that wait for it, the largest first
    sent: SentRequest | None
    sent_before_change: SentRequest | None  # an earlier request for the same simulation, if this one is not sent
    is_being_assessed: bool  # its day is, so it may be answered already, or about to change
    calendar: BusinessCalendar

    @property
    def token(self) -> str:
        return self.simulation.token

    @cached_property
    def ceiling(self) -> Total:
        return total_of(self.cases)

    @cached_property
    def deadline(self) -> date | None:
        """Gives the soonest day that any of its cases counts down to."""
        countdowns = (overview.countdown(case, self.calendar) for case in self.cases)
        return min((countdown.act_by for countdown in countdowns if countdown), default=None)

    @property
    def is_intertie(self) -> bool:
        return self.simulation.condition in _AT_INTERTIES

    @property
    def condition_label(self) -> str:
        return _AT_INTERTIES.get(self.simulation.condition) or condition_label(self.simulation.condition)


def total_of(cases: Collection[Case]) -> Total:
    """Adds up what the day's latest assessment allows for, since that is what a simulation answers."""
    return Total.of((case.latest.charge_cents, case.latest_ceiling_cents) for case in cases)


def waiting_cases() -> QuerySet[Case]:
    """Gives the cases that prices could still change: those that lack some, and those that need the operator's own."""
    statuses = [Finding.Status.INCOMPLETE]
    if not (rules.built_in_prices_allowed() and rules.day_ahead_engine_allowed()):
        statuses.append(Finding.Status.WITHHOLDING)
    return Case.objects.filter(~Q(state__in=(*CLOSED, *BILLED)) | FLAGGED, latest__status__in=statuses)


def catch_up(seconds: float = summaries.PAGE_SECONDS) -> int:
    """Lists the simulations of days that are not yet summarised, and says how many such days are left."""
    is_awaited = Exists(waiting_cases().filter(day=OuterRef("day")))
    return summaries.catch_up(summaries.unsummarised().filter(is_awaited), seconds)


def items(day: date | None = None) -> list[Item]:
    """Lists the queue, or one day's part, by ceiling. An unknown one could be the largest, so it is first."""
    is_waiting = Exists(waiting_cases().filter(pk=OuterRef("case")))
    unanswered = NeededSimulation.objects.filter(Q(summary__day=day) if day else Q(), _without_usable_prices())
    every_link = NeededSimulation.cases.through.objects.values_list("neededsimulation", "case")
    links = list(every_link.filter(is_waiting, neededsimulation__in=unanswered))
    by_key = Case._base_manager.select_related("latest").defer("latest__entry").in_bulk({key for _, key in links})
    cases_of = defaultdict(list)
    for simulation_key, case_key in links:
        cases_of[simulation_key].append(by_key[case_key])

    needed = NeededSimulation.objects.filter(pk__in=cases_of)
    marks = SentRequest.objects.filter(day__in=needed.values("summary__day")).select_related("by")
    by_token = {mark.token: mark for mark in marks}
    by_series = {(mark.day_id, mark.series): mark for mark in marks}
    behind = F("summary__day__revision") - F("summary__assessment__revision")
    found, calendar = [], rules.calendar()
    for simulation in needed.annotate(day=F("summary__day"), revisions_behind=behind):
        waiting = sorted(cases_of[simulation.pk], key=lambda case: (-(case.latest_ceiling_cents or 0), case.subject))
        sent = by_token.get(simulation.token)
        earlier = None if sent else by_series.get((simulation.day, _series(simulation)))
        is_being_assessed = simulation.revisions_behind > 0
        found.append(Item(simulation.day, simulation, waiting, sent, earlier, is_being_assessed, calendar))
    return sorted(found, key=_largest_first)


def _without_usable_prices() -> Q:
    """Matches the simulations that have no prices, or only those of an engine that a notice may not rest on."""
    lacking, built_in = Q(prices=NeededSimulation.Prices.NONE), Q(prices=NeededSimulation.Prices.BUILT_IN)
    if not rules.built_in_prices_allowed():
        lacking |= built_in & Q(is_on_day_ahead_engine=False)
    if not rules.day_ahead_engine_allowed():
        lacking |= built_in & Q(is_on_day_ahead_engine=True)
    return lacking


def narrowed(listed: Sequence[Item], sent: str = "", day: date | None = None, name: str = "") -> list[Item]:
    """Keeps the items of one day, those that are sent ("yes") or not ("no"), and those of a name or part of one."""
    if name:
        listed = _named(listed, folded(name))
    return [item for item in listed if day in (None, item.day) and sent in ("", "yes" if item.sent else "no")]


def _named(listed: Sequence[Item], name: str) -> list[Item]:
    """A whole name means only itself, so that UNIT-1 does not bring UNIT-10."""
    names = [(item, {folded(item.simulation.owner), *(folded(case.subject) for case in item.cases)}) for item in listed]
    whole = [item for item, its in names if name in its]
    return whole or [item for item, its in names if any(name in one for one in its)]


def _largest_first(item: Item) -> tuple[bool, int, date, str, str, str]:
    ceiling, simulation = item.ceiling, item.simulation
    return (
        not ceiling.unknown,
        -(ceiling.cents or 0),
        item.day,
        *(simulation.owner, simulation.market, simulation.condition),
    )


def _series(simulation: NeededSimulation) -> str:
    return fingerprint([simulation.owner, simulation.market, simulation.condition])[:16]


def chosen(requests: Collection[str]) -> list[Item]:
    """Finds the items with these tokens, or refuses if any has left the queue."""
    wanted = set(requests)
    found = [item for item in items() if item.token in wanted]
    if gone := len(wanted) - len(found):
        raise Refused(
            f"The queue no longer has {counted(gone, 'simulation')} that you chose: answered since, changed, or no "
            "longer needed. Nothing was done. Check the list, and try again."
        )
    return found


def mark_sent(user: User, requests: Collection[str]) -> list[Item]:
    """Marks them all or none. It refuses one that is marked already, so that two people do not both send it."""
    require(user, Role.ANALYST)
    with events.writing():
        to_mark = chosen(requests)
        if marked := [item.sent for item in to_mark if item.sent]:
            who = " and ".join(sorted({str(mark.by) for mark in marked}))
            raise Refused(f"{who} already marked {len(marked):,} of these as sent. Nothing was done.")
        SentRequest.objects.bulk_create(
            SentRequest(day_id=item.day, token=item.token, series=_series(item.simulation), by=user, at=clock.now())
            for item in to_mark
        )
        _record(user, MARKED, to_mark)
        return chosen(requests)


def mark_not_sent(user: User, requests: Collection[str]) -> list[Item]:
    """Takes back the marks that these have, and gives those that had one."""
    require(user, Role.ANALYST)
    with events.writing():
        if not (marked := [item for item in chosen(requests) if item.sent]):
            raise Refused("None of these is marked as sent.")
        tokens = [item.token for item in marked]
        SentRequest.objects.filter(token__in=tokens).delete()
        _record(user, UNMARKED, marked)
        return chosen(tokens)


def _record(user: User, verb: events.Verb, changed: Sequence[Item]) -> None:
    """Logs it in the history of each day and of each case."""
    tokens: dict[Model, list[str]] = defaultdict(list)
    for item in changed:
        for subject in (DispatchDay(pk=item.day), *item.cases):
            tokens[subject].append(item.token)
    for subject, requests in tokens.items():
        events.record(user, verb, subject, count=len(requests), requests=requests)
