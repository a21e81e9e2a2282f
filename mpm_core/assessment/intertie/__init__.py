"""Intertie economic withholding: reference levels, the conduct and impact tests, and the charge."""

from collections.abc import Callable, Iterable
from decimal import Decimal

from mpm_core.assessment.bounds import Bound, bounds
from mpm_core.assessment.caveats import Constraints, simulation_gaps
from mpm_core.assessment.ceilings import worst_total
from mpm_core.assessment.gaps import gap, place_of
from mpm_core.assessment.higher_of import higher_of
from mpm_core.assessment.impact import status_of
from mpm_core.assessment.intertie.conduct import ConductTest
from mpm_core.assessment.intertie.findings import CurveTest, IntertieFinding, Line, MakeWhole
from mpm_core.assessment.intertie.lines import LinePricer
from mpm_core.assessment.simulations import Simulation, periods
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.engines.labels import other_engines
from mpm_core.rulebook.amounts import ZERO_DOLLARS
from mpm_core.rulebook.rules import Rules

PRICES, PAYMENTS = "INTERTIE", "MAKE_WHOLE"  # in the place of a simulation's condition


def assess_intertie(day: Day, rules: Rules) -> tuple[list[IntertieFinding], list[str]]:
    """The findings, and the gaps in the data."""
    if not len(day.table(layout.INTERTIE_OFFERS)):
        return [], []
    test = ConductTest(day, rules)
    pricer, constraints = LinePricer(day, test), Constraints(day)
    bound = bounds(day, layout.INTERTIE_NOTICED_ESTIMATES, layout.INTERTIE_DECIDED_AMOUNTS)
    findings = [
        _finding(
            participant,
            [pricer.line(participant, failure) for failure in test.lines[participant]],
            [pricer.make_whole(failure) for failure in test.payments[participant]],
            pricer.at_worst,
            bound[participant],
            constraints,
            rules,
        )
        for participant in sorted({*test.lines, *test.payments})
    ]
    return findings, test.gaps + _gaps(findings)


def intertie_simulations(day: Day, rules: Rules) -> list[Simulation]:
    """For each participant and market: one for prices, and one for make-whole payments at reference levels."""
    if not len(day.table(layout.INTERTIE_OFFERS)):
        return []
    test = ConductTest(day, rules)
    simulations = []
    for participant in sorted({*test.lines, *test.payments}):
        for market in MARKETS:
            if lines := [line for line in test.lines[participant] if line.market == market]:
                whose = {"market": market, "participant": participant}
                needs = [
                    {**whose, "hour": hour, "interval": at, "zone": zone, "product": product}
                    for hour, zone, product in sorted({(line.hour, line.zone, line.product) for line in lines})
                    for at in periods(market)
                ]
                changes = _changes(participant, lines)
                simulations.append(
                    Simulation(participant, market, PRICES, changes, layout.INTERTIE_SIMULATED_PRICES, needs)
                )
            if payments := [payment for payment in test.payments[participant] if payment.offers[0].market == market]:
                file = layout.MAKE_WHOLE_PAYMENTS
                needs = [{column.name: payment.row[column.name] for column in file.key} for payment in payments]
                offers = dict.fromkeys(offer for payment in payments for offer in payment.offers)
                changes = _changes(participant, offers)
                simulations.append(Simulation(participant, market, PAYMENTS, changes, file, needs))
    return simulations


def _changes(participant: str, failures: Iterable[CurveTest]) -> list[dict[str, str]]:
    named = ("market", "hour", "resource", "zone", "direction", "product", "reference_level")
    return [
        {
            "participant": participant,
            **{name: str(getattr(failure, name)) for name in named},
            **{name: str(getattr(lamination, name)) for name in ("from_mw", "to_mw", "price")},
        }
        for failure in failures
        for lamination in failure.laminations
        if lamination.failed
    ]


def _finding(
    participant: str,
    lines: list[Line],
    payments: list[MakeWhole],
    at_worst: Callable[[Line], Decimal | None],
    bound: Bound,
    constraints: Constraints,
    rules: Rules,
) -> IntertieFinding:
    charged_lines = [line for line in lines if line.chargeable]
    charged_payments = [payment for payment in payments if payment.chargeable]
    status = status_of([*(line.impact for line in charged_lines), *(payment.impact for payment in charged_payments)])
    hours, price_charge, make_whole_charge, total = [], None, None, None
    if status != "incomplete":
        hours = higher_of(charged_lines)
        price_charge = sum((hour.amount for hour in hours), ZERO_DOLLARS)
        make_whole_charge = sum((payment.amount for payment in charged_payments if payment.amount), ZERO_DOLLARS)
        total = price_charge + make_whole_charge
    charge, before_cap = bound.applied_to(total)
    worst = worst_total(charged_lines, at_worst)
    ceiling, _ = bound.applied_to(None if worst is None else worst + sum(map(_payment_at_worst, charged_payments)))
    built_in = ((line.market, line.hour, PRICES) for line in lines if other_engines([line.engine]))
    return IntertieFinding(
        participant=participant,
        status=status,
        price_charge=price_charge,
        make_whole_charge=make_whole_charge,
        charge=charge,
        charge_before_cap=before_cap,
        decided_amount=bound.decided,
        lines=lines,
        make_whole=payments,
        hours=hours,
        warnings=_unknown_history([*lines, *(offer for payment in payments for offer in payment.offers)]),
        constraints=constraints.behind(participant, built_in),
        simulation_gaps=simulation_gaps(lines, rules),
        ceiling=ceiling,
    )


def _payment_at_worst(payment: MakeWhole) -> Decimal:
    """Counts a payment with no reference in full. A reference below zero would make its amount higher still."""
    return max(payment.actual, ZERO_DOLLARS) if payment.amount is None else payment.amount


def _unknown_history(failures: list[CurveTest]) -> list[str]:
    if not (doubtful := [failure for failure in failures if failure.level.missing_days]):
        return []
    level, resources = doubtful[0].level, ", ".join(sorted({failure.resource for failure in doubtful}))
    return [
        f"Schedules are not known for {len(level.missing_days)} of the days from {level.window_starts} to "
        f"{level.window_ends}. The reference levels of {resources} may change when those days are loaded."
    ]


def _gaps(findings: list[IntertieFinding]) -> list[str]:
    """A tested hour has a price in every interval, so no settled price can be missing."""
    simulated, payments = [], []
    for finding in findings:
        for line in finding.lines:
            if not line.periods:
                simulated.append((place_of(finding.participant, line.zone, line.product, line.market), line.hour))
        for payment in finding.make_whole:
            if payment.impact == "unknown":
                payments.append((place_of(finding.participant, payment.resource, payment.kind), payment.hour))
    return gap("No simulated price", simulated) + gap("No make-whole payment at reference levels", payments)
