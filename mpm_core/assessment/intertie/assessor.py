"""Intertie economic withholding's entry in the table of assessors, with what a participant's copy holds."""

from dataclasses import replace

from mpm_core.assessment.assessors import Assessor
from mpm_core.assessment.intertie import assess_intertie, intertie_simulations
from mpm_core.assessment.intertie.conduct import ConductTest
from mpm_core.assessment.intertie.findings import IntertieFinding
from mpm_core.assessment.simulations import Simulation
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.rulebook.rules import Rules

_ON_OFFERS = (layout.INTERTIE_REFERENCE_LEVELS, layout.MAKE_WHOLE_PAYMENTS)  # these name a resource that has offers


class IntertieAssessor(Assessor[IntertieFinding]):
    key = "intertie"
    subject_field = "participant"
    decided_amounts = layout.INTERTIE_DECIDED_AMOUNTS
    own_tables = (
        layout.INTERTIE_OFFERS,
        layout.INTERTIE_HISTORY,
        layout.INTERTIE_REFERENCE_LEVELS,
        layout.INTERTIE_SIMULATED_PRICES,
        layout.MAKE_WHOLE_PAYMENTS,
        layout.INTERTIE_NOTICED_ESTIMATES,
        layout.INTERTIE_NOTICED_LINES,
        layout.INTERTIE_NOTICED_PAYMENTS,
    )

    def assess(self, day: Day, rules: Rules) -> tuple[list[IntertieFinding], list[str]]:
        return assess_intertie(day, rules)

    def simulations_needed(self, day: Day, rules: Rules) -> list[Simulation]:
        return intertie_simulations(day, rules)

    def is_any_tested(self, day: Day, rules: Rules) -> bool:
        return len(day.table(layout.INTERTIE_OFFERS)) > 0 and ConductTest(day, rules).is_any_tested

    def without_charge(self, finding: IntertieFinding, why: str) -> IntertieFinding:
        return replace(
            super().without_charge(finding, why),
            price_charge=None,
            make_whole_charge=None,
            charge_before_cap=None,
            hours=[],
            warnings=[why, *finding.warnings],
        )

    def without_strays(self, day: Day) -> Day:
        offers = day.table(layout.INTERTIE_OFFERS)
        files = (*self.own_tables, self.decided_amounts)
        day = day.with_rows_of(day, files, "participant", distinct(offers["participant"]))
        return day.with_rows_of(day, _ON_OFFERS, "resource", distinct(offers["resource"]))

    def own_copy(self, own: Day, complete: Day, *, name: str, participant: str, finding: IntertieFinding | None) -> Day:
        own = super().own_copy(own, complete, name=participant, participant=participant, finding=finding)
        offers = own.table(layout.INTERTIE_OFFERS)
        resources, zones = distinct(offers["resource"]), distinct(offers["zone"])
        own = own.with_rows_of(own, (layout.INTERTIE_HISTORY, *_ON_OFFERS), "resource", resources)
        own = own.with_rows_of(own, [layout.INTERTIE_SIMULATED_PRICES], "zone", zones)
        own = own.with_rows_of(complete, [layout.INTERTIE_ZONES], "zone", zones)
        own = own.with_rows(layout.INTERTIE_HISTORY_MISSING, complete.rows(layout.INTERTIE_HISTORY_MISSING))
        locations = distinct(own.table(layout.INTERTIE_ZONES)["pricing_location"])
        return own.with_rows_of(complete, layout.PRICE_FILES, "location", locations)
