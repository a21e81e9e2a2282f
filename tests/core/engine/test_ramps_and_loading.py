"""Start profiles, ramp rates by output and reserve loading points, worked by hand."""

import pytest

from tests.core.engine.small_days import Cleared, offer, resource, small_day

GAS = resource("GAS", "non_quick_start", min_load=50)
PROFILE = "resource,hours_before,energy_mwh\nGAS,1,30\nGAS,2,10"
BANDS = "resource,up_to_mw,ramp_up,ramp_down\n"


def starting(demand, offered=range(1, 5), **files):
    files = {"units": "resource\nGAS", "start_profiles": PROFILE, **files}
    return Cleared(small_day(demand, [GAS], offer("GAS", (20, 100), hours=offered), **files))


def test_a_unit_gives_its_profile_before_a_start():
    # Demand is below the minimum load until hour 3. The ramp's 10 and 30 MWh cost nothing and set no price, so the day
    # costs (30 + 10) x $100 + (80 + 80) x $20 = $7,200.
    day = starting([40, 40, 80, 80])
    assert (day.mw("GAS"), day.on("GAS")) == ([10, 30, 80, 80], [3, 4])
    assert (day.prices(), day.cost) == ([100, 100, 20, 20], 7200)


def test_a_start_waits_until_its_profile_is_offered():
    assert starting([40, 40, 80, 80], offered=[2, 3, 4]).mw("GAS") == [0, 10, 30, 80]


def test_a_unit_is_off_while_it_ramps_and_the_ramp_uses_its_energy_limit():
    # Hour 2 has no room for 50 MW. A restart takes hours 2 and 3, and leaves 200 - 80 - 10 - 30 = 80 MWh for hour 4.
    day = starting(
        [80, 40, 80, 100], units="resource,initial_mw\nGAS,80", energy_limits="limit,resource,max_mwh\nFuel,GAS,200"
    )
    assert (day.on("GAS"), sum(day.mw("GAS")), day.mw("GAS")[1:3]) == ([1, 4], 200, [10, 30])


def test_a_minimum_that_leaves_no_time_to_ramp_drops_the_profile_and_says_so():
    day = starting([80] * 4, offered=[3, 4], minimums="hour,resource,min_mw\n3,GAS,50")
    assert (day.mw("GAS"), day.adjustments) == ([0, 0, 80, 80], [("times_dropped", "GAS", None, None)])


@pytest.mark.parametrize(
    ("bands", "expected"),
    [
        # 60 MW at 2 a minute take 30 minutes, and the other 30 give 15 MW. Then 30 MW an hour.
        ("A,60,2,9\nA,300,0.5,9", [75, 105, 135]),
        # 30 MW an hour; then 15 MW take 30 minutes, and the other 30 give 60 MW; then 120 MW, past the last band's end.
        ("A,45,0.5,9\nA,100,2,9", [30, 105, 225]),
    ],
)
def test_a_rise_takes_each_band_at_its_own_rate(bands, expected):
    files = small_day([400] * 3, [resource("A")], offer("A", (20, 300), hours=[1, 2, 3]))
    assert Cleared(files, units="resource,initial_mw\nA,0", ramp_rates=BANDS + bands).mw("A") == expected


def test_a_price_counts_what_a_mw_adds_to_the_next_hour():
    # From 30 MW, 15 minutes reach 60 and 45 more add 22.5. One more MW in hour 1 saves half a minute, which is a
    # quarter of a MW in hour 2: $20 - 0.25 x ($100 - $20) = $0. The day needs no units.csv.
    files = small_day([30, 200], [resource("A")], offer("A", (20, 300), hours=[1, 2]))
    day = Cleared(files, ramp_rates=BANDS + "A,60,2,9\nA,300,0.5,9")
    assert (day.mw("A"), day.prices()) == ([30, 82.5], [0, 100])


def test_a_start_and_a_stop_take_the_bands_above_minimum_load():
    # Start: the 10 MW up to 60 take 10 minutes, and 20 more give 80 MW: 140.
    # Stop: those 10 MW take 20 minutes, and 10 more shed 10 MW: 70. An hour before that, 60 more: 130.
    files = small_day([400] * 4, [GAS], offer("GAS", (20, 300), hours=[1, 2, 3]), units="resource\nGAS")
    day = Cleared(files, ramp_rates=BANDS + "GAS,40,0.01,0.01\nGAS,60,1,0.5\nGAS,300,4,1")
    assert day.mw("GAS") == [140, 130, 70, 0]


def test_bands_are_widened_by_what_they_lack():
    # An hour reaches 75 MW, which is 25 short of the minimum.
    files = small_day([400], [resource("A")], offer("A", (200, 300), hours=[1]), minimums="resource,min_mw\nA,100")
    day = Cleared(files, units="resource,initial_mw\nA,0", ramp_rates=BANDS + "A,60,2,9\nA,300,0.5,9")
    assert (day.mw("A"), day.adjustments) == ([100], [("ramp_widened", "A", 1, 25_000)])


@pytest.mark.parametrize(("product", "reserve_ramp"), [("10S", 4), ("30R", None)])
def test_reserve_below_a_loading_point_is_in_proportion_to_energy(product, reserve_ramp):
    # Its full amount is 40 MW, by its ramp or its offer, at 80 MW. So 15 MW take 30 MW of energy, and a MW of reserve
    # costs $1 + 2 x ($110 - $100) = $21. Hour 2 has no loading point.
    reserve = offer("A", (1, 60 if reserve_ramp else 40), hours=[1, 2], product=product)
    day = Cleared(
        small_day([100, 100], [resource("A")], offer("A", (110, 200), hours=[1, 2]) + reserve),
        units=[{"resource": "A", "reserve_ramp": reserve_ramp}],
        reserve=f"product,min_mw\n{product},15",
        loading_points=f"hour,resource,product,loading_point_mw\n,A,{product},80\n2,A,{product},0",
    )
    assert (day.mw("A"), day.mw("A", product), day.prices(product=product)) == ([30, 0], [15, 15], [21, 1])
