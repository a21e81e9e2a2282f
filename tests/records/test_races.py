"""Real threads, each with its own connection."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Barrier, local

import pytest
from django.db import connection

from accounts.models import Role
from cases.models import Case, Submission
from cases.workflow import noticing
from cases.workflow.withholding import drafting, opening, representations
from notices import pdf
from notices.models import Notice
from portal import replies
from records import events
from records.models import Event
from records.refusal import Refused
from tests import days

pytestmark = pytest.mark.usefixtures("committed")


def together(*actions):
    """What each action gave, or the refusal's words."""
    start = Barrier(len(actions))

    def run(action):
        try:
            start.wait(60)
            return action()
        except Refused as refusal:
            return str(refusal)
        finally:
            connection.close()

    with ThreadPoolExecutor(len(actions)) as pool:
        results = list(pool.map(run, actions))
    assert events.first_break() is None
    return results


@pytest.fixture
def neck_and_neck(office, monkeypatch):
    """Holds two issuers until both have passed their checks and are rendering."""
    both, thread, render = Barrier(2), local(), pdf.to_pdf

    def to_pdf(title, body):
        if not hasattr(thread, "waited"):
            thread.waited = both.wait(60)
        return render(title, body)

    monkeypatch.setattr(pdf, "to_pdf", to_pdf)


def test_of_two_approvers_one_issues_and_the_other_is_told(office, neck_and_neck):
    case, approvers = office.first_drafted(), (office.approver, office.staff("deputy", Role.APPROVER))
    results = together(*(partial(noticing.issue_notice, case, user, case.draft_id) for user in approvers))
    notice = Notice.objects.get()
    assert set(results) == {notice, f"{notice.issued_by} has already issued this draft, as N-000001."}


def test_two_notices_at_once_take_consecutive_numbers(office, neck_and_neck):
    office.load(days.pooled())
    cases = [office.first_drafted(case) for case in Case.objects.all()]
    notices = together(*(partial(noticing.issue_notice, case, office.approver, case.draft_id) for case in cases))
    assert sorted(notice.number for notice in notices) == ["N-000001", "N-000002"]
    assert all(f"<strong>{notice.number}</strong>".encode() in notice.pdf.read() for notice in notices)


def test_a_submission_made_while_a_decision_renders_stops_it(office, monkeypatch):
    case, render = office.noticed(), pdf.to_pdf
    drafting.submit_discontinuation(case, office.analyst, "An outage.")

    def to_pdf(title, body):
        together(partial(representations.submit, case, office.birch, "Wait."))
        return render(title, body)

    monkeypatch.setattr(pdf, "to_pdf", to_pdf)
    with pytest.raises(Refused, match="Representations"):
        office.issue(case)
    assert Notice.objects.count() == 1


def test_double_clicks_act_once(office):
    case = office.load()
    assert together(*[partial(opening.open_case, case, office.analyst)] * 4).count(None) == 1
    drafting.submit_first_notice(case, office.analyst, True)
    checked = replies.state_of(replies.save(office.issue(case), office.birch, {"text": "Low water."}))
    results = together(*[partial(replies.submit, office.fresh(case), office.birch, checked)] * 2)
    assert set(results) == {Submission.objects.get(), "This reply has already been submitted."}


def test_writers_at_once_keep_one_chain():
    verb = events.Verb("test.wrote", "Wrote")
    together(*[lambda: [events.record(None, verb, "test") for _ in range(5)]] * 4)
    assert Event.objects.count() == 20
