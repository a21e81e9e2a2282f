"""The work list's figures, orders, filters and episodes, on the page and in the API."""

import csv
import io
from datetime import date

import pytest
from openpyxl import load_workbook

from cases.models import Case
from cases.models.episodes import Episodes
from cases.models.sizes import FailedOffer, Size, size_of
from cases.models.sorting import SORTS
from cases.views import worklist
from reports.management.catalogue import REPORTS
from reports.management.exports import to_xlsx
from tests import days
from tests.api.callers import Callers
from tests.office import words
from tests.replay import built_once

on_both_databases = pytest.mark.database

FLEET = {"ASH": ("Birch Power", "Birch Group"), "bay": ("Elm Power", "Elm Group"), "COVE": ("Elm Power", "Elm Group")}


def unsimulated(day, lmp, **short):
    """Each resource is so many MW short in hour 18. ASH is in a constrained area, and COVE offers in real time."""

    def rows(header, row):
        return "\n".join([header, *map(row, short)])

    return days.physical(
        day,
        resources=rows(
            "resource,participant,control_entity,kind,capacity_mw,pricing_location",
            lambda name: f"{name},{','.join(FLEET[name])},quick_start,200,NODE",
        ),
        offers=rows(
            "market,hour,resource,product,price,quantity_mw",
            lambda name: f"{'RTM' if name == 'COVE' else 'DAM'},18,{name},ENERGY,30,{200 - short[name]}",
        ),
        reference_quantities=rows(
            "market,hour,resource,product,quantity_mw",
            lambda name: f"{'RTM' if name == 'COVE' else 'DAM'},18,{name},ENERGY,200",
        ),
        prices=f"market,hour,location,product,lmp,congestion\nDAM,18,NODE,ENERGY,{lmp},30\nPD,18,NODE,ENERGY,{lmp},30\n",
        areas="area,kind,resource\nNorth,NCA,ASH\n" if "ASH" in short else None,
        conditions="market,hour,condition,area\nDAM,18,binding,North\n" if "ASH" in short else None,
        simulated_prices=None,
    )


@built_once
def morning(office):
    """It is 6 July. The ceilings are 1.5 x MW x LMP, but COVE has no real-time LMP and so none."""
    office.load(unsimulated(date(2026, 1, 13), 40, bay=25))  # $1,500, and a week left
    office.load(unsimulated(date(2026, 5, 31), 100, ASH=10))  # $1,500
    office.load(unsimulated(date(2026, 6, 1), 300, ASH=20, bay=150))  # $9,000 and $67,500
    office.load(unsimulated(date(2026, 6, 2), 200, ASH=30, COVE=50))  # $9,000
    office.load(unsimulated(date(2026, 6, 4), 100, ASH=40))  # $6,000
    office.load(days.intertie(date(2026, 6, 5)))  # Cedar's is $50,600, and Elm's $16,666.50


def listed(client, query=""):
    rows = client.get(f"/?{query}").context["rows"]
    return [f"{row.case.subject} {' '.join(str(case.day_id.day) for case in row.cases)}" for row in rows]


NEAR, LARGEST, EPISODE, ALONE, UNBOUNDED = "bay 13", "bay 1", "ASH 31 1 2", "ASH 4", "COVE 2"
CEDAR, ELM = "Cedar Trading 5", "Elm Power 5"


def test_an_hour_counts_once_whatever_its_markets_and_products():
    offers = [
        FailedOffer("DAM", 1, "ENERGY", "30", ["BCA", "GLOBAL"], "90.00"),
        FailedOffer("RTM", 1, "ENERGY", "40.5", ["GLOBAL"], None),
        FailedOffer("RTM", 1, "10S", "40", ["GLOBAL"], "20.00"),
        *[FailedOffer("DAM", 2, "ENERGY", "7", ["BCA"], "-5.00")] * 2,  # a trader's two resources
    ]
    assert size_of(offers) == Size(40_500, 54_500, 2, 90_00, "GLOBAL\nBCA")


