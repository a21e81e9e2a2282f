"""Staff's pages for fuel requests."""

from functools import partial

from django.contrib import messages
from django.forms import Form
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.roles import READERS, SignedIn, only_for, require
from records import events, files
from referencelevels.fuel import deciding, reporting
from referencelevels.fuel.forms import ApprovalForm, RefusalForm
from referencelevels.models import FuelRequest
from referencequantities.views.values import PAGE_SIZE
from ui.forms import attempt
from ui.paging import page_of

DECISIONS = {"approve": (ApprovalForm, deciding.approve), "refuse": (RefusalForm, deciding.refuse)}


@only_for(*READERS)
def listing(request: SignedIn) -> HttpResponse:
    requests = FuelRequest.objects.for_lists()
    ended = page_of(request, requests.exclude(recorded_state=FuelRequest.State.WAITING), PAGE_SIZE)
    context = {"requests": [*requests.undecided(), *ended], "page": ended}
    return render(request, "referencelevels/fuel/requests.html", context)


@only_for(*READERS)
def report(request: SignedIn) -> FileResponse:
    return files.download(request.user, "reference-values", *reporting.as_file(FuelRequest.objects.all()))


@only_for(*READERS)
def request_page(request: SignedIn, pk: int) -> HttpResponse:
    asked = get_object_or_404(FuelRequest, pk=pk)
    form: Form = ApprovalForm()
    if request.method == "POST":
        require(request.user, *deciding.DECIDERS)
    if decision := DECISIONS.get(request.POST.get("action", "")):
        form_class, act = decision
        if attempt(form := form_class(request.POST), partial(act, request.user, asked)):
            messages.success(request, "It is recorded, and the participant is told.")
            return redirect(asked)
    may_decide = asked.state == asked.State.WAITING and request.user.has_role(*deciding.DECIDERS)
    context = {"form": form, "may_decide": may_decide, "events": events.history(asked).reverse()}
    return render(request, "referencelevels/fuel/request.html", context | reporting.about(asked))


@only_for(*READERS)
def attachment(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    asked = get_object_or_404(FuelRequest, pk=pk)
    file = get_object_or_404(asked.attachments, pk=file_id)
    return files.download(request.user, asked, file.name, file.read())
