from functools import partial

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.safestring import mark_safe

from accounts.models import Role
from accounts.roles import SignedIn, only_for
from notices import enclosures, letterhead, service
from notices.models import Issuer, Notice
from records import events, files
from records.unavailable import unless_disk_is_full
from ui.forms import attempt, posted


def notice(request: SignedIn, number: str) -> HttpResponse:
    found = get_object_or_404(Notice.objects.visible_to(request.user), number=number)
    # Safe because our own templates escaped it, and `read` checks that it has not changed since.
    html = mark_safe(found.html.read().decode())
    with unless_disk_is_full():  # the recipient's time is running
        if not service.note_opening(found, request.user):
            events.record(request.user, service.READ, found.subject, number=found.number)
    # A receipt may be for several cases. A reference ends in its case's number.
    references = [answer["case"]["reference"] for answer in found.content.get("answers", ())]
    cases = {int(reference.rpartition("-")[2]): reference for reference in references} if len(references) > 1 else {}
    context = {"notice": found, "html": html, "case_id": found.subject.split(":")[1], "cases": cases}
    return render(request, "notices/notice.html", context)


def notice_pdf(request: SignedIn, number: str) -> FileResponse:
    found = get_object_or_404(Notice.objects.visible_to(request.user), number=number)
    data = found.pdf.read()
    with unless_disk_is_full():
        service.note_opening(found, request.user)
        return files.download(request.user, found.subject, found.pdf.name, data)
    return files.attachment(found.pdf.name, data)


def enclosure(request: SignedIn, number: str, place: int) -> FileResponse:
    found = get_object_or_404(Notice.objects.visible_to(request.user), number=number)
    file = enclosures.numbered(found.content, place)
    return files.download(request.user, found.subject, file.name, file.read())


@only_for(Role.ADMINISTRATOR)
def issuer(request: SignedIn) -> HttpResponse:
    form = letterhead.IssuerForm(**posted(request))
    if attempt(form, partial(letterhead.set_issuer, request.user)):
        messages.success(request, "Saved. Notices that are already issued do not change.")
        return redirect("notices:issuer")
    saved = Issuer.objects.last()
    return render(request, "notices/issuer.html", {"form": form, "issuer": saved, "logo": saved and saved.logo_url()})
