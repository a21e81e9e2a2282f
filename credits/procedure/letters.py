"""Drafts a review's notices, and counts the deadlines that they start."""

from datetime import date, datetime
from decimal import Decimal

from dateutil.relativedelta import relativedelta

from accounts.models import User
from cases.models import Case
from cases.models.deadlines import APPLY
from cases.workflow import noticing
from cases.workflow.content import Content
from credits import spreadsheet, supply
from credits.procedure import guards, states
from market import rules
from mpm_core import words
from mpm_core.rulebook.deadlines import Deadline
from mpm_core.rulebook.rules import Rule
from notices.enclosures import describe
from records import clock, events, files, prepared
from records.refusal import Refused
from ui.formatting import long_date

WITH_INTERVALS = ("possible", "intent", "inquiry", "revision", "recalculation")  # as a schedule and a spreadsheet
_LATEST_MEETING = relativedelta(years=1)  # so that a mistyped year does not get through


def rule(case: Case, name: str) -> Rule:
    return rules.rulebook().on(case.day_id)[f"credits.procedure.{name}"]


def counted(case: Case, name: str, start: date) -> Deadline:
    return rules.count_from(start, f"credits.procedure.{name}", case.day_id)


def submit(kind: str, case: Case, user: User, reasons: str = "", comment: str = "", seen: int | None = None) -> None:
    """Puts a notice to the approvers, with the spreadsheet of intervals if it is one that has them."""
    current = prepared.fresh(Case, case.pk)
    if kind not in WITH_INTERVALS or not current.finding.entry:
        noticing.submit_notice(kind, case, user, reasons, comment, seen)
        return
    workbook = spreadsheet.of(current.kind.disclose(current))
    with files.staging() as stage:
        file = stage(f"{case.reference}-intervals.xlsx", workbook)
        with events.writing():
            file.save()
            version = current.version if seen is None else seen  # the finding must still be the spreadsheet's
            noticing.submit_notice(kind, case, user, reasons, comment, version, {"enclosures": [describe(file)]})


def submit_possible(
    case: Case, user: User, history_confirmed: bool, reasons: str = "", comment: str = "", seen: int | None = None
) -> None:
    if not history_confirmed:
        raise Refused("Confirm that the facility's earlier days are all loaded.")
    submit("possible", case, user, reasons, comment, seen)


def submit_meeting(
    case: Case, user: User, *, meeting_on: date, place: str, reasons: str, comment: str = "", seen: int | None = None
) -> None:
    content = meeting_content(case, meeting_on, place)
    if obstacles := list(guards.too_soon(case, date.fromisoformat(content["information_by"]))):
        raise Refused(*obstacles)
    if meeting_on > clock.today() + _LATEST_MEETING:
        raise Refused(f"{long_date(meeting_on)} is more than a year away. Check the year.")
    noticing.submit_notice("meeting", case, user, reasons, comment, seen, content)


def meeting_content(case: Case, meeting_on: date, place: str) -> Content:
    information_by = rules.calendar().before(meeting_on, rule(case, "information"))
    return {"meeting_on": meeting_on.isoformat(), "place": place, "information_by": information_by.isoformat()}


def sources(case: Case) -> Content:
    """Says where the factors, prices and amount came from, for those that the finding uses."""
    prices = case.review_prices.values("use", "constrained", "first_hour", "last_hour", "price_cents", "source")
    standing: list[Content] = []
    for price in map(dict, prices):
        standing = [earlier for earlier in standing if not _covers(price, earlier)]
        standing.append(price)
    amount = case.agreed_amounts.last()
    return {
        "factor_sources": supply.factor_sources(case.day_id),
        "price_sources": standing,
        "amount_source": amount.source if amount and amount.amount_cents is not None else "",
    }


def _covers(price: Content, earlier: Content) -> bool:
    is_alike = all(price[key] == earlier[key] for key in ("use", "constrained"))
    return is_alike and price["first_hour"] <= earlier["first_hour"] and earlier["last_hour"] <= price["last_hour"]


def deadlines_set_by(case: Case, kind: str, now: datetime) -> dict[str, Deadline]:
    received = rules.timeline(case.day_id).received_on(now)
    if kind == "possible":
        return {states.EXPLANATION.name: counted(case, "explanation", received)}
    if kind == "intent":
        return {states.REQUEST.name: counted(case, "inquiry", received)}
    if kind == "meeting" and case.draft and case.draft.kind == kind:
        return {
            states.INFORMATION.name: _as_set(case, case.draft.content["information_by"], received),
            states.MEETING.name: _as_set(case, case.draft.content["meeting_on"], received),
        }
    if kind in ("revision", "recalculation"):
        period = Rule("limit", "", now.date(), Decimal(0), "months", "Market Manual 2.12, C.8")
        month_ends = now.date() + relativedelta(day=31)
        return {APPLY.name: Deadline(month_ends, now.date(), "the billing period's end", period)}
    return {}


def _as_set(case: Case, day: str, received: date) -> Deadline:
    """Gives the deadline for a day that the notice of the meeting names."""
    ends = date.fromisoformat(day)
    return Deadline(ends, received, words.counted((ends - received).days, "day"), rule(case, "information"))
