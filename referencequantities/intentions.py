"""Tells participants of values that staff propose unasked, and holds back those that are put to review."""

from collections import defaultdict
from collections.abc import Sequence

from django.db.models import Q, QuerySet

from accounts.models import User
from market.models import Participant
from mpm_core.words import first_few
from records import clock, events, locking
from records.refusal import Refused
from referencequantities import changerequests, holdings, news, reviews
from referencequantities.changerequests import Files
from referencequantities.models import ChangeRequest, Intention, Proposal, Review
from referencequantities.previews import Preview

TOLD = events.Verb("reference_values.told", "Told {participant} of {count:version}")
OPENED = events.Verb("reference_values.opened", "Opened what {participant} was told")
Content = list[dict[str, object]]


def shares(made: Preview) -> dict[str, Content]:
    """Each holder's versions. One that starts before a holder had the resource is shown from when it did."""
    held = holdings.by_resource()
    found: dict[str, dict[int, dict[str, object]]] = defaultdict(dict)
    for term in (change.term for change in made.changes):
        for holding in held.get(term.version.resource, ()):
            if holding.first <= term.last and term.first <= holding.last:
                content = {**term.version.as_content(), "starts": max(term.first, holding.first).isoformat()}
                found[holding.participant].setdefault(id(term.version), content)  # one that is not saved has no hash
    return {name: list(own.values()) for name, own in found.items()}


def _in_portal(names: Sequence[str]) -> QuerySet[Participant]:
    return Participant.objects.filter(name__in=names, memberships__isnull=False).distinct()


@events.needs_lock
def tell(user: User, proposal: Proposal, made: Preview) -> None:
    own = shares(made)
    for participant in _in_portal(list(own)):
        content = own[participant.name]
        Intention.objects.create(proposal=proposal, participant=participant, content=content, at=clock.now())
        events.record(user, TOLD, proposal, participant=participant.name, count=len(content))
        news.tell(participant, proposal)


def untold(proposal: Proposal, made: Preview) -> list[str]:
    """The holders who have not been told of all that is theirs. Of a preview, those who cannot be."""
    if proposal.state == Proposal.State.PREVIEW:
        names = list(shares(made))
        return sorted(set(names) - {one.name for one in _in_portal(names)})
    told = {one.participant.name: one.resources for one in proposal.intentions.select_related("participant")}
    return sorted(
        name for name, own in shares(made).items() if any(one["resource"] not in told.get(name, ()) for one in own)
    )


def obstacles(proposal: Proposal, made: Preview) -> list[str]:
    """Why a proposal that answers no request cannot be registered now."""
    named = {(version.resource, version.product) for version in made.new}
    undecided = Q(state__in=[ChangeRequest.State.SUBMITTED, ChangeRequest.State.PROPOSED])
    overruled = Q(reviews__outcome=Review.Outcome.CHANGE, reviews__decided_at__gte=proposal.at)
    contested = ChangeRequest.objects.filter(
        undecided | overruled, ground=ChangeRequest.Ground.INTENDED, kind=proposal.kind
    ).distinct()
    found = [
        f"{request.topic} went to independent review, as {request.reference}. "
        + ("Wait for its outcome, or propose" if request.open_review else "Propose")
        + " the other values without it."
        for request in contested
        if (request.resource, request.product) in named
    ]
    # With no intention at all, nobody could be told, or it was proposed in a release that told nobody.
    if proposal.intentions.exists() and (new := [one.name for one in _in_portal(untold(proposal, made))]):
        found.append(f"These values have not been shown to {first_few(new, 5)}. Withdraw them, and propose them again.")
    return found


def for_participant(user: User) -> list[Intention]:
    """Newest first, each cut to the resources that the registers still give to its participant."""
    own, held = Participant.objects.of(user), holdings.by_resource()
    told = Intention.objects.filter(participant__in=own).select_related("participant", "proposal")
    found = list(told.defer("proposal__content"))
    for intention in found:
        name = intention.participant.name
        intention.content = [
            draft.as_content()
            for draft in intention.drafts()
            if any(one.participant == name and one.covers(draft.starts) for one in held.get(draft.resource, ()))
        ]
    return [intention for intention in found if intention.content]


def note_opening(user: User, intention: Intention) -> None:
    @events.writing()
    def write() -> None:
        if Intention.objects.filter(pk=intention.pk, opened_at=None).update(opened_at=clock.now()):
            events.record(user, OPENED, intention.proposal, participant=intention.participant.name)

    if not intention.opened_at:
        locking.in_passing(write)


def ask_for_review(
    user: User, intention: Intention, resource: str, product: str, topic: str, text: str, attachments: Files = ()
) -> ChangeRequest:
    """Of one resource's values for one product. From there on it is a request like any other."""
    drafts = [one for one in intention.drafts() if one.resource == resource and one.product in (product, "")]
    if not drafts:
        raise Refused(f"Choose one of the products for which {resource} has values here.")
    with events.writing():
        if not Intention.objects.get(pk=intention.pk).is_waiting:
            raise Refused("These values are no longer waiting. You can ask for a review of those that are registered.")
        about = {"kind": drafts[0].kind, "resource": resource, "product": drafts[0].product}
        ground = ChangeRequest.Ground.INTENDED
        earlier = ChangeRequest.objects.filter(**about, ground=ground, participant=intention.participant)
        if under_way := next((one for one in earlier if one.is_open), None):
            raise Refused(f"You have asked for a review of these values already, as {under_way.reference}.")
        request = changerequests.submit(user, ground=ground, text=text, **changerequests.facts_of(drafts))
        reviews.begin(user, request, topic, text, attachments)
    return request
