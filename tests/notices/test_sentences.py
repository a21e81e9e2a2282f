"""Every sentence of a notice is true of its case, and its figures add up."""

import io
import json
import zipfile
from datetime import date

import pytest
from click.testing import CliRunner

from cases.models import DraftKind
from cases.workflow import noticing
from mpm_site.cli import main
from notices.letters import letter_html
from tests import days, scenes
from tests.notices.reading import amounts, table
from tests.office import said_in
from tests.portal.desk import Desk
from tests.replay import built_once

CHANGES = "What changed"


def rerun_at(office, case, *prices):
    office.load(days.settled_at(*prices))
    return office.rerun(case)


@built_once
def corrected(office):
    """A first notice for $17,100, corrected to $14,850."""
    case = rerun_at(office, office.noticed(office.load(days.settled_at(180, 200))), 180, 150)
    office.at(date(2026, 7, 8))
    return office.issue(office.act(office.analyst, case, "correction", reasons="Hour 19 settled at $150."))


def test_a_second_notice_tells_what_was_considered_from_what_came_late(office):
    case = scenes.noticed(office)
    office.represent(case)
    office.represent(office.in_review(case))
    office.act(office.approver, case, "admit", reason="A day late.")
    office.at(date(2026, 8, 20))
    office.represent(case)
    office.act(office.approver, case, "refuse", reason="Nothing new.")
    office.second_drafted(case)
    office.at(date(2026, 8, 21))
    office.represent(case)
    assert (
        "We have considered the representations that you made on 6 July 2026, and on 19 August 2026. "
        "Other representations that we received on 20 August 2026, and on 21 August 2026 came late, were not "
        "admitted, and were not considered."
    ) in said_in(office.issue(case, late_refusal="Too late.").decision_notice)


def test_only_a_participant_that_sent_nothing_is_told_so(office):
    assert "You made no representations." in said_in(scenes.charged(office).decision_notice)


def test_a_late_submission_is_not_said_to_wait_for_a_ruling_once_the_case_has_ended(office):
    case = scenes.in_review(office)
    office.represent(case)
    desk = Desk(office, office.discontinued(case), office.birch)
    assert "Late: the case ended before a ruling" in desk.page()


def test_a_second_notice_names_the_correction_of_the_first(office):
    notice = office.charged(office.waived(corrected(office))).decision_notice
    assert (
        "Estimate in the first notice $17,100.00 As corrected by notice N-000002 of 8 July 2026 $14,850.00 "
        "Change from the corrected estimate None Final charge $14,850.00"
    ) in said_in(notice)
    assert CHANGES not in said_in(notice)


def test_a_cap_says_that_it_is_the_corrected_estimate(office):
    text = said_in(office.charged(office.waived(rerun_at(office, corrected(office), 180, 290))).decision_notice)
    assert "never exceeds the first notice's estimate, as corrected $0.00 −$6,300.00 Charge Unchanged" in text
    assert "never exceeds the first notice's estimate, as corrected $21,150.00 Charge $14,850.00" in text


def test_a_discontinuation_names_the_correction_too(office):
    assert (
        "Estimate in the first notice $17,100.00 As corrected by notice N-000002 of 8 July 2026, now withdrawn "
        "$14,850.00 Charge None"
    ) in said_in(office.discontinued(corrected(office)).decision_notice)


def test_the_cap_has_its_own_row_and_the_table_adds_up(office):
    case = office.noticed(office.load(days.settled_at(180, 200)))
    case = office.charged(office.waived(rerun_at(office, case, 180, 290)))
    rows = {
        "Day-ahead energy, HE 19": (9000, 13_050),
        "The rest": (8100, 8100),
        "The cap": (0, -4050),
        "Charge": (17_100, 17_100),
    }
    assert {row[0]: amounts(row) for row in table(case.decision_notice.html.read().decode(), CHANGES)} == rows
    assert "Change from the estimate None Final charge $17,100.00" in said_in(case.decision_notice)

    # As release 0.1.0 stored it, and as a correction would now write it out again.
    drafted = case.decision_notice.issuance.draft.content
    drafted["changes"] = {key: value for key, value in drafted["changes"].items() if key not in ("steps", "rest")}
    again = letter_html(noticing.letter(case, DraftKind.CORRECTION, drafted), None)
    assert {row[0]: amounts(row) for row in table(again, CHANGES)} == rows


def test_the_table_adds_up_under_a_multiplier(office):
    history = "control_entity,dispatch_day,second_notice_date,reversed\nBirch Group,2026-01-05,2026-04-01,no\n"
    case = office.noticed(office.load(days.settled_at(180, 200, history=history)))
    office.load(days.settled_at(180, 150, history=history))
    notice = office.charged(office.waived(office.rerun(case))).decision_notice
    assert {row[0]: amounts(row) for row in table(notice.html.read().decode(), CHANGES)} == {
        "Day-ahead energy, HE 19": (9000, 6750),
        "The rest": (8100, 8100),
        "Persistence": (17_100, 14_850),
        "Charge": (34_200, 29_700),
    }


def test_a_correction_after_a_waiver_does_not_promise_the_time_that_was_waived(office):
    case = office.issue(
        office.act(office.analyst, office.waived(scenes.noticed(office)), "correction", reasons="A slip.")
    )
    assert "You waived the rest of that time on 6 July 2026." in said_in(case.current_notice)


def assessed(office, case, folder, whose="bundle"):
    user = office.auditor if whose == "auditor-bundle" else case.participant.activated_users().get()
    bundle = folder / "bundle.zip"
    bundle.write_bytes(office.client(user).get(f"/notices/{case.decision_notice.number}/{whose}.zip").getvalue())
    ran = CliRunner().invoke(main, ["assess", str(bundle), "--json"])
    assert ran.exit_code == 0, ran.output
    return case.kind.entries(json.loads(ran.output)).get(case.subject), zipfile.ZipFile(io.BytesIO(bundle.read_bytes()))


@pytest.mark.parametrize(
    ("folder", "subject", "value", "file", "held"),
    [
        (days.intertie(), "Cedar Trading", 400_00, "intertie_reference_levels.csv", ",400"),
        (days.physical(), "HYDRO", 75_000, "reference_quantities.csv", ",75"),
    ],
    ids=["intertie", "physical"],
)
def test_the_bundle_of_a_discontinuation_has_what_was_granted(office, tmp_path, folder, subject, value, file, held):
    case = office.noticed(office.load(folder, subject))
    office.represent(case, office.request(case, value))
    case = office.discontinued(office.decide(office.waived(case)))
    for whose in ("bundle", "auditor-bundle"):
        finding, bundle = assessed(office, case, tmp_path, whose)
        assert finding is None and held in bundle.read(file).decode()
