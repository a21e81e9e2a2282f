"""Times whole processes in turn, so that a busy machine slows them all alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple, TypeVar

MPM = Path(sys.executable).with_name("mpm")
Command = Sequence[str | Path]
Result = TypeVar("Result")


class Figure(NamedTuple):
    """A row of the table that `make bench` prints. One without a target is only reported."""

    what: str
    value: float
    at_most: float | None = None
    at_least: float | None = None

    @property
    def target(self) -> str:
        limits = {"at least": self.at_least, "at most": self.at_most}
        return ", ".join(f"{words} {limit:,g}" for words, limit in limits.items() if limit is not None)

    @property
    def holds(self) -> bool:
        too_high = self.at_most is not None and not self.value <= self.at_most
        too_low = self.at_least is not None and not self.value >= self.at_least
        return not (too_high or too_low)


class Usage(NamedTuple):
    seconds: float
    megabytes: float
    cpu_seconds: float = 0


class Rounds(NamedTuple):
    seconds: list[float]
    megabytes: float


def run(command: Command, output: Path, env: Mapping[str, str] | None = None) -> Usage:
    """A child's peak memory is never less than this process's, so make large inputs with `elsewhere`."""
    with output.open("wb") as file:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=file, env=env)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Usage(
        seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), usage.ru_utime + usage.ru_stime
    )


def compare(commands: Mapping[str, Command], outputs: Path, rounds: int) -> dict[str, Rounds]:
    """Prints each command's median time and peak memory. Its output stays in `outputs`, under its name."""
    runs = [{name: run(command, outputs / name) for name, command in commands.items()} for _ in range(rounds)]
    found = {
        name: Rounds([one[name].seconds for one in runs], max(one[name].megabytes for one in runs)) for name in commands
    }
    for name, one in found.items():
        print(f"  {name:<22}{statistics.median(one.seconds):7.2f} s {one.megabytes:6.0f} MB")
    return found


def ratio(seconds: Sequence[float], others: Sequence[float]) -> float:
    """The median of each round's own ratio, since a shared machine changes speed from one round to the next."""
    return statistics.median(one / other for one, other in zip(seconds, others, strict=True))


def new_process() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, mp_context=get_context("spawn"))


def elsewhere(function: Callable[..., Result], *arguments: object) -> Result:
    """Calls a module's function in a new process, which takes its memory and its Django settings with it."""
    with new_process() as process:
        return process.submit(function, *arguments).result()
