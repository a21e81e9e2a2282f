"""Compares the day-ahead engine's as-offered prices with settled ones. Jobs do the solving, and pages only read."""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from django.db.models import Exists, F, OuterRef

from cases.assessment import catching_up
from cases.assessment.engines import on_day_ahead_engine
from market import rules
from market.models import DispatchDay
from market.runs import StoredRuns
from mpm_core import __version__
from mpm_core.assessment.agreement import Agreement, Pair, agreement
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import BadInput
from mpm_core.engines.engine import Scenario
from mpm_core.hashing import fingerprint
from records import events, jobs
from screening.models import EngineComparison

TOLERANCE = "policy.simulation_gap"
COMPARED, WAITING, FAILED, NO_PRICES, NOT_ON_ENGINE = "compared", "waiting", "failed", "no_prices", "not_on_engine"
STATES = {
    COMPARED: "Compared",
    WAITING: "Not yet compared",
    FAILED: "The engine gave no prices",
    NO_PRICES: "No day-ahead LMP to compare with",
    NOT_ON_ENGINE: "No network, or no operating data",
}


@dataclass(frozen=True)
class ComparedDay:
    day: date
    state: str
    problem: str = ""
    energy_by_hour: tuple[Agreement, ...] = ()
    reserve: Agreement = field(default_factory=Agreement)
    furthest: Pair | None = None

    @cached_property
    def energy(self) -> Agreement:
        return Agreement.total(self.energy_by_hour)

    @property
    def state_label(self) -> str:
        return STATES[self.state]


@dataclass(frozen=True)
class Evidence:
    """Every loaded day, the newest first, and the totals of those that are compared."""

    days: list[ComparedDay]

    @cached_property
    def by_state(self) -> dict[str, list[ComparedDay]]:
        return {state: [one for one in self.days if one.state == state] for state in STATES}

    @property
    def counts(self) -> dict[str, int]:
        return {state: len(days) for state, days in self.by_state.items()}

    @cached_property
    def energy_by_hour(self) -> list[Agreement]:
        days = (one.energy_by_hour for one in self.by_state[COMPARED])
        return [Agreement.total(in_hour) for in_hour in zip(*days, strict=True)]

    @cached_property
    def energy(self) -> Agreement:
        return Agreement.total(self.energy_by_hour)

    @cached_property
    def reserve(self) -> Agreement:
        return Agreement.total(one.reserve for one in self.days)


def evidence() -> Evidence:
    """A day that is being assessed again is not yet compared, whatever was known of it."""
    assessed = catching_up.latest_assessments().filter(revision=F("day__revision"))
    off_engine = set(assessed.exclude(pk__in=on_day_ahead_engine(assessed)).values_list("day", flat=True))
    made = {row.day_id: row for row in EngineComparison.objects.filter(assessment__in=assessed, basis=_basis())}
    loaded = DispatchDay.objects.filter(versions__isnull=False).distinct().order_by("-date")
    days = []
    for day in loaded.values_list("date", flat=True):
        if day in made:
            days.append(_as_stored(made[day]))
        else:
            days.append(ComparedDay(day, NOT_ON_ENGINE if day in off_engine else WAITING))
    return Evidence(days)


def queue_comparisons() -> None:
    made = EngineComparison.objects.filter(assessment=OuterRef("pk"), basis=_basis())
    due = on_day_ahead_engine(catching_up.latest_assessments()).filter(~Exists(made)).order_by("-day")
    catching_up.queue(compare, due, "Compare the day-ahead engine with the settled prices of")


def compare(assessment: int) -> None:
    """Clears the day as offered, unless that run is stored, and keeps how it compares."""
    from mpm_core.simulation import engines_for  # pages never wait for the solver to load

    if not (assessed := catching_up.latest_assessments().filter(pk=assessment).first()):
        return
    day, rulebook = assessed.assembled_day(), rules.rulebook()
    made = EngineComparison(assessment=assessed, day_id=assessed.day_id, basis=_basis())
    jobs.report("Clearing the day as offered")
    try:
        run = engines_for(day, rulebook)["DAM"].run(Scenario("DAM"), StoredRuns())
        made.agreement = plain(agreement(day, run.prices, rulebook.on(day.dispatch_day)[TOLERANCE]))
    except BadInput as bad:
        made.problem = " ".join(map(str, bad.problems))
    with events.writing():
        held = EngineComparison.objects.filter(day=assessed.day_id)
        if not held.filter(assessment__revision__gt=assessed.revision).exists():
            held.delete()
            made.save()


def _basis() -> str:
    """A day with no finding keeps its assessment when these change, so the comparison must notice them itself."""
    read = [plain(rule) for rule in rules.rulebook().entries if rule.key.startswith(("simulator.", TOLERANCE))]
    return fingerprint([__version__, read])


def _as_stored(row: EngineComparison) -> ComparedDay:
    if not (stored := row.agreement):
        return ComparedDay(row.day_id, FAILED, row.problem)
    by_hour = tuple(Agreement(**in_hour) for in_hour in stored["energy_by_hour"])
    if not any(in_hour.count for in_hour in by_hour):
        return ComparedDay(row.day_id, NO_PRICES)
    return ComparedDay(
        row.day_id,
        COMPARED,
        energy_by_hour=by_hour,
        reserve=Agreement(**stored["reserve"]),
        furthest=Pair(**stored["furthest"]) if stored["furthest"] else None,
    )
