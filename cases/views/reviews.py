"""The page on which a review is read and answered, beside the draft and the evidence."""

from functools import partial

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.roles import READERS, SignedIn, only_for
from cases.forms.approvals import AnswerForm
from cases.models import Review
from cases.views import staff_case
from cases.views.drafts import evidence
from cases.workflow import reviews
from records.refusal import Refused
from ui.forms import attempt, catch_up, posted


@only_for(*READERS)
def review(request: SignedIn, pk: int) -> HttpResponse:
    found = get_object_or_404(Review, pk=pk)
    case = staff_case(request, found.case_id)
    form = AnswerForm(initial={"draft_id": case.draft_id}, **posted(request))
    others = list(reviews.asked_with(found))
    if not others:
        del form.fields["together"]
    if attempt(form, partial(reviews.answer, found, request.user)):
        messages.success(request, "Your answer is recorded.")
        return redirect(case)
    catch_up(form, draft_id=case.draft_id)
    context = {
        "standing": reviews.standing(found),
        "others": others,
        "form": form,
        "may_answer": not found.outcome and reviews.may_answer(found, request.user),
        "may_withdraw": not found.outcome and reviews.may_withdraw(found, request.user),
    }
    return render(request, "cases/review.html", evidence(case) | context)


@only_for(*READERS)
@require_POST
def withdraw(request: SignedIn, pk: int) -> HttpResponse:
    found = get_object_or_404(Review, pk=pk)
    try:
        reviews.withdraw(found, request.user)
    except Refused as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, "The request for a review is withdrawn.")
    return redirect(found.case)
