"""Sorting paths into days, and loading them with nobody watching."""

from datetime import timedelta

import pytest

from cases.assessment import assessing
from cases.intake import bulk, grouping, loading
from cases.models import Assessment
from intertie.models import ScheduleDay
from market.models import DispatchDay, Upload
from mpm_core.dayfolder.text import size_limits
from records.models import Event, StoredFile
from tests import days
from tests.archive.desk import add, charges, load, only, real_time, report, versions, write
from tests.days import DAY, HISTORY_HEADER, schedules
from tests.office import rolled_back, zipped

BARE = only(days.physical(), "offers", "prices")


def june(number):
    return DAY.replace(day=number)


def inside(folder, files):
    return {f"{folder}/{name}": text for name, text in files.items()}


def test_paths_are_sorted_into_days(tmp_path):
    write(
        tmp_path,
        {
            **inside("first", {**days.physical(june(1)), "network/demand.csv": "", "notes.pdf": ""}),
            **inside("first/old", days.physical(june(1))),
            "first/copy.zip": zipped(days.physical(june(1))),
            **inside("2026-06-02", BARE),
            **inside("2026/06/03", BARE),
            "fourth.zip": zipped(inside("day", days.physical(june(4)))),
            "week.zip": zipped(
                {**inside("20260605", BARE), **inside("a", days.physical(june(6))), "b.zip": zipped(BARE)}
            ),
            "reports/a/PUB_RealtimeEnergyLMP.csv": report(1, 20, day=june(2)),
            "reports/b/PUB_RealtimeEnergyLMP.csv": report(2, 20, day=june(2)),
            "reports/b/PUB_RealtimeEnergyLMP_2026060701.csv": report(1, 20, day=june(7)),
            "reports/PUB_Demand.csv": "",
            "reports/PUB_RealtimeEnergyLMP.csv.part": "",
            ".git/offers.csv": "",
        },
    )
    (tmp_path / "loop").symlink_to(tmp_path)
    found = grouping.sort_paths([tmp_path, tmp_path / "2026-06-02", tmp_path / "nowhere"])
    assert [
        (one.day and one.day.day, one.source.removeprefix(f"{tmp_path}/"), len(one.entries))
        for group in bulk.by_day(found.parcels)
        for one in group
    ] == [
        (1, "first", 8),
        (2, "2026-06-02", 2),
        (2, "reports", 2),
        (3, "2026/06/03", 2),
        (4, "fourth.zip", 1),
        (5, "week.zip/20260605", 2),
        (6, "week.zip/a", 6),
        (7, "reports/b", 1),
        (None, "week.zip/b.zip", 1),
        (None, "nowhere", 0),
    ]
    assert {one.place.parent.name for one in found.passed_over} == {"reports", "old", "first"}


@pytest.mark.database
def test_it_goes_on_past_bad_days_and_does_nothing_twice(office, tmp_path):
    write(tmp_path / "a", real_time(day=june(28)))
    write(tmp_path / "b", days.offering("lots", day=june(29)))
    write(tmp_path, {"c.zip": zipped(days.physical()), "d.zip": "not a zip"})
    write(tmp_path, {f"PUB_RealtimeEnergyLMP_{h}.csv": report(h, p, day=june(28)) for h, p in ((18, 180), (19, 200))})
    refused = [(29, "refused"), (None, "refused")]
    assert load(tmp_path, by_id=office.analyst.pk) == [
        *((28, "loaded"), (28, "loaded"), refused[0], (30, "loaded"), refused[1]),
        *((28, "assessed"), (30, "assessed")),
    ]
    assert charges() == {(june(28), "HYDRO"): 855_000, (DAY, "HYDRO"): 855_000}
    assert set(Event.objects.filter(verb="day.loaded").values_list("actor_id", flat=True)) == {office.analyst.pk}

    def counts():
        return [model.objects.count() for model in (Event, StoredFile, Upload, Assessment)]

    before = counts()
    assert [one for one in load(tmp_path, by_id=office.analyst.pk) if one[1] != "unchanged"] == refused
    assert counts() == before
    write(tmp_path / "b", days.physical(june(29)))
    assert load(tmp_path / "b") == [(29, "loaded"), (29, "assessed")]
    assert list(Upload.objects.filter(state="refused").values_list("dispatch_day", flat=True)) == [None]


