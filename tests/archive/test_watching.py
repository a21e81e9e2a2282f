"""The watched folder."""

import os
from datetime import date

import pytest

from cases.intake import day_statuses, loading, watched_folder
from market.models import Upload
from records import clock
from records.models import Job
from tests import days
from tests.archive.desk import add, charges, only, real_time, report, versions, write
from tests.days import DAY
from tests.office import words, zipped

HYDRO = (DAY, "HYDRO")


@pytest.fixture
def watched(settings, tmp_path):
    settings.MPM_WATCHED_FOLDER = str(tmp_path)
    return tmp_path


def look(office, times=2):
    for _ in range(times):
        office.move_to(clock.now() + watched_folder.QUIET)
        watched_folder.queue_arrivals()
        office.work()


def states():
    return list(Upload.objects.order_by("pk").values_list("state", flat=True))


def test_a_folder_is_taken_once_all_of_it_has_stopped_changing_and_only_once(office, watched):
    folder = write(watched / "day", days.offering(75))
    look(office, 1)
    write(folder, only(days.physical(), "offers"))
    look(office, 1)
    assert states() == []
    look(office, 1)
    assert (states(), charges()) == (["loaded"], {HYDRO: 855_000})
    os.utime(folder / "offers.csv", (1, 1))
    look(office)
    folder.rename(watched / "moved")
    look(office)
    assert states() == ["loaded"]


def test_only_what_changed_is_taken_so_a_correction_stands(office, watched):
    folder = write(watched / "day", real_time())
    look(office)
    add(
        office,
        {name: text.replace("19,HYDRO,ENERGY,30,75", "19,HYDRO,ENERGY,30,80") for name, text in real_time().items()},
    )
    for hour, price in ((18, 180), (19, 200)):
        write(folder if hour == 18 else watched, {"PUB_RealtimeEnergyLMP.csv": report(hour, price)})
        look(office)
    assert (charges(), versions()) == ({HYDRO: 705_000}, 4)


def test_a_file_that_is_changed_back_is_taken_again(office, watched):
    for megawatts, cents in ((75, 855_000), (80, 705_000), (75, 855_000)):
        write(watched, {"day.zip": zipped(days.offering(75, megawatts))})
        look(office)
        assert charges() == {HYDRO: cents}


def test_a_folder_with_no_date_is_named_on_the_work_list(office, watched):
    write(watched / "Tuesday", only(days.physical(), "offers"))
    look(office)
    assert "Files in “Tuesday” from the watched folder were refused" in words(office.client(office.analyst).get("/"))


@pytest.mark.database
def test_a_bad_day_shows_with_its_problems_until_it_is_mended(office, watched):
    folder = write(watched / "day", days.offering("lots"))
    look(office, 3)
    client = office.client(office.analyst)
    assert (states(), day_statuses.statuses(DAY, DAY)[0].refused) == (["refused"], 1)
    for page in ("/", f"/days/{DAY}/"):
        assert "'lots' is not" in words(client.get(page))
    write(folder, only(days.physical(), "offers"))
    look(office)
    assert (states(), charges()) == (["discarded", "loaded"], {HYDRO: 855_000})
    assert "refused" not in words(client.get("/"))


def test_what_belongs_to_no_day_is_reported_and_can_be_set_aside(office, watched, tmp_path_factory):
    outside = write(tmp_path_factory.mktemp("outside"), days.physical())
    (watched / "link").symlink_to(outside)
    write(watched, {"ofers.csv": "", "a/offers.csv": "", "README.txt": "", "day.zip.part": ""})
    look(office)
    page = words(office.client(office.analyst).get("/days/"))
    assert ["ofers.csv: was not loaded" in page, "nothing else says which dispatch day" in page] == [True, True]
    for upload in Upload.objects.all():
        loading.discard(upload, office.analyst)
    look(office)
    assert states() == ["discarded"] * 2


def test_tomorrows_reports_wait_and_a_backlog_comes_in_turns(office, watched, monkeypatch):
    monkeypatch.setattr(watched_folder, "MOST_DAYS_AT_ONCE", 1)
    write(watched, {f"PUB_RealtimeEnergyLMP_{n}.csv": report(1, 20, day=date(2026, 7, n)) for n in (5, 6, 7)})
    look(office)
    assert states() == ["loaded"]
    look(office)
    assert states() == ["loaded"] * 2
    office.at(date(2026, 7, 7))
    look(office, 1)
    assert states() == ["loaded"] * 3


def test_a_zip_of_many_days_comes_in_turns_past_its_bad_ones(office, watched, monkeypatch):
    monkeypatch.setattr(watched_folder, "MOST_DAYS_AT_ONCE", 1)
    folders = {"a": days.offering("lots", day=date(2026, 6, 29)), "b": days.physical()}
    write(watched, {"june.zip": zipped({f"{at}/{name}": text for at in folders for name, text in folders[at].items()})})
    look(office, 4)
    assert (states(), Job.objects.filter(description__startswith="Load").count()) == (["refused", "loaded"], 2)
