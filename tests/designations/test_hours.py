"""Real-time shadow prices come an hour a file. Hours merge, and one that no file gives is unknown everywhere."""

import random

import pytest
from django.test import Client

from cases.models import Assessment, Case
from designations import bulletins, evidence
from designations.kinds import KINDS
from designations.models import BindingDay
from records import files
from records.models import StoredFile
from tests.api.callers import Caller
from tests.days import DAY
from tests.designations import making
from tests.designations.making import (
    BY_HOUR,
    HEADER,
    after,
    all_but,
    block,
    decide,
    held_hours,
    hourly_report,
    hourly_reports,
    load,
    load_files,
    report,
    review,
    rows,
)
from tests.designations.test_supply import LONG_AGO, folder
from tests.office import file, words, zipped

BINDING = list(range(7, 23))


def test_a_days_24_files_give_its_16_binding_hours(office):
    reports = hourly_reports(DAY, BINDING)
    moving_copy = {"PUB_RealtimeConstrShadowPrices_20260630.xml": [*reports.values()][-1]}
    given = {"day.zip": zipped(reports | moving_copy)}
    assert str(load_files(office, given)) == "Days of shadow prices, each market counted apart: 1 new."
    assert held_hours(DAY) == (BINDING, [])
    assert BindingDay.objects.get().files.count() == 24
    assert (load_files(office, given).unchanged, BindingDay.objects.count()) == (1, 1)


@pytest.mark.database
@pytest.mark.parametrize("stamps", [[""], ["2026-07-05T08:00:00"], ["2026-07-01T08:00:00", "2026-07-05T08:00:00", ""]])
def test_hours_merge_across_loads_whatever_the_stamps(office, stamps):
    chance = random.Random(2)
    waiting, loaded = chance.sample(range(1, 25), 24), []
    while waiting:
        batch = [waiting.pop() for _ in range(min(len(waiting), chance.randint(1, 6)))]
        reports = {f"{hour}.xml": hourly_report(DAY, hour, -(hour in BINDING), chance.choice(stamps)) for hour in batch}
        outcome = load_files(office, reports)
        loaded += batch
        assert (outcome.added, outcome.replaced, outcome.outdated, outcome.incomplete) == (1, 0, 0, bool(waiting))
        assert held_hours(DAY) == (sorted(set(loaded) & set(BINDING)), all_but(*loaded))
    assert {file.name for file in BindingDay.objects.current().get().files.all()} == {f"{n}.xml" for n in loaded}


def test_a_corrected_hour_replaces_only_itself_and_is_judged_by_its_own_stamp(office):
    load_files(office, hourly_reports(DAY, BINDING))
    outcome = load_files(office, {"corrected.xml": hourly_report(DAY, 7, 0, "2026-07-05T08:01:08")})
    assert outcome.replaced == 1 and "On 1 day, an hour that had bound no longer does." in str(outcome)
    assert load_files(office, hourly_reports(DAY, BINDING)).outdated == 1
    assert held_hours(DAY) == (BINDING[1:], [])
    names = {file.name for file in BindingDay.objects.current().get().files.all()}
    assert len(names) == 24 and "corrected.xml" in names and not any(name.endswith("_v7.xml") for name in names)


def test_an_hour_that_someone_else_loads_meanwhile_is_kept(office, monkeypatch):
    def stage_after_a_colleague(name, data):
        monkeypatch.setattr(files, "stage", stage)
        load_files(office, hourly_reports(DAY, [8], hours=[8]))
        return stage(name, data)

    stage = files.stage
    monkeypatch.setattr(evidence.files, "stage", stage_after_a_colleague)
    load_files(office, hourly_reports(DAY, [9], hours=[9]))
    assert held_hours(DAY) == ([8, 9], all_but(8, 9))


@pytest.mark.parametrize(("kind", "market", "hour"), [("Realtime", "RTM", 7), ("DA", "DAM", None)])
def test_a_report_that_lists_no_constraint_frees_no_hour(office, kind, market, hour):
    empty = {"empty_v7.xml": report(DAY, kind=kind, created="2026-07-06T08:00:00")}
    said = str(load_files(office, empty))
    assert "does not show what bound: empty_v7.xml." in said and "Nothing bound" not in said
    assert not BindingDay.objects.exists() and not StoredFile.objects.exists()
    load_files(office, {"full.xml": report(DAY, block({7: -5}, hour), kind)})
    load_files(office, empty)
    assert held_hours(DAY, market)[0] == [7]


def test_csv_rows_stand_for_their_day_unless_they_cover_an_hour(office):
    load_files(office, hourly_reports(DAY, [1], hours=[1, 2]))
    filling = f"{BY_HOUR}{DAY},RTM,3,,,hour\n{DAY},RTM,5,LINE 1,-4,Hour\n"
    load_files(office, {"filling.csv": filling, **hourly_reports(DAY, [], hours=[4])})
    assert held_hours(DAY) == ([1, 5], all_but(1, 2, 3, 4, 5))
    assert load(office, rows(DAY, "RTM", [9])).freed == 1
    assert held_hours(DAY) == ([9], [])
    load_files(office, hourly_reports(DAY, [10], hours=[10]))
    assert held_hours(DAY) == ([9, 10], [])


def test_hours_with_no_file_are_unknown_on_the_page_and_in_the_api(office):
    ((name, text),) = hourly_reports(DAY, [], hours=[24]).items()
    sent = {"sources": file(name, text)}
    page = words(office.client(office.analyst).post("/designations/shadow-prices/", sent, follow=True))
    assert "Some hours are still not known on 1 day" in page and "Nothing bound" not in page
    assert "30 Jun 2026 1 Not known Partly loaded HE 1–23 not known" in page
    api = Caller(office.analyst)
    answer = api.post("designations/shadow-prices/", sources=[file("3.xml", hourly_report(DAY, 3, 0))])
    assert (answer["added"], answer["empty"], answer["incomplete"]) == (1, 0, 1)
    (listed,) = api.results("designations/shadow-prices/")
    assert (listed["hours_covered"], listed["unknown_hours"]) == (2, all_but(3, 24))


def test_hours_with_no_file_leave_a_criterion_undecided_and_are_published_as_such(office):
    making.area(office)
    for back in range(1, 6):
        load_files(office, hourly_reports(after(-back), [24], hours=[24]))
    assert review("dca-rtm").is_met is None
    assert "Binding in 5 of 120 real-time hours, with 115 not known" in review("dca-rtm").finding
    decide(office, "dca-rtm")
    assert "Hours with no data 115" in words(Client().get("/public/designations/dca-rtm/v1/"))
    bulletins.publish_report(office.manager, KINDS["nca"])
    assert "North 0 8,760 5 8,755" in words(Client().get("/public/designations/nca/v1/"))


def test_a_day_has_a_gap_that_names_the_hours_until_their_files_come(office):
    making.area(office)
    decide(office, "nca", published_at=LONG_AGO)
    load_files(office, {"dam.csv": HEADER + rows(DAY), **hourly_reports(DAY, BINDING, hours=[18, 24])})
    assert office.load(folder()).finding.charge_cents == 135_000
    assert (
        "No shadow prices, so not tested as a constrained area: North PD hours 17, 19."
        in Assessment.objects.last().gaps
    )
    assert "They do not give hours 1-17, 19-23." in words(office.client(office.analyst).get(f"/days/{DAY}/"))
    load_files(office, hourly_reports(DAY, BINDING, hours=[17, 19]))
    office.reassess()
    assert Case.objects.get().finding.charge_cents == 3 * 135_000
    assert not any("shadow" in gap for gap in Assessment.objects.last().gaps)
