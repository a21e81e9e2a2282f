"""Makes the demo's days in a second process, while the first one loads them. It never opens the database."""

import os
import pickle
import subprocess
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import date

import django

from demo.steps import Received


@contextmanager
def receiving(today: date, days_ago: Sequence[int]) -> Iterator[Received]:
    """Starts on the days in the order given."""
    # Not `multiprocessing`, which would either fork a server's threads or run the caller's script again.
    command = [sys.executable, "-P", "-m", __name__, str(today), *map(str, days_ago)]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as child, ThreadPoolExecutor(1) as reader:
        assert child.stdout
        try:
            yield {ago: reader.submit(pickle.load, child.stdout) for ago in days_ago}
        finally:
            child.kill()


def _send(today: str, *days_ago: str) -> None:
    django.setup()  # the stories import models
    from demo import days

    for ago in days_ago:
        pickle.dump(days.received(date.fromisoformat(today), int(ago)), sys.stdout.buffer)
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    with suppress(BrokenPipeError, KeyboardInterrupt):  # the demo was stopped
        _send(*sys.argv[1:])
