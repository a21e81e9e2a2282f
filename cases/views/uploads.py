"""Uploading a day's files, and the blank ones to start from."""

from functools import partial
from pathlib import PurePosixPath
from typing import Any

from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for
from cases.forms.days import ConfirmUploadForm, UploadForm, UploadOptionsForm
from cases.intake import blank_groups, loading
from market import coverage
from market.models import Upload
from mpm_core.dayfolder import templates
from records import features, files
from records.refusal import Refused
from ui.forms import attempt, posted
from ui.paging import page_of

BLANK_KINDS = ("csv", "xlsx")


@only_for(Role.ANALYST)
def new_upload(request: SignedIn) -> HttpResponse:
    form = UploadForm(initial={"dispatch_day": request.GET.get("day")}, **posted(request))
    if form.is_valid():
        return redirect(loading.start_upload(request.user, **form.cleaned_data))
    return render(request, "cases/new_upload.html", {"form": form})


def _gathered(problems: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """One unknown resource is in hundreds of rows, and would bury the other problems."""
    first: dict[tuple[str, ...], dict[str, Any]] = {}
    for one in problems:
        first.setdefault((one["file"], one["column"], one["message"]), {**one, "more": -1})["more"] += 1
    return list(first.values())


@only_for(*READERS)
def upload(request: SignedIn, pk: int) -> HttpResponse:
    found = get_object_or_404(Upload, pk=pk)
    form = ConfirmUploadForm(**posted(request))
    if attempt(form, partial(loading.confirm_upload, found, request.user)):
        return redirect(f"{found.get_absolute_url()}?loading")
    if found.state == Upload.State.LOADED and "loading" in request.GET:
        return redirect("cases:day", found.dispatch_day)
    context = {
        "upload": found,
        "preview": found.preview,
        "coverage": list(coverage.rows(found.preview.get("hours", {}))),
        "page": page_of(request, _gathered(found.problems), 200),
        "form": form,
    }
    return render(request, "cases/upload.html", context)


@only_for(Role.ANALYST)
def check_again(request: SignedIn, pk: int) -> HttpResponse:
    found = get_object_or_404(Upload, pk=pk)
    initial = {"dispatch_day": found.dispatch_day, "afresh": found.afresh or "afresh" in request.GET}
    form = UploadOptionsForm(initial=initial, **posted(request))
    if attempt(form, partial(loading.check_again, found, request.user)):
        return redirect(found)
    context = {
        "form": form,
        "title": "Check the upload again",
        "lead": "The same files are checked against the day and the registers as they now are. You then see a preview.",
        "button": "Check again",
        "back": found.get_absolute_url(),
    }
    return render(request, "form_page.html", context)


@only_for(Role.ANALYST)
@require_POST
def discard(request: SignedIn, pk: int) -> HttpResponse:
    found = get_object_or_404(Upload, pk=pk)
    try:
        loading.discard(found, request.user)
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect(found)


@only_for(*READERS)
def blank_files(request: SignedIn) -> HttpResponse:
    return render(request, "cases/blank_files.html", {"groups": blank_groups.groups()})


@only_for(*READERS)
def blank_file(request: SignedIn, name: str) -> FileResponse:
    """One file, or a zip of them all."""
    blanks_as = partial(templates, supplements=features.turned_on())
    if kind := next((kind for kind in BLANK_KINDS if name == f"day-{kind}.zip"), None):
        return files.download(request.user, "templates", name, files.zip_of(blanks_as(kind)))
    blanks = blanks_as("xlsx" if name.endswith(".xlsx") else "csv")
    for path, data in blanks.items():
        if PurePosixPath(path).name == name:
            return files.download(request.user, "templates", name, data)
    raise Http404
