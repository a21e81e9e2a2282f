"""What the readers of the engine's resource files refuse, and what they warn of."""

import pytest

from mpm_core.dayfolder import BadInput
from tests.core.engine.small_days import resource
from tests.core.engine.test_pseudo_units import LIMITS, TURBINES, plant
from tests.core.folders import day_of

DAY = plant([100, 100])
DAY["resources"] += [resource("DAM"), resource("WEIR"), resource("MILL", "load")]
HEADERS = {
    "start_profiles": "resource,hours_before,energy_mwh,steam_mwh\n",
    "ramp_rates": "resource,up_to_mw,ramp_up,ramp_down\n",
    "loading_points": "resource,product,loading_point_mw\n",
    "hourly_outputs": "hour,resource,min_output_mw\n",
    "forbidden_regions": "resource,from_mw,to_mw\n",
    "start_indications": "resource,start_mw\n",
    "cascades": "cascade,resource,side,lag_hours,mwh_ratio\n",
    "pseudo_units": "resource,combustion_turbine,steam_turbine,steam_portion\n",
    "turbines": TURBINES.partition("CT1")[0],
    "turbine_limits": f"hour,{LIMITS}",
}


@pytest.mark.parametrize(
    ("file", "rows", "words"),
    [
        ("start_profiles", "DAM,1,5,", "'DAM' is quick_start, but this file is for non_quick_start"),
        ("start_profiles", "CC1,1,5,\nCC1,3,2,", "'CC1' has a row for 3, but none for 2"),
        ("start_profiles", "CC1,1,5,6", "6 is above the energy_mwh of 5, for 'CC1'"),
        ("ramp_rates", "DAM,50,1,0", "ramp_down: is 0, so 'DAM' could never pass"),
        ("ramp_rates", "DAM,0,1,1", "up_to_mw: is 0 for 'DAM'"),
        ("ramp_rates", "DAMM,5,1,1", "did you mean 'DAM'"),
        ("loading_points", "MILL,10S,5", "'MILL' is load"),
        ("hourly_outputs", "2,CC1,5", "'CC1' is non_quick_start"),
        ("forbidden_regions", "DAM,30,30", "30 is not above the from_mw of 30, for 'DAM'"),
        ("start_indications", "DAM,0", "is 0, which 'DAM' is never below"),
        ("cascades", "R,DAM,upstream,1,1", "'DAM' in the cascade 'R' has nothing downstream"),
        ("cascades", "R,DAM,upstream,1,1\nR,WEIR,downstream,2,1", "2 for 'WEIR' in the cascade 'R' contradicts 1"),
        ("cascades", "R,DAM,upstream,1,1\nR,WEIR,downstream,1,0.5", "0.5 for 'WEIR'"),
        ("cascades", "R,DAM,upstream,24,1\nR,WEIR,downstream,24,1", "24 is a day or more"),
        ("cascades", "R,DAM,upstream,1,0\nR,WEIR,downstream,1,0", "mwh_ratio: is 0"),
        ("pseudo_units", "CC1,CT9,ST,0.5", "'CT9' is not in"),
        ("pseudo_units", "CC1,CT1,ST,0.5\nCC2,CT1,ST,0.5", "is named more than once"),
        ("pseudo_units", "CC1,CT1,ST,0.6\nCC2,CT2,ST,0.5", "add up to 1.1"),
        ("pseudo_units", "CC1,CT1,ST,0.2", "gives 'CC1' 20 MW of 'ST' without duct firing"),
        ("turbines", "CT1,100,60,,\nCT2,100,60,,\nST,60,30,40,", "60 is less than the minimum load and duct firing"),
        ("turbines", "CT1,100,60,5,\nCT2,100,60,,\nST,140,30,40,", "is given for the combustion turbine 'CT1'"),
        ("turbine_limits", "2,CT1,70,80,", "'CT1' cannot run at 80 MW or more in hour 2"),
        ("turbine_limits", ",CT1,,10,50", "'CT1' cannot run at 10 MW or more in every hour"),
    ],
)
def test_a_contradiction_is_refused_at_its_row(file, rows, words):
    with pytest.raises(BadInput) as raised:
        day_of(DAY, **{file: HEADERS[file] + rows})
    for problem in raised.value.problems:
        assert f"{file}.csv, row" in str(problem)
        assert words in str(problem)


@pytest.mark.parametrize(
    ("file", "rows", "words"),
    [
        ("hourly_outputs", "2,DAM,1001", "1001 is above the capacity of 'DAM', in hour 2"),
        ("start_indications", "DAM,10\nDAM,20", "'DAM' has no max_starts"),
        ("turbines", "CT1,100,60,,\nCT2,100,65,,\nST,140,30,40,", "from its turbines, 95 MW, and not the 90 MW"),
        ("pseudo_units", "CC1,CT1,ST,0.5", "'CT2' is not used"),
        ("turbine_limits", "1,CT1,,60,\n1,ST,,40,\n2,ST,,40,", "is not applied to 'ST' in hour 2:"),
    ],
)
def test_what_may_not_be_meant_is_one_warning(file, rows, words):
    (warning,) = day_of(DAY, **{file: HEADERS[file] + rows}).warnings
    assert words in warning


def test_max_starts_is_used_with_start_indication_values_and_bands_replace_one_rate():
    units = "resource,max_starts,ramp_up\nDAM,3,1"
    day = day_of(
        DAY, units=units, start_indications="resource,start_mw\nDAM,10", ramp_rates=HEADERS["ramp_rates"] + "DAM,9,1,1"
    )
    (warning,) = day.warnings
    assert "'DAM' also has ramp_up or ramp_down" in warning
