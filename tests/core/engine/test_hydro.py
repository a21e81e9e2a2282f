"""Hydro's minimum hourly output, forbidden regions, starts and cascades, worked by hand."""

import pytest

from mpm_core.dayfolder import BadInput
from tests.core.engine.small_days import EXACTLY, Cleared, offer, resource, small_day

REGION = "resource,from_mw,to_mw\nDAM,40,70"
OUTPUT = "resource,min_output_mw\nDAM,50"
LEVELS = "resource,start_mw\nDAM,20\nDAM,60"
CASCADE = "cascade,resource,side,lag_hours,mwh_ratio\nRiver,DAM,upstream,1,0.5\nRiver,WEIR,downstream,1,0.5"


def dam(demand, offered=100, price=10, **files):
    offers = offer("DAM", (price, offered), hours=range(1, len(demand) + 1))
    return Cleared(small_day(demand, [resource("DAM")], offers, **files))


def test_hydro_gives_nothing_or_its_minimum_hourly_output():
    # 30 MW is too little to run for, so the $10 offer sets no price then. This one file brings in the engine.
    day = dam([30, 50, 80], hourly_outputs=OUTPUT)
    assert (day.mw("DAM"), day.prices()) == ([0, 50, 80], [100, 10, 10])


def test_an_offer_below_the_minimum_hourly_output_is_not_scheduled():
    assert dam([80], offered=49, hourly_outputs=OUTPUT).mw("DAM") == [0]


def test_hydro_stays_out_of_a_forbidden_region_and_is_priced_on_its_side_of_it():
    # At 55 MW it stops at 40, and the next MW is BACKUP's.
    day = dam([30, 55, 70], forbidden_regions=REGION)
    assert (day.mw("DAM"), day.prices()) == ([30, 40, 70], [10, 100, 10])


def test_a_ramp_is_widened_to_cross_a_forbidden_region():
    # The minimum of 45 means 70. From 40, at 15 MW an hour, that is 15 MW too far; hour 1 is not widened for it.
    files = {"units": "resource,ramp_up,initial_mw\nDAM,0.25,40", "minimums": "hour,resource,min_mw\n2,DAM,45"}
    day = dam([100, 100], forbidden_regions=REGION, **files)
    assert (day.mw("DAM"), day.adjustments) == ([40, 70], [("ramp_widened", "DAM", 2, 15_000)])


@pytest.mark.parametrize(
    ("file", "text", "lowest"), [("forbidden_regions", REGION, 70), ("hourly_outputs", OUTPUT, 50)]
)
def test_a_minimum_that_leaves_no_output_is_an_error(file, text, lowest):
    with pytest.raises(
        BadInput, match=f"{file}.csv: 'DAM' has no schedule in hour 2: .* 45 MW is {lowest} MW, .* 48 MW"
    ):
        dam([100, 100], offered=48, minimums="hour,resource,min_mw\n2,DAM,45", **{file: text})


@pytest.mark.parametrize(
    ("max_starts", "initial_mw", "expected"),
    [
        (4, 0, [80, 10, 90]),  # each peak starts both units
        (3, 0, [59.9, 10, 90]),  # the lower peak goes without the second
        (2, 0, [59.9, 10, 59.9]),  # one unit twice gives more than both once: 19.9 + 90
        (0, 30, [59.9, 10, 19.9]),  # the first unit was running, and cannot come back
        (0, None, [80, 10, 19.9]),  # with no initial output, the first hour counts no start
    ],
)
def test_each_start_indication_value_that_is_reached_counts_a_start(max_starts, initial_mw, expected):
    units = [{"resource": "DAM", "max_starts": max_starts, "initial_mw": initial_mw}]
    assert dam([80, 10, 90], start_indications=LEVELS, units=units).mw("DAM") == expected


def test_minimums_that_need_more_starts_drop_the_limit_and_say_so():
    files = {"units": "resource,max_starts,initial_mw\nDAM,1,0", "minimums": "resource,min_mw\nDAM,60"}
    day = dam([80], start_indications=LEVELS, **files)
    assert (day.mw("DAM"), day.adjustments) == ([80], [("times_dropped", "DAM", None, None)])


def river(weir_mw, **files):
    offers = offer("DAM", (10, 100), hours=[1, 2]) + offer("WEIR", (140, weir_mw), hours=[1, 2])
    return Cleared(small_day([60, 200], [resource("DAM"), resource("WEIR")], offers, cascades=CASCADE), **files)


def test_energy_upstream_is_followed_downstream_after_the_lag():
    # A MW in hour 1 costs $10, and half a MW in hour 2 at $140 in place of $100: $30. Hour 2's water arrives tomorrow.
    day = river(weir_mw=100)
    assert (day.mw("DAM"), day.mw("WEIR"), day.prices()) == ([60, 100], [0, 30], [30, 100])


@pytest.mark.parametrize(
    "options",
    [
        {"day.toml": EXACTLY + "cascade_price = 150"},
        {"penalty_curves": "violation,name,up_to_mw,price\ncascade,River,4,120\ncascade,River,,150"},
    ],
)
def test_a_cascade_that_cannot_be_kept_is_violated_at_its_price(options):
    # The minimum sends down 30 MWh, and WEIR takes 20. One more MW from DAM would cost $10 + 0.5 x $150 = $85.
    day = river(weir_mw=20, minimums="hour,resource,min_mw\n1,DAM,60", **options)
    assert (day.violations, day.prices()) == ([("cascade", "River", 2, 10)], [85, 100])
