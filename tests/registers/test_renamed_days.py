"""What a corrected or merged name does to days, cases and notices."""

import io
import zipfile
from datetime import date, timedelta

import pytest

from cases.evidence.verifying import problems
from cases.intake import loading
from cases.models import Assessment, Case
from market import archive
from market.models import Participant
from market.names import changing
from market.registers import EARLIER_NOTICES, RESOURCES
from tests import days, scenes
from tests.office import refusal, words
from tests.registers.test_names import NEW, OLD, added_names, imported, merge

NOTICES = "control_entity,dispatch_day,second_notice_date,resource\n"


def spelt(folder, **names):
    """The folder with other names for Birch's `holder` and `entity`, or for Cedar, the `trader`."""
    usual = {"holder": "Birch Power", "entity": "Birch Group", "trader": "Cedar Trading"}
    for role, name in names.items():
        folder = {file: text.replace(usual[role], name) for file, text in folder.items()}
    return folder


def rename(office, name, new_name):
    if proposal := changing.correct(office.analyst, name, new_name, "Renamed."):
        changing.approve(office.approver, proposal)
    office.work()


def own_bundle(notice, name):
    return zipfile.ZipFile(io.BytesIO(notice.issuance.participant_bundle.read())).read(name).decode()


@pytest.mark.parametrize("used", [OLD, NEW, OLD.upper()])
def test_a_day_that_uses_either_name_makes_no_second_participant(office, used):
    Participant.objects.create(name=OLD)
    rename(office, OLD, NEW)
    case = office.load(spelt(days.physical(), holder=used, entity=used))
    assert (added_names(), case.participant.name, case.control_entity) == ({NEW}, NEW, NEW)
    assert case.finding.charge_cents == 855_000


def test_a_new_day_under_a_traders_old_name_has_its_prices_and_its_payments(office):
    rename(office, "Cedar Trading", "Larch Trading")
    case = office.load(days.intertie(), "Larch Trading")
    assert (added_names(), case.finding.charge_cents) == ({"Larch Trading"}, 5_060_000)


def test_a_preview_warns_of_a_new_name_that_is_near_a_known_one(office):
    scenes.loaded(office)
    upload = office.upload(spelt(days.physical(date(2026, 7, 1)), holder="Birch Power.", entity="Birch Groop"))
    page = words(office.client(office.analyst).get(upload.get_absolute_url()))
    assert "'Birch Power.' would be a new participant, but is near 'Birch Power'" in page
    assert "'Birch Groop' would be a new market control entity, but is near 'Birch Group'" in page
    assert office.upload(spelt(days.physical(date(2026, 7, 1)), holder="Fir Ltd")).preview["warnings"] == []


def test_a_correction_turns_nothing_stale_and_only_new_notices_have_the_new_names(office):
    case = scenes.second_drafted(office)
    first = case.first_notice.html.read()
    rename(office, "Birch Power", "Maple Power")
    rename(office, "Birch Group", "Maple Group")
    assert Assessment.objects.count() > 1 and office.fresh(case).latest_id == case.finding_id
    case = office.issue(case)
    second = words(case.decision_notice.html.read().decode())
    assert "Maple Power" in second and "Maple Group" in second and "Birch" not in second
    assert (case.amount_cents, case.first_notice.html.read()) == (855_000, first)
    assert "HYDRO,Birch Power,Birch Group" in own_bundle(case.decision_notice, "resources.csv")

    later = office.load(days.physical(case.decision_notice.issued_on + timedelta(1)))
    assert (later.participant, later.finding.charge_cents) == (case.participant, 2 * 855_000)
    assert [one["number"] for one in later.kind.disclose(later)["persistence"]["notices"]] == [
        case.decision_notice.number
    ]
    assert problems() == []


def test_a_bare_day_and_a_pool_keep_their_findings_when_the_registers_are_rewritten(office):
    imported(office, RESOURCES, days.pooled()["resources.csv"])
    imported(office, EARLIER_NOTICES, NOTICES + "Birch Group,2026-01-05,2026-03-02,HYDRO\n")
    office.load(days.pooled(resources=None))
    before = dict(Case.objects.values_list("pk", "latest"))
    for name, new_name in (("Birch Power", "Yew Power"), ("Birch Group", "Yew Group"), ("Yew Group", "Ash Group")):
        rename(office, name, new_name)
    assert len(before) == 2 and dict(Case.objects.values_list("pk", "latest")) == before
    assert {case.finding.entry["multiplier"] for case in Case.objects.all()} == {2}


def test_a_renamed_trader_keeps_its_case_its_grant_and_its_history(office):
    case = office.noticed(scenes.intertie(office))
    office.represent(case, office.request(case, 20_000))
    rename(office, "Cedar Trading", "Larch Trading")
    assert not office.fresh(case).is_stale and Case.objects.count() == 2
    case = office.decide(office.in_review(office.fresh(case)))
    assert case.latest.entry["lines"][0]["reference_level"] == "200.00"

    folder = spelt(days.intertie(days.DAY + timedelta(1), intertie_history=None), trader="Larch Trading")
    later = office.load(folder, "Larch Trading")
    assert (later.participant, later.finding.entry["lines"][0]["reference_level"]) == (case.participant, "150.00")
    later = office.noticed(later)
    assert own_bundle(later.first_notice, "intertie_history.csv").count("Larch Trading") == 15
    assert problems() == []


