"""A small system in the registers, and days that bring only their demand and offers."""

from datetime import date, timedelta

from cases.models import Assessment
from market.registers import RESOURCES
from market.registry import importing
from mpm_core.dayfolder.tables.day_ahead_files import UNITS
from network import registers

FIRST = date(2026, 6, 28)
SECOND, THIRD = FIRST + timedelta(1), FIRST + timedelta(2)
FLEET = """resource,participant,kind,capacity_mw,min_load_mw,pricing_location
BASE,Birch Power,quick_start,100,,DAM-SITE
GAS,Elm Power,non_quick_start,200,50,TOWN
PEAKER,Elm Power,quick_start,300,,TOWN
"""
OFFERED = {"BASE": "20,100", "GAS": "30,200", "PEAKER": "100,300"}
BRANCHES = "branch,from_bus,to_bus,reactance,limit_mw\nL1,NORTH,TOWN,0.1,100\nL2,NORTH,TOWN,0.1,100\n"


def imported(office, register, text):
    importing.import_file(office.analyst, register, ("rows.csv", text.encode()))
    office.work()


def system(office, units=""):
    imported(office, RESOURCES, FLEET)
    imported(office, registers.BRANCHES, BRANCHES)
    imported(office, registers.LOCATIONS, "location,bus\nDAM-SITE,NORTH\n")
    if units:
        imported(office, registers.UNITS, units)


def folder(day, demand=90, last_hours=None, **files):
    """Demand is the same in every hour, but for `last_hours`, which are by hour."""
    hours = "".join(f"DAM,{hour},TOWN,{mw}\n" for hour, mw in (last_hours or {}).items())
    offers = "".join(f"DAM,{hour},{name},ENERGY,{pair}\n" for hour in range(1, 25) for name, pair in OFFERED.items())
    return {
        "day.toml": f"dispatch_day = {day}\n{files.pop('toml', '')}",
        "offers.csv": f"market,hour,resource,product,price,quantity_mw\n{offers}",
        "demand.csv": f"market,hour,location,demand_mw\nDAM,,TOWN,{demand}\n{hours}",
        **{f"{name}.csv": text for name, text in files.items()},
    }


def assessment(day):
    return Assessment.objects.filter(day=day).last()


def assessed(day):
    return assessment(day).assembled_day()


def initial(day):
    """Each unit's initial kilowatts and hours."""
    return {row["resource"]: (row["initial_kw"], row["initial_hours"]) for row in assessed(day).rows(UNITS)}


def gaps(day):
    return " ".join(assessment(day).gaps)
