"""The offer-guarantee rule of Market Manual 14.1, 5.3.

A unit with an offer guarantee is tested in real time only if it also met a condition in the pre-dispatch run that could
last have committed it. Where the day lacks that run, the unit is screened as any other is, and its finding says so.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from mpm_core.assessment.gaps import gap
from mpm_core.assessment.physical.conditions import Conditions, above_price_floor
from mpm_core.assessment.physical.findings import CommitmentRun, Line
from mpm_core.assessment.physical.fleet import Fleet, Place
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask, distinct, rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import dollars
from mpm_core.rulebook.rules import Rules

_IS_REAL_TIME = np.array([market == "RTM" for market in MARKETS])[:, None, None]


@dataclass(frozen=True)
class _Runs:
    """The runs that came a number of hours before each hour. Each grid has the fleet's shape."""

    lead_hours: int
    lmp: Integers
    met: dict[str, Mask]  # by condition, where the price was high enough and the unit was not exempt
    is_known: Mask  # only for the units that have this lead, in real time


@dataclass(frozen=True)
class Commitments:
    runs: Sequence[_Runs] = ()
    missed: Mask = field(default_factory=lambda: np.zeros((), bool))  # known to have met no condition in its run

    def run_of(self, place: Place) -> CommitmentRun | None:
        """Gives none where the rule does not apply, or the day lacks the run."""
        for run in self.runs:
            if run.is_known[place]:
                met = tuple(condition for condition, where in run.met.items() if where[place])
                return CommitmentRun(run.lead_hours, dollars(run.lmp.item(place)), met)
        return None


def lead_of(resource: Row) -> int | None:
    """Gives none for a unit with no offer guarantee, and for one that the hour-ahead run can still commit."""
    lead = resource.get(layout.COMMITMENT_LEAD.name)
    return lead if lead and lead > 1 else None


def screen_commitments(day: Day, fleet: Fleet, rules: Rules) -> Commitments:
    if not (priced := distinct(day.table(layout.COMMITMENT_PRICES)[layout.LEAD.name])):
        return Commitments()
    leads = {lead_of(resource) for resource in fleet.resources}
    runs = [_runs(day, fleet, rules, lead) for lead in priced if lead in leads]
    missed = np.zeros(fleet.reference.shape, bool)
    for run in runs:
        missed |= run.is_known & ~np.logical_or.reduce(list(run.met.values()))
    return Commitments(runs, missed)


def unchecked_commitments(resource: Row, lines: Sequence[Line]) -> list[str]:
    """A warning for the failed hours that the rule might have spared, had the day held their run."""
    if not (lead := lead_of(resource)):
        return []
    return gap(
        f"The resource has an offer guarantee, but the day lacks the prices or conditions of the pre-dispatch run "
        f"{lead} hours ahead, so it was screened on the hour-ahead run alone",
        ((f"RTM {line.product}", line.hour) for line in lines if line.market == "RTM" and not line.commitment_run),
    )


def _runs(day: Day, fleet: Fleet, rules: Rules, lead: int) -> _Runs:
    lmp, congestion = _prices(day, fleet, lead)
    rows = rows_of(rows_with(day.table(layout.COMMITMENT_CONDITIONS), layout.LEAD.name, [lead]))
    conditions = Conditions(day, fleet, ({**row, "market": "PD"} for row in rows))
    eligible = above_price_floor(lmp, rules) & ~conditions.exempt
    met = {condition: eligible & where for condition, where in conditions.met(lmp, congestion, rules).items()}
    # An hour with no row may have had any condition. That matters only where its prices do not settle the question.
    is_stated = np.isin(HOURS, [row["hour"] for row in rows])[:, None]
    is_settled = is_stated | ~eligible | np.logical_or.reduce(list(met.values()))
    has_lead = np.array([lead_of(resource) == lead for resource in fleet.resources])[:, None, None, None]
    return _Runs(lead, lmp, met, has_lead & _IS_REAL_TIME & (lmp != MISSING) & is_settled)


def _prices(day: Day, fleet: Fleet, lead: int) -> list[Integers]:
    file = layout.COMMITMENT_PRICES
    locations, location = np.unique([row["pricing_location"] for row in fleet.resources], return_inverse=True)
    axes: Axes = {"location": locations.tolist(), layout.LEAD.name: [lead], "hour": HOURS, "product": PRODUCTS}
    grids = spread([day.table(file)], file, axes, ["lmp_cents", "congestion_cents"])
    return [np.broadcast_to(grid[location], fleet.reference.shape) for grid in grids]
