"""The equations of reference levels, on a gas unit whose figures were worked by hand."""

from decimal import Decimal

import pytest

from mpm_core.levels import Prices, costs_from, levels_in


def rows(where=None, **items):
    return [{"item": item, "value": str(value), **(where or {})} for item, value in items.items()]


GAS = [
    *rows({"fuel": "gas"}, service_adder="0.50", performance_factor="1.02", emission_rate="0.05"),
    *rows(heat_rate="7.5", maintenance=3, no_load_heat=200, min_load=100, min_run_hours=6),
    *rows(start_fuel=1000, compressor_adder=2, station_electricity=10, electricity_price=50, start_maintenance=2000),
]
DUAL = [*GAS, *rows({"fuel": "oil"}, fuel_index="Diesel", start_maintenance=30000)]


def at(costs, hour=1, gas="4.00", oil=None, carbon=80, opportunity=None, **choices):
    fuel = {index: Decimal(price) for index, price in (("GAS", gas), ("DIESEL", oil)) if price is not None}
    prices = Prices(fuel, *(None if price is None else Decimal(price) for price in (carbon, opportunity)))
    return levels_in(costs_from(costs, capacity_kw=200_000), hour, prices, **choices)


def curve(steps):
    return [(str(step.level.amount), str(step.up_to_mw)) for step in steps]


def test_the_worked_figures():
    levels = at(GAS)
    assert levels.fuel_cost.amount == Decimal("4.59")
    assert curve(levels.energy) == [("67.43", "200")]
    assert [(term.arithmetic, term.amount) for term in levels.energy[0].level.terms] == [
        ("7.5 GJ/MWh × $4.59", Decimal("34.425")),
        ("7.5 GJ/MWh × 0.05 t/GJ × $80.00", 30),
        ("", 3),
    ]
    assert (str(levels.speed_no_load.amount), str(levels.start_up.amount)) == ("1718.00", "11181.80")
    assert not levels.gaps


@pytest.mark.parametrize(("hour", "level"), [(19, "11181.80"), (20, "19642.80"), (22, "36564.80"), (24, "53486.80")])
def test_a_late_start_carries_the_hours_that_spill_over(hour, level):
    assert str(at(GAS, hour).start_up.amount) == level


def test_a_late_start_takes_each_step_up_to_minimum_load():
    steps = rows({"fuel": "gas", "quantity_kw": 40_000}, heat_rate=7) + rows(
        {"fuel": "gas", "quantity_kw": 80_000}, heat_rate="7.5"
    )
    levels = at([*GAS, *steps], 20)
    assert curve(levels.energy) == [("63.13", "40"), ("67.43", "80")]
    assert levels.start_up.amount == Decimal("11181.80") + 40 * Decimal("63.13") + 60 * Decimal("67.43") + 1718


@pytest.mark.parametrize(
    ("state", "used", "level"), [("hot", "hot", "400.00"), ("warm", "cold", "900.00"), (None, "cold", "900.00")]
)
def test_a_start_is_of_its_thermal_state_or_the_next_colder(state, used, level):
    costs = rows({"thermal_state": "hot"}, start_maintenance=400) + rows(
        {"thermal_state": "cold"}, start_maintenance=900
    )
    levels = at(costs, thermal_state=state)
    assert (levels.thermal_state, str(levels.start_up.amount), levels.speed_no_load) == (used, level, None)


def test_water_has_an_opportunity_cost_and_a_revenue_charge_and_reserve_its_registered_cost():
    costs = [
        *rows(opportunity_cost="yes", maintenance="1.5", reserve_30r="0.1"),
        *rows({"quantity_kw": 50_000}, gross_revenue_charge="4.8", reserve_10s=2),
        *rows({"quantity_kw": 90_000}, gross_revenue_charge="14.405", reserve_10s="3.555"),
    ]
    curves = at(costs, gas=None, carbon=None, opportunity=20).curves
    assert {product: curve(steps) for product, steps in curves.items()} == {
        "ENERGY": [("26.30", "50"), ("35.91", "90")],
        "10S": [("2.00", "50"), ("3.56", "90")],
        "30R": [("0.10", "200")],
    }
    assert (at(costs).gaps, list(at(costs).curves)) == (("No opportunity cost",), ["10S", "30R"])


