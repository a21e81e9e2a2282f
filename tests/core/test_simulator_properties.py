"""Random markets in round numbers, so that schedules often end exactly on a step or a limit."""

from random import Random

import numpy as np
import pytest

from mpm_core.simulation import Simulator, as_offered_prices
from tests.core.folders import day_of, shuffled
from tests.core.naive_market import CLASSES, least_cost

BUSES = ["A", "B", "C", "D"]
STEP = 1e-3
HOUR = {"market": "DAM", "hour": 1}


def curve(random, prices, bid=False, **key):
    count = random.randint(1, 2)
    quantities = sorted(random.sample(range(10, 70, 10), count))
    pairs = zip(sorted(random.choices(prices, k=count), reverse=bid), quantities, strict=True)
    return [{**HOUR, **key, "price": price, "quantity_mw": quantity} for price, quantity in pairs]


def curves(random, buys, classes, **key):
    energy = curve(random, [-20, 10, 20, 35, 60, 90], buys, **key, product="ENERGY")
    return energy + [
        row for one in classes if random.random() < 0.5 for row in curve(random, [1, 4, 9], **key, product=one)
    ]


def random_market(seed):
    random = Random(seed)

    def sometimes(*rows):
        return [row for row in rows if random.random() < 0.5]

    def tens(*others):
        return random.choice([0, 10, 20, 30, 50, *others])

    resources = [
        {"resource": f"R{number}", "participant": "P", "control_entity": "P", "capacity_mw": 100}
        | {"kind": "load" if number == 5 else "quick_start", "pricing_location": random.choice(BUSES)}
        for number in range(6)
    ]
    links = [("A", "B"), ("C", "B"), ("C", "D"), *sometimes(("A", "C"), ("A", "B"))]
    constraints = sometimes({"constraint": "Flow", "limit_mw": tens()})
    return {
        "resources": resources,
        "offers": [
            pair
            for row in resources
            for pair in curves(random, row["kind"] == "load", CLASSES, resource=row["resource"])
        ],
        "areas": [{"area": "Lakes", "kind": "RESERVE", "resource": "R0"}],
        "intertie_zones": [{"zone": "Z", "pricing_location": "TIE", "uncompetitive": "no"}],
        "intertie_offers": [
            pair
            for who, way, classes in [("P", "import", CLASSES[1:]), ("Q", "import", CLASSES[2:]), ("P", "export", [])]
            for pair in curves(random, way == "export", classes, participant=who, resource=way, zone="Z", direction=way)
        ],
        "interties": [
            {"zone": "Z", "bus": random.choice(BUSES), "import_limit_mw": tens(), "export_limit_mw": tens() + 10}
        ],
        "demand": [{"location": bus, "demand_mw": tens(-10)} for bus in BUSES],
        "branches": [
            {"branch": f"L{at}", "from_bus": start, "to_bus": end, "reactance": random.choice([0.1, 0.2])}
            | {"limit_mw": tens(None, None, None, None)}
            for at, (start, end) in enumerate(links)
        ],
        "constraints": constraints,
        "shift_factors": [
            {"constraint": "Flow", "bus": bus, "factor": random.choice([0, 0.5, 1])} for bus in BUSES if constraints
        ],
        "loss_factors": sometimes({"bus": random.choice(BUSES), "factor": random.choice([-0.05, 0.02])}),
        "minimums": sometimes({"resource": "R1", "min_mw": tens()}, {"resource": "R5", "min_mw": tens()}),
        "reserve": [
            {"area": area, "product": product, "min_mw": tens(None), "max_mw": tens(*[None] * 12)}
            | {"shortage_price": random.choice([None, 300])}
            for area, product in [(None, "30R"), *sometimes((None, "10S"), ("Lakes", "10N"))]
        ],
    }


def cleared(files):
    simulator = Simulator(day_of(files))
    return simulator, simulator.clear("DAM", 1)[None]


def assert_prices_are_marginal_costs(files):
    simulator, prices = cleared(files)
    base = least_cost(files, BUSES)
    for place, point in [*zip(BUSES, range(4), strict=True), ("Z", simulator.point("ENERGY", zone="Z"))]:
        cost = (least_cost(files, BUSES, more_demand=place, step=STEP) - base) / STEP
        assert prices.lmp[point] / 100 == pytest.approx(np.clip(cost, -100, 2000), abs=0.006), place
    places = {row["pricing_location"]: {"resource": row["resource"]} for row in files["resources"]} | {
        "Z": {"zone": "Z"}
    }
    for place, whose in places.items():
        for product in CLASSES:
            saving = (base - least_cost(files, BUSES, free_reserve=(place, product), step=STEP)) / STEP
            found = prices.lmp[simulator.point(product, **whose)] / 100
            assert found == pytest.approx(min(saving, 2000), abs=0.006), (place, product)


@pytest.mark.parametrize("seed", range(40))
def test_prices_are_the_cost_of_the_next_mw_and_the_saving_from_a_free_one(seed):
    assert_prices_are_marginal_costs(random_market(seed))


@pytest.mark.parametrize("seed", range(15))
def test_components_add_up(seed):
    files = random_market(seed)
    _, prices = cleared(files)
    lmp, reference = prices.lmp[:4], prices.lmp[0]
    assert abs(reference + prices.loss + prices.congestion - lmp).max() <= 2
    if lmp.min() > -100_00 and lmp.max() < 2000_00:
        factors = {row["bus"]: row["factor"] for row in files["loss_factors"] if row["bus"] != "A"}
        assert prices.loss.tolist() == pytest.approx([reference * factors.get(bus, 0) for bus in BUSES], abs=1)


@pytest.mark.parametrize("seed", range(10))
def test_the_order_of_rows_does_not_matter(seed):
    files = random_market(seed)
    one, other = (as_offered_prices(day_of(version)) for version in (files, shuffled(files, Random(seed))))
    assert one.to_pylist() == other.to_pylist()


@pytest.mark.parametrize("seed", range(10))
def test_an_interval_is_priced_the_same_whatever_was_solved_before_it(seed):
    files, random = random_market(seed), Random(seed)
    for name in ("offers", "intertie_offers"):
        files[name] = [{**row, "market": "RTM"} for row in files[name]]
    files["demand"] = [
        {"interval": at, "location": bus, "demand_mw": random.randrange(0, 60, 10)}
        for at in range(1, 13)
        for bus in BUSES
    ]
    simulator = Simulator(day_of(files))
    in_turn = simulator.clear("RTM", 1)
    assert len(in_turn) == 12
    for interval, prices in in_turn.items():
        assert simulator.clear("RTM", 1, only=[interval])[interval].lmp.tolist() == prices.lmp.tolist()
