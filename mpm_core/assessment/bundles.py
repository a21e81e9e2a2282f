"""The two days behind a notice: all that was assessed, and the part of it that is the recipient's."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Literal

import pyarrow as pa

from mpm_core.assessment.intertie.findings import IntertieFinding
from mpm_core.assessment.physical.findings import PhysicalFinding
from mpm_core.assessment.result import Result
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import with_rule_values
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.rulebook.amounts import to_cents

# A participant's copy is built from these lists alone, so that a table added later cannot leak into one.
_OF_A_RESOURCE = (
    *(layout.RESOURCES, layout.OFFERS, layout.REFERENCE_QUANTITIES, layout.AREAS, layout.SIMULATED_PRICES),
    *(layout.NOTICED_ESTIMATES, layout.NOTICED_LINES, layout.DECIDED_AMOUNTS),
)
_OF_A_TRADER = (
    *(layout.INTERTIE_OFFERS, layout.INTERTIE_HISTORY, layout.INTERTIE_REFERENCE_LEVELS),
    *(layout.INTERTIE_SIMULATED_PRICES, layout.MAKE_WHOLE_PAYMENTS, layout.INTERTIE_DECIDED_AMOUNTS),
    *(layout.INTERTIE_NOTICED_ESTIMATES, layout.INTERTIE_NOTICED_LINES, layout.INTERTIE_NOTICED_PAYMENTS),
)
_AREA_KINDS = {"binding": ("NCA", "DCA"), "reserve_min": ("RESERVE",), "reserve_max": ("RESERVE",)}


@dataclass(frozen=True)
class Subject:
    """Whom a notice is about."""

    kind: Literal["physical", "intertie"]
    name: str  # the resource, or for interties the participant
    participant: str

    def finding(self, result: Result) -> PhysicalFinding | IntertieFinding | None:
        if self.kind == "physical":
            return next((one for one in result.physical if one.resource == self.name), None)
        return next((one for one in result.intertie if one.participant == self.name), None)

    def charge_cents(self, result: Result) -> int | None:
        """Zero where nothing failed; none where a price is missing."""
        if not (finding := self.finding(result)):
            return 0
        return None if finding.charge is None else to_cents(finding.charge)


def complete_copy(day: Day, rules: Mapping[str, Row], subject: Subject, decided_cents: int | None = None) -> Day:
    """`day` holds the simulated prices that were used, and `rules` is as its result's JSON has it."""
    if decided_cents is not None:
        file = layout.DECIDED_AMOUNTS if subject.kind == "physical" else layout.INTERTIE_DECIDED_AMOUNTS
        day = day.with_rows(file, [{file.key[0].name: subject.name, "amount_cents": decided_cents}])
    if len(day.table(layout.DEMAND)):  # a price that was missing must stay missing
        options = day.rows(layout.SIMULATOR) or [{}]
        day = day.with_rows(layout.SIMULATOR, [{**options[0], "fills_in": False}])
    return _without_strays(with_rule_values(day, rules))


def own_copy(complete: Day, result: Result, subject: Subject) -> Day:
    """The subject's part of a complete copy, given that copy's result."""
    rules = (row for row in complete.rows(layout.RULE_VALUES) if row["rule"].startswith((subject.kind, "policy")))
    own = Day(complete.dispatch_day, complete.settings).with_rows(layout.RULE_VALUES, rules)
    if subject.kind == "physical":
        own = _with_resource(own, complete, subject)
        places = own.table(layout.RESOURCES)
        if len(places) and isinstance(finding := subject.finding(result), PhysicalFinding):
            own = _with_attested(own, complete, finding)
    else:
        own = _with_trader(own, complete, subject)
        places = own.table(layout.INTERTIE_ZONES)
    prices = (layout.PRICES, layout.PUBLISHED_PRICES, layout.INTERTIE_PRICES)
    return _taking(own, complete, prices, "location", distinct(places["pricing_location"]))


def _taking(day: Day, source: Day, files: Collection[Layout], column: str, values: list[str]) -> Day:
    """`day`, with the rows of `source` that have one of `values`."""
    held = (file.name for file in files if file.name in source.tables)
    taken: dict[str, pa.Table] = {name: rows_with(source.tables[name], column, values) for name in held}
    return replace(day, tables={**day.tables, **taken})


