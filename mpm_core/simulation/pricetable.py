"""A day's as-offered prices, as a table in the layout of `prices.csv`."""

from collections.abc import Iterable

import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.engines.engine import Scenario
from mpm_core.engines.runs import Run
from mpm_core.rulebook.rules import Rulebook
from mpm_core.simulation.choosing import engines_for


def as_offered_runs(day: Day, rulebook: Rulebook | None = None) -> list[Run]:
    """Clears each market at the offers that it used."""
    return [engine.run(Scenario(market)) for market, engine in engines_for(day, rulebook).items()]


def price_table(runs: Iterable[Run]) -> pa.Table:
    return pa.concat_tables(run.prices.select(layout.PRICES.schema.names) for run in runs).combine_chunks()


def as_offered_prices(day: Day, rulebook: Rulebook | None = None) -> pa.Table:
    """Prices energy at every bus, location and zone, and reserve at each resource and zone in hours that need it."""
    return price_table(as_offered_runs(day, rulebook))
