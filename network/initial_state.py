"""Starts a day from the stored closing state of the day before, where its upload gives no initial state."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

import pyarrow as pa

from market import archive
from market.models import DispatchDay
from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.checking.assembled import day_ahead_hours
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct, rows_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import INTERCHANGE, UNITS
from mpm_core.dayfolder.tables.unit_detail_files import RAMP_RATES, START_INDICATIONS
from mpm_core.rulebook.amounts import format_number, megawatts
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.words import counted, first_few
from network import units
from network.closing import Closing, UnitState
from network.models import ClosingState
from network.standing import Standing
from ui.formatting import long_date

UNKNOWN = "The initial state is unknown"  # the `what` of its gap
_NET_IMPORT = "initial_net_import_kw"
_MOST_NAMED = 5


@dataclass
class Started:
    day: Day
    sources: dict[layout.Layout, str] = field(default_factory=dict)
    gaps: list[str] = field(default_factory=list)


def is_carried_into(dispatch_day: date) -> bool:
    """Says whether a day is loaded, and may need the closing state of the day before it."""
    if not (version := archive.current_version(dispatch_day)):
        return False
    if not version.tables.filter(name=layout.DEMAND.name).exists():
        return False
    files = (UNITS, RAMP_RATES, INTERCHANGE, layout.SIMULATOR)
    own = archive.restore(dispatch_day, {}, version.tables.filter(name__in=[file.name for file in files]))
    standing = Standing([UNITS, INTERCHANGE])
    in_use = units.in_use(own.rows(UNITS), standing.on(UNITS, dispatch_day))
    lacks_states = bool(_without_state([*in_use, *own.rows(RAMP_RATES)], own.rows(UNITS)))
    has_limit = bool(len(own.table(INTERCHANGE)) or standing.on(INTERCHANGE, dispatch_day))
    return lacks_states or (has_limit and _options(own).get(_NET_IMPORT) is None)


def carried_into(day: Day, own_units: Sequence[Row]) -> Started:
    """Fills in the initial state that the day's files do not give, and says what stays unknown. It runs no solver."""
    wanted = _without_state(_unit_rows(day), own_units)
    wants_import = len(day.table(INTERCHANGE)) > 0 and _options(day).get(_NET_IMPORT) is None
    if not (wanted or wants_import) or not (hours := day_ahead_hours(day)):
        return Started(day)
    closing, why_unknown = _closing_before(day.dispatch_day, first_hour=min(hours))
    if not closing:
        return Started(day, gaps=_gap(why_unknown, _guesses(day, wanted), lacks_import=wants_import))

    before = long_date(closing.day_id)
    where = f"from the end of {before}, by {closing.get_source_display()}"
    states: dict[str, UnitState] = {name: closing.resources[name] for name in wanted & closing.resources.keys()}
    started = Started(day)
    if states:
        started.day = _with_states(day, states)
        started.sources[UNITS] = f"The initial state of {counted(len(states), 'unit')} is {where}."
    if wants_import and closing.net_import_kw is not None:
        started.day = started.day.with_rows(layout.SIMULATOR, [{**_options(day), _NET_IMPORT: closing.net_import_kw}])
        net_import = format_number(megawatts(closing.net_import_kw))
        started.sources[INTERCHANGE] = f"The initial net import, {net_import} MW, is {where}."
    started.gaps += _gap(f"{before} has no such resource", _guesses(day, wanted - states.keys()))
    started.gaps += _gap(f"what is known of {before} begins too late", _guessed_times(day, states))
    started.gaps += _gap(f"the engine's run of {before} itself began on a guess", _carried_guesses(states))
    return started


def with_guesses_marked(ended: Closing, day: Day, own_units: Sequence[Row], commitments: pa.Table) -> Closing:
    """Marks the units whose state at the end of the engine's run a guess may have decided.

    A unit that was taken to be off might have been on, and stayed on. Once it has been on for its minimum run time,
    the guess no longer matters. The mark passes to a later day only while the run that it began is still owed.
    """
    wanted = _without_state(day.rows(UNITS), own_units) & _non_quick_start(day)
    hours_on = Counter(row["resource"] for row in rows_of(commitments))
    before, _ = _closing_before(day.dispatch_day, min(day_ahead_hours(day)))
    resources = dict(ended.resources)
    for unit in day.rows(UNITS):
        if (name := unit["resource"]) not in wanted:
            continue
        state, min_run = resources[name], unit["min_run_hours"] or 1
        if before and name in before.resources:
            owes_that_run = state["initial_kw"] and len(layout.HOURS) < (state["initial_hours"] or 0) < min_run
            is_guess = before.resources[name].get("is_guess") and owes_that_run
        else:
            is_guess = hours_on[name] < min_run
        if is_guess:
            resources[name] = {**state, "is_guess": True}
    return ended._replace(resources=resources)


def is_on_record(resource: str, day: Day, own_units: Sequence[Row]) -> bool:
    """Says whether a unit's initial state is the upload's, or was carried from what the market scheduled."""
    if not _without_state([{"resource": resource}], own_units):
        return True
    is_carried = any(row["resource"] == resource and row["initial_kw"] is not None for row in day.rows(UNITS))
    scheduled = ClosingState.objects.filter(day=day.dispatch_day - ONE_DAY, source=ClosingState.Source.SCHEDULES)
    return is_carried and scheduled.exists()


