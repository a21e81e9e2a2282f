"""The awkward situations, and the procedure between a first notice and a decision."""

from datetime import date
from decimal import Decimal

import pytest

from cases.evidence.verifying import problems
from cases.intake import loading
from cases.models import Case
from cases.models.scopes import Scope
from cases.workflow import adjustments, casework, noticing
from cases.workflow.withholding import (
    availability,
    drafting,
    extensions,
    information_requests,
    opening,
    representations,
    rerunning,
)
from market import rules
from tests import days, scenes
from tests.office import file, refusal, said_in, words

HOUR_18 = Scope({"resource": "HYDRO", "product": "ENERGY"}, "DAM", 18, 18)
LATER_DAY = date(2026, 8, 20)  # the day after the usual second notice


def portal(office, case):
    return words(office.client(office.birch).get(f"/portal/cases/{case.pk}/"))


def page(office, case):
    return words(office.client(office.analyst).get(case.get_absolute_url()))


def cheaper(price):
    return days.physical(prices=days.physical()["prices.csv"].replace(",200,", f",{price},"))


def test_an_extension_without_consent_leaves_the_decision_limit(office, mailoutbox):
    case = scenes.second_drafted(office)
    mailoutbox.clear()
    case = office.act(office.approver, case, "extend", until="2026-09-30", reason="Within.", message="As you asked.")
    assert (case.state, case.draft, case.deadline) == ("representations", None, date(2026, 9, 30))
    assert case.decision_by == date(2026, 11, 18)
    assert sorted(mail.subject for mail in mailoutbox) == ["A draft was voided", "You have a new update"]
    shown = portal(office, case)
    assert "It was first set at 18 Aug 2026" in shown and "As you asked." in shown and "Within." not in shown
    office.at(date(2026, 9, 30), "23:59:59")
    assert not office.represent(case).is_late


@pytest.mark.database
def test_an_extension_moves_the_decision_limit_only_with_consent(office):
    case, arguments = scenes.noticed(office), (office.approver, date(2026, 11, 30), "Why.", "Message.")
    assert "leaves no time to decide" in refusal(extensions.extend, case, *arguments)
    assert "must be after 18 August" in refusal(extensions.extend, case, office.approver, date(2026, 8, 18), "W", "M")
    assert "Check the year" in refusal(extensions.extend, case, office.approver, date(2027, 8, 25), "W", "M", "C")
    extensions.extend(case, *arguments, consent="Their counsel's email.")
    assert office.fresh(case).decision_by == date(2027, 2, 28)
    office.at(date(2027, 3, 1), "00:00:00")
    assert "Lapsed" in refusal(extensions.extend, case, office.approver, date(2027, 4, 1), "W", "M", "C")


def test_a_later_receipt_counts_both_limits_again(office):
    case = scenes.noticed(office)
    office.at(date(2026, 7, 20))
    for day in (date(2026, 7, 6), date(2026, 7, 21)):
        assert "must be after 6 July" in refusal(extensions.record_later_receipt, case, office.approver, day, "W", "M")
    case = office.act(
        office.approver, case, "later-receipt", received_on="2026-07-13", reason="Down.", message="Sorry."
    )
    assert (case.representations_by, case.decision_by) == (date(2026, 8, 25), date(2026, 11, 25))
    assert case.limits["decision_by"]["original"] == "2026-11-18"


def test_a_late_submission_counts_only_once_admitted(office):
    case = scenes.second_drafted(office)
    late = office.represent(case, office.request(case, 75_000))
    case = office.fresh(case)
    assert (case.state, case.counting_requests().count()) == ("decision_to_approve", 0)
    assert "count only if we admit them" in said_in(late.receipt.notice)
    assert "Rule on the late submission" in words(office.client(office.approver).get("/"))
    assert "A late submission is waiting" in refusal(office.issue, case)

    case = office.act(office.approver, case, "admit", reason="The portal was down.")
    assert (case.state, case.draft, case.late_pending) == ("review", None, False)
    assert "has not been decided" in refusal(drafting.submit_second_notice, case, office.analyst)
    assert "Late, and admitted" in portal(office, case)


def test_late_submissions_cannot_run_out_the_clock(office):
    case = scenes.second_drafted(office)
    office.represent(case, office.request(case, 75_000))
    office.act(office.approver, case, "refuse", reason="Nothing new.")
    office.represent(case)
    case = office.issue(case, late_refusal="Far too late.")
    assert (case.state, case.amount_cents, case.unruled_submissions().count()) == ("charged", 855_000, 0)
    assert "received on 19 August 2026 came late, were not admitted, and were not" in said_in(case.decision_notice)
    assert "no representations" not in said_in(case.decision_notice)
    assert "Ruling: Far too late." in portal(office, case)


@pytest.mark.parametrize(("day", "clock", "late"), [(10, "23:59:59", False), (11, "00:00:00", True)])
def test_information_that_was_asked_for_is_on_time_until_its_date(office, day, clock, late):
    case = office.act(office.analyst, scenes.in_review(office), "ask", question="Send the logs.", due="2026-09-10")
    assert "Send the logs." in portal(office, case)
    assert "has until 10 September" in refusal(drafting.submit_second_notice, case, office.analyst)
    assert "before the decision's deadline" in refusal(
        information_requests.ask_for_information, case, office.analyst, "?", case.decision_by
    )
    office.at(date(2026, 9, day), clock)
    assert office.represent(case).is_late == late
    assert office.second_drafted(case).state == "decision_to_approve"


