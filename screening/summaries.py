"""Keeps a summary of each day's latest assessment. One that is missing, as after an upgrade, is worked out later."""

import logging
import math
import time
from collections.abc import Iterator
from typing import Any

from django.db.models import QuerySet

from cases.assessment import catching_up, simulated_prices
from cases.models import Assessment, Case
from mpm_core.assessment import Simulation, has_network, simulations_needed
from mpm_core.assessment.reference_offers import Restorer
from mpm_core.assessment.result import plain
from mpm_core.assessment.simulations import Lookup
from mpm_core.assessment.tracing.funnel import funnels
from mpm_core.assessment.tracing.near_misses import near_misses
from mpm_core.assessment.tracing.price_ranges import price_ranges
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.linked_hours import links_hours
from mpm_core.engines.labels import other_engines
from records import events, jobs
from screening.models import DaySummary, NeededSimulation
from screening.traces import rulebook_then, trace_of

logger = logging.getLogger(__name__)

PAGE_SECONDS = 2.0  # how long a page goes on summarising days, before it says how many are left


def unsummarised() -> QuerySet[Assessment]:
    """Gives the latest assessments that have no summary, the newest day first."""
    return catching_up.lacking(DaySummary)


def summary_of(assessment: Assessment) -> DaySummary | None:
    """Gives its summary, or none if that cannot be worked out."""
    return DaySummary.objects.filter(assessment=assessment).first() or _try_to_summarise(assessment)


def on_assessed(assessment: Assessment, day: Day, result: dict[str, Any]) -> None:
    """Summarises a day while it is still in memory. The assessment stands even if this fails."""
    _try_to_summarise(assessment, day)


def catch_up(assessments: QuerySet[Assessment], seconds: float = math.inf) -> int:
    """Summarises these for as long as there is time, and says how many are left."""
    waiting, ends = list(assessments.values_list("pk", flat=True)), time.monotonic() + seconds
    left = len(waiting)
    for key in waiting:
        if time.monotonic() >= ends:
            break
        if _try_to_summarise(Assessment.objects.get(pk=key)):
            left -= 1
    return left


def queue_catching_up() -> None:
    if newest := unsummarised().values_list("pk", flat=True).first():
        jobs.keep_queued(summarise_all, "Count the funnels of days that were assessed earlier", str(newest))


def summarise_all() -> None:
    if left := catch_up(unsummarised()):
        raise RuntimeError(f"{left} of the days could not be summarised. The server's log says why.")


def _try_to_summarise(assessment: Assessment, day: Day | None = None) -> DaySummary | None:
    """One day whose files cannot be read must not keep the others from being counted."""
    try:
        return summarise(assessment, day)
    except Exception:
        logger.exception("A day could not be summarised", extra={"assessment": assessment.pk})
        return None


def summarise(assessment: Assessment, day: Day | None = None) -> DaySummary:
    """Works out an assessment's summary, and keeps it unless the day has one of this or a later assessment."""
    trace = trace_of(assessment, day)
    by_kind = funnels(trace)
    summary = DaySummary(
        assessment=assessment,
        day_id=assessment.day_id,
        funnels=plain(by_kind),
        has_gaps=bool(assessment.gaps) or any(funnel.lacks_data.hours for funnel in by_kind.values()),
        near_misses=plain(near_misses(trace)),
        prices=plain(price_ranges(trace.day)),
    )
    has_failures = any(funnel.failed_conduct.hours for funnel in by_kind.values())
    needed = list(_simulations(assessment, trace.day)) if has_failures else []
    cases = list(Case.objects.filter(day=summary.day_id).only("kind_key", "subject")) if needed else []
    waiting = [(row, [case for case in cases if case.kind.owns(one, case.subject)]) for row, one in needed]
    with events.writing():
        held = DaySummary.objects.filter(day=assessment.day_id)
        if not held.filter(assessment__revision__gte=assessment.revision).exists():
            held.delete()
            summary.save()
            _store(summary, waiting)
    return summary


def _simulations(assessment: Assessment, day: Day) -> Iterator[tuple[NeededSimulation, Simulation]]:
    simulations = simulations_needed(day, rulebook_then(assessment))
    held = {file: Lookup(file, day.rows(file)) for file in {simulation.file for simulation in simulations}}
    restorer = Restorer(day, simulations)
    for item in simulated_prices.request_for(assessment.version, day, simulations).items:
        simulation, prices = item.simulation, NeededSimulation.Prices.NONE
        if item.is_answered:
            is_built_in = other_engines(row.get("engine") for row in held[simulation.file].answers(simulation))
            prices = NeededSimulation.Prices.BUILT_IN if is_built_in else NeededSimulation.Prices.IMPORTED
        unrestored = (key for hour in restorer.hours(simulation).values() for key in hour.without_level)
        missing = [] if item.is_answered else sorted({(key["resource"], key["product"]) for key in unrestored})
        needed = NeededSimulation(
            token=item.token,
            owner=simulation.owner,
            market=simulation.market,
            condition=simulation.condition,
            hours=sorted({key["hour"] for key in simulation.needs}),
            prices=prices,
            is_on_day_ahead_engine=simulation.market == "DAM" and links_hours(day) and has_network(day),
            missing_curves=[{"resource": resource, "product": product} for resource, product in missing],
            lacks_curves=bool(missing),
        )
        yield needed, simulation


def _store(summary: DaySummary, waiting: list[tuple[NeededSimulation, list[Case]]]) -> None:
    """Each simulation comes with the cases that need it."""
    for row, _ in waiting:
        row.summary = summary
    NeededSimulation.objects.bulk_create(row for row, _ in waiting)
    link = NeededSimulation.cases.through
    link.objects.bulk_create(link(neededsimulation=row, case=case) for row, cases in waiting for case in cases)
