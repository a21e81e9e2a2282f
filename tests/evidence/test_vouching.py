"""The log vouches for rows. Whoever edits one here writes to the database itself, and takes no write lock."""

import json
from datetime import date, timedelta

import pytest
from django.apps import apps
from django.contrib.auth.hashers import make_password
from django.db.models import F, Subquery

from accounts.models import StaffRole, User
from cases.evidence import verifying
from cases.models import Case
from intertie.models import ScheduleDay
from market.models import DispatchDay, HolidayEdit, Membership, Participant, Policy
from records import clock, events
from records.models import Event
from records.vouching import comparing, upgrades
from tests import days, scenes, servers
from tests.office import rolled_back

DID = events.Verb("test.did", "Did something")


def unvouched():
    log = comparing.logged()
    return [*upgrades.found_earlier(), *log.breaks, *comparing.differences(log, apps)]


@pytest.mark.database
def test_what_the_triggers_allow_is_found(office):
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 85_000))
    other = office.load(days.intertie(date(2026, 6, 29)), "Cedar Trading")
    with events.writing():
        HolidayEdit.objects.create(day=date(2026, 7, 20), name="A day of mourning")
    ours, elm = Case.objects.filter(pk=case.pk), Participant.objects.get(name="Elm Power")
    accepted = {"outcome": "accepted", "value": 1, "market": "DAM", "first_hour": 18, "last_hour": 19}
    edits = [
        ("cases_decision", lambda: case.requests.get().decisions.create(by=office.analyst, at=clock.now(), **accepted)),
        ("cases_case", lambda: ours.update(waived=True)),
        ("cases_case", lambda: ours.update(noticed=None)),
        ("cases_case", lambda: ours.update(information_by=date(2026, 9, 1))),
        ("cases_case", lambda: ours.update(limits={})),
        ("cases_case", lambda: ours.update(control_entity="Elm Group")),
        ("cases_case", lambda: ours.update(subject="OTHER")),
        ("cases_case", lambda: ours.update(day=other.day_id)),
        ("accounts_staffrole", lambda: StaffRole.objects.create(user=office.birch, role="approver")),
        ("accounts_user", lambda: User.objects.filter(pk=office.approver.pk).update(password=make_password("mine"))),
        ("market_membership", lambda: Membership.objects.filter(user=office.birch).update(participant=elm)),
        ("market_participant", lambda: Participant.objects.filter(pk=elm.pk).update(name="Oak Power")),
        ("market_holidayedit", lambda: HolidayEdit.objects.update(day=date(2026, 7, 21))),
        ("market_holidayedit", lambda: HolidayEdit.objects.all().delete()),
        ("market_policy", lambda: Policy.objects.create(notices_on_built_in_prices=True)),
        ("intertie_scheduleday", lambda: ScheduleDay.objects.filter(day=date(2026, 6, 28)).update(table=None)),
    ]
    assert verifying.problems() == []
    for table, edit in edits:
        with rolled_back():
            edit()
            (found,) = unvouched()
            assert f" of {table} was " in found
    ours.update(waived=True)
    last = events.history(case).filter(rows__has_key="cases_case").last().number
    assert verifying.problems() == [f"Row {case.pk} of cases_case was changed outside the log, after event {last}."]


@pytest.mark.database
def test_acting_on_a_changed_row_does_not_hide_the_change(office):
    case = scenes.loaded(office)
    Case.objects.update(first_notice_by=date(2030, 1, 1))
    office.first_drafted(case)
    (found,) = verifying.problems()
    acted = events.history(case).get(verb="case.open").number
    assert found.startswith(f"Row {case.pk} of cases_case was changed outside the log, after event")
    assert found.endswith(f", and event {acted} then acted on it.")


