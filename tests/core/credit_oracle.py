"""The review of congestion credits worked out the slow way, interval by interval, with random days to try it on."""

from datetime import date, timedelta
from fractions import Fraction as F
from math import floor

from mpm_core.rulebook.calendar import BusinessCalendar

DAY = date(2024, 6, 12)
KINDS = ("generator", "hydro", "import", "load", "export")


def cent(amount):
    return F(floor(abs(amount) * 100 + F(1, 2)), 100) * (1 if amount >= 0 else -1)


def is_peak(age, hour):
    return 8 <= hour <= 23 and BusinessCalendar().is_business_day(DAY - timedelta(age))


def each_interval(rows):
    found = {}
    for row in sorted(rows, key=lambda row: row["interval"] != ""):
        for interval in [row["interval"]] if row["interval"] else range(1, 13):
            found[(DAY - row["dispatch_day"]).days, row["hour"], interval] = row
    return found


def way(row):
    return "on" if row["dispatch_mw"] > row["market_mw"] else "off" if row["dispatch_mw"] < row["market_mw"] else None


def event(held):
    def off(days):
        return [row for (age, _, _), row in held.items() if age < days and way(row) == "off"]

    hours = {days: F(len(off(days)), 12) for days in (1, 3, 7, 28)}
    paid = {days: sum(row["credit"] for row in off(days)) for days in (1, 3, 7, 28)}
    day = "".join(
        "x" if (row := held.get((0, hour, at))) and way(row) == "off" else " "
        for hour in range(1, 25)
        for at in range(1, 13)
    )
    unbroken = F(max(map(len, day.split()), default=0), 12)

    def rows_met(share):
        one_day = (unbroken >= 4 * share or hours[1] >= 7 * share) and paid[1] >= 8000
        return one_day + (hours[3] >= 15 * share) + (hours[7] >= 25 * share) + (hours[28] >= 60 * share)

    persistent = rows_met(1) >= 1 or rows_met(F(9, 10)) >= 2
    for days in (3, 7, 28):
        scheduled = sum(row["market_mw"] for (age, _, _), row in held.items() if age < days)
        persistent |= scheduled > 0 and 2 * sum(row["market_mw"] - row["dispatch_mw"] for row in off(days)) >= scheduled
    nearly = (paid[1] >= 4500) + (paid[3] >= 9000) + (paid[7] >= 13500) + (paid[28] >= 36000)
    one_row = paid[1] >= 5000 or paid[3] > 10000 or paid[7] > 15000 or paid[28] > 40000
    return persistent, (one_row or nearly >= 2) and paid[1] >= 3000


def limit_of(folder, facility, held, hour, row, upper):
    """Raises LookupError for anything that is missing."""
    prices, hydro = {"market": row["market_price"]}, facility["kind"] == "hydro"
    past = [
        (age, one["market_price" if hydro else "accepted_price"])
        for (age, its_hour, _), one in held.items()
        if 1 <= age <= (30 if hydro else 90) and one["market_mw"] > 0 and is_peak(age, its_hour) == is_peak(0, hour)
    ]
    uncontested = facility["kind"] == "export" and facility["uncontested"] == "yes"
    if len({age for age, _ in past}) >= (10 if hydro else 15) and not uncontested:
        if any(price == "" for _, price in past):
            raise LookupError
        prices["historical"] = cent(F(sum(price for _, price in past), len(past)))
    limits = []
    for reference, price in prices.items():
        factors = []
        for days in (1, 30 if reference == "market" else 100):
            count = sum(age < days and way(one) == way(row) for (age, _, _), one in held.items())
            table = [one for one in folder["factors"] if (one["reference"], one["days"]) == (reference, days)]
            reached = sorted((F(one["from_hours"]), at) for at, one in enumerate(table))
            at = [at for hours, at in reached if hours <= F(count, 12)][-1]
            factors.append(F(table[at]["high" if upper else "low"]))
        limits.append(cent(price + abs(price) * ((min if upper else max)(factors) - 1)))
    return (max if upper else min)(limits)


def review(folder, facility):
    """Gives persistence, significance, the adjustment, and each line's outcome, limit and amount."""
    own = {name: [row for row in rows if row.get("facility") == facility["facility"]] for name, rows in folder.items()}
    held = each_interval(own["intervals"])
    persistent, significant = event(held) if facility["watch_zone"] == "yes" else (False, False)
    today = {(hour, at): row for (age, hour, at), row in held.items() if age == 0}
    lines, passed = {}, {}
    for (hour, at), row in today.items():
        if not way(row):
            continue
        curve = sorted((one["quantity_mw"], one["price"]) for one in own["facility_offers"] if one["hour"] == hour)
        low, high = sorted((row["market_mw"], row["dispatch_mw"]))
        each_mw = [next((price for top, price in curve if mw < top), None) for mw in range(low, high)]
        price = None if None in each_mw else each_mw[-1 if way(row) == "on" else 0]
        replaced = persistent and significant and way(row) == "off"
        away = None if price is None else abs(price - row["market_price"])
        is_far = away is None or (away > 2 and (replaced or away > F(3, 10) * abs(row["market_price"])))
        lines[hour, at] = ("excluded", None, 0)
        if row["cause"] in ("", "loading_relief") and row["credit"] > 0 and is_far:
            passed[hour, at] = row, each_mw, price, replaced
    if min(sum(one[0]["credit"] for one in passed.values()), sum(row["credit"] for row in today.values())) > 500:
        for (hour, at), facts in passed.items():
            lines[hour, at] = later_screens(folder, facility, own, held, hour, *facts)
    amounts = [amount for _, _, amount in lines.values()]
    is_known = None not in amounts and any(age > 0 for age, _, _ in held)
    return persistent, significant, sum(amounts) if is_known else None, lines


