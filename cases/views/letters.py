"""Entering representations that came by letter."""

from datetime import date

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.models import Role
from accounts.roles import SignedIn, only_for
from cases.forms.replies import AttachForm, ReplyForms, with_rows
from cases.views import staff_case
from cases.workflow.withholding import representations
from cases.workflow.withholding import transitions as t
from records import files
from ui.forms import DateField, attempt, posted


class ReceivedForm(forms.Form):
    received_on = DateField(label="The day that the letter arrived")


class LetterForm(ReceivedForm):
    """For a case with a question that has no answer."""

    is_answer = forms.TypedChoiceField(
        label="Does the letter answer the question?",
        choices=[("yes", "Yes"), ("no", "No: the question stays open")],
        coerce=lambda chosen: chosen == "yes",
        widget=forms.RadioSelect,
        required=False,
        empty_value=None,
        help_text="If you do not say, it does if it arrived after the day on which the question was asked.",
    )


@only_for(Role.ANALYST)
def letter(request: SignedIn, pk: int) -> HttpResponse:
    case = staff_case(request, pk)
    if not case.first_notice_id:
        raise Http404
    unanswered = list(case.information_requests.unanswered())
    form = (LetterForm if unanswered else ReceivedForm)(**posted(request))
    attach = AttachForm(case, **posted(request))
    attach.full_clean()  # values are kept even where an attachment is refused
    uploaded = attach.cleaned_data.get("values", ()) if attach.is_bound else ()
    typed = with_rows({name: str(value) for name, value in request.POST.items()}, uploaded)
    parts = ReplyForms(case, typed, checked=form.is_bound, spare=True)

    def enter(received_on: date, is_answer: bool | None = None) -> None:
        attachments = [files.store(*file) for file in attach.cleaned_data["attachments"]]
        requests, text = [part.request() for part in parts.requests], parts.text.cleaned_data["text"]
        representations.enter_letter(case, request.user, received_on, text, requests, attachments, is_answer)

    if "add" not in request.POST and parts.is_valid() and attach.is_valid() and attempt(form, enter):
        messages.success(request, "The letter is entered. The participant can see it, and its receipt, in the portal.")
        return redirect(case)
    context = {
        "case": case,
        "form": form,
        "unanswered": unanswered,
        "text": parts.text,
        "attach": attach,
        "parts": parts.shown,
        "parts_have_errors": attach.errors or parts.text.errors or any(part.errors for part in parts.requests),
        "obstacles": t.ENTER_LETTER.obstacles(case, request.user),
    }
    return render(request, "cases/letter.html", context)
