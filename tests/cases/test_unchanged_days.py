"""A change assesses again only the days whose inputs it changes."""

from datetime import timedelta

import pytest

from cases.assessment import assessing, origins
from cases.evidence import verifying
from cases.models import Assessment
from market import archive, registers
from market.models import DispatchDay
from market.registry import changes
from records.models import StoredFile
from tests import days, scenes
from tests.office import words

pytestmark = pytest.mark.database


def register(office, resource, capacity_kw=150_000):
    row = {"resource": resource, "participant": "Birch Power", "kind": "quick_start", "pricing_location": "NODE"}
    changes.save(office.analyst, registers.RESOURCES, [{**row, "capacity_kw": capacity_kw}])
    office.work()


def stored():
    return Assessment.objects.count(), StoredFile.objects.count(), DispatchDay.objects.get().revision


def test_a_resource_that_no_day_names_has_no_day_assessed(office, monkeypatch):
    register(office, "HYDRO")
    case = office.opened()
    before = stored()
    monkeypatch.setattr(assessing, "assess", None)
    register(office, "NEWCOMER")
    assert stored() == before
    assert "alters no input" in words(office.client(office.analyst).get(f"/days/{days.DAY}/"))
    office.act(office.analyst, case, "first-notice", history_confirmed="on")
    assert verifying.problems() == []


def test_a_register_that_comes_to_differ_from_the_upload_is_noted(office):
    register(office, "HYDRO")
    register(office, "NEWCOMER")
    office.load()
    register(office, "HYDRO", 140_000)
    noted = origins.by_file(Assessment.objects.last().assembled_day())[0]["difference"]
    assert "HYDRO: capacity_mw is 150 in the upload, and 140 in the register." in noted
    assert "NEWCOMER is only in the register." in noted


def test_a_revision_that_was_given_up_is_never_used_again(office):
    office.load()
    archive.raise_revision(DispatchDay.objects.all())
    office.work()
    assert DispatchDay.objects.get().revision == 1
    office.load(days.offering(60, 60))
    assert list(Assessment.objects.values_list("revision", flat=True)) == [1, 3]


def test_rejecting_a_request_marks_the_day_only_if_it_takes_a_grant_back(office):
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 80_000))
    office.at(case.representations_by + timedelta(1))
    last_change = DispatchDay.objects.get().last_change
    office.decide(case, "rejected")
    assert DispatchDay.objects.get().last_change == last_change
    assert office.decide(case).finding.charge_cents != 855_000
    assert office.decide(case, "rejected").finding.charge_cents == 855_000
