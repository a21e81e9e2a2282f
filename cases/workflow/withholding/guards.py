"""The conditions in the table of transitions. Each yields the reasons why it is not met."""

from collections.abc import Iterator

from accounts.models import User
from cases.assessment import engines
from cases.models import Case
from cases.models.states import AFTER_NOTICE
from cases.workflow.guards import finding_gives_a_charge, finding_is_current, issuer_is_set
from cases.workflow.second_approval import given_up_cents, is_above, threshold_cents
from market import rules
from mpm_core.engines.labels import other_engines
from mpm_core.rulebook.amounts import to_cents
from records import clock
from ui.formatting import cents, long_date


def needs_no_approval(case: Case, user: User) -> Iterator[str]:
    most, given_up = rules.rulebook().on(case.day_id)["policy.dismissal_approval"], given_up_cents(case)
    if is_above(given_up, to_cents(most.value)):
        yield f"An approver must confirm the dismissal of a charge that could be above {most.wording}."
    elif is_above(given_up, threshold := threshold_cents()):
        yield f"Two approvers must confirm the dismissal of a charge that could be above {cents(threshold)}."


def history_is_known(case: Case, user: User) -> Iterator[str]:
    return case.kind.history_gaps(case.finding.entry)


def engine_is_allowed(case: Case, user: User) -> Iterator[str]:
    if not case.kind.rests_on_built_in_prices(case.finding.entry):
        return
    used = set(other_engines(engines.behind(case, case.kind.only_charged(case.finding.entry)["lines"])))
    if engines.DAY_AHEAD in used and not rules.day_ahead_engine_allowed():
        yield (
            "The finding rests on prices from the built-in day-ahead engine, which an administrator has not allowed in "
            "a notice. Upload prices from the operator's engine."
        )
    if used - {engines.DAY_AHEAD} and not rules.built_in_prices_allowed():
        yield (
            "The finding rests on prices from the built-in simulator, which an administrator has not allowed in a "
            "notice. Upload prices from the operator's engine."
        )


def holder_is_unchanged(case: Case, user: User) -> Iterator[str]:
    if case.finding.is_against_another_than(case.participant):
        yield (
            f"The data now says that {case.finding.entry['participant']} held the resource, but the first notice went "
            f"to {case.participant}. Correct the data if it is wrong; otherwise discontinue the case."
        )


def requests_are_decided(case: Case, user: User) -> Iterator[str]:
    if count := case.counting_requests().filter(decisions__isnull=True).count():
        yield f"{count} of the participant's requests {'has' if count == 1 else 'have'} not been decided."


def has_requests(case: Case, user: User) -> Iterator[str]:
    if not case.counting_requests().exists():
        yield "The participant has asked for no other value."


def first_notice_limit_is_open(case: Case, user: User) -> Iterator[str]:
    if case.first_notice_by and clock.today() > case.first_notice_by:
        yield f"The deadline for a first notice was {long_date(case.first_notice_by)}."


def window_is_open(case: Case, user: User) -> Iterator[str]:
    if case.waived:
        yield "The rest of the time for representations has been waived."
    elif case.representations_by and case.state in AFTER_NOTICE and not case.window_is_open:
        yield f"The time for representations ended on {long_date(case.representations_by)}."


def is_on_time(case: Case, user: User) -> Iterator[str]:
    if not case.accepts_submissions:
        yield from window_is_open(case, user)


def is_late(case: Case, user: User) -> Iterator[str]:
    if case.accepts_submissions:
        yield "A submission is still on time."


def has_late_submission(case: Case, user: User) -> Iterator[str]:
    if not case.late_pending:
        yield "No late submission is waiting."


def information_is_in(case: Case, user: User) -> Iterator[str]:
    if case.awaits_information and case.information_by:
        yield f"The participant has until {long_date(case.information_by)} to give the information that was asked for."


def can_be_restated(case: Case, user: User) -> Iterator[str]:
    """Before a decision, a correction states the present finding."""
    for guard in (issuer_is_set,) if case.decision_notice_id else (*CHARGEABLE, holder_is_unchanged):
        yield from guard(case, user)


def kind_has_availability(case: Case, user: User) -> Iterator[str]:
    if not case.kind.has_availability:
        yield f"A case of {case.kind.label.lower()} has no reference quantity to adjust."


CHARGEABLE = (issuer_is_set, finding_is_current, finding_gives_a_charge, history_is_known, engine_is_allowed)
FOR_SECOND_NOTICE = (requests_are_decided, information_is_in, *CHARGEABLE, holder_is_unchanged)
