"""Multipliers, the bounds of a first notice, pools, the built-in simulator and what-ifs."""

from datetime import date

import pytest

from cases.assessment import what_ifs
from cases.models import Assessment, Case
from cases.models.scopes import Scope
from cases.workflow import noticing, overview
from cases.workflow.withholding import drafting
from market import rules
from market.models import DispatchDay
from tests import days, scenes
from tests.office import refusal, words

HISTORY = "control_entity,dispatch_day,second_notice_date,resource\n"


def letter(notice):
    return words(notice.html.read().decode())


def test_a_second_notice_raises_the_multiplier_of_later_days_only(office):
    case = scenes.in_review(office)  # it is 19 August
    same_day, next_day = (office.load(days.physical(date(2026, 8, day))) for day in (19, 20))
    office.first_drafted(next_day)
    noticing.issue_notice(case, office.approver, office.second_drafted(case).draft_id)  # and no job has run yet
    assert "has not been assessed again" in refusal(office.issue, next_day)
    office.reassess()
    assert office.fresh(same_day).finding.charge_cents == 855_000
    assert (office.fresh(next_day).state, office.rerun(next_day).finding.charge_cents) == ("open", 1_710_000)

    # The upload repeats our own notice, as an export from another system would.
    later = office.load(days.physical(date(2026, 8, 21), history=f"{HISTORY}Birch Group,2026-06-30,2026-08-19,\n"))
    assert (later.finding.entry["multiplier"], len(later.finding.entry["persistence"]["notices"])) == (2, 1)
    other = days.physical(date(2026, 8, 22), resources=days.physical()["resources.csv"].replace("Birch G", "Elm G"))
    assert office.load(other).finding.charge_cents == 855_000


def test_a_discontinuation_raises_no_multiplier(office):
    office.discontinued(scenes.noticed(office))
    assert office.load(days.physical(date(2026, 7, 7))).finding.entry["multiplier"] == 1


def test_a_notice_lists_only_the_recipients_own_earlier_notices(office):
    for day, subject in ((date(2026, 6, 1), "HYDRO"), (date(2026, 6, 2), "SECRET-GT")):
        office.charged(office.waived(office.noticed(office.load(days.pooled(day), subject))))
    office.at(date(2026, 7, 8))
    imported = f"{HISTORY}Birch Group,2026-01-03,2026-05-05,SECRET-GT\nBirch Group,2026-01-04,2026-05-06,\n"
    notice = office.noticed(office.load(days.pooled(date(2026, 7, 7), history=imported))).first_notice
    assert notice.amount_cents == 3 * 162_000  # 1.5 x 6 x 180
    assert [one["number"] for one in notice.content["entry"]["persistence"]["notices"]] == ["N-000002"]
    assert "Second notice N-000002 of 6 July 2026, for HYDRO on 1 June 2026" in letter(notice)
    assert "are counted, but not listed" in letter(notice)


@pytest.mark.parametrize(
    ("offers", "cents"),
    [((60, 60), 405_000), ((80, 60), 270_000)],  # 1.5 x 30 x 180 is above the estimate; 1.5 x 10 x 180 is not
)
def test_a_second_notice_adds_no_line_and_never_exceeds_the_estimate(office, offers, cents):
    office.in_review(office.noticed(office.load(days.offering(75, 90))))
    notice = office.charged(office.rerun(office.load(days.offering(*offers)))).decision_notice
    assert (notice.amount_cents, [line["hour"] for line in notice.content["entry"]["lines"]]) == (cents, [18])
    assert "HE 19" not in letter(notice) and "HE 18–19" not in letter(notice)


def test_a_line_that_passed_in_the_first_notice_is_not_charged_when_it_later_fails(office):
    office.in_review(office.noticed(office.load(days.physical(simulated_prices=days.simulated((180, 70), (200, 190))))))
    case = office.load(days.offering(80, 75))
    assert case.is_stale
    assert office.charged(office.rerun(case)).decision_notice.amount_cents == 270_000


@pytest.mark.parametrize("decided", [False, True])
def test_a_grant_clears_a_pool_sibling(office, decided):
    ours = office.noticed(scenes.pooled(office))
    sibling = office.waived(office.noticed(Case.objects.get(subject="SECRET-GT")))
    assert sibling.first_notice.amount_cents == 209_979  # 1.5 x 7.777 x 180
    sibling = office.charged(sibling) if decided else office.second_drafted(sibling)
    office.represent(ours, office.request(ours, 94_000))
    office.decide(office.waived(ours))  # the pool is now 7.777 MW short, within 5% of 194
    sibling = office.fresh(sibling)
    assert (sibling.state, sibling.latest.status) == ("charged" if decided else "review", "cleared")
    assert list(overview.flagged(office.analyst)) == ([sibling] if decided else [])
    if not decided:
        assert "stale" in refusal(drafting.submit_second_notice, sibling, office.analyst)
        assert "94" not in letter(office.discontinued(office.rerun(sibling)).decision_notice)


def test_withdrawing_a_grant_brings_back_the_days_own_prices(office):
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 85_000))
    case = office.in_review(case)
    assert office.decide(case).finding.charge_cents is None
    assert office.decide(case, "rejected").finding.charge_cents == 855_000


