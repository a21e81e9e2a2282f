"""The day as the market ran it, which all three assessors start from."""

from dataclasses import dataclass

from mpm_core.dayfolder import Day
from mpm_core.mitigation import Mitigation, mitigate
from mpm_core.rulebook.rules import Rulebook, Rules


@dataclass(frozen=True)
class AsMitigated:
    day: Day  # with the market's own `mitigated_*` tables, or else with this calculation's
    result: Mitigation
    rulebook: Rulebook


def as_mitigated(day: Day, rules: Rules) -> AsMitigated:
    """Mitigates a day once, however many assessors ask, and only with the simulated prices that it holds."""
    rulebook, done = Rulebook(tuple(rules.all())), day.derived(_by_rulebook)
    if rulebook not in done:
        done[rulebook] = mitigate(day, rulebook, simulate=False)
    result = done[rulebook]
    rules.used.update(result.rules)
    return AsMitigated(result.as_used(day), result, rulebook)


def _by_rulebook(day: Day) -> dict[Rulebook, Mitigation]:
    return {}
