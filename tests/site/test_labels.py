import pytest

from mpm_core.rulebook.rules import standard_rulebook
from ui.labels import condition_label, market_product_hour


@pytest.mark.parametrize(
    ("row", "label"),
    [
        ({"market": "DAM", "product": "ENERGY", "hour": 18}, "day-ahead energy, HE 18"),
        ({"market": "RTM", "product": "10S", "hours": [7, 1, 2, 3]}, "real-time 10S reserve, HE 1–3, 7"),
        ({"market": "", "product": "ENERGY", "direction": "import", "hour": 1}, "energy import in both markets, HE 1"),
        ({"market": "RTM", "kind": "RT_IOG", "hour": 24}, "real-time intertie offer guarantee, HE 24"),
    ],
)
def test_a_market_product_and_hour_read_as_the_trade_says_them(row, label):
    assert market_product_hour(row) == label


@pytest.mark.parametrize(
    ("condition", "label"),
    [
        ("NCA:Northwest", "Northwest NCA"),
        ("DCA:Zone: east", "Zone: east DCA"),
        ("RESERVE:East", "East reserve area"),
        ("BCA", "BCA"),
        ("GLOBAL", "global market power"),
    ],
)
def test_a_condition_names_its_area_first(condition, label):
    assert condition_label(condition) == label


def test_a_rule_keeps_its_title_in_results_and_has_the_trades_words_on_pages():
    rules = {rule.key: rule for rule in standard_rulebook().entries}
    assert rules["physical.conduct.local.pool"].title == "Shortfall tolerated for a pool in a local area"
    former = ("tolerated", "pool", "margin", "settled price", "limit for")
    assert [rule.label for rule in rules.values() if any(word in rule.label.lower() for word in former)] == []
