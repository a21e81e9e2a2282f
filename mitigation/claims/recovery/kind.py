"""A claim that a mitigated resource's cost was higher than its level allowed for.

Each cost that is claimed is a `Request` of the case, and gets a `Decision`.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from typing import Any

from django.db import models

from cases.kinds.base import Entry, Part
from cases.models import Request
from cases.models.scopes import Scope
from cases.workflow import disagreements
from mitigation.claims.kinds import ENERGY_PARTS, AfterMitigation, energy_parts
from mitigation.claims.levels import energy_rows, granted_prices, holders
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.claim_files import COST_CLAIMS, RECOVERY_LEVELS
from mpm_core.dayfolder.tables.day import Row
from mpm_core.levels import levels_in
from mpm_core.rulebook.amounts import format_dollars, to_cents
from referencelevels.daily import DayLevels

DECIMALS = 4  # of a dollar, in a request's value: fuel is priced that finely


class Cost(models.TextChoices):
    FUEL = "fuel_price", "The price of fuel, in $/GJ"
    OPPORTUNITY = "opportunity_cost", "The opportunity cost, in $/MWh"
    WHOLE = "whole_cost", "The whole cost, with fuel and opportunity, in $/MWh"  # where a level has no equation


@dataclass(frozen=True)
class Claimed:
    value: Decimal
    fuel: str | None


class CostRecovery(AfterMitigation):
    key, label, prefix = "cost_recovery", "Cost recovery", "CR"
    is_credit = True
    nothing_found = "No cost that is claimed stands: each is rejected, or the day is still being assessed with it."
    disclosed = ("energy", "credit")
    grounds = Cost

    @property
    def decimals(self) -> int:
        return DECIMALS

    def format_value(self, value: int) -> str:
        return format_dollars(self.from_stored(value))

    def describe(self, request: Request) -> dict[str, Any]:
        fuel = request.target.get("fuel")
        return {**super().describe(request), "explanation": f"burning {fuel}" if fuel else ""}

    def chargeable_parts(self) -> list[Part]:
        return ENERGY_PARTS

    def charged_parts(self, entry: Entry) -> dict[Part, int]:
        return energy_parts(entry)

    def with_grants(self, day: Day, granted: Iterable[tuple[Scope, int]]) -> Day:
        """A decision on a cost changes no level that the market used."""
        return day

    def with_casework(self, day: Day) -> Day:
        """Adds the hours that are claimed, and their levels at the costs that stand."""

        @cache
        def levels_of(resource: str) -> DayLevels:
            return DayLevels(day.dispatch_day, resource)

        hours: list[Row] = []
        curves: list[Row] = []
        for (resource, market, hour), costs in sorted(self._standing(day).items()):
            key = {"market": market, "hour": hour, "resource": resource}
            hours.append(key)
            curves += _worked_out_again(key, costs, levels_of(resource))
        return day.overlaid(COST_CLAIMS, hours).overlaid(RECOVERY_LEVELS, curves)

    def _standing(self, day: Day) -> dict[tuple[str, str, int], dict[str, Claimed]]:
        """By resource, market and hour: each cost as it is accepted, or as it is claimed until it is decided.

        One that is claimed after the credit counts only once it is accepted, or an adjustment could rest on it.
        """
        requests = Request.objects.filter(case__day=day.dispatch_day, case__kind_key=self.key)
        requests = requests.exclude(pk__in=requests.filter(submission__kind=disagreements.KIND, decisions=None))
        requests = requests.select_related("submission__participant").prefetch_related("decisions")
        found: dict[tuple[str, str, int], dict[str, Claimed]] = defaultdict(dict)
        held = holders(day) if requests else {}
        for request in requests:
            resource, standing = request.target["resource"], request.decision or request
            if standing.value is not None and held.get(resource) == request.submission.participant.name:
                claimed = Claimed(self.from_stored(standing.value), request.target.get("fuel"))
                for cell in standing.scope.cells():
                    found[resource, cell["market"], cell["hour"]][request.grounds] = claimed
        return found


def _worked_out_again(key: Row, claimed: Mapping[str, Claimed], levels: DayLevels) -> Iterator[Row]:
    """Runs the registered equation with the claimed costs in place of the day's. All else stays as it was."""
    if whole := claimed.get(Cost.WHOLE):
        yield {
            **key,
            "quantity_kw": 0,
            "price_cents": to_cents(whole.value),
            "arithmetic": "the whole cost of a MWh",
        }
        return
    if not (costs := levels.costs.get(key["resource"])):
        return
    place = key["resource"], key["market"], key["hour"]
    used, prices = levels.used(*place), granted_prices(levels, *place)
    if opportunity := claimed.get(Cost.OPPORTUNITY):
        prices = replace(prices, opportunity=opportunity.value)
        costs = replace(costs, sets=tuple(replace(one, has_opportunity_cost=True) for one in costs.sets))
    fuel = claimed.get(Cost.FUEL)
    again = levels_in(
        costs,
        key["hour"],
        prices,
        fuel=(fuel and fuel.fuel) or used.fuel or None,
        fuel_price=fuel.value if fuel else None,
        mode=used.mode,
        thermal_state=used.thermal_state,
    )
    yield from energy_rows(key, again)
