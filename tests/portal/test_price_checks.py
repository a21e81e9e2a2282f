from tests import days
from tests.api.callers import Caller, places
from tests.mitigation import audited
from tests.mitigation.conftest import differing  # noqa: F401
from tests.office import file, words
from tests.portal.test_offer_checks import API, FUTURE, OFFER, PAGE, fleet, typed  # noqa: F401
from tests.quantities import desk as registers

DAY = str(days.DAY)
COSTS = "resource,hour,start_up,speed_no_load\n"


def test_prices_are_checked_against_registered_levels(office, fleet):  # noqa: F811
    client = office.client(office.birch)
    assert "We hold no reference level of yours" in words(client.get(PAGE))
    levels = (
        "resource,product,price,quantity_mw\nHYDRO,ENERGY,10,50\nHYDRO,ENERGY,60.01,90\nSECRET-GT,ENERGY,43.21,90\n"
    )
    registers.register(office, levels, kind="level")
    arrival = words(client.get(PAGE))
    assert "Energy, 0–50 MW Both markets, HE 1–24 10.00 25.00 40.00" in arrival  # $25 is never tested
    assert "Energy, 50–90 MW Both markets, HE 1–24 60.01 85.01 160.01" in arrival

    on_the_line, above = {"price": "85.01"}, {"price": "85.02", "first_hour": 19, "last_hour": 20}
    page = client.post(PAGE, typed(on_the_line, above, {"resource": "RIVER", "price": "26", "start_up": "5"}))
    shown = words(page)
    assert "0–85 MW Day-ahead, HE 18 60.01 85.01 85.01 Passes 160.01 Passes" in shown
    assert "0–85 MW Day-ahead, HE 19–20 60.01 85.02 85.01 Would fail 160.01 Passes" in shown
    assert "A price would fail." in shown
    assert "Unknown 26.00 – Unknown – Unknown" in shown and "RIVER is not a non-quick-start unit" in shown
    assert "2 would fail Passing: 1 Unknown, with no reference level: 1" in shown
    assert "43.21" not in page.text
    assert "offered: This field is required" in words(client.post(PAGE, typed({"quantity_mw": "", "price": "9"})))
    bad = Caller(office.birch).post(API, 400, day=FUTURE, offers=[{**OFFER, "price": "1.234"}])
    assert places(bad) == ["offers.0.price"]


def test_a_loaded_day_gives_a_participant_its_own_levels_for_commitment_costs(office, differing):  # noqa: F811
    api = Caller(office.elm)

    def start_ups(**given):
        prices = api.post(API, day=DAY, **given)["prices"]
        return {
            (one["market"], *one["hours"]): (one["local"]["highest_passing"], one["local"]["verdict"])
            for one in prices
            if one["parameter"] == "START_UP" and one["offered"]
        }

    def costs(text):
        return [file("costs.csv", COSTS + text)]

    filed = "secret-gt,18,15000,\n"
    assert start_ups(costs=costs(filed)) == {(market, 18): ("15432.08", "passes") for market in ("DAM", "RTM")}
    reserve = {**OFFER, "resource": "SECRET-GT", "product": "10S", "first_hour": 20, "last_hour": 20}
    assert start_ups(costs=costs(filed), offers=[reserve])["DAM", 18] == ("13580.23", "fails")
    dearer = {**OFFER, "resource": "SECRET-GT", "start_up": "15432.09"}
    assert start_ups(costs=costs(filed), offers=[dearer])["DAM", 18] == ("15432.08", "fails")
    for text, words_said in (
        ("SECRET-GT,18,,\n", "has no start_up or speed_no_load"),
        ("SECRET-GT,18,much,\n", "row 2, column start_up"),
        ("HYDRO,18,1,1\n", "is not one of your resources"),
    ):
        assert words_said in words(office.client(office.elm).post(PAGE, {"day": DAY, "costs": costs(text)}))

    offers = [file("offers.csv", audited.CURVES + audited.hydro(200, 18))]
    birchs = Caller(office.birch).send(API, day=DAY, sheet=offers).text
    assert '"fails"' in birchs and [mark for mark in audited.ELMS if mark in birchs] == []


def test_a_day_that_gives_a_resource_to_a_rival_shows_none_of_its_figures(office, fleet):  # noqa: F811
    def answer(holder):
        resources = days.physical()["resources.csv"].replace("Birch Power", holder)
        quantities = registers.PLAIN + "HYDRO,ENERGY,87.654\n"
        levels = "resource,product,price,quantity_mw\nHYDRO,ENERGY,43.21,150\n"
        office.load(days.physical(resources=resources, reference_quantities=quantities, reference_levels=levels))
        said = str(Caller(office.birch).post(API, day=DAY, offers=[{**OFFER, "price": "99"}]))
        return "87.654" in said, "43.21" in said

    assert answer("Birch Power") == (True, True)
    assert answer("Elm Power") == (False, False)
