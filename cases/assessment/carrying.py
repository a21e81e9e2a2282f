"""Keeps the closing state of each day that the next day starts from. It may run the solver, so only jobs call it.

A state is stored with the change of its day that it was worked out from. Storing another state has the next day
assessed again, and so on forwards, until a day ends as it did before.
"""

from datetime import date
from typing import Any

from cases.assessment.assembling import with_registers
from market import archive, rules
from market.models import DispatchDay
from market.runs import StoredRuns
from mpm_core.assessment import has_network
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.checking.assembled import day_ahead_hours
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENTS, SCHEDULES, UNITS
from mpm_core.engines.engine import Scenario
from mpm_core.rulebook.calendar import ONE_DAY
from network import closing
from network.initial_state import is_carried_into, with_guesses_marked
from network.models import ClosingState
from records import events, jobs

CLOSED = events.Verb("day.closing_state", "Worked out the state in which {day} ends")


def bring_up_to_date(dispatch_day: date) -> bool:
    """Works out the states that lead up to this day, in order, and the one that it hands on. Says if any was due."""
    first = dispatch_day
    while _is_due(first - ONE_DAY):
        first -= ONE_DAY
    was_any_due = False
    for offset in range((dispatch_day - first).days + 1):
        if _is_due(day := first + offset * ONE_DAY):
            _close(day)
            was_any_due = True
    return was_any_due


def _is_due(day: date) -> bool:
    if not is_carried_into(day + ONE_DAY):
        return False
    held = DispatchDay.objects.filter(pk=day, versions__isnull=False).first()
    return held is not None and not ClosingState.objects.filter(day=day, last_change=held.last_change).exists()


def _close(day: date) -> None:
    jobs.report(f"Finding how {day} ends")
    held = DispatchDay.objects.get(pk=day)
    state = _closing_state(archive.as_uploaded(held.versions.latest()))
    with events.writing():
        if DispatchDay.objects.get(pk=day).last_change != held.last_change:
            return  # that change has the day assessed again, which closes it
        is_new = ClosingState.objects.filter(day=held).values(*state).first() != state
        stored, _ = ClosingState.objects.update_or_create(day=held, defaults={**state, "last_change": held.last_change})
        if is_new:
            archive.raise_revision(DispatchDay.objects.filter(pk=day + ONE_DAY))
        events.record(None, CLOSED, stored, day=day)


def _closing_state(uploaded: Day) -> dict[str, Any]:
    """Gives the fields of a `ClosingState`. What the market scheduled outranks what the engine would have."""
    day = with_registers(uploaded)
    if found := closing.of(day, day.table(SCHEDULES), day.table(COMMITMENTS)):
        return _fields(found, source=ClosingState.Source.SCHEDULES)
    hours = day_ahead_hours(day) if has_network(day) else set()
    if closing.LAST_HOUR not in hours:
        return _fields(
            None, why_unknown=f"has no day-ahead schedule for hour {closing.LAST_HOUR}, and none can be simulated"
        )
    from mpm_core.simulation import engines_for  # other days never wait for the solver to load

    try:
        run = engines_for(day, rules.rulebook())["DAM"].run(Scenario("DAM"), StoredRuns())
    except BadInput:
        return _fields(None, why_unknown="has no schedules, and the built-in engine could not clear it")
    ended = closing.of(day, run.schedules, run.commitments, hours)
    assert ended  # its last hour was cleared
    ended = with_guesses_marked(ended, day, uploaded.rows(UNITS), run.commitments)
    return _fields(ended, source=ClosingState.Source.ENGINE)


def _fields(found: closing.Closing | None, *, source: str = "", why_unknown: str = "") -> dict[str, Any]:
    resources, net_import_kw = found or ({}, None)
    return {"source": source, "why_unknown": why_unknown, "resources": resources, "net_import_kw": net_import_kw}
