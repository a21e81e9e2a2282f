"""Correcting, merging and removing names, in the registers and on the pages."""

import pytest
from django.core.exceptions import PermissionDenied

from market import registers
from market.models import NameProposal, Participant
from market.names import aliases, changing
from market.registers import CONTACTS, CONTROL, EARLIER_NOTICES, PARTICIPANTS, RESOURCES
from market.registry import importing
from records import events
from records.models import Event
from tests import days
from tests.api.callers import bearer
from tests.office import refusal, words

FLEET = "resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
OLD, NEW = "oak energy inc", "Oak Energy Inc."


def imported(office, register, text):
    importing.import_file(office.analyst, register, ("rows.csv", text.encode()))


def merge(office, name, new_name):
    changing.approve(office.approver, changing.propose_merge(office.analyst, name, new_name, "One company."))


def added_names():
    return {one.name for one in Participant.objects.all()} - {"Birch Power", "Elm Power", "Cedar Trading"}


def logged():
    return [(event.actor_name, events.wording(event)) for event in Event.objects.filter(subject=changing.SUBJECT)]


def corrected(office, register, **typed):
    row = register.rows()[0]
    url = f"/registers/{register.name}/{row['entry']}/"
    posted = {**register.texts(row), "change_reason": "A slip.", **typed}
    return words(office.client(office.analyst).post(url, posted, follow=True))


@pytest.mark.database
@pytest.mark.parametrize("right", [NEW, "Oak Energy Inc", "Oak Power"])
def test_correcting_a_participants_row_renames_it_in_every_register(office, right):
    imported(office, PARTICIPANTS, f"participant,address\n{OLD},1 Oak Road\n")
    imported(office, CONTACTS, f"participant,name\n{OLD},Desk\n")
    imported(office, RESOURCES, f"{FLEET}HYDRO,{OLD},{OLD},quick_start,150,NODE\n")
    oak = Participant.objects.get(name=OLD)
    assert "Saved." in corrected(office, PARTICIPANTS, participant=right, address="2 Oak Road")
    oak.refresh_from_db()
    assert (oak.name, oak.address, added_names()) == (right, "2 Oak Road", {right})
    assert [row["participant"] for row in CONTACTS.rows()] == [right]
    assert [(row["participant"], row["control_entity"]) for row in RESOURCES.rows()] == [(right, right)]
    assert logged() == [("The analyst", f"Corrected “{OLD}” to “{right}”")]

    imported(office, CONTACTS, f"participant,name\n{OLD.upper()},Night desk\n")
    assert ([row["participant"] for row in CONTACTS.rows()], added_names()) == ([right, right], {right})


def test_another_register_points_to_names_and_does_not_drop_the_correction_in_silence(office):
    imported(office, RESOURCES, f"{FLEET}HYDRO,{OLD},oak group,quick_start,150,NODE\n")
    for typed in ({"participant": NEW}, {"control_entity": "Oak Group"}):
        assert "If that is wrong, fix it under Names" in corrected(office, RESOURCES, **typed)
    client = office.client(office.analyst)
    assert 'value="oak group" selected' in client.get("/names/correct/?name=oak+group").text
    page = client.post(
        "/names/correct/", {"name": "oak group", "new_name": "Oak Group", "reason": "Capitals."}, follow=True
    )
    assert "Oak Group Market control entity oak group" in words(page)
    assert (RESOURCES.rows()[0]["control_entity"], added_names()) == ("Oak Group", {OLD})


def test_a_chain_of_corrections_leads_to_the_last_and_can_come_back(office):
    imported(office, PARTICIPANTS, "participant\nA Ltd\n")
    for name, new_name in (("A Ltd", "B Ltd"), ("B Ltd", "C Ltd")):
        changing.correct(office.analyst, name, new_name, "Renamed.")
    assert aliases.current_names() == {"A Ltd": "C Ltd", "B Ltd": "C Ltd"}
    changing.correct(office.analyst, "C Ltd", "A Ltd", "Back.")
    assert aliases.current_names() == {"B Ltd": "A Ltd", "C Ltd": "A Ltd"}


