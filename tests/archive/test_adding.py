"""A day whose files arrive in several uploads."""

import io
import zipfile
from datetime import date, timedelta

import pytest

from cases.intake import day_statuses, loading, previews, todos
from cases.models import Case
from market import merging
from market.models import Participant, Upload
from tests import days
from tests.api.callers import bearer
from tests.archive.desk import add, charges, confirm, only, real_time, report, send, versions
from tests.days import DAY
from tests.office import file, words, zipped
from tests.quantities import desk as registers

WHOLE = days.physical()
OFFERS = only(WHOLE, "resources", "offers", "reference_quantities", "simulated_prices")
HYDRO = (DAY, "HYDRO")
MOVING = "PUB_RealtimeEnergyLMP.csv"


def status():
    return day_statuses.statuses(DAY, DAY)[0]


def in_use():
    return sorted(one.name for one in merging.in_use(DAY))


def test_prices_may_come_before_offers_and_the_day_shows_its_deadline(office):
    add(office, only(WHOLE, "prices"))
    assert (status().stage, status().first_notice_by) == ("partly_loaded", date(2026, 12, 30))
    page = words(office.client(office.auditor).get(f"/days/{DAY}/"))
    assert "still lacks Day-ahead offers for HE 18–19" in page
    assert "First notice by Wednesday 30 December 2026" in page
    office.at(date(2026, 12, 20))
    assert next((one.text, one.by) for one in todos.to_dos(office.manager)) == (
        "30 June 2026 is only partly loaded, and is about to lapse",
        date(2026, 12, 30),
    )
    add(office, OFFERS)
    assert (charges(), status().stage, versions()) == ({HYDRO: 855_000}, "assessed", 2)


def test_simulated_prices_that_came_before_the_prices_still_count(office):
    add(office, OFFERS)
    assert (charges(), status().lacks) == ({}, ["day-ahead prices for HE 18–19"])
    first_hour = WHOLE["prices.csv"].rpartition("DAM,19")[0]
    add(office, {"prices.csv": first_hour})
    assert charges() == {HYDRO: 405_000}
    add(office, only(WHOLE, "prices"))
    assert charges() == {HYDRO: 855_000}


def test_real_time_reports_add_up_hour_by_hour_under_one_name(office):
    add(office, real_time())
    add(office, {MOVING: report(18, 180)})
    add(office, {MOVING: report(19, 200, intervals=9, created="22:45:00")})
    assert (status().lacks, charges()) == (["real-time prices for HE 19"], {HYDRO: None})
    add(office, {MOVING: report(19, 200)})
    older = add(office, {MOVING: report(19, 999, created="22:50:00")})
    assert [MOVING, "outdated"] in older.preview["files"]
    assert (status().lacks, charges(), in_use().count(MOVING), versions()) == ([], {HYDRO: 855_000}, 2, 4)


@pytest.mark.database
def test_the_preview_says_what_is_kept_added_and_replaced(office):
    add(office, {name: text for name, text in WHOLE.items() if name != "simulated_prices.csv"})
    offers = days.offering(75, 80)["offers.csv"]
    upload = send(office, {"Offers.tsv": offers.replace(",", "\t"), **only(WHOLE, "prices", "simulated_prices")})
    assert dict(upload.preview["files"]) == {
        "Offers.tsv": "replaced",
        "prices.csv": "repeated",
        "simulated_prices.csv": "added",
        **dict.fromkeys(("day.toml", "resources.csv", "reference_quantities.csv"), "kept"),
    }
    client = office.client(office.analyst)
    assert "Offers.tsv Replaces the earlier file" in words(client.get(upload.get_absolute_url()))
    assert [one.url for one in todos.to_dos(office.analyst)] == [upload.get_absolute_url()]
    confirm(office, upload)
    assert charges() == {HYDRO: 705_000}
    first, second = (words(client.get(f"/days/{DAY}/versions/{number}/")) for number in (1, 2))
    assert ["offers.csv" in first, "offers.csv" in second, "Offers.tsv" in second] == [True, False, True]


def test_a_file_in_a_zip_is_kept_like_any_other(office):
    upload = loading.start_upload(office.analyst, [("2026-06-30.zip", zipped(OFFERS))])
    office.work()
    confirm(office, upload)
    add(office, only(WHOLE, "prices"))
    assert charges() == {HYDRO: 855_000}


