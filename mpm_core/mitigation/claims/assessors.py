"""The three assessors, with what a participant's copy holds. Importing this module registers them."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from mpm_core.assessment.assessors import Assessor, register
from mpm_core.assessment.physical.assessor import with_own_conditions
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import rulebook_of
from mpm_core.dayfolder.tables import claim_files, day_ahead_files, layout, mitigation_files
from mpm_core.dayfolder.tables.columns import distinct, rows_of, rows_with
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.tables.offers_used import says_what_was_mitigated
from mpm_core.engines.runs import RunStore
from mpm_core.mitigation import with_impact_prices
from mpm_core.mitigation.claims.cost_recovery import assess_cost_recovery
from mpm_core.mitigation.claims.dearer_fuel import assess_dearer_fuel
from mpm_core.mitigation.claims.make_whole import assess_make_whole
from mpm_core.mitigation.claims.market import as_mitigated
from mpm_core.rulebook.rules import Rulebook, Rules

_OFFERS_USED = (mitigation_files.MITIGATED_OFFERS, mitigation_files.MITIGATED_COMMITMENT_OFFERS)
_FOR_TESTING_PAYMENTS = (
    *(layout.RESOURCES, layout.OFFERS, layout.AREAS, layout.REFERENCE_LEVELS, layout.COMMITMENT_LEVELS),
    *(
        day_ahead_files.COMMITMENT_OFFERS,
        day_ahead_files.COMMITMENTS,
        day_ahead_files.UNITS,
        mitigation_files.RESOURCE_PAYMENTS,
        *mitigation_files.MARGINAL_SET,
    ),
)


class AfterMitigation(Assessor[Any]):
    subject_field = "resource"
    other_rules: tuple[str, ...] = ("economic.", "physical.")  # the conditions and the multiplier are the latter's
    called_for_by: Layout  # a day with no row in this table has no finding
    calculate: Callable[[Day, Rules], tuple[list[Any], list[str]]]

    def applies_to(self, day: Day) -> bool:
        return len(day.table(self.called_for_by)) > 0

    def with_other_prices(self, day: Day, rulebook: Rulebook, store: RunStore | None) -> Day:
        """Adds the impact prices that say which offers were mitigated, unless the day says so itself."""
        return day if says_what_was_mitigated(day) else with_impact_prices(day, rulebook, store=store)

    def assess(self, day: Day, rules: Rules) -> tuple[list[Any], list[str]]:
        findings, gaps = self.calculate(day, rules)
        return [replace(one, charge=self.capped(day, one.resource, one.charge)) for one in findings], gaps

    def without_charge(self, finding: Any, why: str) -> Any:
        return replace(finding, status="lacks_data", charge=None, warnings=(why,))

    def without_strays(self, day: Day) -> Day:
        resources = distinct(day.table(layout.RESOURCES)["resource"])
        return day.with_rows_of(day, [self.decided_amounts], "resource", resources)

    def own_copy(self, own: Day, complete: Day, *, name: str, participant: str, finding: Any) -> Day:
        """Whether an offer was mitigated can turn on other offers, so the copy states the offers that were used."""
        with_resource = super().own_copy(own, complete, name=name, participant=participant, finding=finding)
        if not len(resources := with_resource.table(layout.RESOURCES)):
            return own
        market = as_mitigated(complete, rulebook_of(complete).on(complete.dispatch_day))
        own = with_own_conditions(with_resource, complete, name)
        own = own.with_rows_of(market.day, _OFFERS_USED, "resource", [name])
        # A trader's intertie resource may have the same name.
        schedules = rows_of(rows_with(complete.table(day_ahead_files.SCHEDULES), "resource", [name]))
        own_schedules = ({**row, "participant": None} for row in schedules if not row["direction"])
        prices = (*layout.PRICE_FILES, mitigation_files.AS_OFFERED_PRICES)
        own = own.with_rows(day_ahead_files.SCHEDULES, own_schedules)
        return own.with_rows_of(complete, prices, "location", distinct(resources["pricing_location"]))


class MakeWholeAssessor(AfterMitigation):
    key = "make_whole"
    called_for_by = mitigation_files.RESOURCE_PAYMENTS
    decided_amounts = claim_files.MAKE_WHOLE_DECIDED
    own_tables = _FOR_TESTING_PAYMENTS
    calculate = staticmethod(assess_make_whole)


class DearerFuelAssessor(AfterMitigation):
    key = "dearer_fuel"
    called_for_by = claim_files.DEARER_FUEL
    decided_amounts = claim_files.DEARER_FUEL_DECIDED
    own_tables = (*_FOR_TESTING_PAYMENTS, claim_files.DEARER_FUEL, claim_files.CHEAPER_FUEL_LEVELS)
    calculate = staticmethod(assess_dearer_fuel)

    def own_copy(self, own: Day, complete: Day, *, name: str, participant: str, finding: Any) -> Day:
        """The notices behind the multiplier may be another participant's, so it is attested."""
        own = super().own_copy(own, complete, name=name, participant=participant, finding=finding)
        if not (finding and len(own.table(layout.RESOURCES))):
            return own
        return own.with_rows(claim_files.ATTESTED_MULTIPLIERS, [{"resource": name, "multiplier": finding.multiplier}])


class CostRecoveryAssessor(AfterMitigation):
    key = "cost_recovery"
    called_for_by = claim_files.COST_CLAIMS
    decided_amounts = claim_files.COST_RECOVERY_DECIDED
    own_tables = (layout.RESOURCES, layout.OFFERS, claim_files.COST_CLAIMS, claim_files.RECOVERY_LEVELS)
    calculate = staticmethod(assess_cost_recovery)


register(MakeWholeAssessor())
register(DearerFuelAssessor())
register(CostRecoveryAssessor())
