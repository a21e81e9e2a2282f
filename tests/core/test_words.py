import unicodedata

import pytest

from mpm_core.words import folded


@pytest.mark.parametrize(
    "text",
    [
        "Énergie Côté",
        unicodedata.normalize("NFD", "Énergie Côté"),
        "ÉNERGIE CÔTÉ",
        "Energie Cote",
        " énergie \u00a0\tcôté\n",
    ],
)
def test_folding_ignores_case_accents_and_runs_of_spaces(text):
    assert folded(text) == "energie cote"


def test_folding_spells_out_joined_and_struck_letters():
    assert folded("Cœur Ørsted Straße") == "coeur orsted strasse"


@pytest.mark.parametrize("text", ["g-1 (east), inc.", "华能", "ガス", "한전", "बिजली"])
def test_folding_keeps_punctuation_and_other_scripts(text):
    assert folded(text) == text
