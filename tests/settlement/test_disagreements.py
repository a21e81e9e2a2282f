from datetime import date
from decimal import Decimal

import pytest

from cases.models import Case
from cases.workflow import adjustments, disagreements
from market import rules
from reminders import due
from settlement import statements
from settlement.todos import to_dos
from tests import days
from tests.office import file, refusal, words
from tests.reports.test_management import figures
from tests.settlement import desk

AUGUST_31, LAST_DAY = date(2026, 8, 31), date(2026, 9, 15)  # ten business days, without Labour Day


def text(notice):
    return words(notice.html.read().decode())


def stated(office, case):
    office.at(AUGUST_31)
    return desk.settled(office, case)


def reminded(limit):
    return {user for user, near in due.unsent().items() if any(one.limit.field == limit for one in near)}


@pytest.mark.database
def test_the_limit_runs_from_the_statement_and_is_stored_shown_and_enforced(office, hydro, mailoutbox):
    assert "within 10 business days from the date of the statement" in text(hydro.decision_notice)
    case, client = stated(office, hydro), office.client(office.birch)
    office.work()
    assert [mail.to for mail in mailoutbox[-1:]] == [[office.birch.email]]
    rules.add_holiday(office.administrator, date(2026, 9, 10), "Added later")
    page = words(client.get(f"/portal/cases/{case.pk}/"))
    assert "Disagree by 15 Sep 2026" in page and "4 weekend days and Labour Day (7 Sep 2026)" in page
    assert "Statement 9 31 Aug 2026 $8,550.00" in page
    assert b"DTSTART;VALUE=DATE:20260915" in client.get("/portal/deadlines.ics").getvalue()
    office.at(LAST_DAY, "23:59:59")
    assert (office.fresh(case).accepts_disagreement, reminded("disagree_by")) == (True, {office.birch.pk})

    office.at(date(2026, 9, 16), "00:00:00")
    client = office.client(office.birch)
    refused = client.post(f"/portal/cases/{case.pk}/disagree/", {"text": "What I typed."})
    assert "ended on 15 September 2026" in words(refused) and "What I typed." in words(refused)
    assert "File a notice" not in words(client.get(f"/portal/cases/{case.pk}/"))

    def letter(received_on):
        sent = {"seen": case.version, "received_on": received_on, "text": "By post.", "attachments": file("a.pdf", "x")}
        return office.client(office.settlements).post(f"/cases/{case.pk}/enter-disagreement/", sent)

    assert "ended on 15 September 2026" in words(letter("2026-09-16"))
    assert "must have arrived from 19 August" in words(letter("2026-08-18"))
    assert letter("2026-09-15").status_code == 302
    assert office.fresh(case).answer_by == date(2026, 10, 7)  # from the day that it came


def test_time_to_disagree_is_never_taken_back_and_each_new_amount_has_its_own(office, hydro):
    desk.export(office, hydro)
    office.at(AUGUST_31)
    statements.correct(desk.state(office, hydro), office.settlements, "S", date(2026, 8, 20), 8550, "The date.")
    assert office.fresh(hydro).disagree_by == LAST_DAY
    office.at(date(2026, 11, 16))
    lowered = office.adjusted(hydro, 8000)
    assert lowered.accepts_disagreement and "If you disagree" in text(lowered.current_notice)
    restored = office.adjusted(hydro, 8550)  # so no statement will follow
    assert (restored.state, restored.disagreement_ends) == ("settled", date(2026, 11, 30))


