"""From a generator report to matched resources, their reference quantities and their actual output."""

import pytest

from cases.evidence import verifying
from market import locations
from market.registers import RESOURCES
from market.registry import changes
from referencequantities import proposals
from referencequantities.generators import fleet, quantities, reports
from referencequantities.generators.register import GENERATORS
from referencequantities.generators.reported import Reported
from referencequantities.generators.suggesting import Locations
from referencequantities.workings import Workings
from tests import days, scenes
from tests.api.callers import Caller
from tests.core.generators import daily, monthly
from tests.days import DAY
from tests.office import file, refusal, words
from tests.quantities import desk
from tests.replay import built_once

START, MATCH = "/reference-values/generators/", "/reference-values/generators/match/"
PRICED = (
    *("MILLCGS-LT.G1", "MILLCGS-LT.G2", "MILL-LT.T1_LF", "MILLBESS-LT.BATT_TG", "HIGHRIDGEWF-LT.AG_T1"),
    *("HIGHRIDGESF-LT.AG_T1", "STONY-LT.AG12", "STONY-LT.AG34"),
)
FLEET = {
    "MILL-G1": ("GAS", {"Output": [40, None], "Capability": [90, 80]}),
    "MILL-G2": ("GAS", {"Output": [0, 0], "Capability": [0, 0]}),
    "HIGH RIDGE": ("WIND", {"Output": [11], "Forecast": [12], "Available Capacity": [60, 60]}),
    "STONY RAPIDS": ("HYDRO", {"Output": [5, 6], "Capability": [30, 30]}),
}


@built_once
def reported(office):
    prices = "".join(f"DAM,1,{name},ENERGY,50\n" for name in PRICED)
    office.load({"day.toml": f"dispatch_day = {DAY}\n", "prices.csv": f"market,hour,location,product,lmp\n{prices}"})
    reports.keep("report.xml", daily(DAY, FLEET).encode())


def rows_on(page):
    return {row["generator"].value(): row for row in page.context["parts"]}


def sent(client, page, changed, **extra):
    """Posts the page of matches as it stands, but for the cells that are `changed`, by generator."""
    data = {field.html_name: field.value() for field in page.context["parts"].management_form}
    for name, row in rows_on(page).items():
        data |= {field.html_name: changed.get(name, {}).get(field.name, field.value()) for field in row}
    return client.post(MATCH, {name: value or "" for name, value in data.items()} | extra, follow=True)


@pytest.mark.parametrize(
    ("generator", "fuel", "location", "is_close"),
    [
        ("MILL-G2", "GAS", "MILLCGS-LT.G2", True),
        ("MILLCGS-LT.G1", "GAS", "MILLCGS-LT.G1", True),
        ("HIGH RIDGE", "WIND", "HIGHRIDGEWF-LT.AG_T1", True),
        ("HIGH RIDGE", "SOLAR", "HIGHRIDGESF-LT.AG_T1", True),
        ("STONY RAPIDS", "HYDRO", "STONY-LT.AG12", False),
        ("ELSEWHERE", "GAS", None, None),
    ],
)
def test_a_suggestion_goes_by_station_unit_and_fuel(generator, fuel, location, is_close):
    found = Locations(PRICED).suggest(generator, fuel)
    assert (found and found.location, found and found.is_close) == (location, is_close)


@pytest.mark.database
def test_matching_loses_nothing_on_a_fault_and_keeps_what_was_confirmed(office):
    reported(office)
    client, owner = office.client(office.analyst), {"participant": "birch power"}
    page = client.get(MATCH)
    assert next(iter(rows_on(page))) == "STONY RAPIDS" and "The station also has STONY-LT.AG34" in words(page)
    chosen = {"MILL-G1": owner | {"pricing_location": "MILLCGS-LT.G11"}, "STONY RAPIDS": {"resource": "STONY"}}
    page = sent(client, page, chosen, fill="", file=file("o.csv", "Generator;Participant\nmill-g2;Fir Power\n"))
    page = sent(client, page, {}, save="1")
    for fault in (
        "'MILLCGS-LT.G11' is not in the latest loaded prices; did you mean 'MILLCGS-LT.G1'?",
        "MILL-G2 needs a capacity",
        "Give an owner, or the resource and capacity that you gave STONY RAPIDS cannot be kept",
    ):
        assert fault in words(page)
    assert not RESOURCES.rows() and not GENERATORS.rows()

    mended = {"MILL-G1": {"pricing_location": "millcgs-lt.g1"}, "MILL-G2": {"capacity_mw": "95"}}
    mended["STONY RAPIDS"] = {"resource": "", "pricing_location": "STONY-LT.AG34"}
    assert "registered 2 resources. New participants: Fir Power." in words(sent(client, page, mended, save="1"))
    columns = ("resource", "participant", "pricing_location", "capacity_kw", "kind", "technology")
    assert [tuple(map(row.get, columns)) for row in RESOURCES.rows()] == [
        ("MILL-G1", "Birch Power", "MILLCGS-LT.G1", 90_000, "non_quick_start", "thermal"),
        ("MILL-G2", "Fir Power", "MILLCGS-LT.G2", 95_000, "non_quick_start", "thermal"),
    ]
    assert "having been matched meanwhile: 2" in words(sent(client, page, mended, save="1"))
    left = {one.generator.name: one.pricing_location for one in fleet.waiting(locations.known())}
    assert left == {"HIGH RIDGE": "HIGHRIDGEWF-LT.AG_T1", "STONY RAPIDS": "STONY-LT.AG34"}
    assert client.get(f"{MATCH}generators.csv").getvalue().endswith(b"STONY-LT.AG34,,STONY RAPIDS,30\n")


