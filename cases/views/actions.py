"""The pages on which one action is taken."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.models import User
from accounts.roles import SignedIn
from cases import casework, content, noticing, rerunning
from cases import transitions as t
from cases.forms import actions as forms
from cases.models import Case, DraftKind
from cases.views import staff_case
from notices.letters import letter_html
from records.forms import attempt, catch_up, posted


@dataclass(frozen=True)
class ActionPage:
    title: str
    transition: t.Transition
    function: Callable[..., None]
    form: type[forms.ActionForm]
    lead: str
    button: str
    done: str
    drafts: DraftKind | None = None


_SUBMIT = ("Read it, then put it to an approver.", "Submit for approval", "The draft is with the approvers.")
# fmt: off
PAGES = {
    "open": ActionPage("Open the case", t.OPEN, casework.open_case, forms.ActionForm,
                       "The participant learns nothing until a first notice is issued.", "Open the case",
                       "The case is open."),
    "first-notice": ActionPage("Draft the first notice", t.SUBMIT_FIRST, noticing.submit_first_notice,
                               forms.FirstNoticeForm, *_SUBMIT, DraftKind.FIRST),
    "second-notice": ActionPage("Draft the second notice", t.SUBMIT_SECOND, noticing.submit_second_notice,
                                forms.SecondNoticeForm, *_SUBMIT, DraftKind.SECOND),
    "discontinuation": ActionPage("Draft a discontinuation", t.SUBMIT_DISCONTINUATION, noticing.submit_discontinuation,
                                  forms.DiscontinuationForm, *_SUBMIT, DraftKind.DISCONTINUATION),
    "rerun": ActionPage("Rerun the tests", t.RERUN, rerunning.start_rerun, forms.ActionForm,
                        "Both tests are run on the day's present data, with every value granted so far.", "Rerun",
                        "The rerun has started."),
    "dismiss": ActionPage("Dismiss", t.SUBMIT_DISMISSAL, casework.dismiss, forms.ReasonForm,
                          "A large or unknown estimate goes to an approver to confirm. A dismissed case can be "
                          "reopened until its first-notice limit.", "Dismiss", "Your dismissal is recorded."),
    "confirm-dismissal": ActionPage("Confirm the dismissal", t.CONFIRM_DISMISSAL, casework.confirm_dismissal,
                                    forms.ActionForm, "No notice will be sent.", "Confirm the dismissal",
                                    "The case is dismissed."),
    "return": ActionPage("Return the draft", t.RETURN, casework.return_draft, forms.ReturnForm,
                         "The case goes back to the analyst.", "Return the draft", "The draft is returned."),
    "reopen": ActionPage("Reopen", t.REOPEN, casework.reopen, forms.ReasonForm,
                         "The first-notice limit is unchanged.", "Reopen the case", "The case is open again."),
    "assign": ActionPage("Assign", t.ASSIGN, casework.assign, forms.AssignForm,
                         "An unassigned case is on every analyst's list.", "Assign", "The assignment is saved."),
    "applied": ActionPage("Record the charge as applied", t.RECORD_APPLIED, casework.record_applied, forms.AppliedForm,
                          "This takes the case off the work list.", "Record", "The charge is recorded as applied."),
}
# fmt: on
_FROM_THE_DRAFT_PAGE = ("confirm-dismissal", "return")


def offered_pages(case: Case, user: User) -> list[tuple[str, str]]:
    """The address and title of each thing that this user can do to the case now."""
    pages = {slug: (page.title, page.transition) for slug, page in PAGES.items() if slug not in _FROM_THE_DRAFT_PAGE}
    pages["requests"] = ("Decide the requests", t.DECIDE)
    return [
        (f"{case.get_absolute_url()}{slug}/", title)
        for slug, (title, transition) in pages.items()
        if transition.is_offered(case, user) and not transition.obstacles(case, user)
    ]


def action(request: SignedIn, pk: int, slug: str) -> HttpResponse:
    case, page = staff_case(request, pk), PAGES[slug]
    if not page.transition.is_for(case, request.user):
        raise Http404
    form = page.form(case, **posted(request))
    if "preview" not in request.POST and attempt(form, partial(page.function, case, request.user)):
        messages.success(request, page.done)
        return redirect(case)
    catch_up(form, seen=case.version)
    obstacles = page.transition.obstacles(case, request.user)
    context = {"case": case, "page": page, "form": form, "obstacles": obstacles, "entry": case.finding.entry}
    if page.drafts and not obstacles:
        drafted = content.notice_content(case, page.drafts, request.POST.get("reasons", ""))
        context["html"] = letter_html(noticing.letter(case, page.drafts, drafted), None)
    return render(request, "cases/action.html", context)
