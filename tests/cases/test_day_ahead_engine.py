"""A case on the day-ahead engine: what staff see, what a notice says, and what never leaves."""

import io
import zipfile
from dataclasses import replace

import pytest
from click.testing import CliRunner

from cases.assessment import engines, simulating, what_ifs
from cases.evidence import tribunal, verifying
from cases.models import Assessment, Case, Issuance
from cases.workflow.withholding import drafting
from market import rules
from market.models import StoredRun
from mpm_core.assessment import assess, with_simulated_prices
from mpm_core.assessment.engine_record import records_behind
from mpm_core.dayfolder import read_files, write_csv
from mpm_core.dayfolder.tables import layout, run_files
from mpm_core.rulebook.rules import standard_rulebook
from mpm_core.simulation import SimulationError
from mpm_core.simulation.dayahead.engine import DayAheadEngine
from mpm_site.cli.assess import assess as assess_command
from records import jobs, sharing
from records.models import Job
from screening import queue
from tests import days
from tests.api.callers import Caller
from tests.api.test_confidentiality import all_that_it_can_read
from tests.cases.withheld_start import CONTINGENCY, MARKERS, PEAKER, UNIT, folder
from tests.office import refusal, said_in, words
from tests.portal.test_confidentiality import portal_pages
from tests.replay import built_once
from ui import labels


@built_once
def found(office):
    return office.load(folder(), "STEAM")


def allow(office, *, hourly=False, day_ahead=True):
    rules.set_policy(office.administrator, hourly, "Compared.", notices_on_day_ahead_engine=day_ahead)


def page(office, url):
    return words(office.client(office.analyst).get(url))


def day_of(files):
    return read_files([(name, text.encode()) for name, text in files.items()])


