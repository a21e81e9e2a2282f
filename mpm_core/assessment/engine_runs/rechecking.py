"""Repeats, at a tighter gap, the simulations in which a line fails only because a commitment changed.

Commitments are chosen only to a gap, and two near-best choices can have quite different prices.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from mpm_core.assessment.assessors import ASSESSORS
from mpm_core.assessment.engine_runs.comparing import Added, Comparison, compare
from mpm_core.assessment.engine_runs.places import Places
from mpm_core.assessment.engine_runs.planning import Work
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.tables.run_files import CONFIRMED, TURNED, UNFINISHED
from mpm_core.engines.engine import Engine, Scenario
from mpm_core.engines.runs import RunStore
from mpm_core.rulebook.rules import Rules

GAP_DIVISOR = 10
Line = tuple[str, int, str]  # a resource or a trader, an hour and a product


def rechecked(
    day: Day, rules: Rules, engine: Engine, comparisons: Sequence[Comparison], *, store: RunStore | None, workers: int
) -> list[Comparison]:
    """Takes one market's comparisons, and returns those that stand: the tighter ones wherever a verdict turned."""
    if not any(comparison.held for comparison in comparisons):
        return list(comparisons)
    market, places = comparisons[0].work.simulation.market, Places(day)
    verdicts = _Verdicts(day, rules, market)
    found = verdicts.of(comparisons)
    held = verdicts.of(comparison.with_commitments_held() for comparison in comparisons)
    resting = {
        line
        for line, impacts in found.items()
        if any(impact != "pass" and if_held == "pass" for impact, if_held in zip(impacts, held[line], strict=True))
    }
    doubted = [comparison.work for comparison in comparisons if comparison.held and _lines(comparison.work) & resting]

    tighter: dict[Work, Comparison] = {}
    try:
        if doubted:
            as_offered = engine.run(Scenario(market, start=comparisons[0].as_offered, gap_divisor=GAP_DIVISOR), store)
            again = compare(engine, doubted, as_offered, places, store=store, workers=workers, gap_divisor=GAP_DIVISOR)
            for comparison in again:
                tighter[comparison.work] = comparison
    except BadInput:  # the work limit was reached: the rest stay unchecked, and so give no prices
        pass

    checked = verdicts.of(tighter.get(comparison.work, comparison) for comparison in comparisons) if tighter else found
    turned = {line for line in found if found[line] != checked[line]}

    def standing(comparison: Comparison) -> Comparison:
        if comparison.work not in tighter:
            return replace(comparison, recheck=UNFINISHED) if comparison.work in doubted else comparison
        if _lines(comparison.work) & turned:
            return replace(tighter[comparison.work], recheck=TURNED)
        return replace(comparison, recheck=CONFIRMED)

    return [standing(comparison) for comparison in comparisons]


def _lines(work: Work) -> set[Line]:
    return {(key.get("resource") or key["participant"], key["hour"], key["product"]) for key in work.keys}


class _Verdicts:
    """Tests one market's lines on other prices."""

    def __init__(self, day: Day, rules: Rules, market: str) -> None:
        self._day, self._rules, self._market, self._places = day, rules, market, Places(day)
        self._assessors = [assessor for assessor in ASSESSORS.values() if assessor.simulations_needed(day, rules)]

    def of(self, comparisons: Iterable[Comparison]) -> dict[Line, list[str]]:
        """Gives each line's impact. A trader may have several lines with one key."""
        pairs: Added = defaultdict(list)
        day = self._day
        for comparison in comparisons:
            pairs[comparison.work.simulation.file] += comparison.pairs(self._places)
        for file, rows in pairs.items():
            day = day.overlaid(file, rows)
        impacts = defaultdict(list)
        for assessor in self._assessors:
            for finding in assessor.assess(day, self._rules)[0]:
                for line in finding.lines:
                    if line.market == self._market:
                        impacts[assessor.subject_of(finding), line.hour, line.product].append(line.impact)
        return impacts
