"""The charge that is due if the use of a dearer fuel is not proved (detailed design 3.13.1.2 and 6.12)."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from mpm_core.assessment.physical.findings import Persistence
from mpm_core.assessment.physical.persistence import persistence
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.claim_files import ATTESTED_MULTIPLIERS, CHEAPER_FUEL_LEVELS, DEARER_FUEL
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY
from mpm_core.dayfolder.tables.mitigation_files import RESOURCE_PAYMENTS
from mpm_core.mitigation import assess_again
from mpm_core.mitigation.claims import untested
from mpm_core.mitigation.claims.cheaper_levels import at_cheaper_levels
from mpm_core.mitigation.claims.energy import Cents, Curves, Place, ScheduledEnergy, by_resource, energy_curves
from mpm_core.mitigation.claims.findings import (
    DearerFuelFinding,
    DearerHour,
    FailedLine,
    RetestedPayment,
    outcome,
    total,
)
from mpm_core.mitigation.claims.make_whole import unknown_amounts
from mpm_core.mitigation.claims.market import AsMitigated, as_mitigated
from mpm_core.mitigation.curves import Span
from mpm_core.mitigation.findings import MIN_LOAD, Breach, ConductFailure, PaymentTest
from mpm_core.rulebook.amounts import ZERO_DOLLARS, to_kilowatts
from mpm_core.rulebook.rules import Rules

Hours = Mapping[Place, Row]  # one resource's rows of `dearer_fuel.csv`


def assess_dearer_fuel(day: Day, rules: Rules) -> tuple[list[DearerFuelFinding], list[str]]:
    """A resource that was scheduled in none of the hours burnt no fuel, and has nothing to prove."""
    market, findings = as_mitigated(day, rules), []
    for resource, hours in by_resource(day, DEARER_FUEL):
        energy = ScheduledEnergy(day, resource, CHEAPER_FUEL_LEVELS)
        if any(map(energy.may_be_scheduled, hours)):
            findings.append(_finding(market, rules, resource, hours, energy))
    return findings, [gap for finding in findings for gap in finding.warnings]


def _finding(
    market: AsMitigated, rules: Rules, resource: Row, hours: Hours, energy: ScheduledEnergy
) -> DearerFuelFinding:
    used = energy_curves(market.day, layout.REFERENCE_LEVELS, energy.name)
    again = assess_again(
        _without_given_references(market.day),
        energy.name,
        levels=at_cheaper_levels(market.day, energy.name, hours),
        rulebook=market.rulebook,
    )
    rules.used.update(again.rules)
    lines = tuple(_lines(again.failures, hours, energy, used))
    retests = tuple(_retests(again.payments, market.result.payments, hours))

    scheduled, paid = set(filter(energy.may_be_settled, hours)), _paid_hours(market.day, energy.name) & set(hours)
    untested_energy = untested.energy_gaps(again.gaps, market.day, rules, energy.name, scheduled)
    untested_payments = [
        *untested.energy_gaps(again.gaps, market.day, rules, energy.name, paid),
        *untested.commitment_gaps(again.gaps, market.result.gaps, energy.name, paid),
    ]
    base_charge = None if untested_energy else total(line.amount for line in lines)
    payments_charge = None if untested_payments else total(retest.amount for retest in retests)
    history = _persistence(market.day, resource, rules)
    charge = total([base_charge and base_charge * history.multiplier, payments_charge])
    missing = [
        *dict.fromkeys([*untested_energy, *untested_payments]),
        *energy.gaps("the charge for a dearer fuel is not known"),
        *unknown_amounts(retest.payment for retest in retests),
    ]
    return DearerFuelFinding(
        **outcome(resource, charge, missing),
        dearer_hours=tuple(DearerHour(*place, row["fuel"], row["cheaper_fuel"]) for place, row in hours.items()),
        energy=lines,
        base_charge=base_charge,
        multiplier=history.multiplier,
        persistence=history,
        retests=retests,
        payments_charge=payments_charge,
    )


def _without_given_references(day: Day) -> Day:
    """The operator's own figure for a payment at reference levels rests on the dearer fuel's."""
    return day.with_rows(RESOURCE_PAYMENTS, ({**row, "reference_cents": None} for row in day.rows(RESOURCE_PAYMENTS)))


def _lines(
    failures: Sequence[ConductFailure], hours: Hours, energy: ScheduledEnergy, used: Curves
) -> Iterator[FailedLine]:
    """A lamination that fails under several conditions is charged once, and shown at its lowest threshold."""
    breaches: dict[Place, dict[Span, Breach]] = defaultdict(dict)
    conditions: dict[Place, set[str]] = defaultdict(set)
    for failure in failures:
        for failed in failure.failed:
            if (place := (failure.market, failed.hour)) in hours and failed.parameter in (ENERGY, MIN_LOAD):
                conditions[place].add(failure.condition)
                for breach in failed.breaches:
                    span = to_kilowatts(breach.from_mw or "0"), to_kilowatts(breach.to_mw or "0")
                    earlier = breaches[place].get(span, breach)
                    breaches[place][span] = min(earlier, breach, key=lambda one: one.threshold)
    for place, by_span in sorted(breaches.items()):
        spans = sorted(by_span)
        yield FailedLine(
            **vars(energy.line(place, spans, used.get(place), _charge)),
            conditions=tuple(sorted(conditions[place])),
            breaches=tuple(by_span[span] for span in spans),
        )


def _charge(price: Cents) -> int:
    """Above the dearer level, the LMP would have been as high on either fuel."""
    return price.lmp - price.new_level if price.new_level <= price.lmp <= price.level_used else 0


def _retests(again: Sequence[PaymentTest], before: Sequence[PaymentTest], hours: Hours) -> Iterator[RetestedPayment]:
    """What the ordinary test takes off a payment has a case of its own, and is not taken twice."""

    def key(payment: PaymentTest) -> tuple[object, ...]:
        return payment.market, payment.resource, payment.kind, payment.first_hour, payment.last_hour

    adjusted = {key(payment): payment.amount for payment in before}
    for payment in again:
        if any((payment.market, failed.hour) in hours for failed in payment.failed):
            already = adjusted.get(key(payment), ZERO_DOLLARS)
            yield RetestedPayment(payment, already, _beyond(payment.amount, already))


def _beyond(amount: Decimal | None, already: Decimal | None) -> Decimal | None:
    return None if amount is None or already is None else max(amount - already, ZERO_DOLLARS)


def _paid_hours(day: Day, resource: str) -> set[Place]:
    payments = (row for row in day.rows(RESOURCE_PAYMENTS) if row["resource"] == resource)
    return {(row["market"], hour) for row in payments for hour in range(row["first_hour"], row["last_hour"] + 1)}


def _persistence(day: Day, resource: Row, rules: Rules) -> Persistence:
    """`history.csv` holds only notices of physical withholding."""
    notices = (row for row in day.rows(layout.HISTORY) if row["control_entity"] == resource["control_entity"])
    attested = (row for row in day.rows(ATTESTED_MULTIPLIERS) if row["resource"] == resource["resource"])
    return persistence(notices, rules, day.settings, next(attested, None))
