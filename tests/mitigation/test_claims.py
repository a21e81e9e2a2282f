"""Payment adjustments, fuel charges and cost claims, from their finding to settlement."""

import io
import zipfile
from datetime import date

import pytest
from django.urls import reverse

from cases.evidence import tribunal, verifying
from cases.models import Case, State
from cases.workflow import casework, noticing
from investigation.companies import OfParticipant
from mitigation.claims.recovery import claiming
from notices.models import Notice
from portal.standing import standing
from referencelevels.registers import FUEL_PRICES
from reminders import digests
from reminders.models import Reminder
from tests.api.callers import Callers
from tests.cases import diagram
from tests.cases.approving import require_two
from tests.correspondence.desk import page
from tests.days import DAY
from tests.levels.desk import imported
from tests.mitigation import claim_desk as desk
from tests.mitigation.claim_desk import case_of
from tests.office import file, refusal, said_in, words
from tests.settlement import desk as settlements
from ui.formatting import weekday_date

KINDS = {"PAID": "make_whole", "DUAL": "dearer_fuel", "PEAKER": "cost_recovery"}


def refused(office, case, slug, **data):
    given = {"seen": office.fresh(case).version, **data}
    response = office.client(office.analyst).post(f"/cases/{case.pk}/{slug}/", given)
    assert response.status_code == 200
    return words(response)


def exported(office, *cases):
    if not settlements.CHARGE_TYPES.rows():
        settlements.set_codes(office, *((kind, None, None, None, kind[:4]) for kind in KINDS.values()))
    lines = settlements.lines(settlements.export(office, *cases))
    return [(line["resource"], line["type"], line["product"], line["amount"]) for line in lines]


def test_each_notice_shows_its_arithmetic(office):
    desk.decided(office)
    paid, dual, peaker = (said_in(case_of(office, name).decision_notice) for name in KINDS)
    assert "From $4,000.00 to $1,000.00 Charge $3,000.00" in paid
    assert "($100.00 − $40.00) × (50 − 0) MW $3,000.00" in paid and "notice of disagreement within 10" in paid
    assert "is assumed" not in paid + dual + peaker
    assert "due by 3 July 2026. We do not accept what you sent on 1 July 2026" in dual
    assert "0–100 $110.00 $120.00 $40.00 $115.00 $75.00 $7,500.00" in dual and "The meter shows gas." in dual
    assert "Partly accepted: $8.00 for PEAKER" in peaker and "Fuel 10 GJ/MWh × $8.00 + operation" in peaker
    assert "0–80 $200.00 $60.00 $100.00 $75.00 $25.00 $2,000.00" in peaker and "Credit $2,000.00" in peaker


@pytest.mark.database
def test_all_three_are_settled_and_a_credit_rises_on_a_disagreement(office):
    desk.decided(office)
    cases = [case_of(office, name) for name in KINDS]
    assert exported(office, *cases) == [
        ("PAID", "charge", "DAM_MWP", "3000.00"),
        ("DUAL", "charge", "ENERGY", "7500.00"),
        ("PEAKER", "credit", "ENERGY", "-2000.00"),
    ]
    assert [standing(office.fresh(case)).label for case in cases] == ["Charged", "Charged", "Credited"]
    for case in cases:
        settlements.state(office, case)
        Callers(office).birch.post(f"portal/cases/{case.pk}/disagree/", status=201, text="Look again.")
    assert {office.fresh(case).state for case in cases} == {State.SETTLED}

    claim = cases[2]
    beyond = refused(office, claim, "adjustment", occasion="disagreement", amount="2800", reasons="So.")
    assert "Adjust the credit" in beyond and "second notice" not in beyond
    assert "supports a credit from $0.00 to $2,000.00, not $2,800.00" in beyond
    flagged = page(office, office.analyst, desk.decide(office, claim).get_absolute_url())
    assert "a further credit of $800.00 is due" in flagged and "Credit Change: −$800.00" in flagged
    claim = office.adjusted(claim, occasion="disagreement")
    assert "Credit now $2,800.00" in said_in(claim.current_notice)
    assert exported(office, claim, office.adjusted(cases[0], 1000, "disagreement")) == [
        ("PAID", "credit", "DAM_MWP", "-2000.00"),
        ("PEAKER", "credit", "ENERGY", "-800.00"),
    ]
    assert exported(office, office.adjusted(claim, 0)) == [("PEAKER", "charge", "ENERGY", "2800.00")]
    assert (verifying.problems(), diagram.undrawn_moves()) == ([], set())


