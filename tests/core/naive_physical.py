"""The physical withholding rules in the plainest way, one row at a time. It shares no code with the product."""

import math
from datetime import date
from fractions import Fraction as F

CLASSES = ["10S", "10N", "30R"]


def best(rows, ranked, **key):
    """The most specific row that covers `key`; `ranked` has the blankable columns, the strongest first."""
    covering = [
        row for row in rows if all(row.get(k) == v or (k in ranked and row.get(k) is None) for k, v in key.items())
    ]
    return max(covering, key=lambda row: [row.get(name) is not None for name in ranked], default=None)


def price(day, resource, market, hour, product, interval=None):
    key = {"market": market, "hour": hour, "location": resource["pricing_location"], "product": product}
    return best(day["prices"], ["interval"], interval=interval, **key)


def offered(day, resource, market, hour, product):
    def largest(one):
        key = (market, hour, resource["resource"], one)
        pairs = [row for row in day["offers"] if (row["market"], row["hour"], row["resource"], row["product"]) == key]
        return max((F(row["quantity_mw"]) for row in pairs), default=0)

    if product in ("ENERGY", "10S"):
        return largest(product)
    room = F(resource["capacity_mw"]) - (F(resource["min_load_mw"]) if resource["kind"] == "non_quick_start" else 0)
    return min(room, sum(map(largest, CLASSES[: CLASSES.index(product) + 1])))


def conditions(day, resource, market, hour, product):
    screen, name = "DAM" if market == "DAM" else "PD", resource["resource"]
    now = [row for row in day["conditions"] if (row["market"], row["hour"]) == (screen, hour)]

    def holds(condition, **key):
        return best(now, ["product"], condition=condition, **key)

    fleet = [row for row in day["resources"] if row["control_entity"] == resource["control_entity"]]
    row = price(day, resource, screen, hour, product)
    if not row or sum(F(one["capacity_mw"]) for one in fleet) < 10 or holds("exempt", resource=name):
        return []
    lmp, congestion = F(row["lmp"]), F(row["congestion"])
    areas = [(row["kind"], row["area"]) for row in day["areas"] if row["resource"] == name]
    if product != "ENERGY":
        areas = [area for kind, area in areas if kind == "RESERVE"]
        if lmp <= 5 or any(holds("reserve_max", area=area, product=product) for area in areas):
            return []
        local = [f"RESERVE:{area}" for area in areas if holds("reserve_min", area=area, product=product)]
        return local or ["GLOBAL"] * (lmp > 15)
    if lmp <= 25:
        return []
    local = [f"{kind}:{area}" for kind, area in areas if kind != "RESERVE" and holds("binding", area=area)]
    power = holds("global")
    is_global = bool(power) and F(power["value"]) - congestion <= 1 and not holds("global_exempt", resource=name)
    return local or ["BCA"] * (congestion > 25) + ["GLOBAL"] * is_global


def conduct_failures(day, settings, market, hour, product):
    """{resource: (shortfall, the conditions under which it fails)}"""
    tested, failures = {}, {}
    for resource in day["resources"]:
        key = {"market": market, "hour": hour, "resource": resource["resource"], "product": product}
        if row := best(day["reference_quantities"], ["hour", "market"], **key):
            reference = F(row["quantity_mw"])
            short = reference - offered(day, resource, market, hour, product)
            for condition in conditions(day, resource, market, hour, product):
                tested.setdefault((resource["control_entity"], condition), []).append(
                    (key["resource"], reference, short)
                )
    for (entity, condition), members in tested.items():
        local, failed, pool = ":" in condition, [], []
        for name, reference, short in members:
            tolerance = min(reference * 2 / 100, 5) if local else min(reference / 10, 100)
            if condition == "GLOBAL" and product != "ENERGY":
                tolerance = max(tolerance, settings["global_reserve_tolerance_floor_mw"])
            if short > tolerance:
                failed.append((name, short))
            if short <= tolerance or settings["pool_includes_individual_failures"]:
                pool.append((name, reference, short))
        tolerance = 5 if local else min(F(sum(reference for _, reference, _ in pool), 20), 200)
        has_pool = sum(row["control_entity"] == entity for row in day["resources"]) > 1
        if has_pool and sum(short for *_, short in pool) > tolerance:
            failed += [(name, short) for name, _, short in pool if short > 0]
        for name, short in failed:
            failures.setdefault(name, (short, set()))[1].add(condition)
    return failures


def line(day, resource, market, hour, product, short, failed_under):
    """(shortfall, condition judged, impact, amount)"""
    intervals = [None] if market == "DAM" else list(range(1, 13))
    key = {"market": market, "hour": hour, "resource": resource["resource"], "product": product}
    runs = {
        one: [
            best(day["simulated_prices"], ["condition", "interval"], condition=one, interval=at, **key)
            for at in intervals
        ]
        for one in failed_under
    }
    if any(None in pairs for pairs in runs.values()):
        return short, None, "unknown", None
    condition = min(runs, key=lambda one: (sum(F(pair["reference"]) for pair in runs[one]), one))
    settled = []
    for at, pair in zip(intervals, runs[condition], strict=True):
        reference = F(pair["reference"])
        if condition.startswith("RESERVE"):
            margin = 0
        elif product == "ENERGY" and condition in ("BCA", "GLOBAL"):
            margin = min(abs(reference), 50)
        else:
            margin = min(abs(reference) / 2, 25)
        if F(pair["as_offered"]) > reference + margin:
            settled.append(price(day, resource, market, hour, product, at))
    if None in settled:
        return short, condition, "unknown", None
    amount = max(0, F(3, 2) * short * sum(F(row["lmp"]) for row in settled) / len(intervals))
    return short, condition, "fail" if settled else "pass", F(math.floor(amount * 100 + F(1, 2)), 100)


def multiplier(day, settings, entity, dispatch_day, window_starts):
    instances = {
        (row["dispatch_day"], row["resource"] if settings["multiplier_counts_each_notice"] else "")
        for row in day["history"]
        if row["control_entity"] == entity and row["reversed"] != "yes"
        if window_starts <= date.fromisoformat(row["second_notice_date"]) < dispatch_day
    }
    return min(3, 1 + len(instances))


def findings(day, settings, dispatch_day, window_starts):
    """{resource: (status, charge, {(market, hour, product): line})}"""
    resources, lines, found = {row["resource"]: row for row in day["resources"]}, {}, {}
    for market, hour in {(row["market"], row["hour"]) for row in day["offers"]}:
        for product in ["ENERGY", *CLASSES]:
            for name, failure in conduct_failures(day, settings, market, hour, product).items():
                key = market, hour, product
                lines.setdefault(name, {})[key] = line(day, resources[name], *key, *failure)
    for name, own in lines.items():
        impacts = [impact for _, _, impact, _ in own.values()]
        if "unknown" in impacts:
            found[name] = "incomplete", None, own
            continue
        base = sum(
            max(
                sum(own[market, hour, one][3] for one in products if (market, hour, one) in own)
                for market in ("DAM", "RTM")
            )
            for hour in range(1, 25)
            for products in (["ENERGY"], CLASSES)
        )
        times = multiplier(day, settings, resources[name]["control_entity"], dispatch_day, window_starts)
        found[name] = "withholding" if "fail" in impacts else "no_impact", base * times, own
    return found