@pytest.mark.database
def test_a_row_that_was_slipped_in_is_reported_even_after_it_is_removed(office):
    role = StaffRole.objects.create(user=office.birch, role="approver")
    said = f"Row {role.pk} of accounts_staffrole was added with no event in the log"
    assert unvouched() == [f"{said}."]
    with events.writing():
        StaffRole.objects.filter(user=office.birch).delete()
    assert unvouched() == [f"{said}, and event {Event.objects.last().number} then acted on it."]


@pytest.mark.database
def test_the_seals_are_part_of_the_chain(office):
    event = Event.objects.filter(rows__isnull=False).defer(None).last()
    event.rows = {}
    assert events._hash(event) != event.hash


@pytest.mark.database
def test_every_way_of_writing_is_vouched_for(office):
    def holiday(day):
        return HolidayEdit(day=date(2026, 8, day), name=f"100% (day {day} WHERE")

    with events.writing():
        first, second, _ = HolidayEdit.objects.bulk_create(map(holiday, (10, 11, 12)))
        DispatchDay.objects.create(date=days.DAY)  # its key is not a number
        first.name = "Renamed"
        first.save()
        added = events.record(None, DID, "test")
    with events.writing():
        DispatchDay.objects.create(date=days.DAY - timedelta(1))
        DispatchDay.objects.update(revision=F("revision") + 1)
        name = Subquery(Participant.objects.filter(name="Elm Power").values("name"))
        HolidayEdit.objects.filter(day=second.day).update(name=name)
        HolidayEdit.objects.filter(day__gt=second.day).delete()
        Membership.objects.filter(participant__name="Elm Power").update(role="viewer")
        HolidayEdit.objects.filter(pk=first.pk).update(name="Renamed")  # no change
        changed = events.record(None, DID, "test")
    counts = [{table: len(rows) for table, rows in event.rows.items()} for event in (added, changed)]
    assert counts == [
        {"market_holidayedit": 3, "market_dispatchday": 1},
        {"market_holidayedit": 2, "market_dispatchday": 2, "market_membership": 1},
    ]
    assert unvouched() == []


@pytest.mark.database
def test_rows_that_outlive_their_event_get_another(office):
    with events.writing():
        HolidayEdit.objects.create(day=date(2026, 8, 10), name="Kept")
        with rolled_back():
            HolidayEdit.objects.create(day=date(2026, 8, 11), name="Undone")
            events.record(None, DID, "test")
    assert events.wording(Event.objects.last()) == "Finished a piece of work that changed 1 row"
    assert unvouched() == []


@pytest.mark.database
def test_an_upgrade_vouches_for_what_it_changes_and_hides_nothing(office):
    plan, elm = ["a migration"], Participant.objects.get(name="Elm Power")
    Participant.objects.filter(pk=elm.pk).update(name="Oak Power")
    (before,) = unvouched()
    upgrades.before_migrating(apps, [])
    upgrades.after_migrating()
    assert unvouched() == [before]  # there was nothing to migrate

    upgrades.before_migrating(apps, plan)
    started = Event.objects.last().number
    Membership.objects.update(role="viewer")  # a migration's work, after which the next one fails
    upgrades.before_migrating(apps, plan)
    upgrades.after_migrating()
    assert unvouched() == [f"{before} The upgrade at event {started} found it so."]
    assert events.wording(Event.objects.last()) == "Vouched for 4 rows as the upgrade left them"


def test_an_edit_to_any_table_is_found_unless_it_is_listed_as_harmless(tmp_path_factory, settings):
    edited = servers.python(servers.fresh_demo(tmp_path_factory), "-m", "tests.evidence.editing")
    assert edited.returncode == 0, edited.stderr
    found = json.loads(edited.stdout)
    assert found["before"] == []
    whole = dict.fromkeys([*settings.MPM_UNVOUCHED_TABLES, "django_migrations", "accounts_cache"], "the table")
    assert found["missed"] == whole | {
        "accounts_user": "last_login",
        "api_token": "last_used_on",
        "mfa_authenticator": "created_at last_used_at",
        "cases_case": "rerun_job_id",
        "cases_batchissue": "job_id",
        "designations_survey": "job_id",
    }
