"""Ex-ante mitigation and make-whole payments, written plainly from the rules. It shares nothing with the product.

It takes files as lists of rows, with whole MW, and works one MW at a time.
"""

from fractions import Fraction
from itertools import groupby, product
from math import floor

CLASSES = ("10S", "10N", "30R")
COSTS = {"START_UP": "start_up", "SPEED_NO_LOAD": "speed_no_load"}
# An offer's percentage and cap; the percentage for costs; the impact margin; a payment's margin.
LIMITS = {
    ("NCA", "energy"): ((50, 25), 25, (50, 25), 10),
    ("DCA", "energy"): ((50, 25), 25, (50, 25), 10),
    ("BCA", "energy"): ((300, 100), 100, (100, 50), 20),
    ("GLOBAL", "energy"): ((300, 100), 100, (100, 50), 20),
    ("RESERVE", "reserve"): ((10, 25), 10, (0, 0), 0),
    ("GLOBAL", "reserve"): ((50, 25), 25, (50, 25), 10),
    ("RELIABILITY", "energy"): ((10, 25), 10, None, 0),
}
GROUNDS = {
    "reliability": ("RELIABILITY", "energy"),
    "relieved_area": ("NCA", "energy"),
    "relieved_other": ("BCA", "energy"),
    "reliability_pass": ("GLOBAL", "energy"),
    "revised_energy": ("GLOBAL", "energy"),
    "revised_reserve": ("GLOBAL", "reserve"),
    "pre_dispatch": ("GLOBAL", "energy"),
}


def number(value):
    return None if value is None else Fraction(value)


def plus(base, percent, cap=None):
    share = abs(base) * percent / 100
    return base + (share if cap is None else min(share, cap))


def kind_of(condition, offered):
    return condition.split(":")[0], "energy" if offered == "ENERGY" else "reserve"


def price_at(curve, mw):
    return next((price for price, end in curve if mw <= end), curve[-1][0])


def by_mw(curve):
    return [price_at(curve, mw) for mw in range(1, curve[-1][1] + 1)] if curve else []


def as_pairs(prices):
    return [(price, list(run)[-1][0]) for price, run in groupby(enumerate(prices, 1), lambda item: item[1])]


