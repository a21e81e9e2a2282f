"""Loads many days with nobody reading previews, for `mpm load` and the watched folder.

Every day is archived before any is assessed. So each is assessed once, on all the schedules, in any order.
"""

import hashlib
import logging
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, Literal

from django.db.models import Q

from cases.assessment import assessing
from cases.intake import loading
from cases.intake.grouping import Parcel
from cases.models import Assessment, Case
from market import coverage
from market.models import DayVersion, Upload
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.hashing import fingerprint
from mpm_core.words import counted, printable
from records import events, jobs
from records.models import Job

logger = logging.getLogger(__name__)
POLL_SECONDS = 0.2
State = Upload.State


@dataclass(frozen=True)
class Options:
    route: Upload.Route
    by_id: int | None = None
    account: str = ""  # of the operating system, for the log
    afresh: bool = False
    history_is_complete: bool = False


@dataclass(frozen=True)
class Outcome:
    result: Literal["loaded", "unchanged", "refused", "failed", "assessed"]
    day: date | None
    source: str = ""
    note: str = ""
    problems: list[str] = field(default_factory=list)


def by_day(parcels: Iterable[Parcel]) -> list[list[Parcel]]:
    """Oldest first. One day's parcels stay together and in order, since each may replace files of the one before."""
    grouped = defaultdict(list)
    for parcel in parcels:
        grouped[parcel.day or date.max].append(parcel)
    return [grouped[day] for day in sorted(grouped)]


def receive(parcel: Parcel, options: Options, *, again: bool = False) -> tuple[Upload, bool]:
    """The parcel's upload, and whether it is still to be taken. Bytes loaded before are not, unless `again`."""
    source = printable(parcel.source)
    upload = Upload(by_id=options.by_id, route=options.route, source=source, dispatch_day=parcel.day)
    upload.afresh, bad = options.afresh, None
    try:
        given = parcel.read()
    except BadInput as error:
        given, bad = [], error
    hashes = sorted((name, hashlib.sha256(data).hexdigest()) for name, data in given)
    upload.digest = fingerprint([parcel.day, hashes or [source, str(bad)], options.afresh, options.history_is_complete])
    same = Upload.objects.filter(digest=upload.digest)
    if not (again or options.afresh) and (loaded := same.filter(state__in=[State.ASSESSING, State.LOADED]).last()):
        return loaded, False
    # What was refused may pass now that the registers have changed, and what was interrupted must be finished.
    waiting = same.filter(state__in=[State.CHECKING, State.REFUSED], route=options.route, by=options.by_id).last()
    originals = [] if waiting else loading.store_originals(given, parcel.day)
    with events.writing():
        if waiting:
            upload = waiting
            same.filter(pk=upload.pk, state=State.REFUSED).update(state=State.CHECKING, problems=[])
            upload.refresh_from_db()
        else:
            loading.receive(upload, originals, source=source, account=options.account)
        corrected = Upload.objects.filter(Q(dispatch_day=parcel.day) | Q(dispatch_day=None), source=source)
        corrected.filter(state=State.REFUSED, route=options.route).update(state=State.DISCARDED)
        if bad:
            loading.refuse(upload, bad)
    return upload, True


def take_day(parcels: Sequence[Parcel], options: Options) -> list[Outcome]:
    outcomes: list[Outcome] = []
    for parcel in parcels:
        try:
            again = any(outcome.result == "loaded" for outcome in outcomes)
            upload, is_new = receive(parcel, _for(parcel, parcels, options), again=again)
            loading.take([upload.pk], options.history_is_complete)
            outcomes.append(_outcome(parcel, upload.pk, is_new))
        except Exception as error:
            outcomes.append(_failure(parcel.day, parcel.source, error))
    return outcomes


def assess(day: date) -> list[Outcome]:
    try:
        assessing.assess_day(day)
    except Exception as error:
        return [_failure(day, "", error)]
    return [_assessed(day)]


def to_assess(outcomes: Iterable[Outcome]) -> list[date]:
    """Those days, and the later ones that their schedules changed."""
    first = min((one.day for one in outcomes if one.day and one.result in ("loaded", "unchanged")), default=date.max)
    return list(assessing.outdated_days().filter(date__gte=first).values_list("date", flat=True))