def test_granting_on_the_page_reruns_the_built_in_simulator(office):
    case = office.opened(scenes.networked(office))
    assert case.finding.charge_cents == 1_200_000
    assert "has not allowed" in refusal(drafting.submit_first_notice, case, office.analyst, True)
    office.client(office.administrator).post("/simulator/", {"notices_on_built_in_prices": "on", "reason": "Checked."})
    drafting.submit_first_notice(case, office.analyst, True)
    case = office.issue(case)
    assert "come from the built-in simulator" in letter(case.first_notice)
    office.represent(case, office.request(case, 60_000))
    case, client = office.in_review(case), office.client(office.analyst)
    granted = {"outcome": "partly_accepted", "market": "DAM", "first_hour": 18, "last_hour": 18, "value": "80"}
    typed = {f"r{case.requests.get().pk}-{name}": value for name, value in {**granted, "reasons": "Half."}.items()}
    assert client.post(f"/cases/{case.pk}/requests/", {"seen": case.version, **typed}).status_code == 302
    assert "Rerunning the tests" in words(client.get(case.get_absolute_url()))
    assert "not been assessed again" in refusal(drafting.submit_second_notice, case, office.analyst)
    office.work()
    assert "Reference quantity: from 90 MW to 80 MW" in words(client.get(case.get_absolute_url()))
    assert office.charged(case).decision_notice.amount_cents == 900_000  # 1.5 x 30 x 200


def test_the_operators_prices_displace_the_built_in_ones(office):
    case = scenes.networked(office)
    case = office.noticed(office.upload_prices(case, office.filled_in(case, "200", "45")))
    assert "come from the operator's own market engine" in letter(case.first_notice)


@pytest.mark.parametrize(("settled", "asked"), [("175", False), ("174.99", True)])
def test_a_gap_above_the_tolerance_must_be_acknowledged(office, settled, asked):
    rules.set_policy(office.administrator, True, "Checked.")
    case = office.first_drafted(
        office.load(days.networked(prices=f"market,hour,location,product,lmp\nDAM,18,HUB,ENERGY,{settled}\n"))
    )
    client, url = office.client(office.approver), f"/cases/{case.pk}/draft/"
    if asked:
        assert "far from the LMP" in refusal(office.issue, case)
        assert "simulated at $200.00, against an LMP of $174.99" in words(client.post(url, {"draft_id": case.draft_id}))
    ticked = {"simulation_gap_acknowledged": "on"} if asked else {}
    assert client.post(url, {"draft_id": case.draft_id, **ticked}).status_code == 302


@pytest.mark.database
@pytest.mark.parametrize(
    ("folder", "subject", "value", "said"),
    [
        (days.physical(), "HYDRO", "", "vanishes at 83.333 MW"),  # 75 MW is 90% of it
        (
            days.networked(),
            "HYDRO",
            "",
            "vanishes at 70 MW HYDRO day-ahead energy, HE 18. At 70.001 MW it would be $6,000.30",
        ),
        (days.intertie(), "Cedar Trading", "", "vanishes at $400.00"),  # $500 is exactly $100 above it
        (days.networked(), "HYDRO", "80", "At 80 MW the charge would be $9,000.00"),
        (days.physical(), "HYDRO", "85", "At 85 MW the charge would be unknown"),
    ],
)
def test_a_what_if_answers_and_leaves_the_case_alone(office, folder, subject, value, said):
    case, client = office.load(folder, subject), office.client(office.analyst)
    before = list(Case.objects.values()), list(DispatchDay.objects.values()), Assessment.objects.count()
    url = f"/cases/{case.pk}/what-if/"
    assert client.post(url, {**client.get(url).context["form"].initial, "value": value}).status_code == 302
    office.work()
    assert said in words(client.get(url))
    assert (list(Case.objects.values()), list(DispatchDay.objects.values()), Assessment.objects.count()) == before


def test_a_what_if_must_cover_a_line(office):
    case = scenes.loaded(office)
    scope = Scope({"resource": "HYDRO", "product": "ENERGY"}, "DAM", 1, 17)
    assert "This case has no failed hour in" in refusal(what_ifs.ask, case, office.analyst, scope, None)


def test_a_what_if_says_when_other_hours_keep_a_charge(office):
    case = scenes.loaded(office)
    trial = what_ifs.ask(case, office.analyst, Scope({"resource": "HYDRO", "product": "ENERGY"}, "DAM", 18, 18), None)
    office.work()
    trial.refresh_from_db()
    assert (trial.outcome["vanishes"], trial.outcome["value"]) == (False, "0 MW")


def test_a_real_time_case_is_rerun_interval_by_interval(office):
    def intervals(row):
        return "".join(row.format(at=at, price=120 if at <= 3 else 60) for at in range(1, 13))

    folder = days.physical(
        offers="market,hour,resource,product,price,quantity_mw\nRTM,18,HYDRO,ENERGY,30,75\n",
        prices="market,hour,interval,location,product,lmp,congestion\nPD,18,,NODE,ENERGY,180,110\n"
        + intervals("RTM,18,{at},NODE,ENERGY,{price},0\n"),
        simulated_prices="market,hour,interval,resource,product,as_offered,reference\n"
        + intervals("RTM,18,{at},HYDRO,ENERGY,{price},40\n"),
    )
    case = office.noticed(office.load(folder))
    assert case.first_notice.amount_cents == 675_00  # 1.5 x 15 x 3 x 120 / 12
    assert "3 of 12 360.00 ÷ 12 675.00" in letter(case.first_notice)
    office.represent(case, office.request(case, 84_000))
    case = office.decide(office.waived(case))
    case = office.upload_prices(case, office.filled_in(case, "120", "40"))
    assert "changed in 9 of 12 intervals" in words(office.client(office.analyst).get(case.get_absolute_url()))
    notice = office.issue(office.second_drafted(case), simulation_gap_acknowledged=True).decision_notice
    assert (notice.content["entry"]["charge_before_cap"], notice.amount_cents) == ("1012.50", 675_00)  # 1.5 x 9 x 75
