from tests.browser.visitor import days_ago


def test_the_limits_are_changed_to_calendar_days_and_the_next_notice_says_so(visitor):
    visitor.become("Administrator", "/rules/")
    limits = {
        "Deadline for a first notice": "200",
        "Deadline for representations": "40",
        "Deadline for a decision": "100",
    }
    for title in limits:
        visitor.main.get_by_label(title).check()
    visitor.press("Propose new values")
    for title, count in limits.items():
        group = visitor.main.get_by_role("group", name=title)
        group.get_by_label("New value").fill(count)
        group.get_by_label("Unit").select_option("calendar days")
    visitor.fill("Start date", str(days_ago(20)))
    visitor.fill("Citation", "Amendment 12")
    visitor.fill("Reason", "The market rules count calendar days.")
    visitor.press("Propose, and see what it changes")
    visitor.sees("Its deadline is counted again.")

    visitor.become("Manager")
    visitor.follow("Decide on rule change 3")
    row = visitor.main.get_by_role("row").filter(has_text="KETTLE-GORGE")
    assert "pending first notice is voided" in row.inner_text()
    case = row.get_by_role("link").get_attribute("href")
    visitor.press("Approve the change")
    visitor.sees("The change is approved")

    visitor.become("Analyst", case)
    visitor.sees("200 calendar days after")
    visitor.follow("Draft the first notice")
    visitor.sees("you have 40 calendar days from that day")
