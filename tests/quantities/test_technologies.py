"""Technologies in the register, curves on named measures, and a battery's case from finding to notice."""

import pytest

from market.registers import RESOURCES
from market.registry import importing
from mpm_core.dayfolder import BadInput
from referencequantities import hourly, layouts, reading, technologies, versions
from referencequantities.models import Proposal, Version
from referencequantities.workings import Workings
from tests import days
from tests.core.test_technology import guaranteed
from tests.days import DAY
from tests.office import said_in, words
from tests.portal.test_offer_checks import PAGE, typed
from tests.quantities import desk

FLEET = """resource,participant,kind,capacity_mw,pricing_location,technology,fuel,daily_mwh,charging_resource
HYDRO,Birch Power,quick_start,150,NODE,Hydro,water,,
CELL,Birch Power,quick_start,100,NODE,storage,,400,CELL-LOAD
CELL-LOAD,Birch Power,load,100,NODE,storage,,,
GT,Elm Power,non_quick_start,80,NODE,Combined cycle,gas,,
MILL,Elm Power,quick_start,60,NODE,wind,wind,,
"""
FLOW = "resource,product,measure,value,station,quantity_mw\nHYDRO,ENERGY,River_flow,100,Weir,40\n"
FLOW += "HYDRO,ENERGY,river flow,400.5,Weir,140\n"


def fleet(office, text=FLEET):
    importing.import_file(office.analyst, RESOURCES, ("resources.csv", text.encode()))


def measurements(office, rows):
    text = f"station,dispatch_day,hour,market,measure,value\n{rows}"
    return hourly.import_values(office.analyst, layouts.MEASUREMENTS, ("m.csv", text.encode()))


def faults(action, *arguments):
    with pytest.raises(BadInput) as raised:
        action(*arguments)
    return [(problem.row, problem.column) for problem in raised.value.problems]


def test_an_import_keeps_the_columns_that_it_lacks_and_clears_those_left_blank(office):
    def battery():
        names = ("capacity_kw", "technology", "daily_kwh", "charging_resource")
        return [tuple(row[name] for name in names) for row in RESOURCES.rows("CELL")]

    fleet(office)
    header, cell = "resource,participant,kind,pricing_location,capacity_mw", "CELL,Birch Power,quick_start,NODE"
    fleet(office, f"{header}\n{cell},90")
    assert battery() == [(90_000, "storage", 400_000, "CELL-LOAD")]
    extract = importing.start(office.analyst, RESOURCES, ("r.csv", f"{header}\n{cell},90".encode()), starts=DAY)
    assert not importing.preview(extract)[0]
    fleet(office, f"{header},starts,daily_mwh\n{cell},80,{DAY},")
    assert battery() == [(90_000, "storage", 400_000, "CELL-LOAD"), (80_000, "storage", None, "CELL-LOAD")]


def test_a_curve_follows_a_named_measure_and_a_missing_reading_is_a_gap(office):
    fleet(office)
    desk.register(office, FLOW)
    rows = [f"weir,{DAY},1,,River Flow,200", f"Weir,{DAY},1,RTM,river flow,900", f"Weir,{DAY},2,,head,30"]
    assert "No registered curve follows the head at WEIR" in measurements(office, "\n".join(rows)).summary
    assert desk.megawatts(1, 2) == [73.277, None]  # 40 + 100 x 100 / 300.5, rounded down
    assert desk.megawatts(1, market="RTM") == [140]
    first, second = (hour.value.basis for hour in Workings(DAY).hours("HYDRO", "ENERGY", "DAM")[:2])
    assert first == "The river flow at Weir is 200, between 40 MW at 100 and 140 MW at 400.5"
    assert second == "No river flow at Weir"

    exported = versions.export("quantity", versions.terms(Version.objects.all()))
    [again] = reading.read_versions("quantity", *exported)[0]
    assert again.definition == Version.objects.get().definition


def test_bad_curves_measurements_and_storage_links_name_their_cells(office):
    fleet(office)
    assert faults(desk.proposed, office, FLOW.replace("river flow", "head")) == [(3, "measure")]
    assert faults(desk.proposed, office, FLOW.replace("400.5", "100")) == [(2, "value"), (3, "quantity_mw")]
    assert faults(measurements, office, f"Weir,{DAY},1,,Temperature,20\nWeir,{DAY},1,,head,high") == [
        (2, "measure"),
        (3, "value"),
    ]
    assert faults(fleet, office, FLEET.replace("400,CELL-LOAD", "400,GT")) == [(3, "charging_resource")]
    assert faults(fleet, office, FLEET.replace("storage,,,", "storage,,,CELL-LOAD")) == [(4, "charging_resource")]


