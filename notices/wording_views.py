"""The pages on which an administrator rewords the passages of notices."""

from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from notices import wording
from notices.models import Issuer, Wording
from notices.specimens import specimen
from ui.forms import attempt, catch_up, posted, text_field

ONLOOKERS = (*READERS, Role.ADMINISTRATOR)


class PassageForm(forms.Form):
    seen = forms.IntegerField(widget=forms.HiddenInput, required=False)
    text = text_field("Wording", "Plain text. Line breaks are kept.", required=False, rows=8)
    reason = forms.CharField(label="Reason for the change", max_length=200)

    def __init__(self, passage: wording.Passage, **options: Any) -> None:
        super().__init__(**options)
        self._passage = passage
        self.fields["text"].required = bool(passage.standard)

    def clean_text(self) -> str:
        text = "\n".join(self.cleaned_data["text"].splitlines())
        if faults := list(self._passage.faults(text)):
            raise forms.ValidationError(faults)
        return text


@only_for(*ONLOOKERS)
def passages(request: SignedIn) -> HttpResponse:
    listed = [(wording.PASSAGES[key], text) for key, text in wording.in_use().items()]
    return render(request, "notices/passages.html", {"passages": listed})


@only_for(*ONLOOKERS)
def passage(request: SignedIn, key: str) -> HttpResponse:
    if not (passage := wording.PASSAGES.get(key)):
        raise Http404
    if request.method == "POST":
        require(request.user, Role.ADMINISTRATOR)
    in_use, seen = wording.in_use()[key], wording.latest(passage)
    text = passage.standard if "standard" in request.GET else in_use
    form = PassageForm(passage, initial={"text": text, "seen": seen}, **posted(request))
    if "preview" in request.POST:
        form.errors.pop("reason", None)  # it is needed only to save
    elif attempt(form, partial(wording.reword, request.user, passage)):
        messages.success(request, "Saved. Issued notices, and drafts that wait for approval, keep their words.")
        return redirect("administration:passages")
    catch_up(form, seen=seen)
    text = form.cleaned_data.get("text", text) if form.is_bound else text
    context = {
        "passage": passage,
        "in_use": in_use,
        "is_unsaved": text != in_use,
        "form": form,
        "placeholders": [(f"{{{name}}}", wording.PLACEHOLDERS[name], name in passage.needs) for name in passage.allows],
        "html": Issuer.objects.exists() and specimen(passage, text),
        "history": Wording.objects.filter(passage=key).select_related("by").reverse(),
    }
    return render(request, "notices/passage.html", context)
