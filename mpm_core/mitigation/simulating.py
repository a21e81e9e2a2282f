"""Impact prices from an engine: one run as offered, and one with everything that failed replaced."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from mpm_core.assessment.grids import hourly_means, hourly_prices, real_time_prices
from mpm_core.assessment.simulations import periods
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import PRODUCTS
from mpm_core.engines.engine import Engine, Focus, Scenario
from mpm_core.engines.runs import Run, RunStore
from mpm_core.mitigation.conduct import Conduct
from mpm_core.mitigation.impact import PriceKey, key_of_test
from mpm_core.mitigation.replacing import reference_offers


def simulate_pairs(
    conduct: Conduct, lacking: Collection[PriceKey], engines: Mapping[str, Engine], store: RunStore | None
) -> list[Row]:
    """Runs each market that lacks a pair of prices, and returns the rows of `mitigation_prices.csv` that it lacked."""
    pairs = []
    for market in sorted({key[0] for key in lacking}):
        engine, keys = engines[market], [key for key in lacking if key[0] == market]
        focus = _focus(conduct, market, keys) if engine.has_independent_hours else None
        first_pass = Scenario(market, focus=focus, first_pass_only=True)
        as_offered = engine.run(first_pass, store)
        at_levels = reference_offers(conduct, market).applied_to(replace(first_pass, start=as_offered))
        pairs += _pairs(conduct, market, keys, as_offered, engine.run(at_levels, store))
    return pairs


def pairs_from_runs(conduct: Conduct, market: str, as_offered: Run, reference: Run) -> list[Row]:
    """Reads from two runs the rows of `mitigation_prices.csv` that a market's conduct failures need."""
    keys = {key_of_test(test) for test in conduct.failures if test.market == market}
    return _pairs(conduct, market, keys, as_offered, reference)


def _pairs(conduct: Conduct, market: str, keys: Collection[PriceKey], as_offered: Run, reference: Run) -> list[Row]:
    locations = _locations(conduct, keys)
    position = {location: at for at, location in enumerate(locations)}
    offered_lmp, reference_lmp = (_hourly_lmp(conduct.day, run, market, locations) for run in (as_offered, reference))
    rows = []
    for _, hour, resource, product in sorted(keys):
        at = position[_location(conduct, resource)], hour - 1, PRODUCTS.index(product)
        if MISSING not in (offered_lmp[at], reference_lmp[at]):
            key = {"market": market, "hour": hour, "resource": resource, "product": product}
            prices = {"as_offered_cents": int(offered_lmp[at]), "reference_cents": int(reference_lmp[at])}
            rows.append(key | prices | {"engine": reference.engine.label})
    return rows


def _hourly_lmp(day: Day, run: Run, market: str, locations: list[str]) -> Integers:
    """Gives a grid by location, hour and product. In real time it holds the mean of the hour's intervals."""
    priced = Day(day.dispatch_day, tables={layout.PRICES.name: run.prices})
    if market == "DAM":
        return hourly_prices(priced, locations, ["lmp_cents"])[0][:, 0]
    return hourly_means(real_time_prices(priced, locations, ["lmp_cents"])[0])


def _focus(conduct: Conduct, market: str, keys: Collection[PriceKey]) -> Focus:
    wanted = frozenset((hour, interval) for _, hour, _, _ in keys for interval in periods(market))
    return Focus(wanted, frozenset(_locations(conduct, keys)), zones=frozenset())


def _locations(conduct: Conduct, keys: Collection[PriceKey]) -> list[str]:
    return sorted({_location(conduct, resource) for _, _, resource, _ in keys})


def _location(conduct: Conduct, resource: str) -> str:
    return str(conduct.fleet.resources[conduct.fleet.index[resource]]["pricing_location"])
