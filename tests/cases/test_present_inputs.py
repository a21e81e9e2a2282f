"""No notice or decision rests on an input that has since changed."""

from datetime import timedelta

import pytest

from cases.assessment import assessing, sent_offers
from cases.evidence import verifying
from cases.models import PriceAnswer, State
from cases.workflow.withholding import drafting, opening
from market import archive
from market.models import DispatchDay
from market.registers import RESOURCES
from market.registry import changes
from notices.models import Notice
from records import events, jobs
from records.models import Job
from tests import days, scenes
from tests.administration import ruling
from tests.cases.test_batches import act
from tests.office import START, refusal, rolled_back, words
from tests.quantities import desk
from tests.replay import built_once

LEVEL = "resource,product,price,quantity_mw\nHYDRO,ENERGY,{},150\n"


def corrected(name, old, new, folder=days.physical, **replaced):
    """The folder, with one value of one file changed."""
    files = folder(**replaced)
    assert old in files[name]
    return {**files, name: files[name].replace(old, new)}


def register_level(office, price, starts=desk.NEW_YEAR):
    desk.register(office, LEVEL.format(price), starts, kind="level")


def outcome(office, case):
    latest = office.fresh(case).latest
    return latest.status, latest.charge_cents


@built_once
def priced_on_a_40_dollar_curve(office):
    desk.resources(office)
    register_level(office, 40)
    desk.register(office)
    case = office.load(days.physical(simulated_prices=None, resources=None, reference_quantities=None))
    return office.upload_prices(case, office.filled_in(case))


@pytest.mark.database
def test_prices_for_another_level_curve_no_longer_count(office):
    case = priced_on_a_40_dollar_curve(office)
    case, answers = office.first_drafted(case), office.filled_in(case)
    register_level(office, 1500)
    assert (outcome(office, case), office.fresh(case).draft) == (("incomplete", None), None)
    case = office.rerun(case)
    assert refusal(drafting.submit_first_notice, case, office.analyst, history_confirmed=True)
    assert "other level curves" in refusal(office.upload_prices, case, answers)
    assert not Notice.objects.exists()

    register_level(office, 40)  # a change of mind: the prices answer these offers again
    assert outcome(office, case) == ("withholding", 855_000)


def test_each_input_of_a_simulation_makes_its_prices_wait(office):
    case, bare = priced_on_a_40_dollar_curve(office), {"simulated_prices": None, "resources": None}
    hydro = RESOURCES.rows()[0]
    rival = "DAM,19,HYDRO,ENERGY,30,75\nDAM,18,SECRET-GT,ENERGY,5,100\n"
    inputs = {
        "its level curve": lambda: register_level(office, 41),
        "its reference quantity": lambda: desk.register(office, desk.PLAIN + "HYDRO,ENERGY,95\n"),
        "an outage": lambda: desk.outages(office, f"HYDRO,T,{days.DAY},{days.DAY} 24:00,2"),
        "the MW that it offered": lambda: office.load(corrected("offers.csv", "30,75", "30,70", **bare)),
        "the price that it offered": lambda: office.load(corrected("offers.csv", "30,75", "31,75", **bare)),
        "a rival's offer": lambda: office.load(corrected("offers.csv", "DAM,19,HYDRO,ENERGY,30,75\n", rival, **bare)),
        "whether it is a load": lambda: changes.edit(
            office.analyst, RESOURCES, hydro["entry"], {**hydro, "kind": "load"}
        ),
    }
    for name, change in inputs.items():
        with rolled_back():
            change()
            office.reassess()
            assert outcome(office, case)[1] != 855_000, name
            assert outcome(office, case)[0] in ("incomplete", "cleared"), name


def test_a_curve_that_sends_the_same_offers_keeps_the_prices(office):
    case = priced_on_a_40_dollar_curve(office)
    register_level(office, 1500, starts=days.DAY + timedelta(1))
    desk.register(office, LEVEL.format(40).replace("150", "100") + "HYDRO,ENERGY,900,150\n", kind="level")
    assert outcome(office, case) == ("withholding", 855_000)  # only 90 MW are restored


def test_prices_that_came_with_a_folder_answer_the_first_curve_only(office):
    desk.resources(office)
    case = office.load()
    register_level(office, 40)
    assert outcome(office, case) == ("withholding", 855_000)
    register_level(office, 1500)
    assert outcome(office, case) == ("incomplete", None)


def test_prices_that_an_earlier_release_stored_answer_the_curve_of_their_time(office, monkeypatch):
    desk.resources(office)
    register_level(office, 40)
    case = office.load(days.physical(simulated_prices=None))
    with monkeypatch.context() as earlier:
        earlier.setattr(sent_offers, "digest", lambda offers: "")  # it kept no hash of the offers
        office.upload_prices(case, office.filled_in(case))
    assert (PriceAnswer.objects.get().offers, outcome(office, case)) == ("", ("withholding", 855_000))
    register_level(office, 1500)
    assert outcome(office, case) == ("incomplete", None)


