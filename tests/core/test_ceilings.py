"""The most that a finding can be charged, while simulations are missing."""

import itertools
from decimal import Decimal
from random import Random

import pytest

from mpm_core.assessment import assess
from mpm_core.assessment.too_large import without_too_large
from mpm_core.dayfolder.tables import layout
from mpm_site.cli.tables import print_result
from tests import days
from tests.core.folders import assessed, day_of
from tests.core.test_physical_oracle import RandomDay

PRICES = "market,hour,interval,location,product,lmp,congestion\n"
FAILING, PASSING = {"as_offered": 900, "reference": 10}, {"as_offered": 10, "reference": 10}


def waiting(*intervals, **replaced):
    """HYDRO is 15 MW short in hour 18 of both markets, with no simulation. Day-ahead is 22.5 x $180 = $4,050."""
    prices = "".join(f"RTM,18,{at},NODE,ENERGY,{lmp},0\n" for at, lmp in enumerate(intervals, 1))
    files = {
        "offers": "market,hour,resource,product,price,quantity_mw\n"
        "DAM,18,HYDRO,ENERGY,30,75\nRTM,18,HYDRO,ENERGY,30,75",
        "prices": f"{PRICES}DAM,18,,NODE,ENERGY,180,110\nPD,18,,NODE,ENERGY,180,110\n{prices}",
        "simulated_prices": None,
    }
    return days.physical(**files | replaced)


def amounts(files, kind="physical"):
    entry = assessed(files)[kind][0]
    return entry["charge"], entry["ceiling"]


def noticed(estimate, *markets):
    return {
        "noticed_estimates": f"resource,estimate\nHYDRO,{estimate}\n",
        "noticed_lines": "resource,market,hour,product\n" + "".join(f"HYDRO,{one},18,ENERGY\n" for one in markets),
    }


HIGH = [400.01] * 7 + [-900] * 5  # 22.5 x 2,800.07 / 12 = 5,250.13125, though the hour's mean is below zero
PASSED_IN_REAL_TIME = "market,hour,resource,product,as_offered,reference\nRTM,18,HYDRO,ENERGY,10,10\n"
ONE_INTERVAL = "market,hour,interval,resource,product,as_offered,reference\nRTM,18,1,HYDRO,ENERGY,10,10\n"
EARLIER = "control_entity,dispatch_day,second_notice_date\nBirch Group,2026-01-05,2026-05-05\n"


@pytest.mark.parametrize(
    "files, charge, ceiling",
    [
        (days.physical(), "8550.00", "8550.00"),
        (waiting(*[100] * 12), None, "4050.00"),
        (waiting(*HIGH), None, "5250.13"),
        (waiting(*HIGH, history=EARLIER), None, "10500.26"),
        (waiting(*HIGH, simulated_prices=ONE_INTERVAL), None, "5250.13"),
        (waiting(*HIGH, simulated_prices=PASSED_IN_REAL_TIME), None, "4050.00"),
        (waiting(*HIGH[1:]), None, None),
        (waiting(simulated_prices=PASSED_IN_REAL_TIME), None, "4050.00"),
        (waiting(*HIGH, **noticed(5000, "DAM", "RTM")), None, "5000.00"),
        (waiting(**noticed(5000, "DAM")), None, "4050.00"),
        (waiting(*HIGH, decided_amounts="resource,amount\nHYDRO,70\n"), None, "70.00"),
        (waiting(decided_amounts="resource,amount\nHYDRO,0\n"), "0.00", "0.00"),
    ],
)
def test_a_resources_ceiling(files, charge, ceiling):
    assert amounts(files) == (charge, ceiling)


def paid(actual, reference=""):
    return f"hour,participant,resource,kind,actual,reference\n18,Cedar Trading,TIE.IMPORT,DAM_MWP,{actual},{reference}"


@pytest.mark.parametrize(
    "replaced, charge, ceiling",
    [
        ({}, "50600.00", "50600.00"),
        ({"intertie_simulated_prices": None}, None, "50600.00"),
        ({"make_whole_payments": paid(1000)}, None, "51000.00"),
        ({"make_whole_payments": paid(-5)}, None, "50000.00"),
        ({"make_whole_payments": paid(1000, 999), "intertie_simulated_prices": None}, None, "50000.00"),
        (
            {
                "make_whole_payments": paid(1000),
                "intertie_noticed_estimates": "participant,estimate\nCedar Trading,700\n",
                "intertie_noticed_payments": "participant,hour,resource,kind\nCedar Trading,18,TIE.IMPORT,DAM_MWP\n",
            },
            None,
            "700.00",
        ),
    ],
)
def test_a_traders_ceiling(replaced, charge, ceiling):
    assert amounts(days.intertie(**replaced), "intertie") == (charge, ceiling)