class Day:
    def __init__(self, files, hours):
        self.files, self.hours, self.gaps = files, hours, set()
        self.resources = {row["resource"]: row for row in files["resources"]}
        self._indexes = {}

    def rows(self, file, **key):
        if (index := self._indexes.get((file, *key))) is None:
            index = self._indexes[file, *key] = {}
            for row in self.files.get(file, ()):
                index.setdefault(tuple(map(row.get, key)), []).append(row)
        return index.get(tuple(key.values()), [])

    def most_specific(self, file, market, hour, **key):
        ways = [(market, hour), (None, hour), (market, None), (None, None)]
        return next(filter(None, (self.rows(file, market=one, hour=other, **key) for one, other in ways)), [])

    def curve(self, file, market, hour, name, offered):
        rows = self.most_specific(file, market, hour, resource=name, product=offered)
        return sorted(((number(row["price"]), row["quantity_mw"]) for row in rows), key=lambda pair: pair[1])

    def cost(self, file, market, hour, name, parameter):
        rows = self.most_specific(file, market, hour, resource=name)
        return number(rows[0][COSTS[parameter]]) if rows else None

    def submitted(self, market, hour, name, what):
        if what in COSTS:
            return self.cost("commitment_offers", market, hour, name, what) or 0
        return self.curve("offers", market, hour, name, what)

    def by_market(self, market, hour, name, what):
        if what not in COSTS:
            return self.curve("mitigated_offers", market, hour, name, what) or self.submitted(market, hour, name, what)
        if self.most_specific("mitigated_commitment_offers", market, hour, resource=name):
            return self.cost("mitigated_commitment_offers", market, hour, name, what) or 0
        return self.submitted(market, hour, name, what)

    def level(self, market, hour, name, what):
        if what in COSTS:
            return self.cost("commitment_levels", market, hour, name, what)
        return self.curve("reference_levels", market, hour, name, what) or None

    def min_load(self, name):
        return self.resources[name]["min_load_mw"] if self.resources[name]["kind"] == "non_quick_start" else 0

    def conditions(self, market, hour, name, offered, for_payment=False):
        is_bid = offered == "ENERGY" and self.resources[name]["kind"] == "load"
        if is_bid or not by_mw(self.submitted(market, hour, name, offered)):
            return []
        run = "PD" if market == "RTM" else "DAM"
        areas = {row["area"]: row["kind"] for row in self.rows("areas", resource=name)}

        def held(condition):
            return self.rows("conditions", market=run, hour=hour, condition=condition)

        def price(of):
            key = {"market": run, "hour": hour, "location": name, "product": of}
            return next(iter(self.rows("as_offered_prices", **key) + self.rows("prices", **key)), None)

        if not price(offered):
            self.gaps.add(("price", name, market, hour, offered))
        if offered == "ENERGY":
            local = [f"{areas[row['area']]}:{row['area']}" for row in held("binding") if row["area"] in areas]
            if local or not price(offered):
                return local
            congestion = number(price(offered)["congestion"]) or 0
            if congestion > 25:
                return ["BCA"]
            is_exempt = any(row["resource"] == name for row in held("global_exempt"))
            return ["GLOBAL" for row in held("global") if not is_exempt and congestion >= (row["value"] or 0) - 1]
        slower = CLASSES[CLASSES.index(offered) :]
        minimums = (row for row in held("reserve_min") if row["area"] in areas and row["product"] in (None, *slower))
        local = sorted({f"RESERVE:{row['area']}" for row in minimums})
        if any(row["area"] in areas and row["product"] in (None, offered) for row in held("reserve_max")):
            return local if for_payment else []
        return local or (["GLOBAL"] if any(price(of) and price(of)["lmp"] > 15 for of in slower) else [])

    def fails(self, offers, market, hour, name, parameter, kind):
        offer_limit, cost_percent, *_ = LIMITS[kind]
        what = "ENERGY" if parameter == "MIN_LOAD" else parameter
        offer, level = offers(market, hour, name, what), self.level(market, hour, name, what)
        if parameter in COSTS:
            is_unit = self.resources[name]["kind"] == "non_quick_start"
            tested = is_unit and offer != 0 and by_mw(offers(market, hour, name, "ENERGY"))
        else:
            cut = self.min_load(name) if what == "ENERGY" else 0
            low, high = (0, cut) if parameter == "MIN_LOAD" else (cut, 10**9)
            starts = [0, *(end for _, end in offer)]
            tested = [
                (price, min(end, high))
                for start, (price, end) in zip(starts, offer, strict=False)
                if max(start, low) < min(end, high)
                and not (what == "ENERGY" and self.resources[name]["kind"] == "load")
            ]
        if tested and level is None:
            self.gaps.add(("level", name, market, hour, what))
        if not tested or level is None:
            return False
        if parameter in COSTS:
            return offer > plus(level, cost_percent)
        least = 25 if what == "ENERGY" else 5
        return any(price > least and price > plus(price_at(level, end), *offer_limit) for price, end in tested)

    def replaced(self, offers, market, name, failed):
        """What the failed parameters become, by hour and by product or cost."""
        new = {}
        for hour, parameter in failed:
            what = "ENERGY" if parameter == "MIN_LOAD" else parameter
            level = self.level(market, hour, name, what)
            if parameter in COSTS:
                new[hour, what] = level
                continue
            end = 10**9 if (hour, what) in failed else self.min_load(name)
            prices = enumerate(by_mw(offers(market, hour, name, what)), 1)
            new[hour, what] = as_pairs(
                [min(price, price_at(level, mw)) if mw <= end else price for mw, price in prices]
            )
        return new

    def tests(self):
        found = {}
        for market, hour, name, offered in product(("DAM", "RTM"), self.hours, self.resources, ("ENERGY", *CLASSES)):
            for condition in self.conditions(market, hour, name, offered):
                kind = kind_of(condition, offered)
                earlier = product([one for one in self.hours if one <= hour], ["MIN_LOAD", *COSTS])
                reached = [(hour, offered), *earlier]
                failed = {
                    (at, what) for at, what in reached if self.fails(self.submitted, market, at, name, what, kind)
                }
                if not failed:
                    continue
                impact = "unknown"
                for pair in self.rows("mitigation_prices", market=market, hour=hour, resource=name, product=offered):
                    is_above = number(pair["as_offered"]) > plus(number(pair["reference"]), *LIMITS[kind][2])
                    impact = "fail" if is_above else "pass"
                if impact == "unknown":
                    self.gaps.add(("impact", name, market, hour, offered))
                found[market, hour, name, offered, condition] = failed, impact
        failing = {key[:2] + key[3:] for key, (_, impact) in found.items() if impact == "fail" and ":" in key[4]}
        return {key: (*test, test[1] == "fail" or key[:2] + key[3:] in failing) for key, test in found.items()}

    def scheduled(self, market, hour, name, offered):
        rows = self.rows("schedules", market=market, hour=hour, resource=name, product=offered)
        named = {row["interval"]: row["scheduled_mw"] for row in rows}
        return [named.get(interval, named.get(None, 0)) for interval in range(1, 13)]

    def is_on(self, market, hour, name):
        if hour == 0:
            return any(row["initial_mw"] for row in self.rows("units", resource=name))
        return any(row["market"] in (None, market) for row in self.rows("commitments", hour=hour, resource=name))

    def payment_kinds(self, row, hours):
        market, name, is_large = row["market"], row["resource"], row["actual"] > 15000
        has_reserve = any(any(self.scheduled(market, hour, name, of)) for hour, of in product(hours, CLASSES))
        kinds = {
            kind_of(condition, offered)
            for hour, offered in product(hours, ("ENERGY", *CLASSES))
            for condition in self.conditions(market, hour, name, offered, for_payment=True)
            if offered == "ENERGY" or has_reserve
        }
        kinds |= {GROUNDS[ground] for ground in row["grounds"].split() if ground != "pre_dispatch" or is_large}
        if has_reserve and is_large and self.resources[name]["kind"] == "non_quick_start":
            kinds.add(("GLOBAL", "reserve"))
        return kinds

    def saved(self, used, market, name, failed):
        total = 0
        for (hour, what), new in self.replaced(used, market, name, failed).items():
            old = used(market, hour, name, what)
            if what not in COSTS:
                falls = [before - after for before, after in zip(by_mw(old), by_mw(new), strict=True)]
                total += Fraction(sum(sum(falls[:mw]) for mw in self.scheduled(market, hour, name, what))) / 12
            elif self.is_on(market, hour, name) and not (what == "START_UP" and self.is_on(market, hour - 1, name)):
                total += old - new
        return total

    def payment(self, row, used):
        market, name, actual = row["market"], row["resource"], number(row["actual"])
        hours = [hour for hour in self.hours if row["first_hour"] <= hour <= row["last_hour"]]
        kinds = self.payment_kinds(row, hours)
        failed = {
            (hour, parameter)
            for hour, kind in product(hours, kinds)
            for parameter in ("MIN_LOAD", *COSTS, *(["ENERGY"] if kind[1] == "energy" else CLASSES))
            if self.fails(used, market, hour, name, parameter, kind)
        }
        if not failed:
            return None
        if (reference := number(row["reference"])) is None:
            has_mw = any(any(self.scheduled(market, hour, name, of)) for hour in hours for of in ("ENERGY", *CLASSES))
            was_on = any(self.is_on(market, hour, name) for hour in hours)
            if not has_mw or (not was_on and any(parameter in COSTS for _, parameter in failed)):
                span = range(row["first_hour"], row["last_hour"] + 1)
                self.gaps |= {("payment", name, market, hour, row["kind"]) for hour in span}
                return failed, "unknown", None, None
            exact = max(actual - self.saved(used, market, name, failed), 0)
            reference = Fraction(floor(exact * 100 + Fraction(1, 2)), 100)
        if actual > plus(reference, min(LIMITS[kind][3] for kind in kinds)):
            return failed, "fail", reference, actual - reference
        return failed, "pass", reference, 0


def mitigate(files, hours):
    day = Day(files, hours)
    tests, new = day.tests(), {}
    for market, name in product(("DAM", "RTM"), day.resources):
        its = (failed for key, (failed, _, done) in tests.items() if done and (key[0], key[2]) == (market, name))
        for (hour, what), value in day.replaced(day.submitted, market, name, set().union(*its)).items():
            new[market, hour, name, what] = value

    def calculated(*key):
        return new.get(key, day.submitted(*key))

    def plainly(value):
        return by_mw(value) if isinstance(value, list) else value

    is_audit = bool(files.get("mitigated_offers") or files.get("mitigated_commitment_offers"))
    used = day.by_market if is_audit else calculated
    payments = {
        (row["market"], row["resource"], row["kind"]): day.payment(row, used) for row in files["resource_payments"]
    }
    every = product(("DAM", "RTM"), hours, day.resources, ("ENERGY", *CLASSES, *COSTS))
    return {
        "tests": tests,
        "replaced": new,
        "payments": {key: payment for key, payment in payments.items() if payment},
        "differences": {key for key in every if plainly(used(*key)) != plainly(calculated(*key))},
        "gaps": day.gaps,
    }
