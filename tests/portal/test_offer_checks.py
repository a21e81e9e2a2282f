import logging

import pytest
from django.conf import settings
from django.db import connection

from cases.models.scopes import Scope
from cases.workflow.withholding import availability
from tests import days, scenes
from tests.accounts.forms import Form
from tests.api.callers import Caller, places
from tests.office import file, words
from tests.quantities import desk as registers
from tests.replay import built_once

PAGE, API, FUTURE = "/portal/check-offers/", "portal/check-offers/", "2027-02-01"
HEADER = "market,hour,resource,product,quantity_mw\n"
OFFER = {
    "resource": "HYDRO",
    "product": "ENERGY",
    "market": "DAM",
    "first_hour": 18,
    "last_hour": 18,
    "quantity_mw": "85",
}


@pytest.fixture
@built_once
def fleet(office):
    """Birch has HYDRO, RIVER and WIND, which has no reference quantity. Elm's SECRET-GT is under the same entity."""
    held = [("HYDRO", "Birch"), ("RIVER", "Birch"), ("WIND", "Birch"), ("SECRET-GT", "Elm")]
    rows = "".join(f"{name},,{holder} Power,quick_start,150,NODE,Birch Group\n" for name, holder in held)
    text = registers.HELD.replace("\n", ",control_entity\n") + rows
    registers.importing.import_file(office.analyst, registers.RESOURCES, ("resources.csv", text.encode()))
    registers.register(
        office, registers.PLAIN + "HYDRO,ENERGY,90\nHYDRO,10S,20\nRIVER,ENERGY,100\nSECRET-GT,ENERGY,77.777\n"
    )
    registers.outages(office, "HYDRO,T-1,2027-02-01 19:00,2027-02-01 20:00,40")


def typed(*offers, day=FUTURE):
    rows = {f"o{at}-{name}": value for at, offer in enumerate(offers) for name, value in {**OFFER, **offer}.items()}
    return {"day": day, **rows}


def verdicts(check):
    given = (one for one in check["offers"] if one["offered_mw"] is not None)
    return {
        (one["resource"], one["market"], one["hour"]): (one["local"]["verdict"], one["broad"]["verdict"])
        for one in given
    }


def test_typed_offers_for_a_future_day_are_checked_hour_by_hour(office, fleet):
    client = office.client(office.birch)
    arrival = words(client.get(PAGE))
    assert "least passing quantities for Tuesday 7 July 2026" in arrival
    assert "Energy in both markets, HE 1–24 90 88.2 81 10S reserve in both markets, HE 1–24 20 19.6 18" in arrival

    all_day = {"first_hour": 1, "last_hour": 24, "quantity_mw": "90"}
    river, wind = {"resource": "RIVER", "quantity_mw": "94"}, {"resource": "WIND", "quantity_mw": "1500"}
    page = client.post(PAGE, typed(all_day, {}, {"quantity_mw": ""}, river, wind))
    shown = words(page)
    assert "HE 1–17 90 90 88.2 Passes 81 Passes" in shown
    assert (
        "HE 18 90 85 88.2 Fails the resource test 81 Fails the entity's test HYDRO, RIVER: 11 MW short of 190, against "
        "a threshold of 9.5"
    ) in shown
    assert "HE 20 50 90 49 Passes 45 Passes" in shown  # less the outage
    assert "Real-time energy, HE 1–19 90 – 88.2 Not checked" in shown
    assert "HE 18 Unknown 1,500 – Unknown – Unknown" in shown
    assert "WIND is offered above its capacity of 150 MW" in shown
    assert not [mark for mark in ("SECRET-GT", "77.777", "Elm") if mark in page.text]

    changed = words(Form(page, "day").send(client, {"o2-quantity_mw": "100"}))  # RIVER in full
    assert "81 Passes alone, but is short" in changed and "No failure found, but not all clear" in changed


def test_the_blank_file_is_filled_in_and_checked_alike_by_page_and_api(office, fleet):
    client, api = office.client(office.birch), Caller(office.birch)
    blank = api.get(f"{API}{FUTURE}/offers.csv").decode("utf-8-sig")
    assert blank.count("\n") == 1 + 4 * 48 and "SECRET" not in blank
    filled = blank.replace("DAM,18,HYDRO,ENERGY,", "DAM,18,hydro,ENERGY,80").replace(",", ";")
    filled += ";19;HYDRO;ENERGY;89;\r\nRTM;19;HYDRO;ENERGY;10;\r\nRTM;19;HYDRO;ENERGY;60;\r\n"
    assert "2 would fail" in words(client.post(PAGE, {"day": FUTURE, "sheet": file("offers.csv", filled)}))
    failing = ("fails_resource_test",) * 2
    expected = {("HYDRO", "DAM", 18): failing, ("HYDRO", "DAM", 19): ("short",) * 2, ("HYDRO", "RTM", 19): failing}
    assert verdicts(api.post(API, day=FUTURE, sheet=[file("offers.csv", filled)])) == expected
    mended = api.post(API, day=FUTURE, sheet=[file("offers.csv", filled)], offers=[{**OFFER, "quantity_mw": "90"}])
    assert verdicts(mended) == expected | {("HYDRO", "DAM", 18): ("passes",) * 2}
    assert mended["offers"][17]["broad"] == {
        "conditions": ["BCA", "GLOBAL"],
        "least_passing_mw": "81",
        "verdict": "passes",
        "pool": None,
    }


