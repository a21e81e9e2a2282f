"""The calendar, a day's findings, and uploading one."""

from datetime import date
from functools import partial

from dateutil.relativedelta import relativedelta
from django.core.paginator import Paginator
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for
from cases import loading, months, overview
from cases.forms.actions import ConfirmUploadForm, UploadForm
from cases.forms.lists import BulkForm
from cases.models import Assessment, Case
from cases.views.worklist import act_in_bulk
from market.models import DispatchDay, Upload
from records import clock, events, files
from records.forms import attempt, posted


@only_for(*READERS)
def calendar(request: SignedIn, year: int | None = None, month: int | None = None) -> HttpResponse:
    if year is not None and not (2000 < year < 3000 and month in range(1, 13)):
        raise Http404
    first = date(year, month, 1) if year and month else clock.today().replace(day=1)
    context = {
        "first": first,
        "earlier": first - relativedelta(months=1),
        "later": first + relativedelta(months=1),
        "oldest": clock.today() - relativedelta(months=6),
        "weeks": months.weeks(first.year, first.month),
        "uploads": Upload.objects.select_related("by").defer("problems", "preview").order_by("-pk")[:8],
    }
    return render(request, "cases/calendar.html", context)


@only_for(*READERS)
def day_page(request: SignedIn, day: date) -> HttpResponse:
    held = get_object_or_404(DispatchDay, pk=day)
    form = BulkForm(request.user, **posted(request))
    if act_in_bulk(request, form):
        return redirect(held)
    assessment = held.assessments.last()
    cases = Case.objects.all().for_staff(request.user).filter(day=held).for_lists()
    context = {
        "day": held,
        "assessment": assessment,
        "is_assessing": not assessment or assessment.revision != held.revision,
        "rows": overview.list_rows(cases.by_deadline()),
        "versions": held.versions.select_related("upload__by").reverse(),
        "events": events.history(held).reverse()[:30],
        "form": form,
    }
    return render(request, "cases/day.html", context)


@only_for(*READERS)
def assessment_result(request: SignedIn, day: date, revision: int) -> FileResponse:
    assessment = get_object_or_404(Assessment, day=day, revision=revision)
    return files.download(request.user, assessment.day, assessment.result.name, assessment.result.read())


@only_for(Role.ANALYST)
def new_upload(request: SignedIn) -> HttpResponse:
    form = UploadForm(**posted(request))
    if form.is_valid():
        return redirect(loading.start_upload(request.user, **form.cleaned_data))
    return render(request, "cases/new_upload.html", {"form": form})


@only_for(*READERS)
def upload(request: SignedIn, pk: int) -> HttpResponse:
    found = get_object_or_404(Upload, pk=pk)
    form = ConfirmUploadForm(**posted(request))
    if attempt(form, partial(loading.confirm_upload, found, request.user)):
        return redirect(f"{found.get_absolute_url()}?loading")
    if found.state == Upload.State.LOADED and "loading" in request.GET:
        return redirect("cases:day", found.dispatch_day)
    page = Paginator(found.problems, 200).get_page(request.GET.get("page"))
    return render(request, "cases/upload.html", {"upload": found, "preview": found.preview, "page": page, "form": form})


@only_for(*READERS)
def uploaded_file(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    found = get_object_or_404(Upload, pk=pk)
    file = get_object_or_404(found.files, pk=file_id)
    return files.download(request.user, found, file.name, file.read())
