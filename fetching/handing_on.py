"""Gives kept files to the intake that would take them from a person. A bad file holds back no other."""

from collections.abc import Sequence
from datetime import date
from io import BytesIO

from django.db.models import QuerySet

from cases.intake import bulk, loading, watched_folder
from designations import evidence, shadowreports
from fetching.models import Copy, Report
from market.models import Upload
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.ieso import generator_reports, price_reports
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.text.spellings import Spellings
from mpm_core.words import printable
from records import clock, events
from records.models import Job, StoredFile
from records.refusal import Refused
from referencequantities.generators import reports as generators


def hand_on(reports: Sequence[Report]) -> tuple[dict[Report, list[str]], Job | None]:
    """For reports of one day. Gives what could not be read of each, and the job that loads their prices."""
    problems: dict[Report, list[str]] = {report: [] for report in reports}
    prices = []
    for report in reports:
        unread = report.copies.filter(is_read=False).select_related("file")
        for file in dict.fromkeys(copy.file for copy in unread):
            try:
                _take(report, file)
            except BadInput as bad:
                problems[report].append(printable(f"Kept, but not read. {bad.problems[0]}"))
            except Refused as refusal:
                problems[report].append(f"Kept, but not read. {file.name}: {refusal}")
            else:
                if report.series.holds == "prices":
                    prices.append(file)
                else:
                    _copies([file]).update(is_read=True)
    return problems, _upload(reports[0].day, prices) if prices else None


def _take(report: Report, file: StoredFile) -> None:
    """Prices are only checked here, since a day takes all of its own as one upload."""
    name, data = file.name, file.read()
    match report.series.holds:
        case "prices":
            price_reports.read_reports({name: data}, report.day, Spellings())
        case "shadow prices":
            _check_day(report, name, shadowreports.read_report(name, data, clock.now()).day)
            evidence.load(None, [(name, BytesIO(data))])
        case "generators":
            _check_day(report, name, max(distinct(generator_reports.read(name, data).values["dispatch_day"])))
            generators.keep(name, data)


def _check_day(report: Report, name: str, last: date) -> None:
    if last != report.day:
        raise BadInput([Problem(name, f"ends on {last}, but should end on {report.day}")])


@events.writing()
def _upload(day: date, originals: Sequence[StoredFile]) -> Job:
    upload = Upload(route=Upload.Route.SITE, dispatch_day=day)
    loading.receive(upload, originals)
    _copies(originals).update(is_read=True)
    return bulk.send([upload], watched_folder.take)


def _copies(stored: Sequence[StoredFile]) -> QuerySet[Copy]:
    return Copy.objects.filter(file__in=stored)
