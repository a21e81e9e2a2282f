"""Pseudo-units, worked by hand.

Each of CC1 and CC2 has a combustion turbine of 60 to 100 MW, and half of a steam turbine of 140 MW, 40 of them from
duct firing, whose minimum load is 30. So its regions, as combustion + steam, are: minimum load 90 = 60 + 30,
dispatchable 60 = 40 + 20, and duct firing 20. It offers them at $10, $20 and $30.
"""

import pytest

from mpm_core.clearing import clear
from mpm_core.dayfolder import BadInput
from tests.core.engine.small_days import Cleared, offer, resource, small_day
from tests.core.folders import day_of, rows_of

TURBINES = "turbine,capacity_mw,min_load_mw,duct_firing_mw,location\nCT1,100,60,,\nCT2,100,60,,\nST,140,30,40,"
LIMITS = "turbine,derated_to_mw,min_mw,max_mw\n"
CHEAP, DEAR = ((10, 90), (20, 150), (30, 170)), ((110, 90), (120, 150), (130, 170))


def plant(demand, pairs=CHEAP, names=("CC1", "CC2"), more_offers=(), **columns):
    hours = range(1, len(demand) + 1)
    return small_day(
        demand,
        [resource(name, "non_quick_start", min_load=90) for name in names],
        [*(row for name in names for row in offer(name, *pairs, hours=hours)), *more_offers],
        units=[{"resource": name} for name in names],
        turbines=TURBINES,
        pseudo_units=[
            {"resource": name, "combustion_turbine": f"CT{name[-1]}", "steam_turbine": "ST", "steam_portion": 0.5}
            | columns
            for name in names
        ],
    )


def test_energy_is_shared_between_the_turbines_by_region():
    # 120 = 90 + 30, of which a third is steam. 160 has 10 MW of duct firing.
    day = Cleared(plant([120, 160, 80], names=["CC1"]))
    assert (day.turbine_mw("CT1"), day.turbine_mw("ST"), day.prices()) == ([80, 100, 0], [40, 60, 0], [20, 30, 100])


def test_in_single_cycle_it_is_its_combustion_turbine():
    day = Cleared(plant([70, 200], names=["CC1"], single_cycle="yes"), turbine_limits=LIMITS + "ST,0,,")
    assert (day.mw("CC1"), day.turbine_mw("CT1"), day.turbine_mw("ST")) == ([70, 100], [70, 100], [0, 0])


@pytest.mark.parametrize(
    ("pairs", "limits", "expected"),
    [
        (CHEAP, "CT1,80,,", (140, 170)),  # half its dispatchable region, and duct firing: 90 + 30 + 20
        (CHEAP, "CT1,,,80", (120, 170)),  # a maximum rules out duct firing
        (CHEAP, "CT1,59,,", (0, 170)),
        (CHEAP, "ST,110,,", (155, 155)),  # 55 each: 30 + 20, and 5 of duct firing
        (CHEAP, "ST,,,80", (120, 120)),  # 40 each: half the dispatchable region
        (CHEAP, "ST,59,,", (0, 0)),  # 29.5 each is below the minimum load
        (DEAR, "CT1,,10,", (90, 0)),
        (DEAR, "CT1,,80,", (120, 0)),
        (DEAR, "CT1,,60,\nST,,60,", (160, 0)),  # only CC1 is held on, and takes it all
        (DEAR, "CT1,,60,\nCT2,,60,\nST,,80,", (120, 120)),
        (DEAR, "CT1,,60,\nCT2,,60,60\nST,,80,", (150, 90)),  # CC2 can take only 30, which leaves 50
        (CHEAP, "CT1,,60,\nST,,40,40", (120, 0)),  # a steam turbine held at one output goes to those held on
        (CHEAP, "CT1,,60,\nCT2,,60,\nST,,40,40", (0, 0)),  # 20 each is below the minimum load
    ],
)
def test_limits_on_turbines_become_limits_on_their_pseudo_units(pairs, limits, expected):
    day = Cleared(plant([500], pairs), turbine_limits=LIMITS + limits)
    assert (*day.mw("CC1"), *day.mw("CC2")) == expected


def test_one_that_makes_no_offer_is_not_held_on_and_takes_no_steam():
    files = plant([500])
    files["offers"] = [row for row in files["offers"] if row["resource"] != "CC1"]
    assert Cleared(files, turbine_limits=LIMITS + "CT1,,60,\nST,,40,40").mw("CC2") == [120]


