"""Assesses a day whenever its revision has moved on."""

import json
from datetime import date, timedelta
from typing import Any

from django.db.models import Exists, Min, OuterRef, Q, QuerySet

import designations.supply
from cases.assessment import findings, gap_subjects, origins, price_matching
from cases.assessment.assembling import assemble
from cases.models import Assessment
from market import archive, rules
from market.models import DayVersion, DispatchDay, Upload
from market.runs import StoredRuns
from mpm_core.assessment import assess, with_simulated_prices
from mpm_core.assessment.too_large import without_too_large
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.tables import layout
from records import clock, events, files, jobs
from records.models import Job
from records.plugins import Hook

ASSESSED = events.Verb("day.assessed", "Assessed revision {revision} of the day")
LONGEST_WAIT = timedelta(minutes=15)  # for an earlier day, whose loading may have been stopped

# Told of each new assessment, with its day and its result, once it is committed and the write lock is free.
DAY_ASSESSED: Hook[[Assessment, Day, dict[str, Any]], None] = Hook()


def assess_day(dispatch_day: date) -> Assessment:
    """The assessment of the day's present revision, made now if there is none."""
    while True:
        held = DispatchDay.objects.get(pk=dispatch_day)
        if done := held.assessments.filter(revision=held.revision).first():
            return done
        version = held.versions.latest()
        jobs.report("Assembling the day")
        price_matching.tie(version)
        day, simulator_errors = simulated(assemble(version))
        jobs.report("Running the conduct and impact tests")
        result = without_too_large(assess(day, rules.rulebook(), simulate=False)).as_json()
        result["unscreened"] = _unscreened(day, version)
        unknown = [*result["unscreened"], designations.supply.NO_CONDITIONS] if result["unscreened"] else []
        gaps = [*unknown, *simulator_errors, *result["gaps"]]
        inputs = archive.store_tables(gap_subjects.noted(day, gaps))
        file = files.store_once(f"assessment-{dispatch_day}.json", json.dumps(result, indent=1).encode(), compress=True)
        with events.writing():
            if not outdated_days().filter(pk=dispatch_day, revision=held.revision).exists():
                continue  # an input changed meanwhile, or someone else got there first
            assessment = Assessment.objects.create(
                day=held,
                revision=held.revision,
                version=version,
                at=clock.now(),
                settings=result["settings"],
                rules=result["rules"],
                product_version=result["version"],
                gaps=origins.gaps(day) + gaps,
                result=file,
            )
            assessment.inputs.add(*inputs)
            hashes = {table.name: table.fingerprint for table in inputs}
            events.record(None, ASSESSED, held, revision=held.revision, inputs=hashes, result=file.sha256)
            with rules.read_once():
                findings.record_findings(assessment, result)
            Upload.objects.filter(dispatch_day=dispatch_day, state=Upload.State.ASSESSING).update(
                state=Upload.State.LOADED
            )
        DAY_ASSESSED(assessment, day, result)
        return assessment


def _unscreened(day: Day, version: DayVersion) -> list[str]:
    if version.tables.filter(name=layout.CONDITIONS.name).exists():
        return []
    return designations.supply.unscreened(day, rules.rulebook().on(day.dispatch_day))


def simulated(day: Day, *, quietly: bool = False) -> tuple[Day, list[str]]:
    """Adds the built-in simulator's prices where the day has no others, and says why they could not be had.

    A run is solved once, and then kept. `quietly` is for a trial, which reports no progress and keeps no new run.
    """

    def progress(done: int, total: int) -> None:
        jobs.report(f"Simulating: {done} of {total} hours")

    store = StoredRuns(read_only=quietly)
    try:
        return with_simulated_prices(day, rules.rulebook(), None if quietly else progress, store=store), []
    except BadInput as bad:
        return day, [f"The built-in simulator gave no prices. {problem}" for problem in bad.problems]


def outdated_days() -> QuerySet[DispatchDay]:
    return DispatchDay.objects.exclude(
        Exists(Assessment.objects.filter(day=OuterRef("pk"), revision=OuterRef("revision")))
    )


def assess_soon() -> None:
    """One job, however many inputs change before it runs."""
    if not jobs.pending(queue_outdated_days).filter(state=Job.State.QUEUED).exists():
        jobs.enqueue(queue_outdated_days, "Find the days to assess again")


def queue_outdated_days() -> None:
    """Gives each outdated day a job. A day whose job has failed is tried again once its revision has moved on."""
    with events.writing():
        waiting = list(jobs.pending(reassess).values_list("arguments__day", "error"))
        under_way = [day for day, error in waiting if not error]
        failed = [day for day, error in waiting if error]  # an upload may have had it assessed since
        outdated = outdated_days().filter(date__lt=_first_day_arriving())
        days = DispatchDay.objects.filter(Q(pk__in=outdated) | Q(pk__in=failed)).exclude(pk__in=under_way)
        for day, revision in days.values_list("date", "revision"):
            jobs.keep_queued(reassess, f"Assess {day} again", str(revision), day=str(day))


def _first_day_arriving() -> date:
    """Its schedules feed the days after it, so while many days are being loaded those wait to be assessed once."""
    arriving = Upload.objects.filter(state=Upload.State.CHECKING, at__gt=clock.now() - LONGEST_WAIT)
    return arriving.exclude(route=Upload.Route.PERSON).aggregate(day=Min("dispatch_day"))["day"] or date.max


def reassess(day: str) -> None:
    assess_day(date.fromisoformat(day))
