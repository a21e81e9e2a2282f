"""Independent review (detailed design 3.17): asked for, assigned, reported on, and adopted or rejected."""

from datetime import date

from django.core.exceptions import PermissionDenied

from accounts.models import Role, User
from accounts.roles import require
from market import rules
from records import clock, events, files
from records.refusal import Refused
from referencequantities import changerequests, news
from referencequantities.changerequests import Files, State, move
from referencequantities.models import ChangeRequest, Proposal, Review
from ui.formatting import as_date, long_date

ASKED = events.Verb("review.asked", "Asked for independent review: {topic}")
ASSIGNED = events.Verb("review.assigned", "Assigned the review to {reviewer}")
REPORTED = events.Verb("review.reported", "Recorded the reviewer's report, received on {received_on}")
DECIDED = events.Verb("review.decided", "Recorded the review's outcome. {outcome}")
KEEPERS = (Role.ANALYST, Role.APPROVER)


def may_be_asked_for(request: ChangeRequest) -> bool:
    """Once the operator has said what it will register, or that it will not."""
    return request.state not in (State.SUBMITTED, State.WITHDRAWN) and not request.open_review


def ask(user: User, request: ChangeRequest, topic: str, text: str, attachments: Files = ()) -> ChangeRequest:
    if not request.participant.has_submitter(user):
        raise PermissionDenied
    with events.writing():
        request = ChangeRequest.objects.get(pk=request.pk)
        if request.state == State.WITHDRAWN:
            raise Refused(f"{request.reference} has been withdrawn, so there is nothing to review.")
        if not may_be_asked_for(request):
            raise Refused("A review can be asked for once we have answered, and while no other is under way.")
        begin(user, request, topic, text, attachments)
        news.confirm(request.participant, request)
    return request


def ask_of_registered(user: User, topic: str, text: str, attachments: Files = (), **what: str) -> ChangeRequest:
    """Of the values in force today, which no request led to. `what` is the resource, kind, market and product."""
    with events.writing():
        starts, ground = clock.arrival().date(), ChangeRequest.Ground.REVIEW
        request = changerequests.submit(user, starts=starts, ground=ground, attachments=(), text=text, **what)
        begin(user, request, topic, text, attachments)
    return request


@events.needs_lock
def begin(user: User, request: ChangeRequest, topic: str, text: str, attachments: Files) -> None:
    review = Review.objects.create(request=request, topic=topic, text=text, at=clock.arrival())
    stored = [files.store(*file) for file in attachments]
    review.attachments.add(*stored)
    events.record(user, ASKED, request, text, topic=review.get_topic_display(), files=[one.sha256 for one in stored])


def assign(user: User, request: ChangeRequest, reviewer: str, statement: str) -> None:
    """Until the report is in, it can be given to another reviewer."""
    require(user, *KEEPERS)
    with events.writing():
        review = _under_way(request, reported=False)
        if review.request.reviews.filter(outcome=Review.Outcome.REJECTED, reviewer__iexact=reviewer).exists():
            raise Refused(f"A finding of {reviewer} was rejected, so a different reviewer must take it.")
        review.reviewer, review.statement = reviewer, statement
        review.save()
        move(user, review.request, review.request.state, ASSIGNED, statement, reviewer=reviewer)


def record_report(user: User, request: ChangeRequest, received_on: date, findings: str, report: Files) -> None:
    require(user, *KEEPERS)
    with events.writing():
        review = _under_way(request, reported=False)
        if not review.reviewer:
            raise Refused("Assign a reviewer first.")
        if not as_date(review.at) <= received_on <= clock.today():
            raise Refused(f"The report must have come between {long_date(review.at)} and today.")
        review.received_on, review.findings = received_on, findings
        review.dispute_by = rules.calendar().after(
            received_on, rules.rulebook().on(received_on)["limit.review_dispute"]
        )
        review.save()
        stored = [files.store(*file) for file in report]
        review.reports.add(*stored)
        about = {"received_on": received_on, "files": [one.sha256 for one in stored]}
        move(user, review.request, review.request.state, REPORTED, findings, **about)


def decide(user: User, request: ChangeRequest, outcome: str, reasons: str, rejection: str = "") -> None:
    require(user, Role.APPROVER)
    if (outcome == Review.Outcome.REJECTED) != bool(rejection):
        raise Refused("Give a ground for rejecting if, and only if, a finding is rejected.")
    with events.writing():
        review = _under_way(request, reported=True)
        review.outcome, review.reasons, review.rejection, review.decided_at = outcome, reasons, rejection, clock.now()
        review.save()
        request, state = review.request, review.request.state
        if outcome == Review.Outcome.REJECTED:
            Review.objects.create(request=request, topic=review.topic, text=reasons, at=clock.now())
        elif outcome == Review.Outcome.CHANGE:
            for proposal in request.proposals.filter(state=Proposal.State.PROPOSED):
                proposal.settle(Proposal.State.RETURNED, user, reasons)
            state, request.refusal = State.SUBMITTED, ""
        elif state == State.SUBMITTED and request.is_for_review and not request.must_change:
            state, request.refusal = State.REFUSED, reasons
        move(user, request, state, DECIDED, reasons, outcome=review.get_outcome_display(), rejection=rejection)


def _under_way(request: ChangeRequest, *, reported: bool) -> Review:
    if not (review := ChangeRequest.objects.get(pk=request.pk).open_review):
        raise Refused(f"No review of {request.reference} is under way.")
    if bool(review.received_on) != reported:
        raise Refused("Record the reviewer's report first." if reported else "The report has been recorded already.")
    return review