def test_a_de_rate_takes_the_laminations_of_its_own_region():
    # 90 x $10 + 30 x $20 + 10 x $30 = $1,800: the MW past 120 are duct firing, at its price.
    day = Cleared(plant([130], names=["CC1"]), turbine_limits=LIMITS + "CT1,80,,")
    assert (day.cost, day.prices(), day.turbine_mw("CT1"), day.turbine_mw("ST")) == (1800, [30], [80], [50])


def test_a_steam_turbine_is_shared_by_what_is_offered():
    # CC1 offers 70 MW of steam and CC2 50, so 96 MW is 56 and 40: 6 of duct firing, and half the dispatchable region.
    files = plant([500])
    files["offers"] = [row for row in files["offers"] if (row["resource"], row["price"]) != ("CC2", 30)]
    day = Cleared(files, turbine_limits=LIMITS + "ST,96,,")
    assert (day.mw("CC1"), day.mw("CC2")) == ([156], [120])


@pytest.mark.parametrize(
    ("allowed", "energy", "combustion", "steam"), [("yes", 140, 6.667, 23.333), ("no", 120, 20, 10)]
)
def test_ten_minute_reserve_may_be_kept_out_of_duct_firing(allowed, energy, combustion, steam):
    # 30 MW of reserve end at 170, or at 150. The first has 10 dispatchable MW, a third steam, and 20 of duct firing.
    files = plant(
        [500], names=["CC1"], more_offers=offer("CC1", (1, 50), hours=[1], product="10S"), duct_ten_minute=allowed
    )
    day = Cleared(files, reserve="product,min_mw\n10S,30")
    assert (day.mw("CC1"), day.turbine_mw("CT1", "10S"), day.turbine_mw("ST", "10S")) == (
        [energy],
        [combustion],
        [steam],
    )


def test_a_start_profile_is_shared_as_given_or_as_the_minimum_load_is():
    day = Cleared(
        plant([80, 80, 90], names=["CC1"]),
        start_profiles="resource,hours_before,energy_mwh,steam_mwh\nCC1,1,60,\nCC1,2,20,0",
    )
    assert (day.turbine_mw("CT1"), day.turbine_mw("ST")) == ([20, 40, 60], [0, 20, 30])


def on_two_buses(demand, own_location="PLANT"):
    files = plant(demand, ((10, 90), (60, 150), (70, 170)), names=["CC1"])
    files["resources"][0]["pricing_location"] = own_location
    branches = "branch,from_bus,to_bus,reactance,limit_mw\nLINE,S,N,0.1,40"
    return files | {"turbines": TURBINES + "S", "branches": branches, "locations": "location,bus\nPLANT,N"}


def test_each_turbine_loads_the_network_at_its_own_bus_and_weighs_in_the_price():
    # The line holds steam to 40 MW, so the unit to 120. A MW taken at S lets it give 3 more at $60, which saves 2 at
    # $100: -$20. The unit's price is (80 x $100 + 40 x -$20) / 120 = $60. Hour 2 is not congested.
    day = Cleared(on_two_buses([200, 105]))
    assert (day.mw("CC1"), day.prices("S"), day.prices("PLANT")) == ([120, 105], [-20, 60], [60, 60])


def test_mpm_clear_writes_the_turbines_schedules_for_a_day_to_read():
    files = on_two_buses([200])
    written = clear(day_of(files)).files()
    assert [(row["turbine"], float(row["scheduled_mw"])) for row in rows_of(written["turbine_schedules.csv"])] == [
        ("CT1", 80),
        ("ST", 40),
    ]
    assert not day_of(files, turbine_schedules=written["turbine_schedules.csv"]).unread_files


@pytest.mark.parametrize(
    ("files", "words"),
    [
        (on_two_buses([200], own_location="N"), "'CC1' is priced from its turbines' buses"),
        (on_two_buses([200]) | {"turbines": TURBINES + "X"}, "'X', of 'ST', is not a bus or a location"),
        (plant([200]) | {"units": None}, "pseudo_units.csv: 'CC1' is not a committed unit"),
        (plant([200]) | {"start_profiles": "resource,hours_before,energy_mwh\nCC2,1,91"}, "91 MWh for 'CC2'.* 90 MW"),
    ],
)
def test_what_the_engine_cannot_model_is_an_error(files, words):
    with pytest.raises(BadInput, match=words):
        Cleared(files)
