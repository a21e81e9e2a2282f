"""A participant's declarations of its market control entity."""

from functools import partial

from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts.roles import SignedIn
from portal.values import Own
from records import files
from referencequantities import declarations
from referencequantities.declaration_forms import DeclarationForm
from ui.forms import posted, result_of

_LEAD = (
    "Your resources are tested together with all others that have the same market control entity. "
    "A declaration counts once we have accepted it."
)


def declare(request: SignedIn) -> HttpResponse:
    if not (own := Own(request.user).submitting_for()):
        raise Http404
    form = DeclarationForm(own, **posted(request))
    if declared := result_of(form, partial(declarations.declare, request.user)):
        messages.success(request, "We have your declaration. We will email you when it is decided.")
        return redirect("values:declaration", declared.pk)
    context = {"form": form, "title": "Declare your market control entity", "button": "Send the declaration"}
    return render(request, "form_page.html", {**context, "lead": _LEAD, "back": reverse("values:index")})


def declaration_page(request: SignedIn, pk: int) -> HttpResponse:
    declared = get_object_or_404(declarations.for_participant(request.user), pk=pk)
    return render(request, "portal/values/declaration.html", {"declared": declared})


def attachment(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    declared = get_object_or_404(declarations.for_participant(request.user), pk=pk)
    file = get_object_or_404(declared.attachments, pk=file_id)
    return files.download(request.user, declared, file.name, file.read())
