import pytest

from cases.assessment.matches import Answered, Lacked, Match, Subject

ANSWER = {"fingerprint": "0123456789abcdef", "of": ["Birch Holdings", "DAM", "NCA"], "changes": ["b", "a"]}
ANSWERED = Answered("0123456789abcdef", Subject(owner="Birch Holdings", market="DAM", condition="NCA"), ("b", "a"))


@pytest.mark.parametrize(
    ("stored", "match"),
    [
        ({"answers": [ANSWER], "open": False}, Match((ANSWERED,), is_open=False)),
        (
            {"answers": [], "open": True, "lacked": {"quantities": [], "conditions": []}},
            Match((), is_open=True, lacked=Lacked((), ())),
        ),
        (
            {"answers": [ANSWER], "open": True, "lacked": {"quantities": ["G ENERGY DAM 18"], "conditions": ["Why"]}},
            Match((ANSWERED,), is_open=True, lacked=Lacked(quantities=("G ENERGY DAM 18",), conditions=("Why",))),
        ),
    ],
)
def test_a_match_is_read_and_written_in_its_released_format(stored, match):
    assert (Match.from_json(stored), match.as_json()) == (match, stored)
