"""Which rule values judge each condition, and how far an offer may lie above its level."""

from decimal import Decimal
from enum import StrEnum
from fractions import Fraction

import numpy as np

from mpm_core.assessment.higher_of import Service
from mpm_core.dayfolder.tables.columns import Integers
from mpm_core.dayfolder.tables.layout import ENERGY, RESERVES
from mpm_core.mitigation.findings import COMMITMENT_COSTS, MIN_LOAD
from mpm_core.rulebook.rules import Rule

RELIABILITY = "RELIABILITY"
BROAD_CONDITIONS = ("BCA", "GLOBAL")  # the others that a resource can meet each name an area


class Thresholds(StrEnum):
    """A set of thresholds that several conditions share. The value is a part of its rules' keys."""

    LOCAL_ENERGY = "local.energy"
    BROAD_ENERGY = "broad.energy"
    LOCAL_RESERVE = "local.reserve"
    BROAD_RESERVE = "broad.reserve"
    RELIABILITY = "reliability"

    @classmethod
    def of(cls, condition: str, service: Service) -> "Thresholds":
        if condition == RELIABILITY:
            return cls.RELIABILITY
        return cls(f"{'broad' if condition in BROAD_CONDITIONS else 'local'}.{service}")

    @property
    def conduct_rules(self) -> dict[str, str]:
        """Gives the key of the rule for each parameter that has a threshold."""
        offer, commitment = f"economic.conduct.{self}.offer", f"economic.conduct.{self}.commitment"
        if self in (Thresholds.LOCAL_RESERVE, Thresholds.BROAD_RESERVE):
            curves = {**dict.fromkeys(RESERVES, offer), MIN_LOAD: f"economic.conduct.{self}.min_load"}
        else:
            curves = {ENERGY: offer, MIN_LOAD: offer}
        return curves | dict.fromkeys(COMMITMENT_COSTS, commitment)

    @property
    def impact_rule(self) -> str:
        return f"economic.impact.{self}"

    @property
    def payment_rule(self) -> str:
        return f"economic.payment.{self}"


def floor_rule(parameter: str) -> str | None:
    """Names the rule for the price that a lamination must be above to be tested. A commitment cost has none."""
    if parameter in COMMITMENT_COSTS:
        return None
    return f"economic.price_floor.{'reserve' if parameter in RESERVES else 'energy'}"


def allowed_cents(rule: Rule, levels: Integers) -> Integers:
    """Gives `rule.allowance` for a whole column. It rounds down, which changes no comparison with whole cents."""
    if rule.unit == "%":
        return _percent_of(levels, rule.value)
    most = np.full(len(levels), int(rule.value * 100))
    return most if rule.percent is None else np.minimum(_percent_of(levels, rule.percent), most)


def _percent_of(cents: Integers, percent: Decimal) -> Integers:
    share = Fraction(percent) / 100
    # A product that would not fit in 64 bits is held at one that does, which is still far above any price.
    fitting = np.minimum(abs(cents), np.iinfo(np.int64).max // max(share.numerator, 1))
    return fitting * share.numerator // share.denominator
