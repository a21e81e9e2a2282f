"""Reading a draft, and issuing it."""

from functools import partial

from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for, require
from cases.forms.actions import IssueForm
from cases.models import Case, DraftKind, State
from cases.views import staff_case
from cases.workflow import noticing
from cases.workflow.withholding import transitions as t
from notices import enclosures, pdf
from notices.letters import Letter, letter_html
from records import clock, files
from ui.forms import attempt, catch_up, posted


def _letter(case: Case) -> Letter | None:
    if not case.draft or case.state == State.LAPSED or case.draft.kind == DraftKind.DISMISSAL:
        return None
    return noticing.letter(case, case.draft.kind, case.draft.content)


@only_for(*READERS)
def draft(request: SignedIn, pk: int) -> HttpResponse:
    case = staff_case(request, pk)
    form = IssueForm(case, noticing.cautions(case, clock.now()), **posted(request))
    if request.method == "POST":
        require(request.user, Role.APPROVER)
    if attempt(form, partial(noticing.issue_notice, case, request.user)):
        messages.success(request, "The notice is issued.")
        return redirect(case)
    case = staff_case(request, pk)
    catch_up(form, draft_id=case.draft_id)
    context = {"case": case, "form": form, "entry": case.finding.entry}
    texts = {IssueForm.base_fields[name].label: request.POST.get(name) for name in ("served_otherwise", "late_refusal")}
    context["typed"] = {label: text for label, text in texts.items() if text}
    if case.draft and case.state != State.LAPSED:
        letter = _letter(case)
        notice = case.workflow.notices.get(case.draft.kind)
        approving = notice.issuing if notice else t.CONFIRM_DISMISSAL
        html = letter and letter_html(letter, None)
        context |= {
            "draft": case.draft,
            "html": html,
            "unprintable": pdf.unprintable(html or ""),
            "may_approve": approving.is_for(case, request.user),
            "obstacles": approving.obstacles(case, request.user),
        }
    return render(request, "cases/draft.html", context)


@only_for(*READERS)
def draft_pdf(request: SignedIn, pk: int) -> FileResponse:
    case = staff_case(request, pk)
    if not (letter := _letter(case)):
        raise Http404
    document = pdf.to_pdf(f"Draft: {letter.title}", letter_html(letter, None))
    return files.download(request.user, case, f"draft-{case.reference}.pdf", document)


@only_for(*READERS)
def enclosure(request: SignedIn, pk: int, place: int) -> FileResponse:
    case = staff_case(request, pk)
    file = enclosures.numbered(case.draft.content if case.draft else {}, place)
    return files.download(request.user, case, file.name, file.read())
