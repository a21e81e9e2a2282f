"""Conditions that any workflow's transitions may use. Each yields the reasons why it is not met."""

from collections.abc import Callable, Iterator

from accounts import deputies, news
from accounts.models import User
from cases.models import Assessment, Case, Finding
from market.models import DispatchDay
from notices.letters import NO_ISSUER
from notices.models import Issuer
from ui.formatting import long_date

Guard = Callable[[Case, User], Iterator[str]]


def issuer_is_set(case: Case, user: User) -> Iterator[str]:
    if not Issuer.objects.exists():
        yield NO_ISSUER


def finding_is_current(case: Case, user: User) -> Iterator[str]:
    if case.is_stale:
        yield "The case is stale: its inputs have changed since it was assessed. Rerun it."
    else:
        yield from day_is_assessed(case, user)


def day_is_assessed(case: Case, user: User) -> Iterator[str]:
    revision = DispatchDay.objects.get(pk=case.day_id).revision
    if not Assessment.objects.filter(day=case.day_id, revision=revision).exists():
        advice = "Try again shortly." if case.draft_id or case.decision_notice_id else "Wait, or rerun the case."
        yield f"An input of this day has changed, and the day has not been assessed again yet. {advice}"


def finding_gives_a_charge(case: Case, user: User) -> Iterator[str]:
    if case.finding.status == Finding.Status.INCOMPLETE:
        yield "The charge is not known yet: the impact test has not been run, or an LMP is missing."
    elif not case.finding.charge_cents:
        yield "The assessment gives no charge."


def is_not_own_draft(case: Case, user: User) -> Iterator[str]:
    if case.draft and case.draft.by_id == user.pk:
        yield "You submitted this draft, so another approver must approve it."
    elif case.draft and user in case.draft.authors:
        yield "This draft amends one that you submitted, so another approver must approve it."


def is_theirs_to_hand_over(case: Case, user: User) -> Iterator[str]:
    if user not in news.responsible(case.assignee) and case.assignee_id not in deputies.covered_by(user):
        yield f"The case is with {case.assignee}. Only they or their deputy can hand it over; a manager can assign it."


def draft_is(kind: str) -> Guard:
    def guard(case: Case, user: User) -> Iterator[str]:
        if not case.draft or case.draft.kind != kind:
            yield f"No {case.workflow.notices[kind].label} is waiting for approval."

    return guard


def has_draft(case: Case, user: User) -> Iterator[str]:
    if not case.draft:
        yield "No draft is waiting for approval."


def has_no_draft(case: Case, user: User) -> Iterator[str]:
    if case.draft:
        yield f"The {case.draft_label} is waiting for approval. It must be issued or returned first."


def is_flagged(case: Case, user: User) -> Iterator[str]:
    if not case.is_flagged:
        yield "The case is not flagged."


def has_amount_to_export(case: Case, user: User) -> Iterator[str]:
    if not case.to_export_cents:
        yield "Nothing on this case is waiting to be exported."


def awaits_statement(case: Case, user: User) -> Iterator[str]:
    if not case.awaits_statement:
        yield "Nothing on this case is waiting for its statement."


def disagreement_is_on_time(case: Case, user: User) -> Iterator[str]:
    if case.disagreement_ends and not case.accepts_disagreement:
        yield f"The time for a notice of disagreement ended on {long_date(case.disagreement_ends)}."


def has_disagreement(case: Case, user: User) -> Iterator[str]:
    if not case.open_disagreement:
        yield "No notice of disagreement is waiting for an answer."
