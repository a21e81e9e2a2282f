"""The day-ahead engine's as-offered prices against the settled ones."""

from datetime import timedelta

import pytest

from market import archive
from market.models import DispatchDay
from mpm_core.simulation import SimulationError
from mpm_core.simulation.dayahead.engine import DayAheadEngine
from screening import comparing
from tests import days
from tests.api.callers import Caller
from tests.cases.withheld_start import folder
from tests.office import words

DAY, BEFORE, EARLIER, FIRST = (days.DAY - timedelta(back) for back in (0, 2, 4, 6))


def prices(*lmps):
    rows = "".join(f"DAM,{hour},HUB,ENERGY,{lmp}\n" for hour, lmp in zip((17, 18, 19), lmps, strict=False))
    return f"market,hour,location,product,lmp\n{rows}"


def compare(office):
    comparing.queue_comparisons()
    office.work()
    return {one.day: one for one in comparing.evidence().days}


def refuse(engine, scenario):
    raise SimulationError("network", "day-ahead hours 17 to 19 could not be cleared: the work limit")


@pytest.mark.database
def test_days_are_compared_in_the_background_with_or_without_findings(office, monkeypatch):
    office.load(folder(), "STEAM")
    # Nothing is withheld, so the engine gives $10, $40 and $10. The tolerance is 20% of the settled price.
    assert not office.load(folder(BEFORE, offered_mw=100, prices=prices("12.50", "50.01", "10")), "STEAM")
    office.load(folder(EARLIER, offered_mw=100, prices=None))
    office.load(days.physical(FIRST))
    client = office.client(office.administrator)
    with monkeypatch.context() as pages:
        pages.setattr(DayAheadEngine, "clear", None)  # so no page can solve
        assert "No day has been compared" in words(client.get("/simulator/"))
        assert "3 days are not yet compared" in words(client.get("/simulator/comparison/"))

    by_day = compare(office)
    assert [one.state for one in by_day.values()] == ["compared", "compared", "no_prices", "not_on_engine"]
    assert "On the 2 days compared, 83.3% of" in words(client.get("/simulator/"))
    shown = words(client.get(f"/simulator/comparison/?day={BEFORE}"))
    assert "3 66.6% $4.17 HUB, HE 18 $40.00, and settled at $50.01" in shown and "All agree to the cent" in shown
    api = Caller(office.administrator)
    whole = api.get("simulator/comparison/")
    assert whole["energy"] == {
        "count": 6,
        "within": 5,
        "mean_simulated": "38.33",
        "mean_settled": "40.42",
        "mean_distance": "2.09",
    }
    assert (whole["reserve"]["mean_distance"], whole["days"]["compared"]) == (None, 2)
    assert api.results("simulator/comparison/days/")[1]["furthest"]["settled"] == "50.01"


def test_a_comparison_counts_only_for_the_days_present_data(office, monkeypatch):
    office.load(folder(), "STEAM")
    monkeypatch.setattr(DayAheadEngine, "clear", refuse)  # the assessment's own run is stored
    assert compare(office)[DAY].energy.within == 3
    archive.raise_revision(DispatchDay.objects.all(), quietly=True)
    assert comparing.evidence().counts["waiting"] == 1
    office.load(folder(prices=prices("10", "300", "10")))
    assert comparing.evidence().counts["waiting"] == 1
    assert compare(office)[DAY].energy.within == 2
    monkeypatch.setattr(comparing, "__version__", "a later release")
    assert comparing.evidence().counts["waiting"] == 1
    assert compare(office)[DAY].state == "compared"


def test_a_day_that_cannot_be_cleared_says_why(office, monkeypatch):
    office.load(folder(offered_mw=100))
    monkeypatch.setattr(DayAheadEngine, "clear", refuse)
    compare(office)
    shown = words(office.client(office.analyst).get("/simulator/comparison/"))
    assert "The engine gave no prices on 1 day" in shown and "could not be cleared: the work limit" in shown