@on_both_databases
def test_near_deadlines_come_first_and_then_the_largest(office, monkeypatch):
    morning(office)
    client = office.client(office.analyst)
    assert listed(client) == [NEAR, LARGEST, CEDAR, EPISODE, ELM, ALONE, UNBOUNDED]
    page = words(client.get("/"))
    assert "9 cases in 7 episodes · at most $161,766.50 · 1 with no ceiling 1 due within 14 days" in page
    assert "31 May – 2 Jun 2026 ASH Birch Power North NCA 30 60 3 $300.00 at most $19,500.00" in page
    assert "Cedar Trading Trader North Tie intertie 100 100 1 $500.00 $50,600.00" in page
    assert page.index("Due within") < page.rindex("13 Jan") < page.index("Due later") < page.index("$67,500.00")
    assert page.count("Due later") == 1

    for query, found in {
        "sort=-amount": [LARGEST, CEDAR, EPISODE, ELM, ALONE, NEAR, UNBOUNDED],
        "sort=-mwh": [LARGEST, CEDAR, EPISODE, UNBOUNDED, ALONE, ELM, NEAR],
        "sort=peak_mw": [NEAR, EPISODE, ELM, ALONE, UNBOUNDED, CEDAR, LARGEST],
        "sort=subject&kind=physical": [EPISODE, ALONE, LARGEST, NEAR, UNBOUNDED],
        "day_from=2026-06-01&day_to=2026-06-02": [LARGEST, "ASH 1 2", UNBOUNDED],
        "min_amount=50600": [LARGEST, CEDAR, UNBOUNDED],
        "max_amount=6000": [NEAR, ALONE, "ASH 31"],
        "max_amount=0": [],
        "finding_status=withholding": [CEDAR, ELM],
        "min_mw=100": [LARGEST, CEDAR],
        "no_ceiling=1": [UNBOUNDED],
        "area=NCA:North": [EPISODE, ALONE],
        "area=North+Tie": [CEDAR, ELM],
        "entity=Elm+Group": [NEAR, LARGEST, UNBOUNDED],
        "subject=ASH&each_day=1&sort=-day": [ALONE, "ASH 2", "ASH 1", "ASH 31"],
        "entity=Nobody": [],
    }.items():
        assert listed(client, query) == found, query

    monkeypatch.setattr(worklist, "PAGE_SIZE", 3)
    assert listed(client, "page=2") == [EPISODE, ELM, ALONE]
    assert listed(client, "page=3") == listed(client, f"page={10**30}") == [UNBOUNDED]


@on_both_databases
def test_the_page_and_the_api_agree_on_every_order(office):
    morning(office)
    analyst, first_page = Callers(office).analyst, slice(0, 50)
    for sort in SORTS:
        single = Episodes(Case.objects.all(), sort, grouped=False, expected=first_page)[first_page]
        assert [case.pk for (case,) in single] == [case["id"] for case in analyst.results("cases/", sort=sort)], sort
        assert Episodes(Case.objects.all(), sort).count() == 7
    (case,) = analyst.results("cases/", area="North", entity="Birch Group", min_amount="9000", min_mw="25")
    figures = [case[key] for key in ("charge", "ceiling", "peak_mw", "mwh", "hours", "conditions", "peak_lmp")]
    assert figures == [None, "9000.00", "30", "30", 1, ["NCA:North"], "200.00"]
    assert analyst.get(f"cases/{case['id']}/")["finding"]["ceiling"] == "9000.00"
    for bad in ({"sort": "colour"}, {"min_amount": "-1"}, {"min_amount": "1e30"}, {"min_mw": "0.0001"}):
        analyst.get("cases/", 400, **bad)


def test_the_api_gives_episodes_to_those_who_may_see_their_cases(office):
    morning(office)
    api = Callers(office)
    page = api.analyst.get("episodes/", view="mine", page=2, page_size=3)
    episode, ash = page["results"][0], list(Case.objects.filter(subject="ASH").order_by("day")[:3])
    assert (page["count"], [one["subject"] for one in page["results"]]) == (7, ["ASH", "Elm Power", "ASH"])
    assert episode == {
        **{"kind": "physical", "subject": "ASH", "participant": "Birch Power", "cases": [case.pk for case in ash]},
        **{"first_day": "2026-05-31", "last_day": "2026-06-02", "deadline": "2026-11-30"},
        **{"peak_mw": "30", "mwh": "60", "hours": 3, "conditions": ["NCA:North"], "peak_lmp": "300.00"},
        **{"at_most": "19500.00", "is_exact": False, "without_ceiling": 0},
    }
    assert [one["mwh"] for one in api.analyst.results("episodes/", area="North", sort="mwh")] == ["40", "60"]
    assert api.analyst.results("episodes/", assignee=2**40) == api.settlements.results("episodes/") == []
    api.analyst.get("episodes/", 400, sort="colour")
    api.elm.get("episodes/", 404)


