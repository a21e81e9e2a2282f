"""The offers that the market used: the submitted ones, with the mitigated ones laid over them."""

from dataclasses import replace

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, distinct, group_numbers, rows_where
from mpm_core.dayfolder.tables.curves import curve_columns
from mpm_core.dayfolder.tables.day import Day, Row
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS
from mpm_core.dayfolder.tables.dense_grids import spread
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_COMMITMENT_OFFERS, MITIGATED_OFFERS, OVERLAYS


def says_what_was_mitigated(day: Day) -> bool:
    """Says whether the day has either `mitigated_*` table. One with no rows says that nothing was replaced."""
    return any(file.name in day.tables for file in OVERLAYS)


def with_offers_used(day: Day) -> Day:
    """Returns the day with its mitigated offers in place of the submitted ones, and so with none left to lay over."""
    if len(day.table(MITIGATED_OFFERS)):
        day = replace(day, tables={**day.tables, layout.OFFERS.name: _curves_used(day)})
    if len(day.table(MITIGATED_COMMITMENT_OFFERS)):
        day = day.with_rows(COMMITMENT_OFFERS, _commitment_offers_used(day))
    return without_mitigation(day)


def without_mitigation(day: Day) -> Day:
    """Returns the day as it was submitted."""
    if not says_what_was_mitigated(day):
        return day
    overlays = {file.name for file in OVERLAYS}
    return replace(day, tables={name: table for name, table in day.tables.items() if name not in overlays})


def _curves_used(day: Day) -> pa.Table:
    submitted = day.table(layout.OFFERS)
    both = pa.concat_tables([submitted, day.table(MITIGATED_OFFERS)]).unify_dictionaries().combine_chunks()
    curves = group_numbers(both, curve_columns(layout.OFFERS))
    is_replaced = np.isin(curves, curves[len(submitted) :])
    is_replaced[len(submitted) :] = False
    return rows_where(both, ~is_replaced)


def _commitment_offers_used(day: Day) -> list[Row]:
    """Gives a row for each market and hour, because a mitigated row beats a submitted one that is more specific."""
    tables = [day.table(COMMITMENT_OFFERS), day.table(MITIGATED_COMMITMENT_OFFERS)]
    resources = sorted({name for table in tables for name in distinct(table["resource"])})
    axes = {"market": layout.MARKETS, "hour": layout.HOURS, "resource": resources}
    named, *costs = spread(tables, COMMITMENT_OFFERS, axes, ["resource", "start_up_cents", "speed_no_load_cents"])
    start_up, speed_no_load = (np.where(cents == MISSING, 0, cents) for cents in costs)
    return [
        {
            "market": layout.MARKETS[market],
            "hour": layout.HOURS[hour],
            "resource": resources[resource],
            "start_up_cents": int(start_up[market, hour, resource]),
            "speed_no_load_cents": int(speed_no_load[market, hour, resource]),
        }
        for market, hour, resource in np.argwhere(named != MISSING).tolist()
    ]
