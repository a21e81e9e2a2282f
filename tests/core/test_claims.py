"""The arithmetic of make-whole adjustments, unproved dearer fuel and cost recovery."""

import pytest

from mpm_core.assessment import assess
from mpm_core.assessment.bundles import Subject, complete_copy, own_copy
from mpm_core.dayfolder import read_files
from mpm_core.dayfolder.writing import write_files
from tests.core.folders import assessed, day_of, problems_in

OFFERS = "market,hour,resource,product,price,quantity_mw\n"
LEVELS = "market,hour,resource,price,quantity_mw\n"
SCHEDULES = "market,hour,interval,resource,product,scheduled_mw\n"
PRICES = "market,hour,interval,location,product,lmp\n"
PAYMENTS = "market,resource,kind,first_hour,last_hour,actual,reference\n"
UNIT = {
    "resources": "resource,participant,control_entity,kind,capacity_mw,min_load_mw,pricing_location\n"
    "G,Birch Power,Birch Group,quick_start,150,40,N\n",
    "areas": "area,kind,resource\nNorth,NCA,G\n",
    "conditions": "market,hour,condition,area\nDAM,18,binding,North\nPD,18,binding,North\n",
}
FUEL = {
    **UNIT,
    "offers": f"{OFFERS}DAM,18,G,ENERGY,110,100\n",
    "reference_levels": "resource,product,price,quantity_mw\nG,ENERGY,120,150\n",
    "dearer_fuel": "market,hour,resource,fuel\nDAM,18,G,oil\nRTM,18,G,oil\n",
    "cheaper_fuel_levels": f"{LEVELS}DAM,18,G,40,150\nRTM,18,G,40,150\n",
    "schedules": f"{SCHEDULES}DAM,18,,G,ENERGY,100\n",
    "prices": f"{PRICES}DAM,18,,N,ENERGY,115\n",
}
RECOVERY = {
    **UNIT,
    "offers": f"{OFFERS}DAM,18,G,ENERGY,200,100\n",
    "reference_levels": "resource,product,price,quantity_mw\nG,ENERGY,60,150\n",
    "mitigation_prices": "market,hour,resource,product,as_offered,reference\nDAM,18,G,ENERGY,200,75\n",
    "cost_claims": "market,hour,resource\nDAM,18,G\nRTM,18,G\n",
    "recovery_levels": f"{LEVELS}DAM,18,G,110,150\nRTM,18,G,110,150\n",
    "schedules": f"{SCHEDULES}DAM,18,,G,ENERGY,80\n",
    "prices": f"{PRICES}DAM,18,,N,ENERGY,75\n",
}


def fuel(**changed):
    (finding,) = assessed(FUEL, **changed)["dearer_fuel"]
    return finding


def recovery(**changed):
    (finding,) = assessed(RECOVERY, **changed)["cost_recovery"]
    return finding


def at(lmp):
    return f"{PRICES}DAM,18,,N,ENERGY,{lmp}\n"


@pytest.mark.parametrize(
    "lmp, charge",
    [(115, "7500.00"), (125, "0.00"), (120, "8000.00"), ("120.01", "0.00"), ("40.01", "1.00"), (39, "0.00")],
)
def test_the_worked_fuel_charge_and_its_edges(lmp, charge):
    assert fuel(prices=at(lmp))["charge"] == charge


def test_only_the_scheduled_part_of_a_failed_lamination_is_charged_at_the_level_of_each_mw():
    finding = fuel(
        offers=f"{OFFERS}DAM,18,G,ENERGY,60,30\nDAM,18,G,ENERGY,110,100\n",  # $60 is on its threshold, and passes
        cheaper_fuel_levels=f"{LEVELS}DAM,18,G,40,50\nDAM,18,G,55,60\n",
        schedules=f"{SCHEDULES}DAM,18,,G,ENERGY,90\n",
    )
    portions = [(one["from_mw"], one["to_mw"], one["rate"]) for one in finding["energy"][0]["portions"]]
    assert portions == [("30", "50", "75.00"), ("50", "60", "60.00"), ("60", "90", "60.00")]
    assert finding["charge"] == "3900.00"


