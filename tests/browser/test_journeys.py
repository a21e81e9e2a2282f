import hashlib
import zipfile

from tests import days, servers
from tests.browser.visitor import as_files, days_ago, in_portal


def test_a_physical_case_from_upload_to_second_notice(visitor):
    visitor.become("Analyst")
    curve = "resource,product,price,quantity_mw\nHYDRO,ENERGY,40,150\n"
    case = visitor.load_day(as_files(days.physical(days_ago(0), reference_levels=curve)), "HYDRO")
    visitor.main.get_by_text("Day-ahead energy, HE 18").click()
    visitor.sees("1.5 × 15 MW × $180.00 = $4,050.00")
    visitor.draft_first_notice()
    visitor.issue(case)

    visitor.become("Birch Power")
    visitor.follow("HYDRO")
    first = visitor.pdf_text("Download the PDF")
    assert "Estimated charge $8,550.00" in first
    assert "4,050.00" in first and "4,500.00" in first
    visitor.ask_for("85", "Forced outage or derate", from_hour="19")
    assert hashlib.sha256(b"evidence").hexdigest() in visitor.pdf_text("Download receipt")
    emails = [path.read_text() for path in (visitor.data_dir / "mail").iterdir()]
    assert any("To: birch_power@demo.example" in email for email in emails)
    assert not any("HYDRO" in email or "8,550" in email for email in emails)

    visitor.move_clock(months=2)
    visitor.become("Analyst", case)
    visitor.accept_request()
    visitor.follow("Upload simulated prices")
    with zipfile.ZipFile(visitor.download("Download the simulations")) as request:
        blank = next(request.read(name) for name in request.namelist() if name.endswith("/simulated_prices.csv"))
    visitor.choose_files("Filled-in files", [("simulated_prices.csv", blank.replace(b"BCA,,,", b"BCA,190,75,"))])
    visitor.press("Upload and rerun")
    visitor.sees("Change: −$1,500.00")
    visitor.sees("Reference quantity: from 90 MW to 85 MW")
    visitor.draft_second_notice()
    visitor.issue(case)

    visitor.become("Birch Power", in_portal(case))
    second = visitor.pdf_text("Download the PDF")
    assert "Final charge $7,050.00" in second  # 1.5 x (15 MW x $180 + 10 MW x $200)
    assert "Estimate in the first notice $8,550.00" in second
    assert "We grant 85 MW for HYDRO day-ahead energy, HE 19" in second


def test_two_intertie_cases_and_their_months_report(visitor):
    visitor.move_clock(months=6)  # so that none of the demo's own notices shares the month
    today = days_ago(-180)
    cases = []
    for back in (3, 4):
        visitor.become("Analyst")
        day = days_ago(back - 180)
        cases.append(visitor.load_day(as_files(days.intertie(day)), "Cedar Trading"))
        visitor.sees("$50,000.00 price + $600.00 make-whole")
        visitor.press("Open the case")
    visitor.page.goto(f"{cases[0]}first-notice/")
    visitor.sees("are not known, and may change the reference level")

    visitor.page.goto("/interties/schedules/import/")
    visitor.fill("First day covered", str(days_ago(100 - 180)))
    visitor.fill("Last day covered", str(today))
    visitor.main.get_by_label("There is no file").check()
    visitor.press("Import")
    visitor.sees("fewer than are now held")
    with visitor.page.expect_navigation():
        visitor.press("It is right: import it")
    servers.wait_for_jobs(visitor.data_dir)  # or a case could change while its form is open
    for case in cases:
        visitor.become("Analyst", f"{case}rerun/")
        visitor.press("Rerun")
        visitor.follow("Draft the first notice")
        visitor.main.get_by_role("checkbox").check()
        visitor.press("Submit for approval")
        visitor.issue(case)

    charged, ended = cases
    visitor.become("Cedar Trading", in_portal(ended))
    first = visitor.pdf_text("Download the PDF")
    assert "Estimated charge $50,600.00" in first
    assert "777.77" not in first  # another trader's offer on the same resource
    visitor.ask_for("400", "Actual short-run cost of an import")

    visitor.move_clock(months=2)
    visitor.become("Analyst", ended)
    visitor.accept_request()
    visitor.follow("Draft the discontinuation")
    visitor.fill("Reasons", "At the granted level, no lamination fails.")
    visitor.press("Submit for approval")
    visitor.issue(ended)
    visitor.become("Analyst", charged)
    visitor.draft_second_notice()
    visitor.issue(charged)

    visitor.become("Cedar Trading", in_portal(charged))
    assert "Final charge $50,600.00" in visitor.pdf_text("Download the PDF")
    visitor.page.goto(in_portal(ended))
    assert "No charge will be made" in visitor.pdf_text("Download the PDF")
    visitor.become("Settlements")
    visitor.sees("$50,600.00")

    month = days_ago(-240)
    visitor.move_clock(months=2)
    visitor.become("Manager", "/reports/publications/")
    visitor.follow(f"Second notices of intertie economic withholding, {month:%B %Y}")
    visitor.press("Publish the report")
    visitor.sees("Version 1 is published.")
    published = visitor.page.request.get(f"/public/intertie/{month:%Y-%m}/v1.csv").text()
    visitor.press("Draft a correction")
    visitor.fill("Public explanation", "Published again, with this note.")
    visitor.press("Publish the correction")
    visitor.sees("Version 2 is published.")

    visitor.page.get_by_role("button", name="Sign out").click()
    visitor.page.goto(f"/public/intertie/{month:%Y-%m}/v1/")
    visitor.sees("This version has been corrected.")
    assert visitor.page.request.get(f"/public/intertie/{month:%Y-%m}/v1.csv").text() == published
    assert "Cedar" not in published + visitor.main.inner_text()
    assert ",Day-ahead market,1," in published and ",Total,1," in published
