"""An upload is checked, previewed, confirmed, archived and assessed. Until it is confirmed, no day changes."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from accounts.models import Role, User
from accounts.roles import require
from cases import assembling, assessing
from intertie import schedules, zones
from market import archive, rules
from market.models import Upload
from mpm_core.assessment import simulations_needed
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import BadInput, Day, Problem, layout, read_files
from mpm_core.rulebook.rules import RuleError
from mpm_core.rulebook.settings import Settings
from records import clock, events, files, jobs
from records.refusal import Refused

UPLOADED = events.Verb("upload.received", "Uploaded {count} file(s) of market data")
CONFIRMED = events.Verb("upload.confirmed", "Confirmed loading {day}")


def start_upload(user: User, given: Sequence[tuple[str, bytes]]) -> Upload:
    require(user, Role.ANALYST)
    originals = [files.store(*file) for file in given]
    with events.writing():
        upload = Upload.objects.create(by=user, at=clock.now())
        upload.files.add(*originals)
        upload.job = jobs.enqueue(check_upload, f"Check upload {upload.pk}", upload_id=upload.pk)
        upload.save()
        events.record(user, UPLOADED, upload, count=len(originals), files=[file.sha256 for file in originals])
    return upload


def check_upload(upload_id: int) -> None:
    unchecked = Upload.objects.filter(pk=upload_id, state=Upload.State.CHECKING)
    if not (upload := unchecked.first()):
        return
    try:
        day = _read(upload)
    except BadInput as bad:
        unchecked.update(state=Upload.State.REFUSED, problems=[asdict(problem) for problem in bad.problems])
    else:
        unchecked.update(state=Upload.State.READY, dispatch_day=day.dispatch_day, preview=_preview(day))


def confirm_upload(upload: Upload, user: User, history_is_complete: bool = False) -> None:
    require(user, Role.ANALYST)
    with events.writing():
        ready = Upload.objects.filter(pk=upload.pk, state=Upload.State.READY)
        if not ready.exists():
            raise Refused("This upload is not waiting to be loaded.")
        arguments = {"upload_id": upload.pk, "history_is_complete": history_is_complete}
        ready.update(state=Upload.State.LOADING, job=jobs.enqueue(load, f"Load {upload.dispatch_day}", **arguments))
        events.record(user, CONFIRMED, upload, day=upload.dispatch_day, history_is_complete=history_is_complete)


def load(upload_id: int, history_is_complete: bool) -> None:
    upload = Upload.objects.get(pk=upload_id)
    if upload.state == Upload.State.LOADING:
        _archive(upload, _read(upload), history_is_complete)
    if upload.dispatch_day:
        assessing.assess_day(upload.dispatch_day)
    Upload.objects.filter(pk=upload_id).update(state=Upload.State.LOADED)
    assessing.queue_outdated_days()  # its schedules may have moved later days' reference levels


def _archive(upload: Upload, day: Day, history_is_complete: bool) -> None:
    jobs.report("Archiving the tables")
    tables = archive.store_tables(day)
    scheduled = schedules.stage_loaded_day(day, history_is_complete)
    answered = [one.fingerprint for one in simulations_needed(assembling.with_registers(day), rules.rulebook())]
    with events.writing():
        if Upload.objects.filter(pk=upload.pk, state=Upload.State.LOADING).update(state=Upload.State.ASSESSING):
            archive.add_version(day, tables, upload, answered)
            zones.record_day(day)
            schedules.save(scheduled, "Loaded with market data", day)


def _read(upload: Upload) -> Day:
    jobs.report("Reading the files")
    day = read_files((file.name, file.read()) for file in upload.files.all())
    try:
        rules.rulebook().on(day.dispatch_day)
    except RuleError as error:
        raise BadInput([Problem("day.toml", str(error))]) from None
    if held := [file.file for file in layout.BUNDLE_FILES if len(day.table(file))]:  # they would overrule the tests
        raise BadInput(Problem(name, "belongs in an evidence bundle, not in market data") for name in held)
    if not len(day.table(layout.OFFERS)) and not len(day.table(layout.INTERTIE_OFFERS)):
        raise BadInput([Problem("offers.csv", "is missing or has no rows, as is intertie_offers.csv: nothing to test")])
    return day


def _preview(day: Day) -> dict[str, Any]:
    current = archive.current_version(day.dispatch_day)
    window, standard = schedules.window(day.dispatch_day), plain(Settings())
    offers = (day.table(file) for file in (layout.OFFERS, layout.INTERTIE_OFFERS))
    hours = {
        pair for table in offers for pair in zip(table["market"].to_pylist(), table["hour"].to_pylist(), strict=True)
    }
    return {
        "tables": [[name, len(table)] for name, table in day.tables.items()],
        "hours": [[market, [hour for where, hour in sorted(hours) if where == market]] for market in layout.MARKETS],
        "unread": day.unread_files,
        "settings": {name: value for name, value in plain(day.settings).items() if value != standard[name]},
        "new_participants": archive.new_participants(day),
        "first_notice_by": rules.timeline(day.dispatch_day).first_notice().ends.isoformat(),
        "replaces": current and {"version": current.number, "changed": archive.changed_tables(day, current)},
        "unknown_history": len(schedules.unknown_days(day)) if len(day.table(layout.INTERTIE_OFFERS)) else 0,
        "history_window": [str(window[0]), str(window[-1])] if schedules.brings_history(day) else None,
    }
