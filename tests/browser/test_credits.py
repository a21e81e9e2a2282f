from datetime import timedelta

from tests import servers
from tests.browser.visitor import days_ago, in_portal


def test_a_credit_goes_through_an_inquiry_to_its_revision(visitor):
    def notice(link, **typed):
        visitor.become("Analyst", case)
        visitor.follow(link)
        for label, text in typed.items():
            visitor.fill(label, text)
        for box in visitor.main.get_by_role("checkbox").all():
            box.check()
        visitor.press("Submit for approval")
        visitor.issue(case)

    def send(link, label, button):
        visitor.become("Birch Power", in_portal(case))
        visitor.follow(link)
        visitor.fill(label, "Gas was dear that day.")
        for box in visitor.main.get_by_role("checkbox").all():
            box.check()
        visitor.press(button)

    visitor.become("Analyst", "/?view=all&kind=credits")
    case = visitor.main.locator("tbody a[href^='/cases/']").first.get_attribute("href")
    notice("Draft the notice of possible recalculation")
    send("Explain your prices", "Why your prices", "Send")
    notice("Draft the notice of intent to revise", Reasons="No invoice was sent.")
    send("Ask for an inquiry", "What the inquiry", "Ask for it")
    notice("Draft the acknowledgement")
    meeting = {"Day of the meeting": str(days_ago(0) + timedelta(14)), "Time and place": "10:00, our offices"}
    notice("Draft the notice of the meeting", **meeting, **{"Information wanted": "Gas invoices."})
    send("Send information for the inquiry", "Your answer", "Send")
    visitor.move_clock(months=1)
    notice("Draft the minutes", Minutes="The invoices show a cost of $150.")

    visitor.become("Analyst", case)
    visitor.follow("Record a price agreed or found")
    visitor.fill("Price, $ per MWh", "150")
    visitor.fill("Source", "The invoices.")
    visitor.press("Save")
    servers.wait_for_jobs(visitor.data_dir)
    notice("Draft the notice of recalculation", **{"Conclusions and reasons": "The cost was $150."})

    visitor.become("Settlements", case)
    visitor.follow("Enter the interest")
    visitor.fill("Interest", "25")
    visitor.press("Save")
    visitor.sees("Export the charge")
    visitor.become("Birch Power", in_portal(case))
    visitor.sees("Final charge $6,000.00")
