"""Keeps the engines' runs, so that a day whose inputs have not changed is not solved again."""

import logging

from market import archive
from market.models import StoredRun
from mpm_core.engines import runs
from mpm_core.engines.runs import Identity, Run
from records import clock, events

logger = logging.getLogger(__name__)

KEPT = events.Verb("run.kept", "Kept a simulation by the {engine} engine")


class StoredRuns:
    """The installation's `RunStore`. With `read_only`, it keeps no new run."""

    def __init__(self, *, read_only: bool = False) -> None:
        self._read_only = read_only

    def get(self, key: str) -> Run | None:
        if not (stored := StoredRun.objects.filter(key=key).first()):
            return None
        try:
            held = {table.name: archive.read_table(table) for table in stored.tables.select_related("file")}
        except OSError:  # `mpm verify` reports the file, and the run can be made again
            logger.exception("A stored run could not be read.")
            return None
        tables = {field: held.get(file.name, file.empty) for field, file in runs.TABLES.items()}
        return Run(Identity(stored.engine, stored.engine_version), **tables)

    def put(self, key: str, run: Run) -> None:
        if self._read_only:
            return
        given = {file.name: getattr(run, field) for field, file in runs.TABLES.items()}
        tables = [archive.store_table(name, table) for name, table in given.items() if len(table)]
        with events.writing():  # a run decides prices, so the log vouches for it
            if not StoredRun.objects.filter(key=key).exists():
                engine = run.engine
                stored = StoredRun.objects.create(
                    key=key, engine=engine.label, engine_version=engine.version, at=clock.now()
                )
                stored.tables.add(*tables)
                events.record(None, KEPT, stored, engine=engine.label, key=key)