def test_real_time_charges_only_further_mwh_at_each_intervals_price():
    finding = fuel(
        offers=f"{OFFERS}DAM,18,G,ENERGY,110,100\nRTM,18,G,ENERGY,110,130\n",
        schedules=f"{FUEL['schedules']}RTM,18,,G,ENERGY,110\nRTM,18,1,G,ENERGY,20\n",
        prices=f"{FUEL['prices']}RTM,18,,N,ENERGY,50\nRTM,18,2,N,ENERGY,500\n",
    )
    assert [line["amount"] for line in finding["energy"]] == ["7500.00", "83.33"]  # 10 MW x $10 x 10/12
    assert finding["charge"] == "7583.33"  # a local condition needs no pre-dispatch price


def test_a_unit_with_a_minimum_load_is_charged_once_on_both_parts_of_its_offer():
    assert fuel(resources=UNIT["resources"].replace("quick_start", "non_quick_start"))["charge"] == "7500.00"


def test_the_conditions_that_it_met_set_the_threshold():
    broad = "market,hour,location,product,lmp,congestion\nDAM,18,N,ENERGY,115,60\n"
    assert fuel(conditions=None, prices=None)["charge"] is None
    assert fuel(conditions=None, prices=broad)["charge"] == "0.00"  # $110 is within $40 plus $100
    assert fuel(conditions=None, prices=broad, offers=f"{OFFERS}DAM,18,G,ENERGY,141,100\n")["charge"] == "7500.00"


def test_an_hour_outside_the_request_is_not_charged():
    assert (
        fuel(
            dearer_fuel="market,hour,resource,fuel\nDAM,17,G,oil\n",
            schedules=f"{FUEL['schedules']}DAM,17,,G,ENERGY,1\n",
        )["charge"]
        == "0.00"
    )


def test_a_resource_that_was_not_scheduled_has_nothing_to_prove():
    assert assessed(FUEL, schedules=f"{SCHEDULES}DAM,3,,G,ENERGY,100\n")["dearer_fuel"] == []


@pytest.mark.parametrize("actual, already, besides", [(9000, "0.00", "7000.00"), (300, "0.00", "300.00")])
def test_payments_are_tested_again_and_are_not_multiplied(actual, already, besides):
    finding = fuel(
        resource_payments=f"{PAYMENTS}DAM,G,DAM_MWP,18,18,{actual},{actual}\n",  # the operator's figure is for oil
        history="control_entity,dispatch_day,second_notice_date\nBirch Group,2026-01-05,2026-04-01\n",
    )
    (retest,) = finding["retests"]
    assert (retest["adjusted_already"], retest["amount"], finding["multiplier"]) == (already, besides, 2)
    assert float(finding["charge"]) == 15000 + float(besides)


def test_what_a_payments_own_adjustment_takes_is_not_taken_again():
    paid = {
        "offers": f"{OFFERS}DAM,18,G,ENERGY,150,100\n",
        "resource_payments": f"{PAYMENTS}DAM,G,DAM_MWP,18,18,20000,\n",
    }
    result = assessed(FUEL, **paid)
    assert (result["make_whole"][0]["charge"], result["dearer_fuel"][0]["payments_charge"]) == ("3000.00", "8000.00")


@pytest.mark.parametrize(
    "find, absent",
    [
        *((fuel, name) for name in ("prices", "schedules", "cheaper_fuel_levels", "reference_levels")),
        *((recovery, name) for name in ("prices", "schedules", "recovery_levels")),
        *((recovery, name) for name in ("mitigation_prices", "reference_levels")),  # so it may have been mitigated
    ],
)
def test_what_is_missing_never_passes_for_zero(find, absent):
    finding = find(**{absent: None})
    assert (finding["status"], finding["charge"]) == ("lacks_data", None)
    assert "G ENERGY DAM hour 18" in finding["warnings"][0]


