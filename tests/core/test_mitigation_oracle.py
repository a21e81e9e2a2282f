"""Random days, with values crowding every threshold, against the naive implementation of mitigation."""

from collections import Counter, defaultdict
from decimal import Decimal
from fractions import Fraction
from itertools import product
from random import Random

from mpm_core.mitigation import gaps, mitigate
from tests.core import naive_mitigation
from tests.core.folders import day_of

HOURS, MARKETS, PRODUCTS = (1, 2, 24), ("DAM", "RTM"), ("ENERGY", "10S", "10N", "30R")
AREAS = {"North": "NCA", "East": "DCA", "Lakes": "RESERVE", "South": "RESERVE"}
SPECIFIC = [(None, None), ("RTM", None), (None, 2), ("DAM", 24)]
GAPS = {gaps.NO_SCREENING_PRICE: "price", gaps.NO_LEVEL: "level", gaps.NO_IMPACT_PRICES: "impact"}
# For energy and for reserve: some levels, and prices that are a floor or a threshold of one of them.
LEVELS = {True: (-10, 20, 40, 300), False: (0, 4, 10, 300)}
OFFERED = {True: (20, 25, 30, 44, 60, 80, 140, 325, 400), False: (3, 5, 6, 11, 15, 325)}


class RandomDay:
    def __init__(self, seed):
        self.random, self.files = Random(seed), defaultdict(list)
        self.is_audit = self.chance(0.3)
        for number, kind in enumerate(["non_quick_start", "non_quick_start", "quick_start", "load"]):
            self.add_resource(f"UNIT-{number}", kind)
        for market, hour in product(("DAM", "PD"), HOURS):
            self.add_conditions(market=market, hour=hour)

    def add(self, file, share=1, **row):
        if self.chance(share):
            self.files[file].append(row)

    def chance(self, share):
        return self.random.random() < share

    def pick(self, *values):
        return self.random.choice(values)

    def near(self, *values):
        return Decimal(self.pick(*values)) + Decimal(self.pick("-0.01", "0", "0", "0.01"))

    def add_curve(self, file, prices, **key):
        quantities = sorted(self.random.sample(range(9), self.pick(1, 2, 3)))
        for price, mw in zip(sorted(self.near(*prices) for _ in quantities), quantities, strict=True):
            self.add(file, **key, price=price, quantity_mw=mw)

    def add_resource(self, name, kind):
        owner = {"participant": "Birch", "control_entity": "Birch", "pricing_location": name}
        self.add("resources", resource=name, **owner, kind=kind, capacity_mw=8, min_load_mw=self.pick(0, 3, 4))
        self.add("units", 0.5, resource=name, initial_mw=self.pick(0, 4))
        for area, area_kind in AREAS.items():
            self.add("areas", 0.5, area=area, kind=area_kind, resource=name)
        for (market, hour), share in zip(SPECIFIC, (0.85, 0.15, 0.15, 0.15), strict=True):
            key = {"market": market, "hour": hour, "resource": name}
            self.add("commitment_levels", share, **key, **self.costs(Decimal(100)))
            self.add("commitment_offers", share, **key, **self.costs(self.near(90, 110, 125, 200)))
            self.add("mitigated_commitment_offers", 0.15 * self.is_audit, **key, **self.costs(self.near(100, 125)))
            for offered in PRODUCTS:
                if self.chance(share):
                    self.add_curve("reference_levels", LEVELS[offered == "ENERGY"], **key, product=offered)
        for market, hour, offered in product(MARKETS, HOURS, PRODUCTS):
            self.add_offer(market=market, hour=hour, resource=name, product=offered)
        for hour in HOURS:
            self.add("commitments", 0.6, hour=hour, resource=name, market=self.pick(None, None, *MARKETS))
        for market, label in product(MARKETS, "AB"):
            first, last = sorted(self.random.choices(HOURS, k=2))
            grounds = " ".join(self.random.sample(sorted(naive_mitigation.GROUNDS), self.pick(0, 0, 1, 2)))
            key = {"market": market, "resource": name, "kind": label, "first_hour": first, "last_hour": last}
            reference = self.pick(None, None, None, 1000)
            actual = self.near(1000, 1100, 1200) if reference else self.near(50, 1000, 15000, 15000)
            self.add("resource_payments", **key, actual=actual, reference=reference, grounds=grounds)

    def costs(self, amount):
        return {column: self.pick(amount, amount, amount, 0, None) for column in ("start_up", "speed_no_load")}

    def add_offer(self, **key):
        is_energy = key["product"] == "ENERGY"
        for file, share in (("offers", 0.8 if is_energy else 0.5), ("mitigated_offers", 0.15 * self.is_audit)):
            if self.chance(share):
                self.add_curve(file, OFFERED[is_energy], **key)
        run = "PD" if key["market"] == "RTM" else "DAM"
        place = {"market": run, "hour": key["hour"], "location": key["resource"], "product": key["product"]}
        for file, share in (("prices", 0.85), ("as_offered_prices", 0.15)):
            congestion = self.near(-1, 4, 25, 40) if self.chance(0.8) else None
            self.add(file, share, **place, lmp=self.near(3, 15), congestion=congestion)
        reference = self.pick(-10, 20, 100)
        as_offered = self.near(*{-10: (-10, -5, 0), 20: (20, 30, 40), 100: (100, 125, 150)}[reference])
        self.add("mitigation_prices", 0.85, **key, as_offered=as_offered, reference=reference)
        for interval in (None, 1, 12) if run == "PD" else (None,):
            self.add(
                "schedules", 0.6 if is_energy else 0.15, **key, interval=interval, scheduled_mw=self.pick(0, 2, 5, 9)
            )

    def add_conditions(self, **key):
        self.add("conditions", 0.6, **key, condition="global", value=self.pick(None, 5))
        for condition in ("exempt", "global_exempt"):
            self.add("conditions", 0.3, **key, condition=condition, resource=self.pick("UNIT-0", "UNIT-2"))
        for area in sorted({row["area"] for row in self.files["areas"]}):
            if AREAS[area] != "RESERVE":
                self.add("conditions", 0.4, **key, condition="binding", area=area)
                continue
            for condition, share in (("reserve_min", 0.4), ("reserve_max", 0.25)):
                self.add(
                    "conditions", share, **key, condition=condition, area=area, product=self.pick(None, *PRODUCTS[1:])
                )


