"""A day's tests, run as `assess` runs them, with what passed kept beside what failed."""

from functools import cached_property

import numpy as np

from mpm_core.assessment.intertie import conduct as intertie_conduct
from mpm_core.assessment.intertie import findings as intertie_findings
from mpm_core.assessment.intertie import lines as intertie_lines
from mpm_core.assessment.physical.conduct import ConductTest, Measures
from mpm_core.assessment.physical.findings import Line
from mpm_core.assessment.physical.fleet import Fleet, Place
from mpm_core.assessment.physical.lines import LinePricer
from mpm_core.assessment.physical.screening import scope_of, screen
from mpm_core.assessment.tracing.doubts import Doubts, covered_by, doubts_of_folder
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import rulebook_of
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Mask, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.rules import Rulebook, Rules

CURVE_COLUMNS = ("participant", "resource", "market", "hour", "direction", "product")
CurveKey = tuple[str, str, str, int, str, str]  # the values of those


def curve_key(row: Row) -> CurveKey:
    return row["participant"], row["resource"], row["market"], row["hour"], row["direction"], row["product"]


class Trace:
    """It uses the simulated prices that the day holds. `doubts` is for a day that was not read from a folder."""

    def __init__(self, day: Day, rulebook: Rulebook | None = None, doubts: Doubts | None = None) -> None:
        self.day = day
        self.rules = (rulebook or rulebook_of(day)).on(day.dispatch_day)
        self.doubts = doubts or doubts_of_folder(day, self.rules)

    @cached_property
    def physical(self) -> "PhysicalTrace":
        return PhysicalTrace(self.day, self.rules, self.doubts)

    @cached_property
    def intertie(self) -> "IntertieTrace | None":
        return IntertieTrace(self.day, self.rules, self.doubts) if len(self.day.table(layout.INTERTIE_OFFERS)) else None


class PhysicalTrace:
    """Its masks are grids of the fleet's shape."""

    def __init__(self, day: Day, rules: Rules, doubts: Doubts) -> None:
        self._day, self.rules = day, rules
        self.fleet = fleet = day.derived(Fleet)
        self.screening = screen(day, fleet, rules)
        assert self.screening.checks
        self.checks = self.screening.checks
        self.test = ConductTest(fleet, self.screening, rules, day.settings)
        self.failures = self.test.failures()
        self.has_reference = fleet.reference != MISSING
        self.is_expected = (fleet.has_offer | self.has_reference) & fleet.hour_has_offers
        self.meets_a_condition = self.is_expected & np.logical_or.reduce(list(self.screening.met.values()))
        self.is_tested = np.logical_or.reduce(list(self.screening.tested.values()))
        self.has_failed = np.zeros_like(self.is_tested)
        for place in self.failures:
            self.has_failed[place] = True
        self._doubted = {gap: covered_by(gap, fleet) for gap in doubts.conditions}

    @cached_property
    def measures(self) -> dict[str, Measures]:
        """Gives the conduct tests of each condition under which anything was tested."""
        return {name: self.test.measure(name) for name, tested in self.screening.tested.items() if tested.any()}

    @cached_property
    def in_doubt(self) -> Mask:
        """Marks what did not fail, but might have under a condition that is not known."""
        nothing = np.zeros_like(self.is_tested)
        local = (tested for name, tested in self.screening.tested.items() if scope_of(name) == "local")
        is_settled = self.has_failed | np.logical_or.reduce([nothing, *local])
        is_settled |= self.fleet.is_spent | (self.is_tested & (self.fleet.offered >= self.fleet.reference))
        for place in self.test.limits:  # it failed the conduct test already, whatever energy was left for it
            is_settled[place] = True
        doubted = np.logical_or.reduce([nothing, *self._doubted.values()])
        return np.asarray(doubted & self.screening.eligible & self.is_expected & ~is_settled)

    def areas_of(self, resource: str) -> list[str]:
        """Lists the areas that a resource is in, as their conditions are named."""
        rows = rows_with(self._day.table(layout.AREAS), "resource", [resource]).to_pylist()
        return sorted(f"{row['kind']}:{row['area']}" for row in rows)

    def doubts_on(self, place: Place) -> list[str]:
        return [gap for gap, covered in self._doubted.items() if covered[place]] if self.in_doubt[place] else []

    def line(self, place: Place) -> Line:
        """Gives the impact test of a place that failed conduct."""
        return self._pricer.line(place, self.failures[place])

    @cached_property
    def lines(self) -> dict[Place, Line]:
        return {place: self.line(place) for place in self.failures}

    @cached_property
    def _pricer(self) -> LinePricer:
        return LinePricer(self._day, self.test, self.failures)


class IntertieTrace:
    def __init__(self, day: Day, rules: Rules, doubts: Doubts) -> None:
        self.rules, self.doubts = rules, doubts
        self.test = intertie_conduct.ConductTest(day, rules)
        pricer = intertie_lines.LinePricer(day, self.test)
        self.lines: dict[CurveKey, intertie_findings.Line] = {
            curve_key({**vars(failure), "participant": trader}): pricer.line(trader, failure)
            for trader, failures in self.test.lines.items()
            for failure in failures
        }
        # By participant, resource, hour and kind of payment.
        self.payments: dict[tuple[str, str, int, str], intertie_findings.MakeWhole] = {
            (trader, failure.row["resource"], failure.row["hour"], failure.row["kind"]): pricer.make_whole(failure)
            for trader, failures in self.test.payments.items()
            for failure in failures
        }
