"""The parts of the design. Each module's `add` writes its columns and rows into a `Problem`."""

from mpm_core.simulation.dayahead.parts import (
    cascades,
    demand_response,
    energy_limits,
    forbidden_regions,
    hourly_output,
    hydro_starts,
    interchange,
    laminations,
    loading_points,
    pseudo_units,
    ramp_rates,
    ramping,
    reserve,
    start_profiles,
    virtuals,
    wheels,
)

# In this order: a part that adds to a trader's energy comes before those that limit it.
PARTS = (
    laminations.add,
    start_profiles.add,
    reserve.add,
    loading_points.add,
    ramping.add,
    ramp_rates.add,
    hourly_output.add,
    forbidden_regions.add,
    hydro_starts.add,
    cascades.add,
    pseudo_units.add,
    energy_limits.add,
    interchange.add,
    demand_response.add,
    virtuals.add,
    wheels.add,
)
