from collections.abc import Collection, Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from django.utils.text import capfirst

from cases.kinds import compared_keys
from cases.kinds.base import DISCLOSED_OF_ENTRY, DISCLOSED_OF_LINE, Entry, Figure, InUse, Kind, only
from cases.kinds.figures import price_figure
from cases.models import Case, CaseQuerySet, State
from cases.models.scopes import Scope
from cases.models.sizes import FailedOffer, Size, size_of
from cases.models.states import BILLED
from designations.citing import conditions_met
from market import archive
from market.models import DispatchDay
from market.names import aliases
from mpm_core.assessment.higher_of import service_of
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import megawatts
from referencequantities.availability import held_to_outages
from referencequantities.citing import citations, tickets_on_record
from referencequantities.grounds import QuantityGrounds
from referencequantities.layouts import WORKINGS
from ui import charts
from ui.charts import Series, by_position
from ui.formatting import number
from ui.labels import condition_label, market_product, market_product_hour

_SCREENED_BY = {
    ("BCA", "energy"): "bca_congestion",
    ("GLOBAL", "energy"): "global_congestion",
    ("GLOBAL", "reserve"): "global_reserve_price",
}


class Physical(Kind):
    key = "physical"
    label = "Physical withholding"
    prefix = "PW"
    subject_field = "resource"
    is_public = True
    history_statement = (
        "I have checked the resource's outages and derates today, and the market control entity's earlier second "
        "notices, which set the multiplier, are all on record"
    )

    value_name = "reference quantity"
    value_unit = "MW"
    value_key = "reference_mw"
    values = layout.REFERENCE_QUANTITIES
    higher_value_clears = False
    grounds = QuantityGrounds
    has_availability = True
    has_readings = True

    simulated = (layout.SIMULATED_PRICES,)
    estimates = layout.NOTICED_ESTIMATES
    compared_keys = compared_keys.PHYSICAL
    noticed = {"lines": layout.NOTICED_LINES}

    def with_registers(self, day: Day) -> Day:
        entities = {row["control_entity"] for row in day.rows(layout.RESOURCES)}
        return day.with_rows(layout.HISTORY, self.history(entities, day.dispatch_day, day.rows(layout.HISTORY)))

    def history(self, entities: Collection[str], before: date, given: Iterable[Row]) -> list[Row]:
        """The second notices that are given, and our own to these entities."""
        charged = self._charged().filter(control_entity__in=entities, decision_notice__issued_on__lt=before)
        own = charged.values_list("control_entity", "day", "decision_notice__issued_on", "subject", "stored_state")
        is_reversed = {notice[:4]: notice[4] == State.REVERSED for notice in own}
        columns = ("control_entity", "dispatch_day", "second_notice_date", "resource")
        others = {tuple(map(row.get, columns)): row["reversed"] for row in given}
        # A given row that names no resource may be one of our own notices, which must not count twice.
        for notice in is_reversed if others else ():
            others.pop((*notice[:3], None), None)
        return [
            {"control_entity": entity, "dispatch_day": day, "second_notice_date": on, "resource": name, "reversed": off}
            for (entity, day, on, name), off in (others | is_reversed).items()
        ]

    def with_values(self, day: Day, granted: Iterable[tuple[Scope, int]]) -> Day:
        rows = [{**key, "quantity_kw": value} for scope, value in granted for key in scope.cells()]
        return day.overlaid(self.values, held_to_outages(day, rows))

    def values_in_use(self, entry: Entry, scope: Scope, day: date) -> dict[tuple[str, int], InUse]:
        """In the hours that passed, too."""
        profiles = {(profile["market"], profile["product"]): profile for profile in entry.get("profiles", ())}
        return {
            (cell["market"], cell["hour"]): self.in_use(self.to_stored(Decimal(quantity)))
            for cell in scope.cells()
            if (profile := profiles.get((cell["market"], cell["product"])))
            and (quantity := profile["reference_mw"][cell["hour"] - 1]) is not None
        }

    def after_charge(self, case: Case) -> None:
        if notice := case.decision_notice:
            archive.raise_revision(DispatchDay.objects.filter(date__gt=notice.issued_on))

    def tested_offers(self, entry: Entry) -> Iterable[Row]:
        return entry.get("lines", ())

    def format_value(self, value: int) -> str:
        return f"{number(megawatts(value))} MW"

    def value_range(self, entry: Entry, scope: Scope) -> tuple[Decimal, Decimal]:
        return Decimal(0), max(
            (Decimal(line["reference_mw"]) for line in self.offers_in(entry, scope)), default=Decimal(0)
        )

    def compared(self, item: Row) -> tuple[str, dict[str, str]]:
        figures = {
            "Condition": condition_label(item["condition"]),
            "Reference quantity": f"{number(item['reference_mw'])} MW",
            "Offered": f"{number(item['offered_mw'])} MW",
            "Shortfall": f"{number(item['shortfall_mw'])} MW",
        }
        return capfirst(market_product_hour(item)), figures

    def disclose(self, case: Case) -> Entry:
        entry = self.only_charged(case.finding.entry)
        lines = [
            {
                **only(line, *DISCLOSED_OF_LINE, "condition", "reference_mw", "offered_mw", "shortfall_mw"),
                **only(line, "screening_price", "screening_congestion", "energy_limit", "commitment_run"),
                "conduct": {**line["conduct"], "pool": _disclosed_pool(line["conduct"]["pool"], entry["participant"])},
            }
            for line in entry["lines"]
        ]
        own = self._own_notices(case)
        persistence = {
            "window_starts": entry["persistence"]["window_starts"],
            "notices": own,
            "others_count": len(own) < len(entry["persistence"]["notices"]),
        }
        shown = only(entry, *DISCLOSED_OF_ENTRY, "resource", "control_entity", "base_charge", "multiplier", "warnings")
        kept = case.finding.assessment.assembled_day(WORKINGS.name)
        # A ticket that changes no figure leaves the finding with the assessment that first made it.
        latest = case.day.assessments.latest("revision").assembled_day(WORKINGS.name)
        sources = citations(kept, entry["resource"], lines)
        return {
            **shown,
            "lines": lines,
            "persistence": persistence,
            "sources": sources,
            "tickets": tickets_on_record(latest, entry["resource"], lines),
            "restrictions": conditions_met(case.day_id, entry["resource"], lines),
        }

    def bearing(self, entry: Entry, rules: Mapping[str, Row]) -> dict[str, Any]:
        lines, history, highest = entry["lines"], entry["persistence"], "physical.multiplier.most"
        is_highest = entry["multiplier"] >= Decimal(rules[highest]["value"])
        days = [notice["dispatch_day"] for notice in history["notices"]]
        return super().bearing(entry, rules) | {
            "rules": [key for key in rules if key != highest or is_highest],
            "highest_multiplier": is_highest,
            "pool": any(line["conduct"]["pool"] for line in lines),
            "energy_limit": any("energy_limit" in line for line in lines),
            "commitment_run": any("commitment_run" in line for line in lines),
            "reserve_floor": any(line["condition"] == "GLOBAL" and line["product"] != layout.ENERGY for line in lines),
            # Whether an affiliate had two notices for one day is its own business.
            "counting": history["others_count"] or len(set(days)) < len(days),
        }

    def cited(self, entry: Entry) -> tuple[str, ...]:
        tested = {(line["condition"], service_of(line["product"])) for line in entry["lines"]}
        screening = [f"price_floor.{service}" for _, service in tested] + [
            _SCREENED_BY[t] for t in tested & {*_SCREENED_BY}
        ]
        return tuple(f"physical.{name}" for name in ("entity_capacity", "charge_factor", "multiplier", *screening))

    def size(self, entry: Entry) -> Size:
        settled = {(one["market"], one["product"]): one["settled"] for one in entry.get("profiles", ())}
        return size_of(
            FailedOffer(
                line["market"],
                line["hour"],
                line["product"],
                short_mw=line["shortfall_mw"],
                conditions=line["reference_by_condition"],
                lmp=settled[line["market"], line["product"]][line["hour"] - 1],
            )
            for line in entry.get("lines", ())
        )

    def figures(self, entry: Entry) -> list[Figure]:
        figures = []
        for profile in entry.get("profiles", ()):
            name = capfirst(market_product(profile))
            lines = [line for line in entry["lines"] if market_product(line) == market_product(profile)]
            figures += [_quantity_figure(name, profile, lines), price_figure(name, lines, profile["settled"])]
        return figures

    def _charged(self) -> CaseQuerySet:
        return Case.objects.all().filter(kind_key=self.key, stored_state__in=BILLED)

    def _own_notices(self, case: Case) -> list[Row]:
        """The notices behind the multiplier that went to this participant, and to no other under its entity."""
        entry = case.finding.entry
        resources = case.finding.assessment.assembled_day(layout.RESOURCES.name).rows(layout.RESOURCES)
        current = aliases.current_names()
        holder, entity = (current.get(entry[key], entry[key]) for key in ("participant", "control_entity"))
        held = (row for row in resources if row["control_entity"] == entry["control_entity"])
        holders = {row["resource"]: current.get(row["participant"], row["participant"]) for row in held}
        sole_holder = holder if len(set(holders.values())) == 1 else None
        issued = self._charged().filter(control_entity=entity)
        ours = {
            (str(day), resource): (participant, notice)
            for day, resource, participant, notice in issued.values_list(
                "day", "subject", "participant__name", "decision_notice__number"
            )
        }
        own = []
        for notice in entry["persistence"]["notices"]:
            imported = (holders.get(notice["resource"]) if notice["resource"] else sole_holder, None)
            recipient, notice_number = ours.get((notice["dispatch_day"], notice["resource"]), imported)
            if recipient == holder:
                own.append({**notice, "number": notice_number})
        return own


