"""The engine that commits units, and clears all the day-ahead hours together."""

from dataclasses import replace
from functools import cached_property

import numpy as np
import pyarrow as pa

from mpm_core import __version__
from mpm_core.dayfolder.tables import day_ahead_files, layout, run_files, trade_and_price_files
from mpm_core.dayfolder.tables.columns import Floats, Integers, integers, is_given, positions, rows_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.dense_grids import Axes
from mpm_core.engines import runs
from mpm_core.engines.engine import Engine, Scenario
from mpm_core.engines.runs import Identity, Run
from mpm_core.simulation.dayahead.instance import Basis
from mpm_core.simulation.dayahead.market import DAM, Market, Offers
from mpm_core.simulation.dayahead.passes import Cleared, Passes
from mpm_core.simulation.dayahead.pricing import outcomes
from mpm_core.simulation.dayahead.turbines import with_turbines
from mpm_core.simulation.dayahead.units import units_of
from mpm_core.simulation.dayahead.widening import Workable, made_workable
from mpm_core.simulation.hourly import HourlyEngine, network_adjustments
from mpm_core.simulation.network import SimulationError
from mpm_core.simulation.prices import period_prices
from mpm_core.simulation.run_tables import RunTables
from mpm_core.simulation.simulator import Simulator
from mpm_core.simulation.solver import SolverFailure
from mpm_core.simulation.system import System


