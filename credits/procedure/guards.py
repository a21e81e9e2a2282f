"""The conditions on a review's transitions. Each yields the reasons why it is not met."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from accounts.models import User
from cases.models import Case, DraftKind, Issuance
from cases.workflow import second_approval
from credits import settling
from credits.procedure import states
from market import rules
from mpm_core.credits.findings import ADJUSTED
from mpm_core.rulebook.amounts import to_cents
from records import clock
from ui.formatting import cents, long_date, money


def amount_is_known(case: Case, user: User) -> Iterator[str]:
    if not case.finding.entry:
        yield "The assessment no longer finds anything to adjust, so the review can only be ended."
    elif case.finding.charge_cents is None:
        yield "The adjustment is not known, because data is missing. The case's page says what."
    elif case.held_by_another:
        yield "The day's data now gives this facility to another participant, so the review can only be ended."


def has_an_adjustment(case: Case, user: User) -> Iterator[str]:
    if case.finding.entry and case.finding.charge_cents == 0:
        yield "The adjustment comes to nothing, so the review can only be ended."
    elif agreed := case.finding.entry.get("agreed_amount"):  # the credits may have been corrected since
        yield from above_what_was_paid(case, Decimal(agreed))


def above_what_was_paid(case: Case, agreed: Decimal) -> Iterator[str]:
    lines = (line for line in case.finding.entry["lines"] if line["outcome"] == ADJUSTED)
    paid = sum((Decimal(line["credit"]) * len(line["intervals"]) for line in lines), Decimal(0))
    if agreed > paid:
        yield f"The agreed amount can be no more than the {money(paid)} that was paid for the adjusted intervals."


def is_within_the_intent(case: Case, user: User) -> Iterator[str]:
    """The participant gave up an inquiry on the strength of that estimate."""
    intended = last_issued(case, "intent").notice.amount_cents or 0
    if (case.finding.charge_cents or 0) > intended:
        yield f"The adjustment is now above the {cents(intended)} in the notice of intent. Serve a new one."


def is_denied(case: Case) -> bool:
    """Says whether a request for an inquiry has been denied since the last notice of intent."""
    return last_issued(case, "intent", "denial").draft.kind == "denial"


def has_not_been_denied(case: Case, user: User) -> Iterator[str]:
    if is_denied(case):
        yield "A request for an inquiry came late, and has been denied."


def last_issued(case: Case, *kinds: str) -> Issuance:
    return Issuance.objects.filter(draft__case=case, draft__kind__in=kinds).latest("pk")


def meeting_has_come(case: Case, user: User) -> Iterator[str]:
    if (meeting_on := states.MEETING.ends(case) or date.min) > clock.today():
        yield f"The meeting is not until {long_date(meeting_on)}."


def leaves_time_for_information(case: Case, user: User) -> Iterator[str]:
    if case.draft and case.draft.kind == "meeting":
        yield from too_soon(case, date.fromisoformat(case.draft.content["information_by"]))


def too_soon(case: Case, information_by: date) -> Iterator[str]:
    if information_by < (received := rules.timeline(case.day_id).received_on(clock.now())):
        yield (
            f"The information would be due on {long_date(information_by)}, before the notice is received on "
            f"{long_date(received)}. Set a later meeting."
        )


def needs_a_replacement_price(case: Case, user: User) -> Iterator[str]:
    entry = case.finding.entry
    if not (entry.get("persistent") and entry.get("significant")) and not case.review_prices.exists():
        yield "Only a persistent and significant event has a replacement price."


def has_something_to_export(case: Case, user: User) -> Iterator[str]:
    if not (case.to_export_cents and case.amount_cents):
        yield "No revision on this case is waiting to be exported."


def is_not_rechecked(case: Case, user: User) -> Iterator[str]:
    if not settling.to_recheck().filter(pk=case.pk).exists():
        yield "The guarantee payments have already been rechecked."


def may_be_dropped_alone(case: Case, user: User) -> Iterator[str]:
    """A replacement price of the analyst's own must not be a way round an approver."""
    at_stake = second_approval.given_up_cents(case)
    small = to_cents(rules.rulebook().on(case.day_id)["policy.dismissal_approval"].value)
    is_large = any(second_approval.is_above(at_stake, most) for most in (small, second_approval.threshold_cents()))
    if is_large or case.review_prices.exists():
        yield "An approver must confirm dropping this review."


def draft_is_a_dismissal(case: Case, user: User) -> Iterator[str]:
    if case.draft and case.draft.kind != DraftKind.DISMISSAL:
        yield f"The draft that is waiting is a {case.draft_label}."


def may_still_explain(case: Case, user: User) -> Iterator[str]:
    """Goes by when the request arrived, which may be just before the midnight that has since passed."""
    last_day = states.EXPLANATION.ends(case) or date.min
    if case.state != states.EXPLAINING and not clock.arrival().date() <= last_day < clock.today():
        yield "The time to explain is over. Send us a message to ask for more."
