import pytest

from cases.models import Case
from cases.models.dismissals import counts_by_category
from cases.workflow import casework
from cases.workflow.withholding import opening
from records import events
from tests import scenes
from tests.api.callers import Callers
from tests.office import refusal, words


def counts():
    return counts_by_category(Case.objects.all())


@pytest.mark.database
def test_a_dismissed_case_is_counted_once_under_its_last_category(office):
    case, api = scenes.pooled(office), Callers(office)
    other = Case.objects.exclude(pk=case.pk).get()
    assert "must be one of: outage" in refusal(opening.dismiss, case, office.analyst, "Why.", category="whim")
    page = office.client(office.analyst).post(
        f"/cases/{case.pk}/dismiss/", {"seen": case.version, "reason": "Ticket 41.", "category": ""}
    )
    assert "Choose the kind of reason" in words(page)
    assert "Ticket 41." in words(page)

    office.act(office.analyst, case, "dismiss", reason="Ticket 41.", category="outage")
    api.analyst.act(other, "dismiss", reason="No category.")
    assert counts() == {"Not recorded": 1, "Outage or derate": 1}
    opening.reopen(case, office.analyst, "The ticket was withdrawn.")
    assert counts() == {"Not recorded": 1}
    api.analyst.act(case, "dismiss", reason="Low water.", category="fuel")
    assert counts() == {"Not recorded": 1, "Fuel, water or weather": 1}


def test_the_category_counts_once_an_approver_has_confirmed_it(office):
    case = scenes.intertie(office)
    opening.dismiss(case, office.analyst, "A typing error.", category="data")
    casework.return_draft(case, office.approver, "Whose?")
    form = office.client(office.analyst).get(f"/cases/{case.pk}/dismiss/").context["form"]
    assert (form["category"].value(), form["reason"].value()) == ("data", "A typing error.")
    opening.dismiss(case, office.analyst, "The level is out of date.", category="reference")
    assert counts() == {}
    opening.confirm_dismissal(case, office.approver)
    assert counts() == {"Reference quantity or level is wrong": 1}
    assert events.history(case).last().data["category"] == "reference"