@pytest.mark.parametrize(("lacks", "gap"), [("gas", "No price of GAS"), ("carbon", "No carbon price")])
def test_a_missing_price_is_a_gap(lacks, gap):
    levels = at(GAS, 22, **{lacks: None})
    assert (levels.gaps, levels.curves, levels.start_up.amount, levels.speed_no_load.amount) == ((gap,), {}, None, None)


def test_a_level_that_no_file_could_hold_is_a_gap():
    levels = at([*GAS, *rows({"fuel": "gas"}, average_over_hours=1, min_load="0.000001")])
    assert (levels.gaps, levels.curves) == (("An amount too large to be right",), {})


def test_a_curve_does_not_fall_when_fuel_is_below_zero():
    costs = [
        *rows({"fuel": "gas", "quantity_kw": 1000}, heat_rate=7),
        *rows({"fuel": "gas", "quantity_kw": 2000}, heat_rate=9),
    ]
    assert curve(at(costs, gas=-1).energy) == [("-7.00", "1"), ("-7.00", "2")]


def test_the_default_fuel_is_the_cheaper_at_full_output_with_its_start():
    # Oil's energy is the cheaper, at $63.00, but not its start.
    levels = at(DUAL, oil=8)
    costs = {fuel: str(cost.amount) for fuel, cost in levels.hourly_costs.items()}
    assert (levels.fuel, costs) == ("gas", {"gas": "17067.63", "oil": "20643.33"})
    assert at(DUAL, oil=6).fuel == "oil"
    assert curve(at(DUAL, oil=8, fuel="oil").energy) == [("63.00", "200")]


def test_fuels_are_compared_at_the_same_output():
    # 50 MW of oil costs less than 200 MW of gas, but oil's last price would continue up to 200 MW.
    costs = [*rows({"fuel": "gas"}, heat_rate=10), *rows({"fuel": "diesel", "quantity_kw": 50_000}, heat_rate=10)]
    levels = at(costs, oil=12)
    assert {fuel: cost.amount for fuel, cost in levels.hourly_costs.items()} == {"gas": 8000, "diesel": 24000}
    assert curve(levels.energy) == [("40.00", "200")]


def test_a_fuel_price_that_is_given_does_not_change_the_fuel():
    levels = at(DUAL, oil=8, fuel_price=Decimal("19.50"))
    assert (levels.fuel, levels.fuel_price, curve(levels.energy)) == ("gas", Decimal("19.50"), [("186.00", "200")])


def test_the_cheaper_fuel_is_unknown_without_both_prices():
    assert (at(DUAL).gaps, at(DUAL).curves) == (("No price of DIESEL",), {})
    assert curve(at(DUAL, fuel="gas").energy) == [("67.43", "200")]


def test_each_mode_has_its_own_set():
    costs = [
        *GAS,
        *rows({"mode": "simple"}, heat_rate=11),
        *rows({"mode": "2x1"}, heat_rate=7),
        *rows(usual_mode="simple"),
    ]
    assert curve(at(costs).energy) == [("97.49", "200")]
    assert curve(at(costs, mode="2x1").energy) == [("63.13", "200")]
    assert at(costs, mode="3x1").gaps == ("No costs are registered for 3x1",)


def test_a_unit_with_no_offer_guarantee_has_a_set_at_average_cost():
    steps = rows({"fuel": "gas", "quantity_kw": 150_000}, heat_rate="7.5") + rows(
        {"fuel": "gas", "quantity_kw": 200_000}, heat_rate=12
    )
    costs = [*GAS, *steps, *rows(average_over_hours=8)]
    average, marginal = at(costs, 22), at(costs, 22, marginal=True)
    # (6,743 + 11,181.80 / 8 + 1,718) / 100 MW
    assert curve(average.energy) == [("98.59", "150"), ("106.08", "200")]
    assert (average.is_average_cost, average.start_up.amount, average.speed_no_load.amount) == (True, 0, 0)
    assert (curve(marginal.energy)[0], str(marginal.start_up.amount)) == (("67.43", "150"), "36564.80")
