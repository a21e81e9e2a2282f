"""Explanations, funnels and near misses. On random days, each must agree with the assessment."""

import itertools
import json
from collections import Counter
from dataclasses import astuple
from decimal import Decimal
from random import Random

import pytest
from click.testing import CliRunner

from mpm_core.assessment import assess
from mpm_core.assessment.tracing.explaining import UnknownName, explain, names_in
from mpm_core.assessment.tracing.funnel import Count, funnels
from mpm_core.assessment.tracing.near_misses import near_misses
from mpm_core.assessment.tracing.price_ranges import price_ranges
from mpm_core.assessment.tracing.steps import OUTCOMES
from mpm_core.assessment.tracing.trace import Trace
from mpm_site.cli import main
from tests import days
from tests.core.folders import day_of
from tests.core.test_physical_oracle import DISPATCH_DAY, HOURS, RandomDay

AFTER_IMPACT = {"pass": "passed_impact", "unknown": "impact_unknown", "fail": "failed_both"}
KNOWN = "market,hour,condition\nDAM,1,global\n"  # conditions that are known, and do not hold in the hours tried


def trails_of(trace, hours):
    names = names_in(trace.day)
    found = (trail for name in names for hour in hours for trail in explain(trace, name, hour).trails)
    return {(t.participant, t.resource, t.market, t.hour, t.product, t.direction): t for t in found}


def count(trails, subject):
    trails = list(trails)
    return Count(len({getattr(trail, subject) for trail in trails}), len(trails))


def answers(trail):
    return {step.key: step.answer for step in trail.steps}


def check_stages_narrow(funnel):
    stages = astuple(funnel)[:5]
    assert all(wider[0] >= one[0] and wider[1] >= one[1] for wider, one in itertools.pairwise(stages))


def random_physical_day(seed):
    made = RandomDay(seed)
    settings = "".join(f"{key} = {str(value).lower()}\n" for key, value in made.settings.items())
    files = {**made.files, "day.toml": f"dispatch_day = {DISPATCH_DAY}\n[settings]\n{settings}"}
    return day_of(files, **({} if seed % 4 else {"conditions": None}))


def test_explanations_and_funnels_of_resources_agree_with_the_assessment():
    stops, checks = set(), set()
    for seed in range(12):
        day = random_physical_day(seed)
        trace, result = Trace(day), assess(day)
        trails = trails_of(trace, HOURS)
        lines = {
            (finding.participant, finding.resource, line.market, line.hour, line.product, None): line
            for finding in result.physical
            for line in finding.lines
        }
        flagged = {key: trail.outcome for key, trail in trails.items() if trail.is_flagged}
        assert flagged == {key: AFTER_IMPACT[line.impact] for key, line in lines.items()}, seed

        gaps = [*result.gaps, *result.unscreened]
        in_gaps = {
            (place.name, place.market, hour, place.product)
            for gap in gaps
            for place in gap.places
            for hour in place.hours
        }
        for key, trail in trails.items():
            said, figures = (
                answers(trail),
                {name: value for step in trail.steps for name, value in step.figures.items()},
            )
            if "resource_test" in said:  # the figures that it shows lead to the answers that it gives
                assert (figures["shortfall_mw"] > figures["tolerance_mw"]) == (said["resource_test"] == "yes")
                assert figures["shortfall_mw"] == figures["reference_mw"] - figures["offered_mw"]
            if "entity_test" in said:
                fails = any(pool.shortfall_mw > pool.tolerance_mw for pool in figures.get("pools", {}).values())
                assert (fails and figures["shortfall_mw"] > 0) == (said["entity_test"] == "yes")
            if line := lines.get(key):
                assert (line.shortfall_mw, line.amount) == (figures["shortfall_mw"], figures.get("amount"))
                assert set(line.reference_by_condition) <= set(figures["conditions"])
            if trail.outcome == "unknown" and (seed % 4 or trail.product == "ENERGY"):
                assert key[1:5] in in_gaps, (seed, trail)
            stops.add((trail.stopped_at, trail.outcome))

        funnel = funnels(trace)["physical"]
        check_stages_narrow(funnel)
        assert funnel.tested == count((t for t in trails.values() if "resource_test" in answers(t)), "resource")
        assert funnel.failed_conduct == Count(len(result.physical), len(lines))
        assert funnel.failed_impact == count((t for t in trails.values() if t.outcome == "failed_both"), "resource")
        assert funnel.impact_unknown.hours == Counter(flagged.values())["impact_unknown"]
        assert funnel.lacks_data.hours >= sum(trail.outcome == "unknown" for trail in trails.values())
        for miss in near_misses(trace):
            (trail,) = explain(trace, miss.subject, miss.hour, miss.market, miss.product).trails
            assert answers(trail)[miss.check.removeprefix("reserve_")] != "yes" and trail.outcome != "failed_both"
            checks.add(miss.check)
    assert {outcome for _, outcome in stops} == set(OUTCOMES)
    assert {stop for stop, _ in stops} == {
        *("reference_quantity", "entity_capacity", "price_floor", "exemption", "condition"),
        *("entity_test", "other_conditions", "impact_test", None),
    }
    assert checks == {"price_floor", "condition", "reserve_condition", "resource_test", "entity_test", "impact_test"}