def _without_strays(day: Day) -> Day:
    """Grants, bounds and registers may name what the day's data does not. Such rows decide nothing."""
    resources, offers = day.table(layout.RESOURCES), day.table(layout.INTERTIE_OFFERS)
    day = _taking(day, day, _OF_A_RESOURCE, "resource", distinct(resources["resource"]))
    day = _taking(day, day, [layout.HISTORY], "control_entity", distinct(resources["control_entity"]))
    day = _taking(day, day, _OF_A_TRADER, "participant", distinct(offers["participant"]))
    on_offers = (layout.INTERTIE_REFERENCE_LEVELS, layout.MAKE_WHOLE_PAYMENTS)
    return _taking(day, day, on_offers, "resource", distinct(offers["resource"]))


def _with_resource(own: Day, complete: Day, subject: Subject) -> Day:
    # Corrected data may have given the resource to someone else, and then none of its rows is the recipient's.
    held = rows_with(complete.table(layout.RESOURCES), "participant", [subject.participant])
    if subject.name not in distinct(held["resource"]):
        return own
    own = _taking(own, complete, _OF_A_RESOURCE, "resource", [subject.name])
    areas = {(row["kind"], row["area"]) for row in own.rows(layout.AREAS)}
    named = {None, "BCA", "GLOBAL", *(f"{kind}:{area}" for kind, area in areas)}
    simulated = (row for row in own.rows(layout.SIMULATED_PRICES) if row["condition"] in named)
    conditions = (_own_condition(row, subject.name, areas) for row in complete.rows(layout.CONDITIONS))
    return own.with_rows(layout.SIMULATED_PRICES, simulated).overlaid(layout.CONDITIONS, filter(None, conditions))


def _own_condition(row: Row, resource: str, areas: set[tuple[str, str]]) -> Row | None:
    """Only the cells that the condition uses: a stray one could name somebody else."""
    when = {name: row[name] for name in ("market", "hour", "condition")}
    if row["condition"] == "global":
        return {**when, "value_cents": row["value_cents"]}
    if kinds := _AREA_KINDS.get(row["condition"]):
        is_member = any((kind, row["area"]) in areas for kind in kinds)
        return {**when, "area": row["area"], "product": row["product"]} if is_member else None
    return {**when, "resource": resource} if row["resource"] == resource else None


def _with_attested(own: Day, complete: Day, finding: PhysicalFinding) -> Day:
    entity = {"control_entity": finding.control_entity, "large_enough": True, "multiplier": finding.multiplier}
    # The conditions of one line share a tolerance, so it failed alone under all of them or under none.
    pools = (
        {
            "resource": finding.resource,
            "market": one.market,
            "hour": one.hour,
            "product": one.product,
            "condition": name,
        }
        for one in finding.lines
        if one.conduct.pool
        for name in one.reference_by_condition
    )
    hours = ({"market": market, "hour": hour} for market, hour in sorted(_offer_hours(complete) - _offer_hours(own)))
    own = own.with_rows(layout.ATTESTED_ENTITIES, [entity]).with_rows(layout.ATTESTED_POOLS, pools)
    return own.with_rows(layout.ATTESTED_OFFER_HOURS, hours)


def _offer_hours(day: Day) -> set[tuple[str, int]]:
    offers = day.table(layout.OFFERS)
    return {(one, hour) for one in layout.MARKETS for hour in distinct(rows_with(offers, "market", [one])["hour"])}


def _with_trader(own: Day, complete: Day, subject: Subject) -> Day:
    own = _taking(own, complete, _OF_A_TRADER, "participant", [subject.participant])
    offers = own.table(layout.INTERTIE_OFFERS)
    on_offers = (layout.INTERTIE_HISTORY, layout.INTERTIE_REFERENCE_LEVELS, layout.MAKE_WHOLE_PAYMENTS)
    own = _taking(own, own, on_offers, "resource", distinct(offers["resource"]))
    own = _taking(own, own, [layout.INTERTIE_SIMULATED_PRICES], "zone", distinct(offers["zone"]))
    own = _taking(own, complete, [layout.INTERTIE_ZONES], "zone", distinct(offers["zone"]))
    return own.with_rows(layout.INTERTIE_HISTORY_MISSING, complete.rows(layout.INTERTIE_HISTORY_MISSING))
