"""A case's ceiling and size: stored, kept up to date, and filled in by an upgrade."""

from datetime import date
from importlib import import_module

import pytest
from django.db.migrations.loader import MigrationLoader

from cases.evidence import verifying
from cases.models import Case
from cases.models.totals import TOTALS, Total
from cases.workflow.withholding import availability, opening
from mpm_core.assessment import Result
from tests import days, scenes
from tests.api.callers import Caller
from tests.core.test_ceilings import waiting
from tests.office import words

pytestmark = pytest.mark.database

MIGRATION = "0010_fill_in_ceilings"
LEVEL, SPIKY = [200] * 12, [500] * 6 + [-100] * 6  # the same mean, and so the same finding


def size(case):
    return case.peak_kw, case.short_kwh, case.failed_hours, case.peak_lmp_cents, case.conditions


def test_a_ceiling_follows_the_settled_prices_and_turns_nothing_stale(office):
    before = office.opened(office.load(waiting(*LEVEL)))
    assert (before.finding.charge_cents, before.ceiling_cents) == (None, 4_500_00)
    assert size(before) == (15_000, 15_000, 1, 200_00, "BCA")  # one hour, though it failed in both markets
    case = office.load(waiting(*SPIKY))
    assert (case.finding_id, case.is_stale, case.ceiling_cents) == (before.finding_id, False, 5_625_00)
    page = words(office.client(office.analyst).get(case.get_absolute_url()))
    assert "At most $5,625.00" in page
    assert "the charge is now at most $5,625.00" in page
    assert "15 Not run at most $5,625.00" in page
    assert "at most 1.5 × 15 MW × $3,000.00 (the intervals' LMPs above zero, added) ÷ 12 = $5,625.00" in page

    case = office.load(waiting(*[400] * 12))
    assert (case.is_stale, case.ceiling_cents, case.latest_ceiling_cents) == (True, 5_625_00, 9_000_00)
    assert "Not run at most $9,000.00" not in words(office.client(office.analyst).get(case.get_absolute_url()))
    office.load(waiting(*[900] * 6, *[-100] * 6))
    assert office.rerun(case).ceiling_cents == 10_125_00
    assert verifying.problems() == []


def test_an_upgrade_fills_in_what_an_assessment_would(office, monkeypatch):
    def as_released(result, as_json=Result.as_json):
        document = as_json(result)
        for entry in document["physical"] + document["intertie"]:
            del entry["ceiling"]
        return document

    with monkeypatch.context() as released:
        released.setattr(Result, "as_json", as_released)
        followed = office.load(waiting(*LEVEL))
        office.load(waiting(*SPIKY))
        stale = office.opened(office.load(waiting(*LEVEL, day=date(2026, 6, 1))))
        office.load(waiting(*[400] * 12, day=stale.day_id))
        unbounded = office.load(waiting(day=date(2026, 6, 2)))
        trader = office.load(days.intertie(date(2026, 6, 3)), "Cedar Trading")
    Case.objects.update(ceiling_cents=None, latest_ceiling_cents=None, peak_kw=None, conditions="")
    held = list(Case.objects.order_by("pk").values("version", "finding", "latest"))

    import_module(f"cases.migrations.{MIGRATION}").fill_in(MigrationLoader(None).project_state().apps, None)
    cases = [office.fresh(case) for case in (followed, stale, unbounded, trader)]
    assert [(case.ceiling_cents, case.latest_ceiling_cents) for case in cases] == [
        (5_625_00, 5_625_00),
        (4_500_00, 9_000_00),
        (None, None),
        (50_600_00, 50_600_00),
    ]
    assert size(cases[3]) == (100_000, 100_000, 1, 500_00, "INTERTIE:North Tie")
    assert list(Case.objects.order_by("pk").values("version", "finding", "latest")) == held

    def total(*cases):
        return str(Total.of_row(Case.objects.filter(pk__in=[case.pk for case in cases]).aggregate(**TOTALS)))

    assert [total(trader), total(trader, stale), total(stale, unbounded), total(unbounded)] == [
        "$50,600.00",
        "at most $55,100.00",
        "at most $4,500.00, and 1 unknown",
        "unknown",
    ]


def dismissed(office, case):
    opening.dismiss(case, office.analyst, "Too small.")
    return office.fresh(case).state


def test_the_ceiling_decides_who_may_dismiss_and_brings_a_dismissed_finding_back(office):
    small = office.load(waiting(*LEVEL))
    assert dismissed(office, small) == "dismissed"
    assert office.load(waiting(*[1200] * 6, *[-800] * 6)).state == "finding"  # the same mean, but $13,500
    assert dismissed(office, small) == "dismissal_to_approve"
    assert dismissed(office, office.load(waiting(day=date(2026, 6, 1)))) == "dismissal_to_approve"  # no ceiling


@pytest.mark.parametrize("lmp, state", [(200, "dismissed"), (900, "dismissal_to_approve")])
def test_an_outage_is_no_way_round_the_approver(office, lmp, state):
    case = office.load(waiting(*[lmp] * 12))
    availability.record(case, office.analyst, [(case.kind.scopes(case.finding.entry)[0], 75_000)], "A derate.")
    office.work()
    assert (office.fresh(case).ceiling_cents, dismissed(office, case)) == (0, state)


def test_a_participant_is_never_shown_a_ceiling(office):
    case = scenes.noticed(office)
    Case.objects.update(ceiling_cents=777_77, latest_ceiling_cents=777_77)
    client = office.client(office.birch)
    shown = [client.get(url).text for url in ("/portal/", f"/portal/cases/{case.pk}/")]
    shown += [str(Caller(office.birch).get(path)) for path in ("portal/cases/", f"portal/cases/{case.pk}/", "notices/")]
    assert all("8550.00" in text.replace(",", "") for text in shown)
    assert not any("777.77" in text or "ceiling" in text for text in shown)