def take_on_workers(days: Iterable[Sequence[Parcel]], options: Options) -> Iterator[list[Outcome]]:
    """As `take_day`. The files are stored from here, since a worker on another machine cannot see them."""
    sent: dict[int, Callable[[str], list[Outcome]]] = {}
    for parcels in days:
        try:
            received = [(parcel, *receive(parcel, _for(parcel, parcels, options))) for parcel in parcels]
        except Exception as error:
            yield [_failure(parcel.day, parcel.source, error) for parcel in parcels]
            continue

        def outcomes(error: str, received: Any = received) -> list[Outcome]:
            return [_outcome(parcel, upload.pk, is_new, error) for parcel, upload, is_new in received]

        if uploads := [upload for _, upload, is_new in received if is_new]:
            sent[send(uploads, loading.take, history_is_complete=options.history_is_complete).pk] = outcomes
        else:
            yield outcomes("")
        yield from (sent.pop(job)(error) for job, error in _finished(sent))
    while sent:
        time.sleep(POLL_SECONDS)
        yield from (sent.pop(job)(error) for job, error in _finished(sent))


def assess_on_workers(days: Iterable[date]) -> Iterator[list[Outcome]]:
    sent = {jobs.enqueue(assessing.reassess, f"Assess {day}", day=str(day)).pk: day for day in days}
    while sent:
        time.sleep(POLL_SECONDS)
        for job, error in _finished(sent):
            day = sent.pop(job)
            yield [Outcome("failed", day, note=error) if error else _assessed(day)]


def send(uploads: Sequence[Upload], task: Callable[..., None], **arguments: Any) -> Job:
    ids = [upload.pk for upload in uploads]
    with events.writing():
        job = jobs.enqueue(task, f"Load {uploads[0].dispatch_day or uploads[0].source}", upload_ids=ids, **arguments)
        Upload.objects.filter(pk__in=ids).update(job=job)
    return job


def _finished(job_ids: Iterable[int]) -> list[tuple[int, str]]:
    """With the error of each that failed. The workers go on trying those."""
    over = Job.objects.filter(Q(state=Job.State.DONE) | ~Q(error=""), pk__in=list(job_ids))
    return list(over.order_by("pk").values_list("pk", "error"))


def _for(parcel: Parcel, parcels: Sequence[Parcel], options: Options) -> Options:
    """Only a day's first parcel starts it afresh: the others add to that."""
    return replace(options, afresh=False) if parcel.day and parcel is not parcels[0] else options


def _failure(day: date | None, source: str, error: Exception) -> Outcome:
    logger.info("Loading %s failed.", source or day, exc_info=error)
    return Outcome("failed", day, source, f"{type(error).__name__}: {error}")


def _outcome(parcel: Parcel, upload_id: int, is_new: bool, error: str = "") -> Outcome:
    upload = Upload.objects.get(pk=upload_id)
    day, source = upload.dispatch_day, parcel.source
    if upload.problems:
        return Outcome("refused", day, source, problems=[str(Problem(**problem)) for problem in upload.problems])
    if upload.state not in (State.ASSESSING, State.LOADED):
        return Outcome("failed", day, source, error or f"Its upload is {upload.get_state_display().lower()}.")
    current = DayVersion.objects.filter(day=day).latest()
    own = DayVersion.objects.filter(upload=upload).first()
    if own and is_new:
        lacks = coverage.lacks(own.hours)
        note = f"version {own.number}" + (f"; still lacks {'; '.join(lacks)}" if lacks else "")
        unread = [f"Not read: {', '.join(names)}"] if (names := upload.preview["unread"]) else []
        warnings = [*upload.preview.get("file_warnings", ()), *upload.preview["warnings"]]
        return Outcome("loaded", day, source, note, [*warnings, *unread])
    if own and own.number < current.basis:
        note = f"loaded before as version {own.number}, which was since corrected; --afresh goes back to it"
        return Outcome("unchanged", day, source, note)
    return Outcome("unchanged", day, source, "the same values as it has" if is_new else "loaded before")


def _assessed(day: date) -> Outcome:
    findings = Case.objects.filter(day=day, first_notice_by__isnull=False).count()
    gaps = len(Assessment.objects.filter(day=day).values_list("gaps", flat=True).last() or ())
    note = counted(findings, "finding") + (f", {counted(gaps, 'gap')} in the data" if gaps else "")
    return Outcome("assessed", day, note=note)
