import pytest

from mpm_core.dayfolder import BadInput
from tests.core.folders import day_of

DAY = {
    "resources": "resource,participant,control_entity,kind,capacity_mw,min_load_mw,pricing_location\n"
    "UPPER,A,A,quick_start,60,,N\nLOWER,A,A,quick_start,60,,N\nGAS,B,B,non_quick_start,200,50,S\nMILL,C,C,load,50,,S",
    "offers": "market,hour,resource,product,price,quantity_mw\n"
    + "".join(f"DAM,{hour},GAS,ENERGY,30,200\n" for hour in (1, 2, 3)),
    "demand": "location,demand_mw\nS,90",
    "branches": "branch,from_bus,to_bus,reactance,limit_mw\nLINE-1,N,S,0.1,100\nLINE-2,N,S,0.1,100",
    "units": "resource,min_run_hours\nGAS,3",
}
LIMITS = "limit,resource,max_mwh,min_mwh\n"
PEAKS = "market,hour,interval,location,demand_mw,peak_mw\n"
BRANCHES = "branch,from_bus,to_bus,reactance,limit_mw,emergency_limit_mw\n"
HOLED_DEMAND = "hour,interval,location,demand_mw\n1,,S,90\n2,1,S,90\n3,,S,90"


@pytest.mark.parametrize(
    ("changed", "place", "words"),
    [
        ({"energy_limits": LIMITS + "River,MILL,10,"}, "energy_limits.csv, row 2, column resource", "'MILL' is a load"),
        (
            {"energy_limits": LIMITS + "River,UPPER,150,\nRiver,LOWER,140,"},
            "energy_limits.csv, row 3, column max_mwh",
            "140 for 'LOWER' in the energy limit 'River' contradicts 150 for 'UPPER' in row 2",
        ),
        (
            {"energy_limits": LIMITS + "River,UPPER,150,20\nRiver,LOWER,150,"},
            "energy_limits.csv, row 3, column min_mwh",
            "a blank for 'LOWER'",
        ),
        (
            {"contingencies": "contingency,branch\nStorm,LINE-22"},
            "contingencies.csv, row 2, column branch",
            "did you mean 'LINE-2'",
        ),
        (
            {"contingencies": "contingency,branch\nStorm,LINE-2", "branches": None},
            "contingencies.csv, row 2, column branch",
            "is not in network/branches.csv",
        ),
        ({"demand": HOLED_DEMAND}, "demand.csv, column hour", "no day-ahead demand in hour 2"),
        ({"offers": DAY["offers"].replace("DAM,2", "RTM,2")}, "offers.csv, column hour", "offers in hour 2"),
        ({"offers": DAY["offers"].replace("2,GAS,ENERGY,30", "2,GAS,ENERGY,x")}, "offers.csv, row 3", "'x'"),
        ({"units": "resource,min_run_hours\nGAS,2.5"}, "units.csv, row 2, column min_run_hours", "whole number"),
        (
            {"schedules": "market,hour,resource,product,scheduled_mw\nDAM,1,GASS,ENERGY,5"},
            "schedules.csv, row 2, column resource",
            "did you mean 'GAS'",
        ),
    ],
)
def test_a_contradiction_is_one_error_that_names_its_place(changed, place, words):
    with pytest.raises(BadInput) as raised:
        day_of(DAY, **changed)
    (problem,) = map(str, raised.value.problems)
    assert place in problem
    assert words in problem


@pytest.mark.parametrize(
    ("changed", "words"),
    [
        ({"units": "resource,ramp_up\nGAS,0"}, "0 holds 'GAS' to 0 MW a minute"),
        ({"units": "resource,max_starts\nGAS,0"}, "'GAS' can never start"),
        ({"units": "resource,min_run_hours\nUPPER,4"}, "'UPPER' is not a non_quick_start resource"),
        ({"units": "resource,initial_mw\nGAS,201"}, "201 MW is above the capacity of 'GAS', 200 MW"),
        ({"energy_limits": LIMITS + "River,UPPER,,"}, "nothing limits 'UPPER'"),
        ({"energy_limits": LIMITS + "River,UPPER,0,"}, "to no energy"),
        ({"energy_limits": LIMITS + "River,UPPER,9,\nRiver.,LOWER,9,\n"}, "'River.' and 'River' are taken for two"),
        ({"branches": BRANCHES + "L,N,S,1,100,0"}, "0 holds 'L' to 0 MW after a contingency"),
        ({"branches": BRANCHES + "L,N,S,1,100,90"}, "90 is below the normal limit of 'L', 100"),
        ({"demand": PEAKS + "DAM,2,,S,90,80"}, "80 is below the demand of 90 MW for 'S' in hour 2"),
        ({"demand": PEAKS + "RTM,2,,S,90,95"}, "is not used for 'S' in hour 2 in real time"),
        ({"demand": PEAKS + ",,4,S,90,95"}, "is not used for 'S' in every hour in real time"),
        ({"demand": PEAKS + "DAM,2,,S,90,95", "units": "resource\n"}, "with no row in network/units.csv"),
        ({"energy_limits": LIMITS + "River,UPPER,50,50.001"}, "50.001 is above the max_mwh of 50, for 'UPPER'"),
    ],
)
def test_what_is_only_doubtful_is_read_with_a_warning(changed, words):
    (warning,) = day_of(DAY, **changed).warnings
    assert words in warning


@pytest.mark.parametrize(
    "changed",
    [
        {"demand": HOLED_DEMAND, "units": None},  # each hour is cleared alone
        {"demand": "hour,location,demand_mw\n2,S,90\n3,S,90\n9,S,90"},  # hour 9 has no offers
        {"demand": PEAKS + ",,,S,90,95"},
        {"energy_limits": LIMITS + "River,UPPER,50,50\nRiver,LOWER,50,50\nDam,UPPER,,9000"},
        {"units": "resource,min_run_hours,initial_mw,initial_hours\nGAS,48,10,0\nMILL,,20,\n"},
        {"contingencies": "contingency,branch\nStorm,LINE-1\nStorm,LINE-2"},  # it splits the network
    ],
)
def test_what_the_engine_settles_is_read_without_a_word(changed):
    assert day_of(DAY, **changed).warnings == ()