def test_no_participant_learns_of_anothers_offer_level_or_costs(office, mailoutbox):
    desk.decided(office)
    rival = desk.issued(office, case_of(office, "SECRET-GT"), "adjust-payments")
    theirs = said_in(rival.decision_notice) + str(unzipped(rival.decision_notice.issuance.participant_bundle.read()))
    assert all(mark in theirs for mark in desk.MARKS)  # so these are the right marks

    client, api, seen = office.client(office.birch), Callers(office), [page(office, office.birch, "/portal/")]
    for case in (case_of(office, name) for name in KINDS):
        seen += [page(office, office.birch, f"/portal/cases/{case.pk}/"), api.birch.get(f"portal/cases/{case.pk}/")]
        seen += [api.birch.get(f"portal/cases/{case.pk}/submissions/"), unzipped(tribunal.export(case, complete=False))]
        assert office.client(office.elm).get(f"/portal/cases/{case.pk}/").status_code == 404
    for notice in Notice.objects.visible_to(office.birch):
        seen += [said_in(notice), notice.content, api.birch.get(f"notices/{notice.number}/")]
        seen.append(client.get(f"/notices/{notice.number}.pdf").getvalue().decode())
        if notice.kind != "receipt":
            seen.append(unzipped(client.get(f"/notices/{notice.number}/bundle.zip").getvalue()))
    seen += [page(office, office.birch, desk.CLAIM_PAGE), api.birch.get(f"portal/claims/{DAY}/PEAKER/")]
    seen += [mail.subject + mail.body for mail in mailoutbox if mail.recipients() == [office.birch.email]]
    assert [mark for mark in (*desk.MARKS, rival.reference) for text in seen if mark in str(text)] == []
    assert office.client(office.elm).get(desk.CLAIM_PAGE).status_code == 404


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        files = {name: archive.read(name) for name in archive.namelist() if not name.endswith(".pdf")}
    return [unzipped(data) if name.endswith(".zip") else data.decode() for name, data in files.items()]


def test_a_failed_payment_is_unknown_to_its_participant_and_follows_corrections(office):
    desk.loaded(office)
    case = office.act(office.analyst, case_of(office, "PAID"), "adjust-payments")
    assert office.client(office.birch).get(f"/portal/cases/{case.pk}/").status_code == 404
    assert "Taken off" in page(office, office.approver, f"/cases/{case.pk}/draft/")

    office.load(desk.folder(resource_payments=None))
    case = office.fresh(case)
    assert (case.state, case.draft, case.deadline) == (State.DISMISSED, None, None)
    office.load(desk.folder(schedules=None))
    assert "Load the data that is missing" in page(office, office.analyst, case.get_absolute_url())
    assert "not known, because data is missing" in refused(office, case, "adjust-payments")
    case = desk.issued(office, case, "keep-payments", "The schedules are lost.")
    assert (case.state, verifying.problems()) == (State.DISCONTINUED, [])
    assert "do not adjust them" in said_in(case.decision_notice)


@pytest.mark.database
def test_an_overdue_decision_stays_on_the_work_list(office):
    desk.loaded(office)
    office.at(date(2027, 3, 1))
    case = case_of(office, "PAID")
    missed = page(office, office.manager, "/reports/deadlines/cases/?figure=missed")
    assert case.reference in missed and "$3,000.00" in missed
    assert Case.objects.values_list("state", "deadline").get(pk=case.pk) == (case.state, case.deadline)
    assert (case.state, case.deadline) == ("to_decide", date(2026, 7, 29))
    assert "Passed Decision: 29 Jul 2026" in page(office, office.analyst, "/?kind=make_whole")


