"""Values that can each be read, but whose product could not be stored."""

from dataclasses import replace
from decimal import Decimal

import pytest

from mpm_core.assessment import assess
from mpm_core.assessment.too_large import without_too_large
from mpm_core.dayfolder import BadInput, read_files, write_files
from mpm_core.dayfolder.rule_values import with_rule_values
from mpm_core.dayfolder.tables import layout
from tests.core.folders import assessed, day_of, encoded, example, problems_in, replaced
from tests.core.published import nodal

HYDRO, TRADER = example("physical/hydro-bca"), example("intertie/import-energy")
HUGE = "999999999"
DEAR = replaced(HYDRO, "prices", ",180,", f",{HUGE},")


def with_reference(megawatts):
    return replaced(HYDRO, "reference_quantities", ",90", f",{megawatts}")


def test_too_large_a_product_is_refused_with_the_place_of_each_value():
    (problem,) = problems_in(with_reference(HUGE), prices=DEAR["prices"])
    assert str(problem) == (
        "reference_quantities.csv, row 2, column quantity_mw: 999,999,999 MW for 'HYDRO', at $999,999,999.00 "
        "(prices.csv, row 2), is more than the limit of $1,000,000,000 an hour; check both"
    )


@pytest.mark.parametrize(
    ("files", "file", "words"),
    [
        (with_reference(HUGE), "reference_quantities.csv", "$180.00 (prices.csv, row 2)"),
        (DEAR, "reference_quantities.csv", "90 MW for 'HYDRO'"),
        (
            {
                **HYDRO,
                "PUB_DAHourlyEnergyLMP": nodal("2026/06/29 12:00:00", ["1,HYDRO.NODE,,,", f"7,HYDRO.NODE,{HUGE},0,0"]),
            },
            "reference_quantities.csv",
            "(the day-ahead report, HYDRO.NODE in hour 7)",
        ),
        (replaced(TRADER, "intertie_offers", ",100\n", f",{HUGE}\n"), "intertie_offers.csv", "MW for 'Zone A'"),
    ],
)
def test_either_value_may_be_the_one_at_fault(files, file, words):
    (problem,) = problems_in(files)
    assert (problem.file, words in problem.message) == (file, True)


def test_large_values_that_never_meet_are_read():
    elsewhere = HYDRO["prices"] + f"DAM,18,,OTHER,ENERGY,{HUGE},0,\n"
    assert assessed(HYDRO, prices=elsewhere) == assessed(HYDRO)
    assert assessed(replaced(HYDRO, "resources", ",150,", f",{HUGE},"))["physical"][0]["charge"] == "4050.00"


def test_capacity_stands_in_where_the_registers_will_give_the_reference_quantities():
    bare = encoded({**DEAR, "resources": None, "reference_quantities": None})
    with pytest.raises(BadInput, match="the register of resources, column capacity_mw: 150 MW for 'HYDRO'"):
        read_files(bare, registered={"resources": day_of(HYDRO).table(layout.RESOURCES)})


def with_values(day, file, **values):
    """As a register or a grant gives them: past the checks of an upload."""
    return day.with_rows(file, [{**row, **values} for row in day.rows(file)])


def test_a_bundle_of_any_size_recomputes_with_its_bounds():
    day = with_values(day_of(HYDRO), layout.REFERENCE_QUANTITIES, quantity_kw=100_000_075_000)
    result = assess(day).as_json()
    assert result["physical"][0]["charge"] == "27000000000.00"
    bounded = (
        with_rule_values(day, result["rules"])
        .with_rows(layout.NOTICED_ESTIMATES, [{"resource": "HYDRO", "estimate_cents": 2_600_000_000_000}])
        .with_rows(layout.NOTICED_LINES, [{"resource": "HYDRO", "market": "DAM", "hour": 18, "product": "ENERGY"}])
        .with_rows(layout.DECIDED_AMOUNTS, [{"resource": "HYDRO", "amount_cents": 2_500_000_000_001}])
    )
    assert assess(read_files(write_files(bounded).items())).physical[0].charge == Decimal("25000000000.01")


def test_a_bundles_factor_cannot_be_so_large_that_digits_are_lost():
    values = f"rule,title,starts,value,unit,citation\nphysical.charge_factor,F,2021-01-28,{HUGE},times,C\n"
    (problem,) = problems_in(HYDRO, rule_values=values)
    assert (problem.column, problem.message) == ("value", f"{HUGE} is above 1000")


def test_a_charge_that_a_multiplier_takes_over_the_ceiling_is_not_known():
    day = with_values(day_of(HYDRO), layout.REFERENCE_QUANTITIES, quantity_kw=200_000_075_000)
    day = with_values(day, layout.PRICES, lmp_cents=200_000)
    assert without_too_large(assess(day)) == assess(day)
    assert assess(day).physical[0].charge == 600_000_000_000
    history = day_of(
        history="control_entity,dispatch_day,second_notice_date\nBirch Group,2026-01-05,2026-05-05\n"
    ).table(layout.HISTORY)
    result = without_too_large(assess(replace(day, tables={**day.tables, layout.HISTORY.name: history})))
    (finding,) = result.physical
    assert (finding.multiplier, finding.status, finding.base_charge, finding.charge) == (2, "incomplete", None, None)
    assert result.gaps == finding.warnings[:1]
    assert result.gaps[0].startswith("The charge for HYDRO would be $1,000,000,000,000 or more")


def test_a_traders_charge_has_the_same_ceiling():
    day = day_of(TRADER)
    offers = [{**row, "quantity_kw": row["quantity_kw"] * 10**6} for row in day.rows(layout.INTERTIE_OFFERS)]
    day = with_values(day.with_rows(layout.INTERTIE_OFFERS, offers), layout.PRICES, lmp_cents=10**10)
    (finding,) = without_too_large(assess(day)).intertie
    assert (finding.status, finding.price_charge, finding.charge) == ("incomplete", None, None)
