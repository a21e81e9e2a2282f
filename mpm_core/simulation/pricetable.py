"""A day's as-offered prices, as a table in the layout of `prices.csv`."""

import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.engines.engine import Scenario
from mpm_core.rulebook.rules import Rulebook
from mpm_core.simulation.choosing import engines_for


def as_offered_prices(day: Day, rulebook: Rulebook | None = None) -> pa.Table:
    """Prices energy at every bus, location and zone, and reserve at each resource and zone in hours that need it."""
    runs = [engine.run(Scenario(market)) for market, engine in engines_for(day, rulebook).items()]
    return pa.concat_tables(run.prices.select(layout.PRICES.schema.names) for run in runs).combine_chunks()
