"""An upload is checked, previewed, confirmed, archived and assessed. Until it is confirmed, no day changes.

Files from the command line or the watched folder have nobody to read a preview: they are received, then taken.
"""

import hashlib
from collections.abc import Sequence
from dataclasses import asdict, replace
from datetime import date
from typing import Any

from django.db.models import QuerySet

from accounts.models import Role, User
from accounts.roles import require
from cases.assessment import assessing, price_matching
from cases.intake import previews
from intertie import schedules, zones
from market import archive
from market.models import Upload
from mpm_core.dayfolder import BadInput
from mpm_core.dayfolder.tables import layout
from mpm_core.words import printable
from records import clock, events, files, jobs
from records.models import StoredFile
from records.refusal import Refused

UPLOADED = events.Verb("upload.received", "Uploaded {count:file} of market data")
CONFIRMED = events.Verb("upload.confirmed", "Confirmed loading {day}")
RECHECKED = events.Verb("upload.rechecked", "Had an upload checked again")
DISCARDED = events.Verb("upload.discarded", "Discarded an upload")
REPEATED = events.Verb("day.repeated", "Loaded files with the same values as version {version}")
State = Upload.State


def start_upload(
    user: User, given: Sequence[tuple[str, bytes]], dispatch_day: date | None = None, afresh: bool = False
) -> Upload:
    require(user, Role.ANALYST)
    upload = Upload(by=user, dispatch_day=dispatch_day, afresh=afresh)
    originals = store_originals(given, dispatch_day)
    with events.writing():
        receive(upload, originals)
        _queue_check(upload)
    return upload


def store_originals(given: Sequence[tuple[str, bytes]], dispatch_day: date | None) -> list[StoredFile]:
    """A folder that grows is sent many times, but each of its files is stored once."""
    earlier = Upload.files.through.objects.filter(upload__dispatch_day=dispatch_day) if dispatch_day else None
    held = list(StoredFile.objects.filter(pk__in=earlier.values("storedfile"))) if earlier is not None else []

    def store(name: str, data: bytes) -> StoredFile:
        alike = [file for file in held if (file.name, file.size) == (name, len(data))]
        sha256 = hashlib.sha256(data).hexdigest() if alike else None
        return next((file for file in alike if file.sha256 == sha256), None) or files.store(name, data)

    return [store(*file) for file in given]


def receive(upload: Upload, originals: Sequence[StoredFile], **noted: Any) -> None:
    with events.writing():
        upload.at = clock.now()
        upload.save()
        upload.files.add(*originals)
        hashes = [file.sha256 for file in originals]
        events.record(upload.by, UPLOADED, upload, count=len(originals), files=hashes, route=upload.route, **noted)


def check_upload(upload_id: int) -> None:
    if upload := _in_state(upload_id, State.CHECKING).first():
        try:
            _show(upload, previews.read(upload))
        except BadInput as bad:
            refuse(upload, bad)


def check_again(upload: Upload, user: User, dispatch_day: date | None = None, afresh: bool = False) -> None:
    """For when the registers have been mended, or the date or the choice to start afresh was wrong."""
    require(user, Role.ANALYST)
    with events.writing():
        changes: dict[str, Any] = {"dispatch_day": dispatch_day, "afresh": afresh, "problems": [], "preview": {}}
        if not _in_state(upload.pk, State.REFUSED, State.READY).update(state=State.CHECKING, **changes):
            raise Refused("This upload is not waiting for anyone.")
        _queue_check(upload)
        events.record(user, RECHECKED, upload, day=dispatch_day, afresh=afresh)


def discard(upload: Upload, user: User) -> None:
    """Its files stay on record."""
    require(user, Role.ANALYST)
    with events.writing():
        if not Upload.objects.get(pk=upload.pk).can_be_discarded:
            raise Refused("This upload is not waiting for anyone.")
        Upload.objects.filter(pk=upload.pk).update(state=State.DISCARDED)
        events.record(user, DISCARDED, upload)


