from functools import partial

from django.contrib import messages
from django.db.models import Case, Prefetch, When
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from fetching import gaps, site
from fetching.forms import NoteForm
from fetching.keeping import SUBJECT
from fetching.models import Copy
from records import files
from ui.forms import attempt, posted
from ui.paging import page_of

PAGE_SIZE = 50


@only_for(*READERS)
def reports(request: SignedIn) -> HttpResponse:
    if request.method == "POST":
        require(request.user, Role.ANALYST)
    if attempt(form := NoteForm(**posted(request)), partial(gaps.note, request.user)):
        messages.success(request, "Marked as seen. They are still asked for.")
        return redirect("fetching:reports")
    late = gaps.late().prefetch_related(Prefetch("copies", Copy.objects.filter(is_read=False), to_attr="unread"))
    urgent_first = late.order_by(Case(When(pk__in=gaps.urgent(), then="day")).asc(nulls_last=True), "-day", "pk")
    context = {
        "form": form,
        "page": page_of(request, urgent_first, PAGE_SIZE),
        "is_set": site.is_set(),
        "asked_at": gaps.last_asked(),
        "kept": Copy.objects.count(),
    }
    return render(request, "fetching/reports.html", context)


@only_for(*READERS)
def kept_file(request: SignedIn, name: str) -> FileResponse:
    copy = get_object_or_404(Copy, name=name)
    return files.download(request.user, SUBJECT, copy.name, copy.file.read())
