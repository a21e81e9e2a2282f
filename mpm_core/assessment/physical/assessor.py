"""Physical withholding's entry in the table of assessors, with what a participant's copy holds."""

from dataclasses import replace

from mpm_core.assessment.assessors import Assessor
from mpm_core.assessment.physical import assess_physical, physical_simulations
from mpm_core.assessment.physical.commitments import lead_of
from mpm_core.assessment.physical.findings import PhysicalFinding
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.assessment.physical.screening import screen
from mpm_core.assessment.simulations import Simulation
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct, is_among, rows_of, rows_where, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.rules import Rules

_AREA_KINDS = {"binding": ("NCA", "DCA"), "reserve_min": ("RESERVE",), "reserve_max": ("RESERVE",)}


class PhysicalAssessor(Assessor[PhysicalFinding]):
    key = "physical"
    subject_field = "resource"
    decided_amounts = layout.DECIDED_AMOUNTS
    own_tables = (
        layout.RESOURCES,
        layout.OFFERS,
        layout.REFERENCE_QUANTITIES,
        layout.AREAS,
        layout.SIMULATED_PRICES,
        layout.NOTICED_ESTIMATES,
        layout.NOTICED_LINES,
    )

    def assess(self, day: Day, rules: Rules) -> tuple[list[PhysicalFinding], list[str]]:
        return assess_physical(day, rules)

    def simulations_needed(self, day: Day, rules: Rules) -> list[Simulation]:
        return physical_simulations(day, rules)

    def is_any_tested(self, day: Day, rules: Rules) -> bool:
        return any(tested.any() for tested in screen(day, day.derived(Fleet), rules).tested.values())

    def without_charge(self, finding: PhysicalFinding, why: str) -> PhysicalFinding:
        finding = super().without_charge(finding, why)
        return replace(finding, base_charge=None, charge_before_cap=None, hours=[], warnings=[why, *finding.warnings])

    def without_strays(self, day: Day) -> Day:
        resources = day.table(layout.RESOURCES)
        files = (*self.own_tables, self.decided_amounts)
        day = day.with_rows_of(day, files, "resource", distinct(resources["resource"]))
        return day.with_rows_of(day, [layout.HISTORY], "control_entity", distinct(resources["control_entity"]))

    def own_copy(self, own: Day, complete: Day, *, name: str, participant: str, finding: PhysicalFinding | None) -> Day:
        with_resource = super().own_copy(own, complete, name=name, participant=participant, finding=finding)
        resources = with_resource.table(layout.RESOURCES)
        if not len(resources):
            return own
        own = with_own_conditions(with_resource, complete, name)
        if lead := lead_of(resource := rows_of(resources)[0]):
            own = _with_commitment_runs(own, complete, resource, lead)
        if finding:
            own = _with_attested(own, complete, finding)
        return own.with_rows_of(complete, layout.PRICE_FILES, "location", distinct(resources["pricing_location"]))


def with_own_conditions(own: Day, complete: Day, resource: str) -> Day:
    """Keeps the conditions, and the simulated prices under them, only for the areas that the resource is in."""
    areas = {(row["kind"], row["area"]) for row in own.rows(layout.AREAS)}
    named = {None, "BCA", "GLOBAL", *(f"{kind}:{area}" for kind, area in areas)}
    simulated = (row for row in own.rows(layout.SIMULATED_PRICES) if row["condition"] in named)
    every = complete.table(layout.CONDITIONS)
    may_apply = is_among(every["condition"], ["global", *_AREA_KINDS]) | is_among(every["resource"], [resource])
    conditions = (_own_condition(row, resource, areas) for row in rows_of(rows_where(every, may_apply)))
    return own.with_rows(layout.SIMULATED_PRICES, simulated).overlaid(layout.CONDITIONS, filter(None, conditions))


def _with_commitment_runs(own: Day, complete: Day, resource: Row, lead: int) -> Day:
    """Where a row is someone else's, one that says `none` keeps the fact that the run's conditions are known."""
    prices, every = (
        rows_with(complete.table(file), layout.LEAD.name, [lead])
        for file in (layout.COMMITMENT_PRICES, layout.COMMITMENT_CONDITIONS)
    )
    own = own.with_rows(
        layout.COMMITMENT_PRICES, rows_of(rows_with(prices, "location", [resource["pricing_location"]]))
    )
    areas = {(row["kind"], row["area"]) for row in own.rows(layout.AREAS)}
    kept = [mine for row in rows_of(every) if (mine := _own_condition(row, resource["resource"], areas))]
    unstated = sorted(set(distinct(every["hour"])) - {row["hour"] for row in kept})
    kept += [{layout.LEAD.name: lead, "hour": hour, "condition": layout.NO_CONDITION} for hour in unstated]
    return own.overlaid(layout.COMMITMENT_CONDITIONS, kept)


def _own_condition(row: Row, resource: str, areas: set[tuple[str, str]]) -> Row | None:
    """Keeps only the cells that the condition uses, because a stray one could name somebody else."""
    when = {name: row[name] for name in ("market", layout.LEAD.name, "hour", "condition") if name in row}
    if row["condition"] == "global":
        return {**when, "value_cents": row["value_cents"]}
    if kinds := _AREA_KINDS.get(row["condition"]):
        is_member = any((kind, row["area"]) in areas for kind in kinds)
        return {**when, "area": row["area"], "product": row["product"]} if is_member else None
    return {**when, "resource": resource} if row["resource"] == resource else None


def _with_attested(own: Day, complete: Day, finding: PhysicalFinding) -> Day:
    """Adds the facts that the issuer vouches for, in place of the other participants' rows behind them."""
    entity = {"control_entity": finding.control_entity, "large_enough": True, "multiplier": finding.multiplier}
    # The conditions of one line share a tolerance, so it failed alone under all of them or under none.
    pools = (
        {
            "resource": finding.resource,
            "market": line.market,
            "hour": line.hour,
            "product": line.product,
            "condition": condition,
        }
        for line in finding.lines
        if line.conduct.pool
        for condition in line.reference_by_condition
    )
    hours = ({"market": market, "hour": hour} for market, hour in sorted(_offer_hours(complete) - _offer_hours(own)))
    own = own.with_rows(layout.ATTESTED_ENTITIES, [entity]).with_rows(layout.ATTESTED_POOLS, pools)
    return own.with_rows(layout.ATTESTED_OFFER_HOURS, hours)


def _offer_hours(day: Day) -> set[tuple[str, int]]:
    offers = day.table(layout.OFFERS).select(["market", "hour"])
    return {
        (market, hour) for market in layout.MARKETS for hour in distinct(rows_with(offers, "market", [market])["hour"])
    }