@pytest.mark.parametrize(("arrived", "state"), [("2026-08-18", "review"), ("2026-08-19", "decision_to_approve")])
def test_a_letter_counts_from_the_day_that_it_arrived(office, arrived, state):
    case = scenes.second_drafted(office)
    office.at(date(2026, 8, 24))
    row = {
        "target": "HYDRO ENERGY",
        "market": "DAM",
        "first_hour": 18,
        "last_hour": 18,
        "value": 80,
        "grounds": "water",
    }
    fields = {f"r0-{name}": value for name, value in row.items()}
    case = office.act(
        office.analyst,
        case,
        "letter",
        received_on=arrived,
        text="Dry.",
        attachments=file("l.pdf", "x"),
        **fields,
    )
    submission = case.submissions.get()
    assert (case.state, submission.is_late, submission.requests.get().value) == (state, state != "review", 80_000)
    assert "August 2026, by letter" in said_in(submission.receipt.notice)
    assert "The analyst" not in portal(office, case)
    assert "Attach a copy" in refusal(representations.enter_letter, case, office.analyst, date(2026, 8, 18), "Dry.")


def test_a_correction_supersedes_lowers_the_bound_and_moves_no_limit(office):
    case = scenes.noticed(office)
    office.at(date(2026, 7, 20))
    office.load(cheaper(190))
    assert "stale" in refusal(drafting.submit_correction, case, office.analyst, "A price was wrong.")
    rerunning.rerun(case, office.analyst)
    case = office.act(office.analyst, case, "correction", reasons="A price was wrong.")
    assert (case.state, case.draft.kind) == ("representations", "correction")
    assert "correction is waiting" in refusal(drafting.submit_discontinuation, case, office.analyst, "Why.")
    case = office.issue(case)
    notice = case.current_notice
    assert (notice.kind, notice.supersedes, notice.amount_cents) == ("correction", case.first_notice, 832_500)
    assert (case.representations_by, case.decision_by) == (date(2026, 8, 18), date(2026, 11, 18))
    assert "The estimate was $8,550.00" in said_in(notice) and "received on Monday 6 July" in said_in(notice)
    assert "First notice N-000001 Superseded" in portal(office, case)

    office.load(cheaper(210))
    rerunning.rerun(case, office.analyst)
    case = office.charged(office.in_review(case))
    assert case.amount_cents == 832_500  # 22.5 x 390 would be more than the corrected estimate
    assert problems() == []


def test_after_a_decision_a_correction_only_rewords(office):
    case = scenes.charged(office)
    office.load(cheaper(190))
    drafting.submit_correction(case, office.analyst, "The address was wrong.")
    case = office.issue(case)
    assert (case.state, case.current_notice.amount_cents) == ("charged", 855_000)
    assert "Corrected second notice" in said_in(case.current_notice)
    assert problems() == []


def test_corrected_data_flags_a_charge_with_the_credit_due(office):
    case = scenes.charged(office)
    office.load(cheaper(190))
    assert "a credit of $225.00 is due" in page(office, case)
    assert "Adjust the flagged charge" in words(office.client(office.analyst).get("/"))
    case = office.act(office.analyst, case, "adjustment", occasion="flag", reasons="A price was corrected.")
    assert "Approve or return the adjustment" in words(office.client(office.approver).get("/"))
    case = office.issue(case)
    assert (case.state, case.amount_cents, case.is_flagged) == ("charged", 832_500, False)
    assert "Difference −$225.00 Charge now $8,325.00" in said_in(case.current_notice)

    office.load(cheaper(210))
    assert office.fresh(case).is_flagged
    assert not office.act(office.approver, case, "clear-flag", reason="It can only be lower.").is_flagged
    assert problems() == []


def test_an_adjustment_never_exceeds_the_second_notice(office):
    case = scenes.charged(office)
    assert "second notice's $8,550.00" in refusal(office.adjusted, case, "8550.01")
    assert "already $8,550.00" in refusal(office.adjusted, case, "8550")
    assert office.adjusted(case, 0).state == "reversed"
    assert "We reverse the charge" in said_in(office.fresh(case).current_notice)
    case = office.adjusted(case, "100")
    assert (case.state, case.amount_cents) == ("charged", 10_000)
    assert "already $100.00" in refusal(office.adjusted, case)  # an empty amount never undoes an adjustment
    both = office.staff("both", "analyst", "approver")
    adjustments.submit_adjustment(case, both, "dispute", "Mine.", Decimal(50))
    assert "another approver" in refusal(noticing.issue_notice, case, both, office.fresh(case).draft_id)
    assert problems() == []


