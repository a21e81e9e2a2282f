from functools import partial

from django import forms
from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.roles import SignedIn
from cases.forms.replies import AttachForm, ReplyForms, with_rows
from cases.models import Case
from cases.models.states import AFTER_NOTICE
from cases.workflow import content, disagreements
from cases.workflow.withholding import information_requests, representations
from cases.workflow.withholding import transitions as t
from correspondence.models import Thread
from market.models import Participant
from notices.models import Notice, NoticeKind
from portal import mitigation_reports, multipliers, replies, standing
from portal.estimates import Estimates
from portal.findings import noticed_finding
from portal.models import Reply
from portal.values import has_proposed_values
from records import events, files
from records.models import StoredFile
from settlement import ledger
from settlement.models import Statement
from ui.forms import LONGEST_TEXT, attempt, good_files, posted
from ui.paging import page_of

PAGE_SIZE = 50


class CheckedForm(forms.Form):
    checked = forms.CharField(widget=forms.HiddenInput)


class WaiverForm(forms.Form):
    understood = forms.BooleanField(label="We have nothing more to submit, and understand that this cannot be undone")


def _participants(request: SignedIn) -> list[Participant]:
    if not (participants := list(Participant.objects.of(request.user))):
        raise Http404
    return participants


def _case(request: SignedIn, pk: int, *, to_write: bool = False) -> Case:
    case = get_object_or_404(standing.cases_of(request.user), pk=pk)
    if to_write and not case.participant.has_submitter(request.user):
        raise Http404
    return case


def home(request: SignedIn) -> HttpResponse:
    participants, running = _participants(request), standing.unfinished(request.user)
    page = page_of(request, standing.in_order(request.user, running), PAGE_SIZE)
    inquiries = Thread.objects.all().for_participant(request.user).owed_an_answer()
    context = {
        "participants": participants,
        "has_deadlines": any(map(standing.soonest_limit, running)) or inquiries.exists(),
        "page": page,
        "standings": standing.standings(request.user, list(page)),
        "totals": standing.totals(request.user, running),
        "multipliers": multipliers.latest(request.user),
        "has_proposed_values": has_proposed_values(request.user),
        "mitigated": mitigation_reports.latest(request.user),
    }
    return render(request, "portal/home.html", context)


def deadlines(request: SignedIn) -> FileResponse:
    _participants(request)
    return files.download(request.user, request.user, "deadlines.ics", standing.calendar_file(request.user))


def _open_actions(case: Case, request: SignedIn) -> dict[str, str]:
    """By slug, the title of each thing that this user may do now."""
    pages = ((slug, page) for slug, page in case.workflow.actions.items() if page.is_participants)
    return {slug: page.title for slug, page in pages if page.transition.is_offered(case, request.user)}


def _case_with_representations(request: SignedIn, pk: int) -> Case:
    case = _case(request, pk, to_write=True)
    if t.REPRESENT not in case.workflow.transitions:
        raise Http404
    return case


def case_page(request: SignedIn, pk: int) -> HttpResponse:
    case = _case(request, pk)
    notices = Notice.objects.filter(subject=events.subject_of(case)).exclude(kind=NoticeKind.RECEIPT).reverse()
    finding = noticed_finding(case)
    estimates = Estimates(case, finding)
    context = {
        "case": case,
        "standing": standing.standing(case),
        "may_submit": case.participant.has_submitter(request.user),
        "actions": _open_actions(case, request),
        "reply": Reply.objects.filter(case=case).first(),
        "unsent": replies.unsent([case]).get(case.pk),
        "submissions": content.submissions_on(case, case.submissions.representations(), estimates.beside_submitted),
        "estimates": estimates,
        "finding": finding,
        "charts": finding and finding.charts(case.kind),
        "multiplier": multipliers.stated_in(finding),
        "disagreements": disagreements.of(case),
        "billed_beside": ledger.billed_beside(case) if case.is_billed else {},
        "statements": Statement.objects.standing().of(case),
        "notices": notices.select_related("first_opening", "superseded_by").defer("content"),
    }
    return render(request, "portal/case.html", context)


