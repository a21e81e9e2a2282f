"""Staff's pages for participants' declarations of their market control entity."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from records import events, files
from records.refusal import Refused
from referencequantities import declarations
from referencequantities.declaration_forms import AcceptanceForm
from referencequantities.forms import RefusalForm
from referencequantities.models import Declaration
from referencequantities.views.values import PAGE_SIZE
from ui.forms import attempt, posted
from ui.paging import page_of


@only_for(*READERS)
def listing(request: SignedIn) -> HttpResponse:
    page = page_of(request, Declaration.objects.select_related("participant"), PAGE_SIZE)
    return render(request, "referencequantities/declarations.html", {"page": page})


@only_for(*READERS)
def declaration_page(request: SignedIn, pk: int) -> HttpResponse:
    if request.method == "POST":
        require(request.user, Role.ANALYST)
    declared, form = get_object_or_404(Declaration, pk=pk), AcceptanceForm(**posted(request))
    if attempt(form, partial(declarations.accept, request.user, declared)):
        messages.success(request, "It is in the register, and the participant is told.")
        return redirect(declared)
    context = {"declared": declared, "form": form, "events": events.history(declared).reverse()}
    if declared.state == Declaration.State.SUBMITTED:
        context |= effects(declared)
    return render(request, "referencequantities/declaration.html", context)


def effects(declared: Declaration) -> dict[str, Any]:
    """What accepting it as it was typed would do."""
    now = declarations.entity_now(declared)
    try:
        made = declarations.plan(declared)
    except Refused as refusal:
        return {"entity_now": now, "cautions": list(refusal.reasons), "days": None}
    return {"entity_now": now, "cautions": list(declarations.cautions(declared, made)), "days": made.days().count()}


@only_for(Role.ANALYST)
def refuse(request: SignedIn, pk: int) -> HttpResponse:
    declared, form = get_object_or_404(Declaration, pk=pk), RefusalForm(**posted(request))
    if attempt(form, partial(declarations.refuse, request.user, declared)):
        messages.success(request, "It is refused, and the participant is told.")
        return redirect(declared)
    lead = f"{declared.participant} declared {declared.control_entity}. Name no other company in your reasons."
    context = {"form": form, "title": f"Refuse {declared.reference}", "button": "Refuse", "lead": lead}
    return render(request, "form_page.html", {**context, "back": declared.get_absolute_url()})


@only_for(*READERS)
def attachment(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    declared = get_object_or_404(Declaration, pk=pk)
    file = get_object_or_404(declared.attachments, pk=file_id)
    return files.download(request.user, declared, file.name, file.read())
