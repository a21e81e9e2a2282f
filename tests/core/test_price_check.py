import random
from datetime import date

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS
from mpm_core.mitigation import assess_conduct
from mpm_core.mitigation.price_check import check_prices
from mpm_core.rulebook.rules import standard_rulebook

DAY = date(2026, 6, 30)
HOURS = (3, 4, 5)


def random_day(chance):
    def curve(**key):
        ends, prices = (sorted(chance.sample(some, 2)) for some in (range(10, 70, 10), range(-500, 16_000, 50)))
        return [{**key, "quantity_kw": mw * 1000, "price_cents": cents} for mw, cents in zip(ends, prices, strict=True)]

    def costs(**key):
        return {**key, **{f"{name}_cents": chance.randrange(0, 2400, 100) for name in ("start_up", "speed_no_load")}}

    kinds = ("quick_start", "non_quick_start", "load")
    about = {"participant": "P", "control_entity": "P", "capacity_kw": 70_000, "min_load_kw": 25_000}
    resources = [{"resource": kind, "kind": kind, "pricing_location": "NODE", **about} for kind in kinds]
    offers, levels = [], []
    for kind in kinds:
        for product in layout.PRODUCTS:
            levels += curve(resource=kind, product=product) if chance.random() < 0.9 else []
            for hour in HOURS:
                if product == "ENERGY" or chance.random() < 0.2:
                    offers += curve(market="DAM", hour=hour, resource=kind, product=product)
    day = Day(DAY).with_rows(layout.RESOURCES, resources).with_rows(layout.OFFERS, offers)
    day = day.with_rows(
        COMMITMENT_OFFERS, (costs(market="DAM", hour=h, resource=kind) for h in HOURS for kind in kinds)
    )
    day = day.with_rows(layout.COMMITMENT_LEVELS, (costs(resource=kind) for kind in kinds))
    return day.with_rows(layout.REFERENCE_LEVELS, levels)


def under_local_conditions(day):
    names = [row["resource"] for row in day.rows(layout.RESOURCES)]
    areas = ({"area": kind, "kind": kind, "resource": name} for kind in ("NCA", "RESERVE") for name in names)
    conditions = [{"condition": "binding", "area": "NCA"}, {"condition": "reserve_min", "area": "RESERVE"}]
    rows = ({"market": "DAM", "hour": hour, "value_cents": 100, **one} for hour in HOURS for one in conditions)
    return day.with_rows(layout.AREAS, areas).with_rows(layout.CONDITIONS, rows)


def under_broad_conditions(day):
    price = {"market": "DAM", "location": "NODE", "lmp_cents": 20_000, "congestion_cents": 10_000}
    return day.with_rows(
        layout.PRICES, ({**price, "hour": h, "product": one} for h in HOURS for one in layout.PRODUCTS)
    )


def test_a_price_is_said_to_fail_exactly_where_the_real_test_would_fail_it():
    chance, parameters = random.Random(19), set()
    for _ in range(40):
        day = random_day(chance)
        checked = check_prices(day, standard_rulebook().on(DAY))
        for scope, supposed in (("local", under_local_conditions), ("broad", under_broad_conditions)):
            real = {
                (test.resource, failed.hour, failed.parameter, breach.to_mw, breach.level)
                for test in assess_conduct(supposed(day)).failures
                for failed in test.failed
                for breach in failed.breaches
            }
            failing = (one for one in checked if getattr(one, scope).verdict == "fails")
            assert {
                (one.resource, h, one.parameter, one.to_mw, one.level) for one in failing for h in one.hours
            } == real
            parameters |= {(scope, key[2]) for key in real}
    assert len(parameters) == 2 * 7
