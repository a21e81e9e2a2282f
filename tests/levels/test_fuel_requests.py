import csv
import io
from datetime import timedelta

import pytest

from cases.assessment import assessing
from cases.evidence import verifying
from investigation.search import search
from mpm_site import todos
from records import jobs
from referencelevels import explaining, supply
from referencelevels.daily import DayLevels
from referencelevels.fuel import asking, deciding
from referencelevels.models import FuelRequest
from referencelevels.registers import FUEL_PRICES
from tests import scenes
from tests.api.callers import Callers, places
from tests.correspondence.desk import emails, page
from tests.days import DAY
from tests.levels import desk
from tests.office import file, refusal, words
from tests.replay import built_once

EVE = DAY - timedelta(1)
PORTAL = "portal/reference-values/fuel-requests/"


@pytest.fixture
@built_once
def dual_fuel(office):
    """On DAY, GAS-1 is at $67.43 on gas, and DUAL at $40 on gas or $120 on oil."""
    desk.gas_unit(office)
    desk.desk.resources(office, "DUAL,,Birch Power,quick_start,100,NODE\n")
    desk.register(office, desk.costs("DUAL", "gas", heat_rate=10) + desk.costs("DUAL", "oil", heat_rate=10))
    desk.imported(office, FUEL_PRICES, f"index,dispatch_day,price\nOil,{DAY},12\n")


def ask(office, resource="GAS-1", day=DAY, **what):
    terms = {"market": "DAM", "first_hour": 17, "last_hour": 18, "text": "The pipeline is curtailed.", **what}
    return asking.submit(office.birch, resource, day, [("quote.txt", b"x")], **terms)


def energy(resource, *places):
    found = DayLevels(DAY)
    return [str(found.used(resource, market, hour).energy[0].level.amount) for market, hour in places]


def to_dos(user):
    return [one.text for one in todos.to_dos(user) if "fuel request" in one.text]


@pytest.mark.database
def test_an_approved_price_changes_those_hours_and_is_reported_only_to_its_participant(office, dual_fuel):
    office.at(EVE, "09:30:00")
    office.work()
    typed = {"day": DAY, "market": "DAM", "first_hour": 17, "last_hour": 18, "price": "$6.125", "text": "Curtailed."}
    birch, new = office.client(office.birch), f"/{PORTAL}new/GAS-1/"
    assert new in birch.get(f"/{PORTAL}").text
    assert "Choose a file." in words(birch.post(new, typed))
    assert birch.post(new, {**typed, "attachments": file("quote.txt", "x")}).status_code == 302
    asked, sent = FuelRequest.objects.get(), emails(office)
    assert set(sent) == {"analyst", "approver", "birch"} and "GAS-1" not in str(sent)
    assert [text.partition(", by ")[2] for text in to_dos(office.analyst)] == ["29\xa0Jun\xa02026, 09:30:00 EDT"]
    assert asked.reference in page(office, office.auditor, "/reference-values/fuel-requests/")
    assert energy("GAS-1", ("DAM", 17)) == ["67.43"]
    assert "$83.68" in page(office, office.analyst, asked.get_absolute_url())

    assert office.client(office.analyst).post(asked.get_absolute_url(), {"action": "approve"}).status_code == 302
    # 7.5 x (6.125 + 0.50) x 1.02 + 30 + 3
    assert energy("GAS-1", ("DAM", 16), ("DAM", 17), ("RTM", 18), ("RTM", 19)) == ["67.43", "83.68", "83.68", "67.43"]
    assert b"17,GAS-1,ENERGY,200,83.68" in explaining.as_file("reference_levels", DAY, ["GAS-1"])[1]
    shown = page(office, office.birch, f"/portal/reference-values/levels/resources/GAS-1/?day={DAY}&hour=17")
    assert f"{asked.reference} is approved for HE 17–18" in shown and "($6.125 + $0.50) × 1.02" in shown
    assert (list(emails(office)), to_dos(office.approver)) == (["birch"], [])
    assert "Approved on" in page(office, office.birch, asked.portal_url)
    (row,) = csv.DictReader(io.StringIO(birch.get(f"/{PORTAL}report.csv").getvalue().decode("utf-8-sig")))
    assert (row["state"], row["price"], row["closes_at"]) == ("approved", "6.125", "2026-06-29 08:30:00 EST")
    found = [[one.kind for one in search(user, asked.reference)] for user in (office.auditor, office.birch, office.elm)]
    assert found == [["fuel"], ["fuel"], []]
    for client, side in ((office.client(office.elm), ""), (Callers(office).elm.client, "api/")):
        for path in ("", "report.csv", f"{asked.pk}/"):
            assert b"GAS-1" not in client.get(f"/{side}{PORTAL}{path}").getvalue()


def test_a_request_that_nobody_decides_is_chased_and_then_lapses(office, dual_fuel):
    office.at(DAY, "08:00:00")
    assert "You can still ask for real time only, from hour 11." in refusal(ask, office, first_hour=1, price="9")
    asked = ask(office, market="RTM", price="9")  # hour 17 begins at 17:00 in Toronto's summer
    office.work()
    for at, told in (("13:29:59", set()), ("13:30:00", {"analyst", "approver", "manager"}), ("14:30:00", set())):
        office.at(DAY, at)
        deciding.keep_time()
        assert set(emails(office)) == told
    assert len(to_dos(office.manager)) == 1
    office.at(DAY, "14:30:01")
    assert "the ordinary levels stand" in refusal(deciding.approve, office.approver, asked)
    assert "It was not approved by" in page(office, office.birch, asked.portal_url)
    for told in ({"analyst", "approver", "manager", "birch"}, set()):
        jobs.SCHEDULE["keep_time_of_fuel_requests"]()
        assert set(emails(office)) == told
    assert energy("GAS-1", ("RTM", 17)) == ["67.43"] and to_dos(office.analyst)[0].startswith(deciding.MISSED)
    assert verifying.problems() == []


