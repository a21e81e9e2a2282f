"""Each day's levels: on pages, in downloads, and in the day that is assessed."""

import io
import zipfile
from datetime import timedelta
from decimal import Decimal

import pytest

from cases.models import Assessment
from mpm_core.assessment import assess
from mpm_core.dayfolder import BadInput, read_files
from referencelevels import daily, explaining
from referencelevels.registers import FUEL_PRICES, OPPORTUNITY_COSTS, UNIT_STATES
from screening.level_curves import missing_for
from tests import days
from tests.days import DAY
from tests.levels import desk
from tests.levels.desk import costs
from tests.quantities import desk as values
from tests.site.routes import api


def rows(name, day=DAY, resources=("GAS-1",)):
    return explaining.as_file(name, day, resources)[1].decode().splitlines()[1:]


def test_a_day_has_its_own_prices_and_a_missing_one_leaves_no_level(office):
    office.at(values.NEW_YEAR - timedelta(1))
    desk.gas_unit(office, curves="GAS-1,ENERGY,5,9\nGAS-1,10S,6,9\n")
    assert rows("reference_levels") == [",,GAS-1,10S,9,6.00", ",,GAS-1,ENERGY,200,67.43"]
    assert rows("commitment_levels")[::3] == [",,GAS-1,11181.80,1718.00", ",22,GAS-1,36564.80,1718.00"]
    assert daily.levels("GAS-1", DAY, 1, fuel="gas", fuel_price=Decimal(5)).energy[0].level.amount == Decimal("75.08")
    assert daily.levels("GAS-1", values.NEW_YEAR - timedelta(1), 1) is None

    later = DAY + timedelta(1)
    assert rows("reference_levels", later) == [",,GAS-1,ENERGY,,", ",,GAS-1,10S,9,6.00"]
    assert rows("commitment_levels", later) == [",,GAS-1,,"]
    for name in explaining.FILES:
        named = [explaining.as_file(name, day, ["GAS-1"])[0] for day in (DAY, later)]
        assert named == [f"{name}_{DAY}.csv", f"{name}_{later}_incomplete.csv"]
    assert "incomplete" not in explaining.as_file("reference_levels", later, ["SECRET-GT"])[0]
    incomplete = explaining.as_file("reference_levels", later, ["GAS-1"])[1].decode()
    files = days.physical(reference_levels=incomplete.replace("GAS-1", "HYDRO"))
    with pytest.raises(BadInput, match=r"reference_levels.csv.*row 2"):
        read_files((name, text.encode()) for name, text in files.items())
    desk.imported(office, FUEL_PRICES, f"index,dispatch_day,market,price\nGAS,{later},RTM,4.0125\n")
    assert rows("reference_levels", later)[::2] == ["DAM,,GAS-1,ENERGY,,", "RTM,,GAS-1,ENERGY,200,67.52"]

    desk.register(office, costs(fuel="", none=""), later)
    assert ",,GAS-1,ENERGY,9,5.00" in rows("reference_levels", later)


def test_the_register_gives_an_hour_its_mode_and_thermal_state(office):
    values.resources(office, desk.FLEET)
    modes = costs(fuel="", mode="1x1", maintenance=30) + costs(fuel="", mode="2x1", maintenance=20)
    starts = "GAS-1,,,start_maintenance,,hot,100\nGAS-1,,,start_maintenance,,cold,900\n"
    desk.register(office, modes + starts + costs(fuel="", usual_mode="1X1", min_run_hours=1))
    states = f"GAS-1,{DAY},,,hot\nGAS-1,{DAY},7,2X1,\nGAS-1,{DAY},8,3x1,\n"
    desk.imported(office, UNIT_STATES, f"resource,dispatch_day,hour,mode,thermal_state\n{states}")
    found = [daily.levels("GAS-1", DAY, hour) for hour in (6, 7)]
    assert [(one.energy[0].level.amount, one.start_up.amount) for one in found] == [(30, 100), (20, 100)]
    blank, *curves = rows("reference_levels")
    assert blank == ",8,GAS-1,ENERGY,,"
    assert [row.split(",")[1] for row in curves] == [str(hour) for hour in range(1, 25) if hour != 8]


