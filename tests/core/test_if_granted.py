"""What is promised to a participant from its notice alone, against real reruns of random days."""

import itertools
from collections import Counter
from datetime import date
from decimal import Decimal
from random import Random

import pytest

from mpm_core.assessment import as_noticed, assess
from mpm_core.assessment.if_granted import FIGURES
from mpm_core.assessment.intertie.conduct import is_worse_level
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.amounts import to_cents, to_kilowatts
from mpm_core.rulebook.rules import standard_rulebook
from tests.core.folders import day_of

HOURS, MARKETS, PRODUCTS = (17, 18), ("DAM", "RTM"), ("ENERGY", "10S")
PLACES = [{"market": m, "hour": h, "product": p} for m, h, p in itertools.product(MARKETS, HOURS, PRODUCTS)]
TRADE = {"participant": "Cedar", "resource": "TIE.IN", "direction": "import"}


def prices(random, location):
    rows = [{**place, "lmp": 90} for place in PLACES if place["market"] == "DAM"]
    rows += [{**row, "market": "PD"} for row in rows]
    real_time = itertools.product((place for place in PLACES if place["market"] == "RTM"), range(1, 13))
    rows += [{**place, "interval": at, "lmp": random.choice([-40, 33.33, 150, 400])} for place, at in real_time]
    return [{**row, "location": location, "congestion": 60, "border_price": 30} for row in rows]


def simulated(random, owners, failing):
    return [
        {**place, **owner, "interval": at, "reference_cents": 10_00, "engine": "imported"}
        | {"as_offered_cents": 900_00 if random.random() < failing else 10_00}
        for place, owner in itertools.product(PLACES, owners)
        for at in (range(1, 13) if place["market"] == "RTM" else [None])
    ]


class Physical:
    """Ours and an affiliate's resource, near their thresholds. On a rerun the affiliate may have offered anything."""

    kind, values, names = "physical", layout.REFERENCE_QUANTITIES, ("market", "hour", "product")
    owner = {"resource": "OURS"}

    def __init__(self, random):
        self.random = random
        unit = {"control_entity": "Group", "kind": "quick_start", "capacity_mw": 400, "pricing_location": "NODE"}
        floor = f"global_reserve_tolerance_floor_mw = {random.choice([0, 15])}"
        files = {
            "day.toml": f"dispatch_day = 2026-06-30\n[settings]\n{floor}\n",
            "resources": [{"resource": name, "participant": name, **unit} for name in ("OURS", "THEIRS")],
            "reference_quantities": [
                {"resource": name, "product": one, "quantity_mw": 100}
                for name in ("OURS", "THEIRS")
                for one in PRODUCTS
            ],
            "offers": [
                {**place, "resource": name, "price": 1, "quantity_mw": random.choice([40, 80, 89.999, 93, 98.5])}
                for place, name in itertools.product(PLACES, ("OURS", "THEIRS"))
            ],
            "prices": prices(random, "NODE"),
            "areas": [{"area": "North", "kind": "NCA", "resource": name} for name in ("OURS", "THEIRS")],
            "conditions": [{"market": "DAM", "hour": 17, "condition": "binding", "area": "North"}],
            "history": [{"control_entity": "Group", "dispatch_day": "2026-01-01", "second_notice_date": "2026-05-01"}],
        }
        self.day = self.resimulated(day_of(files), 0.8)

    def resimulated(self, day, failing):
        return day.with_rows(layout.SIMULATED_PRICES, simulated(self.random, [self.owner], failing))

    def value_for(self, line):
        return Decimal(line["offered_mw"]) + Decimal(
            self.random.choice(["-1", "0", "0.001", "1", "1.7", "4", "9", "14", "30", "99"])
        )

    def granting(self, line, value):
        return {"quantity_kw": to_kilowatts(min(value, Decimal(line["reference_mw"])))}

    def moved(self, day):
        theirs = ({**place, "resource": "THEIRS"} for place in PLACES)
        return day.overlaid(
            self.values, ({**key, "quantity_kw": self.random.randint(40, 105) * 1000} for key in theirs)
        )


