"""What the market scheduled and committed, as grids."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.cells import LABELS
from mpm_core.dayfolder.tables.columns import MISSING, is_given, rows_where
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENTS, SCHEDULES, UNITS
from mpm_core.dayfolder.tables.dense_grids import Axes, spread
from mpm_core.dayfolder.tables.layout import HOURS, INTERVALS, MARKETS, PRODUCTS


class Schedules:
    """Every grid is by resource, market and hour."""

    def __init__(self, day: Day, resources: Sequence[str]) -> None:
        axes: Axes = {"resource": resources, "market": MARKETS, "hour": HOURS}
        table = day.table(SCHEDULES)
        in_ontario = rows_where(table, ~is_given(table["direction"])) if len(table) else table
        (scheduled,) = spread(
            [in_ontario], SCHEDULES, {**axes, "product": PRODUCTS, "interval": INTERVALS}, ["scheduled_kw"]
        )
        self.kilowatts = np.maximum(scheduled, 0)  # then by product and interval; a day-ahead hour has twelve alike
        self.is_scheduled = self.kilowatts.max(axis=-1) > 0  # then by product

        commitments = day.table(COMMITMENTS)
        if "market" not in commitments.column_names:
            commitments = commitments.append_column("market", pa.nulls(len(commitments), LABELS))
        self.is_on = spread([commitments], COMMITMENTS, axes, ["hour"])[0] != MISSING
        began_on = {row["resource"] for row in day.rows(UNITS) if row["initial_kw"]}
        was_on = np.roll(self.is_on, 1, axis=2)
        was_on[:, :, 0] = np.array([name in began_on for name in resources], bool)[:, None]
        self.is_start = self.is_on & ~was_on
