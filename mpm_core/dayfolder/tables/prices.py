"""A day's prices, wherever they came from."""

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.cells import LABELS
from mpm_core.dayfolder.tables.columns import MISSING, integers
from mpm_core.dayfolder.tables.day import Day


def price_tables(day: Day) -> list[pa.Table]:
    """Each has the columns of `prices.csv`, and overrides those before it."""
    interties = _with_border_prices(day.table(layout.INTERTIE_PRICES))
    return [day.table(layout.PUBLISHED_PRICES), interties, day.table(layout.PRICES)]


def repeated(label: str, count: int) -> pa.Array:
    return pa.array([label], LABELS).take(np.zeros(count, np.int32))


def _with_border_prices(parts: pa.Table) -> pa.Table:
    """The border price is the LMP less intertie and NISL congestion (day-ahead engine design, 3.10.1.2).

    A component that was not published is not zero, so it leaves the border price unknown.
    """
    if not len(parts):
        return layout.PRICES.empty
    lmp, external, nisl = (integers(parts[f"{name}_cents"]) for name in ("lmp", "external_congestion", "nisl"))
    border = pa.array(lmp - external - nisl, mask=(external == MISSING) | (nisl == MISSING))
    table = parts.append_column("border_price_cents", border)
    return table.append_column("product", repeated(layout.ENERGY, len(parts))).select(layout.PRICES.schema.names)
