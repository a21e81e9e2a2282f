"""The participant's pages."""

from functools import partial

from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import User
from accounts.roles import SignedIn
from cases.models import Case
from correspondence import forms, more_time, questions, threads
from correspondence.models import Kind, Thread, ThreadQuerySet
from correspondence.views import PAGE_SIZE, download
from market.models import Membership
from ui.forms import attempt, catch_up, posted, result_of
from ui.paging import page_of


def own_threads(user: User) -> ThreadQuerySet:
    if not user.memberships.exists():
        raise Http404
    return Thread.objects.all().for_participant(user)


def own_thread(user: User, reference: str) -> Thread:
    return get_object_or_404(own_threads(user), reference=reference)


def own_request(user: User, reference: str) -> Thread:
    """Finds a request for more time that the user may withdraw."""
    request = get_object_or_404(own_threads(user), reference=reference, kind=Kind.MORE_TIME)
    threads.require_submitter(request.participant, user)
    return request


def may_ask(user: User) -> bool:
    return user.memberships.filter(role=Membership.Role.SUBMITTER).exists()


def _case_to_write_on(user: User, pk: int) -> Case:
    case = get_object_or_404(Case.objects.all().for_participant(user), pk=pk)
    threads.require_submitter(case.participant, user)
    return case


def thread_list(request: SignedIn) -> HttpResponse:
    page = page_of(request, own_threads(request.user).waiting_first(), PAGE_SIZE)
    return render(request, "correspondence/own_threads.html", {"page": page, "may_ask": may_ask(request.user)})


def thread_page(request: SignedIn, reference: str) -> HttpResponse:
    thread, form = own_thread(request.user, reference), forms.ReplyForm(**posted(request))
    if form.is_bound:
        threads.require_submitter(thread.participant, request.user)
    if attempt(form, partial(threads.reply, thread, request.user)):
        messages.success(request, "We have your message.")
        return redirect(thread.portal_url)
    threads.note_reading(thread, request.user)
    transcript = thread.transcript()
    form.initial["seen"] = len(transcript)
    catch_up(form, seen=len(transcript))
    context = {
        "thread": thread,
        "transcript": transcript,
        "form": form,
        "may_write": thread.participant.has_submitter(request.user),
    }
    return render(request, "correspondence/own_thread.html", context)


def ask_question(request: SignedIn, pk: int | None = None) -> HttpResponse:
    form: forms.CaseQuestionForm
    case, ask = None, partial(questions.ask, request.user)
    if pk is not None:
        case = _case_to_write_on(request.user, pk)
        form, ask = forms.CaseQuestionForm(**posted(request)), partial(ask, case.participant, case=case)
    elif may_ask(request.user):
        form = forms.QuestionForm(request.user, **posted(request))
    else:
        raise Http404
    if thread := result_of(form, ask):
        messages.success(request, "We have your question. We will email you when there is an answer.")
        return redirect(thread.portal_url)
    return render(request, "correspondence/ask_question.html", {"form": form, "case": case})


def ask_for_time(request: SignedIn, pk: int) -> HttpResponse:
    case = _case_to_write_on(request.user, pk)
    form = forms.MoreTimeForm(case, **posted(request))
    if thread := result_of(form, partial(more_time.ask, case, request.user)):
        messages.success(request, "We have your request. We will email you when it is decided.")
        return redirect(thread.portal_url)
    context = {
        "form": form,
        "case": case,
        "can_be_extended": more_time.can_be_extended(case),
        "pending": more_time.pending_on(case),
    }
    return render(request, "correspondence/ask_for_time.html", context)


def withdraw(request: SignedIn, reference: str) -> HttpResponse:
    thread, form = own_request(request.user, reference), forms.WithdrawalForm(**posted(request))
    if attempt(form, partial(more_time.withdraw, thread, request.user)):
        messages.success(request, "Your request is withdrawn.")
        return redirect(thread.portal_url)
    context = {
        "title": "Withdraw your request for more time",
        "lead": f"The deadline on {thread.about} stays as it is. You can make another request afterwards.",
        "button": "Withdraw the request",
    }
    return render(request, "form_page.html", {**context, "form": form, "back": thread.portal_url})


def attachment(request: SignedIn, reference: str, place: int) -> FileResponse:
    return download(request.user, own_thread(request.user, reference), place)
