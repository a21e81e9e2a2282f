from datetime import date, timedelta

import pytest
from django.apps import apps
from django.core.exceptions import ImproperlyConfigured
from django.core.files.storage import default_storage
from django.db import IntegrityError, connection, transaction

from cases.workflow import casework
from cases.workflow.withholding import availability, extensions, information_requests
from market import archive, rules
from market.models import DispatchDay
from records import clock, events, files, triggers
from records.models import AppendOnly, DamagedFile, Event
from tests import days
from tests.office import START, rolled_back, words

pytestmark = pytest.mark.database

TRIED = events.Verb("test.tried", "Tried {what}")
APPEND_ONLY = """records_event records_storedfile market_policy market_storedtable market_dayversion
market_dayversion_tables notices_issuer notices_notice notices_firstopening cases_assessment cases_assessment_inputs
cases_finding cases_priceanswer cases_note cases_note_files cases_draft cases_issuance cases_submission
cases_submission_cases cases_submission_attachments cases_receipt cases_request cases_decision"""


def test_the_chain_names_the_first_event_that_was_changed_or_removed(db):
    for what in ("é\n😀", 2**60, {"b": [1.5, None], "a": START}):
        events.record(None, TRIED, "test", "why", what=what)
    assert events.first_break() is None
    triggers.drop()
    second = Event.objects.filter(number=2)
    changes = {
        "at": second.get().at + timedelta(microseconds=1),
        "actor_id": 1,
        "data": {"what": 2**60 + 1},
        **dict.fromkeys(("actor_name", "verb", "subject", "reason", "previous_hash", "hash"), "other"),
    }
    for column, value in changes.items():
        with rolled_back():
            second.update(**{column: value})
            assert events.first_break() == 2, column
    with rolled_back():
        second.update(reason="other")
        second.update(hash=events._hash(second.get()))
        assert events.first_break() == 3
    second.delete()
    assert events.first_break() == 2


def test_the_database_refuses_to_alter_any_record(office):
    rules.set_policy(office.administrator, True, "Checked.")
    case = office.noticed()
    office.client(office.birch).get("/notices/N-000001/")
    office.represent(case, office.request(case, 85_000))
    casework.add_note(case, office.analyst, "A note.", [("note.txt", b"x")])
    office.upload_prices(office.decide(office.waived(case)), office.filled_in(case))
    extensions.extend(case, office.approver, date(2026, 9, 1), "Why.", "Message.")
    information_requests.ask_for_information(case, office.analyst, "Why?", date(2026, 8, 1))
    office.represent(office.in_review(office.fresh(case)))
    information_requests.refuse(case, office.approver, "Late.")
    other = office.load(days.physical(date(2026, 6, 29)))
    availability.record(other, office.analyst, [(other.kind.scopes(other.finding.entry)[0], None)], "An outage.")
    tables = [
        *APPEND_ONLY.split(),
        "cases_limitchange",
        "cases_informationrequest",
        "cases_ruling",
        "cases_availability",
    ]
    ours = {table.split("_")[0] for table in tables}
    guarded = [model for model in apps.get_models() if issubclass(model, AppendOnly) and model._meta.app_label in ours]
    tables += [model._meta.db_table for model in guarded if model.objects.exists()]
    assert triggers.unguarded() == []
    for table in tables:
        key = "number" if table == "records_event" else "id"
        for statement in (f"UPDATE {table} SET {key} = {key}", f"DELETE FROM {table}"):
            with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
                connection.cursor().execute(statement)

    # Every event of that life can be worded, too.
    client = office.client(office.auditor)
    assert not [event.verb for event in Event.objects.all() if events.wording(event) == event.verb]
    assert f"whole up to event {Event.objects.count()}" in words(client.post("/log/", follow=True))


def test_a_damaged_file_is_never_served(db):
    stored = files.store("../a\nb.txt", b"abc")
    assert stored.sha256 == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
    assert (stored.read(), ".." in stored.path, "\n" in stored.name) == (b"abc", False, False)
    with default_storage.open(stored.path, "wb") as file:
        file.write(b"abd")
    with pytest.raises(DamagedFile):
        stored.read()


def test_only_a_demo_can_move_the_clock(office, settings, tmp_path):
    settings.MPM_DATA_DIR, settings.MPM_DEMO = tmp_path, True
    clock.set_offset(timedelta(days=2))
    assert clock.now() == START + timedelta(days=2)
    settings.MPM_DEMO = False
    assert clock.now() == START
    with pytest.raises(ImproperlyConfigured):
        clock.set_offset(timedelta(days=1))
    with pytest.raises(ImproperlyConfigured), clock.stopped_at(START):
        pass


def test_an_event_is_worded_as_a_person_would_write_it():
    verb = events.Verb("test.worded", "{one:case} and {many:row} of {day}, named {name}: {is_on}")
    data = {"one": 1, "many": 1200, "day": "2026-07-01", "name": "20260701", "is_on": False}
    assert events.wording(Event(verb=verb, data=data)) == "1 case and 1,200 rows of 1 July 2026, named 20260701: no"


def test_the_log_is_searched_by_person_action_and_subject(office):
    for user, subject in ((office.analyst, "case:1"), (office.analyst, "case:12"), (office.manager, "case:1")):
        files.download(user, subject, "a.csv", b"")
    client = office.client(office.auditor)

    def found(wanted):
        return [(one.actor_id, one.subject) for one in client.get("/log/", {"q": wanted}).context["page"]]

    assert found("case:1") == [(office.manager.pk, "case:1"), (office.analyst.pk, "case:1")]
    assert found(f"{office.analyst} Downloaded") == [(office.analyst.pk, "case:12"), (office.analyst.pk, "case:1")]
    assert "No event matches" in words(client.get("/log/", {"q": "nobody"}))


def test_a_case_is_not_saved_without_the_write_lock(office):
    case = office.load()
    version, last = case.version, Event.objects.last()
    with pytest.raises(RuntimeError, match=r"Case\.commit needs the write lock"):
        case.commit(office.analyst, TRIED, what="saving")
    assert (office.fresh(case).version, Event.objects.last()) == (version, last)
    with events.writing():
        case.commit(office.analyst, TRIED, what="saving")
    assert office.fresh(case).version == version + 1


def test_a_revision_that_is_raised_without_the_write_lock_is_still_vouched_for(office):
    case = office.load()
    archive.raise_revision(DispatchDay.objects.all(), quietly=True)
    assert list(Event.objects.defer(None).last().rows["market_dispatchday"]) == [str(case.day_id)]
