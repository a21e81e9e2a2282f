"""An analyst's informal inquiry. It refers to no case, so it cannot move a deadline or give a case away."""

from datetime import date, timedelta
from typing import Any

from accounts.models import Role, User
from accounts.roles import require
from cases.models import Case, CaseQuerySet
from cases.models.states import BEFORE_NOTICE
from cases.workflow.casework import required
from correspondence import disclosures, threads
from correspondence.models import Kind, State, Thread, cases_about, resource_of
from market import rules
from market.models import Participant
from market.names import aliases
from mpm_core.words import first_few
from records import clock, events
from records.refusal import Refused
from referencequantities import holdings
from ui.formatting import long_date

USUAL_BUSINESS_DAYS = 5
LONGEST_WAIT = timedelta(days=183)

INQUIRED = events.Verb("thread.inquired", "Sent the inquiry {reference}, to be answered by {due}")
FOLLOWED_UP = events.Verb("thread.followed_up", "Followed up {reference}, to be answered by {due}")


def usual_due() -> date:
    """Suggests a due date. It ignores the cases' deadlines, which it would otherwise betray."""
    return rules.calendar().add_business_days(clock.today(), USUAL_BUSINESS_DAYS)


def suggested_by(case: Case) -> dict[str, Any]:
    """Gives whom to ask about a case, and about which day and span of hours."""
    entry = case.finding.entry
    hours = [offer["hour"] for offer in case.kind.tested_offers(entry)] if entry else []
    span = {"first_hour": min(hours), "last_hour": max(hours)} if hours else {}
    return {"participant": case.participant, "resource": resource_of(case), "first_day": case.day_id, **span}


def start(
    user: User,
    participant: Participant,
    resource: str,
    text: str,
    due: date,
    first_day: date | None = None,
    last_day: date | None = None,
    first_hour: int | None = None,
    last_hour: int | None = None,
    attachments: threads.Attachments = (),
    is_checked: bool = False,
) -> Thread:
    """Asks a participant about a resource of its own or, with none, about its intertie trades."""
    require(user, Role.ANALYST)
    first_day, last_day = first_day or last_day, last_day or first_day
    first_hour, last_hour = first_hour or last_hour, last_hour or first_hour
    if first_day and last_day and last_day < first_day:
        raise Refused("The last day is before the first.")
    if first_hour and last_hour and not 1 <= first_hour <= last_hour <= 24:
        raise Refused("The hours must run forwards, within HE 1 to 24.")
    _check_due(due)
    if resource:
        resource = _held_resource(resource, participant, first_day, last_day)
    about = {"first_day": first_day, "last_day": last_day, "first_hour": first_hour, "last_hour": last_hour}
    unsent = Thread(kind=Kind.INQUIRY, participant=participant, resource=resource)
    disclosures.check(unsent, required(text, "the question"), attachments, is_checked)
    with threads.writing(attachments) as stored:
        thread = threads.new(Kind.INQUIRY, participant, text, resource=resource, analyst=user, due=due, **about)
        threads.add_from_staff(thread, user, INQUIRED, text, stored, due=due)
    return thread


def follow_up(
    thread: Thread,
    user: User,
    due: date,
    text: str = "",
    attachments: threads.Attachments = (),
    seen: int | None = None,
    is_checked: bool = False,
) -> None:
    """Writes again, moves the due date, or both. The inquiry is then this analyst's, and awaits an answer."""
    require(user, Role.ANALYST)
    disclosures.check(thread, text, attachments, is_checked)
    with threads.writing(attachments) as stored:
        thread = threads.still_open(thread, seen, (Kind.INQUIRY,))
        if due != thread.answer_by:  # one that is overdue may be chased without giving more time
            _check_due(due)
        if not thread.answer_by:
            required(text, "a message that says what more you need, or close the inquiry")
        elif due == thread.answer_by:
            required(text, "a message, or another due date")
        thread.stored_state, thread.due, thread.analyst = State.WITH_PARTICIPANT, due, user
        threads.add_from_staff(thread, user, FOLLOWED_UP, text, stored, due=due)


