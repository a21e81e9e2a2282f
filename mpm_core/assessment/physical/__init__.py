"""Physical withholding: screening, the conduct and impact tests, and the charge."""

from collections import Counter, defaultdict
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from itertools import groupby

from mpm_core.assessment.bounds import Bound, bounds
from mpm_core.assessment.caveats import Constraints, simulation_gaps
from mpm_core.assessment.ceilings import worst_total
from mpm_core.assessment.gaps import gap, place_of
from mpm_core.assessment.higher_of import higher_of
from mpm_core.assessment.impact import status_of
from mpm_core.assessment.physical.attested import attested_facts
from mpm_core.assessment.physical.commitments import unchecked_commitments
from mpm_core.assessment.physical.conduct import ConductTest, Failures
from mpm_core.assessment.physical.energy_limits import uncounted_hours
from mpm_core.assessment.physical.findings import Line, Persistence, PhysicalFinding, Profile
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.assessment.physical.lines import LinePricer
from mpm_core.assessment.physical.persistence import persistence
from mpm_core.assessment.physical.screening import screen
from mpm_core.assessment.reference_offers import Restorer, level_gaps
from mpm_core.assessment.simulations import Simulation, periods
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS
from mpm_core.engines.labels import other_engines
from mpm_core.rulebook.amounts import ZERO_DOLLARS, format_number, megawatts, to_kilowatts
from mpm_core.rulebook.rules import Rules
from mpm_core.words import hour_ranges


def assess_physical(day: Day, rules: Rules) -> tuple[list[PhysicalFinding], list[str]]:
    """The findings, and the gaps in the data."""
    test = _conduct_test(day, rules)
    failures = test.failures()
    pricer, constraints = LinePricer(day, test, failures), Constraints(day)
    bound = bounds(day, layout.NOTICED_ESTIMATES, layout.DECIDED_AMOUNTS)
    history = defaultdict(list)
    for row in day.rows(layout.HISTORY):
        history[row["control_entity"]].append(row)
    findings = []
    for index, group in groupby(failures, key=lambda place: place[0]):
        resource, places = test.fleet.resources[index], list(group)
        series = sorted({(market, product) for _, market, _, product in places})
        entity, lines = resource["control_entity"], [pricer.line(place, failures[place]) for place in places]
        findings.append(
            _finding(
                resource,
                lines,
                partial(pricer.at_worst, index),
                [pricer.profile(index, market, product) for market, product in series],
                persistence(history[entity], rules, day.settings, test.fleet.attested.entities.get(entity)),
                bound[resource["resource"]],
                attested_facts(test.fleet.attested, entity, lines),
                uncounted_hours(test.fleet, lines) + unchecked_commitments(resource, lines),
                constraints,
                rules,
            )
        )
    return findings, test.screening.gaps + _price_gaps(findings) + _level_gaps(day, test, failures, findings)


def physical_simulations(day: Day, rules: Rules) -> list[Simulation]:
    """One for each control entity, market and condition, restoring every offer that failed under it."""
    test = _conduct_test(day, rules)
    return _simulations(test, test.failures())


def _simulations(test: ConductTest, failed: Failures) -> list[Simulation]:
    """`reference_mw` is what an offer is restored to: less than its reference quantity, where the shortfall is cut."""
    fleet = test.fleet
    simulations: dict[tuple[str, str, str], Simulation] = {}
    for place, failures in failed.items():
        key = fleet.key(place)
        offered = fleet.offered.item(place)
        restored = offered + to_kilowatts(test.shortfall(place))
        quantities = {"offered_mw": megawatts(offered), "reference_mw": megawatts(restored)}
        for failure in failures:
            name = (fleet.resources[place[0]]["control_entity"], str(key["market"]), failure.condition)
            simulation = simulations.setdefault(name, Simulation(*name, [], layout.SIMULATED_PRICES, []))
            simulation.changes.append({column: str(value) for column, value in {**key, **quantities}.items()})
            simulation.needs.extend({**key, "interval": at, "condition": name[2]} for at in periods(name[1]))
    return [simulations[name] for name in sorted(simulations)]


