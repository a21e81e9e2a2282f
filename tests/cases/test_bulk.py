"""Work on many cases is prepared outside the write lock, and is still all or none."""

from contextlib import contextmanager

import pytest
from django.db import connection

from accounts.models import News, StaffRole
from cases.assessment import assessing, findings
from cases.evidence import verifying
from cases.models import Assessment, Case, Draft, State, Submission
from cases.workflow import batches, casework
from cases.workflow.withholding import representations
from market import archive
from market.models import DispatchDay
from records import bulk, events, files, prepared
from records.models import Event, StoredFile
from tests import days
from tests.office import refusal
from tests.replay import built_once

pytestmark = pytest.mark.database


def units(count, day=days.DAY):
    def for_each_unit(text):
        header, rows = text.split("\n", 1)
        return f"{header}\n" + "".join(rows.replace("HYDRO", f"UNIT-{n}") for n in range(count))

    return {name: for_each_unit(text) if "HYDRO" in text else text for name, text in days.physical(day).items()}


@built_once
def five_open(office):
    office.load(units(5))
    act(office, "open", Case.objects.all())
    return list(Case.objects.order_by("pk"))


def act(office, slug, cases, amend=False, **values):
    batches.act(slug, [(case, None) for case in cases], office.analyst, amend, **values)


def statements_under_the_lock(action):
    held = []
    with connection.execute_wrapper(lambda execute, *sql: held.append(events.holds_the_lock()) or execute(*sql)):
        action()
    return sum(held)


def meanwhile(monkeypatch, intrusion, times=1):
    """Has someone else write between the preparing of bulk work and its writing."""
    preparing, left = prepared.preparing, [times]

    @contextmanager
    def intruded_on(work):
        with preparing(work):
            yield
        if left[0]:
            left[0] -= 1
            intrusion()

    monkeypatch.setattr(prepared, "preparing", intruded_on)


@pytest.mark.parametrize(
    ("slug", "values"), [("first-notice", {"history_confirmed": True}), ("dismiss", {"reason": "Derated."})]
)
def test_more_cases_take_no_more_statements_under_the_lock(office, slug, values):
    first, second, *others = five_open(office)
    act(office, slug, [first], **values)  # which queues the approver's email
    one = statements_under_the_lock(lambda: act(office, slug, [second], **values))
    assert statements_under_the_lock(lambda: act(office, slug, others, **values)) == one
    assert News.objects.filter(user=office.approver).count() == Case.objects.filter(draft__isnull=False).count()
    assert not Case.objects.filter(stored_state=State.OPEN)
    assert verifying.problems() == []


def test_more_findings_take_no_more_statements_under_the_lock(office):
    def loading(count):
        return statements_under_the_lock(lambda: office.load(units(count, days.DAY.replace(day=count))))

    _, few, many = map(loading, (1, 2, 9))  # the first day also brings the participants
    assert many == few
    numbers = list(Case.objects.order_by("pk").values_list("pk", flat=True))
    assert numbers == list(range(numbers[0], numbers[0] + 12))
    assert verifying.problems() == []


def test_an_amendment_sees_its_own_earlier_step_and_an_enclosure_is_stored_once(office):
    cases = five_open(office)
    act(office, "first-notice", cases, history_confirmed=True, enclosures=[("log.txt", b"derate")])
    act(office, "first-notice", cases, amend=True, history_confirmed=True, reasons="Read again.")
    assert [case.draft.content["reasons"] for case in Case.objects.all()] == ["Read again."] * 5
    assert (Draft.objects.count(), StoredFile.objects.filter(name="log.txt").count()) == (10, 1)
    assert News.objects.filter(user=office.approver, is_read=False).count() == 5
    assert verifying.problems() == []


def test_one_refusal_leaves_nothing_behind(office):
    cases = five_open(office)
    act(office, "dismiss", cases[-1:], reason="Derated.")
    before = Event.objects.count(), Draft.objects.count(), News.objects.count()
    assert cases[-1].reference in refusal(act, office, "first-notice", cases, history_confirmed=True)
    assert (Event.objects.count(), Draft.objects.count(), News.objects.count()) == before


def test_a_colleagues_change_to_one_of_the_cases_is_not_overwritten(office, monkeypatch):
    cases, colleague = five_open(office), office.staff("second", "analyst")
    meanwhile(monkeypatch, lambda: casework.assign(cases[2], office.manager, colleague))
    act(office, "first-notice", cases, history_confirmed=True)
    assert (office.fresh(cases[2]).assignee, Draft.objects.count()) == (colleague, 5)


def test_a_change_to_the_day_stops_drafts_that_were_prepared_before_it(office, monkeypatch):
    *cases, other = five_open(office)

    @events.writing()
    def grant():  # as a decision on another case does
        archive.raise_revision(DispatchDay.objects.all())
        events.record(office.analyst, casework.NOTED, other)

    meanwhile(monkeypatch, grant)
    assert "has not been assessed again" in refusal(act, office, "first-notice", cases, history_confirmed=True)


def test_a_role_that_is_taken_away_meanwhile_counts(office, monkeypatch):
    cases, colleague = five_open(office), office.staff("second", "analyst")
    meanwhile(monkeypatch, events.writing()(lambda: StaffRole.objects.filter(user=colleague).delete()))

    def assign(case):
        casework.assign(case, office.manager, type(colleague).objects.get(pk=colleague.pk))

    assert "is not an analyst" in refusal(casework.for_each, cases, assign)


def test_work_that_is_overtaken_again_and_again_is_done_under_the_lock(office, monkeypatch):
    cases = five_open(office)
    meanwhile(monkeypatch, lambda: casework.add_note(cases[0], office.manager, "Busy."), times=99)
    act(office, "first-notice", cases, history_confirmed=True)
    assert cases[0].notes.count() == bulk.PREPARATIONS
    assert {case.state for case in Case.objects.all()} == {State.FIRST_TO_APPROVE}


def test_work_on_other_cases_overtakes_nothing(office, monkeypatch):
    *cases, other = five_open(office)
    meanwhile(monkeypatch, lambda: casework.add_note(other, office.manager, "Busy."), times=99)
    act(office, "first-notice", cases, history_confirmed=True)
    assert other.notes.count() == 1


def test_an_assessment_that_fails_while_it_is_written_leaves_no_case(office, monkeypatch):
    def record_and_fail(*arguments, record=findings.record_findings):
        record(*arguments)
        prepared.last(lambda: 1 / 0)

    monkeypatch.setattr(findings, "record_findings", record_and_fail)
    with pytest.raises(AssertionError):
        office.load(units(3))
    assert not Assessment.objects.exists() and not Case.objects.exists()
    monkeypatch.undo()
    assessing.assess_day(days.DAY)
    assert Case.objects.count() == 3


def test_a_joint_submission_that_is_overtaken_is_filed_once(office, monkeypatch):
    cases = [office.issue(case) for case in map(office.fresh, drafted(office)[:2])]
    answers = [(case, [office.request(case, 80_000, 18), office.request(case, 85_000, 19)]) for case in cases]
    attachments = [files.store(name, b"derate") for name in ("a.txt", "b.txt")][::-1]
    meanwhile(monkeypatch, lambda: casework.add_note(cases[0], office.manager, "Busy."))
    representations.submit_together(answers, office.birch, "Derated.", attachments, waives=True)
    office.work()
    assert [(case.requests.count(), case.state) for case in map(office.fresh, cases)] == [(2, State.REVIEW)] * 2
    assert Submission.objects.get().receipt and verifying.problems() == []


def drafted(office):
    cases = five_open(office)
    act(office, "first-notice", cases, history_confirmed=True)
    return cases
