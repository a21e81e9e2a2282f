from datetime import date, timedelta
from decimal import Decimal
from random import Random

from mpm_core.assessment import assess
from mpm_core.assessment.physical.expiry import counts_until, falls
from mpm_core.assessment.physical.offer_check import check_offers
from mpm_core.assessment.physical.persistence import persistence
from mpm_core.rulebook.rules import standard_rulebook
from mpm_core.rulebook.settings import Settings
from tests.core.folders import day_of

RULES = standard_rulebook().on(date(2026, 6, 30))
RESOURCES = """resource,participant,control_entity,kind,capacity_mw,min_load_mw,pricing_location
A,Birch,Birch,quick_start,2000,0,NODE
B,Birch,Birch,non_quick_start,150,60,NODE
"""


def files(references, offers):
    """Each is by resource and product. The offers are for day-ahead hour 18."""
    return {
        "resources": RESOURCES,
        "reference_quantities": [{"resource": r, "product": p, "quantity_mw": mw} for (r, p), mw in references.items()],
        "offers": [
            {"market": "DAM", "hour": 18, "resource": r, "product": p, "price": 1, "quantity_mw": mw}
            for (r, p), mw in offers.items()
        ],
    }


def checked(references, offers, settings=""):
    day = day_of(files(references, offers), **{"day.toml": f"dispatch_day = 2026-06-30\n[settings]\n{settings}"})
    return {
        (one.resource, one.product): one for one in check_offers(day, RULES) if (one.market, one.hour) == ("DAM", 18)
    }


def test_the_least_passing_quantity_passes_and_a_kilowatt_less_fails():
    key = ("A", "ENERGY")
    for reference, least in {"90": ("88.2", "81"), "33.333": ("32.667", "30"), "1500": ("1495", "1400")}.items():
        for scope, quantity in zip(("local", "broad"), map(Decimal, least), strict=True):
            at, below = (
                getattr(checked({key: reference}, {key: mw})[key], scope)
                for mw in (quantity, quantity - Decimal("0.001"))
            )
            assert (at.least_passing_mw, below.verdict) == (quantity, "fails_resource_test")
            assert at.verdict != "fails_resource_test"


def test_what_is_unknown_or_not_given_never_passes():
    found = checked({("A", "ENERGY"): 90, ("A", "10S"): 20}, {("A", "ENERGY"): 90, ("B", "ENERGY"): 100})
    verdicts = {key: {one.local.verdict, one.broad.verdict} for key, one in found.items()}
    assert verdicts == {("A", "ENERGY"): {"passes"}, ("A", "10S"): {"not_checked"}, ("B", "ENERGY"): {"unknown"}}
    assert (found["A", "10S"].offered_mw, found["B", "ENERGY"].local.least_passing_mw) == (None, None)


def test_reserve_is_cumulated_up_to_what_can_be_carried_and_has_its_floor():
    references = {("B", "10S"): 4, ("B", "10N"): 50, ("B", "30R"): 100}
    found = checked(references, {("B", "10N"): 50, ("B", "30R"): 70}, "global_reserve_tolerance_floor_mw = 5")
    assert [(one.offered_mw, one.local.verdict, one.broad.least_passing_mw) for one in map(found.get, references)] == [
        (0, "fails_resource_test", 0),
        (50, "passes", 45),
        (90, "fails_resource_test", 90),
    ]


def test_it_fails_just_what_an_assessment_would_under_each_real_condition():
    keys = [(resource, product) for resource in "AB" for product in ("ENERGY", "10S")]
    prices = [{"market": "DAM", "hour": 18, "location": "NODE", "product": p, "lmp": 90} for p in ("ENERGY", "10S")]
    when = {"market": "DAM", "hour": 18}
    real = {
        "local": {
            "prices": prices,
            "areas": [{"area": kind, "kind": kind, "resource": name} for kind in ("DCA", "RESERVE") for name in "AB"],
            "conditions": [
                {**when, "condition": "binding", "area": "DCA"},
                {**when, "condition": "reserve_min", "area": "RESERVE"},
            ],
        },
        "broad": {"prices": [{**row, "congestion": 30} for row in prices]},
    }
    random, reached = Random(1), set()
    for _ in range(25):
        references = {key: 1000 if key[0] == "A" else 80 for key in keys}
        offers = {key: mw - random.choice([-2, 0, 1, 1.5, 4.5, 7, 60]) for key, mw in references.items()}
        found = checked(references, offers)
        for scope, tables in real.items():
            failed = {
                (finding.resource, line.product): "fails_entity_test" if line.conduct.pool else "fails_resource_test"
                for finding in assess(day_of(files(references, offers), **tables)).physical
                for line in finding.lines
            }
            otherwise = {key: "short" if offers[key] < references[key] else "passes" for key in keys}
            assert {key: getattr(one, scope).verdict for key, one in found.items()} == otherwise | failed
            reached |= {(scope, verdict) for verdict in (otherwise | failed).values()}
    assert len(reached) == 8


def notice(dispatch_day, issued):
    return {"dispatch_day": dispatch_day, "second_notice_date": issued, "resource": None, "reversed": False}


def test_a_notice_counts_until_the_last_day_whose_window_holds_it():
    for issued in (date(2025, 1, 1) + timedelta(days) for days in range(730)):
        last = counts_until(issued, RULES)
        on = (standard_rulebook().on(day) for day in (last, last + timedelta(1)))
        assert [persistence([notice(issued, issued)], rules, Settings()).multiplier for rules in on] == [2, 1]


def test_the_multiplier_falls_only_when_too_few_days_are_left_to_hold_it_up():
    days = [(1, date(2025, 2, 28)), (2, date(2025, 6, 1)), (3, date(2025, 7, 1)), (3, date(2025, 9, 1))]
    history = [notice(date(2024, 10, day), issued) for day, issued in days]
    assert falls(history, RULES, Settings()) == [(date(2026, 12, 2), 2), (date(2027, 3, 2), 1)]
    assert falls([], RULES, Settings()) == []
