from functools import partial

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role, User
from accounts.roles import SignedIn
from cases.assessment import changes, what_ifs
from cases.forms.actions import NoteForm
from cases.models import Case, Note, State, Submission
from cases.models.queries import LIVE, waiting_for
from cases.models.sorting import PRIORITY, sorted_by
from cases.views import staff_case
from cases.views.actions import offered_pages
from cases.workflow import casework, content, disagreements, overview, second_approval
from cases.workflow.next_steps import next_step
from cases.workflow.withholding import notice_content
from notices.models import Notice
from records import events, files
from records.models import StoredFile
from ui.forms import attempt, posted


def case_page(request: SignedIn, pk: int) -> HttpResponse:
    case = staff_case(request, pk)
    form = NoteForm(**posted(request))
    if attempt(form, partial(casework.add_note, case, request.user)):
        messages.success(request, "The note is added.")
        return redirect(case)
    kind, entry, step = case.kind, case.finding.entry, next_step(case)
    context = {
        "case": case,
        "entry": entry,
        "rules": case.finding.assessment.rules,
        "settings": case.finding.assessment.settings,
        "step": step,
        "step_is_mine": step and step.role and request.user.has_role(step.role),
        "other_actions": [link for link in offered_pages(case, request.user) if not step or link[0] != step.url],
        "in_batch": Case.objects.filter(LIVE, participant=case.participant_id).exclude(pk=case.pk).count(),
        "may_try": request.user.has_role(*what_ifs.ASKERS) and entry and kind.value_name,
        "may_note": request.user.has_role(*casework.NOTE_WRITERS),
        "dismissal": case.state == State.DISMISSED and case.dismissals.select_related("by").last(),
        "first_approval": case.draft and second_approval.is_needed(case) and second_approval.first_approval(case),
        "next_to_approve": _next_to_approve(case, request.user),
        "countdown": overview.countdown(case),
        "stages": overview.stages(case),
        "figures": kind.figures(entry),
        "changes": case.previous and changes.between(kind, case.previous.entry, entry),
        "notices": Notice.objects.filter(subject=events.subject_of(case))
        .select_related("first_opening", "superseded_by", "issuance")
        .defer("content"),
        "submissions": content.submissions_on(
            case, case.submissions.representations(), notice_content.describe_request
        ),
        "disagreements": disagreements.of(case),
        "notes": case.notes.select_related("by").prefetch_related("files"),
        "events": events.history(case).reverse(),
        "form": form,
    }
    return render(request, "cases/case.html", context)


def _next_to_approve(case: Case, user: User) -> int | None:
    """Finds the case that an approver would turn to after this one, so that a pile needs no trip to the list."""
    if not user.has_role(Role.APPROVER):
        return None
    waiting = Case.objects.all().filter(waiting_for(user), draft__isnull=False).exclude(pk=case.pk)
    return sorted_by(waiting, PRIORITY).values_list("pk", flat=True).first()


def attached_files(case: Case) -> list[int]:
    return [
        *Submission.objects.filter(cases=case).values_list("attachments", flat=True),
        *Note.objects.filter(case=case).values_list("files", flat=True),
    ]


def attachment(request: SignedIn, pk: int, file_id: int) -> FileResponse:
    case = staff_case(request, pk)
    file = get_object_or_404(StoredFile.objects.filter(pk__in=attached_files(case)), pk=file_id)
    return files.download(request.user, case, file.name, file.read())