def failed_of(test):
    return {(parameter.hour, parameter.parameter) for parameter in test.failed}


def as_the_oracle_gives(result):
    curves = {
        (offer.market, offer.hour, offer.resource, offer.product): [tuple(map(Fraction, pair)) for pair in offer.pairs]
        for offer in result.mitigated_offers
    }
    costs = {
        (offer.market, offer.hour, offer.resource, parameter): getattr(offer, parameter.lower())
        for offer in result.mitigated_commitment_offers
        for parameter in offer.parameters
    }
    return {
        "tests": {
            (test.market, test.hour, test.resource, test.product, test.condition): (
                failed_of(test),
                test.impact,
                test.mitigated,
            )
            for test in result.tests
        },
        "replaced": curves | costs,
        "payments": {
            (paid.market, paid.resource, paid.kind): (failed_of(paid), paid.impact, paid.reference, paid.amount)
            for paid in result.payments
        },
        "differences": {
            (row.market, row.hour, row.resource, row.parameter) for row in result.differences or () if row.hour in HOURS
        },
        "gaps": {
            (GAPS.get(gap.what, "payment"), place.name, place.market, hour, place.product or place.details[-1])
            for gap in result.gaps
            for place in gap.places
            for hour in place.hours
        },
    }


def compared(seed):
    files = RandomDay(seed).files
    shuffled = {name: Random(seed).sample(rows, len(rows)) for name, rows in files.items()}
    result = mitigate(day_of(shuffled))
    found = as_the_oracle_gives(result)
    for key, expected in naive_mitigation.mitigate(files, HOURS).items():
        assert found[key] == expected, (seed, key)
    return result


def test_random_days_agree_with_the_naive_implementation():
    seen = Counter()
    for seed in range(50):
        result = compared(seed)
        seen.update((test.condition.split(":")[0], test.impact, test.mitigated_for) for test in result.tests)
        seen.update(("payment", payment.impact) for payment in result.payments)
        seen.update(gap.what for gap in result.gaps)
        for payment in result.payments:
            if payment.savings and payment.reference:  # what is shown adds up to what is charged
                shown = payment.actual - sum(saving.amount for saving in payment.savings)
                assert abs(shown - payment.reference) < Decimal("0.0051")
    # Five conditions with three impacts, three of them mitigated with their area; three of payments; five gaps.
    assert len(seen) == 5 * 3 + 3 * 2 + 3 + 5, seen