def _conduct_test(day: Day, rules: Rules) -> ConductTest:
    fleet = day.derived(Fleet)
    return ConductTest(fleet, screen(day, fleet, rules), rules, day.settings)


def _finding(
    resource: Row,
    lines: list[Line],
    at_worst: Callable[[Line], Decimal | None],
    profiles: list[Profile],
    history: Persistence,
    bound: Bound,
    attested: list[str],
    doubts: list[str],
    constraints: Constraints,
    rules: Rules,
) -> PhysicalFinding:
    chargeable = [line for line in lines if line.chargeable]
    status = status_of(line.impact for line in chargeable)
    hours, base = [], None
    if status != "incomplete":
        hours = higher_of(chargeable)
        base = sum((hour.amount for hour in hours), ZERO_DOLLARS)
    charge, before_cap = bound.applied_to(None if base is None else base * history.multiplier)
    worst = worst_total(chargeable, at_worst) if base is None else base
    ceiling, _ = bound.applied_to(None if worst is None else worst * history.multiplier)
    built_in = ((line.market, line.hour, line.condition) for line in lines if other_engines([line.engine]))
    return PhysicalFinding(
        resource=resource["resource"],
        participant=resource["participant"],
        control_entity=resource["control_entity"],
        status=status,
        base_charge=base,
        multiplier=history.multiplier,
        charge=charge,
        charge_before_cap=before_cap,
        decided_amount=bound.decided,
        attested=attested,
        lines=lines,
        hours=hours,
        persistence=history,
        profiles=profiles,
        warnings=_stacked_reserve(chargeable)
        + _above_capacity(chargeable, megawatts(resource["capacity_kw"]))
        + doubts,
        constraints=constraints.behind(resource["control_entity"], built_in),
        simulation_gaps=simulation_gaps(lines, rules),
        ceiling=ceiling,
    )


def _stacked_reserve(lines: list[Line]) -> list[str]:
    classes = Counter((line.market, line.hour) for line in lines if line.amount and line.product != layout.ENERGY)
    return [
        f"More than one reserve class has an amount in {market} {hour_ranges(hours)}. Reserve offers count towards "
        "slower classes, so the same withheld MW may be charged more than once."
        for market in MARKETS
        if (hours := [hour for (where, hour), count in classes.items() if where == market and count > 1])
    ]


def _above_capacity(lines: list[Line], capacity: Decimal) -> list[str]:
    above = ((f"{line.market} {line.product}", line.hour) for line in lines if line.reference_mw > capacity)
    return gap(f"The reference quantity is above the resource's capacity of {format_number(capacity)} MW", above)


def _level_gaps(day: Day, test: ConductTest, failures: Failures, findings: list[PhysicalFinding]) -> list[str]:
    """The reference level curves that the simulations still without prices would need."""
    waiting = {
        (finding.control_entity, line.market, line.hour)
        for finding in findings
        for line in finding.lines
        if not line.periods
    }
    simulations = _simulations(
        test,
        {
            place: failed
            for place, failed in failures.items()
            if (test.fleet.resources[place[0]]["control_entity"], MARKETS[place[1]], HOURS[place[2]]) in waiting
        },
    )
    restorer = Restorer(day, simulations)
    return level_gaps(hour for simulation in simulations for hour in restorer.hours(simulation).values())


def _price_gaps(findings: list[PhysicalFinding]) -> list[str]:
    simulated, settled = [], []
    for finding in findings:
        for line in finding.lines:
            place = finding.resource, line.product, line.market
            missing = [condition for condition, price in line.reference_by_condition.items() if price is None]
            simulated += [(place_of(*place, "under", condition), line.hour) for condition in missing]
            if line.impact == "unknown" and not missing:
                settled.append((place_of(*place), line.hour))
    return gap("No simulated price", simulated) + gap("No settled price for a failed interval", settled)