def test_proof_is_due_two_business_days_after_the_day_and_is_reminded(office, mailoutbox):
    desk.loaded(office)
    case = case_of(office, "DUAL")
    assert (case.state, case.deadline) == ("fuel_proof_due", desk.PROOF_BY)
    shown = page(office, office.birch, f"/portal/cases/{case.pk}/")
    assert "Day-ahead, HE 17–18: oil, in place of gas" in shown and "7,500" not in shown
    office.at(date(2026, 7, 2))
    mailoutbox.clear()
    digests.queue_due()
    office.work()
    assert {"birch", "elm"} & {mail.to[0].partition("@")[0] for mail in mailoutbox} == {"birch"}
    assert "That cannot be done now" in refused(office, case, "charge-for-fuel")

    office.at(date(2026, 7, 4), "00:00:00")
    counting_down = Case.objects.values_list("state", "deadline").get(pk=case.pk)  # though no job has run
    assert counting_down == ("to_decide", date(2026, 7, 31)) == (case.state, case.deadline)
    assert "The time for proof ended on 3 July 2026" in words(desk.prove(office, case))
    case = desk.issued(office, case, "charge-for-fuel", reasons="")
    assert case.amount_cents == 7500_00 and "None came." in said_in(case.decision_notice)


def test_a_day_that_is_loaded_late_still_leaves_two_business_days(office, mailoutbox):
    desk.registered(office)
    office.at(date(2026, 7, 10))
    office.load(desk.folder())
    assert case_of(office, "DUAL").deadline == date(2026, 7, 14)
    assert [mail.to for mail in mailoutbox if "proof of fuel" in mail.subject] == [[office.birch.email]]


def test_a_correction_that_asks_for_other_proof_gives_time_for_it(office, mailoutbox):
    def corrected(day, holder, *hours):
        office.at(date(2026, 7, day))
        mailoutbox.clear()
        held = "".join(f"{name},{holder},{holder},quick_start,100,{name}\n" for name in (*KINDS, "SECRET-GT"))
        files = {
            "resources": f"resource,participant,control_entity,kind,capacity_mw,pricing_location\n{held}",
            "dearer_fuel": "market,hour,resource,fuel\n" + "".join(f"DAM,{hour},DUAL,oil\n" for hour in hours),
        }
        office.load(desk.folder(**files))
        case, told = case_of(office, "DUAL"), [mail.to[0] for mail in mailoutbox if "proof of fuel" in mail.subject]
        return case.state, case.limits["proof_by"]["ends"], told

    desk.loaded(office)
    assert corrected(6, "Birch Power", 18) == ("to_decide", "2026-07-03", [])
    assert corrected(7, "Birch Power", 18, 19) == ("fuel_proof_due", "2026-07-09", [office.birch.email])
    assert corrected(13, "Elm Power", 18, 19) == ("fuel_proof_due", "2026-07-15", [office.elm.email])
    assert office.client(office.birch).get(f"/portal/cases/{case_of(office, 'DUAL').pk}/").status_code == 404


def test_one_resources_uploaded_hours_do_not_hide_anothers_approved_request(office):
    desk.loaded(office)
    office.load(desk.folder(dearer_fuel="market,hour,resource,fuel\nDAM,18,SECRET-GT,oil\n"))
    assert case_of(office, "DUAL").finding.charge_cents == 7500_00


