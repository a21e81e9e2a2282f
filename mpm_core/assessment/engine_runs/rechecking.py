"""Repeats, at a tighter gap, the simulations in which a line fails only because a commitment changed.

Commitments are chosen only to a gap, and two near-best choices can have quite different prices.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from mpm_core.assessment.assessors import ASSESSORS
from mpm_core.assessment.engine_runs.comparing import Comparison, Runner
from mpm_core.assessment.engine_runs.planning import Work
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.tables.run_files import CONFIRMED, TURNED, UNFINISHED
from mpm_core.engines.runs import Run
from mpm_core.rulebook.rules import Rules

GAP_DIVISOR = 10
Line = tuple[str, int, str]  # a resource or a trader, an hour and a product


def rechecked(day: Day, rules: Rules, runner: Runner, comparisons: Sequence[Comparison]) -> list[Comparison]:
    """Takes one market's comparisons, and returns those that stand: the tighter ones wherever a verdict turned."""
    if not any(comparison.changes_commitments for comparison in comparisons):
        return list(comparisons)
    verdicts = _Verdicts(day, rules, runner)
    found = verdicts.of(comparisons)
    held = verdicts.of(comparison.with_commitments_held() for comparison in comparisons)
    resting = {
        line
        for line, impacts in found.items()
        if any(impact != "pass" and if_held == "pass" for impact, if_held in zip(impacts, held[line], strict=True))
    }
    doubted = [one.work for one in comparisons if one.changes_commitments and _lines(one.work) & resting]
    if not doubted:
        return list(comparisons)

    tighter = _repeated(runner, doubted, comparisons[0].as_offered)
    checked = verdicts.of(tighter.get(comparison.work, comparison) for comparison in comparisons)
    turned = {line for line in found if found[line] != checked[line]}

    def standing(comparison: Comparison) -> Comparison:
        if comparison.work not in tighter:
            return replace(comparison, recheck=UNFINISHED) if comparison.work in doubted else comparison
        if _lines(comparison.work) & turned:
            return replace(tighter[comparison.work], recheck=TURNED)
        return replace(comparison, recheck=CONFIRMED)

    return [standing(comparison) for comparison in comparisons]


def _repeated(runner: Runner, works: Sequence[Work], as_offered: Run) -> dict[Work, Comparison]:
    """Leaves out those whose tighter runs reach the work limit."""
    try:
        tightened = runner.tightened(as_offered, GAP_DIVISOR)
    except BadInput:
        return {}
    return {one.work: one for one in runner.compare(works, tightened, GAP_DIVISOR) if isinstance(one, Comparison)}


def _lines(work: Work) -> set[Line]:
    return {(key.get("resource") or key["participant"], key["hour"], key["product"]) for key in work.keys}


class _Verdicts:
    """Tests one market's lines on other prices."""

    def __init__(self, day: Day, rules: Rules, runner: Runner) -> None:
        self._day, self._rules, self._market, self._places = day, rules, runner.market, runner.places
        self._assessors = [assessor for assessor in ASSESSORS.values() if assessor.simulations_needed(day, rules)]

    def of(self, comparisons: Iterable[Comparison]) -> dict[Line, list[str]]:
        """Gives each line's impact. A trader may have several lines with one key."""
        pairs = defaultdict(list)
        day = self._day
        for comparison in comparisons:
            pairs[comparison.work.simulation.file].extend(comparison.pairs(self._places))
        for file, rows in pairs.items():
            day = day.overlaid(file, rows)
        impacts = defaultdict(list)
        for assessor in self._assessors:
            for finding in assessor.assess(day, self._rules)[0]:
                for line in finding.lines:
                    if line.market == self._market:
                        impacts[assessor.subject_of(finding), line.hour, line.product].append(line.impact)
        return impacts
