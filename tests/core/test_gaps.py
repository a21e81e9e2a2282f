"""A gap says in its fields whom it may concern, whatever its sentence has."""

import copy
import json

import pytest

from mpm_core.assessment import assess
from mpm_core.assessment.gaps import MOST_PLACES, gap, may_concern, place_of
from tests import days
from tests.core.folders import day_of


def test_a_gap_concerns_its_subjects_and_not_the_other_words_in_it():
    (found,) = gap("No price", [(place_of("BIG HYDRO", "ENERGY", "DAM"), 18)])
    assert json.dumps(found) == '"No price: BIG HYDRO ENERGY DAM hour 18."'
    assert [name for name in ("BIG HYDRO", "HYDRO", "ENERGY") if may_concern(found, name)] == ["BIG HYDRO"]
    assert copy.deepcopy(found).subjects == {"BIG HYDRO"}


def test_it_knows_the_subjects_that_its_sentence_leaves_out():
    (found,) = gap("No price", [(place_of(f"UNIT-{number:02}"), 18) for number in range(MOST_PLACES + 1)])
    assert "UNIT-12" not in found
    assert (found.concerns("UNIT-12"), found.concerns("UNIT-13")) == (True, False)


@pytest.mark.parametrize("run", ["DAM", "PD"])
def test_a_gap_in_a_whole_market_concerns_anyone(run):
    (found,) = gap("No offers at all", [(run, 18)])
    assert found.concerns("HYDRO")


@pytest.mark.parametrize(
    "files, subjects",
    [
        (days.physical(simulated_prices=None), {"HYDRO"}),
        (days.physical(reference_quantities=None), {"HYDRO"}),
        (days.intertie(intertie_simulated_prices=None), {"Cedar Trading"}),
        (days.intertie(prices=None), {"Cedar Trading"}),
    ],
)
def test_an_assessments_gaps_have_their_subjects(files, subjects):
    gaps = assess(day_of(files)).gaps
    assert gaps
    assert all(subjects <= found.subjects and not found.is_market_wide for found in gaps)


@pytest.mark.parametrize(
    "sentence, is_concerned",
    [
        ("No screening price, so not tested: HYDRO ENERGY DAM hour 18.", True),
        ("No screening price, so not tested: GAS ENERGY DAM hour 18.", False),
        ("No screening price, so not tested: GAS ENERGY DAM hour 18; and 3 more.", True),
        ("No offers at all, so nothing was tested: RTM hours 1-24.", True),
    ],
)
def test_a_gap_that_was_stored_as_a_sentence_alone_is_still_read(sentence, is_concerned):
    assert may_concern(sentence, "HYDRO") is is_concerned
