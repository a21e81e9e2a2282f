"""A day's page and its explanations, in the site and in the API."""

import json
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest
from click.testing import CliRunner

from cases.assessment import gap_subjects
from cases.models import Assessment
from market import rules
from mpm_core.assessment.gaps import MOST_PLACES
from mpm_site.cli import main
from screening import explanations, gap_table
from screening.traces import trace_of
from tests import days, scenes
from tests.api.callers import Callers
from tests.office import words
from tests.replay import built_once

DAY_URL = f"/days/{days.DAY}/"
EXPLAIN = f"{DAY_URL}explain/"
UNPRICED = [f"<b>UNIT {number:02}" for number in range(MOST_PLACES + 2)]


def untidy():
    """HYDRO passes narrowly in hour 18 and fails in 19. More units lack a price than a sentence lists."""
    folder = days.offering(81.5, 60, simulated_prices=None, conditions="market,hour,condition\nDAM,1,global\n")
    folder["resources.csv"] += "".join(f"{name},Elm Power,Elm Group,quick_start,50,FAR\n" for name in UNPRICED)
    folder["offers.csv"] += "".join(f"DAM,18,{name},ENERGY,30,50\n" for name in UNPRICED)
    return folder


@pytest.fixture
@built_once
def case(office):
    return office.load(untidy())


def test_a_days_page_has_its_funnel_near_misses_prices_and_table_of_gaps(office, case):
    page = office.client(office.analyst).get(DAY_URL)
    said = words(page)
    assert "Resources 15 16 Met a condition at least 1 at least 2" in said and "Failed impact unknown unknown" in said
    assert "Impact not known 1 1 Lacked data to be tested 14 14" in said
    assert "HYDRO Day-ahead energy, HE 18 8.5 MW of 9 MW Shortfall" in said
    assert "Day-ahead energy LMPs" in said and "19 200.00 200.00 200.00 NODE" in said
    assert "No simulated price HYDRO Day-ahead energy, under BCA HE 19 Get the simulations" in said
    assert f"{UNPRICED[-1]} Day-ahead energy HE 18 Add the day-ahead" in said and "<b>UNIT" not in page.text

    shown = Callers(office).auditor.get(f"days/{days.DAY}/screening/")
    assert shown["physical"]["tested"] == {"subjects": 1, "hours": 2}
    assert [miss["check"] for miss in shown["near_misses"]] == ["resource_test"]
    assert [gap["sentence"] for gap in shown["gaps"]] == Assessment.objects.get().gaps
    assert shown["gaps"][0]["places"][0]["names"] == UNPRICED and shown["gaps"][0]["sentence"].endswith("and 2 more.")


def test_a_gap_that_was_stored_as_a_sentence_alone_still_has_its_row(office, case, monkeypatch):
    monkeypatch.setattr(gap_subjects, "gaps_of", lambda assessment: assessment.gaps)
    row = gap_table.gap_rows(Assessment.objects.get())[1]
    assert (row.what, row.remark) == ("No simulated price", "HYDRO ENERGY DAM under BCA hour 19.")
    assert f"{row.remark} Get the simulations" in words(office.client(office.analyst).get(DAY_URL))


def test_the_page_the_api_and_the_command_give_one_explanation(office, case, tmp_path):
    client, api = office.client(office.analyst), Callers(office).analyst
    said = words(client.get(EXPLAIN, {"resource": "hydro", "hour": 18, "market": "DAM"}))
    assert "Not flagged · Passed the conduct test" in said and case.reference in said
    assert "Its shortfall of 8.5 MW is not above the conduct threshold of 9 MW." in said
    assert "the lesser of 10% and 100 MW" in said and "HE 19: Failed conduct, impact not known" in said
    assert "Did you mean HYDRO ?" in words(client.get(EXPLAIN, {"resource": "HIDRO", "hour": 18}))
    assert "less than or equal to 24" in words(client.get(EXPLAIN, {"resource": "HYDRO", "hour": 25}))

    for name, text in untidy().items():
        (tmp_path / name).write_text(text)
    printed = CliRunner().invoke(main, ["explain", str(tmp_path), "--resource", "HYDRO", "--json"]).stdout
    assert api.get(f"days/{days.DAY}/explain/", resource="HYDRO") == json.loads(printed)
    (error,) = api.get(f"days/{days.DAY}/explain/", 400, resource="HIDRO")["errors"]
    assert error["field"] == "resource" and "Did you mean 'HYDRO'?" in error["message"]

    period = api.get("funnel/", day_from=days.DAY - timedelta(1), day_to=days.DAY)
    assert (period["physical"]["failed_conduct"]["subjects"], period["days_not_loaded"]) == (1, 1)
    api.get("funnel/", 400, day_from=days.DAY, day_to=days.DAY - timedelta(1))


def test_an_explanation_keeps_to_the_rules_that_the_day_was_assessed_under(office, case):
    rule = rules.rulebook().on(days.DAY)["physical.conduct.broad.resource"]
    with rules.supposing([replace(rule, percent=Decimal(1))]):
        assert rules.rulebook().on(days.DAY)[rule.key].percent == 1
        (trail,) = explanations.explain(trace_of(Assessment.objects.get()), "HYDRO", 18, "DAM").trails
    assert trail.outcome == "passed_conduct"


def test_a_day_whose_conditions_are_not_known_is_not_explained_as_clear(office):
    office.load(days.physical(prices=days.physical()["prices.csv"].replace(",110", ",0")))
    client = office.client(office.analyst)
    said = words(client.get(EXPLAIN, {"resource": "HYDRO", "hour": 18, "market": "DAM"}))
    assert "Not known: data is missing" in said and "the hour's conditions are not all known" in said
    assert "Met a condition unknown" in words(client.get(DAY_URL))


def test_a_trader_is_explained_to_staff_and_to_nobody_else(office):
    scenes.intertie(office)
    api, marker = Callers(office), "777.77"
    query = {"resource": "TIE.IMPORT", "hour": 18}
    said = words(office.client(office.auditor).get(EXPLAIN, query))
    assert marker in said and "Day-ahead make-whole payment, Cedar Trading on TIE.IMPORT, HE 18" in said
    assert marker in str(api.auditor.get(f"days/{days.DAY}/explain/", **query))
    assert "Traders 2 2 Met a condition 2 2" in words(office.client(office.auditor).get(DAY_URL))
    for name in ("cedar", "settlements", "administrator"):
        for answer in (
            office.client(getattr(office, name)).get(EXPLAIN, query),
            getattr(api, name).client.get(f"/api{EXPLAIN}", query),
        ):
            assert answer.status_code == 404 and marker not in answer.text