def confirm_upload(upload: Upload, user: User, history_is_complete: bool = False) -> None:
    require(user, Role.ANALYST)
    with events.writing():
        ready = _in_state(upload.pk, State.READY)
        if not ready.exists():
            raise Refused("This upload is not waiting to be loaded.")
        arguments = {"upload_id": upload.pk, "history_is_complete": history_is_complete}
        ready.update(state=State.LOADING, job=jobs.enqueue(load, f"Load {upload.dispatch_day}", **arguments))
        events.record(user, CONFIRMED, upload, day=upload.dispatch_day, history_is_complete=history_is_complete)


def load(upload_id: int, history_is_complete: bool) -> None:
    _archive(_in_state(upload_id, State.LOADING), history_is_complete)
    archived = _in_state(upload_id, State.ASSESSING)
    day = archived.values_list("dispatch_day", flat=True).first()
    # Simulating can take long, and would hold up the other uploads.
    is_simulated = archived.filter(version__tables__name=layout.DEMAND.name).exists()
    if day and not is_simulated:
        assessing.assess_day(day)
    assessing.queue_outdated_days()  # its schedules may also have moved later days' reference levels
    if day and is_simulated and (job := assessing.job_of(day)):
        archived.update(job=job)


def take(upload_ids: Sequence[int], history_is_complete: bool = False) -> None:
    """Checks and archives each in turn, in one reading. Assessing is left for when the other days are in."""
    for upload_id in upload_ids:
        _archive(_in_state(upload_id, State.CHECKING), history_is_complete)


def refuse(upload: Upload, bad: BadInput) -> None:
    problems = [{**asdict(one), "file": printable(one.file), "message": printable(one.message)} for one in bad.problems]
    _in_state(upload.pk, upload.state).update(state=State.REFUSED, dispatch_day=upload.dispatch_day, problems=problems)


def _in_state(upload_id: int, *states: str) -> QuerySet[Upload]:
    return Upload.objects.filter(pk=upload_id, state__in=states)


def _queue_check(upload: Upload) -> None:
    upload.job = jobs.enqueue(check_upload, f"Check upload {upload.pk}", upload_id=upload.pk)
    upload.save(update_fields=["job"])


def _show(upload: Upload, reading: previews.Reading, *, overtaken: bool = False) -> None:
    preview = {**previews.preview(reading), "overtaken": overtaken}
    _in_state(upload.pk, upload.state).update(state=State.READY, dispatch_day=upload.dispatch_day, preview=preview)


def _archive(waiting: QuerySet[Upload], history_is_complete: bool) -> None:
    """Starts again whenever another upload reaches the day first, so that neither loses the other's files."""
    while upload := waiting.first():
        try:
            reading = previews.read(upload)
        except BadInput as bad:
            return refuse(upload, bad)
        day, merge, shown = reading.day, reading.merge, upload.preview.get("held")
        if shown is not None and any(file.pk not in shown for file in merge.replaced):
            return _show(upload, reading, overtaken=True)
        jobs.report("Archiving the tables")
        upload.preview = previews.preview(reading)
        tables = archive.store_tables(day, reading.fingerprints)
        # Nobody has looked, so a day with no history of its own is not taken to say that there was none.
        is_complete = history_is_complete and (shown is not None or schedules.brings_history(day))
        has_schedules = is_complete or layout.INTERTIE_HISTORY.name in reading.changed
        scheduled = schedules.stage_loaded_day(day, is_complete) if has_schedules else {}
        with_zones = replace(day, tables={**reading.registered, **day.tables})
        with events.writing():
            if not (waiting.exists() and merge.is_current()):
                continue
            merge.save(day.unread_files)
            if has_schedules:
                schedules.save(scheduled, "Loaded with market data", day)
            if reading.current and not reading.changed:
                events.record(
                    upload.by, REPEATED, reading.current.day, version=reading.current.number, upload=upload.pk
                )
            else:
                zones.record_day(with_zones)
                price_matching.carry_answers(
                    archive.add_version(day, tables, upload, reading.changed, reading.corrects)
                )
            is_assessed = not assessing.outdated_days().filter(pk=day.dispatch_day).exists()
            state = State.LOADED if is_assessed else State.ASSESSING
            waiting.update(state=state, dispatch_day=day.dispatch_day, preview=upload.preview)
    return None
