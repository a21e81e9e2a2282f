"""Reading a draft, and issuing it."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts import news
from accounts.models import Role, User
from accounts.roles import READERS, SignedIn, only_for, require
from cases.forms.actions import IssueForm
from cases.forms.approvals import ApprovalForm
from cases.models import Case, DraftKind, State
from cases.views import staff_case
from cases.views.actions import amending_url
from cases.workflow import content, disagreements, noticing, overview, second_approval
from cases.workflow import transitions as shared
from cases.workflow.casework import pending
from cases.workflow.withholding.notice_content import describe_request
from notices import enclosures, pdf
from notices.letters import Letter, letter_html
from records import clock, files
from referencequantities.registers import OUTAGES
from ui.forms import attempt, catch_up, posted


def _letter(case: Case) -> Letter | None:
    if not case.draft or case.state == State.LAPSED or case.draft.kind == DraftKind.DISMISSAL:
        return None
    return noticing.letter(case, case.draft.kind, case.draft.content)


def evidence(case: Case) -> dict[str, Any]:
    """Gives what `cases/parts/evidence.html` shows of a case, with its pending letter if there is one."""
    letter, assessment = _letter(case), case.finding.assessment
    return {
        "case": case,
        "draft": case.draft if case.state != State.LAPSED else None,
        "html": letter and letter_html(letter, None),
        "entry": case.finding.entry,
        "rules": assessment.rules,
        "settings": assessment.settings,
        "figures": case.kind.figures(case.finding.entry),
        "countdown": overview.countdown(case),
        "tickets": OUTAGES.on(case.day_id, case.subject) if case.kind.has_availability else (),
        "notes": case.notes.select_related("by").prefetch_related("files"),
        "submissions": content.submissions_on(case, case.submissions.representations(), describe_request),
        "disagreements": disagreements.of(case),
    }


def _approval(case: Case, user: User) -> dict[str, Any]:
    """Gives where the pending draft stands with its approvers, and what this user can do about it."""
    draft, needs_two = pending(case), second_approval.is_needed(case)
    first = second_approval.first_approval(case)
    needs_first = needs_two and not first
    transition = shared.APPROVE if needs_first else case.workflow.approving(draft)
    eligible = news.holders(Role.APPROVER).exclude(pk__in=[author.pk for author in draft.authors])
    return {
        "at_stake": second_approval.at_stake_cents(case),
        "threshold": second_approval.threshold_cents(),
        "needs_two": needs_two,
        "first_approval": first,
        "approval_form": needs_first and ApprovalForm(case),
        "too_few_approvers": eligible.count() < (2 if needs_first else 1),
        "may_approve": transition.is_for(case, user),
        "obstacles": transition.obstacles(case, user),
        "amending_url": amending_url(case, user),
        "dismissal": draft.kind == DraftKind.DISMISSAL and case.dismissals.last(),
    }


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
    context = {**evidence(case), "form": form}
    texts = {IssueForm.base_fields[name].label: request.POST.get(name) for name in ("served_otherwise", "late_refusal")}
    context["typed"] = {label: text for label, text in texts.items() if text}
    if context["draft"]:
        context |= {**_approval(case, request.user), "unprintable": pdf.unprintable(context["html"] or "")}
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
