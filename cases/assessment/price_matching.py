"""Decides which simulations a day's own files of simulated prices answer, as the day's files arrive.

This is the first of two checks on imported prices, and it looks at the MW that a simulation changes. The second,
`sent_offers`, looks at the offers that the engine was given. Prices are used only if they pass both.

A file answers the simulations that the day needed when the file came. Data that only completes the day can add to
those: another hour's prices, an earlier day's schedules, or a value that the registers lacked. So the order of arrival
does not matter. Correcting the day closes the file, and nothing is added after that.
"""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

from cases.assessment import assembling, origins
from cases.assessment.matches import Answered, Lacked, Match, Matches, as_json, matches_in
from cases.models import PriceAnswer
from intertie import schedules
from market import archive, rules
from market.archive import SIMULATED_FILES
from market.models.days import DayVersion, Ties
from mpm_core.assessment import Simulation, simulations_needed
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout
from records import events

TIED = events.Verb("prices.tied", "Noted which simulations a day's own prices answer")
PHYSICAL_PRICES = layout.SIMULATED_PRICES  # the other files of simulated prices are the interties'


class _Needs:
    """What a version of a day needs and lacks, with the registers as they now stand. Each part is worked out once."""

    def __init__(self, version: DayVersion) -> None:
        self._uploaded = archive.as_uploaded(version)

    @cached_property
    def _day(self) -> Day:
        return assembling.with_registers(self._uploaded)

    @cached_property
    def _simulations(self) -> list[Simulation]:
        return simulations_needed(self._day, rules.rulebook())

    def simulations(self, file: Layout) -> list[Simulation]:
        return [simulation for simulation in self._simulations if simulation.file is file]

    def borrowed_schedules(self) -> dict[str, Any]:
        return schedules.borrowed(self._uploaded)

    def lacked(self) -> Lacked:
        return Lacked(quantities=_missing_quantities(self._day), conditions=_gaps_in_conditions(self._day))


def tie(version: DayVersion) -> Ties | None:
    """Brings the version's ties up to date, and gives them. A version with no simulated prices has none."""
    if not _price_files(version):
        return None
    oldest, *later = _versions_to_tie(version)
    stored = oldest.ties.last()
    ties = _brought_up_to_date(stored) if stored else _first_ties(oldest, earlier=None)
    for newer in later:
        ties = _first_ties(newer, earlier=ties)
    return ties


def _versions_to_tie(version: DayVersion) -> list[DayVersion]:
    """Gives the version, after the earlier ones that it inherits prices from, back to one that is tied already."""
    versions = [version]
    while not version.ties.exists() and _inherited_files(version):
        version = version.previous()
        versions.insert(0, version)
    return versions


def _price_files(version: DayVersion) -> list[Layout]:
    names = set(version.tables.values_list("name", flat=True))
    return [file for file in SIMULATED_FILES if file.name in names]


def _inherited_files(version: DayVersion) -> list[Layout]:
    """Gives the files of prices that came with an earlier version."""
    return [file for file in _price_files(version) if not archive.comes_with(version, file)]


def _first_ties(version: DayVersion, *, earlier: Ties | None) -> Ties:
    """Ties a version for the first time. `earlier` is the previous version's ties, if it inherits any file."""
    needs = _Needs(version)
    borrowed = needs.borrowed_schedules()
    inherited = _inherited_files(version)
    new_files = [file for file in _price_files(version) if file not in inherited]

    matches = {file.name: _answering_all(needs.simulations(file)) for file in new_files}
    if earlier:
        before = matches_in(earlier)
        matches |= {file.name: _inherit(before[file.name], version, needs.simulations(file)) for file in inherited}
        if all(file is PHYSICAL_PRICES for file in new_files):
            borrowed = earlier.schedules  # schedules imported since must not pass for what the prices rested on

    physical = matches.get(PHYSICAL_PRICES.name)
    if physical and physical.is_open:
        matches[PHYSICAL_PRICES.name] = replace(physical, lacked=needs.lacked())
    return _store(version, matches, borrowed)


def _answering_all(simulations: Iterable[Simulation]) -> Match:
    return Match(answered=tuple(map(Answered.of, simulations)), is_open=True)


def _inherit(match: Match, version: DayVersion, needed: Iterable[Simulation]) -> Match:
    """Carries a file's match to the next version. A correction closes it, and an addition may widen it."""
    if version.is_correction or not match.is_open:
        return Match(answered=match.answered, is_open=False)
    return Match(answered=_widened(match.answered, needed), is_open=True)