def withdraw(thread: Thread, user: User, text: str = "", seen: int | None = None, is_checked: bool = False) -> None:
    """Tells the participant that no answer is needed. What was sent stays on record."""
    require(user, Role.ANALYST)
    with events.writing():
        thread = threads.still_open(thread, seen, (Kind.INQUIRY,))
        disclosures.check(thread, text, (), is_checked)
        threads.end(thread, user, State.WITHDRAWN, text)


def awaiting_notice(resource: str, participant: Participant) -> CaseQuerySet:
    """Finds the cases of a resource, or a trader, that can still get a first notice. The soonest comes first."""
    cases = cases_about(resource, participant).in_state(*BEFORE_NOTICE)
    return cases.filter(first_notice_by__isnull=False).order_by("first_notice_by", "pk")


def cases_asked_about(thread: Thread) -> CaseQuerySet:
    """Finds the cases in an inquiry's days or, if it names none, those that can still get a first notice."""
    if thread.kind != Kind.INQUIRY:
        return Case.objects.all().none()
    if not thread.first_day:
        return awaiting_notice(thread.resource, thread.participant)
    cases = cases_about(thread.resource, thread.participant)
    return cases.filter(day__gte=thread.first_day, day__lte=thread.last_day).order_by("day")


def warnings(thread: Thread) -> list[str]:
    """Says why an awaited answer may not come, or not in time. It is due at the end of its day, after any notice."""
    if not thread.answer_by:
        return []
    found = [why_unanswerable(thread.participant)]
    unnoticed = awaiting_notice(thread.resource, thread.participant)
    if outrun := list(unnoticed.filter(first_notice_by__lte=thread.answer_by)):
        cases = first_few([f"{case.reference} ({long_date(case.first_notice_by or '')})" for case in outrun], 3)
        found.append(
            f"The answer is due after the deadline for a first notice on {cases}. An inquiry moves no deadline."
        )
    return list(filter(None, found))


def why_unanswerable(participant: Participant) -> str:
    """Says why nobody at the participant can answer, if that is so."""
    users = participant.activated_users()
    if not users:
        return f"{participant} has no activated user, so nobody can read this until an administrator invites one."
    if not any(map(participant.has_submitter, users)):
        return f"{participant} has only viewers, so nobody can answer until one of them is made a submitter."
    return ""


def _check_due(due: date) -> None:
    if due <= clock.today():
        raise Refused("The due date must be after today.")
    if due > clock.today() + LONGEST_WAIT:
        raise Refused(f"The due date, {long_date(due)}, is over half a year on. Check the year.")


def _held_resource(typed: str, participant: Participant, first: date | None, last: date | None) -> str:
    """Gives the resource's own spelling. Asking anyone but its holder would tell them of a competitor."""
    known, current = holdings.by_resource(), aliases.current_names()
    resource = typed if typed in known else next((one for one in known if one.casefold() == typed.casefold()), typed)
    cases = cases_about(resource, participant)
    held = [(current.get(one.participant, one.participant), one.first, one.last) for one in known.get(resource, ())]
    # A day's own files may name another holder than the register does, and its case follows them.
    by_cases = [(name, day, day) for name, day in cases.values_list("participant__name", "day")]
    if not held and not by_cases:
        raise Refused(f"“{typed}” is not {holdings.KNOWN}.")
    if first and last:
        in_those_days = [span for span in by_cases if first <= span[1] <= last]
        if len(in_those_days) <= (last - first).days:
            in_those_days += [span for span in held if span[1] <= last and first <= span[2]]
        if others := sorted({name for name, _, _ in in_those_days} - {participant.name}):
            raise Refused(f"{others[0]} held {resource} in that time. Ask each participant only about its own days.")
    if participant.name not in {name for name, _, _ in held + by_cases}:
        raise Refused(f"Our records do not show that {participant} has ever held {resource}.")
    return resource
