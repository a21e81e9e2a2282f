"""Only an answer to a question answers it, and the portal says truly what is due and what has been done."""

from datetime import date

import icalendar
import pytest

from cases.models import Submission
from cases.workflow.withholding import drafting, extensions
from records.models import Event
from tests import scenes
from tests.api.callers import Caller
from tests.office import file, refusal, said_in, words
from tests.portal.desk import LAST_DAY, Desk, JointDesk, two_notices

DUE = date(2026, 9, 10)
STILL_OPEN = "The participant has until 10 September 2026 to give the information that was asked for."


def is_open(office, case):
    return office.fresh(case).awaits_information


def letter(office, case, received_on, **more):
    typed = {"received_on": received_on, "text": "By post.", "attachments": file("letter.pdf", "x"), **more}
    office.act(office.analyst, case, "letter", **typed)
    return Submission.objects.latest("pk")


def last_receipt(office):
    office.work()
    return said_in(Submission.objects.latest("pk").receipt.notice)


def calendar(desk):
    events = icalendar.Calendar.from_ical(desk.client.get("/portal/deadlines.ics").getvalue()).events
    return {str(event["uid"]): (event.start, event["sequence"]) for event in events}


def test_neither_an_older_late_submission_nor_an_older_letter_answers_a_question(office):
    case = scenes.in_review(office)
    office.represent(case)
    office.at(date(2026, 8, 20))
    office.act(office.analyst, case, "ask", question="Which gauge?", due=DUE)
    office.at(date(2026, 8, 21))
    office.act(office.approver, case, "admit", reason="A day late.")
    assert not letter(office, case, date(2026, 8, 17)).is_late
    assert refusal(drafting.submit_second_notice, case, office.analyst) == STILL_OPEN
    desk = Desk(office, case, office.birch)
    assert "Not answered yet" in desk.page()
    assert "You replied late, on 19 Aug 2026 Our question is not answered" in desk.home()

    desk.reply(text="The upper one.")
    assert "Answered 21 Aug 2026" in desk.page()
    assert "You replied on 21 Aug 2026 Our question is answered" in desk.home()
    assert "You may add to your answer until 10 Sep 2026" in desk.home()
    assert office.charged(case).state == "charged"


@pytest.mark.database
@pytest.mark.parametrize(
    ("day", "said", "answers"), [(19, "", False), (19, "yes", True), (20, "", True), (20, "no", False)]
)
def test_a_letter_answers_a_question_if_it_came_later_unless_the_analyst_says(office, day, said, answers):
    case = office.ask(scenes.in_review(office), DUE)  # on 19 August
    office.at(date(2026, 8, 21))
    assert "Which gauge?" in words(office.client(office.analyst).get(f"/cases/{case.pk}/letter/"))
    entered = letter(office, case, date(2026, 8, day), is_answer=said)
    assert (is_open(office, case), entered.is_late) == (not answers, not answers)


def test_a_letter_from_before_a_question_cannot_be_called_its_answer(office):
    case = office.ask(scenes.in_review(office), DUE)
    typed = {"received_on": "2026-08-17", "text": "By post.", "attachments": file("a.pdf", "x"), "is_answer": "yes"}
    page = words(office.client(office.analyst).post(f"/cases/{case.pk}/letter/", typed))
    assert "No question was open on 17 August 2026" in page and "By post." in page and "a.pdf" in page


def test_a_reply_can_leave_a_question_open(office, desk):
    office.ask(desk.case, date(2026, 7, 20))
    assert "Which gauge?" in desk.page("reply/")
    desk.post(not_an_answer="on")
    assert "This does not answer the question above." in desk.page("reply/check/")
    desk.submit()
    assert is_open(office, desk.case) and "Which gauge?" not in last_receipt(office)
    desk.post()
    assert "This is your answer to the question above." in desk.page("reply/check/")
    desk.submit()
    assert not is_open(office, desk.case)


def test_a_question_that_is_asked_after_checking_is_not_answered_unseen(office, desk):
    desk.post()
    checked = desk.checked()
    office.ask(desk.case, date(2026, 7, 20))
    assert "Which gauge?" in words(desk.submit(checked)) and not Submission.objects.exists()


def test_an_overdue_question_is_shown_to_whoever_could_answer_it(office):
    case = office.ask(scenes.noticed(office), date(2026, 7, 20))
    office.at(date(2026, 7, 21))
    desk = Desk(office, case, office.birch)
    assert "Which gauge?" in (form := desk.page("reply/")) and "This is not an answer to the question" in form
    desk.reply(not_an_answer="on")
    assert "Not answered Asked" in desk.page()
    desk.reply()
    assert "Answered 21 Jul 2026" in desk.page()
    assert "They are on time." in (receipt := last_receipt(office))
    assert "Last day for representations Tuesday 18 August 2026" in receipt


