"""Times whole processes in turn, so that a busy machine slows them all alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

MPM = Path(sys.executable).with_name("mpm")
Command = Sequence[str | Path]


def run(command: Command, output: Path) -> tuple[float, float]:
    """Seconds, and the most megabytes held."""
    with output.open("wb") as file:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=file)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def compare(commands: Mapping[str, Command], outputs: Path, rounds: int) -> dict[str, float]:
    """Prints and returns each command's median time. Its output stays in `outputs`, under its name."""
    runs = [{name: run(command, outputs / name) for name, command in commands.items()} for _ in range(rounds)]
    medians = {name: statistics.median(one[name][0] for one in runs) for name in commands}
    for name, seconds in medians.items():
        print(f"  {name:<22}{seconds:7.2f} s {max(one[name][1] for one in runs):6.0f} MB")
    return medians