def test_a_bad_filter_says_what_is_wrong_and_keeps_the_rest(office):
    morning(office)
    page = office.client(office.analyst).get("/?day_from=2026-06-02&day_to=2026-06-01&min_mw=lots&sort=x&entity=Gone")
    for message in (
        "The last day is before the first.",
        "Enter a number.",
        "Select a valid choice.",
        "No case matches",
    ):
        assert message in words(page)
    assert '<option value="Gone" selected>' in page.text
    assert "<details open>" in page.text


def test_settlements_staff_learn_nothing_of_findings_from_the_filters_or_the_total(office):
    morning(office)
    page = office.client(office.settlements).get("/?view=all")
    assert not [marker for marker in ("North", "Elm Group", "ASH", "at most") if marker in page.text]


def test_an_episode_is_acted_on_together_and_a_day_that_has_gone_further_is_left_alone(office):
    morning(office)
    client, cases = office.client(office.analyst), list(Case.objects.filter(subject="ASH").order_by("day")[:3])
    ticked = ",".join(str(case.pk) for case in cases)
    office.opened(cases[1])
    page = client.get("/")
    assert f'value="{ticked}"' in page.text
    assert "2 of 3" in words(page)

    page = client.post("/", {"action": "open", "cases": ticked}, follow=True)
    assert f"Already further on, and left alone: {cases[1].reference}." in words(page)
    assert [office.fresh(case).state for case in cases] == ["open"] * 3

    dismissal = {"action": "dismiss", "cases": ticked, "reason": "A derate."}
    refused = client.post("/", {**dismissal, "category": ""})
    assert "Choose the kind of reason." in words(refused)
    assert 'of ASH" checked' in refused.text
    assert 'value="A derate."' in refused.text
    client.post("/", {**dismissal, "category": "outage"})
    assert [case.dismissals.get().category for case in cases] == ["outage"] * 3


def test_the_export_follows_the_list_and_has_its_figures(office):
    morning(office)
    data = office.client(office.analyst).get("/cases/export.csv?sort=-amount&kind=physical").getvalue()
    _, largest, *_, unbounded = csv.reader(io.StringIO(data.decode("utf-8-sig")))
    assert largest[6:7] + largest[13:20] == ["", "67500.00", "150", "150", "1", "BCA", "300.00", "Elm Group"]
    assert unbounded[13:] == ["", "50", "50", "1", "BCA", "", "Elm Group", "Impact test not run", "", ""]

    client, case = office.client(office.analyst), Case.objects.get(day=date(2026, 6, 4))
    client.post("/", {"action": "dismiss", "cases": case.pk, "category": "fuel", "reason": "No water."})
    assert b'"Fuel, water or weather",No water.' in client.get("/cases/export.csv?state=dismissed").getvalue()
    assert "Dismissed by The analyst: fuel, water or weather" in words(client.get(case.get_absolute_url()))


@on_both_databases
def test_reports_and_batches_count_an_unknown_charge_at_its_ceiling(office):
    morning(office)
    client = office.client(office.manager)
    for url in ("/reports/ageing/", "/reports/ageing/cases/"):
        assert "at most $161,766.50, and 1 unknown" in words(client.get(url))
    assert "Elm Power 4 at most $85,666.50 and 1 unknown" in words(client.get("/batches/"))
    assert "$0.00 at most $1,500.00" in words(client.get("/reports/deadlines/"))
    report = REPORTS["ageing"]
    filters = report.filters({})
    filters.full_clean()
    header, *_, total = load_workbook(io.BytesIO(to_xlsx(report, office.manager, filters)))["Report"].values
    assert dict(zip(header[-3:], total[-3:], strict=True)) == {
        "Amount assessed": 67_266.5,
        "Amount assessed, at most": 161_766.5,
        "Amount assessed, cases with no ceiling": 1,
    }
