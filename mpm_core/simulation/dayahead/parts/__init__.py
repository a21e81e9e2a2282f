"""The parts of the design. Each module's `add` writes its columns and rows into a `Problem`."""

from mpm_core.simulation.dayahead.parts import energy_limits, interchange, laminations, ramping, reserve

# In this order: a part that adds to a trader's energy comes before those that limit it.
PARTS = (laminations.add, reserve.add, ramping.add, energy_limits.add, interchange.add)
