"""An assessment keeps whom each of its gaps may concern."""

from cases.assessment import gap_subjects
from cases.models import Assessment
from mpm_core.assessment.gaps import Gap, may_concern
from tests import days


def stored_gaps(office):
    office.load(days.physical(simulated_prices=None))
    assessment = Assessment.objects.get()
    gaps = gap_subjects.gaps_of(assessment)
    assert gaps == assessment.gaps != []
    return gaps


def test_stored_gaps_come_back_with_their_fields(office):
    gaps = stored_gaps(office)
    assert all(isinstance(gap, Gap) for gap in gaps)
    assert [any(may_concern(gap, name) for gap in gaps) for name in ("HYDRO", "ENERGY")] == [True, False]


def test_an_assessment_without_the_fields_is_read_by_its_sentences(office, monkeypatch):
    monkeypatch.setattr(gap_subjects, "noted", lambda day, sentences: day)
    gaps = stored_gaps(office)
    assert not any(isinstance(gap, Gap) for gap in gaps)
    assert [any(may_concern(gap, name) for gap in gaps) for name in ("HYDRO", "GAS")] == [True, False]