def test_starting_afresh_drops_the_other_files_but_never_all_offers(office):
    add(office, WHOLE)
    assert "cannot be left with none" in send(office, only(WHOLE, "prices"), afresh=True).problems[0]["message"]
    upload = send(office, days.physical(simulated_prices=None))
    office.client(office.analyst).post(f"{upload.get_absolute_url()}again/", {"afresh": "on"})
    office.work()
    assert ["simulated_prices.csv", "dropped"] in confirm(office, upload).preview["files"]
    assert charges() == {HYDRO: None}


def test_a_problem_says_if_it_lies_in_a_file_that_came_earlier(office):
    add(office, WHOLE)
    problems = send(office, {"resources.csv": WHOLE["resources.csv"].replace("HYDRO", "DAM-1")}).problems
    assert (problems[0]["file"], versions()) == ("offers.csv (from an earlier upload)", 1)


def test_the_same_values_make_no_new_version(office):
    add(office, WHOLE)
    upload = add(office, {"offers.csv": WHOLE["offers.csv"].replace(",75", ",75.0")})
    assert (upload.state, versions()) == ("loaded", 1)
    assert "has no new version" in words(office.client(office.analyst).get(upload.get_absolute_url()))


@pytest.mark.database
def test_two_uploads_at_once_keep_each_others_files(office, monkeypatch):
    one, other = send(office, OFFERS), send(office, only(WHOLE, "prices"))
    for upload in (one, other):
        loading.confirm_upload(upload, office.analyst)
    read = previews.read

    def overtaken(upload):
        reading = read(upload)
        monkeypatch.setattr(previews, "read", read)
        loading.load(other.pk, False)
        return reading

    monkeypatch.setattr(previews, "read", overtaken)
    office.work()
    assert (in_use(), charges()) == (sorted([*OFFERS, "prices.csv"]), {HYDRO: 855_000})


def test_an_upload_never_replaces_or_drops_what_its_preview_did_not_show(office):
    add(office, days.physical(prices=None))
    afresh, clashing = send(office, OFFERS, afresh=True), send(office, {"prices.csv": WHOLE["prices.csv"] + "\n"})
    add(office, only(WHOLE, "prices"))
    confirm(office, afresh)
    assert in_use() == sorted([*OFFERS, "prices.csv"])
    clashing = confirm(office, clashing)
    assert "Another upload reached this day first" in words(
        office.client(office.analyst).get(clashing.get_absolute_url())
    )
    assert confirm(office, clashing).state == "loaded"


def test_kept_simulated_prices_do_not_answer_corrected_offers(office):
    add(office, WHOLE)
    add(office, only(days.offering(75, 80), "offers"))
    assert charges() == {HYDRO: None}
    add(office, {"prices.csv": WHOLE["prices.csv"] + "DAM,18,FAR,ENERGY,5,0\n"})
    assert charges() == {HYDRO: None}
    add(office, only(WHOLE, "offers"))
    assert charges() == {HYDRO: 855_000}


def test_nor_other_reference_quantities_even_if_the_folder_is_sent_again(office):
    registers.resources(office)
    registers.register(office)
    bare = only(WHOLE, "offers", "prices", "simulated_prices")
    add(office, bare)
    assert charges() == {HYDRO: 855_000}
    registers.register(office, registers.PLAIN + "HYDRO,ENERGY,100\n", date(2026, 6, 1))
    add(office, {**bare, MOVING: report(1, 20)})
    assert (charges(), versions()) == ({HYDRO: None}, 2)


def test_uploaded_answers_outlive_an_addition(office):
    case = office.load(days.physical(simulated_prices=None))
    office.upload_prices(case, office.filled_in(case))
    add(office, {MOVING: report(1, 20)})
    assert (charges(), versions()) == ({HYDRO: 855_000}, 2)


def test_a_bare_day_is_checked_against_the_registers_and_can_be_checked_again(office):
    registers.resources(office, "HYDRA,,Birch Power,quick_start,150,NODE\n")
    upload = send(office, only(WHOLE, "offers", "prices"))
    assert "did you mean 'HYDRA'" in upload.problems[0]["message"]
    assert "Files refused" in words(office.client(office.analyst).get("/days/2026/6/"))
    registers.resources(office)
    loading.check_again(upload, office.analyst, DAY)
    office.work()
    assert (confirm(office, upload).state, status().refused, status().has_gaps) == ("loaded", 0, True)