def test_several_charges_are_contested_at_once_and_each_is_followed_to_its_answer(office, charges):
    hydro, other, traded = charges
    stated(office, hydro)
    client, page = office.client(office.birch), f"/portal/participants/{hydro.participant_id}/disagree/"
    assert page in client.get("/portal/").text
    assert client.post(page, {"text": "No.", "cases": [hydro.pk, traded.pk]}).context["form"].errors
    assert client.post(page, {"text": "No.", "cases": [hydro.pk, other.pk]}).status_code == 302
    assert "already been filed" in words(client.post(page, {"text": "No.", "cases": [other.pk]}))
    office.work()
    receipt = text(hydro.submissions.get().receipt.notice)
    assert all(case.decision_notice.number in receipt for case in (hydro, other))
    assert "will answer it with a notice by 22 September 2026" in words(client.get(f"/portal/cases/{hydro.pk}/"))

    adjustments.submit_rejection(hydro, office.analyst, "The meter agrees.")
    assert "The meter agrees" not in words(client.get(f"/portal/cases/{hydro.pk}/"))
    rejected, upheld = office.issue(hydro), office.adjusted(other, 7000, "disagreement")
    assert [(case.state, case.answer_by) for case in (rejected, upheld)] == [("settled", None), ("charged", None)]
    assert "disagreement of 31 August 2026, which we reject" in text(rejected.current_notice)
    assert "Rejected by notice N-000007 of 31 Aug 2026. The charge stood at $8,550.00. The meter agrees." in words(
        client.get(f"/portal/cases/{hydro.pk}/")
    )
    assert "Upheld by notice N-000008" in words(client.get(f"/portal/cases/{other.pk}/"))


def test_a_disagreement_stays_in_sight_until_a_notice_answers_it(office, hydro):
    stated(office, hydro)
    assert "No notice of disagreement" in refusal(office.adjusted, hydro, 1, "disagreement")
    assert "No notice of disagreement" in refusal(adjustments.submit_rejection, hydro, office.analyst, "No.")
    disagreements.file([hydro], office.birch, "Too high.")
    assert office.adjusted(hydro, 8000, "dispute").open_disagreement  # that was about something else
    assert "cannot raise the charge" in refusal(office.adjusted, hydro, 8001, "disagreement")
    office.at(date(2026, 9, 21))
    disagreements.file([hydro], office.birch, "Still too high.")
    assert reminded("answer_by") == {office.analyst.pk, office.approver.pk}
    assert "Export the credit" in words(office.client(office.settlements).get("/"))

    office.at(date(2026, 9, 23))
    work_list = words(office.client(office.analyst).get("/"))
    assert "Passed Answer: 22 Sep 2026" in work_list
    assert "Answer the disagreement" in work_list
    assert any("overdue on 1 case" in one.text for one in to_dos(office.manager))
    assert figures(office, "deadlines")["Answering a disagreement"][0] == 1
    case = office.adjusted(hydro, 0, "dispute")
    assert (case.answer_by, [one.outcome for one in disagreements.of(case)]) == (None, ["upheld", "upheld"])


@pytest.mark.database
def test_the_month_end_limit_and_the_answer_take_turns_as_the_deadline(office, traded):
    disagreements.file([traded], office.cedar, "No.")
    assert office.fresh(traded).deadline == AUGUST_31
    assert desk.settled(office, traded).deadline == date(2026, 9, 10)


def test_a_settled_charge_is_flagged_and_a_rejection_leaves_the_flag(office, hydro):
    desk.settled(office, hydro)
    office.load(days.offering(75, 80))
    disagreements.file([hydro], office.birch, "No.")
    adjustments.submit_rejection(hydro, office.analyst, "Not on those grounds.")
    assert office.issue(hydro).is_flagged and Case.objects.get(pk=hydro.pk).is_flagged
    assert office.adjusted(hydro, None, "flag").to_export_cents == -1_500_00


def test_an_adjustment_with_no_new_amount_is_not_taken_for_a_rejection(office, hydro):
    case = stated(office, hydro)
    disagreements.file([case], office.birch, "Too much.")
    for amount in (None, Decimal(8550)):
        refused = refusal(adjustments.submit_adjustment, case, office.analyst, "disagreement", "You are right.", amount)
        assert "already $8,550.00" in refused and "reject the disagreement" in refused

    def listed():
        return words(office.client(office.birch).get("/portal/"))

    assert "Disagreement filed Our answer is due by 22 Sep 2026" in listed()
    adjustments.submit_rejection(case, office.analyst, "It stands.")
    office.issue(case)
    assert "Answer to a notice of disagreement" in listed() and "adjustment" not in listed()