class Intertie:
    """Levels may be negative, where a higher one has a tighter threshold."""

    kind, values, names = "intertie", layout.INTERTIE_REFERENCE_LEVELS, ("market", "hour", "product")
    owner = TRADE

    def __init__(self, random):
        self.random = random
        offers = [
            {**place, **TRADE, "zone": "Tie", "price": price, "quantity_mw": 10 * step}
            for place in PLACES
            for step, price in enumerate(sorted(random.sample([4, 20, 28, 45, 70, 200, 500], 2)), 1)
        ]
        files = {
            "intertie_zones": [{"zone": "Tie", "pricing_location": "TIE", "uncompetitive": "yes"}],
            "intertie_offers": offers,
            "intertie_reference_levels": [{**place, **TRADE, "price": random.choice([-30, 2, 30])} for place in PLACES],
            "prices": prices(random, "TIE"),
        }
        self.day = self.resimulated(day_of(files), 0.8)

    def resimulated(self, day, failing):
        payments = [
            {**TRADE, "hour": hour, "kind": kind, "actual_cents": 1000_00, "reserve_scheduled": False}
            | {"reference_cents": 0 if failing == 1 else self.random.choice([0, 400_00, 990_00])}
            for hour, kind in itertools.product(HOURS, ("DAM_MWP", "RT_IOG"))
        ]
        pairs = simulated(self.random, [{"participant": "Cedar", "zone": "Tie"}], failing)
        return day.with_rows(layout.INTERTIE_SIMULATED_PRICES, pairs).with_rows(layout.MAKE_WHOLE_PAYMENTS, payments)

    def value_for(self, line):
        return Decimal(self.random.choice([-50, -5, 0, 7, 18, 50, 100, 400, 600]))

    def granting(self, line, value):
        present, prices = Decimal(line["reference_level"]), [Decimal(one["price"]) for one in line["laminations"]]
        is_worse = is_worse_level(standard_rulebook().on(self.day.dispatch_day), line, prices, present, value)
        return {"price_cents": to_cents(present if is_worse else value)}

    def moved(self, day):
        return day


def offers_of(entry):
    return [*entry["lines"], *(offer for payment in entry.get("make_whole", ()) for offer in payment["offers"])]


def place_of(offer):
    return offer["market"], offer["hour"], offer["product"]


def noticed(world):
    """The finding as a notice gives it, and the day with that notice's bounds."""
    result = assess(world.day).as_json()
    entry = result[world.kind][0]
    entry |= {name: [one for one in entry.get(name, ()) if one["impact"] == "fail"] for name in ("lines", "make_whole")}
    entry["offers"] = offers_of(entry)
    estimate = [{**world.owner, "estimate_cents": to_cents(entry["charge"])}]
    lines, payments = ([{**world.owner, **one} for one in entry[name]] for name in ("lines", "make_whole"))
    if world.kind == "physical":
        day = world.day.with_rows(layout.NOTICED_ESTIMATES, estimate).with_rows(layout.NOTICED_LINES, lines)
    else:
        day = world.day.with_rows(layout.INTERTIE_NOTICED_ESTIMATES, estimate)
        day = day.with_rows(layout.INTERTIE_NOTICED_LINES, lines).with_rows(layout.INTERTIE_NOTICED_PAYMENTS, payments)
    rules, settings = as_noticed.rules_of(day.dispatch_day, result["rules"]), as_noticed.settings_of(result["settings"])
    return FIGURES[world.kind](entry, rules, settings), day


