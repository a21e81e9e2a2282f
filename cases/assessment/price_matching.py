"""Ties imported simulated prices to the simulations that they answer, as a day's files arrive.

A file answers what the day needed when it came. What only completes the day may widen that: another hour's prices, an
earlier day's schedules, or a value that the registers lacked. So the order of arrival does not matter.
"""

from collections.abc import Iterable
from typing import Any

from cases.assessment import assembling, origins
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
from mpm_core.hashing import fingerprint
from records import events

Answer = dict[str, Any]
TIED = events.Verb("prices.tied", "Noted which simulations a day's own prices answer")


def tie(version: DayVersion) -> Ties | None:
    """The version's ties, brought up to date. One with no simulated prices has none."""
    names = set(version.tables.values_list("name", flat=True))
    if not (files := [file for file in SIMULATED_FILES if file.name in names]):
        return None
    if own := version.ties.last():
        own = _with_gaps_filled(version, own)
        if not schedules.were_only_filled_in(own.schedules):
            return own
        vouched = [file for file in files if file is not layout.SIMULATED_PRICES and own.by_file[file.name]["open"]]
        earlier: Ties | None = own
    else:
        vouched = [file for file in files if archive.comes_with(version, file)]
        earlier = None if vouched == files else tie(version.day.versions.get(number=version.number - 1))

    day = archive.as_uploaded(version)
    borrowed = schedules.borrowed(day)
    day = assembling.with_registers(day)
    needed = simulations_needed(day, rules.rulebook())
    by_file = dict(own.by_file) if own else {}
    for file in files:
        answers = [_answer(simulation) for simulation in needed if simulation.file is file]
        if file in vouched:
            by_file[file.name] = {"answers": answers, "open": True}
        elif earlier and not own:
            before = earlier.by_file[file.name]
            is_open = before["open"] and version.basis < version.number
            wider = [answer for answer in answers if is_open and _widens(answer, before["answers"])]
            by_file[file.name] = {"answers": before["answers"] + wider, "open": is_open}
        if file is layout.SIMULATED_PRICES and not own and by_file[file.name]["open"]:
            by_file[file.name]["lacked"] = _lacks(day)
    if earlier and not own and all(file is layout.SIMULATED_PRICES for file in vouched):
        borrowed = earlier.schedules  # what was imported since must not pass for what the prices rested on
    return _store(Ties(version=version, by_file=by_file, schedules=borrowed))


def _with_gaps_filled(version: DayVersion, ties: Ties) -> Ties:
    """Prices that came before a reference quantity, a temperature or shadow prices answer what those bring to light."""
    name = layout.SIMULATED_PRICES.name
    if not (lacked := ties.by_file.get(name, {}).get("lacked")) or not any(lacked.values()):
        return ties
    day = assembling.with_registers(archive.as_uploaded(version))
    lacks = _lacks(day)
    filled = {what: set(lacked[what]) - set(lacks[what]) for what in lacked}
    if not any(filled.values()):
        return ties
    before = ties.by_file[name]["answers"]
    brought = [
        _answer(simulation)
        for simulation in simulations_needed(day, rules.rulebook())
        if simulation.file is layout.SIMULATED_PRICES
        and (
            filled["quantities"].intersection(map(_line, simulation.changes))
            or (filled["conditions"] and simulation.condition != "BCA")  # that one rests on prices alone
        )
    ]
    own = {
        "answers": before + [answer for answer in brought if _widens(answer, before)],
        "open": True,
        "lacked": {**lacks, "quantities": sorted(set(lacked["quantities"]) - filled["quantities"])},
    }
    return _store(Ties(version=version, by_file={**ties.by_file, name: own}, schedules=ties.schedules))


def _store(ties: Ties) -> Ties:
    with events.writing():
        ties.save()
        events.record(None, TIED, ties)
    return ties


def _lacks(day: Day) -> dict[str, list[str]]:
    """What the registers could not give, so that the day could not tell whether it needs some of its prices."""
    priced = distinct(day.table(layout.SIMULATED_PRICES)["resource"])
    quantities = rows_with(day.table(layout.REFERENCE_QUANTITIES), "resource", priced).to_pylist()
    known = Lookup(layout.REFERENCE_QUANTITIES, quantities)
    noted = (row for row in day.rows(origins.ORIGINS) if row["file"] == layout.CONDITIONS.file)
    return {
        "quantities": sorted({_line(row) for row in day.rows(layout.SIMULATED_PRICES) if not known.find(row)}),
        "conditions": [row["text"] for row in noted if row["kind"] == origins.GAP],
    }


def _line(row: Row) -> str:
    return f"{row['resource']} {row['product']} {row['market']} {row['hour']}"


def carry_answers(version: DayVersion) -> None:
    """Prices uploaded for the version before still hold, unless this one corrects it or brings newer ones."""
    if version.basis == version.number:
        return
    newer = [file for file in SIMULATED_FILES if file.name in version.changed]
    PriceAnswer.objects.bulk_create(
        PriceAnswer(version=version, simulation=answer.simulation, rows=answer.rows, file_id=answer.file_id)
        for answer in PriceAnswer.objects.filter(version__day=version.day_id, version__number=version.number - 1)
        if not any(_key_of(file) <= answer.rows[0].keys() for file in newer)
    )


def _key_of(file: layout.Layout) -> set[str]:
    return {column.name for column in file.key}


def _answer(simulation: Simulation) -> Answer:
    return {
        "fingerprint": simulation.fingerprint,
        "of": [simulation.owner, simulation.market, simulation.condition],
        "changes": [fingerprint(change)[:12] for change in simulation.changes],
    }


def _widens(answer: Answer, before: Iterable[Answer]) -> bool:
    """Whether it is new, or keeps every value of the simulation that was last answered and adds to them."""
    last = [one for one in before if one["of"] == answer["of"]][-1:]
    return all(set(one["changes"]) < set(answer["changes"]) for one in last)
