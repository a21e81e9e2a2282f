import zipfile

from playwright.sync_api import expect

from tests import days
from tests.browser.visitor import as_files, days_ago

FLEET = range(1, 121)


def unsimulated(day):
    """Unit n is 20 + n MW short at $180, so the largest comes last: 1.5 x 140 MW x $180 = $37,800."""

    def table(header, row):
        return header + "\n" + "".join(f"{row(f'UNIT-{n:03}', n)}\n" for n in FLEET)

    folder = days.physical(
        day,
        resources=table(
            "resource,participant,control_entity,kind,capacity_mw,pricing_location",
            lambda name, n: f"{name},Birch Power,Owner of {name},quick_start,200,NODE",
        ),
        offers=table(
            "market,hour,resource,product,price,quantity_mw", lambda name, n: f"DAM,18,{name},ENERGY,30,{130 - n}"
        ),
        reference_quantities=table("resource,product,quantity_mw", lambda name, n: f"{name},ENERGY,150"),
        reference_levels=table("resource,product,price,quantity_mw", lambda name, n: f"{name},ENERGY,40,200"),
    )
    return {name: text for name, text in folder.items() if name != "simulated_prices.csv"}


def test_from_120_unsimulated_findings_to_a_notice_for_the_largest(visitor):
    page, day = visitor.page, days_ago(150)  # before the demo's own days
    visitor.become("Analyst", "/days/uploads/new/")
    visitor.choose_files("The day's files", as_files(unsimulated(day)))
    visitor.press("Check the files")
    visitor.press("Load and assess")
    visitor.sees("Findings")

    page.goto("/")
    visitor.fill("Search", "UNIT-")
    visitor.press("Filter")
    visitor.sees("120 cases")
    largest = visitor.main.locator("table.cases tbody tr", has_text="UNIT-").first
    expect(largest).to_contain_text("UNIT-120")
    expect(largest).to_contain_text("at most $37,800.00")
    case = largest.get_by_role("link", name="PW-").first.get_attribute("href")

    visitor.follow("UNIT-120")
    visitor.sees("Is it shorter when competition is restricted?")
    visitor.follow("Send an inquiry")
    visitor.fill("Your question", "Why was so little offered that evening?")
    visitor.press("Send the inquiry")
    visitor.sees("INQ-")

    visitor.become("Birch Power")
    visitor.follow("UNIT-120")
    visitor.sees("Why was so little offered that evening?")
    assert not any(secret in visitor.main.inner_text() for secret in ("PW-", "37,800", "conduct"))
    visitor.fill("Your message", "The unit was available. We kept the water back.")
    visitor.press("Send")
    visitor.sees("We kept the water back.")

    visitor.become("Analyst", case)
    visitor.sees("Birch Power has answered an inquiry about UNIT-120")
    page.goto("/")
    visitor.follow("Simulations needed")
    page.goto(f"{page.url}?day={day}")
    first = visitor.main.locator("table.queue tbody tr").first
    expect(first).to_contain_text("UNIT-120")
    first.get_by_role("checkbox").check()
    with page.expect_download() as started:
        visitor.press("Download")
    with zipfile.ZipFile(started.value.path()) as request:
        blank = next(request.read(name) for name in request.namelist() if name.endswith("/simulated_prices.csv"))
    visitor.press("Mark as sent")
    visitor.main.get_by_text("Upload the engine's prices").click()
    visitor.choose_files("Filled-in files", [("simulated_prices.csv", blank.replace(b"BCA,,,", b"BCA,180,70,"))])
    visitor.press("Upload and rerun")
    visitor.sees("119 cases wait")

    page.goto(case)
    visitor.draft_first_notice()
    visitor.issue(case)
    notice = visitor.pdf_text("PDF of")
    assert "UNIT-120 failed the conduct and impact tests" in notice and "Estimated charge $37,800.00" in notice