def test_rows_that_would_be_joined_into_one_offer_are_pointed_out(office, fleet):
    def warnings(text):
        return Caller(office.birch).post(API, day=FUTURE, sheet=[file("offers.csv", text)])["warnings"]

    assert warnings(f"{HEADER},18,HYDRO,ENERGY,90\nDAM,18,HYDRO,ENERGY,70\n,18,HYDRO,ENERGY,60\n") == [
        "offers.csv, row 4, column quantity_mw: is not used, since another row offers more of HYDRO in HE 18."
    ]
    steps = "5,DAM,18,HYDRO,ENERGY,60\n", "9,DAM,18,HYDRO,ENERGY,90\n"
    assert warnings(f"price,{HEADER}{''.join(steps)}") == []
    (unread,) = warnings(f"trade_date,price,{HEADER}2027-02-01,{steps[0]}2027-02-02,{steps[1]}")
    assert "the column 'trade_date' is not read" in unread


def test_bad_input_is_named_and_anothers_resource_is_like_nobodys(office, fleet):
    client, api = office.client(office.birch), Caller(office.birch)

    def uploaded(text):
        return words(client.post(PAGE, {**typed({}), "sheet": file("offers.csv", text)}))

    assert "row 2, column hour" in uploaded(HEADER + "DAM,25,HYDRO,ENERGY,1\n")
    assert "is blank in every row" in uploaded(HEADER + "DAM,1,HYDRO,ENERGY,\n")
    assert "is blank beside a price" in uploaded(f"price,{HEADER}30,DAM,1,HYDRO,ENERGY,\n")
    assert "is not the day that you chose" in uploaded(f"dispatch_day,{HEADER}2027-02-02,DAM,1,HYDRO,ENERGY,5\n")
    page = client.post(PAGE, typed({"quantity_mw": "84.5"}, {"first_hour": 19}, day="1990-01-01"))
    assert "Offer 2, to hour: The last hour is before the first" in words(page) and "when the rules start" in words(
        page
    )
    assert Form(page, "day")["o0-quantity_mw"] == "84.5" and not page.context["check"]
    assert places(api.post(API, 400, day=FUTURE, offers=[{**OFFER, "quantity_mw": "-1"}])) == ["offers.0.quantity_mw"]
    api.get(f"{API}1990-01-01/offers.csv", 404)

    def answers(name):
        sheet = f"{HEADER}DAM,18,{name},ENERGY,1\n"
        given = [
            *(uploaded(sheet), words(client.post(PAGE, typed({"resource": name})))),
            api.send(API, day=FUTURE, sheet=[file("offers.csv", sheet)]).text,
            api.send(API, day=FUTURE, offers=[{**OFFER, "resource": name}]).text,
        ]
        assert all("is not one of your resources on 1 February 2027" in text for text in given)
        return [text.replace(name, "X") for text in given]

    assert answers("SECRET-GT") == answers("SECRET-GX") == answers("secret-gt")
    assert "nothing to check" in words(office.client(office.cedar).get(PAGE))
    assert Caller(office.cedar).post(API, day=FUTURE)["offers"] == []


def test_a_loaded_day_gives_its_own_quantities_and_nothing_of_its_conditions_rivals_or_cases(office):
    case, api = scenes.pooled(office), Caller(office.birch)

    def answer():
        return api.post(API, day=str(days.DAY), offers=[{**OFFER, "quantity_mw": "94"}])

    before = answer()
    assert verdicts(before) == {("HYDRO", "DAM", 18): ("fails_resource_test", "short")}  # the real pool fails
    assert {one["resource"] for one in before["offers"]} == {"HYDRO"}
    hour = Scope({"resource": "HYDRO", "product": "ENERGY"}, "DAM", 18, 18)
    availability.record(office.opened(case), office.analyst, [(hour, 95_000)], "A derate.")
    assert answer() == before
    office.load(days.offering(94, reference_quantities=registers.PLAIN + "HYDRO,ENERGY,100\n", prices=None))
    assert answer() == before


def everything_kept():
    tables = {}
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            cursor.execute(f'SELECT * FROM "{table}"')
            tables[table] = sorted(map(str, cursor.fetchall()))
    stored = (path for path in settings.MPM_DATA_DIR.rglob("*") if path.is_file() and "sqlite3" not in path.name)
    return tables, {path: path.stat().st_mtime_ns for path in stored}


@pytest.mark.database
def test_nothing_is_stored_or_logged(office, fleet, caplog, mailoutbox):
    client, api, sheet = office.client(office.birch), Caller(office.birch), HEADER + "DAM,18,HYDRO,ENERGY,85\n"
    api.get("me/")  # a token notes the day of its last use, whatever that was
    caplog.set_level(logging.INFO, "mpm_site")
    client.get("/portal/")
    assert [record.route for record in caplog.records] == ["/portal/"]
    caplog.clear()
    before, mails = everything_kept(), len(mailoutbox)
    assert before[0]["records_event"] and before[1]

    form = Form(client.get(PAGE), "day")
    answers = [
        client.get(f"{PAGE}{FUTURE}/offers.csv"),
        form.send(client, {**typed({}), "sheet": file("offers.csv", sheet)}),
        form.send(client, {**typed({"last_hour": 1}), "sheet": file("offers.csv", sheet)}),
        api.client.get(f"/api/{API}{FUTURE}/offers.csv"),
        api.send(API, key="first", day=FUTURE, sheet=[file("offers.csv", sheet)]),
        api.send(API, key="first", day="never"),
    ]
    assert [answer.status_code for answer in answers] == [200] * 5 + [400]
    client.cookies.clear()  # as when the sign-in has ended
    assert "Your sign-in had ended, so nothing was done." in words(
        client.post(PAGE, {**form.values, **typed({})}, follow=True)
    )
    assert (everything_kept(), len(mailoutbox)) == (before, mails)
    assert [record.route for record in caplog.records] == ["/accounts/login/"]
