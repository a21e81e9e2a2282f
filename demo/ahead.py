"""Simulates the demo's days in a second process, while the first one loads them. It needs no Django."""

import os
import pickle
import subprocess
import sys
from collections.abc import Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import date

from demo import marketdata
from mpm_core.dayfolder import Day

Simulated = Mapping[date, Future[Day]]


@contextmanager
def simulating(scenarios: Mapping[date, marketdata.Scenario]) -> Iterator[Simulated]:
    """Starts on the days in the order given."""
    # Not `multiprocessing`, which would either fork a server's threads or run the caller's script again.
    command = [sys.executable, "-P", "-m", __name__]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
    with (
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment) as child,
        ThreadPoolExecutor(1) as reader,
    ):
        assert child.stdin and child.stdout
        try:
            with child.stdin:
                pickle.dump(dict(scenarios), child.stdin)
            yield {day: reader.submit(pickle.load, child.stdout) for day in scenarios}
        finally:
            child.kill()


if __name__ == "__main__":
    with suppress(BrokenPipeError, KeyboardInterrupt):  # the demo was stopped
        for day, scenario in pickle.load(sys.stdin.buffer).items():
            pickle.dump(marketdata.market_day(day, scenario), sys.stdout.buffer)
            sys.stdout.buffer.flush()
