"""The notice's figures, what a request would do to them, and the multiplier."""

from datetime import date

import pytest

from api.models import KeyedRequest
from cases.models import Case
from cases.workflow.withholding import drafting, representations
from tests import days, scenes
from tests.api.callers import Caller, places
from tests.office import file, rolled_back, words
from tests.portal.desk import REQUEST, Desk, JointDesk, row, two_notices

ASKING = {**REQUEST, "first_hour": 18, "last_hour": 19}
HISTORY = "control_entity,dispatch_day,second_notice_date,resource\n"


def test_the_case_page_has_the_notices_hours_and_charts_whatever_the_data_says_since(office, desk):
    page = desk.page()
    assert "Day-ahead energy, HE 18 BCA 90 75 15 9 Resource test 180.00 4,050.00" in page
    assert "Each amount is 1.5 × the shortfall × the LMP" in page
    assert "Day-ahead energy, HE 18 BCA 90 75 15 9" in desk.page("reply/")
    assert "offer against reference quantity" in page and "LMP and simulated LMPs" in page
    assert "× 1 for Birch Group on 30 June 2026" in page
    office.load(days.offering(71.717, 89))
    assert office.rerun(desk.case).finding != desk.case.finding
    assert desk.page() == page
    finding = Caller(office.birch).get(f"portal/cases/{desk.case.pk}/finding/")
    assert (finding["notice"], finding["entry"]) == ("N-000001", desk.case.first_notice.content["entry"])


def test_each_request_has_its_estimate_until_the_case_is_decided(office, desk):
    desk.post(**row(0, last_hour="18"), **row(1, first_hour="19", value="75"))
    said = [
        "If granted, the charge is at most $5,985.00 . These hours pass the resource test: day-ahead energy, HE 18. "
        "They are still short, so the market control entity's test may still apply. If they pass that too, the charge "
        "is at most $4,500.00.",
        "If granted, the charge is at most $4,050.00 . These hours pass the resource test with no shortfall",
        "If both requests are granted, the charge is at most $1,485.00",  # 1.5 x 5.5 MW x $180
    ]
    for page in (desk.page("reply/check/"), words(desk.submit())):
        assert [text for text in said if text not in page] == []

    desk.post(**row(0, last_hour="18", value="85"))
    page = desk.page("reply/check/")
    assert "These hours still fail the resource test: day-ahead energy, HE 18" in page
    assert "If all 3 requests are granted, counting the 2 already submitted, the charge is at most $2,700.00" in page

    assert "this takes the value that helps you less" in page

    api, path = Caller(office.birch), f"portal/cases/{desk.case.pk}/estimates/"
    submitted, supposed = api.get(path), api.post(path, requests=[{**ASKING, "value": "95"}])
    assert [one["estimate"]["at_most"] for one in supposed["requests"]] == ["5985.00", "4050.00", "8550.00"]
    assert (submitted["together"]["at_most"], submitted["together"]["at_most_if_entity_passes"]) == ("1485.00", "0.00")
    assert api.send(path, key="once").status_code == 200 and not KeyedRequest.objects.exists()
    assert places(api.post(path, 400, requests=[{**ASKING, "value": "-1"}])) == ["requests.0.value"]

    office.discontinued(office.fresh(desk.case))
    assert "at most" not in desk.page() and "A later notice has taken its place" in desk.page()
    assert api.get(path)["together"] is None


def test_a_refused_late_request_has_no_estimate(office):
    case = scenes.in_review(office)
    office.represent(case, office.request(case, 80_000))
    desk = Desk(office, case, office.birch)
    assert "at most $2,850.00" in desk.page()
    office.act(office.approver, case, "refuse", reason="Too late.")
    assert "at most" not in desk.page()


def test_a_joint_reply_has_each_cases_estimate(office):
    two_notices(office)
    desk = JointDesk(office, office.birch)
    header, first, *rest = desk.client.get(f"{desk.url}lines.csv").getvalue().decode("utf-8-sig").splitlines()
    cells = dict(zip(header.split(","), first.split(","), strict=True)) | {"value": "75", "grounds": "water"}
    page = words(desk.post(sheet=file("lines.csv", "\n".join([header, ",".join(cells.values()), *rest, ""]))))
    assert page.count("If granted") == 1 and "the charge is at most $4,500.00" in page


