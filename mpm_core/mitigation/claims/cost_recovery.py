"""The credit for a cost that was higher than a mitigated offer's level allowed for (detailed design 3.15)."""

from collections.abc import Iterator, Sequence

from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.claim_files import COST_CLAIMS, RECOVERY_LEVELS
from mpm_core.dayfolder.tables.curves import Step
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_OFFERS
from mpm_core.dayfolder.tables.offers_used import says_what_was_mitigated
from mpm_core.mitigation.claims import untested
from mpm_core.mitigation.claims.energy import Cents, Place, ScheduledEnergy, by_resource, energy_curves
from mpm_core.mitigation.claims.findings import CostRecoveryFinding, outcome, total
from mpm_core.mitigation.claims.market import as_mitigated
from mpm_core.mitigation.curves import cut, price_at
from mpm_core.rulebook.rules import Rules


def assess_cost_recovery(day: Day, rules: Rules) -> tuple[list[CostRecoveryFinding], list[str]]:
    market = as_mitigated(day, rules)
    # Where the day does not say what was mitigated, an offer that could not be tested may have been.
    gaps = [] if says_what_was_mitigated(day) else market.result.gaps
    findings = [
        _finding(market.day, rules, resource, set(claimed), gaps) for resource, claimed in by_resource(day, COST_CLAIMS)
    ]
    return findings, [gap for finding in findings for gap in finding.warnings]


def _finding(day: Day, rules: Rules, resource: Row, claimed: set[Place], gaps: Sequence[Gap]) -> CostRecoveryFinding:
    energy = ScheduledEnergy(day, resource, RECOVERY_LEVELS)
    mitigated = {place: steps for place, steps in _mitigated_steps(day, energy.name) if place in claimed}
    lines = tuple(
        energy.line(place, [(step.from_kw, step.to_kw) for step in lowered], lowered, _credit)
        for place, lowered in mitigated.items()
    )
    others = set(filter(energy.may_be_settled, claimed - mitigated.keys()))
    in_doubt = untested.energy_gaps(gaps, day, rules, energy.name, others)
    credit = None if in_doubt else total(line.amount for line in lines)
    missing = [*in_doubt, *energy.gaps("the credit for a claim is not known")]
    return CostRecoveryFinding(**outcome(resource, credit and -credit, missing), energy=lines, credit=credit)


def _mitigated_steps(day: Day, resource: str) -> Iterator[tuple[Place, list[Step]]]:
    """Yields each hour in which mitigation lowered the energy offer, with those MW at the price that was used."""
    offers = energy_curves(day, layout.OFFERS, resource)
    for place, used in sorted(energy_curves(day, MITIGATED_OFFERS, resource).items()):
        if offer := offers.get(place):
            spans = cut((0, min(offer[-1].to_kw, used[-1].to_kw)), offer, used)
            steps = (Step(from_kw, to_kw, price_at(used, to_kw)) for from_kw, to_kw in spans)
            if lowered := [step for step in steps if step.cents < price_at(offer, step.to_kw)]:
                yield place, lowered


def _credit(price: Cents) -> int:
    """Up to the level used, the LMP or the make-whole payment has already covered the cost."""
    return max(min(price.new_level, price.offered) - max(price.lmp, price.level_used), 0)
