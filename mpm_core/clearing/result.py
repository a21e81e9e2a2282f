"""A cleared day, and the files that `mpm clear` writes."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import pyarrow as pa

from mpm_core.dayfolder import Day, write_csv
from mpm_core.dayfolder.tables import (
    day_ahead_files,
    layout,
    mitigation_files,
    run_files,
    trade_and_price_files,
    unit_detail_files,
)
from mpm_core.dayfolder.tables.columns import rows_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.engines.runs import Run
from mpm_core.mitigation import Mitigation
from mpm_core.rulebook.amounts import dollars

_FROM_SCREENING = (
    layout.CONDITIONS,
    mitigation_files.AS_OFFERED_PRICES,
    mitigation_files.MITIGATION_PRICES,
    *mitigation_files.OVERLAYS,
)


@dataclass(frozen=True)
class ClearedDay:
    screened: Day  # with the conditions and prices that mitigation rested on, and the offers that it replaced
    runs: Mapping[str, Run]  # the final one of each market
    mitigation: Mitigation
    earlier_runs: Sequence[Run]  # those of the first pass

    @property
    def summary(self) -> dict[str, str | float]:
        """Gives the day-ahead market's cost, and the largest gap that was proved in any step."""
        day_ahead = self.runs["DAM"]
        gaps = (row["gap"] for run in (day_ahead, *self.earlier_runs) for row in rows_of(run.summary))
        cents = sum(row["cost_cents"] for row in rows_of(day_ahead.summary))
        return {"cost": str(dollars(cents)), "gap": max(gaps, default=0.0), "engine": day_ahead.engine.version}

    @property
    def violations(self) -> list[Row]:
        return [row for row in rows_of(self._joined("constraints")) if row["violation_kw"]]

    @property
    def adjustments(self) -> list[Row]:
        return [row | {"market": market} for market, run in self.runs.items() for row in rows_of(run.adjustments)]

    def files(self) -> dict[str, bytes]:
        """Writes the files which, laid over the day's own, make a day that can be assessed."""
        tables: dict[layout.Layout, pa.Table | list[Row]] = {
            layout.PRICES: self._joined("prices"),
            day_ahead_files.SCHEDULES: self._joined("schedules"),
            day_ahead_files.COMMITMENTS: self.runs["DAM"].commitments,
            layout.SIMULATED_CONSTRAINTS: rows_of(self._joined("constraints")),
            run_files.SIMULATED_ADJUSTMENTS: self.adjustments,
            **{file: self.screened.table(file) for file in _FROM_SCREENING},
        }
        if len(self.screened.table(trade_and_price_files.VIRTUAL_OFFERS)):
            tables[trade_and_price_files.VIRTUAL_SCHEDULES] = self.runs["DAM"].virtual_schedules
        if len(self.screened.table(unit_detail_files.PSEUDO_UNITS)):
            tables[unit_detail_files.TURBINE_SCHEDULES] = self.runs["DAM"].turbine_schedules
        documents = {"summary.json": self.summary, "mitigation.json": self.mitigation.as_json()}
        return {
            **{file.file: write_csv(file, rows) for file, rows in tables.items()},
            **{name: f"{json.dumps(document, indent=1)}\n".encode() for name, document in documents.items()},
        }

    def _joined(self, table: str) -> pa.Table:
        return pa.concat_tables(getattr(run, table) for run in self.runs.values()).unify_dictionaries()