@pytest.mark.parametrize(
    ("files", "day", "said"),
    [
        (days.physical(date(2026, 7, 7)), None, "2026-07-07, is in the future"),
        (only(WHOLE, "prices"), None, "nothing else says which dispatch day"),
        (WHOLE, DAY - timedelta(1), "2026-06-29"),
        ({**WHOLE, "Offers.txt": WHOLE["offers.csv"] + "\n"}, None, "is given twice"),
    ],
    ids=["future", "undated", "two dates", "one table twice"],
)
def test_an_upload_is_for_one_day_that_has_begun(office, files, day, said):
    assert said in send(office, files, day).problems[0]["message"]


def test_the_preview_warns_of_a_payment_to_a_trader_nobody_knows(office):
    payments = days.intertie()["make_whole_payments.csv"].replace("Cedar", "Ceder")
    page = office.client(office.analyst).get(
        send(office, days.intertie(make_whole_payments=payments)).get_absolute_url()
    )
    assert "'Ceder Trading' is not a known participant; did you mean 'Cedar Trading'?" in words(page)


def test_a_missing_day_has_a_page_and_warns_before_it_lapses(office):
    add(office, WHOLE)
    office.at(date(2026, 12, 22))
    client = office.client(office.analyst)
    assert "Nothing is loaded for this day" in words(client.get("/days/2026-07-01/"))
    assert "1 July 2026 was never loaded, and is about to lapse" in words(client.get("/"))
    assert Case.objects.count() == 1


def test_a_day_counts_down_to_the_last_business_day_as_its_cases_do(office):
    office.at(date(2026, 12, 22))
    page = words(office.client(office.analyst).get("/days/2026-06-28/"))  # the limit is the Boxing Day holiday
    assert "First notice by Thursday 24 December 2026 2 days left" in page


def test_every_file_has_a_blank_one(office):
    client = office.client(office.analyst)
    groups = client.get("/days/templates/").context["groups"]
    assert groups[-1].title == "After a first notice"  # no file is left over
    zipped = zipfile.ZipFile(io.BytesIO(client.get("/days/templates/day-csv.zip").getvalue())).namelist()
    assert sorted(zipped) == sorted(["day.toml", *(file.path for group in groups for file in group.files)])
    assert b"quantity_mw" in client.get("/days/templates/offers.csv").getvalue()
    assert client.get("/days/templates/demand.xlsx").getvalue().startswith(b"PK")
    assert client.get("/days/templates/rule_values.csv").status_code == 404


def test_the_api_adds_to_a_day_too(office, client):
    headers = bearer(office.analyst)

    def call(path, body=None, **options):
        response = (
            client.get(path, headers=headers) if body is None else client.post(path, body, headers=headers, **options)
        )
        office.work()
        return response.json()

    def act(upload, action, **body):
        return call(f"/api/uploads/{upload['id']}/{action}/", body, content_type="application/json")

    undated = call("/api/uploads/", {"given": file("prices.csv", WHOLE["prices.csv"])})
    act(undated, "again", dispatch_day=str(DAY))
    act(undated, "confirm")
    assert call("/api/calendar/2026-06/")["results"][-1]["lacks"] == ["day-ahead offers for HE 18–19"]
    given = {"dispatch_day": DAY, "given": [file(*one) for one in OFFERS.items()]}
    act(call("/api/uploads/", given), "confirm")
    assert [len(one["files"]) for one in call(f"/api/days/{DAY}/versions/")["results"]] == [5, 1]
    assert act(call("/api/uploads/", {"given": file("x.csv", "x")}), "discard")["state"] == Upload.State.DISCARDED

    rows = days.HISTORY_HEADER + days.schedules([1], "Oak")
    window = {"first": "2026-06-29", "last": "2026-06-29"}
    assert "'Oak' is not a known" in str(call("/api/schedules/", {**window, "file": file("h.csv", rows)}))
    assert call("/api/schedules/", {**window, "file": file("h.csv", rows), "is_right": True}) == window


@pytest.mark.database
@pytest.mark.parametrize(("folder", "subject"), [(days.physical, "HYDRO"), (days.intertie, "Cedar Trading")])
def test_a_day_sent_again_in_other_capitals_makes_no_new_participant_case_or_entity(office, folder, subject):
    def named():
        return list(Participant.objects.all()), list(Case.objects.values_list("subject", "control_entity", "latest"))

    office.load(folder(), subject)
    before = named()
    office.load({name: text.swapcase() if name.endswith(".csv") else text for name, text in folder().items()})
    assert named() == before
