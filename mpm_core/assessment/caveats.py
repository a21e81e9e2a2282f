"""How far a finding's simulations can be trusted: what bound or was violated, and how far they were from the market."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from operator import itemgetter
from typing import Literal

from mpm_core.assessment.impact import PricedLine
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.run_files import SIMULATED_RUNS, TURNED
from mpm_core.engines.labels import other_engines
from mpm_core.rulebook.amounts import as_price, dollars, megawatts
from mpm_core.rulebook.rules import Rules


@dataclass(frozen=True)
class Constraint:
    """One that bound, or was violated, in an hour of the built-in simulator."""

    market: str
    hour: int
    simulation: Literal["as_offered", "reference"]
    condition: str | None  # of the reference simulation
    kind: str
    name: str
    intervals: tuple[int, ...]  # none in the day-ahead market
    shadow_price: Decimal  # the highest in the hour, as is the violation
    violation_mw: Decimal


@dataclass(frozen=True)
class SimulationGap:
    """A charged line whose as-offered price is far from the settled price, in the period where it is furthest."""

    line: int  # its place in the finding's lines, from 0
    market: str
    hour: int
    product: str
    interval: int | None
    as_offered: Decimal
    settled: Decimal
    gap: Decimal
    tolerance: Decimal
    rule: str


class Constraints:
    def __init__(self, day: Day) -> None:
        self._rows: dict[tuple, dict[tuple[str, str], list[Row]]] = defaultdict(lambda: defaultdict(list))
        for row in day.rows(layout.SIMULATED_CONSTRAINTS):
            self._rows[row["market"], row["hour"], row["owner"], row["condition"]][row["kind"], row["name"]].append(row)
        turned = (run for run in day.rows(SIMULATED_RUNS) if run["recheck"] == TURNED)
        self._turned = {(run["market"], run["owner"], run["condition"]) for run in turned}

    def behind(self, owner: str, judged: Iterable[tuple[str, int, str]]) -> list[Constraint]:
        """Those of the owner's simulations, named by market, hour and condition, and of the same hours as offered."""
        owners: dict[tuple[str, int, str], str | None] = {}  # of each run, by market, hour and condition
        for market, hour, condition in judged:
            owners[market, hour, condition] = owner
            if (market, owner, condition) in self._turned:  # the tighter as-offered run is recorded under its owner
                owners[market, hour, ""] = owner
            owners.setdefault((market, hour, ""), None)
        return [
            Constraint(
                market=market,
                hour=hour,
                simulation="reference" if condition else "as_offered",
                condition=condition or None,
                kind=kind,
                name=name,
                intervals=tuple(sorted(row["interval"] for row in rows if row["interval"])),
                shadow_price=dollars(max(row["shadow_price_cents"] for row in rows)),
                violation_mw=megawatts(max(row["violation_kw"] for row in rows)),
            )
            for (market, hour, condition), whose in sorted(owners.items())
            for (kind, name), rows in sorted(self._rows[market, hour, whose, condition or None].items())
        ]


def simulation_gaps(lines: Sequence[PricedLine], rules: Rules) -> list[SimulationGap]:
    found = []
    for number, line in enumerate(lines):
        if line.amount and line.chargeable:
            rule = rules["policy.simulation_gap"]
            beyond = [
                (gap, tolerance, period.interval, period.as_offered, period.settled)
                for period in line.periods
                if period.failed and period.settled is not None
                if (gap := abs(period.as_offered - period.settled)) > (tolerance := rule.allowance(period.settled))
            ]
            if beyond:
                gap, tolerance, interval, as_offered, settled = max(beyond, key=itemgetter(0))
                where = number, line.market, line.hour, line.product, interval
                found.append(SimulationGap(*where, as_offered, settled, gap, as_price(tolerance), rule.key))
    return found


def engine_of(pairs: Iterable[Row]) -> str:
    """Labels a line. It has the operator's label only if none of its pairs of prices came from another engine."""
    return min(other_engines({pair["engine"] for pair in pairs}), default=layout.IMPORTED)