def random_intertie_day(seed):
    random = Random(seed)

    def near(*values):
        return Decimal(random.choice(values)) + random.randint(-1, 1) * Decimal("0.01")

    zones = [{"zone": zone, "pricing_location": zone, "uncompetitive": zone != "C"} for zone in "ABC"]
    offers, prices, simulated, payments = [], [], [], []
    for zone, market, hour, product in itertools.product("ABC", ("DAM", "RTM"), (1, 2), ("ENERGY", "30R")):
        when = {"market": market, "hour": hour, "product": product}
        if random.random() < 0.9:
            border = random.choice([30, 30, 30, 30, None])
            prices.append(
                {**when, "location": zone, "lmp": near(15, 90), "congestion": near(25, 60), "border_price": border}
            )
        for trader, direction in itertools.product(("Cedar", "Elm"), ("import", "export")):
            whose = {"participant": trader, "resource": f"{zone}.{direction}"}
            if random.random() < 0.85:
                offer = {"zone": zone, "direction": direction, "price": near(5, 45, 120, 400)}
                offers.append({**when, **whose, **offer, "quantity_mw": random.choice([0, 50, 50, 50])})
            if direction == "import" and random.random() < 0.9:
                simulated.append(
                    {**when, "participant": trader, "zone": zone, "as_offered": near(45, 60, 200), "reference": 30}
                )
            if product == "ENERGY" and any(row["resource"] == whose["resource"] for row in offers):
                amounts = {"actual": near(1100, 10000), "reference": random.choice([1000, None])}
                kind = "DAM_MWP" if market == "DAM" else "RT_IOG"
                payments.append(
                    {"hour": hour, **whose, "kind": kind, **amounts, "reserve_scheduled": random.random() < 0.5}
                )
    files = {"intertie_zones": zones, "intertie_offers": offers, "intertie_simulated_prices": simulated}
    return day_of(files, prices=prices, make_whole_payments=payments)


def test_explanations_and_funnels_of_traders_agree_with_the_assessment():
    stops, checks = set(), set()
    for seed in range(10):
        day = random_intertie_day(seed)
        trace, result = Trace(day), assess(day)
        trails, expected = trails_of(trace, (1, 2)), {}
        for finding in result.intertie:
            for line in finding.lines:
                expected[finding.participant, line.resource, line.market, line.hour, line.product, line.direction] = (
                    line
                )
            for paid in finding.make_whole:
                expected[finding.participant, paid.resource, paid.market, paid.hour, paid.kind, None] = paid
        flagged = {key: trail.outcome for key, trail in trails.items() if trail.is_flagged}
        assert flagged == {key: AFTER_IMPACT[line.impact] for key, line in expected.items()}, seed
        for trail in trails.values():
            stops.add((trail.stopped_at, trail.outcome))
            for step in trail.steps:
                if "failed_mw" in step.figures:
                    assert bool(step.figures["failed_mw"]) == (step.answer == "yes")

        funnel = funnels(trace)["intertie"]
        check_stages_narrow(funnel)
        assert funnel.failed_conduct.subjects == len(result.intertie)
        assert funnel.failed_impact.subjects == len({key[0] for key in flagged if flagged[key] == "failed_both"})
        assert bool(funnel.lacks_data.hours) == any(trail.outcome == "unknown" for trail in trails.values())
        checks |= {miss.check for miss in near_misses(trace)}
    assert {outcome for _, outcome in stops} == set(OUTCOMES)
    stopped_at = {"offers", "zone", "direction", "condition", "reference_level", "conduct_test", "impact_test", None}
    assert {stop for stop, _ in stops} == stopped_at
    assert checks == {"condition", "reserve_condition", "conduct_test", "impact_test", "payment_impact_test"}


def priced(lmp, congestion):
    rows = "".join(f"DAM,{hour},NODE,ENERGY,{lmp},{congestion}\n" for hour in (18, 19))
    return f"market,hour,location,product,lmp,congestion\n{rows}"


