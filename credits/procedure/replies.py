"""What a participant sends on a review: in the portal, or by a letter that an analyst enters."""

from datetime import date
from decimal import Decimal

from accounts.models import User
from cases.models import Case
from cases.workflow import machine, submissions
from cases.workflow.submissions import Uploads
from credits.procedure import guards, states
from credits.procedure import transitions as t
from records import clock, events, files, prepared
from records.refusal import Refused
from ui.formatting import long_date, money


def explain(
    case: Case, user: User, text: str, price: Decimal | None = None, attachments: Uploads = (), is_all: bool = False
) -> None:
    asked = "" if price is None else f"\n\nWe ask for a price of {money(price)} per MWh."
    submissions.send(t.EXPLAIN_IN_FULL if is_all else t.EXPLAIN, case, user, text + asked, attachments)


def ask_for_inquiry(case: Case, user: User, text: str, attachments: Uploads = ()) -> None:
    last_day = states.REQUEST.ends(prepared.fresh(Case, case.pk)) or date.max
    submissions.send(t.ASK if clock.arrival().date() <= last_day else t.ASK_LATE, case, user, text, attachments)


def inform(case: Case, user: User, text: str, attachments: Uploads = ()) -> None:
    submissions.send(t.INFORM, case, user, text, attachments)


def enter_explanation(
    case: Case, user: User, received_on: date, text: str, attachments: Uploads, seen: int | None = None
) -> None:
    """As in the portal, a late one needs an extension."""
    stored = [files.store(*file) for file in attachments or ()]
    with events.writing():
        case = machine.check(t.ENTER_EXPLANATION, case, user, seen)
        submissions.check_letter(guards.last_issued(case, "possible").notice, received_on, stored)
        if received_on > (last_day := states.EXPLANATION.ends(case) or date.max):
            raise Refused(f"The time to explain ended on {long_date(last_day)}. To take this letter, extend it first.")
        submissions.receive(t.ENTER_EXPLANATION, [(case, ())], user, text, stored, letter_received_on=received_on)


def enter_request(
    case: Case, user: User, received_on: date, text: str, attachments: Uploads, seen: int | None = None
) -> None:
    """It is on time, or late, by the day that it arrived. One on time counts even if a later one was denied."""
    stored = [files.store(*file) for file in attachments or ()]
    with events.writing():
        case = machine.check(t.ENTER_REQUEST, case, user, seen)
        submissions.check_letter(guards.last_issued(case, "intent").notice, received_on, stored)
        is_late = received_on > (states.REQUEST.ends(case) or date.max)
        transition = t.ENTER_LATE_REQUEST if is_late else t.ENTER_REQUEST
        submissions.receive(transition, [(case, ())], user, text, stored, letter_received_on=received_on)
