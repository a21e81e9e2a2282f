"""Which pricing locations a generator's name may stand for. Both name a station and then, perhaps, a unit."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches

from mpm_core.dayfolder.text.csv_text import letters

LEAST_LIKENESS = 0.7  # of two stations' names
_LOOSELY_ALIKE = 0.4
_SHORTEST_STEM = 5
_MOST_STATIONS = 12

_LOCATION = re.compile(r"(?P<station>.+?)(?:-(?:LT|\d{2,3})(?:[._]|$)|\.|$)(?P<unit>.*)", re.IGNORECASE)
_GENERATOR = re.compile(r"(?P<station>.+?)(?:-LT[._](?P<whole>.+)|[- .](?P<unit>[GT]\d+)(?:-G\d+)?)?", re.IGNORECASE)
_SORT_OF_SITE = re.compile(r"(?<=.{3})(?:[cw]?gs|cts|wf|sf|solar)$")  # generating station, wind farm and so on
_GENERATING = re.compile(r"A?[A-Z]{0,2}G(?![A-Z])", re.IGNORECASE)
_LOAD = re.compile(r"(?<![A-Z])(?:LF[A-Z]?|DRA|HDR|LOADS?)(?![A-Z])", re.IGNORECASE)
_STORAGE = re.compile(r"BATT|STRG", re.IGNORECASE)
_FUEL_OF_SITE = {"wf": "WIND", "wgs": "WIND", "sf": "SOLAR", "solar": "SOLAR"}
_STORAGE_FUELS = ("OTHER", "STORAGE")


@dataclass(frozen=True)
class Suggestion:
    location: str
    others: list[str]  # the station's other units, where the name singles none out
    is_close: bool  # the stations are spelt alike, and there is no other unit to choose


class Locations:
    """The pricing locations, by station."""

    def __init__(self, names: Iterable[str]) -> None:
        self._by_station: dict[str, dict[str, str]] = defaultdict(dict)  # and then each location's unit
        for name in sorted(names):
            if (parts := _LOCATION.fullmatch(name)) and not _LOAD.search(name.removeprefix(parts["station"])):
                self._by_station[letters(parts["station"])][name] = parts["unit"].upper()

    def suggest(self, generator: str, fuel: str) -> Suggestion | None:
        """None, where no station is much like the generator's."""
        if not (parts := _GENERATOR.fullmatch(generator)):
            return None
        name, unit = letters(parts["station"]), (parts["whole"] or parts["unit"] or "").upper()
        ranks = {
            location: (likeness + _fitness(station, its_unit, unit, fuel), station)
            for station in get_close_matches(name, self._by_station, _MOST_STATIONS, _LOOSELY_ALIKE)
            if (likeness := _likeness(name, station)) >= LEAST_LIKENESS
            for location, its_unit in self._by_station[station].items()
        }
        if not ranks:
            return None
        best = max(ranks, key=lambda location: ranks[location][0])
        others = [location for location in ranks if location != best and ranks[location] == ranks[best]]
        return Suggestion(best, others, is_close=not others and _stem(name) == _stem(ranks[best][1]))


def _stem(station: str) -> str:
    return _SORT_OF_SITE.sub("", station)


def _likeness(name: str, station: str) -> float:
    """From 0 to 1. A location's name is often the generator's cut short, or a word of it."""
    if name == station:
        return 1
    shorter, longer = sorted((_stem(name), _stem(station)), key=len)
    ratio = SequenceMatcher(None, shorter, longer).ratio()
    is_part = len(shorter) >= _SHORTEST_STEM and shorter in longer
    return 0.98 * (max(ratio, 0.8 + 0.2 * ratio) if is_part else ratio)


def _fitness(station: str, its_unit: str, unit: str, fuel: str) -> float:
    """What a location gains or loses by its unit, and by the sort of site that its station is."""
    generates = _STORAGE.search(its_unit) if fuel in _STORAGE_FUELS else _GENERATING.match(its_unit)
    is_the_unit = unit and unit in (its_unit, *its_unit.split("_"))
    site = _SORT_OF_SITE.search(station)
    is_other_fuel = site and _FUEL_OF_SITE.get(site[0], fuel) != fuel
    return 0.2 * bool(generates) + 0.1 * bool(is_the_unit) - 0.2 * bool(is_other_fuel)
