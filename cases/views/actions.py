"""The pages on which one action is taken."""

from functools import partial

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.models import User
from accounts.roles import SignedIn
from cases.forms.actions import RulingForm
from cases.models import Case
from cases.views import staff_case
from cases.workflow import amending, content, disagreements, noticing
from cases.workflow import transitions as shared
from cases.workflow.withholding import deciding
from cases.workflow.withholding import transitions as t
from notices.letters import letter_html
from ui.forms import attempt, catch_up, posted

_LINKED_ELSEWHERE = ("confirm-dismissal", "approve", "return", "decide-all")


def offered_pages(case: Case, user: User) -> list[tuple[str, str]]:
    """The address and title of each thing that this user can do to the case now."""
    actions = {slug: page for slug, page in case.workflow.actions.items() if slug not in _LINKED_ELSEWHERE}
    pages = {slug: (page.title, page.transition) for slug, page in actions.items()} | dict(case.workflow.other_pages)
    offered = [
        (f"{case.get_absolute_url()}{slug}/", title)
        for slug, (title, transition) in pages.items()
        if transition.is_offered(case, user) and not transition.obstacles(case, user)
    ]
    return [(url, "Amend the draft"), *offered] if (url := amending_url(case, user)) else offered


def amending_url(case: Case, user: User) -> str:
    """Gives the page on which the user can amend the pending draft, or nothing."""
    slug = shared.AMEND.is_offered(case, user) and amending.page_of_draft(case)
    return f"{case.get_absolute_url()}{slug}/?amend" if slug else ""


def action(request: SignedIn, pk: int, slug: str) -> HttpResponse:
    case = staff_case(request, pk)
    page = case.workflow.actions.get(slug)
    if not page or not page.transition.is_for(case, request.user):
        raise Http404
    form = page.form(case, **posted(request))
    # If the draft has gone meanwhile, the page drafts afresh, and so keeps what was typed.
    amends = "amend" in request.GET and bool(page.draft_kind and case.draft)
    perform = partial(amending.amend, page) if amends else page.function
    if "preview" not in request.POST and attempt(form, partial(perform, case, request.user)):
        messages.success(request, "The draft is amended." if amends else page.done)
        return redirect(case)
    # An approver must read a changed draft on its own page, so this one does not catch up with it.
    approves = page.transition is shared.APPROVE or page.transition.approves_draft_of(case)
    if not approves:
        catch_up(form, seen=case.version)
    obstacles = (
        amending.obstacles(page, case, request.user) if amends else page.transition.obstacles(case, request.user)
    )
    context = {"case": case, "page": page, "form": form, "obstacles": obstacles, "entry": case.finding.entry}
    context |= {
        "approves": approves,
        "amends": amends,
        "title": f"Amend the {case.draft_label}" if amends else page.title,
    }
    if page.form is RulingForm:
        context["submissions"] = content.submissions_on(case, case.unruled_submissions())
    if page.transition in (shared.SUBMIT_ADJUSTMENT, shared.SUBMIT_REJECTION):
        context["disagreements"] = disagreements.of(case)
    if page.transition is t.DECIDE:
        context["to_decide"] = deciding.undecided(case)
    if page.drafts and not obstacles:
        drafted = content.notice_content(
            case, page.drafts, request.POST.get("reasons", form.initial.get("reasons", ""))
        )
        context["html"] = letter_html(noticing.letter(case, page.drafts, drafted | form.previewed()), None)
    return render(request, "cases/action.html", context)
