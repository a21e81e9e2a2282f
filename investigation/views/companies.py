"""The pages of a participant and of a market control entity, and their standing notes."""

from functools import partial

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.roles import READERS, SignedIn, only_for, require
from investigation import notes
from investigation.companies import Company, OfEntity, OfParticipant
from investigation.forms import NoteForm
from investigation.views import PAGE_SIZE, case_list
from records.refusal import Refused
from ui.forms import attempt, posted


@only_for(*READERS)
def participant_page(request: SignedIn, name: str) -> HttpResponse:
    return _page(request, name, OfParticipant(request.user, name), "participant")


@only_for(*READERS)
def entity_page(request: SignedIn, name: str) -> HttpResponse:
    return _page(request, name, OfEntity(request.user, name), "entity")


def _page(request: SignedIn, name: str, company: Company, page: str) -> HttpResponse:
    here = redirect(f"investigation:{page}", company.name)
    if request.method == "POST":
        require(request.user, *notes.WRITERS)
    elif name != company.name:
        return here
    if "retire" in request.POST:
        _retire(request, company)
        return here
    form = NoteForm(**posted(request))
    if attempt(form, partial(notes.add, request.user, company.name)):
        messages.success(request, "The standing note is added.")
        return here
    held = list(company.notes())
    context = {
        "company": company,
        "participant": getattr(company, "participant", None),
        "money": company.money(),
        "multipliers": company.multipliers(),
        "cases": case_list(request, company.cases()),
        "notices": Paginator(company.notices(), PAGE_SIZE).get_page(request.GET.get("notices")),
        "submissions": Paginator(company.submissions(), PAGE_SIZE).get_page(request.GET.get("submissions")),
        "threads": company.threads()[:PAGE_SIZE],
        "notes": [note for note in held if not note.retired_at],
        "retired_notes": [note for note in held if note.retired_at],
        "may_note": request.user.has_role(*notes.WRITERS),
        "form": form,
    }
    return render(request, "investigation/company.html", context)


def _retire(request: SignedIn, company: Company) -> None:
    by_key = {str(note.pk): note for note in company.notes()}
    if not (note := by_key.get(request.POST["retire"])):
        raise Http404
    try:
        notes.retire(request.user, note)
        messages.success(request, "The note is retired. It stays on record.")
    except Refused as refusal:
        messages.warning(request, str(refusal))
