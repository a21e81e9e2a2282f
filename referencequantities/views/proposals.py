"""Typing or importing versions, their preview, and the approver's decision."""

from functools import partial

from django.contrib import messages
from django.db.models import Q, QuerySet
from django.forms import Form
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from accounts.models import Role, User
from accounts.roles import READERS, SignedIn, only_for, require
from records import clock, events, files
from records.refusal import Refused
from referencequantities import intentions, previews, proposals, technologies, version_forms, versions
from referencequantities.forms import CommentForm, ProposeForm, ReturnForm, VersionsFileForm
from referencequantities.kinds import OTHER_KINDS
from referencequantities.models import ChangeRequest, Kind, Proposal, Version
from referencequantities.views.values import PAGE_SIZE, known
from ui.forms import attempt, posted, result_of
from ui.paging import page_of

State = Proposal.State
_DECISIONS = {
    "propose": (ProposeForm, proposals.propose, "Proposed. An approver must now register it."),
    "register": (CommentForm, proposals.register, "Registered."),
    "return": (ReturnForm, proposals.send_back, "Returned to the analyst."),
    "withdraw": (ReturnForm, proposals.withdraw, "Withdrawn."),
}


def visible(user: User) -> QuerySet[Proposal]:
    """A preview is its author's alone."""
    return Proposal.objects.filter(Q(by=user) | ~Q(state=State.PREVIEW)).select_related("by", "decided_by", "file")


def numbered(request: SignedIn, name: str) -> int:
    """Zero names nothing."""
    text = request.GET.get(name, "")
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else 0


def answered(request: SignedIn) -> ChangeRequest | None:
    return get_object_or_404(ChangeRequest, pk=numbered(request, "request")) if "request" in request.GET else None


@only_for(*READERS)
def listing(request: SignedIn) -> HttpResponse:
    made = visible(request.user).exclude(state=State.PREVIEW).select_related("request").defer("content")
    page = page_of(request, made, PAGE_SIZE)
    return render(request, "referencequantities/proposals.html", {"page": page})


@only_for(Role.ANALYST)
def import_versions(request: SignedIn, kind: str) -> HttpResponse:
    asked = answered(request)
    form = VersionsFileForm(initial={"starts": asked and asked.answer_starts}, **posted(request))
    if made := result_of(form, partial(proposals.start_from_file, request.user, kind, request=asked)):
        return redirect(made)
    context = {"form": form, "title": f"Import {proposals.TITLES[kind].lower()}", "what": kind, "button": "Preview"}
    return render(request, "referencequantities/import_file.html", {**context, "asked": asked, "is_proposal": True})


@only_for(Role.ANALYST)
def type_in(request: SignedIn, resource: str) -> HttpResponse:
    row, asked = known(resource), answered(request)
    like = Version.objects.filter(resource=resource, pk=numbered(request, "like")).first()
    if (about := asked or like) and (other := OTHER_KINDS.get(about.kind)):
        return redirect(reverse(other.typing_page, args=[resource], query=request.GET))
    starts = asked.answer_starts if asked else clock.today()
    if asked:
        like = versions.in_force(asked.kind, starts, resource).get((resource, asked.product, asked.market or "DAM"))
    usual = "level" if asked and asked.kind == Kind.LEVEL else version_forms.first_shape(row, like)
    if (shape := request.GET.get("shape", usual)) not in version_forms.SHAPES:
        raise Http404
    initial = {"product": about.product, "market": about.market} if (about := asked or like) else {}
    linked = {name: request.GET[name] for name in ("product", "starts") if name in request.GET}
    form = version_forms.VersionForm(
        row, shape, like, initial={**initial, "starts": starts, **linked}, **posted(request)
    )
    if asked:
        form.offer_only(asked.product, asked.market)
    if made := result_of(form, lambda drafts: proposals.start(request.user, drafts, asked)):
        return redirect(made)
    shapes = version_forms.shapes_of(asked.kind) if asked else version_forms.SHAPES
    context = {"form": form, "resource": resource, "shapes": shapes, "asked": asked}
    context["described"] = technologies.describe(row, {})
    return render(request, "referencequantities/type_in.html", context)


@only_for(Role.ANALYST)
@require_POST
def as_asked(request: SignedIn, pk: int) -> HttpResponse:
    asked = get_object_or_404(ChangeRequest, pk=pk)
    try:
        return redirect(proposals.start_as_asked(request.user, asked))
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(asked)


@only_for(*READERS)
def proposal_page(request: SignedIn, pk: int) -> HttpResponse:
    proposal = get_object_or_404(visible(request.user), pk=pk)
    form: Form = ProposeForm() if proposal.state == State.PREVIEW else CommentForm()
    if request.method == "POST":
        require(request.user, Role.ANALYST, Role.APPROVER)
    if decision := _DECISIONS.get(request.POST.get("action", "")):
        form_class, act, done = decision
        if attempt(form := form_class(request.POST), partial(act, request.user, proposal)):
            messages.success(request, done)
            proposal.refresh_from_db()
            return redirect(proposal.outcome or proposal)
    preview = previews.of_proposal(proposal) if proposal.is_pending else None
    rows = preview.changes if preview else list(proposal.versions.order_by("pk")) or proposal.drafts()
    context = {
        "proposal": proposal,
        "title": proposals.TITLES[proposal.kind],
        "form": form,
        "preview": preview,
        "page": page_of(request, rows, 500),
        "events": events.history(proposal).reverse(),
        "told": proposal.intentions.select_related("participant").order_by("participant__name").defer("content"),
    }
    if preview and not proposal.request:
        context |= {
            "untold": intentions.untold(proposal, preview),
            "obstacles": intentions.obstacles(proposal, preview),
        }
    return render(request, "referencequantities/proposal.html", context)


@only_for(*READERS)
def original(request: SignedIn, pk: int) -> FileResponse:
    proposal = get_object_or_404(visible(request.user), pk=pk)
    if not proposal.file:
        raise Http404
    return files.download(request.user, proposal, proposal.file.name, proposal.file.read())
