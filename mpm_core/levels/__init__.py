"""Reference levels from costs (detailed design 3.13), worked out exactly and with their arithmetic."""

from mpm_core.levels.costs import THERMAL_STATES, Costs, Prices
from mpm_core.levels.figures import Figure, Step
from mpm_core.levels.hours import Levels, levels_in
from mpm_core.levels.items import costs_from

__all__ = ["THERMAL_STATES", "Costs", "Figure", "Levels", "Prices", "Step", "costs_from", "levels_in"]