def test_proof_is_reviewed_and_more_of_it_voids_a_draft(office):
    desk.loaded(office)
    case, url = case_of(office, "DUAL"), f"/portal/cases/{case_of(office, 'DUAL').pk}/"
    assert "Choose a file" in words(office.client(office.birch).post(f"{url}fuel-proof/", {"text": "Oil."}))
    desk.prove(office, case)
    assert "already been sent" in words(desk.prove(office, case))
    assert "Accept the proof" in page(office, office.analyst, case.get_absolute_url())
    assert "Reject it" not in page(office, office.analyst, case.get_absolute_url())
    assert "may send more proof until 3 July" in refused(office, case, "charge-for-fuel", reasons="No.")
    before = page(office, office.birch, url)
    office.act(office.analyst, case, "close-fuel", reasons="Accepted.")
    assert page(office, office.birch, url) == before and "Send more proof" in before

    office.at(desk.PROOF_BY, "23:59:59")
    Callers(office).birch.post(f"portal/cases/{case.pk}/fuel-proof/", text="More.", attachments=[file("log.txt", "x")])
    case = office.fresh(case)
    assert (case.state, case.draft) == ("fuel_proof_to_review", None)
    office.at(date(2026, 7, 6))
    assert "Give the reasons" in refused(office, case, "charge-for-fuel")
    stale = office.act(office.analyst, case, "charge-for-fuel", reasons="The meter shows gas.")
    assert office.act(office.approver, case, "return", comment="Read the log.").state == "fuel_proof_to_review"
    assert "Returned the notice" in refused(office, case, "close-fuel", seen=stale.version, reasons="So.")
    case = desk.issued(office, case, "close-fuel", "The proof is accepted.")
    assert (case.state, case.decision_notice.label) == (State.DISCONTINUED, "Notice of no charge")
    assert diagram.undrawn_moves() == set()


def test_a_fuel_charge_does_not_raise_the_multiplier(office):
    desk.decided(office)
    office.at(date(2026, 7, 9))
    later = desk.folder(
        dearer_fuel="market,hour,resource,fuel\nDAM,18,DUAL,oil\n",
        history="control_entity,dispatch_day,second_notice_date\nBirch Power,2026-01-05,2026-04-01\n",
    )
    office.load({**later, "day.toml": "dispatch_day = 2026-07-08\n"})
    assert Case.objects.get(kind_key="dearer_fuel", day="2026-07-08").finding.entry["multiplier"] == 2


def test_a_claim_is_filed_in_the_portal_and_worked_out_at_once(office):
    desk.loaded(office)
    typed = {"cost": "fuel_price", "value": "9", "first_hour": 18, "last_hour": 18, "text": "Gas spiked."}

    def filed(**changed):
        given = {**typed, "attachments": file("invoice.txt", "x"), **changed}
        return office.client(office.birch).post(desk.CLAIM_PAGE, given)

    report = f"/portal/mitigation/{DAY}/PEAKER/"
    assert "Claim a higher cost by 29 July 2026" in page(office, office.birch, report)
    assert "in HE 18" in page(office, office.birch, desk.CLAIM_PAGE)
    assert "nothing to claim" in page(office, office.birch, desk.CLAIM_PAGE.replace("PEAKER", "PAID"))
    assert "Choose a file" in words(filed(attachments=[]))
    assert "mitigated only in HE 18" in words(filed(first_hour=1, last_hour=2))
    assert not Case.objects.filter(kind_key="cost_recovery").exists()
    assert filed().status_code == 302
    assert "already been sent" in words(filed())
    office.work()
    case = case_of(office, "PEAKER")
    assert (case.finding.charge_cents, case.submissions.count()) == (-2800_00, 1)
    assert "$9.00 The price of fuel" in said_in(case.submissions.get().receipt.notice)
    assert f"Your claim for this day is {case.reference}" in page(office, office.birch, report)
    assert "Decide a cost" in page(office, office.analyst, "/")
    assert "Decide each cost that is claimed first" in refused(office, case, "credit-costs")
    office.at(date(2026, 7, 30))
    assert "The time for a claim ended on 29 July 2026" in words(filed(value="10"))