def test_a_correction_cannot_take_anothers_name_however_it_is_spelt(office):
    imported(office, RESOURCES, f"{FLEET}HYDRO,Fir Ltd,Fir Group,quick_start,150,NODE\n")
    changing.correct(office.analyst, "Fir Ltd", "Pine Ltd", "Renamed.")
    for taken, owner in (("elm-power", "Elm Power"), ("Fir Group", "Fir Group"), ("FIR LTD.", "Pine Ltd")):
        assert f"belongs to “{owner}”" in refusal(changing.correct, office.analyst, "Birch Power", taken, "Why not.")
    assert "has become “Pine Ltd”" in refusal(changing.correct, office.analyst, "Fir Ltd", "X", "Late.")
    assert "line break" in refusal(changing.correct, office.analyst, "Pine Ltd", "A\nB", "Pasted.")


def test_a_participant_with_users_takes_a_different_name_only_with_a_second_person(office):
    imported(office, PARTICIPANTS, "participant,address\nBirch Power,1 Road\n")
    assert "until a second person approves" in corrected(office, PARTICIPANTS, participant="Birch Power 2")
    assert Participant.objects.of(office.birch).get().name == "Birch Power"
    client, url = office.client(office.manager), NameProposal.objects.get().get_absolute_url()
    assert "Approve or reject: Correct “Birch Power” to “Birch Power 2”" in words(client.get("/"))
    assert "birch@participant.example" in words(client.get(url))
    client.post(url, {"decision": "approve"})
    assert Participant.objects.of(office.birch).get().name == "Birch Power 2"
    assert changing.correct(office.analyst, "Birch Power 2", "BIRCH POWER (2)", "Spelling.") is None


def test_a_merge_waits_for_someone_else_and_keeps_the_row_that_has_the_users(office):
    imported(office, RESOURCES, f"{FLEET}HYDRO,Birch Energy,,quick_start,150,NODE\n")
    birch, client = Participant.objects.get(name="Birch Power"), office.client(office.administrator)
    typed = {"name": "Birch Power", "new_name": "Birch Energy", "reason": "One company."}
    assert "Someone else must approve this" in words(client.post("/names/merge/", typed, follow=True))
    proposal = NameProposal.objects.get()
    assert "someone else must approve" in words(client.post(proposal.get_absolute_url(), {"decision": "approve"}))
    with pytest.raises(PermissionDenied):
        changing.approve(office.analyst, proposal)
    assert "waiting already" in words(client.post("/names/merge/", typed))
    assert aliases.current_names() == {}

    changing.approve(office.approver, proposal)
    assert Participant.objects.of(office.birch).get() == Participant.objects.get(name="Birch Energy") == birch
    assert "decided already" in refusal(changing.approve, office.manager, proposal)
    assert [who for who, _ in logged()] == ["The administrator", "The approver"]


def test_a_merge_is_refused_if_both_have_users_even_if_that_came_about_after_it_was_proposed(office):
    assert "both have users" in refusal(changing.propose_merge, office.analyst, "Elm Power", "Birch Power", "One.")
    imported(office, PARTICIPANTS, "participant\nFir Ltd\n")
    proposal = changing.propose_merge(office.analyst, "Fir Ltd", "Birch Power", "One.")
    office.member("fir", "Fir Ltd")
    assert "“Fir Ltd” has 1 user; “Birch Power” has 1 user" in refusal(changing.approve, office.approver, proposal)
    client = office.client(office.analyst)
    assert "This cannot be approved" in words(client.get(proposal.get_absolute_url()))
    client.post(proposal.get_absolute_url(), {"decision": "reject"})
    assert (NameProposal.objects.get().state, added_names()) == ("rejected", {"Fir Ltd"})


