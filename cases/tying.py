"""Ties imported simulated prices to the simulations that they answer, as a day's files arrive.

A file answers what the day needed when it came. What only completes the day, such as another hour's prices or an
earlier day's schedules, may widen that, so the order of arrival does not matter. Nothing else does.
"""

from collections.abc import Iterable
from typing import Any

from cases import assembling
from cases.models import PriceAnswer
from intertie import schedules
from market import archive, rules
from market.archive import PRICE_FILES, SIMULATED_FILES
from market.models.days import DayVersion, Ties
from mpm_core.assessment import Simulation, simulations_needed
from mpm_core.dayfolder import layout
from mpm_core.dayfolder.columns import fingerprint

Answer = dict[str, Any]


def tie(version: DayVersion) -> Ties | None:
    """The version's ties, brought up to date. One with no simulated prices has none."""
    names = set(version.tables.values_list("name", flat=True))
    if not (files := [file for file in SIMULATED_FILES if file.name in names]):
        return None
    if own := version.ties.last():
        if not schedules.were_only_filled_in(own.schedules):
            return own
        vouched = [file for file in files if file is not layout.SIMULATED_PRICES and own.by_file[file.name]["open"]]
        earlier: Ties | None = own
    else:
        vouched = [file for file in files if _comes_with(version, file)]
        earlier = None if vouched == files else tie(version.day.versions.get(number=version.number - 1))

    day = archive.as_uploaded(version)
    borrowed = schedules.borrowed(day)
    needed = simulations_needed(assembling.with_registers(day), rules.rulebook())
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
    if earlier and not own and all(file is layout.SIMULATED_PRICES for file in vouched):
        borrowed = earlier.schedules  # what was imported since must not pass for what the prices rested on
    return Ties.objects.create(version=version, by_file=by_file, schedules=borrowed)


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


def _comes_with(version: DayVersion, file: layout.Layout) -> bool:
    """Sending a whole folder again, with only more prices in it, vouches for nothing anew."""
    if file.name in version.changed:
        return True
    is_given = version.files.filter(upload=version.upload_id, slot=file.file).exists()
    only_prices = {one.name for one in (*PRICE_FILES, *SIMULATED_FILES)}.issuperset(version.changed)
    return is_given and (version.basis == version.number or not only_prices)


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
