"""The columns that release 0.1.0 lacked are filled in from what it logged."""

from datetime import date
from importlib import import_module

import pytest
from django.db.migrations.loader import MigrationLoader

from cases.models import Case, InformationRequest, Issuance
from cases.workflow.withholding import representations
from records import files, triggers
from tests import days, scenes
from tests.portal.desk import two_notices

pytestmark = pytest.mark.database

MIGRATION = "0006_fill_in_answers"
DUE = date(2026, 9, 10)


@pytest.fixture(scope="module")
def upgrade():
    apps = MigrationLoader(None).project_state(("cases", MIGRATION)).apps

    def from_the_release(**stored):
        """Empties the new columns, sets those of the cases that 0.1.0 got wrong, and migrates."""
        triggers.drop()
        Case.objects.update(waived_at=None, held_by_another=False, **stored)
        InformationRequest.answers.through.objects.all().delete()
        Issuance.objects.update(served_otherwise="")
        triggers.install()
        for operation in import_module(f"cases.migrations.{MIGRATION}").Migration.operations:
            operation.code(apps, None)

    return from_the_release


def test_a_waiver_gets_the_time_of_the_one_that_stands(office, upgrade):
    waived, other = two_notices(office)
    office.waived(waived)
    office.act(office.approver, waived, "extend", until=DUE, reason="Asked for.", message="More time.")
    office.at(date(2026, 7, 10))
    waived = office.waived(waived)
    upgrade()
    assert (waived.waived_at.date(), office.fresh(waived).waived_at) == (date(2026, 7, 10), waived.waived_at)
    assert office.fresh(other).waived_at is None


def test_a_question_is_answered_only_by_what_came_after_it_from_its_own_page(office, upgrade):
    answered, unanswered = two_notices(office)
    office.represent(unanswered)
    office.at(date(2026, 7, 8))
    for case in (answered, unanswered):
        office.ask(case, DUE)
    office.at(date(2026, 7, 9))
    representations.enter_letter(unanswered, office.analyst, date(2026, 7, 7), "No.", (), [files.store("a.txt", b"a")])
    representations.submit_together([(answered, ()), (unanswered, ())], office.birch, "Both.")
    answer = office.represent(answered)
    upgrade(information_answered=True)
    assert [list(case.information_requests.get().answers.all()) for case in (answered, unanswered)] == [[answer], []]
    assert [office.fresh(case).awaits_information for case in (answered, unanswered)] == [False, True]


def test_other_means_of_service_are_read_from_the_log(office, upgrade):
    case = scenes.in_review(office)
    office.represent(case)
    office.issue(office.second_drafted(case), served_otherwise="By courier.\nSigned for.", late_refusal="Too late.")
    upgrade()
    served = Issuance.objects.order_by("pk").values_list("served_otherwise", flat=True)
    assert list(served) == ["", "By courier.\nSigned for."]


def test_a_case_whose_resource_turned_out_to_be_anothers_is_marked(office, upgrade):
    sold, kept = two_notices(office)
    office.load(days.physical(resources=days.physical()["resources.csv"].replace("Birch Power", "Elm Power")))
    office.rerun(sold)
    upgrade()
    assert [office.fresh(case).held_by_another for case in (sold, kept)] == [True, False]
