"""A participant asks for a change, may take that back, and is told of each answer."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from django.core.exceptions import PermissionDenied

from accounts import news as staff_news
from accounts.models import Role, User
from accounts.roles import require
from market import rules
from market.models import Participant
from mpm_core.words import first_few
from records import clock, events, files
from records.refusal import Refused
from referencequantities import holdings, news
from referencequantities.models import ChangeRequest, Kind, Proposal, Version
from ui.formatting import long_date
from ui.labels import market_label

State = ChangeRequest.State
Files = Sequence[tuple[str, bytes]]
ASKED = events.Verb("value_request.submitted", "Asked for a change from {starts}")
ANSWERED = events.Verb("value_request.values_proposed", "Proposed values")
DROPPED = events.Verb("value_request.values_dropped", "Took the proposed values back")
REGISTERED = events.Verb("value_request.registered", "Registered the values")
REFUSED = events.Verb("value_request.refused", "Refused the request")
WITHDRAWN = events.Verb("value_request.withdrawn", "Withdrew the request")


def submit(user: User, resource: str, starts: date, ground: str, attachments: Files = (), **what: Any) -> ChangeRequest:
    """`what` is the kind, market, product, text and any `content`. The request is that of the holder on `starts`."""
    participant = holder(user, resource, starts)
    limit = None
    if ground == ChangeRequest.Ground.CAPABILITY:
        rule = rules.rulebook().on(starts)["limit.capability_change"]
        ends = rules.calendar().after(starts, rule)
        limit = {"ends": ends.isoformat(), "period": rule.wording, "citation": rule.citation}
    stored = [files.store(*file) for file in attachments]
    with events.writing():
        asked = {"participant": participant, "resource": resource, "starts": starts, "ground": ground, **what}
        if ChangeRequest.objects.filter(**asked, state=State.SUBMITTED).exists():
            raise Refused("You have sent this request already, and it is being considered.")
        request = ChangeRequest.objects.create(**asked, by=user, at=clock.arrival(), limit=limit)
        request.attachments.add(*stored)
        hashes = [file.sha256 for file in stored]
        events.record(user, ASKED, request, request.text, starts=starts, is_late=request.is_late, files=hashes)
        news.confirm(participant, request)
    return request


def facts_of(drafts: Sequence[Version]) -> dict[str, Any]:
    """What `submit` needs to know of a request about these versions, which are of one resource and product."""
    first, markets = min(drafts, key=lambda draft: draft.starts), {draft.market for draft in drafts}
    return {
        **{name: getattr(first, name) for name in ("resource", "kind", "product", "starts")},
        "market": first.market if len(markets) == 1 else "",
        "content": [draft.as_content() for draft in drafts],
    }


def holder(user: User, resource: str, day: date) -> Participant:
    """Whoever held the resource on that day, which must be a participant that the user submits for."""
    own = {one.name: one for one in Participant.objects.of(user) if one.has_submitter(user)}
    if not (held := holdings.of(*own).get(resource)):
        raise PermissionDenied
    if not (then := next((one for one in held if one.covers(day)), None)):
        raise Refused(f"Our records do not show that you held {resource} on {long_date(day)}.")
    return own[then.participant]


def withdraw(user: User, request: ChangeRequest) -> None:
    """Ends a request that is not decided, and with it any values that are proposed in answer."""
    with events.writing():
        if not request.participant.has_submitter(user):
            raise PermissionDenied
        request = ChangeRequest.objects.get(pk=request.pk)
        if not request.may_be_withdrawn:
            raise Refused(f"{request.reference} cannot be withdrawn: {_why_it_stays(request)}.")
        if answer := request.answer:
            answer.settle(Proposal.State.WITHDRAWN, user, f"{request.participant} withdrew {request.reference}.")
            headline = "A request that you answered was withdrawn"
            staff_news.tell([answer.by], headline, answer.comment, request.get_absolute_url(), request)
        request.state = State.WITHDRAWN
        request.save()
        events.record(user, WITHDRAWN, request)
        news.confirm(request.participant, request)


def _why_it_stays(request: ChangeRequest) -> str:
    if not request.is_open:
        return f"it has been {request.state} already"
    return "it is under independent review" if request.open_review else "a reviewer's finding on it was adopted"


def refuse(user: User, request: ChangeRequest, reasons: str) -> None:
    require(user, Role.APPROVER)
    with events.writing():
        request = _ready_to_decide(request)
        if request.must_change:
            raise Refused("A reviewer's finding was adopted, so values that agree with it must be registered.")
        if answer := request.answer:
            answer.settle(Proposal.State.REFUSED, user, reasons)
        request.refusal = reasons
        move(user, request, State.REFUSED, REFUSED, reasons)


def check_answer(request: ChangeRequest, drafts: Sequence[Version]) -> None:
    if request.state != State.SUBMITTED:
        raise Refused(f"{request.reference} is not waiting for values: it is at “{request.get_state_display()}”.")
    _check_values(request, drafts)


def _check_values(request: ChangeRequest, drafts: Sequence[Version]) -> None:
    """Registering them closes the request, and its participant is shown them all."""
    if others := sorted({name for draft in drafts for name in _not_asked_about(request, draft)}):
        raise Refused(
            f"An answer to {request.reference} may hold only {request.topic}, and this has {first_few(others, 5)}. "
            "Propose other values on their own."
        )
    held = holdings.of(request.participant.name).get(request.resource, ())
    if not all(any(holding.covers(draft.starts) for holding in held) for draft in drafts):
        raise Refused(f"The values must start on a day on which {request.participant} held {request.resource}.")
    if (earliest := request.earliest_start) and any(draft.starts < earliest for draft in drafts):
        raise Refused(
            f"Values that follow a review look forward only, so they cannot start before its report, "
            f"on {long_date(earliest)}."
        )


def _not_asked_about(request: ChangeRequest, draft: Version) -> Iterator[str]:
    if draft.kind != request.kind:
        kind = draft.get_kind_display().lower()
        yield kind if draft.kind in Kind.of_whole_resource() else f"a {kind}"
    if draft.resource != request.resource:
        yield f"values for {draft.resource}"
    if draft.product != request.product:
        yield f"values for {draft.product_name}"
    if request.market and draft.market != request.market:
        yield f"values for {f'the {market_label(draft.market)} market' if draft.market else 'both markets'}"


def answer_proposed(user: User, request: ChangeRequest, proposal: Proposal) -> None:
    check_answer(request, proposal.drafts())
    move(user, request, State.PROPOSED, ANSWERED, proposal.reason)


@events.writing()
def answer_registered(user: User, request: ChangeRequest) -> None:
    request = _ready_to_decide(request)
    if answer := request.answer:  # the resource may have changed hands since it was proposed
        _check_values(request, answer.drafts())
    move(user, request, State.REGISTERED, REGISTERED)


def answer_dropped(user: User, request: ChangeRequest) -> None:
    move(user, request, State.SUBMITTED, DROPPED)


@events.needs_lock
def move(user: User, request: ChangeRequest, state: str, verb: events.Verb, reason: str = "", **data: Any) -> None:
    """Saves a request's new state and tells its participant. The request must have been read under the lock."""
    request.state = state
    request.save()
    events.record(user, verb, request, reason, **data)
    news.tell(request.participant, request)


def _ready_to_decide(request: ChangeRequest) -> ChangeRequest:
    request = ChangeRequest.objects.get(pk=request.pk)
    if not request.is_open:
        raise Refused(f"{request.reference} has been {request.state} already.")
    if request.open_review:
        raise Refused(f"{request.reference} is under independent review. Record its outcome first.")
    return request
