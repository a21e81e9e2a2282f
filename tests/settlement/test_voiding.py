"""Voiding a batch that a later one counted on."""

import pytest

from cases.evidence import verifying
from settlement import exporting, overtaking
from tests.api.callers import Caller
from tests.office import words
from tests.settlement import desk


def void(office, batch):
    exporting.void(batch, office.settlements, "Rejected.")


def exported(office, case):
    (line,) = desk.lines(desk.export(office, case))
    return line["type"], line["amount"], line["notice"], line["note"]


@pytest.mark.parametrize(("adjusted_to", "credit"), [("0", "$8,550.00"), ("5000", "$3,550.00")])
def test_a_charge_that_is_voided_after_its_credit_warns_and_is_sent_again_under_its_own_notice(
    office, hydro, adjusted_to, credit
):
    charge, clerk = desk.export(office, hydro), office.client(office.settlements)
    url = f"/settlement/batches/{charge.pk}/void/"
    assert "Later batches" not in words(clerk.get(url))
    adjustment = office.adjusted(hydro, adjusted_to).current_notice
    desk.export(office, hydro)
    warning = (
        f"{hydro.reference} has since had a credit of {credit} in SB-00002, which counted on this charge. If that was "
        "rejected too, void it as well. If it stands, voiding SB-00001 leaves a charge of $8,550.00 to export."
    )
    assert warning in words(clerk.get(url))
    after = words(clerk.post(url, {"reason": "Rejected."}, follow=True))
    assert warning in after and "Makes good a rejected charge" in after
    note = (
        f"Makes good the charge in SB-00001, which was rejected. The batches that stand come to −{credit} for this "
        f"case. This one brings that to ${int(adjusted_to):,}.00, as notice {adjustment.number} says."
    )
    assert exported(office, hydro) == ("charge", "8550.00", hydro.decision_notice.number, note)
    assert office.fresh(hydro).billed_cents == int(adjusted_to) * 100

    raised = office.adjusted(hydro, "6000").current_notice
    assert exported(office, hydro) == ("charge", f"{6000 - int(adjusted_to)}.00", raised.number, "")
    assert verifying.problems() == []


def test_with_both_voided_a_reversed_case_has_nothing_to_export(office, hydro):
    charge = desk.export(office, hydro)
    office.adjusted(hydro, "0")
    credit = desk.export(office, hydro)
    answer = Caller(office.settlements).post(f"settlement/batches/{charge.pk}/void/", reason="Rejected.")
    assert "a credit of $8,550.00 in SB-00002" in answer["cautions"][0]
    assert overtaking.cautions(credit) == []
    void(office, credit)
    assert hydro not in exporting.due()


@pytest.mark.database
def test_a_credit_that_is_voided_after_the_charge_was_raised_again_cites_the_notice_that_lowered_it(office, hydro):
    desk.export(office, hydro)
    lowered = office.adjusted(hydro, "5000").current_notice
    credit = desk.export(office, hydro)
    office.adjusted(hydro, "8550")
    desk.export(office, hydro)
    assert "leaves a credit of $3,550.00 to export" in overtaking.cautions(credit)[0]
    void(office, credit)
    void(office, desk.export(office, hydro))  # and what made it good is rejected too
    *line, note = exported(office, hydro)
    assert line == ["credit", "-3550.00", lowered.number] and "Makes good the credit in SB-00002," in note
