"""An answer closes a request, so it must hold what was asked about."""

import re
from datetime import date

import pytest

from referencequantities import changerequests, previews, proposals, reviews
from referencequantities.models import ChangeRequest, Proposal, Version
from tests.api.callers import Callers
from tests.days import DAY
from tests.office import file, refusal, words
from tests.quantities import desk
from tests.replay import built_once

TODAY = date(2026, 7, 6)
HEADER = "resource,product,market,quantity_mw\n"
LEVEL = "resource,product,price,quantity_mw\nHYDRO,ENERGY,40,150\n"


@pytest.fixture(autouse=True)
@built_once
def _registered(office):
    desk.resources(office)
    desk.register(office)


def ask(office, market=""):
    about = {"kind": "quantity", "product": "ENERGY", "market": market, "text": "A bearing limits it."}
    return changerequests.submit(office.birch, "HYDRO", DAY, "capability", **about)


def overturned(office):
    """A request that was refused, until a reviewer's report of today was adopted."""
    asked = ask(office)
    changerequests.refuse(office.approver, asked, "No test report.")
    reviews.ask(office.birch, asked, "material", "It was sent.")
    reviews.assign(office.analyst, asked, "Ash Engineering", "The rating.")
    reviews.record_report(office.analyst, asked, TODAY, "It is 80 MW.", [("report.txt", b"80 MW")])
    reviews.decide(office.approver, asked, "change", "We adopt it.")
    return ChangeRequest.objects.get()


@pytest.mark.parametrize(
    ("market", "kind", "text", "named"),
    [
        ("", "quantity", HEADER + "HYDRO,10S,,80\n", "values for 10S reserve"),
        ("", "quantity", HEADER + "HYDRO,ENERGY,,80\nHYDRO,10S,,80\n", "values for 10S reserve"),
        ("", "quantity", HEADER + "SECRET-GT,ENERGY,,80\n", "values for SECRET-GT"),
        ("", "level", LEVEL, "a reference level curve"),
        ("DAM", "quantity", HEADER + "HYDRO,ENERGY,RTM,80\n", "values for the real-time market"),
        ("DAM", "quantity", HEADER + "HYDRO,ENERGY,,80\n", "values for both markets"),
    ],
)
def test_values_that_were_not_asked_about_are_refused_by_page_and_api(office, market, kind, text, named):
    asked = ask(office, market)
    about = "day-ahead energy" if market else "energy in both markets"
    said = f"only HYDRO's reference quantity for {about}, and this has {named}."
    url = f"/reference-values/{'levels' if kind == 'level' else 'quantities'}/import/?request={asked.pk}"
    assert said in words(office.client(office.analyst).post(url, {"file": file("v.csv", text), "starts": DAY}))
    sent = {"kind": kind, "starts": str(DAY), "request": asked.pk, "file": [file("v.csv", text)]}
    assert said in Callers(office).analyst.post("reference-values/proposals/", 409, **sent)["errors"][0]["message"]
    assert (ChangeRequest.objects.get().state, asked.proposals.count()) == ("submitted", 0)


@pytest.mark.parametrize("request_of", [ask, overturned])
def test_the_form_offers_only_what_was_asked_about_and_refuses_the_rest(office, request_of):
    url, client = f"/reference-values/propose/HYDRO/?request={request_of(office).pk}", office.client(office.analyst)
    offered = words(client.get(url))
    assert "10S" not in offered and "Level curve" not in offered
    refused = client.post(url, {"product": "10S", "starts": TODAY, "mw0": "80"})
    assert "this has values for 10S reserve" in words(refused)


def test_an_answer_is_checked_again_when_it_is_registered(office):
    proposal = desk.proposed(office, HEADER + "HYDRO,ENERGY,,80\n", DAY, request=ask(office))
    desk.resources(office, "HYDRO,2026-06-01,Elm Power,quick_start,150,NODE\n")
    assert "on which Birch Power held" in refusal(proposals.register, office.approver, proposal)
    assert (ChangeRequest.objects.get().state, Version.objects.count()) == ("proposed", 1)


@pytest.mark.parametrize("page", ["propose/HYDRO/", "quantities/import/"])
@pytest.mark.parametrize(("request_of", "starts"), [(ask, DAY), (overturned, TODAY)])
def test_the_start_that_is_offered_is_accepted(office, page, request_of, starts):
    asked, client = request_of(office), office.client(office.analyst)
    url = f"/reference-values/{page}?request={asked.pk}"
    offered = re.search(r'name="starts" value="(.+?)"', client.get(url).text)[1]
    values = {"product": "ENERGY", "mw0": "80", "file": file("v.csv", HEADER + "HYDRO,ENERGY,,80\n")}
    assert (offered, client.post(url, {**values, "starts": offered}).status_code) == (str(starts), 302)
    assert previews.of_proposal(Proposal.objects.get(request=asked)).cautioned == 0


@pytest.mark.parametrize(
    ("row", "starts", "caution"),
    [
        (
            "HYDRO,ENERGY,RTM,80",
            DAY,
            "{} is about both markets, and will close with only the real-time market changed.",
        ),
        ("HYDRO,ENERGY,,80", date(2026, 7, 30), "An answer to {} would be expected to start on 30 June 2026."),
        ("HYDRO,ENERGY,,90", DAY, "These values are in force already, yet {} will close as registered."),
    ],
)
def test_an_answer_that_gives_less_than_it_seems_to_has_a_caution(office, row, starts, caution):
    asked = ask(office)
    proposal = desk.proposed(office, f"{HEADER}{row}\n", starts, request=asked)
    caution = caution.format(asked.reference)
    assert caution in words(office.client(office.approver).get(proposal.get_absolute_url()))
    shown = Callers(office).approver.get(f"reference-values/proposals/{proposal.pk}/")
    assert shown["preview"]["changes"][0]["cautions"] == [caution]
