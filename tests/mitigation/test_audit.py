from datetime import timedelta
from decimal import Decimal

import pytest

from cases.assessment import catching_up
from cases.evidence import verifying
from cases.intake import loading
from cases.models import Assessment, Case
from market import archive
from market.models import DispatchDay, Upload
from mitigation.audit import auditing, gathering, market_record, packing, reviewing
from mitigation.audit.findings import Findings
from mitigation.audit.outdated_prices import OUTDATED
from mitigation.models import DayAudit, DifferenceReview, ResourceAudit
from mpm_core.dayfolder import read_files
from mpm_core.mitigation import mitigate
from records import events, jobs
from tests import days
from tests.accounts.forms import Form
from tests.api.callers import Caller
from tests.mitigation import audited
from tests.mitigation.audited import by_market, close, folder, row, verdict
from tests.office import refusal, said_in, words

DAY = f"/days/{days.DAY}/"
PAGE, HYDRO = f"{DAY}mitigation/", f"{DAY}mitigation/resources/HYDRO/"


def to_dos(user):
    return [one.text for one in reviewing.to_dos(user)]


def add(office, **files):
    upload = office.upload({"day.toml": folder()["day.toml"], **{f"{n}.csv": t for n, t in files.items()}}, False)
    loading.confirm_upload(upload, office.analyst)
    office.work()


def test_a_day_shows_what_was_mitigated_and_why(office, differing):
    client = office.client(office.auditor)
    day = words(client.get(PAGE))
    assert "HYDRO Birch Power Day-ahead, HE 18 energy 2 tests, under North NCA" in day
    assert "SECRET-GT Elm Power Day-ahead, HE 18 energy, start-up 1 test, under North NCA The same" in day
    assert "Energy, HE 20 Under reliability constraint $9,000.00 $2,000.00 $0.00 Fails $7,000.00" in day
    assert "1 make-whole payment with no conduct failure SECRET-GT, DAM_MWP: $555.55, day-ahead, HE 18" in day
    page = client.get(HYDRO)
    shown = words(page)
    assert "HE 18 The market mitigated it differently" in shown and "HE 19 The market did not mitigate it" in shown
    assert "0–50 $30.00 $30.00 $30.00 $30.00 50–100 $200.00 $60.00 $60.00 $70.00" in shown
    assert "50–100 MW at $200.00 is above $85.00: the level of $60.00 plus the lesser of 50% and $25" in shown
    assert "Energy, HE 19 $200.00 $60.00 $25.00 Fails Yes" in shown
    assert page.text.count('class="plot"') == 2
    rival = words(client.get(f"{PAGE}resources/SECRET-GT/"))
    assert "0–20 MW, up to minimum load, at $777.77 is above $64.815" in rival
    assert "start-up, HE 18 Mitigated" in rival and "$98,765.43 $12,345.67 $12,345.67 $12,345.67" in rival
    for path in (DAY, "/resources/HYDRO/", f"/resources/HYDRO/days/{days.DAY}/"):
        assert f'href="{HYDRO}"' in client.get(path).text, path
    assert "Differs from the market 2 0 1" in words(client.get("/days/mitigation/"))


@pytest.mark.database
def test_a_difference_is_on_the_work_list_until_it_is_closed_and_comes_back_with_other_data(office, differing):
    client = office.client(office.analyst)
    assert f'href="{PAGE}"' in client.get("/").text
    assert to_dos(office.manager) == ["Look into the market's mitigation of 1 resource on 30 June 2026"]
    assert to_dos(office.settlements) == []
    said = {"differences": row().difference, "cause": "market", "reason": "A <b>stale</b> level."}
    assert "This field is required" in words(client.post(HYDRO, {**said, "reason": " "}))
    assert "Differences closed" in words(client.post(HYDRO, said, follow=True))
    assert to_dos(office.analyst) == [] and "A &lt;b&gt;stale" in client.get(HYDRO).text
    assert "Someone has already closed HYDRO" in words(client.post(PAGE, said))

    add(office, reference_levels=audited.LEVELS + "SECRET-GT,10S,5,10\n")  # nothing to do with HYDRO
    assert (Assessment.objects.count(), verdict()) == (2, "closed")
    add(office, mitigation_prices=folder()["mitigation_prices.csv"].replace("200,60", "190,60"))
    assert verdict() == "differs" and "the data has changed since" in words(client.get(HYDRO))
    assert "The data has changed since you read this" in words(client.post(HYDRO, said))

    close(office)
    assert client.post(f"{PAGE}reopen/HYDRO/", {"reason": "Too hasty."}).url == HYDRO
    assert len(to_dos(office.analyst)) == 1 and "On earlier data" in words(client.get(HYDRO))
    assert "has no closed difference" in refusal(reviewing.reopen, office.analyst, days.DAY, "HYDRO", "Again.")
    add(office, mitigated_offers=by_market()["mitigated_offers.csv"])
    assert (verdict(), to_dos(office.analyst), DifferenceReview.objects.count()) == ("agrees", [], 3)
    assert verifying.problems() == []