class DayAheadEngine(Engine):
    identity = Identity(layout.BUILT_IN, f"day-ahead {__version__}")
    tables = (*HourlyEngine.tables, day_ahead_files.COMMITMENT_OFFERS, trade_and_price_files.VIRTUAL_OFFERS)
    is_thread_safe = True

    def clear(self, scenario: Scenario) -> Run:
        if scenario.market != DAM:
            raise ValueError("The day-ahead engine clears only the day-ahead market.")
        market = self._market
        if not market.hours:
            return Run(self.identity, runs.PRICES.empty)
        offers = market.offers(scenario.changed, scenario.commitment_offers)
        tightens_start = scenario.gap_divisor != 1 and not scenario.changed
        if scenario.start and not tightens_start and offers.is_same_as(self._as_offered):
            return scenario.start
        try:
            with np.errstate(over="raise"):
                return self._solved(scenario, offers)
        except (SolverFailure, FloatingPointError) as failure:
            hours = f"hours {market.hours[0]} to {market.hours[-1]}"
            raise SimulationError("network", f"day-ahead {hours} could not be cleared: {failure}") from None

    @property
    def system(self) -> System:
        return self._market.system

    @property
    def has_peaks(self) -> bool:
        """Says whether any passes follow the first."""
        return self._market.has_peaks

    @cached_property
    def _market(self) -> Market:
        return Market(self.day, self.rulebook.on(self.day.dispatch_day), Simulator(self.day, self.rulebook).system)

    @cached_property
    def _as_offered(self) -> Offers:
        return self._market.offers()

    def _solved(self, scenario: Scenario, offers: Offers) -> Run:
        market, workable = self._market, made_workable(units_of(self._market, offers))
        gap = market.option("gap") / scenario.gap_divisor
        passes = Passes(market, offers, workable.units, gap, first_only=scenario.first_pass_only)
        if scenario.start:
            passes = self._starting_from(scenario.start, passes)
        cleared = passes.clear()
        run = self._run_of(cleared, workable)
        if scenario.wants_held_prices and passes.start is not None and cleared.differs_from(passes.start):
            held = passes.clear_held()
            if cleared.differs_from(held.passes):  # or else the offers obliged every change
                return replace(run, held_prices=self._run_of(held, workable).prices)
        return run

    def _starting_from(self, start: Run, passes: Passes) -> Passes:
        """Gives the passes an earlier run's commitments, and the as-offered relaxation to start their own from."""
        passes = replace(
            passes,
            start=self._passes_in(start),
            start_schedules=self._schedules_in(start),
            likely_paths=self._paths_in(start),
        )
        if not passes.units.is_committed.any():
            return passes
        if (key := start.fingerprint) not in self._bases:
            units = made_workable(units_of(self._market, self._as_offered)).units
            self._bases[key] = replace(passes, offers=self._as_offered, units=units).relaxed_basis()
        return replace(passes, basis=self._bases[key])

    @cached_property
    def _bases(self) -> dict[str, Basis]:
        return {}

    def _passes_in(self, run: Run) -> Integers:
        market, table = self._market, run.commitments
        passes = np.zeros(market.shape, np.int64)
        cells = positions(table["hour"], market.hours), positions(table["resource"], market.resources)
        passes[cells] = integers(table["pass"])
        return passes

    def _schedules_in(self, run: Run) -> Floats:
        """Gives the resources' MW by hour, trader and product. Interties are left at 0."""
        market = self._market
        table = run.schedules.filter(~is_given(run.schedules["zone"]))
        axes: Axes = {"hour": market.hours, "resource": market.resources, "product": layout.PRODUCTS}
        schedules = np.zeros((*market.shape, len(layout.PRODUCTS)))
        cells = tuple(positions(table[name], axis) for name, axis in axes.items())
        schedules[cells] = integers(table["scheduled_kw"]) / 1000
        return schedules

    def _paths_in(self, run: Run) -> list[list[int]]:
        """Lists, by hour, the paths that bound in a run. Watching them at once saves solves."""
        bound = self._market.system.network.paths_in(rows_of(run.constraints))
        return [sorted(bound[hour]) for hour in self._market.hours]

    def _run_of(self, cleared: Cleared, workable: Workable) -> Run:
        market = self._market
        tables = RunTables(self.day, market.system, DAM, None)
        for hour, at, outcome in zip(market.hours, market.ats, outcomes(cleared), strict=True):
            tables.add(hour, {None: period_prices(market.system, at, outcome, market.rules)})
        commitments = [
            {"hour": market.hours[hour], "resource": market.names[unit], "pass": int(cleared.passes[hour, unit])}
            for hour, unit in np.argwhere(cleared.passes).tolist()
        ]
        adjustments = [*self._adjustments(workable), *network_adjustments(market.system)]
        virtual_mw = cleared.final.problem.virtual_laminations.value(cleared.values)
        summary = {"cost_cents": round(cleared.final.dispatch.cost * 100), "gap": float(f"{cleared.gap:.6g}")}
        run = Run(
            self.identity,
            prices=tables.prices(),
            schedules=tables.schedules(),
            constraints=tables.constraints(),
            commitments=pa.Table.from_pylist(commitments, runs.COMMITMENTS.schema),
            adjustments=pa.Table.from_pylist(adjustments, runs.ADJUSTMENTS.schema),
            summary=pa.Table.from_pylist([summary], runs.SUMMARY.schema),
            virtual_schedules=pa.Table.from_pylist(
                market.virtuals.schedules(virtual_mw), runs.VIRTUAL_SCHEDULES.schema
            ),
        )
        return with_turbines(run, cleared)

    def _adjustments(self, workable: Workable) -> list[Row]:
        names, hours = self._market.names, self._market.hours
        dropped = np.flatnonzero(workable.times_dropped).tolist()
        widened_kw = np.ceil((workable.units.wider_rise + workable.units.wider_fall) * 1000 - 0.01).astype(np.int64)
        widened_kw[:, self.system.is_cut_off(self._market.ats[0])] = 0  # the island is reported, and is the cause
        return [{"kind": run_files.TIMES_DROPPED, "name": names[unit]} for unit in dropped] + [
            {
                "kind": run_files.RAMP_WIDENED,
                "name": names[trader],
                "hour": hours[hour],
                "widened_by_kw": int(widened_kw[hour, trader]),
            }
            for hour, trader in np.argwhere(widened_kw).tolist()
        ]
