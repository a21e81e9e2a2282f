"""Participants are told of values before they are registered, ask in values, and declare their control entity."""

from datetime import date

import pytest
from django.core import mail

from market import registers
from market.names import changing
from market.registry import importing
from referencequantities import declarations, intentions, proposals, reviews, todos
from referencequantities.models import ChangeRequest, Declaration, Intention, Proposal
from tests.days import DAY
from tests.office import file, refusal, words
from tests.quantities import desk
from tests.quantities.desk import PLAIN
from tests.replay import built_once
from tests.site.routes import api

PORTAL, STAFF = "/portal/reference-values", "/reference-values"
TODAY = date(2026, 7, 6)
BOTH = PLAIN + "HYDRO,ENERGY,91\nSECRET-GT,ENERGY,77\n"


@pytest.fixture
@built_once
def fleet(office):
    desk.resources(office)
    office.birch, office.elm  # noqa: B018
    control = b"participant,control_entity,ground\nElm Power,Secret Holdings,voting_majority\n"
    importing.import_file(office.analyst, registers.CONTROL, ("control.csv", control))


def review(office, outcome):
    told = Intention.objects.filter(participant__name="Birch Power").first()
    sent = {"resource": "HYDRO", "product": "ENERGY", "topic": "quantity_method", "text": "Too high."}
    birch = office.client(office.birch)
    assert "put to review" in words(birch.post(f"{PORTAL}/proposed/{told.pk}/review/", sent, follow=True))
    assert "these values already" in words(birch.post(f"{PORTAL}/proposed/{told.pk}/review/", sent))
    assert "Wait for its outcome" in refusal(proposals.register, office.approver, told.proposal)
    asked = ChangeRequest.objects.first()
    reviews.assign(office.analyst, asked, "Ash Engineering", "Whether 91 MW is right.")
    reviews.record_report(office.analyst, asked, TODAY, "See the report.", [("report.txt", b"x")])
    reviews.decide(office.approver, asked, outcome, "Adopted.")
    return asked


@pytest.mark.database
def test_each_participant_is_told_of_its_own_values_and_a_review_holds_them_back(office, fleet):
    mail.outbox.clear()
    proposal, birch = desk.proposed(office, BOTH), office.client(office.birch)
    office.work()
    assert {one.to[0] for one in mail.outbox} == {office.birch.email, office.elm.email}
    own, other = Intention.objects.order_by("participant__name")
    assert "To be registered" in words(birch.get(f"{PORTAL}/"))
    page = words(birch.get(f"{PORTAL}/proposed/{own.pk}/"))
    answer = api.client(office.birch).get(f"/api{PORTAL}/proposed/{own.pk}/").text
    assert all("91" in said and "SECRET" not in said and "test report" not in said for said in (page, answer))
    assert birch.get(f"{PORTAL}/proposed/{other.pk}/").status_code == 404
    page = words(office.client(office.approver).get(proposal.get_absolute_url()))
    assert page.count("not opened yet") == 1

    review(office, "upheld")
    proposals.register(office.approver, proposal)
    assert desk.megawatts(1) == [91] and intentions.for_participant(office.birch)[0].stage == "Registered"


def test_values_that_a_review_overruled_are_never_registered(office, fleet):
    proposal = desk.proposed(office, BOTH)
    asked = review(office, "change")
    assert "went to independent review" in refusal(proposals.register, office.approver, desk.proposed(office, BOTH))
    desk.register(office, PLAIN + "HYDRO,ENERGY,80\n", TODAY, request=ChangeRequest.objects.get(pk=asked.pk))
    assert "went to independent review" in refusal(proposals.register, office.approver, proposal)


def test_values_follow_a_resource_that_turns_out_to_be_anothers(office, fleet):
    proposal = desk.proposed(office, BOTH)
    desk.resources(office, "HYDRO,,Elm Power,quick_start,150,NODE\n")
    assert intentions.for_participant(office.birch) == []
    assert "not been shown to Elm Power" in refusal(proposals.register, office.approver, proposal)