def test_the_dearer_fuel_needs_its_own_approval_and_a_price_never_lowers_a_level(office, dual_fuel):
    office.at(EVE, "09:00:00")
    hours = (("DAM", 17), ("RTM", 17), ("RTM", 18))
    for price, level in (("20", "120.00"), ("5", "50.00")):  # at $20 for gas, oil is the cheaper
        deciding.approve(office.analyst, ask(office, "DUAL", fuel="gas", price=price))
        assert energy("DUAL", *hours) == [level] * 3
    oil = ask(office, "DUAL", market="RTM", last_hour=17, fuel="oil", ground="unavailable", price="13")
    deciding.approve(office.approver, oil)
    assert energy("DUAL", *hours) == ["50.00", "130.00", "50.00"]
    assert list(FuelRequest.objects.approved(DAY).of_dearer_fuel()) == [oil]
    desk.imported(office, FUEL_PRICES, f"index,dispatch_day,price\nOil,{DAY},14\n")
    assert energy("DUAL", ("RTM", 17)) == ["140.00"]
    assert office.client(office.birch).post(f"{oil.portal_url}withdraw/").status_code == 302
    assert energy("DUAL", *hours) == ["50.00"] * 3
    office.at(EVE, "09:30:01")
    assert "no longer" in refusal(asking.withdraw, office.birch, FuelRequest.objects.last())


def test_the_api_refuses_what_cannot_be_granted_and_carries_a_decision(office, dual_fuel):
    office.at(EVE, "09:00:00")
    api = Callers(office)

    def send(status, **body):
        terms = {"resource": "GAS-1", "day": DAY, "market": "DAM", "first_hour": 1, "last_hour": 2, "text": "Why."}
        return api.birch.post(PORTAL, status, attachments=[file("quote.txt", "x")], **terms | body)

    assert [places(send(400, **body)) for body in ({}, {"price": "dear"}, {"price": "9", "first_hour": 3})] == [
        ["price"], ["price"], ["last_hour"],
    ]  # fmt: skip
    send(404, resource="SECRET-GT", price="9")
    for why, what in {
        "already rest on $4.00/GJ": {"price": "4"},
        "only one fuel": {"ground": "emissions"},
        "gas or oil": {"resource": "DUAL", "price": "9"},
    }.items():
        assert why in refusal(ask, office, **what)
    sent = send(201, price="9", fuel="Gas")
    assert "already" in refusal(ask, office, price="9", first_hour=1, last_hour=2)
    decide = f"reference-values/fuel-requests/{sent['id']}/refuse/"
    assert places(api.analyst.post(decide, 400)) == ["reasons"]
    api.analyst.post(decide, reasons="The quote is last week's.")
    seen = api.birch.get(f"{PORTAL}{sent['id']}/")
    assert (seen["state"], seen["reasons"], energy("GAS-1", ("DAM", 1))) == (
        "refused", "The quote is last week's.", ["67.43"],
    )  # fmt: skip
    assert "refused already" in refusal(deciding.approve, office.approver, FuelRequest.objects.get())


def test_an_approval_reaches_a_day_that_is_loaded_already(office):
    scenes.loaded(office)
    desk.register(office, desk.costs("HYDRO", heat_rate=10))
    office.at(DAY, "08:00:00")
    deciding.approve(office.analyst, ask(office, "HYDRO", market="RTM", price="9"))
    assert assessing.outdated_days().count() == 1
    made = supply.tables(DayLevels(DAY), ["HYDRO"])
    assert [(row["market"], row["hour"], row["price_cents"]) for row in made.curves] == [
        ("RTM", hour, 9000) for hour in (17, 18)
    ]
    assert "with 1 approved fuel request" in made.sources[-1] and made.gaps


def test_a_sale_keeps_the_sellers_request_from_the_buyer_and_the_buyers_levels_from_the_seller(office, dual_fuel):
    office.at(EVE, "09:00:00")
    asked = ask(office, price="8.88")
    deciding.approve(office.analyst, asked)
    desk.desk.resources(office, f"GAS-1,{DAY},Elm Power,non_quick_start,200,NODE\n")
    desk.register(office, desk.costs(heat_rate=10, maintenance="1.23"), DAY)
    assert energy("GAS-1", ("DAM", 17)) == ["41.23"]
    bought = page(office, office.elm, f"/portal/reference-values/levels/resources/GAS-1/?day={DAY}&hour=17")
    assert "$41.23" in bought and "8.88" not in bought and asked.reference not in bought
    sold = page(office, office.birch, asked.portal_url)
    assert "has no effect on the levels" in sold and "41.23" not in sold


def test_a_higher_price_is_of_one_fuel_though_another_shares_its_index(office, dual_fuel):
    desk.desk.resources(office, "TWO,,Birch Power,quick_start,100,NODE\n")
    firm = desk.costs("TWO", "firm", fuel_index="GAS", heat_rate=10, service_adder=1)
    desk.register(office, firm + desk.costs("TWO", "spot", fuel_index="GAS", heat_rate=10))
    office.at(EVE, "09:00:00")
    deciding.approve(office.analyst, ask(office, "TWO", fuel="spot", price="20"))
    assert energy("TWO", ("DAM", 16), ("DAM", 17)) == ["40.00", "50.00"]
