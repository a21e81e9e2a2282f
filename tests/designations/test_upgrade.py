"""Shadow prices as release 0.1.0 stored them: each report as if it were its whole day."""

from datetime import datetime
from importlib import import_module

import pytest
from django.core.files.storage import default_storage
from django.db.migrations.loader import MigrationLoader

from cases.evidence import verifying
from cases.models import Assessment
from designations.models import BindingDay
from market.models import DispatchDay
from records import clock, events, files
from tests import days
from tests.days import DAY
from tests.designations import making
from tests.designations.making import after, all_but, block, decide, held_hours, hourly_report, load_files, report
from tests.designations.test_supply import LONG_AGO, folder

pytestmark = pytest.mark.database

STAMP = datetime.fromisoformat("2026-07-05T08:01:25-05:00")
MIGRATION = "0003_correct_coverage"


@pytest.fixture(scope="module")
def upgrade():
    apps = MigrationLoader(None).project_state(("designations", MIGRATION)).apps

    def run():
        with events.writing():  # so that the log vouches for its rows, as it does after a real upgrade
            import_module(f"designations.migrations.{MIGRATION}").correct(apps, None)

    return run


@events.writing()
def stored(text, bound=(), *, name="report.xml", day=DAY, market="RTM", stamp=STAMP, constraint="LINE 1"):
    negative = {constraint: sum(1 << hour - 1 for hour in bound)} if bound else {}
    hours = {"positive": {}, "negative": negative, "blank": {}}
    row = BindingDay.objects.create(
        day=day, market=market, hours_covered=24, hours=hours, created_at=stamp, source=name, at=clock.now()
    )
    row.files.add(file := files.store(name, text.encode()))
    return file


def revisions():
    return dict(DispatchDay.objects.values_list("date", "revision"))


def test_a_day_that_one_hour_stood_for_is_corrected_and_assessed_again(office, upgrade):
    making.area(office)
    decide(office, "nca", published_at=LONG_AGO)
    stored(hourly_report(DAY, 24, 0))
    stored("", name="day.csv", stamp=None, market="DAM")
    stored("", [3], name="day.csv", stamp=None, day=after(-7))
    stored(report(after(-7), block({3: -1}), "DA"), [3], day=after(-7), market="DAM")
    office.load(folder())
    office.load(days.physical(after(-7)))
    assert not any("shadow" in gap for gap in Assessment.objects.filter(day=DAY).last().gaps)
    before = revisions()

    upgrade()
    assert held_hours(DAY) == ([], all_but(24))
    assert held_hours(after(-7)) == held_hours(after(-7), "DAM") == ([3], [])
    assert (revisions(), BindingDay.objects.count()) == ({**before, DAY: before[DAY] + 1}, 5)
    office.reassess()
    gap = "No shadow prices, so not tested as a constrained area: North PD hours 17-19."
    assert gap in Assessment.objects.filter(day=DAY).last().gaps
    assert verifying.problems(None) == []
    assert load_files(office, {"again.xml": hourly_report(DAY, 24, 0)}).unchanged == 1


def test_hours_that_replaced_each_other_are_put_together(office, upgrade):
    stored(hourly_report(DAY, 7), [7], name="7.xml")
    stored(hourly_report(DAY, 8), [8], name="8.xml")
    stored(hourly_report(DAY, 8, 0), name="8-corrected.xml")
    stored(hourly_report(DAY, 9, created=""), [9], name="unstamped", stamp=None)
    upgrade()
    assert held_hours(DAY) == ([7, 9], all_but(7, 8, 9))
    assert {file.name for file in BindingDay.objects.current().get().files.all()} == {
        "7.xml",
        "8-corrected.xml",
        "unstamped",
    }


@pytest.mark.parametrize(("kind", "market"), [("Realtime", "RTM"), ("DA", "DAM")])
def test_a_report_that_listed_nothing_no_longer_says_that_nothing_bound(office, upgrade, kind, market):
    stored(report(DAY, kind=kind), market=market)
    upgrade()
    assert held_hours(DAY, market) == ([], all_but())


def test_without_its_file_a_report_keeps_only_the_hours_that_bound(office, upgrade):
    file = stored(report(DAY, block({1: -5}, 7) + block({1: 0}, 8)), [7])
    default_storage.delete(file.path)
    upgrade()
    assert held_hours(DAY) == ([7], all_but(7))


def test_a_day_with_a_name_that_was_cut_short_is_assessed_again(office, upgrade):
    stored("", [18], name="day.csv", stamp=None, constraint="LONG LI~2")
    office.load(folder())
    before = revisions()[DAY]
    upgrade()
    assert (held_hours(DAY, constraint="LONG LI~1"), revisions()[DAY]) == (([18], []), before + 1)


def test_the_days_after_an_update_are_assessed_again(office, upgrade):
    making.area(office)
    decide(office, "nca", published_at=LONG_AGO)
    office.load(days.physical(after(-20)))
    decide(office, "nca", "update", renamed={"HYDRO": "HYDR0"}, published_at=LONG_AGO.replace(month=6, day=22))
    office.load(folder())
    before = revisions()
    upgrade()
    assert revisions() == {**before, DAY: before[DAY] + 1}


def test_a_day_that_was_shown_as_clear_without_its_conditions_is_assessed_again(office, upgrade, monkeypatch):
    with monkeypatch.context() as released:
        released.setattr("designations.supply.unscreened", lambda day, rules: [])
        office.load(days.physical(after(-7)))
        office.load(folder())
    before = revisions()
    assert Assessment.objects.get(day=DAY).gaps == []
    upgrade()
    assert revisions() == {**before, DAY: before[DAY] + 1}
    office.reassess()
    assert "conditions are not known" in Assessment.objects.filter(day=DAY).last().gaps[0]
