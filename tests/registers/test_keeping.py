"""How any register is kept, shown on the resources'."""

import re
from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.uploadedfile import SimpleUploadedFile

from market import registers
from market.models import Participant, RegisterEntry
from market.registers import CONTACTS, CONTROL, EARLIER_NOTICES, PARTICIPANTS, RESOURCES
from market.registry import changes, importing
from market.registry.register import catalogue
from mpm_core.dayfolder import BadInput
from records.models import StoredFile
from records.refusal import Refused
from tests.api.callers import bearer
from tests.office import words

HEADER = "resource,participant,kind,capacity_mw,pricing_location,starts,ends\n"
FLEET = (
    "HYDRO,Birch Power,quick_start,100,NORTH,,\n"
    "HYDRO,Elm Generation,quick_start,120,NORTH,2026-06-01,2026-06-30\n"
    "GAS,Elm Generation,non_quick_start,50.5,SOUTH,2026-03-01,\n"
)


def imported(office, rows=FLEET, register=RESOURCES, header=HEADER):
    return importing.import_file(office.administrator, register, ("fleet.csv", (header + rows).encode()))


def held(day):
    return {row["resource"]: (row["participant"], row["capacity_kw"]) for row in RESOURCES.on(day)}


@pytest.mark.database
def test_a_row_stands_from_its_start_until_it_ends_or_a_later_one_starts(office):
    imported(office)
    gas = {"GAS": ("Elm Generation", 50_500)}
    assert held(date(2026, 2, 28)) == {"HYDRO": ("Birch Power", 100_000)}
    assert held(date(2026, 5, 31)) == {"HYDRO": ("Birch Power", 100_000), **gas}
    assert held(date(2026, 6, 1)) == held(date(2026, 6, 30)) == {"HYDRO": ("Elm Generation", 120_000), **gas}
    assert held(date(2026, 7, 1)) == gas


def test_a_participants_new_entity_says_which_resources_it_does_not_reach(office):
    header = "resource,participant,kind,capacity_mw,pricing_location,control_entity\n"
    imported(office, "A,Birch Power,load,1,X,Birch Group\nB,Birch Power,load,1,X,\n", header=header)
    row = {"participant": "Birch Power", "ground": "voting_majority", "starts": date(2026, 6, 1)}
    assert changes.plan(CONTROL, [{**row, "control_entity": "Birch Group"}]).cautions() == []
    [caution] = changes.plan(CONTROL, [{**row, "control_entity": "Oak Group"}]).cautions()
    assert caution.startswith("Oak Group will not control A, for which")


def test_a_resource_is_controlled_by_its_own_entity_or_its_participants_or_by_the_participant(office):
    header = "resource,participant,kind,capacity_mw,pricing_location,control_entity\n"
    imported(office, "A,Birch Power,load,1,X,Toller\nB,Birch Power,load,1,X,\nC,Fir Ltd,load,1,X,\n", header=header)
    header = "participant,control_entity,ground,starts\n"
    imported(office, "Birch Power,Birch Group,Voting majority,2026-06-01\n", CONTROL, header)
    entities = [[row["control_entity"] for row in registers.resources_on(date(2026, month, 1))] for month in (5, 6)]
    assert entities == [["Toller", "Birch Power", "Fir Ltd"], ["Toller", "Birch Group", "Fir Ltd"]]
    assert registers.without_grounds(date(2026, 6, 1)) == ["A"]
    assert Participant.objects.filter(name="Fir Ltd").exists()


def test_a_preview_names_the_columns_that_are_not_read(office):
    text = HEADER.replace("starts", "Start Date") + FLEET.splitlines()[2]
    pending = importing.start(office.analyst, RESOURCES, ("fleet.csv", text.encode()))
    page = words(office.client(office.analyst).get(pending.get_absolute_url()))
    assert "the column 'start_date' is not read; did you mean 'starts'?" in page


