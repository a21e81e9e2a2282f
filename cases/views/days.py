"""The calendar, and a day's page."""

from collections import Counter
from datetime import date

from dateutil.relativedelta import relativedelta
from django.db.models import F
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.roles import READERS, SignedIn, only_for
from cases.assessment import assessing, origins
from cases.forms.lists import BulkForm
from cases.intake import day_statuses, watched_folder
from cases.models import Assessment, Case
from cases.views.worklist import act_in_bulk
from cases.workflow import overview
from market import coverage, merging, rules
from market.models import DayVersion, DispatchDay, Upload
from records import clock, events, files
from referencelevels.nonfinancial import daily as non_financial
from ui.forms import posted

_UPLOADS = Upload.objects.select_related("by").defer("preview").order_by("-pk")
_SOONEST_AND_LARGEST = (F("deadline").asc(nulls_last=True), F("ceiling_cents").desc(nulls_first=True), "pk")
_OVER = (Upload.State.LOADED, Upload.State.DISCARDED, Upload.State.REFUSED)


@only_for(*READERS)
def calendar(request: SignedIn, year: int | None = None, month: int | None = None) -> HttpResponse:
    if year is not None and not (2000 < year < 3000 and month in range(1, 13)):
        raise Http404
    first = date(year, month, 1) if year and month else clock.today().replace(day=1)
    weeks = day_statuses.weeks(first.year, first.month)
    days = [status for week in weeks for status in week if status]
    context = {
        "first": first,
        "earlier": first - relativedelta(months=1),
        "later": first + relativedelta(months=1),
        "oldest": day_statuses.oldest_in_time(),
        "weeks": weeks,
        "counts": dict(Counter(status.stage.value for status in days)),
        "with_gaps": sum(status.stage == day_statuses.Stage.ASSESSED and status.has_gaps for status in days),
        "lapsing": sum(bool(status.lapses) for status in days),
        "undated": day_statuses.unresolved_uploads().filter(dispatch_day=None).exclude(route=Upload.Route.PERSON)[:20],
        "uploads": _UPLOADS.defer("problems")[:8],
        "watched": watched_folder.folder(),
    }
    return render(request, "cases/calendar.html", context)


@only_for(*READERS)
def day_page(request: SignedIn, day: date) -> HttpResponse:
    held, uploads = DispatchDay.objects.filter(pk=day).first(), _UPLOADS.filter(dispatch_day=day)
    if not (held or rules.rulebook().starts <= day <= clock.today() or uploads.exists()):
        raise Http404
    form = BulkForm(request.user, **posted(request))
    if act_in_bulk(request, form):
        return redirect("cases:day", day)
    context = {
        "status": day_statuses.statuses(day, day)[0],
        "refused": uploads.filter(pk__in=day_statuses.unresolved_uploads()),
        "waiting": uploads.exclude(state__in=_OVER).exclude(state=Upload.State.ASSESSING),
        "form": form,
    }
    if held:
        assessment, versions = held.assessments.last(), list(held.versions.select_related("upload__by").reverse())
        cases = Case.objects.all().for_staff(request.user).filter(day=held).for_lists()
        context |= {
            "day": held,
            "assessment": assessment,
            "is_assessing": not assessment or assessment.revision != held.revision,
            "job": assessing.job_of(day),
            "origins": origins.by_file(assessment.assembled_day(origins.ORIGINS.name)) if assessment else (),
            "rejected": non_financial.rejected_on(day),
            "rows": overview.list_rows(cases.order_by(*_SOONEST_AND_LARGEST)),
            "coverage": list(coverage.rows(versions[0].hours)),
            "files": sorted(merging.in_use(day), key=lambda file: (bool(file.created), file.name.casefold())),
            "versions": versions,
            "events": events.history(held).reverse()[:30],
        }
    return render(request, "cases/day.html", context)


@only_for(*READERS)
def version_page(request: SignedIn, day: date, number: int) -> HttpResponse:
    version = get_object_or_404(DayVersion.objects.select_related("upload__by"), day=day, number=number)
    context = {
        "version": version,
        "is_in_use": not version.day.versions.filter(number__gt=number).exists(),
        "coverage": list(coverage.rows(version.hours)),
        "files": version.files.select_related("original").order_by("name"),
    }
    return render(request, "cases/version.html", context)


@only_for(*READERS)
def assessment_result(request: SignedIn, day: date, revision: int) -> FileResponse:
    assessment = get_object_or_404(Assessment, day=day, revision=revision)
    return files.download(request.user, assessment.day, f"assessment-{day}-{revision}.json", assessment.result.read())


@only_for(*READERS)
def uploaded_file(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    found = get_object_or_404(Upload, pk=pk)
    file = get_object_or_404(found.files, pk=file_id)
    return files.download(request.user, found, file.name, file.read())