def test_nothing_is_closed_on_a_day_that_is_about_to_be_assessed_again(office, differing):
    archive.raise_revision(DispatchDay.objects.all())
    assert verdict() == "pending" and "being audited again" in refusal(close, office)
    office.work()
    close(office)


def test_the_api_reads_closes_and_reopens(office, differing):
    api, day = Caller(office.analyst), PAGE[1:]
    assert [one["verdict"] for one in api.results("mitigation/days/", show="open")] == ["differs"]
    assert (
        api.results("mitigation/days/", start="2026-07-01") == api.results("mitigation/days/", show="unconfirmed") == []
    )
    api.get("mitigation/days/", 400, start="soon")
    hydro, rival = api.get(day)["resources"]
    assert (hydro["hours"], hydro["is_open"], rival["difference"]) == ({"DAM": [18], "RTM": []}, True, "")
    assert api.results("mitigation/resources/HYDRO/") == [hydro]
    offer = api.get(f"{day}resources/HYDRO/")["offers"][0]
    assert [offer[name][1] for name in ("submitted", "calculated", "by_market")] == [
        [price, "100"] for price in ("200.00", "60.00", "70.00")
    ]
    for wrong in ("", "old"):
        api.send(f"{day}close/", differences=[hydro["difference"], wrong], cause="data", reason="Ours.")
    assert verdict() == "differs"
    assert (
        api.post(f"{day}close/", differences=[hydro["difference"]], cause="data", reason="Ours.")["verdict"] == "closed"
    )
    reopened = api.post(f"{day}reopen/HYDRO/", reason="Not ours.")
    assert reopened["is_open"] and [one["cause"] for one in reopened["reviews"]] == ["", "data"]


@pytest.mark.database
def test_a_day_without_the_markets_record_is_not_agreement_until_an_analyst_says_what_it_did(office, uncompared):
    client = office.client(office.analyst)
    assert verdict() == "not_compared" and "Not compared with the market" in words(client.get(DAY))
    assert to_dos(office.analyst) == ["Add what the market mitigated on 1 day when it may have had to act"]
    Form(client.get(f"{PAGE}nothing/"), "reason").send(client, {"reason": "Its report is empty."})
    office.work()
    assert (verdict(), ResourceAudit.objects.open().count(), DayAudit.objects.get().day_ahead_hours) == (
        "differs",
        2,
        0,
    )
    assert row("SECRET-GT").has_payments  # it is now tested on the submitted offer
    assert "Stated that the market mitigated nothing Its report is empty." in words(client.get(DAY))
    Caller(office.analyst).post(f"{PAGE[1:]}nothing/", 409, reason="Again.")
    add(office, mitigated_offers=by_market()["mitigated_offers.csv"])
    assert [one.resource for one in ResourceAudit.objects.open()] == ["SECRET-GT"]  # its start-up


def test_an_analysts_word_does_not_replace_a_record_that_arrives_first(office, uncompared):
    record = office.upload(by_market(), afresh=False)
    loading.confirm_upload(record, office.analyst)
    stated = market_record.state_nothing_mitigated(office.analyst, days.DAY, "Its report is empty.")
    office.work()
    assert (Upload.objects.get(pk=stated.pk).state, verdict()) == ("ready", "agrees")


def test_agreement_with_a_missing_level_is_not_all_clear(office):
    levels = "resource,product,price,quantity_mw\nSECRET-GT,ENERGY,43.21,150\n"
    office.load(by_market(hours=(), reference_levels=levels))
    shown = words(office.client(office.analyst).get(PAGE))
    assert verdict() == "incomplete" and "No reference level, so not tested HYDRO Day-ahead energy HE 18–20" in shown
    assert "HYDRO, DAM_MWP: $9,000.00, day-ahead, HE 20 See the gaps" in shown
    add(office, mitigated_offers=by_market()["mitigated_offers.csv"])
    shown = words(office.client(office.analyst).get(HYDRO))
    assert "HE 18–19 Only the market mitigated it" in shown and "Missing data may be why" in shown


