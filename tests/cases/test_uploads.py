from datetime import date

import pytest

from cases.assessment import assessing
from cases.intake import day_statuses, loading
from cases.models import Assessment, Case
from cases.workflow import overview
from cases.workflow.withholding import opening
from intertie.models import ScheduleDay, Zone
from market import archive
from market.models import DayVersion, DispatchDay, Participant, StoredTable, Upload
from mpm_core.assessment import assess
from records.models import Event
from tests import days, scenes
from tests.office import file, words, zipped


def send(office, given):
    client = office.client(office.analyst)
    url = client.post("/days/uploads/new/", {"given": given}).url
    assert "Checking" in words(client.get(url))
    office.work()
    return client, url


def loose(folder):
    return [file(name, text) for name, text in folder.items()]


@pytest.mark.parametrize("packed", [False, True], ids=["loose", "zip"])
def test_a_day_is_previewed_then_loaded_once(office, packed):
    folder = days.physical()
    archive_of_it = file("DAY.ZIP", zipped({f"30 June/{name}": text for name, text in folder.items()}))
    client, url = send(office, [archive_of_it] if packed else loose(folder))
    assert "Day-ahead offers HE 18–19" in words(client.get(url))
    assert not DispatchDay.objects.exists()
    loading_url = client.post(url).url
    assert "not waiting to be loaded" in words(client.post(url))
    office.work()
    assert "HYDRO" in words(client.get(loading_url, follow=True))
    assert (Case.objects.get().finding.charge_cents, DayVersion.objects.count()) == (855_000, 1)


@pytest.mark.database
@pytest.mark.parametrize(
    ("folder", "places"),
    [
        (
            {**days.intertie(), **days.offering("lots", "", reference_quantities="resource,product\nHYDRO,ENERGY\n")},
            [
                ("offers.csv", 2, "quantity_mw"),
                ("offers.csv", 3, "quantity_mw"),
                ("reference_quantities.csv", 1, "quantity_mw"),
            ],
        ),
        ({"day.toml": "dispatch_day = 2026-06-30"}, [("offers.csv", None, None)]),
        (days.physical(date(2019, 1, 1)), [("day.toml", None, None)]),
        ({"day.zip": "not a zip"}, [("day.zip", None, None)]),
        (
            days.physical(resources=days.physical()["resources.csv"].replace("Birch Power", "B" * 201)),
            [("resources.csv", 2, "participant")],
        ),
    ],
    ids=["cells", "nothing", "before the rules", "broken zip", "a name too long to store"],
)
def test_a_bad_upload_says_where_and_stores_no_part_of_a_day(office, folder, places):
    client, url = send(office, loose(folder))
    page = client.get(url)
    assert [(one["file"], one["row"], one["column"]) for one in page.context["page"]] == places
    assert "nothing was loaded" in words(page)
    assert "not waiting to be loaded" in words(client.post(url))
    office.work()
    assert not any(model.objects.exists() for model in (DispatchDay, StoredTable, Case, Zone, ScheduleDay))


def test_a_problem_in_many_rows_is_shown_once(office):
    offers = days.offering(75, 75, 75, "lots")["offers.csv"].replace("HYDRO,ENERGY,30,75", "HYDOR,ENERGY,30,75")
    page = words(office.client(office.analyst).get(office.upload(days.physical(offers=offers)).get_absolute_url()))
    assert "2 problems" in page and page.count("HYDOR") == 1 and "and 2 more" in page


@pytest.mark.database
def test_a_load_that_fails_part_way_leaves_no_day_and_can_be_run_again(office, monkeypatch):
    upload = office.upload(
        days.intertie(
            intertie_offers=days.intertie()["intertie_offers.csv"].replace("Elm", "Oak"), intertie_simulated_prices=None
        )
    )
    loading.confirm_upload(upload, office.analyst, True)
    with monkeypatch.context() as patch:
        patch.setattr(loading.schedules, "save", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            loading.load(upload.pk, True)
    assert not (DispatchDay.objects.exists() or Zone.objects.exists() or Participant.objects.filter(name="Oak Power"))
    office.work()
    assert sorted(Case.objects.values_list("subject", flat=True)) == ["Cedar Trading", "Oak Power"]


def test_running_the_jobs_again_changes_nothing(office):
    scenes.loaded(office)
    upload, logged = Upload.objects.get(), Event.objects.count()
    loading.check_upload(upload.pk)
    loading.load(upload.pk, True)
    assessing.reassess(str(days.DAY))
    assert [model.objects.count() for model in (DayVersion, Assessment, Case, Event)] == [1, 1, 1, logged]
    assert Upload.objects.get().state == "loaded"


@pytest.mark.database
def test_corrected_data_keeps_the_old_version_and_the_one_case(office):
    case = scenes.loaded(office)
    assert office.upload(days.offering(75, 80)).preview["replaces"] == {
        "version": 1,
        "changed": ["offers"],
        "corrects": True,
    }
    for offers, status, cents, deadline in [
        ((75, 80), "withholding", 705_000, date(2026, 12, 30)),
        ((90, 90), "cleared", 0, None),
        ((75, 75), "withholding", 855_000, date(2026, 12, 30)),
    ]:
        office.load(days.offering(*offers))
        now = Case.objects.get()
        assert (now.pk, now.finding.status, now.finding.charge_cents, now.deadline) == (
            case.pk,
            status,
            cents,
            deadline,
        )
    assert archive.as_uploaded(DayVersion.objects.get(number=2)).tables["offers"]["quantity_kw"].to_pylist() == [
        75_000,
        80_000,
    ]
    charges = [[str(one.charge) for one in assess(run.assembled_day()).physical] for run in Assessment.objects.all()]
    assert charges == [["8550.00"], ["7050.00"], [], ["8550.00"]]


def test_a_correction_elsewhere_leaves_a_case_as_it_is(office):
    case = scenes.first_drafted(office)
    after = office.load(days.physical(prices=days.physical()["prices.csv"] + "DAM,18,FAR,ENERGY,5,0\n"))
    assert (after.version, office.issue(case).state) == (case.version, "representations")


def test_a_dismissed_finding_returns_only_if_it_changes(office):
    opening.dismiss(scenes.loaded(office), office.analyst, "An outage.")
    assert office.load().state == "dismissed"
    assert office.load(days.offering(70, 70)).state == "finding"


def test_a_charged_case_is_flagged_and_keeps_its_charge(office):
    scenes.charged(office)
    case = office.load(days.offering(75, 80))
    assert (case.state, case.finding.charge_cents, list(overview.flagged(office.analyst))) == (
        "charged",
        855_000,
        [case],
    )
    assert "Change: −$1,500.00" in words(office.client(office.analyst).get(case.get_absolute_url()))


def test_a_case_follows_the_corrected_holder_only_until_its_first_notice(office):
    elms = days.physical(resources=days.physical()["resources.csv"].replace("Birch Power", "Elm Power"))
    office.load()
    case = office.noticed(office.load(elms))
    assert case.first_notice.participant.name == "Elm Power"
    assert office.rerun(office.load()).participant.name == "Elm Power"


@pytest.mark.database
def test_the_calendar_shows_what_is_missing_and_about_to_lapse(office):
    scenes.loaded(office)
    office.at(date(2026, 12, 16))
    june = {cell.day.day: cell for week in day_statuses.weeks(2026, 6) for cell in week if cell}
    assert [(june[n].stage, june[n].findings, june[n].lapses) for n in (15, 16, 30)] == [
        ("missing", 0, None),
        ("missing", 0, date(2026, 12, 16)),
        ("assessed", 1, date(2026, 12, 30)),
    ]