def test_an_import_is_previewed_and_changes_nothing_until_it_is_confirmed(office):
    imported(office)
    client = office.client(office.analyst)
    rows = "HYDRO,Birch Power,quick_start,90,NORTH,,\nWIND,Birch Powr,quick_start,9,WEST,,\n" + FLEET.splitlines()[2]
    given = {"file": SimpleUploadedFile("new.csv", (HEADER + rows).encode()), "is_whole": "on"}
    page = client.post("/registers/resources/import/", given, follow=True)
    for expected in ("1 added, 1 changed, 1 removed", "1 row is the same", "90 was 100", "did you mean 'Birch Power'"):
        assert expected in words(page)
    assert len(RESOURCES.rows()) == 3 and not Participant.objects.filter(name="Birch Powr").exists()

    url, seen = page.request["PATH_INFO"], RESOURCES.version()
    imported(office, "SOLAR,Birch Power,quick_start,1,WEST,,")
    assert "changed since you opened this preview" in words(client.post(url, {"seen": seen}))
    client.post(url, {"seen": RESOURCES.version(), "reason": "The yearly review."})
    assert {name: size for name, (_, size) in held(date(2026, 6, 2)).items()} == {
        "GAS": 50_500,
        "HYDRO": 90_000,
        "WIND": 9_000,
    }
    assert "imported already" in words(client.post(url, {"seen": RESOURCES.version()}))
    history = words(client.get("/registers/resources/history/?q=hydro"))
    assert "The yearly review." in history and "90 was 100" in history and "Removed" in history


def test_an_undated_file_from_a_date_leaves_earlier_days_alone_and_adds_only_what_differs(office):
    imported(office)
    rows = "HYDRO,Birch Power,quick_start,100,NORTH,,\nGAS,Elm Generation,non_quick_start,60,SOUTH,,\n"
    pending = importing.start(office.analyst, RESOURCES, ("r.csv", (HEADER + rows).encode()), date(2026, 5, 1))
    assert [row["resource"] for row in importing.preview(pending)[0].added] == ["GAS"]
    importing.confirm(office.analyst, pending)
    assert [held(date(2026, month, 1))["GAS"][1] for month in (4, 5)] == [50_500, 60_000]


def test_a_bad_import_names_its_rows_and_stores_nothing(office):
    files = StoredFile.objects.count()
    rows = "A,Birch-Power,load,1,X,,\nB,Birch Power,nuclear,1,X,,\nC,Birch Power,load,1,X,2026-02-01,2026-01-31\n"
    with pytest.raises(BadInput) as bad:
        imported(office, rows + "D,Birch Power,load,1,X,,\nD,Birch Power,load,2,X,,\n")
    found = [(problem.row, problem.column) for problem in bad.value.problems]
    assert found == [(2, "participant"), (3, "kind"), (4, "ends"), (6, "capacity_mw")]
    assert (RESOURCES.rows(), StoredFile.objects.count()) == ([], files)
    with pytest.raises(PermissionDenied):
        importing.import_file(office.approver, RESOURCES, ("fleet.csv", (HEADER + FLEET).encode()))


def test_rows_are_added_changed_corrected_and_removed_in_the_browser_and_nothing_is_overwritten(office):
    client, url = office.client(office.administrator), "/registers/resources"
    typed = {"resource": "A", "participant": "Birch Power", "kind": "load", "pricing_location": "X"}
    refused = client.post(f"{url}/new/", {**typed, "capacity_mw": "5", "min_load_mw": "6"})
    assert refused.context["form"].errors == {"min_load_mw": ["6 is above the capacity of 5 MW."]}
    client.post(f"{url}/new/", {**typed, "capacity_mw": "5"})
    assert "in the register already" in words(client.post(f"{url}/new/", {**typed, "capacity_mw": "7"}))

    first = RESOURCES.rows()[0]["entry"]
    client.post(f"{url}/{first}/change/", {**typed, "capacity_mw": "8", "starts": "2026-06-01"})
    correction = {**typed, "capacity_mw": "5.5", "change_reason": "A typing error."}
    client.post(f"{url}/{first}/", correction)
    assert "just changed or removed this row" in words(client.post(f"{url}/{first}/", correction))
    assert [held(date(2026, month, 1))["A"][1] for month in (5, 6)] == [5_500, 8_000]
    assert [row["cells"][3].text for row in client.get(f"{url}/?on=2026-05-01").context["rows"]] == ["5.5"]

    client.post(f"{url}/{RESOURCES.rows()[1]['entry']}/remove/", {"reason": "It was never uprated."})
    assert held(date(2026, 6, 1))["A"][1] == 5_500
    assert [entry.row["capacity_kw"] for entry in RESOURCES.entries().order_by("pk")] == [5_000, 8_000, 5_500, 8_000]