def test_a_day_with_no_levels_is_not_tested_and_asks_nothing_of_anyone(office, monkeypatch):
    monkeypatch.delattr(auditing, "mitigate")
    office.load()
    client = office.client(office.analyst)
    assert (verdict(), to_dos(office.analyst), ResourceAudit.objects.count()) == ("untested", [], 0)
    assert "Offer prices are not audited" in words(client.get(DAY)) and "Not tested" in words(client.get(PAGE))
    assert "<h2>Mitigation" not in client.get("/resources/HYDRO/").text


def test_a_day_with_a_network_is_simulated_by_a_job_of_its_own(office):
    """At $500, HYDRO leaves the price to the $200 peaker. At its level it sets $40."""
    offers = f"{audited.CURVES}DAM,18,HYDRO,ENERGY,500,90\nDAM,18,BASE,ENERGY,10,100\nDAM,18,PEAKER,ENERGY,200,100\n"
    office.load(days.networked(offers=offers))
    (test,) = row().findings.tests
    assert (test.as_offered, test.reference, test.engine, test.mitigated_for) == (200, 40, "built-in", "impact")


def test_an_audit_that_fails_does_not_fail_the_load_and_is_caught_up(office, monkeypatch):
    with monkeypatch.context() as patch:
        patch.delattr(auditing, "mitigate")
        office.load(by_market())
    client = office.client(office.analyst)
    assert "have not been audited yet" in words(client.get(DAY)) and "not been audited" in words(client.get(PAGE))
    assert "1 day is still to be audited" in words(client.get("/days/mitigation/"))
    jobs.run_schedule()
    office.work()
    assert verdict() == "agrees" and not catching_up.lacking(DayAudit)


def test_a_change_to_a_rule_that_only_the_audit_reads_has_the_day_audited_again(office, differing):
    with events.writing():
        audit = DayAudit.objects.get()
        DayAudit.objects.update(rules={**audit.rules, "economic.impact.local.energy": "$1"})
    archive.raise_revision(DispatchDay.objects.all())
    office.work()
    assert Assessment.objects.count() == 2 and DayAudit.objects.get().rules == audit.rules


def test_many_days_of_differences_share_one_line(office, differing, monkeypatch):
    monkeypatch.setattr(reviewing, "MOST_NAMED", 1)
    office.load(by_market(70, day=days.DAY - timedelta(1)))
    (to_do,) = reviewing.to_dos(office.analyst)
    assert len(office.client(office.analyst).get(to_do.url).context["days"]) == 2


def test_what_is_stored_comes_back_the_same():
    day = read_files((name, text.encode()) for name, text in by_market(70, mitigation_prices=None).items())
    result = mitigate(day)
    found = gathering.by_resource(day, result)
    assert found["SECRET-GT"].offers[1].submitted == Decimal("98765.43") and result.gaps
    assert {name: packing.unpack(Findings, packing.pack(one)) for name, one in found.items()} == found
    assert [vars(gap) for gap in packing.unpack_gaps(packing.pack_gaps(result.gaps))] == list(map(vars, result.gaps))


def test_prices_that_came_before_a_corrected_level_are_a_gap_until_new_ones_come(office):
    office.load(by_market())
    add(office, reference_quantities="resource,product,quantity_mw\nHYDRO,ENERGY,99\nSECRET-GT,ENERGY,0\n")
    assert verdict() == "agrees"
    add(office, reference_levels=audited.LEVELS.replace("60,100", "65,100"))
    shown = words(office.client(office.analyst).get(PAGE))
    assert "so may no longer hold HYDRO Day-ahead energy HE 18–19 Load new mitigation_prices.csv" in shown
    add(office, mitigation_prices=folder()["mitigation_prices.csv"].replace("200,60", "200,65"))
    assert not DayAudit.objects.get().has_gaps


def test_prices_are_held_to_the_offers_that_they_first_answered_in_their_own_market(office):
    def is_outdated():
        return any(gap.what == OUTDATED for gap in DayAudit.objects.get().gaps)

    files = folder()
    office.load(folder(conditions="market,hour,condition\nDAM,1,global\n"))  # the prices come first
    add(office, conditions=files["conditions.csv"])
    assert not is_outdated()
    add(office, offers=files["offers.csv"].replace("ENERGY,200,", "ENERGY,90,"))  # the reference run stays
    assert is_outdated()
    add(office, mitigation_prices=files["mitigation_prices.csv"] + "RTM,1,HYDRO,ENERGY,1,1\n")
    assert is_outdated()


