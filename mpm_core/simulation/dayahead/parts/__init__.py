"""The parts of the design. Each module's `add` writes its columns and rows into a `Problem`."""

from mpm_core.simulation.dayahead.parts import (
    demand_response,
    energy_limits,
    interchange,
    laminations,
    ramping,
    reserve,
    virtuals,
    wheels,
)

# In this order: a part that adds to a trader's energy comes before those that limit it.
PARTS = (
    laminations.add,
    reserve.add,
    ramping.add,
    energy_limits.add,
    interchange.add,
    demand_response.add,
    virtuals.add,
    wheels.add,
)
