"""`mpm load`: what it says, its exit status, and its workers."""

import pytest
from click.testing import CliRunner

from accounts.models import Role, User
from cases.assessment import assessing
from cases.models import Assessment
from mpm_site.cli import main, starting
from records import broker, events, jobs
from records.models import Event, Job
from tests import days
from tests.archive.desk import charges, write
from tests.days import DAY

WEEKEND = [DAY.replace(day=number) for number in (26, 27, 28)]


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Runs it on three good days, in this process's installation."""
    monkeypatch.setenv("MPM_DATA_DIR", str(tmp_path))
    monkeypatch.setattr(starting, "open_installation", lambda folder: None)
    for day in WEEKEND:
        write(tmp_path / "days" / str(day), days.physical(day))
    return lambda *more: CliRunner().invoke(main, ["load", str(tmp_path / "days"), *more], catch_exceptions=False)


def test_it_reports_each_day_and_exits_with_2_for_a_bad_one(office, command, tmp_path):
    bad = write(tmp_path / "bad", days.offering("lots"))
    assert "not the address of an active analyst" in command("--as", office.approver.email).stderr
    result = command(str(bad), str(tmp_path / "nowhere"), "--as", office.analyst.email.upper())
    assert result.exit_code == 2
    assert f"2026-06-30  refused    {bad}" in result.stdout
    assert "2026-06-26  assessed   1 finding\n" in result.stdout
    assert result.stdout.endswith("3 loaded, 0 unchanged, 2 refused, 3 assessed.\n")
    assert "2026-06-30: offers.csv, row 2, column quantity_mw: 'lots'" in result.stderr
    assert "nowhere: does not exist" in result.stderr
    assert Event.objects.filter(verb="day.loaded").first().actor_id == office.analyst.pk
    again = command()
    assert (again.exit_code, again.stdout.splitlines()[-1]) == (0, "0 loaded, 3 unchanged, 0 refused, 0 assessed.")


def test_a_failure_stops_no_other_day_and_exits_with_1(office, command, monkeypatch):
    assess_day = assessing.assess_day
    monkeypatch.setattr(assessing, "assess_day", lambda day: 1 / 0 if day == WEEKEND[0] else assess_day(day))
    result = command()
    assert (result.exit_code, len(charges())) == (1, 2)
    assert "2026-06-26  failed     ZeroDivisionError" in result.stdout


def test_two_processes_share_the_days(committed, command):
    analyst = User.objects.create_user("analyst@operator.example", "An analyst", "pw", roles=[Role.ANALYST])
    assert command("--workers", "2", "--as", analyst.email).exit_code == 0
    assert charges() == {(day, "HYDRO"): 855_000 for day in WEEKEND}
    assert (Assessment.objects.count(), events.first_break()) == (3, None)


def test_with_a_broker_each_day_is_a_job(committed, command, settings, monkeypatch):
    settings.CELERY_BROKER_URL = "memory://"
    monkeypatch.setattr(broker, "send", jobs.run)
    assert command().stdout.endswith("3 loaded, 0 unchanged, 0 refused, 3 assessed.\n")
    done = Job.objects.filter(state="done").order_by("pk").values_list("description", flat=True)
    assert list(done) == [f"{doing} {day}" for doing in ("Load", "Assess") for day in WEEKEND]
    assert charges() == {(day, "HYDRO"): 855_000 for day in WEEKEND}