def test_costs_add_up_and_the_participant_learns_of_decisions_only_from_the_notice(office):
    desk.loaded(office)
    case = desk.decide(office, desk.claim(office))
    office.act(office.analyst, case, "credit-costs")
    terms = {"cost": "opportunity_cost", "value": "5.5", "first_hour": 18, "last_hour": 19, "text": "Few starts left."}
    Callers(office).birch.post(f"portal/claims/{DAY}/PEAKER/file/", 201, **terms, attachments=[file("permit.txt", "x")])
    office.work()
    case = office.fresh(case)
    assert (case.draft, case.finding.charge_cents) == (None, -3240_00)
    before, request = page(office, office.birch, f"/portal/cases/{case.pk}/"), case.requests.last().pk
    for given, why in (
        ({"outcome": "accepted", "value": "5"}, "Choose “Partly accepted”"),
        ({"outcome": "partly_accepted"}, "That is all that is claimed"),
        ({"outcome": "partly_accepted", "value": "6"}, "No more can be accepted than the $5.50"),
        ({"outcome": "partly_accepted", "first_hour": 17}, "The hours must lie within"),
    ):
        assert why in refused(office, case, "decide-cost", request=request, reasons="So.", **given)
    assert desk.decide(office, case, "partly_accepted", first_hour=19).finding.charge_cents == -2800_00
    assert "first reject each cost" in refused(office, case, "refuse-claim", reasons="No.")
    case = desk.decide(office, desk.decide(office, case, "rejected"), "rejected", which=0)
    assert "Refuse the claim" in page(office, office.analyst, "/")
    assert page(office, office.birch, f"/portal/cases/{case.pk}/") == before
    case = desk.issued(office, case, "refuse-claim")
    assert "No credit will be made" in said_in(case.decision_notice)


def test_both_sides_change_their_minds_on_a_claim_and_a_stale_page_does_nothing(office):
    desk.loaded(office)
    stale = desk.claim(office, "9")
    desk.claim(office, "10")
    case = desk.claim(office, "9")  # back to the first figure
    assert (case.requests.count(), case.finding.charge_cents) == (3, -2800_00)
    decision = {"request": case.requests.first().pk, "outcome": "rejected", "reasons": "Replaced."}
    assert "Claimed a higher cost" in refused(office, case, "decide-cost", seen=stale.version, **decision)
    desk.decide(office, case, "rejected", which=0)
    case = desk.decide(office, case, which=1)
    last = {"request": case.requests.last().pk, "outcome": "accepted", "reasons": "So."}
    assert "already accepted" in refused(office, case, "decide-cost", **last)
    drafted = office.act(office.analyst, desk.decide(office, case, "rejected"), "credit-costs")
    assert drafted.draft.amount_cents == -3600_00
    office.act(office.analyst, case, "withdraw")
    desk.decide(office, case, "rejected", which=1)
    office.act(office.analyst, desk.decide(office, case), "credit-costs")
    assert "has been replaced" in refusal(noticing.issue_notice, case, office.approver, drafted.draft_id)
    assert office.issue(case).amount_cents == -2800_00


def test_a_refusal_can_be_disagreed_with_or_reopened(office, mailoutbox):
    desk.loaded(office)
    case, url = desk.claim(office), f"/portal/cases/{case_of(office, 'PEAKER').pk}/"
    office.at(date(2026, 7, 28))
    case = desk.issued(office, desk.decide(office, case, "rejected"), "refuse-claim")
    assert "claim again in the portal, with documents, by Wednesday 12 August 2026" in said_in(case.decision_notice)
    assert "Claim again by 12 August 2026" in page(office, office.birch, url)
    assert case.finding.status_label == "It comes to nothing"
    assert b"Last day for claiming again" in office.client(office.birch).get("/portal/deadlines.ics").getvalue()
    office.at(date(2026, 8, 12))
    mailoutbox.clear()
    digests.queue_due()
    office.work()
    assert [mail.subject for mail in mailoutbox if mail.to == [office.birch.email]] == ["A deadline is near"]
    reminded = Reminder.objects.filter(case=case).values_list("digest__user", "limit", "ends")
    assert list(reminded) == [(office.birch.pk, "claim_again_by", date(2026, 8, 12))]
    case = desk.claim(office, attachments=[("contract.txt", b"y")])
    assert (case.state, case.deadline, case.finding.charge_cents) == ("to_decide", date(2026, 9, 10), -2800_00)
    assert all(text in page(office, office.birch, url) for text in ("Under review", "Notice of refusal"))
    desk.issued(office, desk.decide(office, case, "rejected"), "refuse-claim")

    office.at(date(2026, 8, 27))
    assert "ended on 26 August 2026" in refusal(desk.claim, office, "10")
    assert "Claim again" not in page(office, office.birch, url)
    office.act(office.analyst, case, "reopen-claim", reason="The dispute went its way.")
    case = desk.issued(office, desk.decide(office, case), "credit-costs")
    assert exported(office, case) == [("PEAKER", "credit", "ENERGY", "-2800.00")]
    assert (verifying.problems(), diagram.undrawn_moves()) == ([], set())