def test_a_folder_past_the_limit_is_refused_before_it_is_read(office, tmp_path):
    with (write(tmp_path, days.physical()) / "prices.csv").open("ab") as file:
        file.truncate(size_limits.MOST_BYTES + 1)
    assert load(tmp_path) == [(30, "refused")]
    assert (Upload.objects.get().problems[0]["message"], StoredFile.objects.count()) == (
        "holds more than the limit of 2 GB",
        0,
    )


def test_an_old_folder_undoes_a_correction_only_if_asked(office, tmp_path):
    load(write(tmp_path, days.physical()))
    add(office, days.offering(75, 80))
    assert (load(tmp_path), charges()) == ([(30, "unchanged")], {(DAY, "HYDRO"): 705_000})
    assert (load(tmp_path, afresh=True)[0], charges()) == ((30, "loaded"), {(DAY, "HYDRO"): 855_000})
    assert (load(tmp_path, afresh=True), versions()) == ([(30, "unchanged")], 3)


@pytest.mark.parametrize("step", [(loading, "take"), (assessing, "assess_day")], ids=["loading", "assessing"])
def test_an_interrupted_load_is_finished_by_the_next(office, tmp_path, monkeypatch, step):
    def interrupt(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(*step, interrupt)
        load(write(tmp_path, days.physical()))
    assert load(tmp_path)[-1] == (30, "assessed")
    assert (Upload.objects.get().state, versions(), charges()) == ("loaded", 1, {(DAY, "HYDRO"): 855_000})


def trading(day):
    """The first day brings the 14 days before it, and each brings its own. The 15th day gives Cedar a level."""
    rows = schedules(range(14) if day == june(28) else [0], price=150 + 15 * (day.day - 28), day=day)
    return days.intertie(day, intertie_history=HISTORY_HEADER + rows)


def test_the_order_of_days_changes_no_finding(office, tmp_path):
    folders = [write(tmp_path / str(number), trading(june(number))) for number in (28, 29, 30)]

    def outcome():
        cases = DispatchDay.objects.get(pk=DAY).cases.filter(subject="Cedar Trading")
        level = cases.get().latest.entry["lines"][0]["reference_level"]
        return level, charges(), list(ScheduleDay.objects.values_list("day", "table__fingerprint", "loaded_with"))

    with rolled_back():
        load(*reversed(folders))
        together = outcome()
        assert Assessment.objects.count() == 3
    assert (together[0], together[1][DAY, "Cedar Trading"]) == ("151.00", 50_600_00)  # (14 x 150 + 165) / 15
    for folder in reversed(folders):
        load(folder)
    assert outcome() == together
    # But prices are not taken to answer a level that a correction has moved.
    load(write(folders[1], {"intertie_history.csv": HISTORY_HEADER + schedules([0], price=180, day=june(29))}))
    assert (outcome()[0], charges()[DAY, "Cedar Trading"]) == ("152.00", None)


@pytest.mark.database
def test_later_days_wait_for_one_that_is_being_loaded_but_not_for_ever(office, tmp_path):
    options = bulk.Options(Upload.Route.COMMAND)
    earlier, later = (
        bulk.receive(grouping.sort_paths([write(tmp_path / str(day), days.physical(day))]).parcels[0], options)[0]
        for day in (june(29), DAY)
    )
    loading.take([later.pk])
    office.reassess()
    assert not Assessment.objects.exists()
    office.move_to(earlier.at + assessing.LONGEST_WAIT + timedelta(seconds=1))
    office.reassess()
    assert Upload.objects.get(pk=later.pk).state == "loaded"
