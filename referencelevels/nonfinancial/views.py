"""The page on which an analyst types non-financial levels."""

from django.http import HttpResponse
from django.shortcuts import redirect, render

from accounts.models import Role
from accounts.roles import SignedIn, only_for
from referencelevels import first_days
from referencelevels.nonfinancial.forms import LevelsForm
from referencequantities import proposals
from referencequantities.models import Kind, Version
from referencequantities.views.proposals import answered, numbered
from referencequantities.views.values import known
from ui.forms import posted, result_of


@only_for(Role.ANALYST)
def propose(request: SignedIn, resource: str) -> HttpResponse:
    """It starts from the levels that a request asks for, or a version that is named, or the latest."""
    known(resource)
    asked, held = answered(request), Version.objects.filter(kind=Kind.OPERATING, resource=resource)
    sent = [draft for draft in asked.drafts() if draft.kind == Kind.OPERATING] if asked else []
    like = next(iter(sent), held.filter(pk=numbered(request, "like")).first() or held.last())
    starts = first_days.usual(Kind.OPERATING, resource, asked.answer_starts if asked else None)
    form = LevelsForm(resource, like, initial={"starts": starts}, **posted(request))
    if made := result_of(form, lambda drafts: proposals.start(request.user, drafts, asked)):
        return redirect(made)
    context = {"form": form, "resource": resource, "asked": asked}
    return render(request, "referencelevels/nonfinancial/propose.html", context)