def test_a_joint_reply_shows_each_question_and_answers_only_those_that_it_says(office):
    cases = [office.ask(case, date(2026, 7, 20), f"Gauge {case.pk}?") for case in two_notices(office)]
    desk = JointDesk(office, office.birch)
    assert all(f"Gauge {case.pk}?" in words(desk.client.get(f"{desk.url}reply/")) for case in cases)
    desk.submit(desk.post())
    assert [is_open(office, case) for case in cases] == [True, True]

    checking = desk.post(answered=cases[1].pk)
    assert f"It is not an answer to our question, due by 20 July 2026: Gauge {cases[0].pk}?" in words(checking)
    assert f"It answers our question, due by 20 July 2026: Gauge {cases[1].pk}?" in words(checking)
    desk.submit(checking)
    assert [is_open(office, case) for case in cases] == [True, False]
    assert [f"Gauge {case.pk}?" in last_receipt(office) for case in cases] == [False, True]


def test_after_the_window_only_an_answer_is_on_time(office):
    cases = [office.ask(office.in_review(case), DUE) for case in two_notices(office)]
    desk, api = JointDesk(office, office.birch), Caller(office.birch)
    assert "only an answer to our question is on time" in words(desk.post())
    api.post(f"portal/cases/{cases[0].pk}/submissions/", 409, text="More.", is_answer=False)
    api.post("portal/submissions/", 409, text="More.", answers=[{"case": cases[0].pk}])
    assert not Submission.objects.exists()
    api.post("portal/submissions/", 201, text="The upper.", answers=[{"case": cases[0].pk, "is_answer": True}])
    asked = [api.get(f"portal/cases/{case.pk}/")["information_requests"][0] for case in cases]
    assert [question["answered_on"] for question in asked] == ["2026-08-19", None]


def test_the_receipt_for_an_answer_names_the_question_and_its_date(office):
    case = office.ask(scenes.in_review(office), DUE)
    office.at(DUE)
    Desk(office, case, office.birch).reply()
    receipt = last_receipt(office)
    assert "in answer to our question." in receipt and "They are on time." in receipt
    assert "Last day for answering our question Thursday 10 September 2026" in receipt
    assert "Our question of 19 August 2026, to be answered by 10 September 2026: Which gauge?" in receipt
    assert "18 August" not in receipt


def test_a_late_answer_counts_once_it_is_admitted(office):
    case = office.ask(scenes.in_review(office), DUE)
    office.at(date(2026, 9, 11))
    desk = Desk(office, case, office.birch)
    desk.reply()
    assert "They came after the time for answering our question" in last_receipt(office)
    assert "Not answered" in desk.page()
    office.act(office.approver, case, "admit", reason="A day late.")
    assert "Answered 11 Sep 2026" in desk.page()


@pytest.mark.database
def test_the_large_date_is_the_nearest(office, desk):
    office.ask(desk.case, date(2026, 7, 20))
    assert "Answer our question by 20 Jul 2026" in desk.page() and "until 18 August 2026" in desk.page()
    assert "20 Jul 2026 14 days left to answer our question" in desk.home()
    assert Caller(office.birch).get(f"portal/cases/{desk.case.pk}/")["reply_by"] == "2026-07-20"
    desk.post("save")
    assert "A draft is saved, and not submitted" in desk.home()
    desk.submit()
    assert "Reply by 18 Aug 2026" in desk.page() and "A draft" not in desk.home()

    office.ask(desk.case, LAST_DAY)
    assert "Reply by 18 Aug 2026" in desk.page()
    desk.waive()
    assert "Answer our question by 18 Aug 2026" in desk.page()


def test_a_calendar_takes_an_extension_as_a_change_to_its_entry(office, desk):
    [(uid, (day, sequence))] = calendar(desk).items()
    extensions.extend(desk.case, office.approver, DUE, "Asked for.", "More time.")
    office.ask(desk.case, date(2026, 7, 20))
    after = calendar(desk)
    assert (day, after[uid][0], after[uid][1] > sequence) == (LAST_DAY, DUE, True)
    assert sorted(day for day, _ in after.values()) == [date(2026, 7, 20), DUE]
    assert Event.objects.get(number=1).hash[:16] in uid  # which no other installation has


def test_whatever_is_sent_is_confirmed_by_an_email_that_says_no_more(office, desk, mailoutbox):
    def disagree():
        office.charged(office.fresh(desk.case))
        mailoutbox.clear()
        desk.client.post(f"{desk.url}disagree/", {"text": "Too high."})

    for send in (desk.reply, lambda: letter(office, desk.case, date(2026, 7, 6)), desk.waive, desk.reply):
        mailoutbox.clear()
        send()
        office.work()
        assert [mail.subject for mail in mailoutbox if mail.to == [office.birch.email]] == ["You have a new receipt"]
    office.act(office.approver, desk.case, "refuse", reason="Waived.")
    disagree()
    office.work()
    [mail] = [mail for mail in mailoutbox if mail.to == [office.birch.email]]
    assert "has received what you sent" in mail.body
    assert not [word for word in ("HYDRO", "PW-", "$", "isagree", "deadline") if word in mail.body]
