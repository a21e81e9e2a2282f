import re
from decimal import Decimal


def simulate(visitor, download, upload):
    """As the analyst. Takes the engine's prices from the tour's page, and ends on the case."""
    visitor.page.goto("/demo/")
    prices = visitor.download(download)
    visitor.main.get_by_text(upload).click()
    visitor.choose_files("Filled-in files", [(prices.name, prices.read_bytes())])
    visitor.press("Upload and rerun")
    visitor.sees("× multiplier")


def test_the_tour_grants_a_quantity_and_the_charge_moves(visitor):
    def go_on(button):
        visitor.page.get_by_role("link", name="Tour, step").click()
        visitor.press(button)

    def charge():
        return Decimal(re.sub(r"[$,]", "", visitor.main.locator(".summary .figure").last.inner_text()))

    visitor.page.goto("/")
    visitor.sees("Find who held back supply")
    visitor.follow("Take the tour")
    visitor.press("Go there as Analyst")
    largest = visitor.main.locator("tbody tr").first.inner_text()
    assert "LOON-FALLS" in largest and "at most $" in largest
    simulate(visitor, "download that day's simulated prices", "the case's Simulations page")
    case = visitor.page.url
    estimate = charge()
    visitor.draft_first_notice()
    go_on("Go there as Approver")
    visitor.press("Issue the notice")
    go_on("Go there as Birch Power")
    visitor.ask_for("235", "Forced outage or derate")
    go_on("Move on")
    visitor.press("Go there as Analyst")
    visitor.accept_request()
    visitor.sees("Upload simulated prices")
    simulate(visitor, "Download the new prices", "Go there as Analyst")
    visitor.sees("What the last rerun changed")
    assert 0 < charge() <= estimate * 75 / 100 + Decimal("0.05")  # the shortfall fell from 100 MW to 75
    visitor.draft_second_notice()
    go_on("Go there as Approver")
    visitor.press("Issue the notice")
    go_on("Move on 1 day")
    visitor.press("Go there as Analyst")
    sample = visitor.download("Download the sample day")
    assert visitor.load_day([(sample.name, sample.read_bytes())], "LOON-FALLS") != case
    visitor.sees("× multiplier 2")
    visitor.page.get_by_role("link", name="The tour is done").click()