@pytest.mark.database
def test_in_a_merge_the_rows_of_the_name_that_stays_win_and_a_reversal_is_kept(office):
    imported(office, PARTICIPANTS, "participant,address,starts\nFir,Wrong Road,2026-02-01\nOak,1 Oak Road,\n")
    imported(office, CONTACTS, "participant,name\nFir,Ann\nOak,Bob\n")
    imported(office, CONTROL, "participant,control_entity,ground\nElm Power,Fir,voting_majority\n")
    notices = "Fir,2026-01-05,2026-03-02,yes\nOak,2026-01-05,2026-03-02,no\nFir,2026-01-06,2026-03-02,no\n"
    imported(office, EARLIER_NOTICES, f"control_entity,dispatch_day,second_notice_date,reversed\n{notices}")
    proposal = changing.propose_merge(office.analyst, "Fir", "Oak", "One company.")
    assert "Wrong Road" in words(office.client(office.approver).get(proposal.get_absolute_url()))
    changing.approve(office.approver, proposal)
    assert (added_names(), Participant.objects.get(name="Oak").address) == ({"Oak"}, "1 Oak Road")
    assert {row["name"] for row in CONTACTS.rows("Oak")} == {"Ann", "Bob"}
    assert registers.controllers(days.DAY) == {"Elm Power": "Oak", "Fir": "Oak"}
    held = sorted((row["dispatch_day"].day, row["control_entity"], row["reversed"]) for row in EARLIER_NOTICES.rows())
    assert held == [(5, "Oak", True), (6, "Oak", False)]


@pytest.mark.database
def test_only_an_unused_name_is_removed(office):
    imported(office, PARTICIPANTS, "participant,address\nTypo,1 Road\nHolding,\n")
    imported(office, CONTROL, "participant,control_entity,ground\nTypo,Typo,itself\nElm Power,Holding,profit_share\n")
    imported(office, RESOURCES, f"{FLEET}GAS,Fir Ltd,,load,1,X\n")
    office.load(days.physical(resources=days.physical()["resources.csv"] + "IDLE,Pine Ltd,Pine Group,load,1,X\n"))
    changing.correct(office.analyst, "Pine Ltd", "Pine Limited", "In full.")
    changing.correct(office.analyst, "Typo", "Typo 2", "Another slip.")
    for name, why in {
        "Birch Power": "has 1 case, 1 user",
        "Fir Ltd": "resources has 1 row",
        "Holding": "as a market control entity",
        "Birch Group": "as a market control entity",
        "Pine Limited": "Stored days or schedules use “Pine Ltd”",
        "Pine Ltd": "Stored days or schedules use “Pine Ltd”",
        "Nobody": "No participant or market control entity is named",
    }.items():
        assert why in refusal(changing.remove, office.analyst, name, "Tidying.")
    client = office.client(office.administrator)
    assert "Typo (an old name of Typo 2)" in words(client.get("/names/remove/"))
    for name in ("Typo", "Typo 2"):
        assert "Removed." in words(client.post("/names/remove/", {"name": name, "reason": "A slip."}, follow=True))
    assert (added_names(), list(aliases.current_names())) == ({"Holding", "Fir Ltd", "Pine Limited"}, ["Pine Ltd"])
    assert PARTICIPANTS.rows("Typo 2") == CONTROL.rows("Typo 2") == []


def test_a_participant_that_only_a_replaced_version_of_a_day_named_can_be_removed(office):
    office.load(days.physical(resources=days.physical()["resources.csv"] + "IDLE,Pine Ltd,Pine Group,load,1,X\n"))
    assert "A loaded day names" in refusal(changing.remove, office.analyst, "Pine Ltd", "A slip.")
    office.load(days.physical())
    changing.remove(office.analyst, "Pine Ltd", "A slip.")
    assert added_names() == set()


def test_the_api_corrects_merges_and_removes(office, client):
    imported(office, PARTICIPANTS, f"participant\n{OLD}\nFir\nTypo\n")

    def post(user, path, **body):
        return client.post(f"/api/names/{path}/", body, "application/json", headers=bearer(user)).json()

    assert post(office.analyst, "correct", name=OLD, new_name=NEW, reason="Capitals.") == {"proposal": None}
    post(office.analyst, "remove", name="Typo", reason="A slip.")
    proposal = post(office.analyst, "merge", name="Fir", new_name=NEW, reason="One company.")["proposal"]
    assert post(office.approver, f"proposals/{proposal['id']}/approve")["state"] == "approved"
    assert client.get("/api/names/", headers=bearer(office.auditor)).json()["results"][-1:] == [
        {"name": NEW, "is_participant": True, "is_control_entity": False, "old_names": ["Fir", OLD]}
    ]
