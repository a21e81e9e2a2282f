from datetime import timedelta

import pytest
from django.core import mail as mailer

from accounts.models import Role, User
from cases.models import Case
from cases.registry import WORKFLOWS
from cases.workflow.withholding import extensions, information_requests
from market import rules
from records import events, jobs
from records.models import Job
from reminders import digests
from tests import days
from tests.settlement import desk

EVERYONE_AT_BIRCH = {"birch", "viewer"}


@pytest.fixture
def remind(office, mailoutbox):
    def remind(day, at="07:00:00"):
        """Each person's email, by the start of their address."""
        office.work()
        mailoutbox.clear()
        office.at(day, at)
        digests.queue_due()
        digests.queue_due()
        office.work()
        sent = {mail.to[0].partition("@")[0]: mail for mail in mailoutbox}
        assert len(sent) == len(mailoutbox)
        return sent

    office.member("viewer", "Birch Power", "viewer")
    return remind


def before(limit, business_days):
    calendar = rules.calendar()
    return calendar.add_business_days(calendar.business_day_on_or_before(limit), -business_days)


def test_each_stage_comes_once_and_a_participant_hears_nothing_before_its_first_notice(office, remind):
    limit = office.load().first_notice_by
    sent = {day: set(remind(day)) for day in (limit + timedelta(n) for n in range(-20, 3))}
    assert {day: told for day, told in sent.items() if told} == {
        before(limit, 10): {"analyst"},
        before(limit, 5): {"analyst"},
        before(limit, 2): {"analyst", "approver"},
        before(limit, 0): {"analyst", "approver"},
    }


def test_after_downtime_only_the_most_urgent_stage_is_sent(office, remind):
    case = office.load()
    assert remind(before(case.first_notice_by, 2), "06:59:00") == {}
    mail = remind(before(case.first_notice_by, 2))["analyst"]
    assert (mail.subject, mail.body.count(f"{case.reference}: First notice")) == ("Urgent: 1 deadline is near", 1)
    assert remind(before(case.first_notice_by, 1)) == {}
    assert events.history(office.analyst).last().data["limits"] == [
        [case.reference, "First notice", str(case.first_notice_by)]
    ]


@pytest.mark.database
def test_a_person_gets_one_digest_a_day_and_what_comes_later_waits(office, remind):
    day = before(office.load(days.pooled()).first_notice_by, 9)
    first, second = Case.objects.exclude(first_notice_by=None)[:2]
    colleague = office.staff("colleague", Role.ANALYST)
    Case.objects.filter(pk=second.pk).update(assignee=colleague)
    sent = remind(day)
    assert [[case.reference in sent[name].body for case in (first, second)] for name in ("analyst", "colleague")] == [
        [True, False],
        [True, True],
    ]
    User.objects.filter(pk=colleague.pk).update(is_active=False)
    assert remind(day, "15:00:00") == {}
    (mail,) = remind(day + timedelta(1)).values()
    assert (first.reference in mail.body, second.reference in mail.body) == (False, True)


def test_approvers_hear_early_of_a_draft_that_waits_for_them(office, remind):
    assert set(remind(before(office.first_drafted().first_notice_by, 10))) == {"analyst", "approver"}


def test_a_participant_is_told_only_that_a_limit_is_near_and_afresh_after_an_extension(office, remind):
    case = office.noticed()
    sent = remind(before(case.representations_by, 10))
    assert set(sent) == {"analyst", *EVERYONE_AT_BIRCH}
    said = sent["birch"].subject + sent["birch"].body.replace("http://127.0.0.1:8000/portal/", "")
    assert not [secret for secret in (case.subject, "Birch", "Representations", *"0123456789") if secret in said]
    until = before(case.representations_by, -3)
    extensions.extend(case, office.approver, until, "Asked for.", "Granted.")
    assert remind(before(until, 11)) == {}
    assert set(remind(before(until, 10))) == {"analyst", *EVERYONE_AT_BIRCH}
    office.waived(case)
    assert remind(before(until, 5)) == {}


@pytest.mark.database
def test_a_request_for_information_is_chased_until_answered_and_the_decision_is_for_staff(office, remind):
    case = office.in_review()
    due = before(case.representations_by, -15)
    information_requests.ask_for_information(case, office.analyst, "Which units?", due)
    assert set(remind(before(due, 5))) == {"analyst", *EVERYONE_AT_BIRCH}
    office.represent(case)
    assert remind(before(due, 2)) == {}
    sent = remind(before(case.decision_by, 2))
    assert (set(sent), "Decision" in sent["approver"].body) == ({"analyst", "approver"}, True)
    office.discontinued(office.fresh(case))
    assert remind(before(case.decision_by, 0)) == {}


@pytest.mark.database
def test_settlements_are_reminded_to_apply_an_intertie_charge(office, remind):
    case = office.charged(office.waived(office.noticed(office.load(days.intertie(), "Cedar Trading"))))
    assert set(remind(before(case.apply_by, 5))) == {"settlements"}
    desk.export(office, case)
    assert set(remind(before(case.apply_by, 2))) == {"settlements", "approver"}
    desk.state(office, case)
    assert set(remind(before(case.apply_by, 0))) == {"cedar"}  # of its time to disagree


def test_what_could_not_be_mailed_goes_once_when_mail_is_back(office, remind, monkeypatch, mailoutbox):
    limit = office.load().first_notice_by
    with monkeypatch.context() as down:
        down.setattr(mailer.EmailMessage, "send", lambda *_: 1 / 0)
        for lead in (10, 9):
            office.at(before(limit, lead))
            digests.queue_due()
            jobs.run_due()
            assert jobs.troubled().count() == 1
    office.at(before(limit, 8))
    digests.queue_due()
    office.work()
    for job in Job.objects.filter(task__endswith="mail_digest"):  # a job may run twice
        digests.mail_digest(**job.arguments)
    assert [mail.to for mail in mailoutbox] == [[office.analyst.email]]


def test_a_minute_with_nothing_to_send_only_reads(office, remind, django_assert_max_num_queries):
    remind(before(office.load(days.pooled()).first_notice_by, 2))
    deadlines = sum(len(workflow.deadlines) for workflow in WORKFLOWS.values())
    with django_assert_max_num_queries(21 + deadlines) as made:
        digests.queue_due()
    assert {query["sql"].split()[0] for query in made} == {"SELECT"}
    assert digests.queue_due in jobs.SCHEDULE.values()


def test_a_day_that_is_not_fully_tested_has_reminders_until_it_is(office, remind):
    assert office.load(days.offering(85, 90)) is None
    limit = rules.timeline(days.DAY).first_notice().ends
    assert remind(before(limit, 11)) == {}
    ((told, mail),) = remind(before(limit, 5)).items()
    assert told == "analyst" and "30 June 2026 has gaps in its data, and is about to lapse." in mail.body
    assert f"/days/{days.DAY}/" in mail.body
    assert remind(before(limit, 4)) == {}
    assert set(remind(before(limit, 2))) == {"analyst", "approver"}
    office.load(days.offering(90, 90))
    assert remind(before(limit, 0)) == {}