def _widened(before: tuple[Answered, ...], simulations: Iterable[Simulation]) -> tuple[Answered, ...]:
    """Adds each simulation whose subject is new, or that only adds changes to the last one answered on its subject."""
    last_by_subject = {answered.subject: answered for answered in before}
    added = []
    for candidate in map(Answered.of, simulations):
        last = last_by_subject.get(candidate.subject)
        if last is None or set(last.changes) < set(candidate.changes):
            added.append(candidate)
    return (*before, *added)


def _brought_up_to_date(ties: Ties) -> Ties:
    """Adds what has come to light since the ties were stored, with no new version of the day."""
    ties = _with_registers_filled_in(ties)
    return _with_schedules_filled_in(ties)


def _with_registers_filled_in(ties: Ties) -> Ties:
    """Lets prices that came before a reference quantity, a temperature or shadow prices answer what those reveal."""
    matches = matches_in(ties)
    match = matches.get(PHYSICAL_PRICES.name)
    if not match or not match.lacked:
        return ties
    needs = _Needs(ties.version)
    lacked_now = needs.lacked()
    filled = match.lacked.without(lacked_now)
    if not filled:
        return ties

    revealed = [simulation for simulation in needs.simulations(PHYSICAL_PRICES) if _rests_on(simulation, filled)]
    still_lacked = Lacked(quantities=match.lacked.without(filled).quantities, conditions=lacked_now.conditions)
    matches[PHYSICAL_PRICES.name] = replace(match, answered=_widened(match.answered, revealed), lacked=still_lacked)
    return _store(ties.version, matches, ties.schedules)


def _rests_on(simulation: Simulation, filled: Lacked) -> bool:
    """Whether a simulation depends on any of the values that were filled in."""
    if filled.conditions and simulation.condition != "BCA":  # that condition rests on prices alone
        return True
    changed_hours = {_resource_hour(change) for change in simulation.changes}
    return not changed_hours.isdisjoint(filled.quantities)


def _with_schedules_filled_in(ties: Ties) -> Ties:
    """Matches the interties' open files afresh, if earlier days that their reference levels lacked are now loaded."""
    if not schedules.were_only_filled_in(ties.schedules):
        return ties
    needs = _Needs(ties.version)
    borrowed = needs.borrowed_schedules()
    matches = matches_in(ties)
    for file in _price_files(ties.version):
        if file is not PHYSICAL_PRICES and matches[file.name].is_open:
            matches[file.name] = _answering_all(needs.simulations(file))
    return _store(ties.version, matches, borrowed)


def _store(version: DayVersion, matches: Matches, borrowed_schedules: dict[str, Any]) -> Ties:
    with events.writing():
        ties = Ties.objects.create(version=version, by_file=as_json(matches), schedules=borrowed_schedules)
        events.record(None, TIED, ties)
    return ties


def _missing_quantities(day: Day) -> tuple[str, ...]:
    """Names each hour for which a resource has simulated prices and no reference quantity."""
    priced_resources = distinct(day.table(PHYSICAL_PRICES)["resource"])
    quantities = rows_with(day.table(layout.REFERENCE_QUANTITIES), "resource", priced_resources)
    known = Lookup(layout.REFERENCE_QUANTITIES, quantities.to_pylist())
    missing = {_resource_hour(row) for row in day.rows(PHYSICAL_PRICES) if not known.find(row)}
    return tuple(sorted(missing))


def _gaps_in_conditions(day: Day) -> tuple[str, ...]:
    notes = [row for row in day.rows(origins.ORIGINS) if row["file"] == layout.CONDITIONS.file]
    return tuple(note["text"] for note in notes if note["kind"] == origins.GAP)


def _resource_hour(row: Row) -> str:
    return f"{row['resource']} {row['product']} {row['market']} {row['hour']}"


@events.writing()
def carry_answers(version: DayVersion) -> None:
    """Copies the prices uploaded for the previous version, unless this one corrects the day or brings newer ones."""
    if version.is_correction:
        return
    newer_files = [file for file in SIMULATED_FILES if file.name in version.changed]
    earlier_answers = PriceAnswer.objects.filter(version__day=version.day_id, version__number=version.number - 1)
    PriceAnswer.objects.bulk_create(
        PriceAnswer(version=version, simulation=answer.simulation, rows=answer.rows, file_id=answer.file_id)
        for answer in earlier_answers
        if not any(_has_rows_of(answer, file) for file in newer_files)
    )


def _has_rows_of(answer: PriceAnswer, file: Layout) -> bool:
    return all(column.name in answer.rows[0] for column in file.key)
