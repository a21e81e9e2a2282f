from functools import partial

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.roles import SignedIn, only_for
from market.models import NameProposal
from market.names import changing, forms, rewriting, uses
from market.registry import tables
from records.models import Event
from records.searching import sought
from ui.forms import attempt, posted, result_of
from ui.paging import page_of

PAGE_SIZE = 100
RECENT_EVENTS = 20
WAITS = "Proposed. It waits for a second person."


@only_for(*changing.READERS)
def index(request: SignedIn) -> HttpResponse:
    wanted = sought(request.GET.get("q", ""))
    context = {
        "wanted": wanted,
        "page": page_of(request, uses.matching(wanted), PAGE_SIZE),
        "waiting": changing.waiting(),
        "events": Event.objects.filter(subject=changing.SUBJECT).reverse()[:RECENT_EVENTS],
        "may_edit": request.user.has_role(*changing.EDITORS),
    }
    return render(request, "names/index.html", context)


@only_for(*changing.EDITORS)
def correct(request: SignedIn) -> HttpResponse:
    form = forms.CorrectionForm(initial=dict.fromkeys(("name", "new_name"), request.GET.get("name")), **posted(request))
    proposal = result_of(form, partial(changing.correct, request.user))
    if not form.is_valid():
        return render(request, "names/correct.html", {"form": form})
    messages.success(request, WAITS if proposal else "Corrected.")
    return redirect(proposal or "names:index")


@only_for(*changing.EDITORS)
def merge(request: SignedIn) -> HttpResponse:
    form = forms.MergeForm(initial=request.GET.dict(), **posted(request))
    if proposal := result_of(form, partial(changing.propose_merge, request.user)):
        messages.success(request, WAITS)
        return redirect(proposal)
    return render(request, "names/merge.html", {"form": form})


@only_for(*changing.EDITORS)
def remove(request: SignedIn) -> HttpResponse:
    form = forms.RemovalForm(initial=request.GET.dict(), **posted(request))
    if attempt(form, partial(changing.remove, request.user)):
        messages.success(request, "Removed.")
        return redirect("names:index")
    return render(request, "names/remove.html", {"form": form})


@only_for(*changing.READERS)
def proposal(request: SignedIn, pk: int) -> HttpResponse:
    found, form = get_object_or_404(NameProposal, pk=pk), forms.DecisionForm(**posted(request))
    may_reject = changing.may_reject(request.user, found)
    if form.is_bound and not may_reject:
        raise PermissionDenied
    decide = {"approve": changing.approve, "reject": changing.reject}.get(request.POST.get("decision", ""))
    if decide and (decided := result_of(form, partial(decide, request.user, found))):
        messages.success(request, f"{decided.get_state_display()}.")
        return redirect("names:index")
    context = {"proposal": found, "form": form}
    if found.state == NameProposal.State.WAITING:
        lost = (made for made in rewriting.renaming(found.name, found.new_name) if made.removed)
        context |= {
            "sides": [(name, uses.summary(name)) for name in (found.name, found.new_name)],
            "lost": [tables.removed_by(made) for made in lost],
            "obstacle": changing.obstacle_to(found),
            "may_approve": changing.may_approve(request.user, found),
            "may_reject": may_reject,
        }
    return render(request, "names/proposal.html", context)
