import io
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest
import time_machine
from django.db import connection
from django.test.utils import CaptureQueriesContext
from pypdf import PdfReader

from cases.models import Case, DismissalCategory
from cases.models.totals import Total
from cases.workflow.withholding import opening
from reports.management import summary_views
from reports.management.periods import PeriodForm
from reports.management.summary import MOST_AREAS, Withheld, summarise
from screening.funnels import PeriodFunnel
from tests import days, scenes
from tests.api.callers import Caller
from tests.office import words

pytestmark = pytest.mark.database
JUNE = {"start": "2026-06-23", "end": "2026-07-02"}


def exactly(dollars):
    return {"at_most": dollars, "is_exact": True, "unknown": 0}


def test_each_case_has_one_fate_and_one_area_and_cleared_ones_withheld_nothing(office, cases):
    found = Caller(office.manager).get("reports/summary/", **JUNE)
    assert {fate["key"]: (fate["cases"], fate["amount"]["at_most"]) for fate in found["fates"] if fate["cases"]} == {
        "waiting": (2, "25216.50"),
        "dismissed": (1, "8550.00"),
        "noticed": (1, "8550.00"),
        "discontinued": (1, "8550.00"),
        "charged": (3, "64850.57"),
    }
    total, areas = found["total"], {area["name"]: area for area in found["areas"]}
    assert (total["cases"], total["first_notices"]) == (8, 5)
    assert (total["charged"], total["undecided"]) == (exactly("64850.57"), exactly("33766.50"))
    assert [area["cases"] for area in areas.values() if area["name"] != "BCA"] == [2]
    # Three days of 2 x 15 MW, and one of 2 x 10.001 MW after its grant.
    assert (areas["BCA"]["cases"], areas["BCA"]["withheld"]["mwh"]) == (6, "110.002")
    assert [(one["name"], one["days"], one["last_day"], one["amount"]) for one in found["repeats"]] == [
        ("HYDRO", 4, "2026-06-30", exactly("31350.57"))
    ]
    assert found["dismissals"] == {"Not recorded": 1}
    assert found["funnel"]["physical"]["failed_conduct"]["subjects"] == 6
    assert found["cautions"] == ["Not loaded: 3 of the 10 days. No figure includes them."]

    office.at(date(2026, 12, 26))  # no job has run, yet two cases have lapsed
    later = summarise(office.manager, date(2026, 6, 23), date(2026, 6, 30))
    assert ([fate.cases for fate in later.fates if fate.key == "lapsed"], str(later.whole.undecided)) == ([2], "$0.00")


def test_a_managers_home_page_says_at_most_and_what_is_not_loaded(office):
    scenes.loaded(office)
    manager = office.client(office.manager)

    def home(**query):
        with CaptureQueriesContext(connection) as queries:
            return words(manager.get("/", query)), len(queries)

    unsimulated, small = (office.load(days.physical(date(2026, 6, day), simulated_prices=None)) for day in (29, 28))
    opening.dismiss(small, office.analyst, "Tiny.", category=DismissalCategory.SMALL)
    page, _ = home(period="month")
    assert "1 June 2026 to 30 June 2026" in page and "Not loaded: 27 of the 30 days." in page
    assert "At most $17,100.00" in page and "60 MWh" in page and "too small to pursue (1)" in page
    assert "Failed impact at least 1" in page and "HYDRO 2 30 Jun 2026 60 at most $17,100.00" in page
    _, before = home()
    assert home(sort="-amount")[1] < before and "One-page PDF" not in home(sort="-amount")[0]
    assert "not one of the periods" in home(period="never")[0]
    assert "One-page PDF" not in words(office.client(office.analyst).get("/"))

    Case.objects.filter(pk=unsimulated.pk).update(ceiling_cents=None)  # as when a settled price is missing
    assert "$8,550.00 and 1 unknown" in words(manager.get("/reports/summary/", JUNE))
    empty = words(manager.get("/reports/summary/", {"start": "2026-01-01", "end": "2026-01-31"}))
    assert "nothing is known about it" in empty and "$0.00" not in empty
    refused = manager.get("/reports/summary.pdf", {"start": "2026-06-30", "end": "2026-06-01"})
    assert refused.status_code == 400 and b'value="2026-06-30"' in refused.content
    for outsider in (office.settlements, office.administrator, office.birch):
        client = office.client(outsider)
        assert {client.get(f"/reports/summary{end}").status_code for end in ("/", ".pdf")} == {404}
        assert "Results by area" not in words(client.get("/", follow=True))


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        ({}, ("2025-11-03", "2026-01-31")),
        ({"period": "month"}, ("2026-01-01", "2026-01-31")),
        ({"period": "quarter"}, ("2025-10-01", "2025-12-31")),
        ({"start": "2026-01-20"}, ("2026-01-20", "2026-01-31")),
        ({"start": "2026-02-01"}, ("2026-02-01", "2026-02-01")),
        ({"end": "2026-01-20"}, "Give the first day too."),
        ({"start": "2026-01-20", "end": "2026-02-02"}, "That day has not come yet."),
        ({"start": "2026-01-20", "period": "month"}, "Give either a usual period or dates, and not both."),
    ],
)
def test_a_period_ends_yesterday_unless_it_says_otherwise(db, asked, expected):
    with time_machine.travel("2026-02-01T15:00:00+00:00"):
        form = PeriodForm(asked)
        assert (tuple(map(str, form.span())) if form.is_valid() else next(iter(form.errors.values()))[0]) == expected


def test_the_fullest_summary_fits_one_page(office, cases, real_pdfs, monkeypatch, settings):
    for number, case in enumerate(Case.objects.all()):
        Case.objects.filter(pk=case.pk).update(conditions=f"NCA:{'W' * 150}{number}")
    real = summarise(office.manager, date(2026, 6, 23), date(2026, 7, 2))
    assert len(real.areas) == 8 and len(real.top_areas) == MOST_AREAS
    assert (real.top_areas[-1].name, sum(area.cases for area in real.top_areas)) == ("2 others", 8)

    huge, mwh = Total(98_765_432_100, is_exact=False, unknown=1234), Withheld(Decimal(1234567), 1)
    results = replace(real.areas[0], withheld=mwh, undecided=huge)
    unknown = replace(real.screening.physical, impact_unknown=real.screening.physical.tested)
    unknown = replace(unknown, lacks_data=unknown.tested)
    fullest = replace(
        real,
        screening=PeriodFunnel(unknown, unknown, 90, 80, 3, 5, 5),
        whole=results,
        fates=[replace(fate, cases=12_345, amount=huge) for fate in real.fates],
        dismissals=dict.fromkeys([*DismissalCategory.labels, "Not recorded"], 1234),
        repeats=[replace(real.repeats[0], name="<b>W" * 50, amount=huge)] * 40,
        areas=[results] * 30,
    )
    monkeypatch.setattr(summary_views, "summarise", lambda *_: fullest)
    settings.MPM_DEMO = True  # for the line that marks a sample
    (page,) = PdfReader(io.BytesIO(office.client(office.auditor).get("/reports/summary.pdf").getvalue())).pages
    text = " ".join(page.extract_text().split())
    assert "Not loaded: 5 of the 90 days" in text and "the first 6 of 40" in text and "<b>W" in text
    assert "at most $987,654,321.00 and 1,234 unknown" in text and "at its ceiling" in text
