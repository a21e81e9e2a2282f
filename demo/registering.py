"""Fills the market's registers."""

from collections.abc import Iterator
from datetime import date
from functools import partial

from dateutil.relativedelta import relativedelta

from demo import cast, generators, operating, system
from demo.steps import Step, set_up_on
from demo.stories import WITHHELD_START
from market import registers
from market.registry import changes
from mpm_core.rulebook.amounts import to_kilowatts
from mpm_core.rulebook.calendar import ONE_DAY
from network.registers import ENERGY_LIMITS, UNITS

TRIAL_DAYS_AROUND = 3 * ONE_DAY
# By the last word of a unit's name. The rest are hydro.
_TECHNOLOGIES = {
    **dict.fromkeys(("GT", "PEAKER"), ("thermal", "gas")),
    **dict.fromkeys(("CC", "CREEK"), ("combined_cycle", "gas")),
    **dict.fromkeys(("SHOREWOOD", "POINT"), ("nuclear", "uranium")),
    "BIOMASS": ("thermal", "biofuel"),
    "WIND": ("wind", "wind"),
}
_GROUNDS = {"Birch Group": "voting_majority", "Elm Holdings": "general_partner"}


def steps(today: date) -> Iterator[Step]:
    first = set_up_on(today)
    yield first, partial(_fill, first)
    yield first, partial(_try_the_engine, today - WITHHELD_START.days_ago * ONE_DAY)


def _fill(first: date) -> None:
    save, reason = partial(changes.save, cast.user("administrator")), "From the registration system."
    contacts = [
        {"participant": name, "name": "Regulatory desk", "email": f"{cast.key_of(name)}@demo.example"}
        for name in cast.PARTICIPANTS
    ]
    save(registers.CONTACTS, contacts, reason)
    control = [
        {"participant": name, "control_entity": entity, "ground": _GROUNDS.get(entity, "itself")}
        for name, entity in system.ENTITIES.items()
    ]
    save(registers.CONTROL, control, reason)
    resources = [
        {
            "resource": unit.name,
            "participant": unit.participant,
            "kind": unit.kind,
            "capacity_kw": to_kilowatts(str(unit.capacity)),
            "min_load_kw": operating.min_load_kw(unit.name),
            "pricing_location": unit.zone,
            **_technology_of(unit.name),
        }
        for unit in system.UNITS
    ]
    sold = next(row for row in resources if row["resource"] == "CANAL-GT")
    before_the_sale = {**sold, "participant": "Alder Energy"}
    sold["starts"] = first - relativedelta(months=4, day=1)
    save(registers.RESOURCES, [*resources, before_the_sale], reason)
    generators.match()
    earlier = {"dispatch_day": first - relativedelta(months=5), "second_notice_date": first - relativedelta(months=1)}
    save(registers.EARLIER_NOTICES, [{"control_entity": "Tamarack Nuclear", "resource": "BLUFF-POINT", **earlier}])


def _try_the_engine(day: date) -> None:
    """Only for the days around one story, since every day on the engine slows the demo's start."""
    save = partial(changes.save, cast.user("analyst"), reason="For a trial of the day-ahead engine.")
    dates = {"starts": day - TRIAL_DAYS_AROUND, "ends": day + TRIAL_DAYS_AROUND}
    save(UNITS, [row | dates for row in operating.operating_data()])
    save(ENERGY_LIMITS, [row | dates for row in operating.energy_limits()])


def _technology_of(resource: str) -> dict[str, str]:
    technology, fuel = _TECHNOLOGIES.get(resource.partition("-")[2] or resource, ("hydro", "water"))
    return {"technology": technology, "fuel": fuel}
