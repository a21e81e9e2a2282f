import pytest

from market.registry import changes, importing
from mpm_core.dayfolder import read_files, write_files
from mpm_core.dayfolder.tables import day_ahead_files, layout
from network import registers
from tests import days
from tests.correspondence.desk import page
from tests.network import desk
from tests.network.desk import FIRST, SECOND, assessed, folder, gaps, imported
from tests.office import refusal, words
from tests.quantities import desk as quantities

LIMITS = "limit,resource,starts,max_mwh\n"


def test_a_day_takes_the_network_of_its_date_and_its_own_files_win(office):
    desk.system(office)
    imported(office, registers.BRANCHES, desk.BRANCHES.replace("\n", ",starts\n", 1).replace("100\n", f"30,{SECOND}\n"))
    imported(office, registers.CONTINGENCIES, "contingency,branch\nStorm,L2\n")
    imported(office, registers.OPTIONS, "reference_bus,overload_price\nTOWN,4000\n")
    office.load(folder(FIRST, branch_limits="branch,limit_mw\nl1,70\n", toml="[simulator]\noverload_price = 3000\n"))
    office.load(folder(SECOND))
    office.load(days.physical())
    assert [assessed(day).rows(layout.BRANCHES)[0]["limit_mw"] for day in (FIRST, SECOND)] == [100, 30]
    assert assessed(FIRST).rows(layout.BRANCH_LIMITS)[0]["branch"] == "L1"
    (options,) = assessed(FIRST).rows(layout.SIMULATOR)
    assert (options["reference_bus"], options["overload_price_cents"]) == ("TOWN", 300_000)
    assert not {file.name for file in layout.NETWORK_FILES} & assessed(days.DAY).tables.keys()  # it has no demand
    assert len(read_files(write_files(assessed(FIRST)).items()).table(day_ahead_files.CONTINGENCIES)) == 1
    shown = page(office, office.analyst, f"/days/{FIRST}/")
    assert "branches.csv 2 rows from the register “Branches”" in shown
    assert "branch_limits.csv From the upload." in shown
    assert "day.toml From the register of simulator options: reference_bus." in shown

    office.load(folder(SECOND, branches=desk.BRANCHES.replace("L2,NORTH,TOWN,0.1,100\n", "")))
    assert "L1: limit_mw is 100.0 in the upload, and 30.0 in the register" in page(
        office, office.analyst, f"/days/{SECOND}/"
    )
    assert "“Contingencies” for L2 are left out: there is no such branch" in gaps(SECOND)


def test_a_network_that_does_not_fit_refuses_an_upload_and_leaves_a_loaded_day_without_prices(office):
    desk.system(office)
    misspelt = {**folder(FIRST), "demand.csv": "location,demand_mw\nTOWNN,90\n"}
    assert "not a bus in the register of branches" in office.upload(misspelt).problems[0]["message"]
    office.load(folder(FIRST, units="resource,initial_mw\nGAS,60\n"))
    cautions = changes.remove(office.analyst, registers.LOCATIONS, registers.LOCATIONS.rows()[0]["entry"], "Wrong.")
    office.work()
    said = "'DAM-SITE' is not a bus"
    assert said in cautions[1] and said in gaps(FIRST) and said in page(office, office.analyst, "/registers/network/")
    assert not len(assessed(FIRST).table(layout.DEMAND))
    assert desk.initial(FIRST) == {"GAS": (60_000, None)}  # the test of a make-whole payment reads it


def test_a_day_without_demand_can_be_written_as_a_bundle_though_it_derates_a_registered_branch(office):
    desk.system(office)
    imported(office, registers.CONSTRAINTS, "constraint,limit_mw\nEast,50\n")
    factors = "constraint,bus,factor\nEast,TOWN,1\n"
    files = folder(FIRST, branch_limits="branch,limit_mw\nL1,70\n", shift_factors=factors)
    del files["demand.csv"]
    office.load(files)
    assert len(read_files(write_files(assessed(FIRST)).items()).table(layout.OFFERS)) == 72