def pairs(lines, prices, location_of, fails):
    """Simulated prices for each period of these lines, which fail where `fails` says so of the settled price."""
    keys = ("market", "hour", "location", "product")
    settled = {(*(row[key] for key in keys), row.get("interval")): row["lmp"] for row in prices}
    for line in lines:
        place = line["market"], line["hour"], location_of(line), line["product"]
        for interval in range(1, 13) if line["market"] == "RTM" else [None]:
            lmp = settled.get((*place, interval), settled.get((*place, None)))
            yield {**line, "interval": interval, **(FAILING if fails(lmp) else PASSING)}


def resources_day(seed):
    day = RandomDay(seed)

    def simulated(lines, fails):
        day.files["simulated_prices"] = list(pairs(lines, day.files["prices"], lambda line: line["resource"], fails))
        return day.assessed()["physical"]

    return simulated, "resource", ("market", "hour", "product")


def traders_day(seed):
    random, prices, offers = Random(seed), [], []
    for market, hour, product in itertools.product(("DAM", "RTM"), (1, 24), ("ENERGY", "10S", "30R")):
        when = {"market": market, "hour": hour, "product": product}
        for interval in range(1, 13) if market == "RTM" else [None]:
            price = {"lmp": Decimal(random.randint(-9_000, 30_000)) / 100, "congestion": 60, "border_price": 10}
            prices.append({**when, "interval": interval, "location": "TIE", **price})
        for participant, resource in itertools.product("AB", ("TIE.1", "TIE.2")):
            offer = {"direction": "import", "price": 700, "quantity_mw": Decimal(random.randint(1, 99_999)) / 1000}
            offers.append({**when, "participant": participant, "resource": resource, "zone": "North Tie", **offer})
    files = {"intertie_zones.csv": days.intertie()["intertie_zones.csv"], "prices": prices, "intertie_offers": offers}

    def simulated(lines, fails):
        return assessed(files, intertie_simulated_prices=list(pairs(lines, prices, lambda _: "TIE", fails)))["intertie"]

    return simulated, "participant", ("market", "hour", "zone", "product")


@pytest.mark.parametrize("random_day", [resources_day, traders_day])
def test_no_simulation_takes_a_charge_above_its_ceiling_and_the_worst_reaches_it(random_day):
    compared = lower = 0
    for seed in range(3):
        random, (simulated, subject, keys) = Random(seed), random_day(seed)
        unknown = simulated([], None)
        places = {(entry[subject], *map(line.get, keys)) for entry in unknown for line in entry["lines"]}
        lines = [dict(zip((subject, *keys), place, strict=True)) for place in sorted(places)]
        worst = simulated(lines, lambda lmp: lmp is None or lmp > 0)
        assert [entry["charge"] for entry in worst] == [entry["ceiling"] for entry in unknown]
        for some in (lines, lines[::2]):
            for before, after in zip(unknown, simulated(some, lambda _, r=random: r.random() < 0.8), strict=True):
                assert after["charge"] in (None, after["ceiling"])
                if before["ceiling"] is not None:
                    assert Decimal(after["ceiling"]) <= Decimal(before["ceiling"])
                    compared, lower = compared + 1, lower + (after["ceiling"] != before["ceiling"])
    assert compared >= lower >= 6


def test_the_table_says_at_most(capsys):
    print_result(assess(day_of(waiting(*HIGH))))
    assert "The charge is at most $5,250.13" in capsys.readouterr().out


def test_a_ceiling_too_large_to_store_is_unknown():
    day = day_of(days.physical(simulated_prices=None))
    huge = [{**row, "quantity_kw": 10**14} for row in day.rows(layout.REFERENCE_QUANTITIES)]
    result = assess(day.with_rows(layout.REFERENCE_QUANTITIES, huge))
    assert result.physical[0].ceiling > 10**12
    assert without_too_large(result).physical[0].ceiling is None