def reply(request: SignedIn, pk: int) -> HttpResponse:
    case = _case_with_representations(request, pk)
    draft, attach = Reply.objects.filter(case=case).first(), AttachForm(case, **posted(request))
    wants = request.POST.get("then")
    if request.method == "POST":
        attach.full_clean()  # whatever is good is kept, even where something else is refused
        typed = with_rows({k: str(v) for k, v in request.POST.items()}, attach.cleaned_data.get("values", ()))
        draft = replies.save_form(attach, case, request, typed, good_files(attach["attachments"]))
        wants = "read" if draft.joined_with else wants
    typed = draft.typed if draft else {}
    is_too_long = len(typed.get("text", "")) > LONGEST_TEXT
    parts = ReplyForms(case, typed, checked=wants == "check" or is_too_long, spare=wants == "add")
    if draft and wants == "check" and parts.is_valid():
        for fault in representations.faults(
            case, [form.request() for form in parts.requests], list(draft.attachments.all())
        ):
            parts.text.add_error(None, fault)
    if attach.is_valid() and wants == "check" and parts.is_valid():
        return redirect("portal:check", case.pk)
    if attach.is_valid() and wants == "save":
        messages.success(request, "Your draft is saved. It has not been submitted.")
        return redirect("portal:reply", case.pk)
    context = {
        "case": case,
        "draft": draft,
        "finding": noticed_finding(case),
        "seen": replies.version_of(draft),
        "questions": information_requests.answerable(case),
        "form": parts.text,
        "attach": attach,
        "parts": parts.shown,
        "parts_have_errors": attach.errors or any(form.errors for form in parts.requests),
        "obstacles": [] if case.state in AFTER_NOTICE else t.REPRESENT.obstacles(case, request.user),
    }
    return render(request, "portal/reply.html", context)


def check(request: SignedIn, pk: int) -> HttpResponse:
    case = _case_with_representations(request, pk)
    form = CheckedForm(**posted(request))
    if attempt(form, partial(replies.submit, case, request.user)):
        is_late = case.submissions.filter(by=request.user).latest("pk").is_late  # as it was then, not as it is now
        late = " They are late, and count only if they are admitted." if is_late else ""
        messages.success(request, f"Your representations are submitted.{late}")
        return redirect("portal:case", case.pk)
    if not (draft := Reply.objects.filter(case=case).first()):
        messages.info(request, " ".join(map(str, form.non_field_errors())) or "There is no draft to check.")
        return redirect("portal:case", case.pk)
    parts = ReplyForms(case, draft.typed, checked=True)
    if not parts.is_valid():
        return redirect("portal:reply", case.pk)
    estimates, requests = Estimates(case, noticed_finding(case)), [part.request() for part in parts.requests]
    context = {
        "case": case,
        "form": form,
        "checked": replies.state_of(draft),
        "text": parts.text.cleaned_data["text"],
        "requests": [estimates.beside_drafted(one) for one in requests],
        "together": estimates.together(requests),
        "attachments": draft.attachments.all(),
        "questions": information_requests.answerable(case),
        "is_answer": draft.answers_questions(case),
    }
    return render(request, "portal/check.html", context)


def waive(request: SignedIn, pk: int) -> HttpResponse:
    case = _case_with_representations(request, pk)
    form = WaiverForm(**posted(request))
    if attempt(form, lambda understood: representations.waive(case, request.user)):
        messages.success(request, "You have waived the rest of the time. The review can now begin.")
        return redirect("portal:case", case.pk)
    context = {"case": case, "form": form, "unsent": replies.unsent([case]).get(case.pk)}
    return render(request, "portal/waive.html", context)


def action(request: SignedIn, pk: int, slug: str) -> HttpResponse:
    """What the case's workflow lets its participant do with one form."""
    case = _case(request, pk, to_write=True)
    if not (page := case.workflow.actions.get(slug)):
        raise Http404
    form = page.form(case, **posted(request))
    if attempt(form, partial(page.function, case, request.user)):
        messages.success(request, page.done)
        return redirect("portal:case", case.pk)
    return render(request, "portal/action.html", {"case": case, "page": page, "form": form})


def attachment(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    case = _case(request, pk)
    file = get_object_or_404(StoredFile, pk=file_id)
    if case.submissions.filter(attachments=file).exists():
        return files.download(request.user, case, file.name, file.read())
    draft = get_object_or_404(Reply, case=_case(request, pk, to_write=True), attachments=file)
    return replies.download(request.user, draft, file)
