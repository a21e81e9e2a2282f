"""Random days, with values crowding every threshold, against the naive implementation."""

import itertools
from datetime import date
from decimal import Decimal
from fractions import Fraction
from random import Random

from tests.core import naive_physical
from tests.core.folders import assessed

DISPATCH_DAY, WINDOW_STARTS = date(2026, 8, 31), date(2025, 2, 28)
AREAS = [("North", "NCA"), ("East", "DCA"), ("Lakes", "RESERVE"), ("South", "RESERVE")]
HOURS, MARKETS, PRODUCTS = (1, 24), ("DAM", "RTM"), ("ENERGY", "10S", "10N", "30R")


class RandomDay:
    def __init__(self, seed):
        self.random = random = Random(seed)
        self.settings = {
            "pool_includes_individual_failures": random.random() < 0.3,
            "global_reserve_tolerance_floor_mw": random.choice([0, 0, 5]),
            "multiplier_counts_each_notice": random.random() < 0.3,
        }
        files = "resources offers reference_quantities prices areas conditions simulated_prices history"
        self.files = {name: [] for name in files.split()}
        for number in range(7):
            self.add_resource(f"UNIT-{number}", random.choice("AAAABBC"))
        for market, hour in itertools.product(("DAM", "PD"), HOURS):
            self.add_conditions(market=market, hour=hour)
        for entity, earlier, resource in itertools.product("ABC", ("2024-10-01", "2024-10-02"), ("X", "Y")):
            if random.random() < 0.4:
                issued = random.choice(["2025-02-27", "2025-02-28", "2026-08-30", "2026-08-31"])
                notice = {"control_entity": entity, "dispatch_day": earlier, "second_notice_date": issued}
                self.add("history", **notice, resource=resource, reversed=random.choice(["yes", "no", "no"]))

    def add(self, file, **row):
        self.files[file].append(row)

    def near(self, *values, step="0.01"):
        return Decimal(self.random.choice(values)).quantize(Decimal(step)) + self.random.randint(-1, 1) * Decimal(step)

    def add_resource(self, name, entity):
        random = self.random
        capacity = self.near(5, 10, step="0.001") if entity == "C" else Decimal(random.choice([100, 240, 400, 2500]))
        kind = random.choice(["quick_start", "non_quick_start", "load"])
        owner = {"participant": f"{entity}{random.randint(1, 2)}", "control_entity": entity}
        self.add(
            "resources", resource=name, **owner, kind=kind, capacity_mw=capacity, min_load_mw=2, pricing_location=name
        )
        for area, area_kind in AREAS:
            if random.random() < 0.5:
                self.add("areas", area=area, kind=area_kind, resource=name)
        for product in PRODUCTS:
            key = {"resource": name, "product": product}
            for market, hour, share in [(None, None, 0.9), ("RTM", None, 0.1), (None, 1, 0.1), ("DAM", 24, 0.1)]:
                if random.random() < share:
                    quantity = capacity - (random.choice([1, 2]) if market or hour else 0)
                    self.add("reference_quantities", market=market, hour=hour, **key, quantity_mw=quantity)
            for hour in HOURS:
                self.add_prices(hour=hour, location=name, product=product)
        for market, hour in itertools.product(MARKETS, HOURS):
            self.add_offers(capacity, market=market, hour=hour, resource=name)

    def add_offers(self, capacity, **key):
        for product in PRODUCTS:
            shares = [capacity * percent / 100 for percent in (0, 2, 2, 5, 10, 10)]
            short = self.near(*shares, -3, 3, 5, 100, step="0.001")
            quantity = capacity - short if product in ("ENERGY", "10S") else self.random.choice([0, 0, 1])
            if quantity >= 0 and self.random.random() < 0.95:
                for pair in {0, quantity}:
                    self.add("offers", **key, product=product, price=10, quantity_mw=pair)
            self.add_simulated(**key, product=product)

    def add_prices(self, **key):
        for market in ("DAM", "PD"):
            if self.random.random() < 0.97:
                lmp = self.near(25, 90, 90) if key["product"] == "ENERGY" else self.near(5, 15, 40)
                self.add("prices", market=market, **key, lmp=lmp, congestion=self.near(25, 25, -1, 9))
        for interval in [None] * (self.random.random() < 0.97) + self.random.sample(range(1, 13), 2):
            self.add("prices", market="RTM", interval=interval, **key, lmp=self.near(-400, 33, 150), congestion=0)

    def add_simulated(self, **key):
        random = self.random
        own = [f"{row['kind']}:{row['area']}" for row in self.files["areas"] if row["resource"] == key["resource"]]
        rows = [(None, None)] * (random.random() < 0.98) + [(random.choice(["BCA", "GLOBAL", *own]), None)]
        for condition, interval in rows + [(None, random.randint(1, 12))] * (key["market"] == "RTM"):
            reference = random.choice([-20, 0, 30, 30, 80])
            margin = self.near(0, abs(reference) // 2, abs(reference), 25, 50, 200)
            pair = {"as_offered": reference + margin, "reference": reference}
            self.add("simulated_prices", **key, condition=condition, interval=interval, **pair)

    def add_conditions(self, **key):
        random = self.random
        rows = [{"condition": "global", "value": random.choice([0, 10, 26])}] * 2
        rows += [{"condition": one, "resource": f"UNIT-{random.randrange(7)}"} for one in ("exempt", "global_exempt")]
        for area, kind in sorted({(row["area"], row["kind"]) for row in self.files["areas"]}):
            if kind == "RESERVE":
                rows.append({"condition": "reserve_min", "area": area, "product": random.choice([None, "10S", "30R"])})
                rows.append({"condition": "reserve_max", "area": area, "product": random.choice(PRODUCTS[1:])})
            else:
                rows.append({"condition": "binding", "area": area})
        self.files["conditions"] += [{**key, **row} for row in rows if random.random() < 0.45]

    def assessed(self):
        settings = "".join(f"{key} = {str(value).lower()}\n" for key, value in self.settings.items())
        return assessed({**self.files, "day.toml": f"dispatch_day = {DISPATCH_DAY}\n[settings]\n{settings}"})


def exact(text):
    return None if text is None else Fraction(text)


def summary(finding):
    lines = {
        (line["market"], line["hour"], line["product"]): (
            exact(line["shortfall_mw"]),
            line["condition"] if line["periods"] else None,
            line["impact"],
            exact(line["amount"]),
        )
        for line in finding["lines"]
    }
    return finding["status"], exact(finding["charge"]), lines


def test_random_days_match_the_naive_rules():
    reached = set()
    for seed in range(30):
        day = RandomDay(seed)
        findings = day.assessed()["physical"]
        expected = naive_physical.findings(day.files, day.settings, DISPATCH_DAY, WINDOW_STARTS)
        assert {finding["resource"]: summary(finding) for finding in findings} == expected, f"seed {seed}"
        for finding in findings:
            reached.add(finding["multiplier"])
            for line in finding["lines"]:
                reached |= {line["impact"], (line["condition"].partition(":")[0], bool(line["conduct"]["pool"]))}
    ways_to_fail = itertools.product(["NCA", "DCA", "RESERVE", "BCA", "GLOBAL"], [False, True])
    assert reached == {1, 2, 3, "fail", "pass", "unknown", *ways_to_fail}