@pytest.mark.parametrize("dearer, cheaper, charge", [(9000, 2000, "21500.00"), (9000, "", None), ("", "", "14500.00")])
def test_a_payment_needs_the_cheaper_fuels_start_up_level_if_the_dearer_had_one(dearer, cheaper, charge):
    finding = fuel(
        resources=UNIT["resources"].replace("quick_start", "non_quick_start"),
        commitment_offers="resource,start_up,speed_no_load\nG,9000,0\n",
        commitment_levels=f"resource,start_up,speed_no_load\nG,{dearer},0\n",
        commitments="hour,resource\n18,G\n",
        resource_payments=f"{PAYMENTS}DAM,G,DAM_MWP,18,18,20000,\n",
        dearer_fuel=f"market,hour,resource,fuel,start_up\nDAM,18,G,oil,{cheaper}\n",
    )
    assert (finding["base_charge"], finding["charge"]) == ("7500.00", charge)


def test_a_payment_needs_the_cheaper_fuels_energy_level_though_no_further_mwh_are_charged():
    finding = fuel(
        offers=f"{FUEL['offers']}RTM,18,G,ENERGY,110,100\n",
        schedules=f"{FUEL['schedules']}RTM,18,,G,ENERGY,100\n",
        cheaper_fuel_levels=f"{LEVELS}DAM,18,G,40,150\n",
        resource_payments=f"{PAYMENTS}RTM,G,RT_MWP,18,18,20000,\n",
    )
    assert finding["charge"] is None and "G ENERGY RTM hour 18" in finding["warnings"][0]


@pytest.mark.parametrize("files, name", [(FUEL, "cheaper_fuel_levels"), (RECOVERY, "recovery_levels")])
def test_a_level_cannot_fall(files, name):
    (problem,) = problems_in(files, **{name: f"{LEVELS}DAM,18,G,40,50\nDAM,18,G,30,150\n"})
    assert (problem.file, problem.row, "cannot fall" in problem.message) == (f"{name}.csv", 3, True)


@pytest.mark.parametrize(
    "changed, credit",
    [
        ({}, "2800.00"),
        ({"prices": at(50)}, "4000.00"),  # from the level used, not from the LMP
        ({"prices": at(111)}, "0.00"),
        ({"recovery_levels": f"{LEVELS}DAM,18,G,250,150\n"}, "10000.00"),  # up to the price offered
        ({"offers": f"{OFFERS}DAM,18,G,ENERGY,50,30\nDAM,18,G,ENERGY,200,100\n"}, "1750.00"),
        ({"mitigation_prices": RECOVERY["mitigation_prices"].replace("200", "75")}, "0.00"),  # it was not mitigated
        ({"mitigated_offers": f"{OFFERS}DAM,18,G,ENERGY,100,100\n"}, "800.00"),  # what the market did stands
        ({"cost_claims": "market,hour,resource\nDAM,17,G\n"}, "0.00"),
    ],
)
def test_the_worked_credit_and_its_edges(changed, credit):
    finding = recovery(**changed)
    assert (finding["credit"], float(finding["charge"])) == (credit, -float(credit))


def test_only_a_payment_that_fails_impact_or_may_is_a_finding():
    def found(reference, **changed):
        paid = f"{PAYMENTS}DAM,G,DAM_MWP,18,18,1100,{reference}\n"
        findings = assessed(RECOVERY, resource_payments=paid, mitigation_prices=None, **changed)["make_whole"]
        return [(one["status"], one["charge"]) for one in findings]

    assert found(1000) == []
    assert found("999.99") == [("amount_due", "100.01")]
    assert found("", schedules=None) == [("lacks_data", None)]


def test_a_day_with_no_payment_or_claim_has_none_of_their_keys_or_rules():
    result = assessed(RECOVERY, cost_claims=None)
    assert not {"make_whole", "dearer_fuel", "cost_recovery"} & result.keys()
    assert not [key for key in result["rules"] if key.startswith("economic.")]


