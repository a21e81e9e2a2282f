from functools import partial

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for
from cases.models import Case
from cases.models.states import DISAGREED
from cases.views import staff_case
from mpm_core.rulebook.amounts import dollars
from records import clock, events, files
from settlement import exporting, forms, overtaking, reconciling, statements
from settlement.models import Batch, Posting, Statement
from settlement.registers import CHARGE_TYPES, uncoded_on
from ui.forms import attempt, catch_up, posted, result_of
from ui.paging import page_of

STAFF = (*READERS, Role.SETTLEMENTS)
PAGE_SIZE = 20


@only_for(*STAFF)
def overview(request: SignedIn) -> HttpResponse:
    cases, may_export = Case.objects.all().for_staff(request.user), request.user.has_role(Role.SETTLEMENTS)
    if request.method == "POST" and not may_export:
        raise Http404
    form = forms.ExportForm(cases, **posted(request))
    if made := result_of(form, lambda cases: exporting.export(cases, request.user)):
        messages.success(request, f"{made} is made. Download it, and send it to the settlement system.")
        return redirect(made)
    due = Paginator(exporting.due().for_lists(), exporting.MOST).page(1)
    batches = Batch.objects.awaiting() if request.GET.get("show") == "awaiting" else Batch.objects.all()
    context = {
        "form": form,
        "may_export": may_export,
        "due": due,
        "due_cents": sum(case.to_export_cents for case in due),
        "ticked": [value.partition(":")[0] for value in request.POST.getlist("cases")],
        "uncoded": [" ".join(use) for use in uncoded_on(clock.today())],
        "codes": CHARGE_TYPES,
        "page": page_of(request, batches.for_lists().reverse(), PAGE_SIZE),
        "differing": reconciling.differing(cases).select_related("participant").order_by("pk"),
        "disagreed": cases.filter(DISAGREED).for_lists().order_by("answer_by", "pk"),
    }
    return render(request, "settlement/overview.html", context)


def _batch(pk: int) -> Batch:
    return get_object_or_404(Batch.objects.for_lists(), pk=pk)


@only_for(*STAFF)
def batch_page(request: SignedIn, pk: int) -> HttpResponse:
    batch = _batch(pk)
    is_unsent = Batch.objects.unsent().filter(pk=pk).exists()
    context = {"batch": batch, "may_act": request.user.has_role(Role.SETTLEMENTS), "is_unsent": is_unsent}
    return render(request, "settlement/batch.html", {**context, "events": events.history(batch).reverse()})


@only_for(*STAFF)
def download(request: SignedIn, pk: int) -> FileResponse:
    """Always the same bytes. A voided batch's name says so, lest it be sent again."""
    batch = get_object_or_404(Batch, pk=pk)
    name = f"voided-{batch.file.name}" if batch.is_voided else batch.file.name
    return files.download(request.user, batch, name, batch.file.read())


@only_for(Role.SETTLEMENTS)
def void(request: SignedIn, pk: int) -> HttpResponse:
    batch, form = _batch(pk), forms.VoidForm(**posted(request))
    if attempt(form, partial(exporting.void, batch, request.user)):
        for caution in overtaking.cautions(_batch(pk)):  # one may have arisen since the page was read
            messages.warning(request, caution)
        messages.success(request, f"{batch} is voided. Whatever its cases still owe, or are owed, is ready to export.")
        return redirect("settlement:overview")
    context = {"batch": batch, "cautions": overtaking.cautions(batch), "form": form, "back": batch.get_absolute_url()}
    return render(request, "settlement/void.html", context)


@only_for(Role.SETTLEMENTS)
def batch_statement(request: SignedIn, pk: int) -> HttpResponse:
    batch = _batch(pk)
    form = forms.BatchStatementForm(batch.awaiting, **posted(request))
    if attempt(form, partial(statements.record_batch, batch, request.user)):
        _say_recorded(request, *batch.awaiting)
        return redirect(batch)
    return render(request, "settlement/batch_statement.html", {"batch": batch, "form": form})


@only_for(Role.SETTLEMENTS)
def statement(request: SignedIn, pk: int) -> HttpResponse:
    case = staff_case(request, pk)
    form = forms.StatementForm(case, **posted(request))
    if attempt(form, partial(statements.record, user=request.user)):
        _say_recorded(request, form.cleaned_data["posting"])
        return redirect(case)
    catch_up(form, seen=case.version)
    return render(request, "settlement/statement.html", {"case": case, "form": form, "back": case.get_absolute_url()})


@only_for(Role.SETTLEMENTS)
def correction(request: SignedIn, pk: int) -> HttpResponse:
    wrong = get_object_or_404(Statement, pk=pk)
    case = wrong.posting.case
    initial = {"reference": wrong.reference, "dated": wrong.dated, "amount": dollars(wrong.amount_cents)}
    form = forms.CorrectionForm(initial=initial, **posted(request))
    if attempt(form, partial(statements.correct, wrong, request.user)):
        _say_recorded(request, wrong.posting)
        return redirect(case)
    context = {"case": case, "statement": wrong, "form": form, "back": case.get_absolute_url()}
    return render(request, "settlement/correction.html", context)


def _say_recorded(request: SignedIn, *postings: Posting) -> None:
    now = Posting.objects.for_lists().filter(pk__in=[posting.pk for posting in postings])
    if differing := [posting.case.reference for posting in now if posting.difference_cents]:
        messages.warning(request, f"It is recorded, but differs from what was exported for {', '.join(differing)}.")
    else:
        messages.success(request, "It is recorded.")
