from datetime import date

import pytest

from cases.assessment import changes
from cases.models import State
from records import events
from tests import scenes

pytestmark = pytest.mark.database


def test_a_physical_case_from_upload_to_second_notice(office):
    case = scenes.noticed(office)
    assert (case.first_notice.number, case.first_notice.amount_cents) == ("N-000001", 855_000)
    assert (case.first_notice_by, case.representations_by, case.decision_by) == (
        date(2026, 12, 30),
        date(2026, 8, 18),
        date(2026, 11, 18),
    )
    office.represent(case, office.request(case, 85_000, 19))
    case = office.decide(office.in_review(case))
    assert (case.finding.status, case.finding.charge_cents) == ("incomplete", None)

    case = office.upload_prices(case, office.filled_in(case, "190", "75"))
    assert case.finding.charge_cents == 405_000 + 300_000  # 1.5 x (15 x 180 + 10 x 200)
    moved = changes.between(case.kind, case.previous.entry, case.finding.entry)
    assert (moved["before"], moved["after"], moved["difference"]) == ("8550.00", "7050.00", "-1500.00")
    assert "Reference quantity: from 90 MW to 85 MW" in moved["rows"][1]["why"]

    case = office.charged(case)
    assert (case.state, case.decision_notice.number) == (State.CHARGED, "N-000002")
    assert case.decision_notice.amount_cents == 705_000
    assert [event.verb for event in events.history(case)] == [
        "case.found",
        "case.open",
        "case.submit_first_notice",
        "case.issue_first_notice",
        "notice.emailed",
        "case.represent",
        "case.receipted",
        "notice.emailed",
        "case.window_ended",
        "case.decide",
        "case.finding_changed",
        "case.rerun",
        "prices.uploaded",
        "case.finding_changed",
        "case.rerun",
        "case.submit_second_notice",
        "case.issue_second_notice",
        "notice.emailed",
    ]
    assert events.first_break() is None


def test_an_intertie_case_reruns_on_the_granted_level(office):
    case = office.noticed(scenes.intertie(office))
    assert case.first_notice.amount_cents == 5_060_000
    office.represent(case, office.request(case, 300_00))
    case = office.decide(office.in_review(case))
    line, payment = case.finding.entry["lines"][0], case.finding.entry["make_whole"][0]
    assert (line["reference_level"], line["level"]["basis"], line["impact"]) == ("300.00", "granted", "unknown")
    assert (payment["actual"], payment["reference"]) == ("1000.00", None)  # the old reference payment is void

    case = office.upload_prices(case, office.filled_in(case, "500", "300"))
    assert (case.finding.entry["price_charge"], case.finding.entry["make_whole_charge"]) == ("50000.00", "700.00")
    case = office.charged(case)
    assert case.decision_notice.amount_cents == 5_060_000  # never above the estimate
    assert case.apply_by == case.deadline == date(2026, 8, 31)


def test_a_granted_level_can_end_an_intertie_case(office):
    case = office.noticed(scenes.intertie(office))
    office.represent(case, office.request(case, 400_00))
    case = office.decide(office.in_review(case))
    assert (case.finding.status, case.finding.charge_cents) == ("cleared", 0)
    assert office.discontinued(case).state == State.DISCONTINUED
