import csv
from decimal import Decimal

from tests.browser.visitor import days_ago, in_portal


def test_a_payment_adjustment_a_fuel_charge_and_a_cost_claim_are_settled(visitor):
    """The demo has one of each waiting. One journey takes all three, so that they share a server and a batch."""

    def case_of(kind):
        visitor.page.goto(f"/?view=all&kind={kind}")
        return visitor.main.locator("tbody a[href^='/cases/']").first.get_attribute("href")

    def submit(reasons):
        visitor.fill("Reasons", reasons)
        visitor.press("Submit for approval")
        visitor.sees("The draft is with the approvers.")

    visitor.become("Analyst")
    payment, fuel, claim = map(case_of, ("make_whole", "dearer_fuel", "cost_recovery"))

    visitor.become("Elm Generation", in_portal(fuel))
    visitor.follow("Send more proof")
    visitor.fill("What you burnt", "Oil, all evening.")
    visitor.choose_files("Proof", [("meter.txt", b"gas")])
    visitor.press("Send the proof")
    visitor.sees("We have your proof")

    visitor.become("Birch Power", f"/portal/mitigation/{days_ago(15)}/HERON-RAPIDS/")
    visitor.follow("CR-")
    visitor.follow("Claim another cost")
    visitor.fill("What it was", "120")
    visitor.fill("Why the level was too low", "A later forecast was higher still.")
    visitor.choose_files("Documents", [("forecast.txt", b"120")])
    visitor.press("File the claim")
    visitor.sees("Your claim is filed")

    visitor.move_clock(1)  # past the time for more proof
    visitor.become("Analyst", claim)
    for outcome in ("Rejected", "Accepted"):
        visitor.follow("Decide a cost")
        visitor.main.get_by_label(outcome, exact=True).check()
        visitor.fill("Reasons", "The later forecast stands.")
        visitor.press("Save the decision")
    visitor.page.goto(payment)
    visitor.follow("Adjust the payments")
    submit("The offer was above its level.")
    visitor.page.goto(fuel)
    visitor.follow("Reject it, and charge")
    submit("The meter shows gas.")
    visitor.page.goto(claim)
    visitor.follow("Credit the claim")
    submit("The water was worth more.")
    for case in (payment, fuel, claim):
        visitor.issue(case)

    visitor.become("Settlements", "/settlement/")
    visitor.press("Export those selected")
    rows = csv.DictReader(visitor.download("Download the CSV").read_text("utf-8-sig").splitlines())
    amounts = {row["kind"]: Decimal(row["amount"]) for row in rows}
    assert amounts["make_whole"] == (165 - 96) * 60 * 3
    assert amounts["cost_recovery"] < 0 < amounts["dearer_fuel"]
    visitor.follow("Record the statement")
    visitor.main.get_by_label("Statement", exact=True).fill("PS-19")
    visitor.fill("Date of the statement", str(days_ago(-30)))
    visitor.press("Record the statement")
    for role, case in (("Analyst", payment), ("Elm Generation", in_portal(fuel)), ("Birch Power", in_portal(claim))):
        visitor.become(role, case)
        visitor.sees("Settled")
        visitor.sees("PS-19")