def test_values_are_typed_in_and_proposed_as_asked(office, fleet):
    birch, analyst = office.client(office.birch), office.client(office.analyst)
    typed = {"product": "ENERGY", "starts": DAY, "mw0": "82.5", "mw1": "90", "ground": "accuracy", "text": "Tested."}
    assert "required" in words(birch.post(f"{PORTAL}/type-in/HYDRO/?shape=season", {**typed, "mw1": ""}))
    assert "82.5" in words(birch.post(f"{PORTAL}/type-in/HYDRO/?shape=season", typed, follow=True))
    asked = ChangeRequest.objects.get()
    other = proposals.start_from_file(
        office.analyst, "quantity", ("q.csv", f"{PLAIN}HYDRO,ENERGY,85".encode()), DAY, asked
    )
    assert "not the values that RV-" in words(analyst.get(other.get_absolute_url()))
    analyst.post(analyst.post(f"{STAFF}/requests/{asked.pk}/as-asked/").url, {"action": "propose", "reason": "Agreed."})
    proposals.register(office.approver, Proposal.objects.get(state="proposed"))
    assert desk.megawatts(1) == [82.5]


def test_a_file_of_values_is_checked_and_confirms_no_other_resource(office, fleet):
    client = api.client(office.birch)

    def send(rows, resource="HYDRO"):
        about = {"kind": "quantity", "product": "ENERGY", "starts": DAY, "ground": "accuracy", "text": "Tested."}
        return client.post(
            f"/api{PORTAL}/requests/", {**about, "resource": resource, "values": file("q.csv", PLAIN + rows)}
        )

    assert send("SECRET-GT,ENERGY,5").text.replace("SECRET-GT", "SECRET-GX") == send("SECRET-GX,ENERGY,5").text
    assert send("SECRET-GT,ENERGY,5", "SECRET-GT").status_code == 404
    assert send("HYDRO,ENERGY,lots").json()["errors"][0]["row"] == 2
    assert "product and the market" in send("HYDRO,10S,5").text
    assert not ChangeRequest.objects.exists()
    assert send("hydro,ENERGY,70").json()["asked_values"][0]["rows"] == [{"quantity_mw": "70"}]


@pytest.mark.database
def test_a_declaration_counts_once_accepted_and_says_nothing_of_other_names(office, fleet):
    birch, analyst = office.client(office.birch), office.client(office.analyst)

    def declare(entity, **more):
        sent = {"participant": "Birch Power", "ground": "voting_majority", "starts": DAY, "text": "It owns us.", **more}
        page = words(birch.post(f"{PORTAL}/declare/", {**sent, "control_entity": entity}, follow=True))
        return page.replace(entity, "").replace(Declaration.objects.first().reference, "")

    def entities(day=DAY):
        return [row["control_entity"] for row in registers.resources_on(day) if row["resource"] == "HYDRO"]

    assert declare("Nobody Ltd") == declare("secret holdings") == declare("Secret Holding")
    assert "Select a valid choice" in declare("X", resource="SECRET-GT") and entities() == ["Birch Power"]
    assert not any(name in words(birch.get(f"{PORTAL}/declare/")) for name in ("Elm", "SECRET", "Secret"))
    near, same, unknown = Declaration.objects.all()
    assert len(list(todos.to_dos(office.analyst))) == 3
    assert "did you mean 'Secret Holdings'" in words(analyst.get(near.get_absolute_url()))

    analyst.post(near.get_absolute_url(), {"control_entity": "Secret Holdings"})
    analyst.post(f"{unknown.get_absolute_url()}refuse/", {"reasons": "No proof."})
    declarations.accept(office.analyst, same)
    assert (entities(date(2026, 6, 29)), entities()) == (["Birch Power"], ["Secret Holdings"])
    assert "decided already" in refusal(declarations.accept, office.analyst, unknown)
    assert (
        "Secret Holdings"
        not in words(birch.get(f"{PORTAL}/")) + api.client(office.birch).get(f"/api{PORTAL}/declarations/").text
    )
    assert "No proof." in words(analyst.get(unknown.get_absolute_url())) and "Refused" in words(
        analyst.get(f"{STAFF}/declarations/")
    )

    declare("", resource="HYDRO", ground="itself", starts=TODAY)
    changing.correct(office.analyst, "Birch Power", "BIRCH POWER", "As registered.")
    declarations.accept(office.analyst, Declaration.objects.first())
    assert (entities(), entities(TODAY)) == (["Secret Holdings"], ["BIRCH POWER"])
