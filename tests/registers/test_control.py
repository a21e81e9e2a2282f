"""A resource and an earlier notice count for the right control entity."""

from datetime import date

import pytest

from cases.models import Assessment
from market import registers
from market.registers import CONTROL, EARLIER_NOTICES, RESOURCES
from market.registry import importing
from tests import days
from tests.office import words

FLEET = "resource,participant,control_entity,kind,capacity_mw,pricing_location,starts\n"
HYDRO = "HYDRO,Birch Power,Birch Group,quick_start,150,NODE,\n"
NOTICES = "control_entity,dispatch_day,second_notice_date,resource\n"
ENTITIES = "participant,control_entity,ground,starts\n"
SALE = {
    **{"resource": "HYDRO", "participant": "Elm Power", "control_entity": "Birch Group", "kind": "quick_start"},
    **{"capacity_mw": "150", "pricing_location": "NODE", "starts": "2026-06-01"},
}


def imported(office, register, text):
    """Gives the preview's cautions."""
    pending = importing.start(office.analyst, register, ("rows.csv", text.encode()))
    cautions = importing.preview(pending)[0].cautions()
    importing.confirm(office.analyst, pending)
    return cautions


def charge(office, **replaced):
    """One hour, 15 MW short at $180: $4,050 before the multiplier."""
    return office.load(days.offering(75, **replaced)).finding.charge_cents


def changed(office, **typed):
    url = f"/registers/resources/{RESOURCES.rows('HYDRO')[0]['entry']}/change/"
    return words(office.client(office.analyst).post(url, {**SALE, **typed}, follow=True))


def entity_of_hydro(day=days.DAY):
    return next(row["control_entity"] for row in registers.resources_on(day) if row["resource"] == "HYDRO")


def test_a_resource_that_is_sold_with_change_leaves_the_sellers_multiplier_behind(office):
    imported(office, RESOURCES, FLEET + HYDRO)
    imported(office, EARLIER_NOTICES, NOTICES + "Birch Group,2026-01-05,2026-03-02,HYDRO\n")
    caution = "HYDRO follows its buyer: its market control entity is now Elm Power. If Birch Group still"
    assert caution in changed(office)
    assert charge(office, resources=None) == 405_000
    assert entity_of_hydro(date(2026, 5, 31)) == "Birch Group"


@pytest.mark.parametrize(
    ("register", "text", "typed", "entity"),
    [
        (CONTROL, ENTITIES + "Elm Power,Elm Group,voting_majority,\n", {}, "Elm Group"),
        (RESOURCES, FLEET + "GAS,Elm Power,Elm Group,quick_start,50,NODE,\n", {}, "Elm Group"),
        (CONTROL, ENTITIES + "Elm Power,Birch Group,voting_majority,\n", {}, "Birch Group"),
        (CONTROL, ENTITIES + "Elm Power,Elm Group,voting_majority,\n", {"control_entity": "Toller"}, "Toller"),
        (CONTROL, ENTITIES + "Birch Power,Oak Group,voting_majority,\n", {"participant": "Birch Power"}, "Birch Group"),
    ],
)
def test_change_gives_the_buyers_entity_unless_another_is_typed_or_nothing_is_sold(
    office, register, text, typed, entity
):
    imported(office, RESOURCES, FLEET + HYDRO)
    imported(office, register, text)
    changed(office, **typed)
    assert entity_of_hydro() == entity


@pytest.mark.parametrize("starts", ["2026-06-01", ""])
def test_an_imported_sale_that_keeps_the_sellers_entity_has_a_caution(office, starts):
    assert imported(office, RESOURCES, FLEET + HYDRO) == []
    assert imported(office, RESOURCES, f"{FLEET}HYDRO,Elm Power,Birch Group,quick_start,150,NODE,{starts}\n") == [
        "HYDRO passes from Birch Power to Elm Power, but Birch Group stays its market control entity. "
        "If it follows Elm Power, that should be Elm Power."
    ]


def test_the_register_shows_the_entity_that_a_resource_inherits(office):
    imported(office, RESOURCES, FLEET + "A,Birch Power,,load,1,X,\nB,Birch Power,Toller,load,1,X,\n")
    imported(office, CONTROL, ENTITIES + "Birch Power,Birch Group,voting_majority,2026-06-01\n")
    client = office.client(office.auditor)
    page = words(client.get("/registers/resources/"))
    assert page.count("Birch Group its participant's") == 1 and "Toller" in page
    assert "Birch Power the participant itself" in words(client.get("/registers/resources/?on=2026-05-31"))


@pytest.mark.parametrize("resource", ["HYDRO", ""])
def test_an_earlier_notice_under_a_participants_name_counts_for_its_entity(office, resource):
    imported(office, RESOURCES, FLEET + HYDRO)
    rows = f"Birch Group,2026-01-05,2026-03-02,HYDRO\nBirch Power,2026-02-05,2026-04-02,{resource}\n"
    assert imported(office, EARLIER_NOTICES, NOTICES + rows) == [
        "Birch Power is a participant. Its notices count for Birch Group, which controlled it on their days."
    ]
    assert charge(office, resources=None) == 1_215_000


def test_a_notice_under_both_names_counts_once_and_an_uploaded_one_counts_too(office):
    imported(office, CONTROL, ENTITIES + "Birch Power,Birch Group,voting_majority,\n")
    rows = "Birch Group,2026-01-05,2026-03-02,HYDRO\nBirch Power,2026-01-05,2026-03-02,HYDRO\n"
    assert charge(office, history=NOTICES + rows + "Birch Power,2026-02-05,2026-04-02,HYDRO\n") == 1_215_000


def test_a_notice_whose_entity_is_not_known_is_a_gap_until_the_register_says_who_it_was(office):
    imported(office, EARLIER_NOTICES, NOTICES + "Birch Power,2026-02-05,2026-04-02,HYDRO\n")

    def gaps():
        return [gap for gap in Assessment.objects.last().gaps if "does not count for Birch Group" in gap]

    assert (charge(office), len(gaps())) == (405_000, 1)
    rows = "Birch Power,Birch Power,itself,\nBirch Power,Birch Group,voting_majority,2026-06-01\n"
    imported(office, CONTROL, ENTITIES + rows)
    office.reassess()
    assert (charge(office), gaps()) == (405_000, [])  # it was bought after the notice