def test_an_early_refusal_gives_the_later_deadline_for_claims(office):
    desk.loaded(office)
    case = desk.issued(office, desk.decide(office, desk.claim(office), "rejected"), "refuse-claim")
    last_day = claiming.claimable(office.birch, DAY, "PEAKER").deadline.ends
    assert f"with documents, by {weekday_date(last_day)}" in said_in(case.decision_notice)


def test_an_early_credit_does_not_cut_short_the_time_to_claim_another_cost(office):
    desk.decided(office)
    case = desk.claim(office, "5", "opportunity_cost")
    assert (case.open_disagreement, case.latest.charge_cents) == (True, -2000_00)  # it counts only once it is accepted
    assert "$5.00 for PEAKER" in page(office, office.birch, f"/portal/cases/{case.pk}/")
    assert "Decide a cost" in page(office, office.analyst, "/")
    case = desk.decide(office, case)
    assert "Granted $5.00" in page(office, office.analyst, case.get_absolute_url())
    assert "Granted $5.00" not in page(office, office.birch, f"/portal/cases/{case.pk}/")
    case = office.adjusted(case, occasion="disagreement")
    assert (case.amount_cents, case.open_disagreement, verifying.problems()) == (-2400_00, False, [])


def test_a_large_credit_needs_two_approvers(office):
    desk.loaded(office)
    office.at(date(2026, 7, 6))
    office.second = office.staff("second", "approver")
    require_two(office, "500")
    case = office.act(office.analyst, desk.decide(office, desk.claim(office)), "credit-costs")
    assert "two must approve" in refusal(office.issue, case)
    casework.approve(case, office.second)
    assert office.issue(case).state_label == "Credited"


def test_a_corrected_fuel_price_flags_the_charge(office):
    desk.decided(office)
    imported(office, FUEL_PRICES, f"index,dispatch_day,price\nGas,{DAY},5\n")
    office.reassess()
    case = case_of(office, "DUAL")
    shown = page(office, office.analyst, case.get_absolute_url())
    assert "a credit of $1,000.00 is due" in shown and "The lower market" not in shown
    assert office.adjusted(case, occasion="flag").amount_cents == 6500_00


def test_a_claim_stays_with_its_sender_if_the_day_is_given_to_another(office):
    desk.loaded(office)
    case = desk.claim(office)
    held = "".join(f"{name},Elm Power,Elm Power,quick_start,100,{name}\n" for name in (*KINDS, "SECRET-GT"))
    office.load(desk.folder(resources=f"resource,participant,control_entity,kind,capacity_mw,pricing_location\n{held}"))
    assert (office.fresh(case).participant.name, office.fresh(case).finding.charge_cents) == ("Birch Power", 0)
    assert office.client(office.elm).get(f"/portal/cases/{case.pk}/").status_code == 404
    assert office.client(office.elm).get(desk.CLAIM_PAGE).status_code == 404  # the register still says Birch