def unzipped(data):
    """Every name and byte in a zip, and in the zips inside it."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return data.decode(errors="replace")
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return "".join(name + unzipped(archive.read(name)) for name in archive.namelist())


@pytest.fixture
def engine(monkeypatch):
    """Lists what the engine solves. A test sets `instead` to change a scenario first, or to fail on it."""

    class Watched:
        solved = []
        instead = staticmethod(lambda scenario: scenario)

    clear = DayAheadEngine.clear

    def watched(self, scenario):
        Watched.solved.append(scenario)
        return clear(self, Watched.instead(scenario))

    monkeypatch.setattr(DayAheadEngine, "clear", watched)
    return Watched


def failing(when):
    def instead(scenario):
        if when(scenario):
            raise SimulationError("network", "day-ahead hours 17 to 19 could not be cleared: the work limit")
        return scenario

    return instead


def test_staff_see_the_start_that_decides_the_verdict(office):
    case = found(office)
    assert case.finding.charge_cents == 1_575_000
    shown = page(office, case.get_absolute_url())
    for said in (
        f"{UNIT} HE 17–18 — STEAM — HE 18",
        "HE 18, energy $150.00 $40.00 $150.00 Fails only because commitments changed",
        f"{UNIT} energy — 93.466 HE 17–18 STEAM energy 74.95 — HE 18",
        "Every verdict held.",
        f"The contingency {CONTINGENCY} would split the network",
        "The reference run costs $7,980.67, proved within 0%",  # 468.267 MWh x $10 + 74.95 MWh x $40 + $300
        "are from the built-in day-ahead engine",
    ):
        assert said in shown
    listed = page(office, f"/cases/{case.pk}/schedules/?name=peak")
    assert "HE 18: from 13.217 to 0 MW" in listed and UNIT not in listed
    (record,) = Caller(office.auditor).results(f"cases/{case.pk}/engine/")
    assert (record["recheck"], record["lines"][0]["held"]) == ("confirmed", "150.00")
    assert record["commitments"][0] == {"resource": UNIT, "only_as_offered": [17, 18], "only_in_reference": []}


def test_the_command_says_the_essentials(tmp_path):
    for name, text in folder().items():
        (tmp_path / name).write_text(text)
    printed = " ".join(CliRunner().invoke(assess_command, [str(tmp_path)]).output.split())
    assert f"{UNIT} is on in HE 17–18 only as offered. - STEAM is on in HE 18 only in the reference run." in printed
    assert "Every verdict held." in printed and "HE 18 $150.00 $40.00 $150.00 pass" in printed


def test_a_trader_has_a_record_too():
    files = days.intertie(intertie_simulated_prices=None, make_whole_payments=None)
    grid = folder(
        conditions=None, prices=None, interties="zone,bus,import_limit_mw,export_limit_mw\nNorth Tie,HUB,200,0\n"
    )
    grid["offers.csv"] = grid["offers.csv"].replace("ENERGY,150,", "ENERGY,300,")
    grid["demand.csv"] = grid["demand.csv"].replace("243.217", "300")  # the peaker runs in place of dear imports
    day = with_simulated_prices(day_of(files | grid))
    entry = next(one for one in assess(day).as_json()["intertie"] if one["participant"] == "Cedar Trading")
    (record,) = records_behind(day, entry, standard_rulebook().on(days.DAY))
    assert [(line.zone, line.as_offered, line.reference) for line in record.lines] == [("North Tie", 300, 150)]
    assert ("Cedar Trading", "import") in [(one.participant, one.direction) for one in record.schedules]


def test_every_kind_of_constraint_has_a_label():
    assert set(layout.CONSTRAINT_KINDS) <= set(labels._CONSTRAINTS)


def test_when_the_verdict_turns_the_tighter_runs_stand_and_the_case_says_so(office, engine):
    engine.instead = lambda one: replace(one, changed=()) if one.gap_divisor > 1 else one
    case = office.load(folder(), "STEAM")
    assert case.finding.status == "no_impact"
    assert "The tighter runs stand" in page(office, case.get_absolute_url())


def test_a_check_that_does_not_finish_is_a_gap_until_it_does(office, engine):
    engine.instead = failing(lambda scenario: scenario.gap_divisor > 1)
    case = office.load(folder(), "STEAM")
    assert (case.finding.status, case.finding.charge_cents) == ("incomplete", None)
    assert "did not finish. So this simulation gives no prices" in page(office, case.get_absolute_url())
    on_the_day = page(office, f"/days/{days.DAY}/")
    assert "did not finish" in on_the_day and "Birch Group" in on_the_day and "Raise the work limit" in on_the_day
    engine.instead = lambda scenario: scenario
    office.load(folder(options="gap = 0\nwork_limit = 99999"))
    assert office.fresh(case).latest.charge_cents == 1_575_000


def test_a_solvers_failure_reaches_the_days_page(office, engine):
    engine.instead = failing(lambda scenario: True)
    assert office.load(folder(), "STEAM").finding.status == "incomplete"
    assert "day-ahead hours 17 to 19 could not be cleared: the work limit" in page(office, f"/days/{days.DAY}/")


def test_a_failed_reference_run_leaves_the_other_simulations_their_prices(office, engine):
    engine.instead = failing(lambda scenario: any(curve.key["resource"] == PEAKER for curve in scenario.changed))
    files = folder()
    files["offers.csv"] = files["offers.csv"].replace(f"18,{PEAKER},ENERGY,150,100", f"18,{PEAKER},ENERGY,150,50")
    files["reference_levels.csv"] += f"{PEAKER},ENERGY,150,100\n"
    assert office.load(files, "STEAM").finding.charge_cents == 1_575_000
    assert "reference run (DAM, GLOBAL), day-ahead hours 17 to 19" in page(office, f"/days/{days.DAY}/")


def test_nothing_of_the_record_reaches_the_participant(office, mailoutbox):
    case = found(office)
    allow(office)
    case = office.noticed(case)
    client = office.client(office.birch)
    seen = [one.getvalue().decode() for one in portal_pages(client, case)]
    office.represent(case, office.request(case, 90_000))
    case = office.charged(office.decide(office.waived(case)))
    assert case.amount_cents == 1_350_000  # 1.5 x 60 MW x $150
    seen += [one.getvalue().decode() for one in portal_pages(client, case)]
    seen += all_that_it_can_read(Caller(office.birch)).values()
    seen += [mail.subject + mail.body for mail in mailoutbox]
    seen.append(unzipped(tribunal.export(case, complete=False)))
    for issuance in Issuance.objects.all():
        seen += [str(issuance.notice.content), said_in(issuance.notice), unzipped(issuance.participant_bundle.read())]
    tables = [file.name for file in run_files.SIMULATION_RECORD]
    assert [mark for mark in (*MARKERS, *tables) for text in seen if mark in text] == []
    shown = page(office, case.get_absolute_url()) + page(office, f"/cases/{case.pk}/schedules/")
    for for_staff in (shown, unzipped(tribunal.export(case, complete=True))):
        assert [mark for mark in MARKERS if mark not in for_staff] == []  # so these are the right marks
    assert verifying.problems() == []


@pytest.mark.database
def test_allowing_the_hourly_simulator_does_not_allow_the_engine(office):
    case = office.opened(found(office))
    rules.set_policy(office.administrator, True, "As before the engine.")
    assert "day-ahead engine, which an" in refusal(drafting.submit_first_notice, case, office.analyst, True)
    assert [item.simulation.owner for item in queue.items()] == ["Birch Group"]
    office.client(office.administrator).post(
        "/simulator/", {"notices_on_day_ahead_engine": "on", "reason": "Compared."}
    )
    assert (queue.items(), rules.built_in_prices_allowed()) == ([], False)
    drafting.submit_first_notice(case, office.analyst, True)
    allow(office, day_ahead=False)
    assert "has not allowed" in refusal(office.issue, case)
    allow(office)
    letter = said_in(office.issue(case).first_notice)
    assert "come from the built-in day-ahead engine" in letter and "It has no AC power flow" in letter
    assert "commitments as given" not in letter


def test_real_time_is_still_the_hourly_simulators(office):
    files = folder()
    files["offers.csv"] += f"RTM,18,STEAM,ENERGY,40,30\nRTM,18,BASE,ENERGY,10,168.267\nRTM,18,{PEAKER},ENERGY,150,100\n"
    files["offers.csv"] += f"RTM,18,{UNIT},ENERGY,160,100\n"
    files["demand.csv"] += "RTM,18,HUB,243.217\n"
    files["conditions.csv"] += "PD,18,global\n"
    files["prices.csv"] = "market,hour,interval,location,product,lmp\n" + "".join(
        f"{period},HUB,ENERGY,150\n" for period in ("DAM,18,", "PD,18,", *(f"RTM,18,{at}" for at in range(1, 13)))
    )
    case = office.opened(office.load(files, "STEAM"))
    allow(office)
    assert "built-in simulator, which an" in refusal(drafting.submit_first_notice, case, office.analyst, True)
    allow(office, hourly=True)
    drafting.submit_first_notice(case, office.analyst, True)
    letter = said_in(office.issue(case).first_notice)
    assert (
        "commitments as given" in letter and "It priced day-ahead hours, and the simulator priced real-time" in letter
    )


def test_the_operators_prices_leave_no_record(office):
    case = found(office)
    case = office.upload_prices(case, office.filled_in(case, "150", "45"))
    assert engines.records_of(case) == []
    assert "operator's own market engine." in said_in(office.noticed(case).first_notice)


@pytest.mark.parametrize("file", run_files.SIMULATION_RECORD, ids=lambda file: file.name)
def test_an_upload_cannot_bring_a_record(office, file):
    forged = write_csv(file, with_simulated_prices(day_of(folder())).table(file)).decode()
    upload = office.upload(folder(**{file.name: forged}))
    assert "belongs in an evidence bundle" in str(upload.problems)


def test_an_upload_cannot_pass_for_the_engines_prices_or_limits(office):
    prices = "market,hour,resource,product,condition,as_offered,reference,engine\n"
    prices += "DAM,18,STEAM,ENERGY,GLOBAL,150,1,built-in\n"
    bound = "market,hour,kind,name,shadow_price,violation_mw\nDAM,18,branch,FORGED,5,5\n"
    case = office.load(folder(simulated_prices=prices, simulated_constraints=bound), "STEAM")
    assert case.finding.entry["lines"][0]["reference"] == "40.00"
    assert "FORGED" not in str(case.finding.entry)


def test_the_record_follows_a_new_assessment_that_finds_the_same(office):
    case = found(office)
    office.load(folder(commitment_offers=f"resource,start_up,speed_no_load\nSTEAM,400,\n{UNIT},500,900\n"))
    again = Case.objects.get(pk=case.pk)
    assert again.finding == case.finding and Assessment.objects.count() == 2
    assert str(engines.records_of(again)[0].reference.cost) == "8080.67"


def test_a_what_if_reuses_the_stored_runs_and_shows_its_progress(office, engine, monkeypatch):
    case = office.load(folder(), "STEAM")
    kept, reports = StoredRun.objects.count(), []
    engine.solved.clear()
    monkeypatch.setattr(jobs, "report", reports.append)
    trial = what_ifs.ask(case, office.analyst, case.kind.scopes(case.finding.entry)[0], 90_000)
    office.work()
    trial.refresh_from_db()
    assert trial.outcome["changes"]["after"] == "13500.00"
    assert engine.solved and all(scenario.changed for scenario in engine.solved)
    assert "Trying 90 MW: solving run 2" in reports and StoredRun.objects.count() == kept
    engine.instead = failing(lambda scenario: True)
    what_ifs.ask(case, office.analyst, case.kind.scopes(case.finding.entry)[0], 80_000)
    office.work()
    assert "could not be cleared: the work limit" in page(office, f"/cases/{case.pk}/what-if/")


def test_other_workers_solve_the_runs_that_a_job_then_finds(office, engine, monkeypatch):
    offer, by_helpers = sharing.Shares.offer, []

    def offer_and_help(shares, *work):
        offer(shares, *work)
        for share in Job.objects.filter(helps__isnull=False):
            simulating.solve_share(**share.arguments)
        by_helpers.extend(engine.solved)
        engine.solved.clear()

    monkeypatch.setattr(simulating, "ALONE_SECONDS", 0)
    monkeypatch.setattr(sharing.Shares, "offer", offer_and_help)
    assert office.load(folder(), "STEAM").finding.charge_cents == 1_575_000
    assert sum(bool(scenario.changed) for scenario in by_helpers) == 1
    assert not [scenario for scenario in engine.solved if scenario.changed and scenario.gap_divisor == 1]
