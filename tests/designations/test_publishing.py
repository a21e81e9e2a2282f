"""The public reports, the staff's pages and the API."""

import csv
import io
from datetime import date

import pytest
from django.test import Client
from pypdf import PdfReader

from cases.evidence import verifying
from designations import bulletins, globalhours, schedule, todos
from designations.kinds import KINDS, shown_kinds
from designations.models import Bulletin, Decision
from notices import letterhead
from tests.api.callers import bearer
from tests.days import DAY
from tests.designations import making
from tests.designations.making import HEADER, TODAY, after, daily, decide, load, rows
from tests.designations.test_supply import folder
from tests.office import file, refusal, words

JUNE = date(2026, 6, 1)


def table(path):
    return list(csv.DictReader(io.StringIO(Client().get(path).getvalue().decode("utf-8-sig"))))


def test_the_report_of_narrow_areas_has_what_the_manual_lists(office, real_pdfs):
    making.area(office, members=["HYDRO", "<b>=GAS"], constraints=["LINE 1", "=LINE 2"])
    load(office, daily(after(-20), [20] * 20) + rows(after(-20), hours=[20, 21], constraint="=LINE 2"))
    decide(office, "nca", grounds="")
    page = words(Client().get("/public/designations/nca/", follow=True))
    pdf = PdfReader(io.BytesIO(Client().get("/public/designations/nca/v1.pdf").getvalue()))
    for text in (page, " ".join(" ".join(one.extract_text() for one in pdf.pages).split())):
        for expected in (
            *(
                "Version 1",
                "North Designated 6 July 2026 18 August 2026",
                "North of the river",
                "A1, B2",
                "<b>=GAS, HYDRO",
            ),
            *("LINE 1 400 0", "=LINE 2 2 0", "each hour counted once 401 0", "Hours with no data 8,280 8,760"),
        ):
            assert expected in text
    found = table("/public/designations/nca/v1.csv")
    assert [row["resource"] for row in found if row["row"] == "resource"] == ["<b>=GAS", "HYDRO"]
    by_constraint = {row["constraint"]: row["binding_hours"] for row in found if row["market"] == "DAM"}
    assert by_constraint == {"'=LINE 2": "2", "LINE 1": "400", "": "401"}
    assert {(row["version"], row["published_on"], row["effective_at"]) for row in found} == {
        ("1", "2026-07-06", "2026-08-18T00:00:00-05:00")
    }


@pytest.mark.database
def test_a_version_never_changes_and_a_removal_is_the_next(office):
    making.area(office)
    decide(office, "dca-rtm")
    first = Client().get("/public/designations/dca-rtm/v1.pdf").getvalue()
    assert b"real-time market" in first and b"6 July 2026, 13:00 EST" in first
    letterhead.set_issuer(office.administrator, "Another Name", "Road", "a@operator.example")
    office.at(after(9))
    decide(office, "dca-rtm", "remove")
    assert Client().get("/public/designations/dca-rtm/v1.pdf").getvalue() == first
    assert "There is a later version" in words(Client().get("/public/designations/dca-rtm/v1/"))
    assert "North Removed 15 July 2026 15 July 2026, 10:00 EST" in words(
        Client().get("/public/designations/dca-rtm/v2/")
    )
    listed = Client().get("/api/public/designations/?report=dca&versions=current").json()["results"]
    assert [(one["version"], one["content"]["designations"][-1]["action"]) for one in listed] == [(2, "remove")]
    assert Client().get("/api/public/designations/dca-rtm/v1.pdf").getvalue() == first
    assert {
        Client().get(f"/public/designations/{one}").status_code
        for one in ("nca/", "dca-rtm/v3/", f"nca/v{'9' * 30}.csv")
    } == {404}


def test_the_public_never_learns_who_has_the_intertie(office):
    making.zone(office)
    making.schedule(office, {"Cedar Trading": 937, "Elm Power": 63})
    staff = words(office.client(office.auditor).get("/designations/zones/North Tie/"))
    assert "Cedar Trading 937 93.70%" in staff
    decide(office, "uncompetitive", name="North Tie", grounds="")
    paths = [
        "/public/",
        "/api/public/designations/",
        *(f"/public/designations/uncompetitive/v1{end}" for end in ("/", ".pdf", ".csv")),
    ]
    public = " ".join(Client().get(path).getvalue().decode() for path in paths)
    assert not any(secret in public for secret in ("Cedar", "Elm", "93.7", "937"))
    (row,) = table("/public/designations/uncompetitive/v1.csv")
    assert (row["name"], row["boundary_resource"], row["effective_at"][:10]) == (
        "North Tie",
        "TIE.IMPORT",
        "2026-07-08",
    )
    assert row["criteria"].startswith("One market control entity had at least 90% of the day-ahead scheduled imports")


@pytest.mark.database
def test_the_record_verifies_after_loading_deciding_and_publishing(office):
    making.area(office)
    load(office, daily(TODAY, [19]))
    decide(office, "dca-dam")
    assert Client().get("/public/designations/dca-dam/v1.pdf").status_code == 200
    assert verifying.problems(None) == []


def test_a_zones_page_says_what_evidence_is_missing(office):
    making.zone(office, resource="ANOTHER")
    making.schedule(office, {"Cedar Trading": ""}, days=88)
    page = words(office.client(office.auditor).get("/designations/zones/North Tie/"))
    for said in ("2 of the days are not in the scheduled history", "no scheduled_mw in 1 row", "known for TIE.IMPORT"):
        assert said in page


