"""The engine that clears each hour by itself, with commitments taken as given."""

from collections import defaultdict
from functools import cached_property
from itertools import compress

import pyarrow as pa

from mpm_core import __version__
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of
from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.run_files import BUS_CUT_OFF, CONTINGENCY_LEFT_OUT, REFERENCE_MOVED
from mpm_core.dayfolder.tables.trade_and_price_files import WHEELS
from mpm_core.engines.engine import Engine, Scenario
from mpm_core.engines.runs import ADJUSTMENTS, Identity, Run
from mpm_core.rulebook.rules import Rulebook
from mpm_core.simulation.run_tables import RunTables
from mpm_core.simulation.simulator import Simulator
from mpm_core.simulation.system import System


class HourlyEngine(Engine):
    identity = Identity(layout.BUILT_IN, f"hourly {__version__}")
    tables = (
        *layout.NETWORK_FILES,
        layout.SIMULATOR,
        layout.RESOURCES,
        layout.AREAS,
        layout.OFFERS,
        layout.INTERTIE_ZONES,
        layout.INTERTIE_OFFERS,
        WHEELS,
    )
    has_independent_hours = True

    def __init__(self, day: Day, rulebook: Rulebook) -> None:
        super().__init__(day, rulebook)
        self._bound: dict[str, dict[int, set[int]]] = {}  # by the fingerprint of a run that others start from

    def clear(self, scenario: Scenario) -> Run:
        """Solves only the periods in the scenario's focus, if it has one."""
        simulator, focus = self._simulator, scenario.focus
        changed: dict[int, list[Curve]] = defaultdict(list)
        for curve in scenario.changed:
            changed[curve.key["hour"]].append(curve)
        bound_at_start = self._bound_paths(scenario.start) if scenario.start else None
        tables = RunTables(self.day, simulator.system, scenario.market, focus)
        simulator.likely_paths = []  # so that a run owes nothing to the one before it
        for hour in sorted({hour for hour, _ in focus.periods}) if focus else layout.HOURS:
            intervals = {interval for its_hour, interval in focus.periods if its_hour == hour} if focus else None
            if bound_at_start is not None:
                simulator.likely_paths = sorted({*bound_at_start[hour], *simulator.likely_paths})
            tables.add(hour, simulator.clear(scenario.market, hour, changed[hour], intervals))
        adjustments = pa.Table.from_pylist(network_adjustments(simulator.system), ADJUSTMENTS.schema)
        return Run(self.identity, tables.prices(), tables.schedules(), tables.constraints(), adjustments=adjustments)

    @cached_property
    def _simulator(self) -> Simulator:
        return Simulator(self.day, self.rulebook)

    def _bound_paths(self, run: Run) -> dict[int, set[int]]:
        """Finds the branches and named constraints that bound in each hour. Watching them at once saves solves."""
        if run.fingerprint not in self._bound:
            self._bound[run.fingerprint] = self._simulator.system.network.paths_in(rows_of(run.constraints))
        return self._bound[run.fingerprint]


def network_adjustments(system: System) -> list[Row]:
    """Gives a run's adjustments for the contingencies that would split the network, and for its islands."""
    network = system.network
    names = {
        CONTINGENCY_LEFT_OUT: network.contingencies.left_out,
        BUS_CUT_OFF: compress(network.buses, network.is_cut_off),
        REFERENCE_MOVED: [network.buses[network.reference]] if network.has_moved_reference else [],
    }
    return [{"kind": kind, "name": name} for kind, of_kind in names.items() for name in of_kind]
