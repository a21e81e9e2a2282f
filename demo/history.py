"""The last 90 days of the invented market, apart from the stories: outages, near misses, and findings to triage."""

from dataclasses import dataclass

from demo.marketdata import Overprices, Scenario, Withholds
from demo.stories import STORIES, TOUR_RESOURCE, scenario_on
from demo.system import UNITS
from mpm_core.dayfolder.tables.layout import HOURS

DAYS = 90
GLOBAL_DAY_AGO = 71  # imports ran out that evening, and nobody withheld
_CAPACITIES = {unit.name: unit.capacity for unit in UNITS}


@dataclass(frozen=True)
class Outage:
    """Whole days in which a resource offered only what its ticket left."""

    ticket: str
    resource: str
    first_days_ago: int
    last_days_ago: int
    unavailable_mw: int
    kind: str


OUTAGES = (
    Outage("OT-20311", "MEADOW-CC", 84, 79, 700, "Planned derate"),
    Outage("OT-20352", TOUR_RESOURCE, 67, 65, 40, "Planned derate"),
    Outage("OT-20365", "SHOREWOOD", 57, 38, 800, "Planned outage"),
    Outage("OT-20391", "PINE-BIOMASS", 45, 44, 80, "Forced outage"),
    Outage("OT-20426", "GRANITE-GT", 23, 22, 50, "Forced derate"),
)


def _short(resource: str, mw: float, *hours: int) -> Withholds:
    return Withholds(resource, _CAPACITIES[resource] - mw, hours or None)


# The pattern, by days ago: the MW that one station leaves out, and only while the northwest is constrained. It starts
# just inside the conduct threshold of 5 MW, tries more now and then, and ends in an episode of four days.
_PATTERN = {
    **{days_ago: 4 + days_ago % 3 * 0.4 for days_ago in range(8, 56) if days_ago not in (16, 28, 40)},
    **{41: 12, 36: 18, 31: 25, 25: 20, 20: 35, 14: 30, 11: 45},
    **{6: 45, 5: 60, 4: 100, 3: 40},
}
_EPISODE, _EPISODE_HOURS = range(3, 7), range(16, 22)  # the same hours each day, so the most MW is the largest
_REAL_TIME_HOURS = {4: (18, 19)}  # by days ago
# The other findings that nobody has simulated, from a few hundred dollars to tens of thousands.
_TO_TRIAGE: dict[int, list[Withholds | Overprices]] = {
    72: [_short("MILL-CHUTE", 6, 19)],
    63: [Withholds("CANAL-GT", 40, (18,))],
    59: [_short("PINE-BIOMASS", 8, 18)],
    54: [_short("MILL-CHUTE", 15, 18)],
    37: [_short("MILL-CHUTE", 6, 18)],
    33: [_short("GRANITE-GT", 15, 18, 19)],
    26: [Withholds("CANAL-GT", 20, (17, 18, 19))],
    21: [_short("MILL-CHUTE", 40, 17, 18, 19, 20)],
    19: [_short("PINE-BIOMASS", 9, 19)],
    13: [_short("GRANITE-GT", 45, 17, 18, 19)],
    12: [Overprices("Aspen Markets", 265, (18,))],
    10: [_short("MILL-CHUTE", 12, 18, 19)],
    9: [_short("MILL-CHUTE", 14, 18, 19), _short("HERON-RAPIDS", 22, 18)],
    7: [_short("SLATE-PEAKER", 150, 19)],
    2: [Withholds("CANAL-GT", 44, (18,))],
    1: [_short("GRANITE-GT", 8, 18, 19), _short("MILL-CHUTE", 2, 18, 19)],
}
_NEAR_MISSES = {days_ago: [_short("GRANITE-GT", 3, 18, 19)] for days_ago in (77, 62, 49, 34, 17)}


# By days ago and resource: the findings that an analyst has dismissed, with the kind of reason and its words.
DISMISSED = {
    (72, "MILL-CHUTE"): ("small", "Six MW for one hour, with no like conduct before it."),
    (63, "CANAL-GT"): ("fuel", "The pipeline had curtailed interruptible supply in Ottawa that evening."),
    (59, "PINE-BIOMASS"): ("small", "Eight MW for one hour, while the boiler was ramping."),
    (54, "MILL-CHUTE"): ("restriction", "The conservation authority had ordered a lower flow that evening."),
}


def days_held() -> list[int]:
    """Lists the days that the demo loads, as days ago, from the oldest. What needs another day is left out."""
    return list(range(DAYS, 0, -1))


def has_network(days_ago: int) -> bool:
    """Says whether the day brings its network, so that the built-in simulator prices its findings."""
    return any(story.has_network for story in STORIES if story.days_ago == days_ago)


def scenario(days_ago: int) -> Scenario:
    told = scenario_on(days_ago)
    outages = [
        _short(one.resource, one.unavailable_mw, *HOURS)
        for one in OUTAGES
        if one.last_days_ago <= days_ago <= one.first_days_ago
    ]
    hours = _EPISODE_HOURS if days_ago in _EPISODE else ()
    pattern = [_short(TOUR_RESOURCE, _PATTERN[days_ago], *hours)] if days_ago in _PATTERN else []
    conduct = [*told.conduct, *outages, *pattern, *_TO_TRIAGE.get(days_ago, ()), *_NEAR_MISSES.get(days_ago, ())]
    real_time = told.real_time_hours or _REAL_TIME_HOURS.get(days_ago, ())
    return Scenario(conduct, real_time, is_peak=has_network(days_ago), is_on_engine=told.is_on_engine)
