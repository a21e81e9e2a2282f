"""Claims and reviews of credits, on the pages that were made for withholding."""

import pytest

from cases.models import Case
from correspondence import questions, threads
from correspondence.models import Thread
from mpm_core.assessment.gaps import gap, place_of
from mpm_core.credits.findings import LACKS
from screening.gap_table import gap_row
from tests.api.callers import Caller
from tests.correspondence.desk import inquire, page, send
from tests.credits import desk as credit_desk
from tests.days import DAY
from tests.mitigation import claim_desk
from tests.office import refusal


def test_a_resource_has_its_claims_beside_its_other_cases(office):
    claim_desk.loaded(office)
    claim, api = claim_desk.claim(office), Caller(office.analyst)
    found = api.get("resources/PEAKER/")
    assert [(one["id"], one["amount"]) for one in found["cases"]] == [(claim.pk, "-2800.00")]
    assert [(one["case"], one["value"]) for one in found["requests"]] == [(claim.pk, "9")]
    shown = page(office, office.analyst, "/resources/PEAKER/")
    assert f"{claim.reference} Cost recovery 30 Jun 2026 To decide −$2,800.00" in shown and "$9.00 for PEAKER" in shown
    assert claim.reference in page(office, office.analyst, f"/resources/PEAKER/days/{DAY}/")
    assert "PEAKER Birch Power 100 MW 1 30 Jun 2026" in page(office, office.analyst, "/participants/Birch Power/")


def test_messages_about_a_claim_may_name_it_but_not_its_undecided_amount(office):
    claim_desk.loaded(office)
    claim, untold = claim_desk.claim(office), claim_desk.case_of(office, "PAID")
    question = questions.ask(office.birch, claim.participant, "When?", case=claim)
    assert "the amount of a case" in refusal(threads.answer, question, office.analyst, "You get $2,800.")
    assert "Take it out" in refusal(threads.answer, question, office.analyst, f"As in {untold.reference}.")
    threads.answer(question, office.analyst, f"We decide {claim.reference} next week.")

    inquiry = inquire(office, resource="PAID", first_day=DAY)
    assert "is not answered yet" in page(office, office.analyst, untold.get_absolute_url())
    shown = page(office, office.analyst, inquiry.get_absolute_url())
    assert untold.reference in shown and "First notice by" not in shown


@pytest.mark.database
def test_an_inquiry_from_a_review_of_credits_is_about_its_facility(office):
    case, client = credit_desk.screened(office), office.client(office.analyst)
    about_trades = inquire(office, resource="")
    assert "names GAS, which is another" in refusal(inquire, office, "As GAS did", "Elm Power", "")
    doubted = send(client, f"/cases/{case.pk}/inquire/", text="Why $15,000?")
    assert "which is the amount of a case" in doubted.text
    shown = send(client, f"/cases/{case.pk}/inquire/", text="Why was it dear?")
    inquiry = Thread.objects.exclude(pk=about_trades.pk).get()
    assert (inquiry.about, list(Thread.objects.all().on_case(case))) == ("GAS, 12 June 2024", [inquiry])
    assert case.reference in shown.text and "/resources/GAS/" not in shown.text


@pytest.mark.database
def test_an_undecided_claim_is_an_open_request_on_the_resources_other_cases(office):
    claim_desk.registered(office)
    office.at(claim_desk.LOADED_ON)
    office.load(claim_desk.folder(reference_quantities="resource,product,quantity_mw\nPEAKER,ENERGY,150\n"))
    finding, claim = Case.objects.get(kind_key="physical", subject="PEAKER"), claim_desk.claim(office)
    api = Caller(office.analyst)
    assert [one["case"] for one in api.get(f"cases/{finding.pk}/context/")["undecided_requests"]] == [claim.pk]
    assert api.get(f"cases/{claim.pk}/context/")["change_requests"] == []  # none is open, and that is known


@pytest.mark.parametrize(
    ("what", "details", "remedy", "page_of_name"),
    [
        (LACKS["factor"], ["constrained on"], "Enter the duration factors", ""),
        (
            "No price, so no reference level",
            ["ENERGY", "DAM"],
            "Register the levels, or their prices",
            "resource",
        ),
        ("No schedules, so the credit is not known", ["ENERGY", "DAM"], "Add schedules.csv", "resource"),
    ],
)
def test_their_gaps_lead_to_the_right_pages(what, details, remedy, page_of_name):
    (found,) = gap(what, [(place_of("GAS", *details), 18)])
    row = gap_row(found, DAY)
    assert (row.remedy, row.places[0].kind) == (remedy, page_of_name)
