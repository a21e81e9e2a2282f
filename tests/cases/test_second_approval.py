from datetime import date
from decimal import Decimal

import pytest

from accounts import deputies
from accounts.models import Role
from cases.evidence import approvals, verifying
from cases.models import Case
from cases.models.states import CLOSED
from cases.registry import WORKFLOWS
from cases.workflow import adjustments, batches, casework, noticing, second_approval
from cases.workflow.withholding import drafting, opening
from records import events
from tests import days, scenes
from tests.api.callers import Callers
from tests.cases.approving import require_two
from tests.office import refusal, words


def to_do(office, user):
    return [row.case for row in office.client(user).get("/").context["rows"]]


@pytest.mark.database
def test_a_large_notice_needs_two_people_besides_its_drafter(office):
    case, api = scenes.first_drafted(office), Callers(office)
    office.second = second = office.staff("second", Role.APPROVER)
    assert "needs only one approver" in refusal(casework.approve, case, office.approver)
    require_two(office, "8550")
    assert not second_approval.is_needed(case)
    require_two(office, "8549.99")
    assert (office.fresh(case).draft, office.fresh(case).is_stale) == (case.draft, False)
    assert "two must approve" in str(api.approver.issue(case, status=409))
    assert "Give the first approval" in words(office.client(office.approver).get(f"/cases/{case.pk}/draft/"))

    office.act(office.approver, case, "approve", comment="Hour 19 holds.")
    deputies.arrange(second, second, office.approver, date(2026, 7, 6), date(2026, 7, 6))  # which is no way round
    assert "another approver must give the second" in refusal(office.issue, case)
    assert "already given the first" in refusal(casework.approve, case, second)
    assert (to_do(office, office.approver), to_do(office, second)) == ([], [case])
    assert "gave the first approval. Another approver" in words(office.client(second).get(case.get_absolute_url()))
    assert second.news.get(is_read=False).headline == "A draft needs its second approval"

    api.analyst.act(case, "first-notice", amend=True, history_confirmed=True)
    assert api.second.get(f"cases/{case.pk}/draft/")["first_approval"] is None
    assert "two must approve" in str(api.second.issue(case, status=409))
    api.second.post("batches/approve/", cases=[{"case": case.pk, "seen": office.fresh(case).version}], comment="Sound.")
    draft_id = office.fresh(case).draft_id
    by_the_same = batches.start_issuing(second, [draft_id])
    office.work()
    by_the_same.refresh_from_db()
    assert "another approver must give the second" in by_the_same.outcome[0]["refusal"]

    shown = words(office.client(office.approver).get(f"/cases/{case.pk}/draft/"))
    assert all(text in shown for text in ("First approval The second", "Sound.", "Issue the notice"))
    noticing.issue_notice(case, office.approver, draft_id)
    issued = approvals.second_approvals().get()
    assert (issued.verb, issued.reason) == ("case.issue_first_notice", "Second approval. The first was by The second.")
    assert verifying.problems() == []
    events.record(second, issued.verb, case, **issued.data)
    assert "not two people other than those who drafted it" in "".join(approvals.problems())


def test_a_dismissal_goes_by_its_ceiling_and_a_first_approval_falls_if_that_rises(office):
    case = office.load(days.physical(simulated_prices=None))
    second, both = office.staff("second", Role.APPROVER), office.staff("both", Role.ANALYST, Role.APPROVER)
    require_two(office, "5000")  # below the amount that one analyst may dismiss
    opening.dismiss(case, both, "Low water.", category="fuel")
    assert "You submitted this draft" in refusal(casework.approve, case, both)
    assert "two must approve" in refusal(opening.confirm_dismissal, case, office.approver)
    shown = words(office.client(office.approver).get(f"/cases/{case.pk}/draft/"))
    for text in ("gives up at most $8,550.00", "Fuel, water or weather", "Failed hours", "no ticket for that day"):
        assert text in shown
    casework.approve(case, office.approver)

    with events.writing():
        Case.objects.filter(pk=case.pk).update(ceiling_cents=9_000_00)
    assert "two must approve" in refusal(opening.confirm_dismissal, case, second)
    casework.approve(case, second)
    assert to_do(office, office.approver) == [case]
    opening.confirm_dismissal(case, office.approver)
    assert office.fresh(case).state == "dismissed"


def test_what_a_notice_gives_up_is_at_stake_too(office):
    case = scenes.charged(office)
    for dollars, at_stake in ((0, 8_550_00), (1000, 7_550_00), (8000, 8_000_00)):
        adjustments.submit_adjustment(case, office.analyst, "dispute", "Looked again.", Decimal(dollars))
        assert second_approval.at_stake_cents(office.fresh(case)) == at_stake
        casework.withdraw_draft(case, office.analyst)


def test_a_discontinuation_needs_two_until_the_rule_is_lifted(office):
    case = scenes.noticed(office)
    require_two(office, "8000")
    drafting.submit_discontinuation(case, office.analyst, "An outage.")
    assert "two must approve" in refusal(office.issue, case)
    assert "Too few approvers" in words(office.client(office.analyst).get(f"/cases/{case.pk}/draft/"))
    casework.approve(case, office.approver)
    require_two(office, "8000", required=0)
    assert to_do(office, office.approver) == [case]
    assert office.issue(case).state == "discontinued"


def test_no_step_closes_a_case_without_a_draft_but_the_dismissal_that_checks_the_amount():
    closing = [one for workflow in WORKFLOWS.values() for one in workflow.transitions if one.target in CLOSED]
    assert {one.name for one in closing if one.draft != "settled"} == {"dismiss", "drop_review"}
