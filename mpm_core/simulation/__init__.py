"""The built-in market simulator: the pricing step of the day-ahead engine, with commitments taken as given."""

from mpm_core.simulation.choosing import engines_for
from mpm_core.simulation.network import SimulationError
from mpm_core.simulation.pricetable import as_offered_prices
from mpm_core.simulation.simulator import Simulator

__all__ = ["SimulationError", "Simulator", "as_offered_prices", "engines_for"]
