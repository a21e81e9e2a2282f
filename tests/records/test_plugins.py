import subprocess
import sys
from dataclasses import replace

import pytest
from django.core.exceptions import ImproperlyConfigured

from accounts.desk import MENU, TO_DOS, Link
from accounts.models import Role
from market import registers
from market.models import Participant
from market.registry.register import REGISTERS_BY_APP, catalogue
from records import hooks, jobs
from records.models import Job
from records.plugins import Hook, Registry
from tests import scenes
from ui.todos import ToDo


def test_a_key_that_is_taken_is_refused_but_registering_again_is_not():
    registry = Registry()
    registry.register("size", len)
    registry.register("size", len)
    with pytest.raises(ImproperlyConfigured, match="Two things are registered as 'size'"):
        registry.register("size", max)
    assert registry == {"size": len}


def test_a_hook_calls_each_function_once_and_in_order():
    hook = Hook()
    hook.register(max, min)
    hook.register(max)
    assert hook(1, 2) == [2, 1]


def test_two_apps_cannot_share_a_registers_name(monkeypatch):
    monkeypatch.setitem(REGISTERS_BY_APP, "portal", (replace(registers.CONTACTS),))
    with pytest.raises(ImproperlyConfigured, match="'contacts'"):
        catalogue()


def test_a_job_is_stored_and_found_by_its_registered_name(db, monkeypatch):
    done = []
    monkeypatch.setitem(jobs.TASKS, "count", task := lambda number: done.append(number))
    jobs.run(jobs.enqueue(task, "Count", number=3).pk)
    assert (done, Job.objects.values_list("task", "state").get()) == ([3], ("count", "done"))


def test_a_routine_that_fails_is_named_and_does_not_stop_the_next(monkeypatch):
    done = []
    monkeypatch.setattr(jobs, "SCHEDULE", {"divide": lambda: 1 / 0, "count": lambda: done.append(1)})
    assert (jobs.run_schedule(), done) == (["divide"], [1])


def test_a_registered_link_and_to_do_reach_the_home_page(office, monkeypatch):
    monkeypatch.setitem(MENU, "Guide", Link(place=15, url_name="help", roles=(Role.ANALYST,)))
    monkeypatch.setattr(TO_DOS, "functions", [lambda user: [ToDo(f"Read the guide, {user.name}", "/help/")]])
    page = office.client(office.analyst).get("/")
    assert [link["url"] for link in page.context["navigation"]][:3] == ["/", "/help/", "/batches/"]
    assert f"Read the guide, {office.analyst.name}" in page.text
    assert "Guide" not in [link["label"] for link in office.client(office.manager).get("/").context["navigation"]]


def test_every_released_hook_is_still_called_by_its_name(office):
    case = scenes.loaded(office)
    assert hooks.call("control_entities") == [{case.control_entity}]
    assert "The designations" in {name for checks in hooks.call("record_checks") for name in checks}
    assert [list(items) for items in hooks.call("tribunal_items", case, True)] == [[], []]

    hooks.call("revision_raised")
    assert Job.objects.filter(task="find_outdated_days", state="queued").exists()

    hooks.call("name_changed", office.administrator, "Nobody", "Somebody")
    other = Participant.objects.exclude(pk=case.participant_id).first()
    hooks.call("participants_merged", office.administrator, case.participant, other)
    assert office.fresh(case).participant == other


def test_starting_up_imports_no_slow_library():
    """Every command pays for what the apps import in order to register."""
    program = "import django, sys; django.setup(); print(*sys.modules)"
    started = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    imported = set(started.stdout.split())
    assert "cases.intake.loading" in imported
    assert imported.isdisjoint({"weasyprint", "celery", "highspy", "openpyxl", "pandas", "boto3"})
