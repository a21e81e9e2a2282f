"""The watched folder. It is only ever read: a file is taken once it has stopped changing, and again if it changes."""

import hashlib
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from functools import cache
from pathlib import Path

from django.conf import settings
from django.db.models import F, Max
from django.utils import timezone

from cases.assessment import assessing
from cases.intake import bulk, grouping, loading
from cases.intake.grouping import Entry, Parcel
from market.models import Arrival, Upload
from mpm_core.dayfolder import SHEET_TYPES, Problem, packages, slot_of
from mpm_core.dayfolder.day_toml import FILE as DAY_TOML
from mpm_core.words import printable
from records import clock, events

QUIET = timedelta(seconds=50)  # a little under the time between two looks
MOST_DAYS_AT_ONCE = 20  # so that a backlog does not hold up the rest of the schedule
ASTRAY = "was not loaded: it is neither a file of a day's own folder nor an IESO price report"
Arrivals = dict[Path, Arrival]
_Taken = Arrival.uploads.through


def folder() -> Path | None:
    return Path(settings.MPM_WATCHED_FOLDER) if settings.MPM_WATCHED_FOLDER else None


def queue_arrivals() -> None:
    if not (watched := folder()):
        return
    arrivals, quiet_since, sha256 = _look(watched), timezone.now() - QUIET, cache(_sha256)
    changing = {path for path, arrival in arrivals.items() if arrival.since > quiet_since}
    settled = {path for path, arrival in arrivals.items() if not arrival.is_handled} - changing
    due = {path for path in settled if not arrivals[path].sha256 or arrivals[path].sha256 != sha256(path)}
    unfinished = Upload.objects.filter(route=Upload.Route.FOLDER, state=Upload.State.CHECKING, job__isnull=False)
    # A day's uploads are taken in turn. The day-ahead reports come the day before, and wait for their day.
    not_yet = {*unfinished.values_list("dispatch_day", flat=True), clock.today() + timedelta(1)} - {None}
    room = MOST_DAYS_AT_ONCE
    for group in bulk.by_day(_parcels(arrivals, due, changing) if due else ()):
        paths = {entry.path for parcel in group for entry in parcel.entries}
        if room and group[0].day not in not_yet and changing.isdisjoint(paths):
            for path in paths:
                sha256(path)  # before it is read, so that a change meanwhile is seen the next time
            room -= _send(group, arrivals)
        else:
            settled -= paths
    for path in settled:
        Arrival.objects.filter(pk=arrivals[path].pk).update(is_handled=True, sha256=sha256(path))


def take(upload_ids: Sequence[int]) -> None:
    loading.take(upload_ids)
    assessing.queue_outdated_days()


def _look(watched: Path) -> Arrivals:
    """A file's own time cannot be trusted, since copying may keep it. So it is watched for a while."""
    if not watched.is_dir():  # perhaps a drive that is not mounted, so nothing is forgotten
        raise FileNotFoundError(f"The watched folder, {watched}, is not a folder.")
    known = {arrival.path: arrival for arrival in Arrival.objects.all()}
    found, changed = {}, []
    for path in packages.walk(watched, follow_links=False):  # a link could lead to the server's own files
        with suppress(FileNotFoundError):
            status, name = path.stat(), ascii(str(path.relative_to(watched)))
            arrival = found[path] = known.pop(name, Arrival(path=name))
            if arrival.signature != (signature := f"{status.st_size} {status.st_mtime_ns} {status.st_mode}"):
                arrival.signature, arrival.since, arrival.is_handled = signature, timezone.now(), False
                changed.append(arrival)
    if changed or known:
        with events.writing():
            for arrival in changed:
                arrival.save()
            # An empty mount point looks just like a folder that was cleared.
            for arrival in known.values() if found else ():
                arrival.delete()
    return found


def _sha256(path: Path) -> str:
    with suppress(OSError), path.open("rb") as file:  # reading its parcel says what is wrong
        return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


def _parcels(arrivals: Arrivals, due: Collection[Path], changing: Collection[Path]) -> Iterator[Parcel]:
    """Each holds what is new, and what was refused beside it. So an old file never undoes a later correction."""
    latest = _Taken.objects.values("arrival").annotate(last=Max("pk")).values_list(F("last"))
    refused = set(_Taken.objects.filter(pk__in=latest, upload__state=Upload.State.REFUSED).values_list("arrival"))
    wanted = {*due, *(path for path, arrival in arrivals.items() if (arrival.pk,) in refused)}
    near = {above for path in due for above in path.parents}
    context = {path for path in arrivals if (entry := Entry(path)).folder in near and entry.is_of_a_day}
    found = grouping.sort_files(sorted(wanted | context), reports_date_folders=False)
    for parcel in found.parcels:
        new = [entry for entry in parcel.entries if entry.path in due]
        is_redated = any(slot_of(entry.name) == DAY_TOML for entry in new) and not any(
            arrivals[entry.path].uploads.filter(dispatch_day=parcel.day).exists() for entry in new
        )
        if new:
            # A file that is still changing stays in, to hold back the rest of its folder.
            entries = [one for one in parcel.entries if is_redated or one.path in wanted or one.path in changing]
            yield replace(parcel, entries=entries)
    for entry in found.passed_over:
        is_data = entry.place.suffix.casefold()[1:] in (*SHEET_TYPES, "toml", "zip")
        if entry.path in due and is_data and not entry.name.upper().startswith(("PUB_", "README")):
            yield Parcel(str(entry.place), None, [entry], [Problem(entry.name, ASTRAY)])


def _send(group: Sequence[Parcel], arrivals: Arrivals) -> bool:
    """Whether any of it had not been sent before."""
    uploads = []
    for parcel in group:
        sources = {arrivals[entry.path] for entry in parcel.entries}
        if all(_has_sent(arrival, parcel) for arrival in sources):
            continue
        # A file that is changed back to what it was is a correction too.
        again = any(arrivals[entry.path].sha256 and not entry.member for entry in parcel.entries)
        upload, is_new = bulk.receive(parcel, bulk.Options(Upload.Route.FOLDER), again=again)
        with events.writing():
            _Taken.objects.filter(arrival__in=sources, upload=upload).delete()
            _Taken.objects.bulk_create(_Taken(arrival=arrival, upload=upload) for arrival in sources)
        uploads += [upload] * is_new
    if uploads:
        bulk.send(uploads, take)
    return any(not upload.job_id for upload in uploads)


def _has_sent(arrival: Arrival, parcel: Parcel) -> bool:
    """A zip of many days is taken in several turns, and none of its days twice."""
    alike = arrival.uploads.filter(source=printable(parcel.source), dispatch_day=parcel.day, job__isnull=False)
    return alike.filter(at__gt=arrival.since).exists()
