import io
from datetime import date

import pytest
from pypdf import PdfReader

from benchmarks.notice import EVERY_LINE, withholding
from cases.models import Case
from market.models import DispatchDay, Participant
from records.models import Event
from tests import days, scenes
from tests.api.callers import Caller
from tests.office import words

pytestmark = pytest.mark.database


def brief(office, user, case):
    return office.client(user).get(f"/reports/briefs/{case.pk}.pdf")


def said(response):
    """The stand-in for a PDF holds its HTML."""
    return words(response.getvalue().decode())


def test_a_brief_says_who_what_why_how_much_and_what_is_next(office):
    case = scenes.noticed(office)
    earlier = office.load(days.physical(date(2026, 6, 29), simulated_prices=None))
    assert f"/reports/briefs/{case.pk}.pdf" in office.client(office.analyst).get(case.get_absolute_url()).text
    text = said(brief(office, office.analyst, case))
    for expected in (
        "HYDRO, 30 June 2026",
        "Birch Power · market control entity Birch Group",
        "Charge as assessed $8,550.00",
        "Up to 15 MW , and 30 MWh in all, failed the conduct test in HE 18–19",
        "offer against reference quantity",
        "broad constrained area",
        f"Representations by {case.representations_by:%A}",
        f"29 Jun 2026 {earlier.reference} Finding at most $8,550.00",
    ):
        assert expected in text
    assert Event.objects.last().data["name"] == f"{case.reference}-brief.pdf"
    assert "At most $8,550.00 If all that is unknown fails" in said(brief(office, office.manager, earlier))

    # Settlements staff know only of cases that have had a first notice.
    assert earlier.reference not in said(brief(office, office.settlements, case))
    assert earlier.reference.encode() not in Caller(office.settlements).get(f"cases/{case.pk}/brief.pdf")
    assert brief(office, office.settlements, earlier).status_code == 404
    assert {brief(office, user, case).status_code for user in (office.birch, office.elm, office.administrator)} == {404}

    office.load(days.offering(90, 90, day=earlier.day_id))
    assert "nothing fails the conduct test" in said(brief(office, office.analyst, earlier))


def test_a_traders_brief_names_the_intertie_and_no_other_trader(office):
    text = said(brief(office, office.analyst, scenes.intertie(office)))
    assert "is an uncompetitive intertie" in text and "$50,000.00 price + $600.00 make-whole" in text
    assert "Elm" not in text


def test_the_longest_case_fits_one_page(office, real_pdfs, settings):
    case = office.load(withholding(days.DAY, EVERY_LINE))
    assert len(case.finding.entry["lines"]) == 192
    for back in range(1, 7):
        other, day = office.fresh(case), DispatchDay.objects.create(date=date(2026, 6, 30 - back))
        other.pk, other.day = None, day
        Case.objects.bulk_create([other])
    long_name = "<i>" + "W" * 190
    Participant.objects.filter(pk=case.participant_id).update(name=long_name)
    areas = "\n".join(f"DCA:{'W' * 100}{number}" for number in range(5))
    Case.objects.update(subject=long_name, control_entity=long_name, conditions=areas)
    settings.MPM_DEMO = True  # for the line that marks a sample
    (page,) = PdfReader(io.BytesIO(brief(office, office.analyst, case).getvalue())).pages
    text = " ".join(page.extract_text().split())
    assert "<i>WWW" in text and "has 2 more" in text and "6 other cases" in text and "27 Jun 2026" in text
