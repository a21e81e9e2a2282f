"""Answering many notices with one submission."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.roles import SignedIn
from cases.forms.replies import TextForm
from cases.models import Case, Request
from cases.workflow import submissions
from cases.workflow.withholding import information_requests, line_sheets, representations
from market.models import Participant
from mpm_core.dayfolder import BadInput
from notices import enclosures, service
from notices.models import Notice
from portal import replies, standing
from portal.estimates import Estimates
from portal.findings import noticed_finding
from portal.models import Reply
from portal.views import CheckedForm
from records import events, files
from records.refusal import Refused
from ui.forms import SheetField, attachments_field, attempt, good_files, posted


class TogetherForm(TextForm):
    sheet = SheetField(label="The filled-in spreadsheet", required=False, megabytes=5)
    attachments = attachments_field("Attach documents")
    waive = forms.BooleanField(label="We have nothing more to submit: waive the rest of the time", required=False)


def _participant(request: SignedIn, pk: int, *, to_write: bool = True) -> Participant:
    participant = get_object_or_404(Participant.objects.of(request.user), pk=pk)
    if to_write and not participant.has_submitter(request.user):
        raise Http404
    return participant


def _open_cases(request: SignedIn, participant: Participant) -> list[Case]:
    cases = standing.cases_of(request.user).filter(participant=participant).select_related("noticed").order_by("pk")
    return [case for case in cases if case.accepts_submissions]


def _answers(cases: list[Case], draft: Reply) -> submissions.Answers:
    chosen = [case for case in cases if str(case.pk) in draft.chosen]
    if len(chosen) < len(draft.chosen):
        raise Refused("The time has ended for one of the notices that you chose. Check your choice, and try again.")
    if not chosen:
        raise Refused("Choose at least one notice.")
    if errors := TextForm(draft.typed).errors.get("text"):  # a draft is saved whatever its length
        raise Refused(*(f"Your representations: {error}" for error in errors))
    if faults := list(representations.joint_faults(chosen, draft.answered)):
        raise Refused(*faults)
    filled: dict[Case, list[line_sheets.Filled]] = {}
    if draft.sheet:
        entries = [(case, case.as_noticed) for case in cases]
        filled = line_sheets.read_filled(entries, draft.sheet.name, draft.sheet.read(), with_grounds=True)
    if unticked := [case.reference for case in filled if case not in chosen]:
        raise Refused(f"The spreadsheet has values for {', '.join(unticked)}. Tick those cases, or empty their rows.")
    answers = [(case, [one.request() for one in filled.get(case, ())]) for case in chosen]
    attachments = list(draft.attachments.all())
    if faults := [
        f"{c.reference}: {why}" for c, asked in answers for why in representations.faults(c, asked, attachments)
    ]:
        raise Refused(*faults)
    return answers


def reply(request: SignedIn, pk: int) -> HttpResponse:
    participant = _participant(request, pk)
    cases, draft = _open_cases(request, participant), Reply.objects.filter(participant=participant).first()
    form = TogetherForm(initial=draft.typed if draft else None, **posted(request))
    if form.is_bound:
        form.full_clean()  # whatever is good is kept, even where something else is refused
        typed = {name: request.POST.get(name, "") for name in ("text", "waive")}
        typed |= {name: " ".join(request.POST.getlist(name)) for name in ("cases", "answered")}
        added, sheet = good_files(form["attachments"]), form.cleaned_data.get("sheet")
        saved = draft = replies.save_form(form, participant, request, typed, added, sheet)
        if saved.joined_with:
            for error in (*form.errors.get("attachments", ()), *form.errors.get("sheet", ())):
                messages.error(request, str(error))
            return redirect("portal:together", pk)
        if "save" in request.POST and form.errors.keys() <= {"text"} and not form.has_error("text", "max_length"):
            messages.success(request, "Your draft is saved. It has not been submitted.")
            return redirect("portal:together", pk)
        if attempt(form, lambda **_: _answers(cases, saved)):
            return redirect("portal:together-check", pk)
    context = {
        "participant": participant,
        "cases": cases,
        "asked": [(case, information_requests.answerable(case)) for case in cases],
        "chosen": draft.chosen if draft else [str(case.pk) for case in cases],
        "total": sum(case.amount_cents or 0 for case in cases),
        "draft": draft,
        "seen": replies.version_of(draft),
        "form": form,
    }
    return render(request, "portal/together.html", context)


def check(request: SignedIn, pk: int) -> HttpResponse:
    participant, form = _participant(request, pk), CheckedForm(**posted(request))

    def submit(checked: str) -> None:
        drafts = Reply.objects.filter(participant=participant)
        draft = replies.as_checked(drafts.first(), checked)
        representations.submit_together(
            _answers(_open_cases(request, participant), draft),
            request.user,
            draft.typed["text"],
            list(draft.attachments.all()),
            draft.answered,
            bool(draft.typed["waive"]),
            with_it=lambda: replies.as_checked(drafts.first(), checked).delete(),  # it must still be the same draft
        )

    if attempt(form, submit):
        messages.success(request, "Your representations are submitted. The receipt is on each case's page.")
        return redirect("portal:home")
    if not (draft := Reply.objects.filter(participant=participant).first()):
        messages.info(request, "There is no draft to check: it may have been submitted already.")
        return redirect("portal:home")
    try:
        answers = _answers(_open_cases(request, participant), draft)
    except (Refused, BadInput) as refusal:
        messages.error(request, str(refusal))
        return redirect("portal:together", pk)
    context: dict[str, Any] = {
        "participant": participant,
        "draft": draft,
        "form": form,
        "checked": replies.state_of(draft),
    }
    context["answers"] = [_as_shown(case, asked) for case, asked in answers]
    context["has_requests"] = any(asked for _, asked in answers)
    if draft.typed["waive"]:
        others = replies.unsent([case for case, _ in answers]).values()
        context["unsent"] = [other for drafts in others for other in drafts if other != draft]
    return render(request, "portal/together_check.html", context)


def _as_shown(case: Case, asked: Sequence[Request]) -> tuple[Any, ...]:
    estimates = Estimates(case, noticed_finding(case) if asked else None)
    requests = [estimates.beside_drafted(one) for one in asked]
    return case, requests, estimates.together(asked), information_requests.answerable(case)


def draft_file(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    draft = get_object_or_404(Reply, participant=_participant(request, pk))
    sheet = draft.sheet if draft.sheet_id == file_id else None
    return replies.download(request.user, draft, sheet or get_object_or_404(draft.attachments.all(), pk=file_id))


def lines(request: SignedIn, pk: int) -> FileResponse:
    participant = _participant(request, pk, to_write=False)
    entries = [(case, case.as_noticed) for case in _open_cases(request, participant)]
    return files.download(request.user, participant, "lines.csv", line_sheets.blank_sheet(entries, with_grounds=True))


def notices(request: SignedIn, pk: int) -> FileResponse:
    """The latest notice of every case, with its evidence bundle and enclosures."""
    participant = _participant(request, pk, to_write=False)
    latest = standing.cases_of(request.user).filter(participant=participant).values("current_notice")
    wanted = Notice.objects.filter(pk__in=latest).select_related("pdf", "issuance__participant_bundle")
    contents = {file.name: file.read() for one in wanted for file in (one.pdf, one.issuance.participant_bundle)}
    for one in wanted:
        contents |= files.in_folder(f"{one.number}-enclosures", enclosures.files_of(one.content))
    with events.writing():
        for notice in wanted:
            service.note_opening(notice, request.user)
    return files.download(request.user, participant, "notices.zip", files.zip_of(contents))
