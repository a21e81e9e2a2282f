from collections.abc import Iterator

from django.db.models import Q

from accounts.models import Role, User
from mpm_core.words import counted
from referencequantities import outcomes
from referencequantities.models import ChangeRequest, Declaration, Import, Proposal
from referencequantities.proposals import TITLES
from referencequantities.registers import OUTAGES, OWN_QUANTITIES
from ui.todos import ToDo


def to_dos(user: User) -> Iterator[ToDo]:
    if user.has_role(Role.APPROVER):
        for one in (
            Proposal.objects.filter(state=Proposal.State.PROPOSED, request=None).exclude(by=user).defer("content")
        ):
            yield ToDo(
                f"Register or return {counted(one.count, 'version')} of {TITLES[one.kind].lower()}",
                one.get_absolute_url(),
            )
    if user.has_role(Role.ANALYST):
        yield from _returned(user)
        yield from _undecided()
        for declared in Declaration.objects.filter(state=Declaration.State.SUBMITTED).select_related("participant"):
            text = f"Accept or refuse {declared.reference}, {declared.participant}'s declaration of its control entity"
            yield ToDo(text, declared.get_absolute_url())
    if user.has_role(Role.ANALYST, Role.APPROVER):
        open_states = (ChangeRequest.State.SUBMITTED, ChangeRequest.State.PROPOSED)
        live = ChangeRequest.objects.filter(Q(state__in=open_states) | Q(reviews__outcome="")).distinct()
        for request in live.select_related("participant").prefetch_related("reviews"):
            if step := _step(request, user):
                late = ", which was reported late" if request.is_late else ""
                text = f"{step} {request.reference}, {request.participant}'s request about {request.resource}{late}"
                yield ToDo(text, request.get_absolute_url(), is_warning=request.is_late)


def _step(request: ChangeRequest, user: User) -> str | None:
    if review := request.open_review:
        if review.received_on:
            return "Record the outcome of the review of" if user.has_role(Role.APPROVER) else None
        step = "Record the reviewer's report on" if review.reviewer else "Assign a reviewer to"
        return step if user.has_role(Role.ANALYST) else None
    if answer := request.answer:
        return "Register or refuse the values for" if user.has_role(Role.APPROVER) and answer.by != user else None
    return "Propose values for" if user.has_role(Role.ANALYST) else None


def _returned(user: User) -> Iterator[ToDo]:
    """Until they propose something else."""
    last = Proposal.objects.filter(by=user, request=None).exclude(state=Proposal.State.PREVIEW).defer("content").first()
    if last and last.state == Proposal.State.RETURNED:
        yield ToDo(f"Your proposal of {TITLES[last.kind].lower()} was returned", last.get_absolute_url())


def _undecided() -> Iterator[ToDo]:
    last = Import.objects.filter(change__register=OUTAGES.name).first()
    if last and not OWN_QUANTITIES.rows() and (count := outcomes.of(last).counts["undecided"]):
        findings = counted(count, "finding")
        text = f"Say whether days' own reference quantities are net of outages: tickets may explain {findings}"
        yield ToDo(text, last.get_absolute_url())