def test_a_payments_case_warns_of_outdated_prices_until_the_market_says_what_it_mitigated(office, uncompared):
    def shown():
        case = Case.objects.get(kind_key="make_whole", subject="HYDRO")
        return words(office.client(office.approver).get(case.get_absolute_url()))

    assert "This amount may change" not in shown()
    add(office, reference_levels=audited.LEVELS.replace("60,100", "65,100"))
    assert f"This amount may change {OUTDATED} Load new mitigation_prices.csv" in shown()
    add(office, mitigated_offers=by_market()["mitigated_offers.csv"])
    assert "This amount may change" not in shown()


def test_an_unknown_impact_is_not_shown_as_no_mitigation(office):
    office.load(folder(mitigation_prices=None))
    shown = words(office.client(office.analyst).get(HYDRO))
    assert "HE 18–19 Not known whether mitigated" in shown and "Unknown Not known" in shown
    assert to_dos(office.analyst) == ["Add what the market mitigated on 1 day when it may have had to act"]

    # HYDRO passes in both hours. In hour 18, SECRET-GT could still fail, and take it along.
    add(office, mitigation_prices=f"{audited.PAIRS}DAM,18,HYDRO,ENERGY,60,60\nDAM,19,HYDRO,ENERGY,60,60\n")
    shown = words(office.client(office.analyst).get(HYDRO))
    assert "Passes Not known: another test in its area" in shown and "Not known whether mitigated" in shown
    assert [test.is_undecided for test in row().findings.tests] == [True, False] and row().unknown_tests == 1


def test_an_adjustment_that_counts_a_start_in_the_first_hour_says_if_that_is_assumed(office):
    def case_and_warning():
        case = Case.objects.get(kind_key="make_whole", subject="SECRET-GT")
        shown = words(office.client(office.analyst).get(case.get_absolute_url()))
        return case.latest.charge_cents, "The start in HE 1 is assumed" in shown

    office.load(
        folder(
            offers=f"{audited.CURVES}DAM,1,SECRET-GT,ENERGY,40,100\n",
            resource_payments="market,resource,kind,first_hour,last_hour,actual,grounds\n"
            "DAM,SECRET-GT,DAM_MWP,1,1,100000,reliability\n",
            schedules="market,hour,resource,product,scheduled_mw\nDAM,1,SECRET-GT,ENERGY,50\n",
            commitments="hour,resource\n1,SECRET-GT\n",
        )
    )
    assert case_and_warning() == (9_876_543 - 1_234_567, True)
    case = office.act(office.analyst, Case.objects.get(kind_key="make_whole"), "adjust-payments")
    told = "We have taken it to have started in HE 1"
    assert told in said_in(office.issue(case).decision_notice)
    add(office, units="resource,initial_mw\nSECRET-GT,0\n")
    assert case_and_warning() == (9_876_543 - 1_234_567, False)


def test_agreement_is_not_all_clear_without_conditions_or_a_payments_offers(office, monkeypatch):
    """At $20 there is no test of physical withholding, which would say that the conditions are not known."""
    cheap, unknown = folder()["prices.csv"].replace(",75", ",20"), {"areas": None, "conditions": None}
    office.load(folder(mitigated_offers=audited.CURVES, resource_payments=None, prices=cheap, **unknown))
    assert verdict() == "incomplete" and "has no conditions.csv" in DayAudit.objects.get().gaps[0]
    assert auditing.still_holds(Assessment.objects.get())
    with monkeypatch.context() as patch:
        patch.setattr("designations.supply.has_designations", lambda day: True)
        assert not auditing.still_holds(Assessment.objects.get())
    office.load(by_market(resource_payments=folder()["resource_payments.csv"].replace("DAM,HYDRO", "RTM,HYDRO")))
    assert verdict() == "incomplete" and "HE 20 See the gaps" in words(office.client(office.analyst).get(PAGE))


def test_a_missing_level_for_a_cost_names_it_and_leads_to_the_resource(office):
    office.load(by_market(commitment_levels=None))
    page = office.client(office.analyst).get(PAGE)
    assert "SECRET-GT Day-ahead, start-up" in words(page) and "/traders/" not in page.text
