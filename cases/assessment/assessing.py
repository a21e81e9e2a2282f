"""Assesses a day whenever its revision has moved on."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial
from typing import Any

from django.db.models import Exists, Min, OuterRef, Q, QuerySet

import designations.supply
from cases.assessment import carrying, findings, gap_subjects, origins, price_matching, unchanged
from cases.assessment.assembling import assemble
from cases.assessment.simulating import simulated
from cases.kinds import KINDS
from cases.models import Assessment
from market import archive, rules
from market.models import DayVersion, DispatchDay, StoredTable, Upload
from mpm_core.assessment import assess
from mpm_core.assessment.too_large import without_too_large
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from records import bulk, clock, events, files, jobs, prepared
from records.models import Job
from records.plugins import Hook

ASSESSED = events.Verb("day.assessed", "Assessed revision {revision} of the day")
LONGEST_WAIT = timedelta(minutes=15)  # for an earlier day, whose loading may have been stopped

# Told of each new assessment, with its day and its result, once it is committed and the write lock is free.
DAY_ASSESSED: Hook[[Assessment, Day, dict[str, Any]], None] = Hook()


@dataclass(frozen=True)
class _Inputs:
    """What the tests of one revision of a day read."""

    version: DayVersion
    day: Day  # assembled, and with its simulated prices
    fingerprints: dict[str, str]
    unscreened: list[str]  # why its conditions are not known
    gaps: list[str]  # those that are known before testing


def assess_day(dispatch_day: date) -> Assessment:
    """Gives the assessment of the day's present revision, and makes it if there is none."""
    while True:  # an input may change while any step runs
        held = DispatchDay.objects.get(pk=dispatch_day)
        last = held.assessments.last()
        if last and last.revision == held.revision:
            return last
        if carrying.bring_up_to_date(dispatch_day):
            continue  # that may have changed how this day starts
        inputs = _gather(held.versions.latest())
        if last and _would_repeat(last, inputs):
            _record(held, partial(unchanged.go_back_to, last))
        elif assessment := _test_and_record(held, inputs):
            return assessment


def _gather(version: DayVersion) -> _Inputs:
    jobs.report("Assembling the day")
    price_matching.tie(version)
    day, simulator_errors = simulated(assemble(version))
    unscreened = _unscreened(day, version)
    about_conditions = [*unscreened, designations.supply.NO_CONDITIONS] if unscreened else []
    return _Inputs(version, day, archive.fingerprints(day), unscreened, [*about_conditions, *simulator_errors])


def _would_repeat(last: Assessment, inputs: _Inputs) -> bool:
    if last.version != inputs.version:
        return False
    return unchanged.is_as_assessed(last, inputs.day, inputs.fingerprints, inputs.gaps)


def _test_and_record(held: DispatchDay, inputs: _Inputs) -> Assessment | None:
    """Runs the tests and stores their result. It gives none if the revision has been overtaken."""
    jobs.report("Running the conduct and impact tests")
    day = inputs.day
    result = without_too_large(assess(day, rules.rulebook(), simulate=False)).as_json()
    result["unscreened"] = inputs.unscreened
    gaps = [*inputs.gaps, *result["gaps"]]

    noted = gap_subjects.noted(day, gaps)
    fingerprints = inputs.fingerprints | archive.fingerprints(noted, gap_subjects.GAP_SUBJECTS.name)
    tables = archive.store_tables(noted, fingerprints)
    file = files.store_once(f"assessment-{held.date}.json", json.dumps(result, indent=1).encode(), compress=True)
    facts = {"version": inputs.version, "gaps": origins.gaps(day) + gaps, "result": file, "revision": held.revision}

    size = sum(len(kind.entries(result)) for kind in KINDS.values())
    if assessment := _record(held, partial(_store, noted, tables, result, facts), size):
        DAY_ASSESSED(assessment, day, result)
    return assessment


def _record(held: DispatchDay, write: Callable[[], Assessment], size: int = 0) -> Assessment | None:
    """Writes what was found of a revision, unless an input has changed meanwhile, or someone else got there first."""
    still_due = outdated_days().filter(pk=held.pk, revision=held.revision)
    uploads = Upload.objects.filter(dispatch_day=held.pk, state=Upload.State.ASSESSING)

    def record() -> Assessment | None:
        if not still_due.exists():
            return None
        prepared.last(lambda: uploads.update(state=Upload.State.LOADED))
        with rules.read_once():
            return write()

    return bulk.run(record, size, still_due.exists)


def _store(day: Day, inputs: list[StoredTable], result: dict[str, Any], facts: dict[str, Any]) -> Assessment:
    under = {"settings": result["settings"], "rules": result["rules"], "product_version": result["version"]}
    prepared.expect(Assessment, 1)
    assessment = prepared.save(Assessment(day_id=day.dispatch_day, at=clock.now(), **under, **facts))
    link = Assessment.inputs.through
    prepared.expect(link, len(inputs))
    for table in inputs:
        prepared.save(link(assessment=assessment, storedtable=table))
    hashes, file = {table.name: table.fingerprint for table in inputs}, assessment.result
    events.record(None, ASSESSED, assessment.day, revision=assessment.revision, inputs=hashes, result=file.sha256)
    assessment.in_hand = day
    findings.record_findings(assessment, result)
    assessment.in_hand = None
    return assessment


def _unscreened(day: Day, version: DayVersion) -> list[str]:
    if version.tables.filter(name=layout.CONDITIONS.name).exists():
        return []
    return designations.supply.unscreened(day, rules.rulebook().on(day.dispatch_day))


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
            jobs.keep_queued(reassess, f"Assess {day}", str(revision), day=str(day))


def _first_day_arriving() -> date:
    """Its schedules feed the days after it, so while many days are being loaded those wait to be assessed once."""
    arriving = Upload.objects.filter(state=Upload.State.CHECKING, at__gt=clock.now() - LONGEST_WAIT)
    return arriving.exclude(route=Upload.Route.PERSON).aggregate(day=Min("dispatch_day"))["day"] or date.max


def reassess(day: str) -> None:
    assess_day(date.fromisoformat(day))


def job_of(day: date) -> Job | None:
    """Finds the job that is to assess the day again, if it has one."""
    return jobs.pending(reassess).filter(arguments__day=str(day)).first()
