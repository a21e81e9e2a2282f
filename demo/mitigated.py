"""The offers that the invented market set to reference levels, and the one day on which it got that wrong.

A unit's usual offer is its reference level, and a day's prices come from the usual offers. So a day needs only the
higher offer that was submitted, and the simulated prices that the market judged it by.
"""

from dataclasses import dataclass

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_OFFERS, MITIGATION_PRICES

AREA = "Northwest"
MOST_HOURS = 3


@dataclass(frozen=True)
class HighOffer:
    """The last lamination of a day-ahead energy offer, in the hours in which its area was most congested."""

    resource: str
    price: int
    has_impact: bool = True
    left_above_level: int = 0  # by the market, in dollars


# By days ago.
HIGH_OFFERS = {
    68: HighOffer("GRANITE-GT", 380),
    46: HighOffer("HERON-RAPIDS", 310),
    39: HighOffer("GRANITE-GT", 118, has_impact=False),
    27: HighOffer("GRANITE-GT", 420),
    15: HighOffer("HERON-RAPIDS", 340),
    8: HighOffer("GRANITE-GT", 395, left_above_level=12),  # as if it had missed a change of level
}


def with_mitigation(day: Day, days_ago: int) -> Day:
    """Every day gets the market's record, which on most says that nothing was mitigated."""
    if not (high := HIGH_OFFERS.get(days_ago)):
        return day.with_rows(MITIGATED_OFFERS, [])
    offers, raised, mitigated, pairs = day.rows(layout.OFFERS), [], [], []
    for hour, lmp in _dearest_hours(day).items():
        key = {"market": "DAM", "hour": hour, "resource": high.resource, "product": ENERGY}
        *others, last = (row for row in offers if key.items() <= row.items())
        raised.append({**last, "price_cents": high.price * 100})
        as_offered = max(high.price * 100, lmp * 2) if high.has_impact else lmp
        pairs.append({**key, "as_offered_cents": as_offered, "reference_cents": lmp, "engine": layout.IMPORTED})
        if high.has_impact:
            mitigated += [*others, {**last, "price_cents": last["price_cents"] + high.left_above_level * 100}]
    day = day.overlaid(layout.OFFERS, raised)
    return day.with_rows(MITIGATION_PRICES, pairs).with_rows(MITIGATED_OFFERS, mitigated)


def _dearest_hours(day: Day) -> dict[int, int]:
    """Gives the area's day-ahead LMP, in cents, by hour."""

    def is_congested(row: Row) -> bool:
        is_its_own = (row["market"], row["location"], row["product"]) == ("DAM", AREA, ENERGY)
        return is_its_own and row["congestion_cents"] > 100

    prices = sorted(filter(is_congested, day.rows(layout.PRICES)), key=lambda row: -row["congestion_cents"])
    return {row["hour"]: row["lmp_cents"] for row in prices[:MOST_HOURS]}