def test_a_copy_recomputes_a_credit_that_rests_on_a_competitors_impact():
    """G passes impact itself, and is mitigated because its area is."""
    rival = {
        "resources": f"{UNIT['resources']}SECRET,Elm Power,Elm Group,quick_start,150,0,S\n",
        "areas": f"{UNIT['areas']}North,NCA,SECRET\n",
        "offers": f"{RECOVERY['offers']}DAM,18,SECRET,ENERGY,777.77,100\n",
        "reference_levels": f"{RECOVERY['reference_levels']}SECRET,ENERGY,33.33,100\n",
        "mitigation_prices": "market,hour,resource,product,as_offered,reference\n"
        "DAM,18,G,ENERGY,75,75\nDAM,18,SECRET,ENERGY,777.77,75\n",
    }
    day, subject = day_of(RECOVERY, **rival), Subject("cost_recovery", "G", "Birch Power")
    for decided, cents in ((None, -2800_00), (-1000_00, -1000_00), (-9000_00, -2800_00)):
        complete = complete_copy(day, assess(day).as_json()["rules"], subject, decided)
        files = write_files(own_copy(complete, assess(complete), subject))
        assert subject.charge_cents(assess(read_files(list(files.items())))) == cents
        assert not [
            mark for mark in (b"SECRET", b"Elm", b"777.77", b"33.33") for data in files.values() if mark in data
        ]


def test_without_impact_prices_the_built_in_engine_says_what_was_mitigated():
    network = {"demand": "location,demand_mw\nN,80\n", "mitigation_prices": None}
    assert recovery(**network)["credit"] == "2800.00"


# Offered at $110, with $9,000 a start. At average cost its levels are $120 and $0, and at marginal cost $70 and $9,000.
NO_GUARANTEE = {
    **{name: text for name, text in FUEL.items() if "fuel" not in name},
    "resources": UNIT["resources"].replace("quick_start", "non_quick_start"),
    "commitment_offers": "resource,start_up,speed_no_load\nG,9000,0\n",
    "commitment_levels": "resource,start_up,speed_no_load\nG,0,0\n",
    "marginal_levels": "resource,product,price,quantity_mw\nG,ENERGY,70,150\n",
    "marginal_commitment_levels": "resource,start_up,speed_no_load\nG,9000,0\n",
    "mitigated_offers": OFFERS,
    "commitments": "hour,resource\n18,G\n",
    "resource_payments": f"{PAYMENTS}DAM,G,DAM_MWP,18,18,20000,\n",
}


@pytest.mark.parametrize(
    "others, amount",
    [
        ("", "4000.00"),  # $40 on 100 MW
        ("DAM,G,OTHER,18,18,0,0,reliability\n", "9000.00"),  # the start
        ("DAM,G,OTHER,17,17,0,0,reliability\n", "4000.00"),
        ("RTM,G,OTHER,18,18,0,0,reliability\n", "4000.00"),
    ],
)
def test_a_unit_with_no_guarantee_is_paid_at_marginal_cost_unless_it_was_held_on_by_hand(others, amount):
    payments = f"{PAYMENTS.strip()},grounds\nDAM,G,DAM_MWP,18,18,20000,,\n{others}"
    day, subject = day_of(NO_GUARANTEE, resource_payments=payments), Subject("make_whole", "G", "Birch Power")
    result = assess(day).as_json()
    assert result["make_whole"][0]["charge"] == amount
    complete = complete_copy(day, result["rules"], subject, None)
    copy = read_files(list(write_files(own_copy(complete, assess(complete), subject)).items()))
    assert assess(copy).as_json()["make_whole"][0]["charge"] == amount


def test_the_average_set_does_not_stand_in_for_a_missing_marginal_level():
    result = assessed(NO_GUARANTEE, marginal_levels=None)
    assert result["make_whole"] == [] and [gap for gap in result["gaps"] if "G ENERGY DAM hour 18" in gap]


@pytest.mark.parametrize("price, start_up, besides", [(30, 2000, "11000.00"), ("", 2000, None), (30, "", None)])
def test_such_a_units_payment_is_tested_again_at_the_cheaper_fuels_marginal_cost(price, start_up, besides):
    (finding,) = assessed(
        NO_GUARANTEE,
        dearer_fuel=f"market,hour,resource,fuel,start_up,marginal_start_up\nDAM,18,G,oil,0,{start_up}\n",
        cheaper_fuel_levels=f"{LEVELS.strip()},marginal_price\nDAM,18,G,60,150,{price}\n",
    )["dearer_fuel"]
    assert finding["payments_charge"] == besides  # another $40 on 100 MW, and $7,000 of the start
