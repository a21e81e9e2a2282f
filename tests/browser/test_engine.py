from tests.browser.visitor import as_files, days_ago, in_portal
from tests.cases.withheld_start import MARKERS, PEAKER, UNIT, folder


def test_from_a_withheld_start_to_a_notice(visitor):
    page = visitor.page
    visitor.become("Analyst")
    case = visitor.load_day(as_files(folder(days_ago(150))), "STEAM")  # before the demo's own days
    visitor.sees("Fails only because commitments changed")
    visitor.sees("Every verdict held.")
    visitor.sees(UNIT)
    visitor.follow("changed schedules, hour by hour")
    visitor.fill("Resource", PEAKER)
    visitor.press("Filter")
    visitor.sees("HE 18: from 13.217 to 0 MW")

    visitor.become("Administrator", "/simulator/")
    visitor.follow("The engine against settled prices")
    visitor.sees("Real time is not compared.")

    visitor.become("Analyst", case)
    visitor.draft_first_notice()
    visitor.issue(case)
    notice = visitor.pdf_text("PDF of")
    assert "Estimated charge $15,750.00" in notice and "the built-in day-ahead engine" in notice
    visitor.become("Birch Power", in_portal(case))
    visitor.sees("$15,750.00")
    assert [mark for mark in MARKERS if mark in notice + page.content()] == []
