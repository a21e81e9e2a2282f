"""Prices count only for the request that they answer."""

import io
import zipfile

import pytest

from cases.assessment import simulated_prices
from cases.models import Case, PriceAnswer
from cases.workflow.next_steps import next_step
from tests import days, scenes
from tests.office import file, refusal, words, zipped
from tests.replay import built_once

UNTIED = [("mine.csv", days.simulated((180, 70), (200, 70)).encode())]


@pytest.fixture
@built_once
def waiting(office):
    case = office.load(days.physical(simulated_prices=None))
    assert (case.finding.status, case.finding.charge_cents) == ("incomplete", None)
    return case


def test_the_days_download_is_filled_in_and_sent_back_as_a_zip(office):
    office.load(days.pooled(simulated_prices=None))
    client, url = office.client(office.analyst), f"/days/{days.DAY}/prices/"
    assert "at most $1,620.00" in words(client.get("/"))
    blank = client.get(f"{url}simulations.zip").getvalue()
    sent = {"token": client.get(url).context["requested"].token}
    assert "has no price" in words(client.post(url, {**sent, "given": file("blank.zip", blank)}))
    with zipfile.ZipFile(io.BytesIO(blank)) as archive:
        filled = {name: archive.read(name).replace(b"BCA,,,", b"BCA,180,70,") for name in archive.namelist()}
    assert client.post(url, {**sent, "given": file("filled.zip", zipped(filled))}).status_code == 302
    office.work()
    assert dict(Case.objects.values_list("subject", "finding__charge_cents")) == {
        "HYDRO": 162_000,
        "SECRET-GT": 209_979,
    }


def test_a_spreadsheet_cannot_take_a_token_for_a_number(office, waiting, monkeypatch):
    monkeypatch.setattr(simulated_prices, "fingerprint", lambda value: "1234567890123e45")
    with pytest.raises(ValueError, match="could not convert"):
        float(simulated_prices.price_request(days.DAY).items[0].token)


def test_prices_for_other_quantities_are_refused(office):
    case = scenes.noticed(office)
    old, seen = office.filled_in(case), simulated_prices.price_request(days.DAY, case).token
    office.represent(case, office.request(case, 85_000))
    case = office.decide(office.in_review(case))
    assert "row 2, column request" in refusal(office.upload_prices, case, old)
    assert "simulations have changed" in refusal(office.upload_prices, case, UNTIED, vouched_for=seen)
    assert not PriceAnswer.objects.exists()


def test_prices_do_not_outlive_their_market_data(office, waiting):
    old, request = office.filled_in(waiting), simulated_prices.price_request(days.DAY)
    assert office.upload_prices(waiting, old).finding.charge_cents == 855_000
    case = office.load(days.physical(simulated_prices=None, prices=days.physical()["prices.csv"].replace("200", "210")))
    assert case.finding.status == "incomplete"
    assert "other market data" in refusal(office.upload_prices, case, old)
    assert "has just been loaded" in refusal(simulated_prices.upload_prices, request, office.analyst, old)


def test_an_untied_file_is_taken_only_when_vouched_for(office, waiting):
    client, url = office.client(office.analyst), f"/cases/{waiting.pk}/prices/"
    sent = {"token": client.get(url).context["requested"].token}
    assert "nothing ties these prices" in words(client.post(url, {**sent, "given": file(*UNTIED[0])}))
    client.post(url, {**sent, "given": file(*UNTIED[0]), "vouched": "on"})
    office.work()
    assert office.fresh(waiting).finding.charge_cents == 855_000


def test_part_of_an_answer_or_a_contradiction_stores_nothing(office, waiting):
    ((name, whole),) = office.filled_in(waiting)
    header, first, second = whole.splitlines(keepends=True)
    for given, reason in [
        ([header + first], "lacks 1 row of a simulation, the first for"),
        ([header + first + second.replace(b",70,", b",,")], "row 3, column reference: is blank"),
        ([header + first + second.replace(b",180,70,", b",,,")], "row 3, column as_offered: is blank"),
        ([header + first + second.replace(b",70,", b",n/a,")], "row 3, column reference: 'n/a'"),
        ([whole, whole.replace(b",70,", b",170,")], "with other prices"),
    ]:
        assert reason in refusal(office.upload_prices, waiting, [(name, data) for data in given])
    assert not PriceAnswer.objects.exists()
    assert office.upload_prices(waiting, [(name, whole), ("copy.csv", whole)]).finding.charge_cents == 855_000


@pytest.mark.database
def test_later_prices_correct_earlier_ones(office, waiting):
    office.upload_prices(waiting, office.filled_in(waiting))
    assert office.upload_prices(waiting, office.filled_in(waiting, "180", "170")).finding.status == "no_impact"


def test_make_whole_amounts_are_answered_apart_and_never_change_what_was_paid(office):
    paid = "hour,participant,resource,kind,actual\n18,Cedar Trading,TIE.IMPORT,DAM_MWP,1000\n"
    case = office.load(days.intertie(make_whole_payments=paid, intertie_simulated_prices=None), "Cedar Trading")
    filled = dict(office.filled_in(case, "500", "250"))
    payments = filled.pop("make_whole_payments.csv").replace(b",1000.00,", b",9000.00,").replace(b",1000,", b",9000,")
    assert b",9000" in payments
    assert office.upload_prices(case, list(filled.items())).finding.status == "incomplete"
    assert office.upload_prices(case, [("renamed (1).csv", payments)]).finding.charge_cents == 50_750_00
    assert Case.objects.get(subject="Elm Power").finding.status == "incomplete"


def test_a_case_asks_for_the_prices_that_it_lacks(office):
    real_time = {
        "offers": "market,hour,resource,product,price,quantity_mw\nRTM,18,HYDRO,ENERGY,30,75\n",
        "prices": "market,hour,location,product,lmp,congestion\nPD,18,NODE,ENERGY,180,110\n",
    }
    simulated = days.simulated((180, 70)).replace("DAM", "RTM")
    curve = "resource,product,price,quantity_mw\nHYDRO,ENERGY,40,150\n"
    for given, asked in ((None, "Upload simulated prices"), (simulated, "Load the missing LMPs")):
        case = office.load(days.physical(**real_time, simulated_prices=given, reference_levels=curve))
        assert next_step(office.fresh(case)).label == asked