def test_an_export_imports_as_no_change_and_a_formula_stays_text(office):
    imported(office)
    awkward = '"=Fir, ""Ltd""","1 Fir Road\nAnytown"\n'
    imported(office, awkward, PARTICIPANTS, "participant,address\n")
    imported(office, "Birch Power,Desk,+1 416 555 0100\n", CONTACTS, "participant,name,phone\n")
    imported(
        office, "Birch,2026-01-02,2026-03-04\n", EARLIER_NOTICES, "control_entity,dispatch_day,second_notice_date\n"
    )
    for register in (RESOURCES, PARTICIPANTS, CONTACTS, EARLIER_NOTICES):
        data = office.client(office.auditor).get(f"/registers/{register.name}/export.csv").getvalue()
        assert b'"=' not in data and b",+" not in data
        with pytest.raises(Refused, match="changes nothing"):
            importing.confirm(office.analyst, importing.start(office.analyst, register, ("x.csv", data), is_whole=True))


@pytest.mark.database
def test_every_register_has_working_pages_and_a_template_with_its_columns(office):
    entries = RegisterEntry.objects.count()
    for name, register in catalogue().items():
        client = office.client(getattr(office, register.editors[0].value))
        pages = [client.get(f"/registers/{name}/{page}") for page in ("", "history/", "new/", "import/")]
        assert {page.status_code for page in pages} == {200}
        assert client.post(f"/registers/{name}/new/", {}).context["form"].errors
        header = client.get(f"/registers/{name}/template.csv").getvalue().decode("utf-8-sig").strip()
        assert header.split(",") == [column.header for column in register.layout.columns]
    assert RegisterEntry.objects.count() == entries


def test_the_api_previews_imports_and_lists(office, client):
    headers, url = bearer(office.analyst), "/api/registers/resources"
    given = {"file": SimpleUploadedFile("fleet.csv", (HEADER + FLEET).encode())}
    preview = client.post(f"{url}/imports/", given, headers=headers).json()
    assert (preview["added"], RESOURCES.rows()) == (3, [])
    confirm = f"{url}/imports/{preview['id']}/confirm/"
    client.post(confirm, {"seen": preview["version"]}, content_type="application/json", headers=headers)
    rows = client.get(f"{url}/rows/?on=2026-07-01", headers=headers).json()["results"]
    assert [(one["row"]["resource"], one["row"]["capacity_mw"]) for one in rows] == [("GAS", "50.5")]


@pytest.mark.database
def test_a_registered_name_may_be_given_in_any_letter_case(office):
    imported(office)
    imported(office, "gas,ELM GENERATION,Non Quick Start,60,south,2026-03-01,")
    assert held(date(2026, 7, 1)) == {"GAS": ("Elm Generation", 60_000)}


def test_saving_what_is_there_already_records_nothing(office):
    imported(office)
    assert changes.save(office.analyst, RESOURCES, RESOURCES.rows()) is None


def test_a_name_leads_to_its_page_for_those_who_may_open_it(office):
    imported(office)
    client = office.client(office.analyst)
    links = set(
        re.findall(r'href="(/(?:resources|participants|entities)/[^"]+)"', client.get("/registers/resources/").text)
    )
    assert {"/resources/GAS/", "/participants/Birch%20Power/", "/entities/Birch%20Power/"} <= links
    assert {client.get(link).status_code for link in links} == {200}
    assert "/resources/GAS/" not in office.client(office.administrator).get("/registers/resources/").text