@pytest.mark.parametrize(
    ("folder", "expected"),
    [
        (days.offering(81, 82.8), [("resource_test", 18, "9", "9", 2)]),
        (days.offering(82.801, 90), []),
        (days.physical(prices=priced(180, 20)), [("condition", 18, "20.00", "25.00", 2)]),
        (days.physical(prices=priced(180, 19.99)), []),
        (days.offering(85, 85, prices=priced(180, 25)), []),  # it would have passed anyway
        (days.physical(prices=priced(24, 110)), [("price_floor", 18, "24.00", "25.00", 2)]),
        (
            days.physical(simulated_prices=days.simulated((109, 70), (115, 70))),
            [("impact_test", 19, "45.00", "50.00", 1)],
        ),
    ],
)
def test_a_near_miss_is_within_a_fifth_of_its_threshold(folder, expected):
    found = near_misses(Trace(day_of(folder)))
    assert [(one.check, one.hour, str(one.figure), str(one.threshold), one.hours) for one in found] == expected


def test_conditions_that_are_not_known_never_pass_for_none():
    folder = days.physical(prices=priced(180, 0))
    for conditions, outcome, lacking in ((None, "unknown", Count(1, 2)), (KNOWN, "not_tested", Count())):
        trace = Trace(day_of({**folder, "conditions.csv": conditions}))
        (trail,) = explain(trace, "HYDRO", 18, "DAM").trails
        assert (trail.stopped_at, trail.outcome, funnels(trace)["physical"].lacks_data) == (
            "condition",
            outcome,
            lacking,
        )


def test_a_name_is_found_however_it_is_typed_and_an_unknown_one_gets_suggestions():
    trace = Trace(day_of(days.pooled()))
    assert explain(trace, " secret-gt ", 18).name == "SECRET-GT"
    for typed, suggested in {
        "HIDRO": ["HYDRO"],
        "GT": ["SECRET-GT"],
        "birch group": ["HYDRO", "SECRET-GT"],
        "Nobody": [],
    }.items():
        with pytest.raises(UnknownName) as unknown:
            explain(trace, typed, 18)
        assert unknown.value.suggestions == suggested


def test_the_range_of_prices_leaves_out_what_is_missing():
    resources = [
        {
            "resource": name,
            "participant": "P",
            "control_entity": "P",
            "kind": "load",
            "capacity_mw": 1,
            "pricing_location": name,
        }
        for name in "ABCD"
    ]
    rows = "DAM,3,,A,ENERGY,-5\nDAM,3,,B,ENERGY,90\nDAM,3,,C,ENERGY,30\nDAM,3,,ELSEWHERE,ENERGY,999\n"
    rows += "RTM,4,,A,ENERGY,10\nRTM,4,1,A,ENERGY,22\nRTM,5,1,A,ENERGY,70\n"
    offers = "market,hour,resource,product,price,quantity_mw\nDAM,3,A,ENERGY,1,1\n"
    day = day_of(resources=resources, offers=offers, prices=f"market,hour,interval,location,product,lmp\n{rows}")
    found = {run: [astuple(one) for one in ranges] for run, ranges in price_ranges(day).items()}
    assert found == {"DAM": [(3, -5, 30, 90, "B")], "PD": [], "RTM": [(4, 11, 11, 11, "A")]}


def test_the_command_explains_a_folder(tmp_path):
    def run(*options):
        return CliRunner().invoke(main, ["explain", str(tmp_path), *options])

    for name, text in days.networked().items():
        (tmp_path / name).write_text(text)
    hydro = ("--resource", "hydro", "--hour", "18", "--market", "dam")
    said = run(*hydro).stdout
    assert "Day-ahead energy, HE 18: Failed conduct and impact" in said and "comes to $12,000.00" in said
    assert "Its shortfall of 40 MW is above the conduct threshold of 9 MW." in said
    answer = json.loads(run(*hydro, "--json", "--no-simulator").stdout)
    (trail,) = answer["trails"]
    assert (trail["outcome"], trail["is_flagged"], trail["stopped_at"]) == ("impact_unknown", True, "impact_test")
    assert answer["rules"]["physical.conduct.broad.resource"]["wording"] == "the lesser of 10% and 100 MW"
    assert "HE 18: Passed the conduct test" in run("--resource", "BASE").stdout
    unknown = run("--resource", "PEEKER", "--json")
    assert (unknown.exit_code, unknown.stdout) == (2, "") and "Did you mean 'PEAKER'?" in unknown.stderr
