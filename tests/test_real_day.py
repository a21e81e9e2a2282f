"""A day on the IESO's real prices and shadow prices, through the site's pages, from upload to a first notice.

The reports are re-dated to one day. The resource, its offers and the simulated prices are invented.
"""

import io
import re
import zipfile
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

import pytest
from pypdf import PdfReader

from cases.evidence import verifying
from cases.models import Case
from tests.core.folders import as_csv, rows_of, shared
from tests.office import file, words

pytestmark = pytest.mark.outside_data

DAY = date(2026, 6, 29)  # a week before the office's today
DAY_AHEAD, REAL_TIME = "PUB_DAHourlyEnergyLMP.csv", "PUB_RealtimeEnergyLMP.csv"
SHADOW_PRICES = "PUB_RealtimeConstrShadowPrices_20261010.xml"
UNIT = "INVENTED-GT"


def real(name):
    return shared(f"ieso-samples/{name}").read_text()


def redated(name, day):
    """Only the delivery date changes. The stamp, which says nothing of the hours, is the publisher's."""
    text, count = re.subn(r"(?<= FOR )[\d/]{10}", f"{day:%Y/%m/%d}", real(name), count=1)
    if not count:
        text, count = re.subn(r"(?<=<DELIVERYDATE>)[\d-]{10}", str(day), text)
    assert count == 1
    return text


def binding_constraint():
    """Of the cut's two constraints, the second has a price."""
    return " ".join(re.findall(r"<ConstraintName>(.*)</ConstraintName>", real(SHADOW_PRICES))[1].split())


def dearest_location():
    """In day-ahead hour 24, with its price."""
    last_hour = [row for row in rows_of(real(DAY_AHEAD).split("\n", 1)[1]) if row["Delivery Hour"] == "24"]
    dearest = max(last_hour, key=lambda row: Decimal(row["LMP"]))
    return dearest["Pricing Location"], Decimal(dearest["LMP"])


def registers():
    """A row for each, as it is typed."""
    unit = {"resource": UNIT, "participant": "Birch Power", "kind": "quick_start", "capacity_mw": "100"}
    return {
        "resources": {**unit, "pricing_location": dearest_location()[0]},
        "potential_areas": {"area": "Pocket"},
        "area_constraints": {"area": "Pocket", "constraint": binding_constraint()},
        "area_members": {"area": "Pocket", "resource": UNIT},
    }


def shadow_price_files(day):
    """There is no real day-ahead report, so an invented row has the same constraint bind in the same hour."""
    bound = {"dispatch_day": day, "market": "DAM", "hour": 24, "constraint": binding_constraint(), "shadow_price": -9}
    return {f"PUB_RealtimeConstrShadowPrices_{day:%Y%m%d}.xml": redated(SHADOW_PRICES, day), "dam.csv": as_csv([bound])}


def day_files(day):
    """The unit is 5 MW short in every hour of both markets, which only an area's thresholds catch.

    The real-time sample is of hour 1, and the shadow prices are of hour 24. So that hour's pre-dispatch and
    real-time prices are copied from the day-ahead report.
    """
    location, price = dearest_location()
    periods = [{"market": market, "hour": hour} for market in ("DAM", "RTM") for hour in range(1, 25)]
    offer = {"resource": UNIT, "product": "ENERGY", "price": 20, "quantity_mw": 85}
    copied = {"hour": 24, "location": location, "product": "ENERGY", "lmp": price}
    return {
        f"PUB_DAHourlyEnergyLMP_{day:%Y%m%d}.csv": redated(DAY_AHEAD, day),
        f"PUB_RealtimeEnergyLMP_{day:%Y%m%d}01.csv": redated(REAL_TIME, day),
        "prices.csv": as_csv([{"market": run, **copied} for run in ("PD", "RTM")]),
        "offers.csv": as_csv([period | offer for period in periods]),
        "reference_quantities.csv": f"resource,product,quantity_mw\n{UNIT},ENERGY,90\n",
    }


def filled_in(simulations):
    """The operator's answer to the downloaded simulations: restoring the offer would have brought the price to $20."""
    with zipfile.ZipFile(io.BytesIO(simulations)) as archive:
        names = [name for name in archive.namelist() if name.endswith("/simulated_prices.csv")]
        blank = [row for name in names for row in rows_of(archive.read(name).decode("utf-8-sig"))]
    return as_csv([{**row, "as_offered": dearest_location()[1], "reference": 20} for row in blank])


def attached(texts):
    return [file(name, text) for name, text in texts.items()]


def test_a_real_day_goes_from_upload_to_a_first_notice(office, real_pdfs):
    analyst, manager, approver = map(office.client, (office.analyst, office.manager, office.approver))

    def send(client, url, **typed):
        """Opens a page, submits its form, lets the jobs run, and gives the address that it leads to."""
        hidden = {field.name: field.value() for field in client.get(url).context["form"].hidden_fields()}
        response = client.post(url, hidden | typed)
        assert response.status_code == 302, words(response)
        office.work()
        return response.url

    for register, row in registers().items():
        send(analyst, f"/registers/{register}/new/", **row)
    page = send(analyst, "/designations/shadow-prices/", sources=attached(shadow_price_files(DAY)))
    assert "29 Jun 2026 1 Loaded Partly loaded HE 1–23 not known" in words(analyst.get(page))
    earlier = {"grounds": "First published on the operator's site.", "published_at": "2026-01-05T12:00"}
    send(manager, "/designations/decide/nca/designate/Pocket/", **earlier)

    upload = send(analyst, "/days/uploads/new/", given=attached(day_files(DAY)))
    send(analyst, upload)
    day_page = words(analyst.get(f"/days/{DAY}/"))
    assert "No shadow prices, so not tested as a constrained area Pocket Pre-dispatch HE 1–23" in day_page
    assert "They do not give hours 1-23." in day_page and UNIT in day_page

    simulations = analyst.get(f"/days/{DAY}/prices/simulations.zip").getvalue()
    send(analyst, f"/days/{DAY}/prices/", given=file("simulated_prices.csv", filled_in(simulations)))
    case = Case.objects.get()
    lines = [(line["market"], line["hour"], line["condition"]) for line in case.finding.entry["lines"]]
    assert lines == [("DAM", 24, "NCA:Pocket"), ("RTM", 24, "NCA:Pocket")]
    send(analyst, f"/cases/{case.pk}/open/")
    send(analyst, f"/cases/{case.pk}/first-notice/", history_confirmed="on")
    send(approver, f"/cases/{case.pk}/draft/")

    # Both markets' lines come to this, and an hour is charged once.
    charge = (Decimal("1.5") * 5 * dearest_location()[1]).quantize(Decimal("0.01"), ROUND_HALF_UP)
    notice = office.fresh(case).first_notice
    assert notice.amount_cents == charge * 100
    participant = office.client(office.birch)
    link = re.search(r'href="([^"]+)"[^>]*>Download the PDF', participant.get(f"/portal/cases/{case.pk}/").text)[1]
    pdf = PdfReader(io.BytesIO(participant.get(link).getvalue()))
    assert f"Estimated charge ${charge:,}" in " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
    assert verifying.problems(None) == []
