"""The ceiling of each line of a finding whose impact test has not been run, with its arithmetic."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from cases.kinds.intertie import INTERTIE
from cases.kinds.physical import PHYSICAL
from cases.models import Case
from mpm_core.assessment.ceilings import worst_amount
from mpm_core.assessment.grids import real_time_prices
from mpm_core.assessment.intertie.screening import ZonePrices
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import PRODUCTS, Layout
from mpm_core.rulebook.amounts import dollars, to_cents

Settled = Callable[[Row], list[int]]  # a line's settled LMP in each period, in cents
_PRICES = (layout.PUBLISHED_PRICES, layout.INTERTIE_PRICES, layout.PRICES)


@dataclass(frozen=True)
class LineCeiling:
    amount: Decimal  # before any multiplier
    settled_sum: Decimal  # of the LMPs above zero


def of_case(case: Case) -> dict[int, LineCeiling]:
    """Gives them by their places among the finding's lines. A line that lacks a settled price has none."""
    lines = enumerate(case.finding.entry["lines"] if case.kind_key in (PHYSICAL.key, INTERTIE.key) else ())
    if not (unknown := {at: line for at, line in lines if line["impact"] == "unknown" and line["chargeable"]}):
        return {}
    if case.kind_key == PHYSICAL.key:
        factor = Decimal(case.finding.assessment.rules["physical.charge_factor"]["value"])
        has_real_time = any(line["market"] == "RTM" for line in unknown.values())
        quantity, settled = "shortfall_mw", _at_resource(case, has_real_time)
    else:
        factor, quantity = Decimal(1), "failed_mw"
        settled = ZonePrices(_priced_day(case, layout.INTERTIE_ZONES)).settled
    ceilings = {}
    for at, line in unknown.items():
        prices = settled(line)
        if (amount := worst_amount(factor * Decimal(line[quantity]), prices)) is not None:
            ceilings[at] = LineCeiling(amount, dollars(sum(cents for cents in prices if cents > 0)))
    return ceilings


def _at_resource(case: Case, has_real_time: bool) -> Settled:
    """A finding has its day-ahead LMPs, but only the hourly means of the real-time ones."""
    if has_real_time:
        day = _priced_day(case, layout.RESOURCES)
        location = rows_with(day.table(layout.RESOURCES), "resource", [case.subject])["pricing_location"].to_pylist()
        intervals = real_time_prices(day, location, ["lmp_cents"])[0][0]

    def settled(line: Row) -> list[int]:
        if line["market"] == "DAM":
            return [to_cents(line["screening_price"])]
        return list(intervals[line["hour"] - 1, PRODUCTS.index(line["product"])].tolist())

    return settled


def _priced_day(case: Case, locations: Layout) -> Day:
    """Reads the prices that the case's own ceiling follows: the latest, unless the case is stale."""
    assessment = case.finding.assessment if case.is_stale else case.day.assessments.latest("revision")
    return assessment.assembled_day(*(file.name for file in (*_PRICES, locations)))
