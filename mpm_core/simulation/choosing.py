"""Which built-in engine clears each market of a day."""

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.engines.engine import Engine
from mpm_core.rulebook.rules import Rulebook, standard_rulebook
from mpm_core.simulation.hourly import HourlyEngine


def engines_for(day: Day, rulebook: Rulebook | None = None) -> dict[str, Engine]:
    """Returns an engine for each market. Markets share one where they can, so the network is factorised once."""
    return dict.fromkeys(MARKETS, HourlyEngine(day, rulebook or standard_rulebook()))
