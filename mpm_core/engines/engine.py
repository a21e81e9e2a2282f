"""An engine takes a whole day and a scenario, and gives a `Run`."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import astuple, dataclass
from functools import cached_property

from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import table_fingerprint
from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.engines.runs import Identity, Run, RunStore
from mpm_core.hashing import fingerprint
from mpm_core.rulebook.rules import Rulebook

Period = tuple[int, int | None]  # an hour, and in real time an interval


@dataclass(frozen=True)
class Focus:
    """The part of a run that is wanted: every product, in these periods, at these locations and intertie zones."""

    periods: frozenset[Period]
    locations: frozenset[str]
    zones: frozenset[str]


@dataclass(frozen=True)
class Scenario:
    """One market of the day, as offered or with some offers changed."""

    market: str
    changed: Sequence[Curve] = ()  # in place of the submitted curves with the same keys, in any hours
    start: Run | None = None  # the as-offered run, for a reference run to start from
    focus: Focus | None = None  # given only to an engine whose hours are independent
    # The rest means nothing to an engine that takes commitments as given.
    commitment_offers: Sequence[Row] = ()  # in place of the submitted rows for the same hours and resources
    wants_held_prices: bool = False  # see `Run.held_prices`
    gap_divisor: int = 1  # solves to the day's gap divided by this
    first_pass_only: bool = False  # ex-ante mitigation is decided on the first pass's prices


class Engine(ABC):
    """Clears the scenarios of one day. The same inputs must always give the same run, whatever was cleared before.

    Set up lazily: an engine is also made when all its runs turn out to be stored.
    """

    identity: Identity
    tables: Sequence[Layout] = layout.TABLES  # those that it reads
    has_independent_hours = False  # whether an hour's prices depend on that hour's offers alone
    is_thread_safe = False  # whether it can clear several scenarios at once

    def __init__(self, day: Day, rulebook: Rulebook) -> None:
        # It is given only what is hashed, so a stored run cannot depend on anything else.
        read = {file.name: day.table(file) for file in self.tables if len(day.table(file))}
        self.day = Day(day.dispatch_day, tables=read)
        self.rulebook = Rulebook(tuple(rule for rule in rulebook.entries if rule.key.startswith("simulator.")))

    @abstractmethod
    def clear(self, scenario: Scenario) -> Run:
        """Solves a scenario, or raises `BadInput`."""

    def run(self, scenario: Scenario, store: RunStore | None = None) -> Run:
        """Returns the stored run of a scenario. If there is none, it solves the scenario and stores that."""
        if store is None:
            return self.clear(scenario)
        key = self.key_of(scenario)
        if (run := store.get(key)) is None:
            run = self.clear(scenario)
            store.put(key, run)
        return run

    def run_all(
        self, scenarios: Sequence[Scenario], store: RunStore | None = None, workers: int = 1
    ) -> Iterator[Run | BadInput]:
        """Yields each scenario's run in turn, or why it failed. A thread-safe engine solves `workers` at once."""
        if workers < 2 or not self.is_thread_safe:
            yield from (self._attempt(scenario, store) for scenario in scenarios)
            return
        from concurrent.futures import ThreadPoolExecutor  # it imports logging, which `mpm assess` would wait for

        # Only this thread uses the store, which may be a database.
        stored = [store.get(self.key_of(scenario)) if store is not None else None for scenario in scenarios]
        unsolved = [scenario for scenario, run in zip(scenarios, stored, strict=True) if run is None]
        pool = ThreadPoolExecutor(workers)
        try:
            solved = pool.map(self._attempt, unsolved)
            for scenario, stored_run in zip(scenarios, stored, strict=True):
                run = stored_run or next(solved)
                if store is not None and not stored_run and isinstance(run, Run):
                    store.put(self.key_of(scenario), run)
                yield run
        finally:
            pool.shutdown(cancel_futures=True)

    def _attempt(self, scenario: Scenario, store: RunStore | None = None) -> Run | BadInput:
        try:
            return self.run(scenario, store)
        except BadInput as bad:
            return bad

    def key_of(self, scenario: Scenario) -> str:
        """Hashes all that a run depends on: the engine, its tables and rule values, and the scenario."""
        changed = sorted(map(fingerprint, [*scenario.changed, *scenario.commitment_offers]))
        start = scenario.start and scenario.start.fingerprint
        focus = scenario.focus and [sorted(part, key=str) for part in astuple(scenario.focus)]
        method = {name: getattr(scenario, name) for name in ("wants_held_prices", "gap_divisor", "first_pass_only")}
        return fingerprint([astuple(self.identity), self._inputs, scenario.market, changed, start, focus, method])

    @cached_property
    def _inputs(self) -> str:
        tables = {name: table_fingerprint(table) for name, table in self.day.tables.items()}
        in_force = self.rulebook.on(self.day.dispatch_day).all()
        rules = {rule.key: (rule.value, rule.unit, rule.percent) for rule in in_force}
        return fingerprint([self.day.dispatch_day, tables, rules])
