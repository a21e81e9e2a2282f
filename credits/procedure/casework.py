"""What staff do to a review, short of a notice."""

from datetime import date, timedelta
from decimal import Decimal

from accounts.models import User
from cases.assessment import findings
from cases.models import Case, Dismissal, DismissalCategory, DraftKind
from cases.workflow import machine
from cases.workflow.casework import LONGEST_STEP, propose, required
from credits.models import AgreedAmount, Interest, Recheck, ReviewPrice
from credits.procedure import guards, letters, states
from credits.procedure import transitions as t
from market import archive
from market.models import DispatchDay
from mpm_core.credits.findings import ADJUSTED, UNKNOWN
from mpm_core.credits.limits import is_upper_limit
from mpm_core.dayfolder.tables.credit_files import OFF
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.rulebook.amounts import to_cents
from notices import service
from records import clock, events, prepared
from records.refusal import Refused
from ui.formatting import cents, long_date, money


def drop(
    case: Case, user: User, category: str, reason: str, seen: int | None = None, *, is_doubtful: bool = False
) -> None:
    """Drops a small review at once, and puts any other to an approver (C.5)."""
    with events.writing():
        needs_approval = is_doubtful or any(guards.may_be_dropped_alone(prepared.fresh(Case, case.pk), user))
        with machine.apply(t.SUBMIT_DROP if needs_approval else t.DROP, case, user, seen) as step:
            step.reason = required(reason, "a reason")
            prepared.save(Dismissal(case=step.case, by=user, at=step.at, category=category, reason=reason))
            if needs_approval:
                propose(step.case, user, DraftKind.DISMISSAL, {}, reason)


def accept_prices(case: Case, user: User, cost: Decimal, reason: str, seen: int | None = None) -> None:
    """Drops the review because its prices are near to cost (C.7A). If any is not, an approver decides."""
    entry = prepared.fresh(Case, case.pk).finding.entry
    margin = max(letters.rule(case, "cost_margin").value, letters.rule(case, "cost_share").allowance(cost))
    beyond = [Decimal(0)]
    for line in entry.get("lines", ()):
        if line["outcome"] in (ADJUSTED, UNKNOWN):
            if line["price"] is None:
                raise Refused(f"No offer is loaded for HE {line['hour']}, so its price cannot be compared with cost.")
            above_cost = Decimal(line["price"]) - cost
            beyond.append(above_cost if is_upper_limit(entry["kind"], line["constrained"]) else -above_cost)
    compared = (
        f"The prices are at most {money(max(beyond))} beyond a cost of {money(cost)}; about {money(margin)} is allowed."
    )
    reason = f"{required(reason, 'a reason')}\n{compared}"
    drop(case, user, DismissalCategory.OTHER, reason, seen, is_doubtful=max(beyond) > margin)


def confirm_drop(case: Case, user: User, seen: int | None = None) -> None:
    with machine.apply(t.CONFIRM_DROP, case, user, seen):
        pass


def resume(case: Case, user: User, reason: str, seen: int | None = None) -> None:
    with machine.apply(t.RESUME, case, user, seen) as step:
        step.reason = required(reason, "a reason")
        findings.adopt(step.case, step.case.latest)


def give_price(
    use: str,
    case: Case,
    user: User,
    *,
    price: Decimal | None,
    source: str,
    constrained: str = OFF,
    first_hour: int | None = None,
    last_hour: int | None = None,
    seen: int | None = None,
) -> None:
    """Records a replacement price or an agreed one, and has the day assessed again with it."""
    first, last = first_hour or HOURS[0], last_hour or HOURS[-1]
    transition = t.AGREE_PRICE if use == ReviewPrice.Use.AGREED else t.GIVE_REPLACEMENT
    with machine.apply(transition, case, user, seen) as step:
        if first > last:
            raise Refused(f"HE {first} is after HE {last}.")
        step.reason = required(source, "the source")
        ReviewPrice.objects.create(
            case=step.case,
            by=user,
            at=step.at,
            use=use,
            constrained=constrained,
            first_hour=first,
            last_hour=last,
            price_cents=None if price is None else to_cents(price),
            source=source,
        )
        step.data["what"] = f"{'none' if price is None else money(price)}, constrained {constrained}, HE {first}–{last}"
        archive.raise_revision(DispatchDay.objects.filter(pk=case.day_id))


def agree_amount(case: Case, user: User, total: Decimal | None, source: str, seen: int | None = None) -> None:
    with machine.apply(t.AGREE_AMOUNT, case, user, seen) as step:
        if total is not None and (reasons := list(guards.above_what_was_paid(step.case, total))):
            raise Refused(*reasons)
        step.reason = required(source, "the source")
        step.data["what"] = "none" if total is None else money(total)
        amount = None if total is None else to_cents(total)
        AgreedAmount.objects.create(case=step.case, by=user, at=step.at, amount_cents=amount, source=source)
        archive.raise_revision(DispatchDay.objects.filter(pk=case.day_id))


def extend(case: Case, user: User, until: date, reason: str, seen: int | None = None) -> None:
    with machine.apply(t.EXTEND, case, user, seen) as step:
        counted = step.case.limits[states.EXPLANATION.name]
        ends = date.fromisoformat(counted["ends"])
        if not max(ends + timedelta(1), clock.today()) <= until <= max(ends, clock.today()) + LONGEST_STEP:
            raise Refused(f"The new day must be after {long_date(ends)}, not in the past, and within half a year.")
        extended = {"original": counted["ends"], **counted, "ends": until.isoformat(), "extended": True}
        step.case.limits[states.EXPLANATION.name] = extended
        step.reason, step.data = required(reason, "a reason"), {"was": long_date(ends), "now": long_date(until)}
        service.tell(step.case.participant, events.subject_of(step.case), "update")


def enter_interest(case: Case, user: User, interest: Decimal, seen: int | None = None) -> None:
    with machine.apply(t.ENTER_INTEREST, case, user, seen) as step:
        amounts = {"revision_cents": step.case.amount_cents, "amount_cents": to_cents(interest)}
        Interest.objects.create(case=step.case, by=user, at=step.at, **amounts)
        step.data["amount"] = cents(to_cents(interest))


def record_recheck(case: Case, user: User, outcome: str, seen: int | None = None) -> None:
    with machine.apply(t.RECHECK, case, user, seen) as step:
        step.reason = required(outcome, "what was found")
        Recheck.objects.create(case=step.case, by=user, at=step.at, revision_cents=step.case.amount_cents or 0)
