"""What an analyst typed for a draft is there to edit when the draft comes back."""

import pytest

from tests import days, scenes
from tests.accounts.forms import Form
from tests.office import said_in, words
from tests.portal.desk import two_notices

TYPED = {"reasons": "The gauge shows otherwise.", "comment": "See the log."}


def form(office, case, slug):
    return Form(office.client(office.analyst).get(f"/cases/{case.pk}/{slug}/"), "seen")


def returned(office, case, slug, **typed):
    office.act(office.analyst, case, slug, **typed)
    return office.act(office.approver, case, "return", comment="Say more.")


@pytest.mark.parametrize(
    ("stage", "slug", "typed"),
    [
        ("opened", "dismiss", {"reason": "An outage."}),
        ("opened", "first-notice", {"comment": "See the log.", "history_confirmed": "on"}),
        ("in_review", "second-notice", TYPED),
        ("in_review", "discontinuation", TYPED),
        ("noticed", "correction", TYPED),
        ("charged", "adjustment", {**TYPED, "occasion": "dispute", "amount": "100.50"}),
    ],
)
def test_a_returned_draft_starts_from_what_was_typed(office, stage, slug, typed):
    if stage == "opened":
        case = office.opened(office.load(days.offering(10, 10)) if slug == "dismiss" else scenes.loaded(office))
    else:
        case = getattr(scenes, stage)(office)
    again = form(office, returned(office, case, slug, **typed), slug)
    # The history is confirmed afresh each time.
    assert {name: again[name] for name in typed if name in again.values} == {
        name: value for name, value in typed.items() if name != "history_confirmed"
    }


def test_so_does_one_that_a_submission_voided_but_not_one_that_was_issued(office):
    case = office.act(office.analyst, scenes.in_review(office), "second-notice", **TYPED)
    office.represent(case)
    office.act(office.approver, case, "admit", reason="A day late.")
    form(office, case, "second-notice").send(office.client(office.analyst))
    case = office.issue(case)
    assert TYPED["reasons"] in said_in(case.decision_notice)
    office.issue(office.act(office.analyst, case, "correction", reasons="A slip."))
    assert form(office, case, "correction")["reasons"] == ""


def test_words_that_corrected_one_notice_are_not_offered_for_another(office):
    case = office.charged(returned(office, scenes.in_review(office), "correction", **TYPED))
    assert form(office, case, "correction")["reasons"] == ""


def test_a_batch_starts_from_the_words_that_its_cases_share_and_names_those_with_their_own(office):
    first, second = map(office.waived, two_notices(office))
    url = f"/batches/{first.participant_id}/act/?action=second-notice&cases={first.pk}&cases={second.pk}"
    client = office.client(office.analyst)
    returned(office, first, "second-notice", **TYPED)
    page = client.get(url)
    assert (Form(page, "reasons")["reasons"], words(page).count("Has its own reasons")) == ("", 1)
    returned(office, second, "second-notice", **TYPED)
    page = client.get(url)
    assert (Form(page, "reasons")["reasons"], words(page).count("Has its own reasons")) == (TYPED["reasons"], 0)