def _options(day: Day) -> Row:
    return next(iter(day.rows(layout.SIMULATOR)), {})


def _non_quick_start(day: Day) -> set[str]:
    return {row["resource"] for row in day.rows(layout.RESOURCES) if row["kind"] == "non_quick_start"}


def _unit_rows(day: Day) -> list[Row]:
    """Gives the rows of `units.csv`, and a blank one for each other resource that has ramp rates by output.

    A non-quick-start resource gets none, since a row would have the engine start and stop it.
    """
    rows = day.rows(UNITS)
    others = set(distinct(day.table(RAMP_RATES)["resource"])) - {row["resource"] for row in rows}
    blank = dict.fromkeys(column.name for column in UNITS.values)
    return [*rows, *({**blank, "resource": name} for name in sorted(others - _non_quick_start(day)))]


def _without_state(in_use: Sequence[Row], own: Sequence[Row]) -> set[str]:
    """Names the units whose state is not given. A file that gives any unit's speaks for all its rows, blank or not."""
    given = {row["resource"] for row in own} if units.gives_state(own) else set()
    return {row["resource"] for row in in_use} - given


def _with_states(day: Day, states: Mapping[str, UnitState]) -> Day:
    rows = (
        {**row, "initial_kw": state["initial_kw"], "initial_hours": _hours_that_count(row, state)}
        for row in _unit_rows(day)
        if (state := states.get(row["resource"]))
    )
    return day.overlaid(UNITS, rows)


def _hours_that_count(unit: Row, state: UnitState) -> int | None:
    """Beyond a day and the unit's own times it is just long enough, so a correction does not reach every later day."""
    hours = state["initial_hours"]
    enough = max(len(layout.HOURS), unit["min_run_hours"] or 0, unit["min_down_hours"] or 0)
    return None if hours is None or hours >= enough or state["or_longer"] else hours


def _closing_before(dispatch_day: date, first_hour: int) -> tuple[ClosingState | None, str]:
    """Gives the state in the hour before the first that is cleared, or else why it is unknown."""
    before = dispatch_day - ONE_DAY
    if first_hour != layout.HOURS[0]:
        return None, f"this day's demand and offers start only in hour {first_hour}"
    if closing := ClosingState.objects.filter(day=before).first():
        return (closing, "") if closing.source else (None, f"{long_date(before)} {closing.why_unknown}")
    if DispatchDay.objects.filter(pk=before, versions__isnull=False).exists():
        return None, f"{long_date(before)} has not been cleared yet"
    return None, f"{long_date(before)} is not loaded"


def _guesses(day: Day, unknown: set[str]) -> list[str]:
    """Words what the engine takes these units' states to be, where that could move a price."""
    committed = unknown & _non_quick_start(day)
    ramping = {row["resource"] for row in day.rows(UNITS) if (row["ramp_up"], row["ramp_down"]) != (None, None)}
    ramping |= set(distinct(day.table(RAMP_RATES)["resource"]))
    counting_starts = set(distinct(day.table(START_INDICATIONS)["resource"]))
    guesses = {
        "{} began the day off": committed,
        "no ramp limit holds {} in the first hour": (unknown - committed) & ramping,
        "no start of {} counts in the first hour": (unknown - committed) & counting_starts,
    }
    return [guess.format(first_few(sorted(names), _MOST_NAMED)) for guess, names in guesses.items() if names]


def _guessed_times(day: Day, states: Mapping[str, UnitState]) -> list[str]:
    """Words the guess for units that may still owe some of a run, or of a rest."""
    names = []
    for unit in day.rows(UNITS):
        if (state := states.get(unit["resource"])) and state["or_longer"]:
            owed = unit["min_run_hours" if state["initial_kw"] else "min_down_hours"]
            if (state["initial_hours"] or 0) < (owed or 0):
                names.append(unit["resource"])
    return [f"{first_few(sorted(names), _MOST_NAMED)} had been on, or off, for long enough"] if names else []


def _carried_guesses(states: Mapping[str, UnitState]) -> list[str]:
    names = sorted(name for name, state in states.items() if state.get("is_guess"))
    return [f"{first_few(names, _MOST_NAMED)} began the day as that run ended"] if names else []


def _gap(why: str, about_units: Sequence[str], *, lacks_import: bool = False) -> list[str]:
    """Words one gap for all that is guessed for one reason, if anything is."""
    guesses = list(about_units)
    remedies = [f"initial_mw and initial_hours in {UNITS.path}"] if guesses else []
    if lacks_import:
        guesses.append("net imports are free in the first hour")
        remedies.append("initial_net_import_mw in day.toml")
    if not guesses:
        return []
    sentence = (
        f"{UNKNOWN}, because {why}: the built-in engine's day-ahead prices rest on a guess, "
        f"that {', and that '.join(guesses)}. Load the day before with its schedules, or give "
        f"{', and '.join(remedies)}."
    )
    return [Gap(sentence, what=UNKNOWN)]
