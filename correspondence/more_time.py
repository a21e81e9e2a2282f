"""A participant's request for more time to make representations. Only an extension moves the deadline."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date

from django.core.exceptions import PermissionDenied
from django.db.models import Q

from accounts.models import Role, User
from accounts.roles import require
from cases.models import Case
from cases.models.states import AFTER_NOTICE
from cases.workflow.casework import LONGEST_STEP, required
from cases.workflow.withholding import extensions
from cases.workflow.withholding import transitions as t
from correspondence import disclosures, threads
from correspondence.models import Kind, State, Thread, ThreadQuerySet, resource_of
from records import clock, events
from records.refusal import Refused
from ui.formatting import long_date, moment

ASKED = events.Verb("thread.asked_for_time", "Asked for more time, until {until}, in {reference}")


def can_be_extended(case: Case) -> bool:
    return t.EXTEND in case.workflow.transitions and case.state in AFTER_NOTICE


def pending_on(case: Case) -> Thread | None:
    return Thread.objects.all().pending_requests().filter(case=case).first()


def other_open_cases(case: Case) -> list[Case]:
    """Lists the participant's other cases on which the same could be asked in time."""
    asked = Thread.objects.all().pending_requests().values("case")
    theirs = Case.objects.all().in_state(*AFTER_NOTICE).filter(first_notice__participant=case.participant_id)
    others = theirs.exclude(pk=case.pk).exclude(pk__in=asked).order_by("day", "subject")
    return [other for other in others if can_be_extended(other) and other.window_is_open]


def like(request: Thread) -> ThreadQuerySet:
    """Finds the participant's other pending requests that ask for the same."""
    same = {"participant": request.participant_id, "until": request.until, "consents": request.consents}
    return Thread.objects.all().pending_requests().filter(**same).exclude(pk=request.pk).order_by("pk")


def ask(
    case: Case,
    user: User,
    until: date,
    text: str,
    consents: bool = False,
    attachments: threads.Attachments = (),
    others: Sequence[Case] = (),
) -> Thread:
    """Makes a request on the case, and one on each of the `others`. One that arrives late is kept, and marked."""
    keys = list(dict.fromkeys(one.pk for one in (case, *others)))
    threads.require_submitter(case.participant, user)
    required(text, "your reasons")
    with threads.writing(attachments) as stored:
        cases = Case.objects.filter(first_notice__participant=case.participant_id).in_bulk(keys)
        if len(cases) < len(keys):
            raise PermissionDenied
        faults = [(one, fault) for one in cases.values() for fault in _faults(one, until, consents)]
        if faults:
            raise Refused(*(f"{one.reference}: {fault}" if others else fault for one, fault in faults))
        made = []
        for one in (cases[key] for key in keys):
            facts = {"until": until, "consents": consents, "is_late": not one.window_is_open}
            made.append(
                threads.new(Kind.MORE_TIME, one.participant, text, case=one, resource=resource_of(one), **facts)
            )
            threads.add_from_participant(made[-1], user, ASKED, text, stored)
    return made[0]


def _faults(case: Case, until: date, consents: bool) -> Iterator[str]:
    """Yields whatever would stop an approver from granting it."""
    ends, decision_by, today = case.representations_by, case.decision_by, clock.arrival().date()
    if not (can_be_extended(case) and ends and decision_by):
        yield "More time can no longer be given on this case."
    elif pending := pending_on(case):
        yield f"Your request {pending.reference} is not decided yet. To ask for something else, withdraw it first."
    elif until <= ends or until < today:
        yield f"The day that you ask for must be after {long_date(ends)}, and not in the past."
    elif until > max(ends, today) + LONGEST_STEP:
        yield f"{long_date(until)} is over half a year on. Check the year."
    elif until >= decision_by and not consents:
        yield (
            f"That leaves us no time to decide by {long_date(decision_by)}. Ask for an earlier day, or consent to "
            "moving the deadline for a decision."
        )


def withdraw(request: Thread, user: User, text: str = "") -> None:
    threads.require_submitter(request.participant, user)
    with events.writing():
        request = threads.still_open(request, kinds=(Kind.MORE_TIME,))
        request.stored_state = State.WITHDRAWN
        threads.add_from_participant(request, user, threads.ENDED, text)


def grant(
    request: Thread,
    user: User,
    until: date,
    text: str = "",
    others: Iterable[Thread] = (),
    seen: int | None = None,
    is_checked: bool = False,
) -> None:
    """Extends the time. Less than was asked for needs reasons, and the consent does not cover more."""

    def extend(one: Thread) -> None:
        assert one.case and one.until
        if until < one.until:
            required(text, "your reasons for granting less than was asked for")
        asker, consent = one.messages.earliest("pk").by, ""
        if one.consents and until <= one.until:
            consent = f"Given by {asker} in the portal on {moment(one.started_at)}, in {one.reference}."
        message = text.strip() or "Your request for more time is granted."
        extensions.extend(one.case, user, until, f"Asked for in {one.reference}.", message, consent)
        threads.end(one, user, State.PARTLY_GRANTED if until < one.until else State.GRANTED, text, extended_to=until)

    _decide(request, others, user, text, seen, is_checked, extend)


def refuse(
    request: Thread,
    user: User,
    text: str,
    others: Iterable[Thread] = (),
    seen: int | None = None,
    is_checked: bool = False,
) -> None:
    def end(one: Thread) -> None:
        threads.end(one, user, State.REFUSED, required(text, "your reasons"))

    _decide(request, others, user, text, seen, is_checked, end)


def _decide(
    request: Thread,
    others: Iterable[Thread],
    user: User,
    text: str,
    seen: int | None,
    is_checked: bool,
    decision: Callable[[Thread], None],
) -> None:
    """Decides all of the requests, or none."""
    require(user, Role.APPROVER)
    with events.writing():
        request = threads.still_open(request, seen, (Kind.MORE_TIME,))
        disclosures.check(request, text, (), is_checked)
        decision(request)
        for other in others:
            if other.participant_id != request.participant_id:
                raise Refused(f"{other.reference} is another participant's request.")
            try:
                decision(threads.still_open(other, kinds=(Kind.MORE_TIME,)))
            except Refused as refusal:
                raise Refused(f"{other}: {refusal}") from None


def close_overtaken() -> None:
    """Writes down, and tells the participant, what reading a request already shows."""
    overtaken = Thread.objects.filter(Q(stored_state=State.WITH_STAFF), ~Q(overtaken_by=""))
    for key in overtaken.values_list("pk", flat=True):
        with events.writing():
            if request := overtaken.filter(pk=key).first():
                threads.end(request, None, State.OVERTAKEN, request.why_overtaken)