def test_the_reports_fill_a_series_only_where_they_can_stand_for_it(office):
    reported(office)
    held = {"GAS": "MILLCGS-LT.G1", "WIND": "HIGHRIDGEWF-LT.AG_T1", "EAST": "STONY-LT.AG12", "WEST": "STONY-LT.AG34"}
    desk.resources(office, "".join(f"{name},,Birch Power,quick_start,150,{at}\n" for name, at in held.items()))
    assert {one.generator.name: one.resource for one in fleet.waiting(PRICED)}.items() >= {
        ("HIGH RIDGE", "WIND"),
        ("STONY RAPIDS", "STONY RAPIDS"),
    }
    ties = {"MILL-G1": ["GAS"], "MILL-G2": ["GAS"], "HIGH RIDGE": ["WIND"], "STONY RAPIDS": ["EAST", "WEST"]}
    changes.save(office.analyst, GENERATORS, [{"generator": one, "resource": its} for one in ties for its in ties[one]])
    assert quantities.lacking() == (["GAS", "WIND"], ["EAST", "WEST"])
    proposals.propose(office.analyst, proposal := quantities.preview(office.analyst, DAY), "As reported.")
    proposals.register(office.approver, proposal)
    desk.register(office, "resource,product,method,quantity_mw\nEAST,ENERGY,series,\nGAS,10S,series,\n")
    desk.series(office, f"GAS,{DAY},2,,70\n")

    def first_hours(resource, market, product="ENERGY"):
        return [one.kilowatts for one in Workings(DAY).hours(resource, product, market)[:3]]

    assert first_hours("GAS", "DAM") == first_hours("GAS", "RTM") == [90_000, 70_000, None]
    assert first_hours("WIND", "RTM") == [12_000, None, None]
    assert first_hours("WIND", "DAM") == first_hours("EAST", "RTM") == first_hours("GAS", "RTM", "10S") == [None] * 3
    basis = Workings(DAY).hours("GAS", "ENERGY", "DAM")[0].value.basis
    assert basis == "The IESO's reported capability of MILL-G1 and MILL-G2"
    assert Reported(DAY).hours("GAS", "output")[:2] == [40_000, None]


def test_the_later_report_stands_whatever_the_order_and_a_case_shows_it_to_staff(office):
    case = scenes.loaded(office)
    client, page = office.client(office.analyst), case.get_absolute_url()
    changes.save(office.analyst, GENERATORS, [{"generator": "FALLS", "resource": "HYDRO"}])
    assert "Unknown: no generator report has it" in words(client.get(page))

    def falls(*output):
        return {"FALLS": ("HYDRO", {"Output": [*[None] * 16, *output]})}

    early, late = daily(DAY, falls(60, 61)), monthly(DAY, falls(None, 71.5))
    future = daily(DAY.replace(year=2027), falls(1))
    given = [("late.csv", late.encode()), ("b.xml", future.encode())]
    assert "b.xml: has values for 2027-06-30" in refusal(reports.import_reports, office.analyst, given)
    assert not fleet.listed()
    sending = {"reports": [file("late.csv", late), file("early.xml", early)]}
    assert "Imported 2 reports" in words(client.post(START, sending, follow=True))
    assert reports.keep("early.xml", early.encode()) is reports.keep("late.csv", late.encode()) is None
    office.work()
    assert "HE 18 75 unknown 71.5 HE 19 75 unknown unknown" in words(client.get(page))
    assert Reported(DAY).hours("HYDRO", "output")[16:19] == [60_000, 71_500, None]
    office.noticed(office.fresh(case))
    for user, address in ((office.birch, f"/portal{page}"), (office.settlements, page)):
        assert (shown := office.client(user).get(address)).status_code == 200
        assert "71.5" not in words(shown)


@pytest.mark.database
def test_an_unknown_location_is_named_wherever_it_is_entered(office):
    scenes.loaded(office)
    client, named = office.client(office.analyst), "The pricing location 'NODES' is not in {}; did you mean 'NODE'?"
    unit = {"resource": "NEW", "participant": "Birch Power", "kind": "load", "capacity_mw": "5"}
    for register, row in (("resources", unit), ("intertie_zones", {"zone": "Tie"}), ("generators", {"generator": "G"})):
        page = client.post(f"/registers/{register}/new/", {**row, "pricing_location": "NODES"}, follow=True)
        assert named.format("the latest loaded prices") in words(page)
    folder = days.physical()
    upload = office.upload(folder | {"resources.csv": folder["resources.csv"].replace("NODE", "NODES")})
    assert upload.preview["file_warnings"] == [named.format("this day's prices")]


def test_a_program_imports_a_report_and_reads_suggestions_and_hours(office):
    reported(office)
    analyst, path = Caller(office.analyst), "reference-values/generators/"
    revised = daily(DAY, {"MILL-G1": ("GAS", {"Output": [41]})}, "2026-07-01T01:00:00")
    assert len(analyst.post(f"{path}reports/", 202, reports=[file("report.xml", revised)])["imports"]) == 1
    first = analyst.results(path)[0]
    assert (first["generator"], first["capability_mw"], first["needs_a_look"]) == ("STONY RAPIDS", "30", True)
    desk.resources(office)
    changes.save(office.analyst, GENERATORS, [{"generator": "MILL-G1", "resource": "HYDRO"}])
    hours = analyst.results(f"{path}hours/{DAY}/HYDRO/")[:2]
    assert [(one["output_mw"], one["capability_mw"]) for one in hours] == [("41", "90"), (None, "80")]
    assert verifying.problems(None) == []
