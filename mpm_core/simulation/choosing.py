"""Which built-in engine clears each market of a day."""

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.dayfolder.tables.linked_hours import links_hours
from mpm_core.dayfolder.tables.offers_used import with_offers_used
from mpm_core.engines.engine import Engine
from mpm_core.rulebook.rules import Rulebook, standard_rulebook
from mpm_core.simulation.dayahead.engine import DayAheadEngine
from mpm_core.simulation.hourly import HourlyEngine


def engines_for(day: Day, rulebook: Rulebook | None = None) -> dict[str, Engine]:
    """Returns an engine for each market, which starts from the offers that the market used.

    Markets share one where they can, so the network is factorised once.
    """
    day, rulebook = with_offers_used(day), rulebook or standard_rulebook()
    engines: dict[str, Engine] = dict.fromkeys(MARKETS, HourlyEngine(day, rulebook))
    if links_hours(day):
        engines["DAM"] = DayAheadEngine(day, rulebook)
    return engines