def _disclosed_pool(pool: Row | None, participant: str) -> Row | None:
    if pool is None or pool["participants"] == [participant]:
        return pool
    return only(pool, "rule")


def _quantity_figure(name: str, profile: Row, lines: list[Row]) -> Figure:
    failed = {line["hour"] for line in lines}
    hours = list(
        enumerate(zip(profile["reference_mw"], profile["tolerance_mw"], profile["offered_mw"], strict=True), 1)
    )
    least = [None if within is None else Decimal(reference) - Decimal(within) for _, (reference, within, _) in hours]

    def verdict(hour: int, offered_mw: str, least_mw: Decimal | None) -> str:
        if hour in failed or least_mw is None:
            return "Fails" if hour in failed else "Not tested"
        return "No energy left" if Decimal(offered_mw) < least_mw else "Passes"

    def offered(failing: bool) -> list[charts.Span]:
        return by_position((mw if (hour in failed) == failing else None for hour, (_, _, mw) in hours), inset=0.1)

    series = [
        Series("Offered", charts.GREY, "bar", offered(False)),
        Series("Offered, failing", charts.RED, "bar", offered(True)),
        Series("Reference quantity", charts.INK, "line", by_position(profile["reference_mw"])),
        Series("Conduct threshold", charts.AMBER, "dashed", by_position(least)),
    ]
    rows = [
        (str(hour), *map(number, values), verdict(hour, values[2], least[hour - 1]))
        for hour, values in hours
        if values[2] is not None
    ]
    title = f"{name}: offer against reference quantity"
    headers = ("Hour", "Reference MW", "Threshold MW", "Offered MW", "Conduct")
    return Figure(title, charts.hourly_chart(title, series, "MW"), headers, rows)


PHYSICAL = Physical()