def test_no_page_that_lists_or_opens_these_cases_fails(office):
    desk.decided(office)
    cases = [case_of(office, name) for name in KINDS]
    parts = ("", "prices/", "tribunal/complete.zip", "adjustment/")
    urls = [f"/cases/{case.pk}/{part}" for case in cases for part in parts]
    urls += [reverse("reports:brief", args=[case.pk]) for case in cases]
    urls += [f"/days/{DAY}/", f"/batches/{cases[0].participant_id}/", "/cases/export.csv?view=all", "/?view=all"]
    urls += ["/resources/PEAKER/", "/reports/summary/", "/reports/representations/"]
    statuses = {url: office.client(office.analyst).get(url).status_code for url in urls}
    assert statuses == dict.fromkeys(urls, 200)
    assert cases[0].reference not in page(office, office.manager, "/reports/estimates/cases/")
    for case in cases:
        assert case.reference in page(office, office.manager, "/reports/caseload/cases/")
    assert [one["charge"] for one in Callers(office).analyst.results("cases/", kind="cost_recovery")] == ["-2000.00"]


def test_the_time_for_a_claim_runs_from_the_report_that_tells_of_the_mitigation(office):
    def claim_by():
        return Callers(office).birch.get(f"portal/claims/{DAY}/PEAKER/")["claim_by"]

    desk.registered(office)
    office.at(desk.LOADED_ON)
    office.load(desk.folder(mitigated_offers=None))
    office.at(date(2026, 9, 1))
    office.load(desk.folder())  # the market's record, two months late
    assert claim_by() == "2026-10-01"
    office.at(date(2026, 9, 15))
    office.load(desk.folder(resource_payments=None))  # which changes nothing in PEAKER's report
    assert claim_by() == "2026-10-01"


def test_a_credit_is_not_taken_off_what_is_charged(office):
    desk.decided(office)
    summary = Callers(office).analyst.get("reports/summary/", start=DAY, end=DAY)
    fates = {fate["key"]: fate["amount"]["at_most"] for fate in summary["fates"]}
    assert (summary["total"]["charged"]["at_most"], fates["credited"]) == ("10500.00", "-2000.00")
    assert "credited (1), −$2,000.00" in page(office, office.manager, f"/reports/summary/?start={DAY}&end={DAY}")
    assert summary["total"]["withheld"]["unknown"] == 0
    assert "$10,500.00 −$2,000.00" in page(office, office.manager, "/reports/caseload/")
    assert "Charged $10,500.00" in page(office, office.birch, "/portal/")
    birch = case_of(office, "PAID").participant
    assert OfParticipant(office.analyst, birch.name).money().charged.total.cents == 10500_00
    assert case_of(office, "PEAKER").reference not in page(office, office.manager, "/reports/representations/cases/")


def test_the_payments_of_a_unit_with_no_guarantee_are_tested_at_its_registered_marginal_costs(office):
    """On oil it is at $120, or $140 at average cost. On gas it is at $40, or $60."""
    desk.registered(office)
    levels = desk.desk
    levels.desk.resources(office, "DUAL,2026-06-29,Birch Power,non_quick_start,100,DUAL\n")
    unit = {"heat_rate": 10, "no_load_maintenance": 1000, "min_load": 50, "average_over_hours": 8}
    levels.register(office, "".join(levels.costs("DUAL", fuel, **unit) for fuel in ("gas", "oil")), desk.DAY)
    office.at(desk.LOADED_ON)
    offers = desk.folder()["offers.csv"].replace("DUAL,ENERGY,110", "DUAL,ENERGY,150")
    paid = "market,resource,kind,first_hour,last_hour,actual\nDAM,DUAL,DAM_MWP,18,18,20000\n"
    office.load(desk.folder(offers=offers, resource_payments=paid))
    entries = {case.kind_key: case.finding.entry for case in Case.objects.filter(subject="DUAL")}
    assert (entries["make_whole"]["charge"], entries["dearer_fuel"]["payments_charge"]) == ("3000.00", "8000.00")
