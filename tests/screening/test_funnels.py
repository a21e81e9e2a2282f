"""A day's funnel is kept with its assessment, and a period's adds up those that are known."""

from datetime import timedelta

import pytest

from market import archive
from market.models import DispatchDay
from mpm_core.assessment.tracing.funnel import Count, Funnel
from records import jobs
from screening import funnels, summaries
from screening.models import DaySummary
from tests import days, scenes
from tests.api.callers import Callers
from tests.office import queries_of, words

DAY, NEXT_DAY = days.DAY, days.DAY + timedelta(1)
HYDRO = Count(subjects=1, hours=2)
FAILED_BOTH = Funnel(HYDRO, HYDRO, HYDRO, HYDRO, HYDRO)


@pytest.mark.database
def test_a_period_adds_up_its_days_and_says_which_are_not_known(office):
    scenes.loaded(office)
    office.load(days.physical(NEXT_DAY, simulated_prices=None))
    period = funnels.funnel_between(DAY - timedelta(2), NEXT_DAY)
    both = Count(subjects=2, hours=4)
    assert period.physical == Funnel(both, both, both, both, failed_impact=HYDRO, impact_unknown=HYDRO)
    assert (period.days, period.days_counted, period.days_with_gaps, period.days_not_loaded) == (4, 2, 1, 2)
    assert (period.intertie, period.is_complete) == (Funnel(), False)
    assert funnels.funnel_between(DAY, DAY).is_complete
    (shown,) = funnels.shown(vars(period))
    assert [stage.subjects for stage in shown.stages] == ["2", "2", "2", "2", "at least 1"]
    assert funnels.shown(vars(funnels.funnel_between(NEXT_DAY, NEXT_DAY)))[0].stages[-1].subjects == "unknown"
    assert queries_of(lambda: funnels.funnel_between(DAY - timedelta(365), NEXT_DAY)) == 3

    archive.raise_revision(DispatchDay.objects.filter(pk=NEXT_DAY))
    period = funnels.funnel_between(DAY, NEXT_DAY)
    assert (period.physical, period.days_pending) == (FAILED_BOTH, 1)
    office.work()
    assert (funnels.funnel_between(DAY, NEXT_DAY).days_pending, DaySummary.objects.count()) == (0, 2)


def test_a_day_that_was_assessed_before_there_were_summaries_gets_one(office):
    scenes.loaded(office)
    DaySummary.objects.all().delete()
    assert funnels.funnel_between(DAY, DAY, seconds=0).days_pending == 1
    jobs.SCHEDULE["queue_summaries"]()
    office.work()
    assert funnels.funnel_between(DAY, DAY, seconds=0).physical == FAILED_BOTH

    DaySummary.objects.all().delete()
    assert funnels.funnel_between(DAY, DAY).physical == FAILED_BOTH


def test_a_summary_that_fails_spares_the_assessment_and_is_reported(office, monkeypatch):
    monkeypatch.setattr(summaries, "funnels", lambda trace: 1 / 0)
    assert office.load().finding.charge_cents == 855_000
    assert funnels.funnel_between(DAY, DAY).days_pending == 1
    assert "could not be worked out" in words(office.client(office.analyst).get(f"/days/{DAY}/"))
    Callers(office).analyst.get("simulations/", 409)
    summaries.queue_catching_up()
    jobs.run_due()
    assert "1 of the days could not be summarised" in jobs.troubled().get().error