def test_a_disagreement_is_receipted_and_answered_by_a_notice(office):
    case = scenes.charged(office)
    client = office.client(office.birch)
    for _ in range(2):  # a double click
        client.post(f"/portal/cases/{case.pk}/disagree/", {"text": "Too high."})
    office.work()
    assert "Receipt for a notice of disagreement" in said_in(case.submissions.get().receipt.notice)
    assert "Answer the disagreement" in words(office.client(office.analyst).get("/"))
    adjustments.submit_rejection(case, office.analyst, "Looked at again.")
    case = office.issue(case)
    assert (case.open_disagreement, "and it stands" in said_in(case.current_notice)) == (False, True)
    assert case.reference not in words(office.client(office.analyst).get("/"))


@pytest.mark.database
def test_a_reversal_lowers_later_multipliers(office):
    first = scenes.charged(office)
    office.at(date(2026, 8, 25))
    charged = office.charged(office.in_review(office.noticed(office.load(days.physical(LATER_DAY)))))
    undecided = office.first_drafted(office.load(days.physical(date(2026, 8, 21))))
    assert (charged.amount_cents, undecided.finding.charge_cents) == (1_710_000, 1_710_000)
    office.adjusted(first, 0)
    charged, undecided = office.fresh(charged), office.fresh(undecided)
    assert (charged.is_flagged, charged.credit_due_cents) == (True, 855_000)
    assert (undecided.state, undecided.is_stale, undecided.latest.charge_cents) == ("open", True, 855_000)


def test_a_grant_flags_a_charged_pool_member_and_is_not_disclosed_to_it(office):
    case = office.noticed(scenes.pooled(office))
    sibling = office.noticed(Case.objects.get(subject="SECRET-GT"))
    office.represent(sibling, office.request(sibling, 92_223))
    case = office.charged(office.in_review(case))
    office.decide(office.fresh(sibling))
    case = office.fresh(case)
    assert (case.is_flagged, case.credit_due_cents) == (True, 162_000)  # 6 MW of 192 is within the pool's 5%
    case = office.adjusted(case, occasion="flag")
    assert case.state == "reversed"
    assert not {"SECRET-GT", "92.223", "Elm"} & set(f"{portal(office, case)} {said_in(case.current_notice)}".split())


@pytest.mark.database
def test_available_mw_reassess_the_whole_entity(office):
    case = scenes.pooled(office)
    sibling = office.opened(Case.objects.get(subject="SECRET-GT"))
    fields = {"target": "HYDRO ENERGY", "market": "DAM", "first_hour": 18, "last_hour": 18, "reason": "Ticket 12."}
    case = office.act(office.analyst, case, "availability", value="94", **fields)
    assert (case.state, case.finding.status) == ("open", "cleared")
    assert (office.fresh(sibling).finding.status, office.fresh(sibling).is_stale) == ("cleared", False)
    case = office.act(office.analyst, case, "availability", value="500", **fields)  # it never raises the quantity
    assert case.finding.entry["lines"][0]["reference_mw"] == "100"


def test_the_approver_sees_exempt_hours_and_cannot_be_bypassed_by_them(office):
    case = scenes.networked(office)
    availability.record(case, office.analyst, [(HOUR_18, 80_000)], "Ticket 12.")
    office.work()
    rules.set_policy(office.administrator, True, "For this test.")
    drafting.submit_first_notice(case, office.analyst, True)
    shown = words(office.client(office.approver).get(f"/cases/{case.pk}/draft/"))
    assert "80 MW available for HYDRO day-ahead energy, HE 18. Ticket 12." in shown
    assert "cannot be done now" in refusal(availability.record, case, office.analyst, [(HOUR_18, None)], "More.")

    casework.return_draft(case, office.approver, "It was out altogether.")
    availability.record(case, office.analyst, [(HOUR_18, None)], "Ticket 13.")
    office.work()
    assert office.fresh(case).finding.status == "cleared"
    opening.dismiss(case, office.analyst, "Explained.")
    assert office.fresh(case).state == "dismissal_to_approve"  # the estimate was $12,000


def test_the_case_follows_whoever_held_the_resource_on_the_day(office):
    sold = days.physical()["resources.csv"].replace("Birch Power,Birch Group", "Elm Power,Elm Group")
    case, later = office.load(), office.load(days.physical(date(2026, 7, 1), resources=sold))
    assert [office.noticed(one).first_notice.participant.name for one in (case, later)] == ["Birch Power", "Elm Power"]


def test_every_link_to_the_help_page_has_its_section(office, settings):
    shown = office.client(office.analyst).get("/help/").text
    templates = settings.TEMPLATES[0]["DIRS"][0]
    anchors = {
        part.split('"')[0] for path in templates.rglob("*.html") for part in path.read_text().split("'help' %}#")[1:]
    }
    assert anchors and all(f'id="{anchor}"' in shown for anchor in anchors)
    assert 'id="stale"' not in office.client(office.birch).get("/help/").text


def test_a_bundle_is_not_market_data(office):
    bundle = scenes.noticed(office).first_notice.issuance.participant_bundle
    upload = loading.start_upload(office.analyst, [("bundle.zip", bundle.read())])
    office.work()
    upload.refresh_from_db()
    assert "belongs in an evidence bundle" in upload.problems[0]["message"]