@pytest.mark.database
def test_a_participant_sees_the_arithmetic_of_its_own_levels_and_no_others(office):
    desk.gas_unit(office)
    dual = costs(**desk.GAS_UNIT, average_over_hours=8) + costs(fuel="oil", heat_rate=9)
    values.resources(
        office, "DUAL,,Birch Power,non_quick_start,200,NODE\nGAS-1,2026-07-01,Elm Power,non_quick_start,200,NODE\n"
    )
    desk.register(office, dual.replace("GAS-1", "DUAL"))
    desk.imported(office, FUEL_PRICES, f"index,dispatch_day,price\nOIL,{DAY},20\n")
    birch, at = api.client(office.birch), f"?day={DAY}&hour=22"
    pages = {
        path: birch.get(path).getvalue().decode()
        for path in (
            *(f"/portal/reference-values/levels/{page}{at}" for page in ("", "resources/GAS-1/", "resources/DUAL/")),
            *(
                f"{at}/{DAY}/{name}.csv"
                for at in ("/portal/reference-values/levels", "/api/portal/reference-levels")
                for name in explaining.FILES
            ),
            *("/portal/reference-values/", "/portal/reference-values/costs.csv"),
            f"/api/portal/reference-levels/hours/{DAY}/GAS-1/",
        )
    }
    assert [
        path for path, text in pages.items() if "SECRET" in text or "777" in text or "GAS-1" not in text + path
    ] == [f"/portal/reference-values/levels/resources/DUAL/{at}"]
    _, own, other, *_, hours = pages.values()
    assert all(part in own for part in ("7.5 GJ/MWh × $4.59", "$34.425", "3 h × ($6,743.00 for 100 MW", "$36,564.80"))
    assert all(part in other for part in ("$98.59", "Its set at marginal cost", "$1,863.633333…", "$36,000.00"))
    assert '"amount":"36564.80"' in hours

    sold = DAY + timedelta(1)
    assert "do not show that you held" in birch.get(f"/portal/reference-values/levels/resources/GAS-1/?day={sold}").text
    assert birch.get(f"/api/portal/reference-levels/hours/{sold}/GAS-1/").status_code == 404
    assert "GAS-1" not in birch.get(f"/portal/reference-values/levels/?day={sold}").text
    assert "$7,777.77" in office.client(office.analyst).get(f"/reference-values/levels/{at}").text
    assert (
        "No price of GAS"
        in office.client(office.analyst).get(f"/reference-values/levels/resources/DUAL/?day={sold}").text
    )


def test_a_day_is_simulated_at_its_levels_and_only_the_auditors_bundle_has_them(office):
    values.resources(office, "HYDRO,,Birch Power,quick_start,150,HUB\nPEAKER,,Elm Power,non_quick_start,100,HUB\n")
    rival = costs("PEAKER", "", maintenance="7777.77", no_load_maintenance="7777.77")
    desk.register(office, costs("HYDRO", "", maintenance=5, opportunity_cost="yes") + rival)
    case = office.load(days.networked(reference_levels=None))
    assert "No opportunity cost, so no reference level: HYDRO ENERGY DAM" in " ".join(Assessment.objects.last().gaps)
    assert [curve.action for curve in missing_for(case)] == ["See what its costs lack"]

    desk.imported(office, OPPORTUNITY_COSTS, f"resource,dispatch_day,price\nHYDRO,{DAY},35\n")
    office.reassess()
    assert not [gap for gap in Assessment.objects.last().gaps if "reference level" in gap]
    office.client(office.administrator).post("/simulator/", {"notices_on_built_in_prices": "on", "reason": "Allowed."})
    office.noticed(office.fresh(case))
    bundles = {}
    for user, name in ((office.birch, "bundle"), (office.auditor, "auditor-bundle")):
        held = zipfile.ZipFile(io.BytesIO(office.client(user).get(f"/notices/N-000001/{name}.zip").getvalue()))
        bundles[name] = files = {path.rpartition("/")[2]: held.read(path) for path in held.namelist()}
        day = read_files((path, data) for path, data in files.items() if path.endswith((".csv", ".toml")))
        assert assess(day).physical[0].charge == Decimal("12000.00")
    assert b"HYDRO,ENERGY,150,40.00" in bundles["auditor-bundle"]["reference_levels.csv"]
    assert b"PEAKER,,7777.77" in bundles["auditor-bundle"]["commitment_levels.csv"]
    assert not [path for path, data in bundles["bundle"].items() if b"7777.77" in data or "levels" in path]