def later_screens(folder, facility, own, held, hour, row, each_mw, price, replaced):
    def for_the_hour(name):
        rows = [one for one in own[name] if one["constrained"] == way(row) and one["hour"] in ("", hour)]
        return sorted(rows, key=lambda one: one["hour"] != "")

    upper = (facility["kind"] in ("load", "export")) == (way(row) == "off")
    given = [{"replacement": "", "agreed": ""}, *for_the_hour("review_prices")][-1]
    try:
        limit = given["replacement"] if replaced else limit_of(folder, facility, held, hour, row, upper)
    except LookupError:
        limit = ""
    if price is None or limit == "":
        return "unknown", None, None
    if not (price > limit if upper else price < limit):
        return "within_limit", limit, 0
    if not replaced and row["cause"] != "loading_relief":
        rivals = {one["participant"]: one for one in for_the_hour("competitors")}
        if not rivals:
            return "unknown", limit, None
        rivals.pop(facility["participant"], None)
        able = [mw for one in rivals.values() if (mw := one["available_mw"] * F(one["effectiveness"] or 1)) > 0]
        if len(able) >= 3 and sum(able) > (len(each_mw) if row["needed_mw"] == "" else row["needed_mw"]):
            return "competitive", limit, 0
    bound = limit if given["agreed"] == "" else given["agreed"]
    excess = sum(max(one - bound if upper else bound - one, 0) for one in each_mw)
    return "adjusted", limit, min(cent(F(excess) / 12), row["credit"])


def random_folder(random):
    """Rows by file, with whole MW and dollars, and a little of everything missing."""
    pick = random.choice
    folder = {name: [] for name in ("facilities", "intervals", "facility_offers", "competitors", "review_prices")}
    folder["factors"] = [
        {"reference": reference, "days": days, "from_hours": hours, "high": high, "low": low}
        for reference, period in (("market", 30), ("historical", 100))
        for days in (1, period)
        for hours, high, low in (("0", "1.5", "0.55"), (pick(["2.5", "6"]), "1.3333", "0.7"), ("40", "1.05", "0.9"))
        if random.random() < 0.97
    ]
    for kind in KINDS:
        name = {"facility": kind.upper()}
        flags = {flag: pick(["yes", "no"]) for flag in ("watch_zone", "uncontested")}
        folder["facilities"].append({**name, "participant": "Own", "kind": kind, **flags})
        hours = [1, *range(first := pick([4, 5, 20]), first + pick([4, 5]))]
        dispatches, credits = pick([[0, 0, 40], [0, 40, 40, 40, 40, 90]]), pick([[-20, 0, 9, 30], [20, 300, 900]])
        for age in (0, *random.sample(range(1, 102), pick([0, 3, 18, 30, 45]))):
            for hour in random.sample(hours, 2) if age else hours:
                for interval in random.sample(["", "", 1, 7, 12], pick([1, 2])) if age else pick([[""], ["", 3]]):
                    if folder["intervals"] and (age, hour, interval, kind) == folder["intervals"][-1]["key"]:
                        continue
                    folder["intervals"].append(
                        {
                            "key": (age, hour, interval, kind),
                            **{"dispatch_day": DAY - timedelta(age), "hour": hour, "interval": interval, **name},
                            **{"market_mw": pick([0, 40, 40, 40, 61]), "dispatch_mw": pick(dispatches)},
                            **{"market_price": pick([-21, 3, 40, 47]), "credit": pick(credits)},
                            "cause": pick(["", "", "", "", "loading_relief", "other", "reserve_activation"]),
                            "accepted_price": "" if random.random() < 0.004 else pick([-33, 20, 71]),
                            "needed_mw": pick(["", "", 0, 60]),
                        }
                    )
        for hour in hours:
            prices = sorted(random.choices([-200, -23, 5, 38, 52, 70, 300], k=3), reverse=kind in ("load", "export"))
            for quantity, price in zip((pick([0, 25]), 40, pick([70, 90, 90, 120])), prices, strict=True):
                folder["facility_offers"].append({"hour": hour, **name, "price": price, "quantity_mw": quantity})
        for constrained in ("on", "off"):
            for hour in random.sample(["", *hours[:2]], pick([1, 3, 3])):
                where = {"hour": hour, **name, "constrained": constrained}
                folder["review_prices"].append(
                    {**where, "replacement": pick(["", 0, 30]), "agreed": pick(["", "", 45])}
                )
                for rival in random.sample(["Own", "A", "B", "C", "D"], pick([1, 4, 5])):
                    able = {"available_mw": pick([0, 20, 20, 50]), "effectiveness": pick(["", "", "0.35", "-1"])}
                    folder["competitors"].append({**where, "participant": rival, **able})
    return folder