def test_a_report_can_be_published_as_it_stands(office):
    for kind in shown_kinds():
        assert office.client(office.manager).post(f"/designations/publish/{kind}/", follow=True).status_code == 200
    assert [row["name"] for row in table("/public/designations/reference/v1.csv")] == ["Michigan", "New York"]
    assert [(row["name"], row["version"]) for row in table("/public/designations/nca/v1.csv")] == [("", "1")]
    making.area(office)
    load(office, rows(after(-1), hours=[1, 2]))
    bulletins.publish_report(office.manager, KINDS["nca"])
    assert "North 2 8,736 0 8,760" in words(Client().get("/public/designations/nca/v2/"))


@pytest.mark.database
def test_a_month_of_global_market_power_is_published_and_corrected(office):
    def load_day(*hours, **more):
        prices = [
            f"DAM,{hour},{at},ENERGY,90,0,{150 if hour in hours else 90}\n" for hour in range(1, 25) for at in "NM"
        ]
        office.load(folder(borders="".join(prices), **more))

    def due():
        schedule.keep_up()
        return [one.text for one in todos.to_dos(office.manager) if "global" in one.text]

    making.zone(office, "New York", "N")
    making.zone(office, "Michigan", "M")
    assert "No day of June 2026 is loaded" in refusal(globalhours.publish_month, office.manager, JUNE)
    assert "is not over" in refusal(globalhours.publish_month, office.manager, TODAY)
    load_day(18, 19)
    assert due() == ["Publish the hours of global market power for June 2026"]
    page = words(office.client(office.manager).post("/designations/global/2026/6/", follow=True))
    assert (
        "Day-ahead market 2 696" in page
        and "1 to 29 Jun 2026 Not known Not known 30 Jun 2026 HE 18–19 Not known" in page
    )
    assert "Some hours not known" in page
    assert due() == [] and "already published" in refusal(globalhours.publish_month, office.manager, JUNE)
    said = {
        (row["day"], row["market"], row["hour"]): row["global_market_power"]
        for row in table("/public/designations/global-2026-06/v1.csv")
    }
    assert [said[str(DAY), market, hour] for market, hour in (("DAM", "18"), ("DAM", "17"), ("RTM", "18"))] == [
        "yes",
        "no",
        "unknown",
    ]
    assert len(said) == 30 * 2 * 24

    load_day(18, 19, conditions="market,hour,condition\nDAM,17,global\n")  # it reports what the day was tested under
    assert len(due()) == 1
    assert globalhours.publish_month(office.manager, JUNE).content["days"][-2]["hours"] == [17]
    assert "June 2026 1 696 not known" in words(Client().get("/public/"))


def test_the_pages_chart_the_evidence_and_keep_what_was_typed(office):
    making.area(office, "North/West", constraints=["LINE 1", "LINE ONE"])
    analyst, manager = office.client(office.analyst), office.client(office.manager)
    bad = analyst.post("/designations/shadow-prices/", {"sources": file("a.csv", HEADER + rows(TODAY, hours=[25]))})
    assert "a.csv, row 2, column hour" in words(bad)
    text = HEADER + daily(after(-4), [4] * 5) + rows(TODAY, hours=[9], constraint="STRAY")
    loaded = words(analyst.post("/designations/shadow-prices/", {"sources": file("a.csv", text)}, follow=True))
    assert "5 new" in loaded and "2 Jul 2026 to 6 Jul 2026 5 Loaded Not known" in loaded and "STRAY 1" in loaded
    assert "Designate North/West as a day-ahead dynamic constrained area" in words(manager.get("/designations/"))
    assert "Day-ahead: 20 of 120 hours" in words(manager.get("/designations/areas/"))
    page = manager.get("/designations/areas/North/West/")
    assert page.text.count('<svg class="plot"') == 3
    assert "7 Jul 2026 0 24 20 0 Yes" in words(page) and "LINE ONE Check the name" in words(page)
    assert "Binding in 8 of 120 day-ahead hours" in words(
        manager.get(f"/designations/areas/North/West/?on={after(-3)}")
    )
    early = manager.post(
        "/designations/decide/dca-dam/designate/North/West/", {"effective_on": TODAY, "grounds": "Typed."}
    )
    assert "no sooner than 7 July 2026, 1 calendar day after publication" in words(early) and "Typed." in early.text
    for path in (
        "areas/None/",
        "zones/None/",
        "decide/nca/remove/%00/",
        "decide/x/remove/North/West/",
        "decide/dca-dam/update/North/West/",
        "global/2026/13/",
        "global/1/1/",
    ):
        assert manager.get(f"/designations/{path}").status_code == 404


def test_the_api_loads_proposes_and_decides(office):
    making.area(office)
    analyst, manager = (Client(headers=bearer(user)) for user in (office.analyst, office.manager))

    def post(path, **body):
        return manager.post(f"/api/designations/{path}", body, content_type="application/json")

    loaded = analyst.post("/api/designations/shadow-prices/", {"sources": file("a.csv", HEADER + daily(TODAY, [19]))})
    assert loaded.json()["added"] == 1
    assert analyst.get("/api/designations/shadow-prices/").json()["results"][0]["file"] == "a.csv"
    reviews = manager.get("/api/designations/reviews/").json()["results"]
    assert [(one["kind"], one["name"]) for one in reviews if one["proposal"]] == [("dca-dam", "North")]
    decision = {"kind": "dca-dam", "name": "North", "action": "designate"}
    assert post("", **decision, effective_on=str(TODAY)).status_code == 409
    assert post("", **decision).json()["effective_on"] == "2026-07-07"
    assert post("following/", is_on=True).json() == {"is_on": True}
    assert post("publish/", kind="reference").status_code == 201
    assert (Decision.objects.count(), Bulletin.objects.count()) == (1, 2)
    assert (
        manager.get("/api/designations/?kind=dca-dam").json()["results"][0]["particulars"]["resources"][0]["resource"]
        == "HYDRO"
    )
