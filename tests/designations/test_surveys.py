from datetime import timedelta

import pytest
from click.testing import CliRunner

from cases.evidence import verifying
from designations import proposals, surveying
from designations.kinds.areas import Area, areas_on
from designations.models import ProposedArea, Survey
from market.registers import RESOURCES
from market.registry import changes
from mpm_site.cli import main, starting
from records import jobs
from records.refusal import Refused
from tests import days
from tests.api.callers import Caller
from tests.designations import making, planting
from tests.designations.making import TODAY

PAGE = "/designations/surveys/"
CONGESTED = range(1, 21)


def report(day, hours=range(1, 25)):
    """POCKET and NEXT DOOR are congested in the first 20 hours."""
    reach = {"POCKET": 2, "NEXT DOOR": 1, **dict.fromkeys(planting.named("FREE", 4), 0)}
    rows = (
        f"{hour},{interval},{name},50.00,0.00,{factor * (hour + interval) * (hour in CONGESTED)}.00\n"
        for hour in hours
        for interval in range(1, 13)
        for name, factor in reach.items()
    )
    return (
        f"CREATED AT {day + timedelta(1):%Y/%m/%d} 00:05:00 FOR {day:%Y/%m/%d}\n"
        f"Delivery Hour,Interval,Pricing Location,LMP,Energy Loss Price,Energy Congestion Price\n{''.join(rows)}"
    )


def register(office, **locations):
    owned = {"participant": "Birch Power", "kind": "quick_start", "capacity_kw": 100_000}
    rows = [{"resource": name, "pricing_location": at, **owned} for name, at in locations.items()]
    changes.save(office.analyst, RESOURCES, rows)


@pytest.mark.database
def test_loaded_days_lead_to_a_registered_area(office):
    analyst, day = office.client(office.analyst), days.DAY
    assert "No day from 2025-07-06 to 2026-07-05 is loaded." in analyst.post(PAGE).text
    office.load(days.physical() | {"PUB_RealtimeEnergyLMP.csv": report(day)})
    making.load(office, making.rows(day, "RTM", CONGESTED) + making.rows(day, "RTM", [20, 23], "LINE 2"))
    register(office, GAS="POCKET", WIND="Next Door", FAR="FREE1")

    assert "Surveying" in analyst.post(PAGE, follow=True).text
    assert "A survey is under way." in analyst.post(PAGE).text
    jobs.cancel(Survey.objects.get().job, office.analyst)
    assert "Cancelled by The analyst" in analyst.get(PAGE).text
    analyst.post(PAGE)
    office.work()
    surveying.run(Survey.objects.last().pk)  # a job may run twice
    proposal = ProposedArea.objects.get()
    hours = {"binding_hours": 20, "congested_hours": 20}
    assert proposal.evidence["constraints"] == [
        {"constraint": "LINE 1", "inbound_sign": "negative", "correlation": 1, **hours}
    ]
    assert "1 of 365 days" in analyst.get(PAGE).text
    assert "Accept or dismiss 1 proposed area" in analyst.get("/").text
    url = proposal.get_absolute_url()
    assert "Correlation of congestion with NEXT DOOR" in analyst.get(url).text

    chosen = {"area": "Pocket", "members": ["GAS"], "constraints": ["LINE 1"], "boundaries": "Past the river"}
    assert analyst.post(url, chosen | {"members": ["FAR"]}).status_code == 200 and not areas_on(TODAY)
    assert analyst.post(url, chosen).url == "/designations/areas/Pocket/"
    assert areas_on(TODAY) == {"Pocket": Area("Past the river", "", {"LINE 1": "negative"}, ["GAS"])}
    assert not areas_on(TODAY - timedelta(1))
    assert "Accept or dismiss" not in analyst.get("/").text
    assert "The analyst has already accepted this proposal." in analyst.post(url, chosen).text

    api = Caller(office.analyst)
    started = api.post("designations/surveys/", 202, last=str(day))
    office.work()
    (again,) = api.get(f"designations/surveys/{started['id']}/")["areas"]
    shown = api.get(f"designations/surveys/areas/{again}/")
    assert (shown["like"], shown["resources"]) == ("Pocket", {"GAS": "POCKET", "WIND": "NEXT DOOR"})
    accepted = api.post(f"designations/surveys/areas/{again}/accept/", area="pocket", members=["GAS", "WIND"])
    assert (accepted["state"], accepted["area"]) == ("accepted", "Pocket")
    assert areas_on(TODAY) == {"Pocket": Area("Past the river", "", {"LINE 1": "negative"}, ["GAS", "WIND"])}
    surveying.run_now()
    assert "Already registered" in analyst.get(PAGE).text
    assert verifying.problems() == []


def test_a_running_survey_stops_when_it_is_cancelled(office, monkeypatch):
    office.load()
    survey, add = surveying.start(office.analyst), surveying.surveys.Congestion.add

    def cancelling(*arguments):
        survey.job.refresh_from_db()
        assert survey.job.progress == "Day 1 of 1"
        jobs.cancel(survey.job, office.analyst)
        add(*arguments)

    monkeypatch.setattr(surveying.surveys.Congestion, "add", cancelling)
    jobs.run_due("long")
    survey = Survey.objects.get()
    assert (survey.is_done, survey.job.error) == (False, "Cancelled by The analyst.")


def test_reports_alone_are_surveyed(office, tmp_path, monkeypatch):
    monkeypatch.setattr(starting, "open_installation", lambda folder: None)
    day = making.after(-9)
    for hour in range(1, 23):
        (tmp_path / f"PUB_RealtimeEnergyLMP_{day:%Y%m%d}{hour:02}.csv").write_text(report(day, [hour]))
    (tmp_path / "notes.txt").write_text("Passed over.")
    (bad := tmp_path / "PUB_RealtimeEnergyLMP.csv").write_text(report(day, [23]).replace("23,2,POCKET", "23,13,POCKET"))

    def run(*more):
        return CliRunner().invoke(main, ["propose-areas", str(tmp_path), *more], env={"MPM_DATA_DIR": str(tmp_path)})

    assert (refused := run()).exit_code == 2 and "PUB_RealtimeEnergyLMP.csv, row 9, column" in refused.output
    assert "report there is for a day from 2025-01-01 to 2025-12-31" in run("--to", "2025-12-31").output
    assert not Survey.objects.exists()
    bad.unlink()
    assert "on 1 of the 365 days from 2025-07-06 to 2026-07-05.\nAround NEXT DOOR: 2 locations, 0 con" in run().output
    assert ProposedArea.objects.get().evidence["known_hours"] == 22


def test_a_proposal_is_decided_once(office):
    proposal, analyst = planting.proposal(), office.client(office.analyst)
    assert "No known resource is priced" in analyst.get(proposal.get_absolute_url()).text
    with pytest.raises(Refused, match="Choose at least one"):
        proposals.accept(office.analyst, proposal, "Pocket", [], [])
    with pytest.raises(Refused, match="'LINE 9' is no part"):
        proposals.accept(office.analyst, proposal, "Pocket", [], ["LINE 9"])
    dismissed = analyst.post(f"{proposal.get_absolute_url()}dismiss/", {"reason": "An outage."}, follow=True)
    assert "Dismissed" in dismissed.text
    with pytest.raises(Refused, match="already dismissed"):
        proposals.dismiss(office.analyst, proposal, "Again.")
    assert not areas_on(TODAY)
