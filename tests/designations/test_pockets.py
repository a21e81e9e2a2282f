from datetime import date, timedelta

import numpy as np
import pytest

from designations.criteria.congestion import Congestion, Hours, components
from designations.criteria.hours import Bindings
from designations.criteria.pockets import Thresholds, binding_hours
from designations.criteria.surveys import survey
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.rules import standard_rulebook
from tests.designations.planting import FIRST, day_of, market, named

LEAST = Thresholds.of(standard_rulebook().on(FIRST))
NORTH, MINE, EAST, WEST, SHARED = (named(name, 3) for name in ("NORTH", "MINE", "EAST", "WEST", "SHARED"))
COMING_AND_GOING = ["OLD NAME", "NEW NAME"]
EXPORTING, FREE, NOISY = named("EXPORTING", 4), named("FREE", 24), named("NOISY", 3)
EVERYWHERE = [*NORTH, *MINE, *EAST, *WEST, *SHARED, *COMING_AND_GOING, *EXPORTING, *FREE, *NOISY, "LONE", "BRIEF"]


def factors(*locations):
    return dict(zip(locations, np.linspace(1, 0.3, len(locations)), strict=True))


REACH = {
    "INTO NORTH": factors(*NORTH, *MINE, *COMING_AND_GOING),
    "INTO MINE": dict.fromkeys(MINE, 1),  # a pocket within the north
    "INTO EAST": factors(*SHARED, *EAST),
    "INTO EAST 2": factors(*SHARED, *EAST),
    "INTO WEST": factors(*SHARED, *WEST),  # it overlaps the east
    "INTO LONE": {"LONE": 1},
    "OUT OF EXPORTING": dict.fromkeys(EXPORTING, -1),
    "SYSTEM UP": dict.fromkeys(EVERYWHERE, 2),
    "SYSTEM DOWN": dict.fromkeys(EVERYWHERE, -3),
    "SELDOM": factors("FREE0", "FREE1"),
    "UNRELATED": {},
}
HOW_OFTEN = dict.fromkeys(REACH, 0.1) | {"SYSTEM DOWN": 0.4, "SELDOM": 0.005, "UNRELATED": 0.5}


def is_priced(location, day):
    return {"OLD NAME": day < 20, "NEW NAME": day >= 20, "BRIEF": day == 3}.get(location, True)


def found(days, bound, last=date(2026, 8, 31)):
    surveyed = survey(FIRST, last, days, bound, LEAST)
    return surveyed, {
        tuple(sorted(row["constraint"] for row in area["constraints"])): {row["location"] for row in area["locations"]}
        for area in surveyed.areas
    }


def test_planted_areas_are_found_among_decoys():
    days, bound = market(1, [*range(12), *range(15, 35)], REACH, HOW_OFTEN, is_priced)
    surveyed, areas = found(days, bound[:-5])
    assert len(surveyed.areas) == 5
    assert areas == {
        ("INTO NORTH",): {*NORTH, *MINE, *COMING_AND_GOING},
        ("INTO MINE",): {*MINE},
        ("INTO EAST", "INTO EAST 2"): {*EAST, *SHARED},
        ("INTO WEST",): {*WEST, *SHARED},
        ("INTO LONE",): {"LONE"},
    }
    assert {row["inbound_sign"] for area in surveyed.areas for row in area["constraints"]} == {"negative"}
    assert surveyed.coverage["gaps"] == [["2026-06-13", "2026-06-15"], ["2026-07-06", "2026-08-31"]]
    assert (surveyed.coverage["priced_hours"], surveyed.coverage["hours_with_shadow_prices"]) == (32 * 24, 27 * 24)
    august = {"month": "2026-08", "known_hours": 0, "congested_hours": None, "binding_hours": None}
    assert all(area["months"][-1] == august for area in surveyed.areas)


def test_congestion_that_half_the_system_feels_more_is_no_area():
    reach = {"SYSTEM": factors(*FREE[:12], *NORTH, *FREE[12:]), "INTO NORTH": factors(*NORTH)}
    surveyed, areas = found(*market(3, range(10), reach, {"SYSTEM": 0.3, "INTO NORTH": 0.2}))
    assert areas == {("INTO NORTH",): {*NORTH}} and surveyed.coverage["system_wide"] == 1


def test_without_shadow_prices_only_several_locations_make_an_area():
    reach = {"INTO NORTH": factors(*NORTH), "INTO LONE": {"LONE": 1}, "IDLE": dict.fromkeys(FREE, 0)}
    days, _ = market(4, range(8), reach, dict.fromkeys(reach, 0.2))
    assert found(days, [])[1] == {(): {*NORTH}}


def test_the_sums_give_the_correlation_of_the_intervals_that_both_have():
    chance, congestion = np.random.default_rng(5), Congestion(FIRST, 1)
    one = chance.uniform(2, 50, (3, 288)).round(2)
    other = (one + chance.uniform(0, 40, one.shape)).round(2)
    one[0], other[chance.random(one.shape) < 0.2] = np.nan, np.nan
    for number in range(3):
        dollars = {"ONE": one[number], "OTHER": other[number], **dict.fromkeys(FREE, np.zeros(288))}
        congestion.add(day := FIRST + timedelta(number), *components(day_of(day, dollars)))
    both, place = ~np.isnan(one + other), congestion.places["ONE"]
    correlations = congestion.correlations(place, 19)
    assert correlations[congestion.places["OTHER"]] == pytest.approx(np.corrcoef(one[both], other[both])[0, 1])
    assert np.isnan(correlations[congestion.places["FREE0"]]) and np.isnan(congestion.correlations(place, 49)).all()
    assert congestion.mean(place) == pytest.approx(np.nanmean(one))
    assert congestion.hours[place] == Hours(*[2**72 - 2**24] * 2)


def test_prices_that_leave_out_congestion_are_a_gap():
    flat = day_of(FIRST, dict.fromkeys(FREE, np.zeros(288)), layout.PRICES)
    assert found([flat], [])[0].coverage["priced_days"] == 0
    assert found([day_of(FIRST, dict.fromkeys(FREE, np.zeros(288)))], [])[0].coverage["priced_days"] == 1


def test_a_blank_or_missing_shadow_price_is_unknown():
    bindings = Bindings(3, positive={"A": 0b001}, blank={"A": 0b010})
    assert binding_hours(FIRST, [(FIRST + timedelta(1), bindings)]) == {("A", "positive"): Hours(1 << 24, 0b101 << 24)}
