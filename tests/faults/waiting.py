import time

import pytest

PATIENCE = 90  # seconds; only a failure takes them


def until(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            pytest.fail(f"Waited in vain for {what}.")
        time.sleep(0.05)
    return result