HISTORY = "control_entity,dispatch_day,second_notice_date\nBirch Group,2026-01-05,2026-04-01\n"
PHYSICAL_INPUTS = {
    "an offer": corrected("offers.csv", "30,75", "30,70"),
    "a reference quantity": corrected("reference_quantities.csv", "90", "95"),
    "a settled price": corrected("prices.csv", "200,110", "201,110"),
    "the congestion that met a condition": corrected("prices.csv", "200,110", "200,111"),
    "a simulated price": corrected("simulated_prices.csv", "200,70", "200,71"),
    "the holder": corrected("resources.csv", "Birch Power", "Elm Power"),
    "the control entity": corrected("resources.csv", "Birch Group", "Oak Group"),
    "the entity's size": corrected("resources.csv", "150", "9"),
    "an earlier notice": days.physical(history=HISTORY),
    "a setting": corrected("day.toml", "\n", "\n[settings]\npool_includes_individual_failures = true\n"),
}
INTERTIE_INPUTS = {
    "an offer": corrected("intertie_offers.csv", "500,120", "501,120", days.intertie),
    "the schedules behind its level": corrected("intertie_history.csv", ",150", ",151", days.intertie),
    "the border price": corrected("prices.csv", "60,140", "60,141", days.intertie),
    "a simulated price": corrected("intertie_simulated_prices.csv", "500,150", "500,151", days.intertie),
    "a make-whole payment": corrected("make_whole_payments.csv", "1000", "1001", days.intertie),
    "whether the zone is uncompetitive": corrected("intertie_zones.csv", "yes", "no", days.intertie),
}


@pytest.mark.parametrize(
    "folder, subject, inputs",
    [(days.physical, "HYDRO", PHYSICAL_INPUTS), (days.intertie, "Cedar Trading", INTERTIE_INPUTS)],
)
def test_each_input_of_a_finding_turns_its_case_stale_and_voids_its_draft(office, folder, subject, inputs):
    case = office.first_drafted(office.load(folder(), subject))
    for name, files in inputs.items():
        with rolled_back():
            office.load(files)
            assert (office.fresh(case).is_stale, office.fresh(case).draft) == (True, None), name
    office.load(folder())
    assert office.fresh(case).draft == case.draft


def test_a_rule_that_a_finding_cites_turns_it_stale(office):
    case = scenes.first_drafted(office)
    ruling.changed(office, {"physical.charge_factor": "2 times"})
    assert (outcome(office, case), office.fresh(case).draft) == (("withholding", 1_140_000), None)


@built_once
def cleared_then_corrected(office):
    """A grant brings the charge to $0, and a correction then finds $17,100 in the same hours."""
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 75_000))
    case = office.decide(office.waived(case))
    assert outcome(office, case) == ("cleared", 0)
    office.load(days.offering(45, 45, reference_quantities=desk.PLAIN + "HYDRO,ENERGY,75\n"))
    drafting.submit_discontinuation(case, office.analyst, "The derate is confirmed.")
    return office.fresh(case)


def test_a_stale_case_is_discontinued_only_when_the_approver_acknowledges_what_changed(office):
    case = cleared_then_corrected(office)
    client, url = office.client(office.approver), f"/cases/{case.pk}/draft/"
    page = client.get(url)
    assert "is stale: the day's latest assessment gives $8,550.00" in words(page)  # within the first notice's estimate
    assert "The case is stale" in refusal(office.issue, case)
    case = office.issue(case, stale_acknowledged=True)
    assert case.state == State.DISCONTINUED
    assert "Acknowledged that the day's latest assessment" in words(client.get(f"/cases/{case.pk}/"))
    assert verifying.problems() == []


def test_a_batch_asks_the_same(office):
    case = cleared_then_corrected(office)
    url = f"/batches/{case.participant_id}/act/?action=issue"
    unticked = office.client(office.approver).post(url, {"cases": f"{case.pk}:{case.version}"})
    assert f"{case.reference} is stale" in words(unticked)
    assert office.fresh(case).state == State.DECISION_TO_APPROVE
    act(office, office.approver, case.participant, "issue", stale_acknowledged="on")
    assert office.fresh(case).state == State.DISCONTINUED


def test_nothing_is_decided_while_the_day_waits_to_be_assessed_again(office):
    case = scenes.noticed(office)
    drafting.submit_discontinuation(case, office.analyst, "The outage is confirmed.")
    with events.writing():
        archive.raise_revision(DispatchDay.objects.all())
    assert "has not been assessed again yet" in refusal(office.issue, case)
    office.work()
    assert office.issue(case).state == State.DISCONTINUED


def test_a_dismissed_finding_comes_back_when_it_is_another_participants(office):
    case = scenes.loaded(office)
    opening.dismiss(case, office.analyst, "Birch told us of the outage.")
    office.load(PHYSICAL_INPUTS["the holder"])
    assert (office.fresh(case).state, office.fresh(case).participant.name) == (State.FINDING, "Elm Power")


@pytest.mark.database
def test_a_day_whose_job_has_failed_is_queued_again_when_an_input_changes(office, monkeypatch):
    scenes.loaded(office)
    with monkeypatch.context() as broken:
        broken.setattr(assessing, "assemble", lambda version: 1 / 0)
        with events.writing():
            archive.raise_revision(DispatchDay.objects.all())
        for day in range(1, 8):
            office.at(START.date() + timedelta(day))
            jobs.run_due()
    assessing.queue_outdated_days()
    assert Job.objects.get(task="assess_day").state == Job.State.FAILED  # the same inputs would fail the same way
    desk.resources(office)
    office.work()
    assert not assessing.outdated_days().exists()


def test_a_correction_that_names_another_holder_says_so_and_what_to_do(office):
    case = scenes.noticed(office)
    office.load(corrected("resources.csv", "Birch Power,Birch Group", "Elm Power,Elm Group"))
    page = words(office.client(office.analyst).get(f"/cases/{case.pk}/"))
    assert "The data now says that Elm Power held HYDRO" in page
    assert "rerun and then discontinue the case" in page
    case = office.rerun(office.waived(case))
    assert (case.participant.name, case.control_entity) == ("Birch Power", "Birch Group")
    assert "Elm Power held the resource" in refusal(drafting.submit_second_notice, case, office.analyst)
    notice = office.discontinued(case).current_notice
    assert "Elm" not in notice.html.read().decode()
    assert "Elm" not in words(office.client(office.birch).get(f"/portal/cases/{case.pk}/"))
    assert verifying.problems() == []
