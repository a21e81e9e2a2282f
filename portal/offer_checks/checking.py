"""From what was typed and uploaded to each hour's verdicts."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from market import rules
from mpm_core.assessment.physical.offer_check import CheckedOffer, check_offers
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.mitigation.price_check import CheckedPrice, check_prices
from mpm_core.mitigation.thresholds import Thresholds
from mpm_core.rulebook.amounts import megawatts
from portal.offer_checks import sheets
from portal.offer_checks.own_day import own_day, with_levels
from portal.values import Own
from records.refusal import Refused
from ui.formatting import number

File = tuple[str, bytes]
Curves = dict[tuple[str, int, str, str], list[Row]]  # the price-quantity pairs, by market, hour, resource and product


@dataclass(frozen=True)
class Check:
    day: date
    offers: list[CheckedOffer]
    warnings: list[str]
    prices: Sequence[CheckedPrice] = ()

    @property
    def local(self) -> Counter[str]:
        """Counts the offers with each verdict under a local condition."""
        return Counter(offer.local.verdict for offer in self.offers)

    @property
    def broad(self) -> Counter[str]:
        return Counter(offer.broad.verdict for offer in self.offers)


def check(
    own: Own, dispatch_day: date, typed: Sequence[Row] = (), sheet: File | None = None, costs: File | None = None
) -> Check:
    """Each typed row is a whole offer. It replaces the file's, and any typed before it, for the same hour."""
    day = with_levels(own_day(own, dispatch_day))
    capacities = {row["resource"]: row["capacity_kw"] for row in day.rows(layout.RESOURCES)}
    if strangers := sorted({row["resource"] for row in typed} - capacities.keys()):
        raise Refused(*(f"{name} is not {sheets.yours_on(day)}." for name in strangers))
    rows, warnings = sheets.read_offers(day, *sheet) if sheet else ([], [])
    curves = _curves(row for row in rows if not row["market"]) | _curves(row for row in rows if row["market"])
    for row in typed:
        curves |= _curves([row])
    pairs = [pair for curve in curves.values() for pair in curve]
    filed_costs, cost_warnings = sheets.read_costs(day, *costs) if costs else ([], [])
    day = day.with_rows(layout.OFFERS, pairs).with_rows(COMMITMENT_OFFERS, filed_costs)
    day = day.overlaid(COMMITMENT_OFFERS, _typed_costs(typed))
    in_force = rules.rulebook().on(dispatch_day)
    warnings += [*cost_warnings, *_above_capacity(pairs, capacities), *_untested_costs(day)]
    return Check(dispatch_day, check_offers(day, in_force), warnings, check_prices(day, in_force))


def thresholds(day: date) -> dict[str, dict[str, str]]:
    """Words the conduct thresholds, by scope and test."""
    values = rules.rulebook().on(day)
    return {
        scope: {test: values[f"physical.conduct.{scope}.{test}"].wording for test in ("resource", "pool")}
        for scope in ("local", "broad")
    }


def _curves(rows: Iterable[Row]) -> Curves:
    """A row with no market is for both."""
    curves: Curves = defaultdict(list)
    for row in rows:
        for market in [row["market"]] if row["market"] else MARKETS:
            curves[market, row["hour"], row["resource"], row["product"]].append({**row, "market": market})
    return curves


def _above_capacity(pairs: Iterable[Row], capacities: dict[str, int]) -> list[str]:
    """A slip such as kW for MW would otherwise pass in silence."""
    return [
        f"{name} is offered above its capacity of {number(megawatts(capacities[name]))} MW. Check the quantities."
        for name in sorted({pair["resource"] for pair in pairs if pair["quantity_kw"] > capacities[pair["resource"]]})
    ]


def price_thresholds(day: date) -> dict[str, dict[str, str]]:
    """Words what may be added to a level, by the sort of condition and then the parameter."""
    values = rules.rulebook().on(day)
    return {
        thresholds.name.lower(): {name: values[key].wording for name, key in thresholds.conduct_rules.items()}
        for thresholds in Thresholds
    }


def _typed_costs(typed: Iterable[Row]) -> Iterator[Row]:
    """Names each market, so that no row of a file is more specific."""
    for row in typed:
        if row.get("start_up_cents") is not None or row.get("speed_no_load_cents") is not None:
            yield from ({**row, "market": market} for market in ([row["market"]] if row["market"] else MARKETS))


def _untested_costs(day: Day) -> list[str]:
    committed = {row["resource"] for row in day.rows(layout.RESOURCES) if row["kind"] == "non_quick_start"}
    return [
        f"{name} is not a non-quick-start unit, so its start-up and speed no-load are not tested."
        for name in sorted(set(distinct(day.table(COMMITMENT_OFFERS)["resource"])) - committed)
    ]
