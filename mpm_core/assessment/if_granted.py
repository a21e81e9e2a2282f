"""The most that a rerun can charge once some requests are granted, worked out from a first notice alone.

A rerun charges only the notice's hours, and never more than its estimate. But it is simulated afresh, and other
resources' grants move its pools. So whatever a participant cannot know is taken at its worst: any shortfall fails the
entity's test, every period that settled above zero fails impact, and a make-whole payment is owed in full.
"""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal

from mpm_core.assessment.ceilings import worst_amount
from mpm_core.assessment.higher_of import higher_of
from mpm_core.assessment.intertie.conduct import failing_above
from mpm_core.assessment.physical.conduct import resource_tolerance
from mpm_core.dayfolder.tables.columns import MISSING
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import ZERO_DOLLARS, to_cents
from mpm_core.rulebook.rules import Rules
from mpm_core.rulebook.settings import Settings

# One that `passes_alone` passes the resource test, but is still short, so the entity's test may fail it.
Conduct = Literal["passes", "passes_alone", "fails"]
Key = tuple[Any, ...]
Asked = Mapping[Key, Sequence[Decimal]]  # where several values are asked for one hour, any of them may be granted


@dataclass(frozen=True)
class Retested:
    """A failed hour of the notice, at the value that is asked for."""

    resource: str
    direction: str | None
    product: str
    market: str
    hour: int
    conduct: Conduct
    amount: Decimal | None  # at its worst; none where the notice lacks a price that could come to count


@dataclass(frozen=True)
class Estimate:
    hours: list[Retested]  # those that the requests cover
    at_most: Decimal
    at_most_if_entity_passes: Decimal  # in those of `hours` that pass alone
    is_capped: bool  # whether `at_most` is just the notice's estimate


class NoticeFigures(ABC):
    """`entry` is a finding as its notice discloses it."""

    def __init__(self, entry: Row, rules: Rules, settings: Settings) -> None:
        self.entry, self.rules, self.settings = entry, rules, settings

    def if_granted(self, values: Iterable[tuple[Row, Decimal]]) -> Estimate:
        """Each value comes with the key of one hour. The estimate holds whatever is granted in the other hours."""
        asked = defaultdict(list)
        for offer, value in values:
            asked[self._key(offer)].append(value)
        keys = (self._key(line) for line in self.entry["lines"])
        lines = dict(zip(keys, self.entry["lines"], strict=True))
        covered = [self._retest(line, asked[key]) for key, line in lines.items() if key in asked]
        others = [line for key, line in self._ungranted.items() if key not in asked]
        if_entity_passes = [line for line in covered if line.conduct == "fails"]
        at_most = self._charge([*others, *covered], asked)
        return Estimate(
            hours=self._hours(covered, asked),
            at_most=at_most,
            at_most_if_entity_passes=self._charge([*others, *if_entity_passes], asked),
            is_capped=at_most == Decimal(self.entry["charge"]),
        )

    @cached_property
    def _ungranted(self) -> dict[Key, Retested]:
        return {self._key(line): self._retest(line, ()) for line in self.entry["lines"]}

    def _charge(self, lines: list[Retested], asked: Asked) -> Decimal:
        estimate = Decimal(self.entry["charge"])
        if any(line.amount is None for line in lines):
            return estimate
        base = sum((hour.amount for hour in higher_of(lines)), ZERO_DOLLARS)
        return min(self._from_base(base, asked), estimate)

    def _key(self, offer: Row) -> Key:
        resource = offer.get("resource") or self.entry["resource"]
        return resource, offer.get("direction"), offer["product"], offer["market"], offer["hour"]

    def _retested(self, offer: Row, conduct: Conduct, charged_mw: Decimal) -> Retested:
        prices = (period["settled"] for period in offer.get("periods", ()))
        settled = [MISSING if price is None else to_cents(price) for price in prices]
        amount = worst_amount(charged_mw, settled) if settled and conduct != "passes" else ZERO_DOLLARS
        resource, direction, product, market, hour = self._key(offer)
        return Retested(resource, direction, product, market, hour, conduct, amount)

    def _hours(self, covered: list[Retested], asked: Asked) -> list[Retested]:
        return covered

    @abstractmethod
    def _retest(self, offer: Row, values: Sequence[Decimal]) -> Retested:
        """Tests an offer at the least favourable of the values. A grant never replaces a better value."""

    @abstractmethod
    def _from_base(self, base: Decimal, asked: Asked) -> Decimal:
        """Turns the sum of the hours into a charge."""


class PhysicalFigures(NoticeFigures):
    def _retest(self, offer: Row, values: Sequence[Decimal]) -> Retested:
        noticed = Decimal(offer["reference_mw"])
        reference, rule = min(noticed, max(values, default=noticed)), self.rules[offer["conduct"]["rule"]]
        shortfall = reference - Decimal(offer["offered_mw"])
        tolerance = resource_tolerance(rule, self.settings, offer["condition"], offer["product"], reference)
        conduct: Conduct = "fails" if shortfall > tolerance else "passes_alone" if shortfall > 0 else "passes"
        if limit := offer.get("energy_limit"):  # a grant in a dearer hour may free all that was left for this one
            shortfall = min(shortfall, Decimal(limit["left_mwh"]))
        return self._retested(offer, conduct, self.rules["physical.charge_factor"].value * shortfall)

    def _from_base(self, base: Decimal, asked: Asked) -> Decimal:
        return base * int(self.entry["multiplier"])


class IntertieFigures(NoticeFigures):
    def _retest(self, offer: Row, values: Sequence[Decimal]) -> Retested:
        noticed = Decimal(offer["reference_level"])
        levels = [noticed, *(max(noticed, value) for value in values)]
        now, *granted = (failing_above(self.rules, one, offer["conduct_rule"], offer["floor_rule"]) for one in levels)
        # Raising a negative level can tighten its threshold, but a grant never fails a lamination that passed.
        limit = max(now, min(granted, default=now))
        failed = (one for one in offer["laminations"] if Decimal(one["price"]) > limit)
        failed_mw = sum((Decimal(one["to_mw"]) - Decimal(one["from_mw"]) for one in failed), Decimal(0))
        return self._retested(offer, "fails" if failed_mw else "passes", failed_mw)

    def _hours(self, covered: list[Retested], asked: Asked) -> list[Retested]:
        """The make-whole test has no price floor, so an offer that passes for its price may still fail that."""
        hours = {self._key(vars(line)): line for line in covered}
        for offer in (offer for payment in self.entry["make_whole"] for offer in payment["offers"]):
            if (key := self._key(offer)) in asked:
                retested = self._retest(offer, asked[key])
                if key not in hours or retested.conduct == "fails":
                    hours[key] = replace(hours.get(key, retested), conduct=retested.conduct)
        return list(hours.values())

    def _from_base(self, base: Decimal, asked: Asked) -> Decimal:
        payments = [payment for payment in self.entry["make_whole"] if self._may_fail(payment, asked)]
        if any(Decimal(payment["reference"]) < 0 for payment in payments):  # then what was paid is no limit
            return Decimal(self.entry["charge"])
        return base + sum(Decimal(payment["actual"]) for payment in payments)

    def _may_fail(self, payment: Row, asked: Asked) -> bool:
        offers = payment["offers"]
        return any(self._retest(offer, asked.get(self._key(offer), ())).conduct == "fails" for offer in offers)


FIGURES: dict[str, type[NoticeFigures]] = {"physical": PhysicalFigures, "intertie": IntertieFigures}