@pytest.mark.parametrize("make", [Physical, Intertie])
def test_no_rerun_charges_more_than_was_promised(make):
    reached = Counter()
    for seed in range(25):
        world = make(random := Random(seed))
        figures, day = noticed(world)
        offers = list({place_of(offer): offer for offer in figures.entry["offers"]}.values())
        for _ in range(4):
            asked = [(offer, world.value_for(offer)) for offer in offers if random.random() < 0.8]
            # The estimate is for some of the requests. The others may be granted too.
            ours = asked[: random.choice([3, 99, 99])]
            estimate = figures.if_granted(({**world.owner, **offer}, value) for offer, value in ours)
            grants = ({**offer, **world.owner, **world.granting(offer, value)} for offer, value in asked)
            rerun = world.resimulated(world.moved(day.overlaid(world.values, grants)), random.choice([0.5, 0.75, 1, 1]))
            found = [one for one in assess(rerun).as_json()[world.kind] if one["participant"] in ("OURS", "Cedar")]
            charge = Decimal(found[0]["charge"]) if found else 0
            assert charge <= estimate.at_most <= Decimal(figures.entry["charge"]), f"seed {seed}"

            failed = {place_of(offer): offer for one in found for offer in offers_of(one)}
            by_pool = {place for place, offer in failed.items() if offer.get("conduct", {}).get("pool")}
            said = {place_of(vars(hour)): hour.conduct for hour in estimate.hours}
            assert said.keys() == {place_of(offer) for offer, _ in ours}
            assert all(place in failed.keys() - by_pool for place in said if said[place] == "fails"), f"seed {seed}"
            assert not [place for place in failed.keys() - by_pool if said.get(place) == "passes_alone"], f"seed {seed}"
            if make is Physical:
                assert not [place for place in failed if said.get(place) == "passes"], f"seed {seed}"
            else:
                before = {place_of(offer): Decimal(offer["failed_mw"]) for offer in figures.entry["lines"]}
                again = [line for one in found for line in one["lines"] if place_of(line) in before]
                assert all(Decimal(line["failed_mw"]) <= before[place_of(line)] for line in again), f"seed {seed}"
            if not by_pool & said.keys():
                assert charge <= estimate.at_most_if_entity_passes, f"seed {seed}"
            reached.update(said.values())
            reached["below the estimate"] += not estimate.is_capped
            reached["met exactly"] += 0 < charge == estimate.at_most and not estimate.is_capped
            reached["the pool adds"] += charge > estimate.at_most_if_entity_passes
    wanted = {"passes", "fails", "below the estimate", "met exactly"}
    assert set(+reached) == wanted | ({"passes_alone", "the pool adds"} if make is Physical else set())


def figures_of(kind, **entry):
    result = assess({"physical": Physical, "intertie": Intertie}[kind](Random(0)).day).as_json()
    rules = as_noticed.rules_of(date(2026, 6, 30), result["rules"])
    return FIGURES[kind](entry, rules, as_noticed.settings_of(result["settings"]))


def test_every_interval_above_zero_counts_and_a_missing_price_leaves_only_the_estimate():
    def at_most(*settled, values=(85,)):
        line = {"market": "RTM", "hour": 18, "product": "ENERGY", "condition": "BCA", "reference_mw": "90"}
        line |= {"offered_mw": "75", "conduct": {"rule": "physical.conduct.broad.resource"}}
        line["periods"] = [{"settled": price} for price in (*settled, *["0"] * (12 - len(settled)))]
        figures = figures_of("physical", resource="OURS", lines=[line], multiplier=2, charge="9000.00")
        return figures.if_granted((line, Decimal(value)) for value in values).at_most

    assert at_most("120", "240", "-500") == 900  # 2 x 1.5 x 10 MW x 360 / 12
    assert at_most("120", "240", values=(76, 85)) == 900  # either may be the one that is granted
    assert at_most("120", None) == 9000
    assert at_most("120", None, values=(75,)) == 0


def test_a_payment_counts_in_full_while_any_offer_behind_it_could_fail():
    def offer(product, hour):
        service = "energy" if product == "ENERGY" else "reserve"
        place = {**TRADE, "market": "DAM", "hour": hour, "product": product, "reference_level": "10"}
        steps = [{"from_mw": "0", "to_mw": "5", "price": "50"}]
        return place | {"conduct_rule": f"intertie.conduct.{service}", "floor_rule": None, "laminations": steps}

    def at_most(level, reference="400"):
        payment = {"resource": "TIE.IN", "actual": "1000", "reference": reference, "offers": [offer("10S", 18)]}
        entry = {"lines": [], "make_whole": [payment], "offers": [offer("10S", 18)], "charge": "5000"}
        return figures_of("intertie", **entry).if_granted([(offer("10S", 18), Decimal(level))]).at_most

    assert (at_most(33), at_most(34)) == (1000, 0)
    assert at_most(33, reference="-1") == 5000


def test_raising_a_negative_level_fails_no_more_than_the_notice_did():
    """At -$30 an offer fails above $60, and at $0 above the floor of $25."""
    steps = [{"from_mw": "0", "to_mw": "5", "price": "45"}, {"from_mw": "5", "to_mw": "6", "price": "70"}]
    line = {**TRADE, "market": "DAM", "hour": 18, "product": "ENERGY", "reference_level": "-30", "laminations": steps}
    line |= {"conduct_rule": "intertie.conduct.energy", "floor_rule": "intertie.price_floor.energy"}
    figures = figures_of("intertie", lines=[{**line, "periods": [{"settled": "100"}]}], make_whole=[], charge="5000")
    assert [figures.if_granted([(line, Decimal(level))]).at_most for level in (-25, 0, 17, 18)] == [100, 100, 100, 0]