def test_an_intertie_estimate_counts_a_payment_in_full_and_bounds_the_second_notice(office):
    offers = days.intertie()["intertie_offers.csv"].replace("ENERGY,100,20", "ENERGY,300,20")
    case = office.noticed(office.load(days.intertie(intertie_offers=offers), "Cedar Trading"))
    office.represent(case, office.request(case, 200_00))
    page = Desk(office, case, office.cedar).page()
    assert "at most $51,000.00 . These hours still fail the conduct test: day-ahead energy import, HE 18" in page
    assert "North Tie 150.00 250.00 120 500.00 60,000.00" in page and "North Tie 1,000.00 400.00 600.00" in page
    assert "multiplier" not in page
    case = office.decide(office.waived(case))
    case = office.charged(office.upload_prices(case, office.filled_in(case, "500", "0")))
    assert case.amount_cents == 51_000_00


def test_the_estimate_is_the_same_whatever_a_rival_offered_or_staff_have_done(office):
    """HYDRO fails alone. After the grant it passes alone, and the rival's offer decides whether the pool fails it."""
    seen, charges = [], []
    for rivals_offer in ("90.123", "99.876"):
        with rolled_back():
            offers = days.pooled()["offers.csv"].replace(",94", ",80").replace("92.223", rivals_offer)
            case = office.noticed(office.load(days.pooled(offers=offers)))
            representations.submit(case, office.birch, "A derate.", [office.request(case, 85_000)])
            office.work()
            desk, api = Desk(office, office.waived(case), office.birch), Caller(office.birch)

            def look(desk=desk, api=api):
                answer = api.get(f"portal/cases/{desk.case.pk}/estimates/")
                return (
                    desk.page().replace(desk.case.reference, ""),
                    answer["together"],
                    api.results("portal/multipliers/"),
                )

            seen.append(look())
            case = office.decide(desk.case)
            if case.finding.charge_cents is None:
                case = office.upload_prices(case, office.filled_in(case))
                drafting.submit_second_notice(case, office.analyst)
            charges.append(case.finding.charge_cents)
            seen.append(look())
    assert charges == [1350_00, 0] and seen[0][1]["at_most"] == "1350.00"
    assert seen == [seen[0]] * 4
    assert not [mark for mark in ("SECRET-GT", "Elm", "90.123", "9.877") if mark in str(seen)]


@pytest.mark.parametrize("second", ["HYDRO", "SECRET-GT"])
def test_the_multipliers_expiry_is_shown_only_if_every_notice_counted_is_ones_own(office, second):
    history = f"{HISTORY}Birch Group,2025-01-10,2025-08-31,HYDRO\nBirch Group,2025-02-11,2025-10-17,{second}\n"
    office.noticed(office.load(days.pooled(history=history)))
    case = Case.objects.get(subject="HYDRO")
    desk, (told,) = Desk(office, case, office.birch), Caller(office.birch).results("portal/multipliers/")
    pages = [desk.home(), desk.page()]
    assert all("× 3 for Birch Group on 30 June 2026, as notice N-000001 states it" in page for page in pages)
    if second == "HYDRO":
        assert all("to 2 from dispatch day 1 March 2027, and to 1 from dispatch day 18 April 2027" in p for p in pages)
        assert told["falls"][0] == {"dispatch_day": "2027-03-01", "multiplier": 2}
    else:
        assert told["falls"] is None and all("we cannot show when it falls" in page for page in pages)
        assert not [mark for mark in ("2027", "2025", "SECRET") for text in (*pages, str(told)) if mark in text]


def test_the_multiplier_is_that_of_the_latest_dispatch_day_and_says_what_has_come_since(office):
    later, earlier = two_notices(office)
    assert earlier.day_id == date(2026, 6, 29)
    office.charged(office.waived(earlier))
    home = Desk(office, later, office.birch).home()
    assert "× 1 for Birch Group on 30 June 2026" in home and "29 June 2026, as" not in home
    assert "You have had 1 more second notice, not counted here" in home
    assert Caller(office.elm).results("portal/multipliers/") == []
