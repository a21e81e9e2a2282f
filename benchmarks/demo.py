"""How long `mpm demo` takes to be ready in an empty folder."""

import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import Figure
from tests import servers


def measure(work: Path) -> Iterator[Figure]:
    started = time.perf_counter()
    with servers.serving(work / "demo"):
        seconds = time.perf_counter() - started
    yield Figure("`mpm demo`: seconds until it is ready", seconds, at_most=30)