@pytest.mark.parametrize("is_bare", [False, True])
def test_a_days_files_are_read_as_before_when_more_are_added(office, is_bare):
    imported(office, RESOURCES, spelt(days.physical(), holder="oak", entity="oak group")["resources.csv"])
    folder = days.physical(history=NOTICES + "Birch Group,2026-01-05,2026-03-02,HYDRO\n")
    folder = spelt(folder, holder="Oak", entity="Oak Group")
    case = office.load({name: text for name, text in folder.items() if not (is_bare and name == "resources.csv")})
    rename(office, "oak", "Oak")
    rename(office, "oak group", "Oak Group.")
    more = {"day.toml": folder["day.toml"], "prices.csv": folder["prices.csv"] + "DAM,18,ELSEWHERE,ENERGY,50,0\n"}
    upload = office.upload(more, afresh=False)
    assert upload.preview["replaces"] == {"version": 1, "changed": ["prices"], "corrects": False}
    loading.confirm_upload(upload, office.analyst)
    office.work()
    assert archive.current_version(days.DAY).number == 2
    assert (office.fresh(case).latest_id, case.finding.charge_cents) == (case.finding_id, 2 * 855_000)


def test_the_multiplier_follows_a_merge_and_a_notice_under_both_names_counts_once(office):
    rows = "Birch Holdings,2026-01-05,2026-03-02,HYDRO\nBirch Holdings,2026-02-05,2026-04-02,HYDRO\n"
    imported(office, EARLIER_NOTICES, NOTICES + rows)
    history = NOTICES + rows + "Birch Group,2026-01-05,2026-03-02,HYDRO\n"
    case = office.opened(office.load(days.physical(history=history)))
    assert case.finding.charge_cents == 2 * 855_000
    merge(office, "Birch Group", "Birch Holdings")
    office.work()
    assert office.fresh(case).is_stale
    assert (office.rerun(case).finding.charge_cents, office.fresh(case).control_entity) == (2_565_000, "Birch Holdings")


@pytest.mark.database
def test_a_duplicates_case_passes_to_the_participant_whose_users_then_get_the_notice(office):
    case = office.load(spelt(days.physical(), holder="Birch Pwr"))
    merge(office, "Birch Pwr", "Birch Power")
    office.work()
    case = office.noticed(office.fresh(case))
    assert (case.amount_cents, added_names()) == (855_000, set())
    assert list(Case.objects.all().for_participant(office.birch)) == [case]
    assert problems() == []


def test_a_notice_keeps_two_participants_apart_even_if_one_has_no_users(office):
    case = office.issue(
        office.first_drafted(office.load(spelt(days.physical(), holder="Fir"))), served_otherwise="Post"
    )
    assert "“Fir” has 1 notice" in refusal(changing.propose_merge, office.analyst, "Fir", "Elm Power", "One.")
    assert changing.correct(office.analyst, "Fir", "Pine", "Renamed.").state == "waiting"
    assert office.fresh(case).participant.name == "Fir"


def test_a_merge_shows_that_the_other_holder_was_the_recipient_all_along(office):
    case = scenes.noticed(office)
    office.load(spelt(days.physical(), holder="Birch Pwr"))
    assert office.rerun(case).held_by_another
    merge(office, "Birch Pwr", "Birch Power")
    office.work()
    assert not office.fresh(case).held_by_another
    assert office.charged(office.in_review(office.fresh(case))).amount_cents == 855_000


def test_schedules_under_a_duplicate_count_for_the_trader_after_a_merge(office):
    history = days.HISTORY_HEADER + days.schedules(range(1, 8)) + days.schedules(range(8, 16), "Cedar Tdg")
    Participant.objects.create(name="Cedar Tdg")
    case = office.load(days.intertie(intertie_history=history), "Cedar Trading")
    assert case.finding.entry["lines"][0]["reference_level"] == "140.00"
    merge(office, "Cedar Tdg", "Cedar Trading")
    office.work()
    assert office.fresh(case).finding.entry["lines"][0]["reference_level"] == "150.00"


@pytest.mark.parametrize(("hour", "gaps", "live"), [(18, 1, 2), (19, 0, 1)])
def test_two_names_that_offer_on_one_day_are_one_trader_unless_their_rows_conflict(office, hour, gaps, live):
    folder = days.intertie(make_whole_payments=None, intertie_simulated_prices=None)
    folder["intertie_offers.csv"] = folder["intertie_offers.csv"].replace("18,Elm Power", f"{hour},Cedar Tdg")
    folder["prices.csv"] += "DAM,19,TIE,ENERGY,500,60,140\n"
    office.opened(office.load(folder, "Cedar Trading"))
    merge(office, "Cedar Tdg", "Cedar Trading")
    office.work()
    assert len([gap for gap in Assessment.objects.last().gaps if "under two of its names" in gap]) == gaps
    cases = [case for case in Case.objects.all() if case.latest.entry]
    assert {case.participant.name for case in Case.objects.all()} == {"Cedar Trading"}
    assert len(cases) == live
    assert sorted(line["hour"] for case in cases for line in case.latest.entry["lines"]) == [18, hour]
