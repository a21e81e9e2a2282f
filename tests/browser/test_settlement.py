import csv
from decimal import Decimal

from tests.browser.visitor import days_ago, in_portal


def test_a_charge_is_exported_disputed_reversed_and_credited(visitor):
    """The demo has a second notice to approve: Cedar Trading's, for a price and a make-whole payment."""

    def export_and_state():
        visitor.main.get_by_role("row").filter(has_text="Alder Energy").get_by_role("checkbox").uncheck()
        visitor.press("Export those selected")
        rows = list(csv.DictReader(visitor.download("Download the CSV").read_text("utf-8-sig").splitlines()))
        visitor.follow("Record the statement")
        visitor.main.get_by_label("Statement", exact=True).fill("PS-77")
        visitor.fill("Date of the statement", str(days_ago(0)))
        visitor.press("Record the statement")
        visitor.sees("Agrees")
        return {(row["charge_type"], row["product"]): Decimal(row["amount"]) for row in rows}

    visitor.become("Approver", "/?state=decision_to_approve")
    visitor.issue(visitor.main.locator("tbody a[href^='/cases/']").first.get_attribute("href"))
    visitor.become("Settlements", "/settlement/")
    charged = export_and_state()
    assert set(charged) == {("9230", "DAM_MWP"), ("9210", "ENERGY")}
    case = visitor.main.get_by_role("link", name="Cedar Trading").get_attribute("href")

    visitor.become("Cedar Trading", in_portal(case))
    visitor.sees("PS-77")
    visitor.sees(f"Final charge ${sum(charged.values()):,}")
    visitor.follow("File a notice of disagreement")
    visitor.fill("Why you disagree", "The offer was at our cost.")
    visitor.press("File the disagreement")
    visitor.sees("Awaiting an answer")

    visitor.become("Analyst", case)
    visitor.follow("Answer the disagreement")
    visitor.fill("The charge as adjusted", "0")
    visitor.fill("Reasons", "The invoices bear it out.")
    visitor.press("Submit for approval")
    visitor.issue(case)

    visitor.become("Settlements", case)
    visitor.follow("Export the credit")
    assert export_and_state() == {part: -amount for part, amount in charged.items()}

    visitor.become("Cedar Trading", in_portal(case))
    visitor.sees("Upheld by notice")
    visitor.sees(f"−${sum(charged.values()):,}")
