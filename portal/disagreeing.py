"""Filing a notice of disagreement, with one charge or with several."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts.models import User
from accounts.roles import SignedIn
from cases.models import Case, CaseQuerySet
from cases.workflow import disagreements
from cases.workflow import transitions as shared
from market.models import Participant
from portal import standing
from records import files
from ui.formatting import cents, short_date
from ui.forms import attachments_field, attempt, posted, text_field

FILED = "Your notice of disagreement is filed."


class DisagreementForm(forms.Form):
    text = text_field("Why you disagree", "Say which figures are wrong, and what the charge should be.", rows=8)
    attachments = attachments_field("Attach documents")


class _ChargesField(forms.ModelMultipleChoiceField):
    def label_from_instance(self, obj: Case) -> str:
        limit = f", by {short_date(obj.disagreement_ends)}" if obj.disagreement_ends else ""
        filed = " (you have already filed one)" if obj.open_disagreement else ""
        return f"{obj.reference} {obj.subject}, {short_date(obj.day_id)}: {cents(obj.amount_cents)}{limit}{filed}"


class JointDisagreementForm(DisagreementForm):
    field_order = ["cases"]

    def __init__(self, offered: CaseQuerySet, **options: Any) -> None:
        super().__init__(**options)
        errors = {
            "required": "Select at least one charge.",
            "invalid_choice": "A charge that you selected is no longer open to disagreement. Check the list.",
        }
        self.fields["cases"] = _ChargesField(
            offered, label="The charges", widget=forms.CheckboxSelectMultiple, error_messages=errors
        )
        self.order_fields(self.field_order)


def _file(user: User, cases: Sequence[Case], text: str, attachments: list[tuple[str, bytes]]) -> None:
    disagreements.file(cases, user, text, [files.store(*one) for one in attachments])


def one(request: SignedIn, pk: int) -> HttpResponse:
    case = get_object_or_404(standing.cases_of(request.user), pk=pk)
    if not case.participant.has_submitter(request.user):
        raise Http404
    form, back = DisagreementForm(**posted(request)), reverse("portal:case", args=[pk])
    if attempt(form, partial(_file, request.user, [case])):
        messages.success(request, FILED)
        return redirect(back)
    context = {"case": case, "form": form, "back": back, "obstacles": shared.DISAGREE.obstacles(case, request.user)}
    return render(request, "portal/disagree.html", context)


def several(request: SignedIn, pk: int) -> HttpResponse:
    participant = get_object_or_404(Participant, pk=pk)
    if not participant.has_submitter(request.user):
        raise Http404
    own = standing.cases_of(request.user).filter(participant=participant).order_by("day", "pk")
    contestable = [case.pk for case in own if case.accepts_disagreement]
    form, back = JointDisagreementForm(own.filter(pk__in=contestable), **posted(request)), reverse("portal:home")
    if attempt(form, partial(_file, request.user)):
        messages.success(request, FILED)
        return redirect(back)
    obstacles = [] if contestable else ["None of your charges is open to disagreement."]
    context = {"participant": participant, "form": form, "back": back, "obstacles": obstacles}
    return render(request, "portal/disagree.html", context)