def test_a_register_checks_its_rows_as_a_day_does(office):
    desk.system(office)
    for register, text, said in (
        (registers.UNITS, "resource\nGASS\n", "did you mean 'GAS'"),
        (registers.ENERGY_LIMITS, LIMITS + "River,BASE,,10\nRiver,GAS,,20\n", "contradicts 10 for 'BASE' in row 2"),
        (registers.BRANCHES, "branch,from_bus,to_bus,reactance\nL3,A,B,0\n", "is zero"),
        (registers.CONTINGENCIES, "contingency,branch\nStorm,L3\n", "not in the register of branches"),
        (registers.LOSS_FACTORS, "bus,factor\nTOWN,-2\n", "write 2% as 0.02"),
    ):
        assert said in refusal(imported, office, register, text)
    imported(office, registers.ENERGY_LIMITS, LIMITS + "River,BASE,,10\nRiver,GAS,,10\n")
    half = importing.start(
        office.analyst, registers.ENERGY_LIMITS, ("l.csv", f"{LIMITS}River,GAS,2026-09-01,5\n".encode())
    )
    shown = page(office, office.analyst, half.get_absolute_url())
    assert "1 September 2026 the registers would not fit together" in shown and "must repeat its values" in shown


@pytest.mark.database
def test_loaded_days_do_not_change_engine_until_somebody_says_so(office):
    desk.system(office)
    office.load(folder(FIRST))
    office.load(folder(SECOND, units="resource,initial_mw\nGAS,0\n"))
    analyst, said = office.client(office.analyst), "This switches 1 loaded day (28 June 2026) from "
    pending = importing.start(office.analyst, registers.UNITS, ("units.csv", b"resource\nGAS\n"))
    assert f"{said}hour-by-hour pricing" in page(office, office.analyst, pending.get_absolute_url())
    asked = words(analyst.post("/registers/units/new/", {"resource": "GAS"}))
    assert said in asked and "I mean this" in asked and not registers.UNITS.rows()
    assert analyst.post("/registers/units/new/", {"resource": "BASE", "starts": SECOND}).status_code == 302
    assert analyst.post("/registers/units/new/", {"resource": "GAS", "is_right": "on"}).status_code == 302
    office.work()
    assert "the day-ahead engine clears this day as a whole" in page(office, office.analyst, f"/days/{FIRST}/")
    removal = f"/registers/units/{registers.UNITS.rows('GAS')[0]['entry']}/remove/"
    assert f"{said}the day-ahead engine" in words(analyst.post(removal, {"reason": "Wrong."}))
    listed = page(office, office.analyst, "/registers/")
    assert "Operating data" in listed and "The network" in listed and "Loss factors" not in listed


def test_operating_data_is_checked_against_its_levels_wherever_it_comes_from(office):
    desk.system(office, "resource,ramp_up,min_run_hours,min_down_hours,max_starts\nGAS,2.5,7,9,1\n")
    levels = (
        "GAS,ramp_up,,5\nGAS,min_run_hours,,4\nGAS,min_down_hours,hot,2\nGAS,min_down_hours,cold,5\nGAS,max_starts,,4\n"
    )
    quantities.register(office, f"resource,parameter,thermal_state,value\n{levels}", kind="operating")
    shown = page(office, office.analyst, f"/reference-values/levels/?day={FIRST}")
    assert shown.count("Would be rejected") == 2  # the ramp and the run time are on their limits
    assert "Minimum down time of 9 hours is above the limit of 8, on a reference level of 5." in shown
    assert "Most starts in a day of 1 start" in shown

    slow, said = "resource,ramp_up\nGAS,2.4\n", "reject the operating data of GAS. Ramp rate up of 2.4 MW/min is below"
    pending = importing.start(office.analyst, registers.UNITS, ("units.csv", slow.encode()))
    assert said in page(office, office.analyst, pending.get_absolute_url())
    assert said in " ".join(office.upload(folder(FIRST, units=slow)).preview["file_warnings"])
    office.load(folder(FIRST, units=slow))
    shown = page(office, office.analyst, f"/days/{FIRST}/")
    assert said in shown and "Minimum down time" not in shown
    assert "2.4" not in page(office, office.birch, f"/portal/reference-values/levels/?day={FIRST}")
