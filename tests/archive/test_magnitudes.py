"""No value, by whatever way it comes in, stops a day's assessment or a page that adds up charges."""

import pytest

from cases.models import Assessment
from settlement.forms import AmountForm
from tests import days
from tests.archive.desk import send
from tests.office import refusal, words
from tests.quantities import desk

pytestmark = pytest.mark.database

HUGE = 999_999_999
PRICES = days.physical()["prices.csv"]


def test_an_upload_whose_product_overflows_is_refused(office):
    quantities = f"{desk.PLAIN}HYDRO,ENERGY,{HUGE}\n"
    upload = send(office, days.physical(reference_quantities=quantities, prices=PRICES.replace("180", str(HUGE))))
    (problem,) = upload.problems
    assert (upload.state, problem["file"], problem["row"]) == ("refused", "reference_quantities.csv", 2)
    assert "(prices.csv, row 2)" in problem["message"]


def test_a_registered_quantity_that_overflows_leaves_the_charge_unknown_until_it_is_mended(office):
    desk.resources(office)
    desk.register(office, f"{desk.PLAIN}HYDRO,ENERGY,{HUGE}\n")
    case = office.load(days.physical(reference_quantities=None, prices=PRICES.replace("180", "1000000")))
    assert (case.finding.status, case.finding.charge_cents) == ("incomplete", None)
    assert case.first_notice_by
    client, why = office.client(office.analyst), "The charge for HYDRO would be $1,000,000,000,000 or more"
    assert any(gap.startswith(why) for gap in Assessment.objects.get().gaps)
    assert why in words(client.get(case.get_absolute_url()))
    assert client.get("/batches/").status_code == 200
    desk.register(office, f"{desk.PLAIN}HYDRO,ENERGY,90\n")
    office.upload_prices(case := office.fresh(case), office.filled_in(case))
    assert office.fresh(case).latest.charge_cents == 2250 * (1_000_000 + 200)


def test_a_grant_that_would_overflow_is_refused(office):
    drafted = office.first_drafted(office.load(days.physical(prices=PRICES.replace("180", "1000000"))))
    case = office.issue(drafted, simulation_gap_acknowledged=True)
    office.represent(case, office.request(case, HUGE * 1000))
    assert "worse for the participant" in refusal(office.decide, office.in_review(office.fresh(case)))


@pytest.mark.parametrize(
    ("amount", "is_taken"), [("999999999999.99", True), ("1000000000000", False), ("-1e17", False)]
)
def test_a_typed_amount_has_the_same_ceiling(amount, is_taken):
    assert AmountForm({"amount": amount}).is_valid() == is_taken
