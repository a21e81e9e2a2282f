"""The forms that take a filled-in download take it back as a workbook."""

import csv
from datetime import date

from tests import days, scenes
from tests.core.containers import workbook
from tests.office import file, words, zipped


def test_simulated_prices_saved_as_a_copy_in_a_zip(office):
    case = office.load(days.physical(simulated_prices=None))
    ((_, data),) = office.filled_in(case)
    book = workbook({"Sheet1": list(csv.reader(data.decode().splitlines()))})
    client, url = office.client(office.analyst), f"/days/{days.DAY}/prices/"
    given = file("filled.zip", zipped({"x/Simulated Prices - Copy.xlsx": book}))
    assert client.post(url, {"token": client.get(url).context["requested"].token, "given": given}).status_code == 302
    office.work()
    assert office.fresh(case).finding.charge_cents == 855_000


def test_a_participants_sheet_of_values(office):
    case = scenes.noticed(office)
    rows = [
        ["Case", "Dispatch Day", "For", "Market", "Hour", "Value", "Grounds"],
        [case.reference, date(2026, 6, 30), "Hydro Energy", "dam", 18.0, "70,5", "Water"],
    ]
    data = {"text": "Low water.", "sheet": file("lines.xlsx", workbook({"Sheet1": rows})), "cases": [case.pk]}
    response = office.client(office.birch).post(f"/portal/participants/{case.participant.pk}/reply/", data, follow=True)
    assert "70.5 MW" in words(response)
    assert response.redirect_chain  # to the page that checks the answers
