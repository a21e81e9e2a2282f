"""An analyst previews and proposes versions. A different person, an approver, registers them."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from typing import Any

from accounts.models import Role, User
from accounts.roles import require
from market import archive
from market.models import DispatchDay, Participant
from records import clock, events, files
from records.refusal import Refused
from referencequantities import changerequests, intentions, kinds, news, outcomes, previews, reading
from referencequantities.models import ChangeRequest, Import, Kind, Proposal, Version

State = Proposal.State
PREVIEWED = events.Verb("reference_values.previewed", "Previewed {count:version}")
PROPOSED = events.Verb("reference_values.proposed", "Proposed {count:version}")
REGISTERED = events.Verb("reference_values.registered", "Registered {count:version}")
RETURNED = events.Verb("reference_values.returned", "Returned the proposal to the analyst")
WITHDRAWN = events.Verb("reference_values.withdrawn", "Withdrew the proposal")
TITLES = {
    Kind.QUANTITY.value: "Reference quantities",
    Kind.LEVEL.value: "Reference level curves",
    Kind.COSTS.value: "Costs",
    Kind.OPERATING.value: "Non-financial levels",
}


def start_from_file(
    user: User, kind: str, file: tuple[str, bytes], starts: date | None = None, request: ChangeRequest | None = None
) -> Proposal:
    require(user, Role.ANALYST)
    drafts, warnings = reading.read_versions(kind, *file, starts)
    return start(user, drafts, request, file=files.store(*file), warnings=warnings)


def start(user: User, drafts: Sequence[Version], request: ChangeRequest | None = None, **of_file: Any) -> Proposal:
    """A preview. Nobody is told of it, and nothing changes."""
    require(user, Role.ANALYST)
    if request:
        changerequests.check_answer(request, drafts)
    content = [draft.as_content() for draft in drafts]
    proposal = Proposal(kind=drafts[0].kind, content=content, count=len(content), request=request, by=user, **of_file)
    with events.writing():
        proposal.at = clock.now()
        proposal.save()
        events.record(user, PREVIEWED, proposal, count=proposal.count)
    return proposal


def start_as_asked(user: User, request: ChangeRequest) -> Proposal:
    if not (drafts := request.asked_values):
        raise Refused(f"{request.reference} gives no values of its own.")
    return start(user, drafts, request)


def propose(user: User, proposal: Proposal, reason: str) -> None:
    require(user, Role.ANALYST)
    with events.writing():
        proposal = _in_state(proposal, State.PREVIEW)
        if user != proposal.by:
            raise Refused(f"This preview is for {proposal.by} to propose.")
        # A row that only repeats the register is dropped, or it would undo a correction made while this waits.
        made = _changes(proposal)
        proposal.content = [version.as_content() for version in made.new]
        proposal.count = len(proposal.content)
        proposal.state, proposal.reason, proposal.at = State.PROPOSED, reason, clock.now()
        proposal.save()
        about = {"count": proposal.count, "content": proposal.content, "sha256": proposal.file and proposal.file.sha256}
        events.record(user, PROPOSED, proposal, reason, **about)
        if proposal.request:
            changerequests.answer_proposed(user, proposal.request, proposal)
        else:
            intentions.tell(user, proposal, made)


def register(user: User, proposal: Proposal, comment: str = "") -> Import:
    require(user, Role.APPROVER)
    with events.writing():
        proposal = _in_state(proposal, State.PROPOSED)
        if user == proposal.by:
            raise Refused("You proposed these values, so another approver must register them.")
        if proposal.request:
            changerequests.answer_registered(user, proposal.request)
        made = _changes(proposal)
        if not proposal.request and (obstacles := intentions.obstacles(proposal, made)):
            raise Refused(*obstacles)
        numbers = Counter(Version.objects.filter(kind=proposal.kind).values_list("resource", "product"))
        for version in made.new:
            numbers[version.resource, version.product] += 1
            version.number, version.proposal = numbers[version.resource, version.product], proposal
        days = made.days()
        Version.objects.bulk_create(made.new, batch_size=500)
        archive.raise_revision(DispatchDay.objects.filter(date__in=days))
        summary = f"Versions registered: {len(made.new):,}"
        proposal.outcome = cause = outcomes.begin(TITLES[proposal.kind], summary, by=user, file=proposal.file)
        outcomes.watch(cause, days)
        proposal.count = len(made.new)
        proposal.settle(State.REGISTERED, user, comment)
        events.record(user, REGISTERED, proposal, comment, count=proposal.count)
        for participant in Participant.objects.filter(name__in=list(intentions.shares(made))):
            news.tell(participant, proposal)
    return cause


def send_back(user: User, proposal: Proposal, comment: str) -> None:
    require(user, Role.APPROVER)
    _drop(user, proposal, State.RETURNED, RETURNED, comment)


def withdraw(user: User, proposal: Proposal, comment: str) -> None:
    require(user, Role.ANALYST)
    _drop(user, proposal, State.WITHDRAWN, WITHDRAWN, comment)


def _drop(user: User, proposal: Proposal, state: Proposal.State, verb: events.Verb, comment: str) -> None:
    with events.writing():
        proposal = _in_state(proposal, State.PROPOSED)
        proposal.settle(state, user, comment)
        events.record(user, verb, proposal, comment)
        if proposal.request:
            changerequests.answer_dropped(user, proposal.request)
        for intention in proposal.intentions.select_related("participant"):
            news.tell(intention.participant, proposal)


def _in_state(proposal: Proposal, state: Proposal.State) -> Proposal:
    proposal = Proposal.objects.get(pk=proposal.pk)
    if proposal.state != state:
        raise Refused(f"That cannot be done now: the proposal is at “{proposal.get_state_display()}”.")
    return proposal


def _changes(proposal: Proposal) -> previews.Preview:
    if not (made := previews.preview(proposal.kind, proposal.drafts())).new:
        raise Refused("These values are registered already, so nothing would change.")
    if objections := [text for some in kinds.OBJECTIONS(made.new) for text in some]:
        raise Refused(*objections)
    return made
