"""Days that are small enough to work by hand. BACKUP, at $100, gives whatever the resources under test do not."""

from mpm_core.dayfolder.tables.columns import rows_of
from mpm_core.engines.engine import Scenario
from mpm_core.simulation import engines_for
from tests.core.folders import day_of

EXACTLY = "dispatch_day = 2026-06-30\n[simulator]\ngap = 0\n"


def resource(name, kind="quick_start", min_load=None, location="N"):
    owner = {"participant": name, "control_entity": name}
    return {
        "resource": name,
        **owner,
        "kind": kind,
        "capacity_mw": 1000,
        "min_load_mw": min_load,
        "pricing_location": location,
    }


def offer(name, *pairs, hours, product="ENERGY"):
    """Each pair is a price, and the MW that it goes up to."""
    return [
        {"market": "DAM", "hour": hour, "resource": name, "product": product, "price": price, "quantity_mw": mw}
        for hour in hours
        for price, mw in pairs
    ]


def small_day(demand, resources, offers, **files):
    """`demand` is the MW at N, from hour 1."""
    hours = range(1, len(demand) + 1)
    return {
        "day.toml": EXACTLY,
        "resources": [*resources, resource("BACKUP")],
        "offers": [*offers, *offer("BACKUP", (100, 1000), hours=hours)],
        "demand": [{"market": "DAM", "hour": hour, "location": "N", "demand_mw": demand[hour - 1]} for hour in hours],
        **files,
    }


class Cleared:
    """A day's day-ahead run, read as lists by hour."""

    def __init__(self, files, **changed):
        self.engine = engines_for(day_of(files, **changed))["DAM"]
        self.run = self.engine.run(Scenario("DAM"))
        self.hours = sorted(set(self.run.prices["hour"].to_pylist()))

    def _by_hour(self, table, column, scale, **wanted):
        found = {row["hour"]: row[column] for row in rows_of(table) if wanted.items() <= row.items()}
        return [found.get(hour, 0) / scale for hour in self.hours]

    def mw(self, name, product="ENERGY"):
        return self._by_hour(self.run.schedules, "scheduled_kw", 1000, resource=name, product=product)

    def turbine_mw(self, turbine, product="ENERGY", **wanted):
        return self._by_hour(
            self.run.turbine_schedules, "scheduled_kw", 1000, turbine=turbine, product=product, **wanted
        )

    def prices(self, location="N", product="ENERGY"):
        return self._by_hour(self.run.prices, "lmp_cents", 100, location=location, product=product)

    def on(self, name):
        return [row["hour"] for row in rows_of(self.run.commitments) if row["resource"] == name]

    @property
    def cost(self):
        return rows_of(self.run.summary)[0]["cost_cents"] / 100

    @property
    def adjustments(self):
        return [(row["kind"], row["name"], row["hour"], row["widened_by_kw"]) for row in rows_of(self.run.adjustments)]

    @property
    def violations(self):
        broken = (row for row in rows_of(self.run.constraints) if row["violation_kw"])
        return [(row["kind"], row["name"], row["hour"], row["violation_kw"] / 1000) for row in broken]