def test_each_technology_proposes_its_usual_method(office):
    fleet(office)
    analyst = office.client(office.analyst)
    shapes = {name: analyst.get(f"/reference-values/propose/{name}/").context["form"].shape for name in ("GT", "MILL")}
    assert shapes == {"GT": "temperature", "MILL": "series"}
    form = analyst.get("/reference-values/propose/HYDRO/").context["form"]
    typed = {"product": "ENERGY", "starts": DAY, "station": "Weir", "measure": form["measure"].initial}
    analyst.post("/reference-values/propose/HYDRO/", {**typed, "at0": "100", "mw0": "40", "at1": "400.5", "mw1": "140"})
    assert Proposal.objects.get().drafts()[0].rows[1] == {
        "measure": "river flow",
        "thousandths": 400_500,
        "quantity_kw": 140_000,
    }

    desk.register(office, FLOW)
    assert technologies.starting_file()[1].decode().splitlines()[1:] == [
        "CELL,,ENERGY,,table,,,,,,,,",
        "CELL-LOAD,,ENERGY,,table,,,,,,,,",
        *["GT,,ENERGY,,temperature,,,,GT,,,,"] * 2,
        "MILL,,ENERGY,,series,,,,,,,,60",
    ]


def test_a_storage_units_sides_name_each_other_but_only_to_their_holder(office):
    fleet(office)
    page = words(office.client(office.analyst).get("/reference-values/resources/CELL/").text)
    assert "Daily energy limit 400 MWh" in page and "Charges through CELL-LOAD" in page
    birch = office.client(office.birch)
    assert "Charging side of CELL" in words(birch.get("/portal/reference-values/resources/CELL-LOAD/").text)
    fleet(office, FLEET.replace("CELL,Birch", "CELL,Elm"))
    assert "Charging side" not in words(birch.get("/portal/reference-values/resources/CELL-LOAD/").text)


def test_a_technology_of_ones_own_is_kept_with_a_caution(office):
    text = FLEET.replace("wind,wind", "Tidal,wind").replace(",400,", ",,")
    plan, _ = importing.preview(importing.start(office.analyst, RESOURCES, ("resources.csv", text.encode())))
    assert plan.added[-1]["technology"] == "Tidal"
    assert plan.cautions()[-2:] == [
        "The technology 'Tidal' has no usual method. These have one: nuclear, thermal, combined_cycle, hydro, wind, "
        "solar, storage, load.",
        "With no daily MWh, these are tested as if they could run all day: CELL.",
    ]


def test_a_registered_limit_cuts_a_finding_and_its_notice_explains_the_cut(office):
    fleet(office, FLEET.replace("150,NODE,Hydro,water,,", "100,NODE,storage,,450,"))
    case = office.load(days.battery("", resources=None))
    page = words(office.client(office.analyst).get(case.get_absolute_url()).text)
    assert "Energy shortfalls are cut to what its daily energy limit left" in page
    assert "So the shortfall is cut to 50 MW" in page
    notice = office.noticed(case).first_notice
    for text in (said_in(notice), words(office.client(office.birch).get(f"/portal/cases/{case.pk}/").text)):
        assert "It offered 300 MWh in the day-ahead market, which leaves 150 MWh." in text
        assert "HE 20 200.00 100 50 50" in text and "$45,000.00" in text

    desk.register(office, desk.PLAIN + "HYDRO,ENERGY,100\n")
    offers = [{"first_hour": 1, "last_hour": 4, "quantity_mw": 100}, {"market": "RTM", "last_hour": 23}]
    checked = words(office.client(office.birch).post(PAGE, typed(*offers)))
    assert "Day-ahead: 50 MWh of its daily energy limit is not offered" in checked
    assert "Real-time: all of its daily energy limit is offered" in checked


def test_a_notice_cites_the_run_that_could_last_have_committed_the_unit(office):
    files = {f"{name}.csv": text for name, text in guaranteed("4,18,NODE,ENERGY,90,0", "4,18,binding,North,").items()}
    files["prices.csv"] += "RTM,18,NODE,ENERGY,180,0\n"
    files["simulated_prices.csv"] = days.simulated((180, 70)) + "RTM,18,HYDRO,ENERGY,180,70\n"
    notice = office.noticed(office.load({**days.physical(), **files})).first_notice
    assert "Real-time energy, HE 18: 4 hours ahead, its LMP was $90.00, under North NCA." in said_in(notice)
