"""Small day-ahead markets, written in place."""

from mpm_core.clearing import clear
from tests.core.folders import day_of, rows_of

HEADERS = {
    "resources": "resource,participant,control_entity,kind,capacity_mw,min_load_mw,pricing_location",
    "offers": "market,hour,resource,product,price,quantity_mw",
    "demand": "hour,location,demand_mw,peak_mw",
    "branches": "branch,from_bus,to_bus,reactance,limit_mw",
    "units": "resource,ramp_up,ramp_down,initial_mw",
    "ramp_rates": "resource,up_to_mw,ramp_up,ramp_down",
    "commitment_offers": "resource,start_up",
    "reserve": "product,min_mw",
    "energy_limits": "limit,resource,max_mwh",
    "interchange": "max_rise_mw,max_fall_mw",
    "contingencies": "contingency,branch",
    "intertie_zones": "zone,pricing_location,uncompetitive",
    "interties": "zone,bus,import_limit_mw,export_limit_mw",
    "intertie_offers": "market,hour,participant,resource,zone,direction,product,price,quantity_mw",
    "pricing_zones": "hour,pricing_zone,bus,weight",
    "virtual_offers": "hour,participant,pricing_zone,side,price,quantity_mw",
    "demand_response": "resource,kind",
    "wheels": "market,hour,participant,resource,direction,wheel",
    "penalty_curves": "violation,name,hour,used_for,up_to_mw,price",
    "substitute_buses": "bus,substitute,rank",
}


def folder(*options, **tables):
    """Each table is its rows, parted by spaces or given as a list. An option is a line under [simulator]."""
    files = {
        name: "\n".join([HEADERS[name], *(rows.split() if isinstance(rows, str) else rows), ""])
        for name, rows in tables.items()
    }
    return {"day.toml": "\n".join(["dispatch_day = 2026-06-30", "[simulator]", "gap = 0", *options]), **files}


def resource(name, bus="HUB", kind="quick_start", min_load=""):
    return f"{name},{name} Power,{name} Group,{kind},500,{min_load},{bus}"


class Cleared:
    """What `mpm clear` writes for a folder."""

    def __init__(self, files):
        self.result = clear(day_of(files))
        self.written = self.result.files()
        self.cost = float(self.result.summary["cost"])

    def rows(self, name, **where):
        rows = rows_of(self.written[f"{name}.csv"])
        return [row for row in rows if all(row[column] == str(value) for column, value in where.items())]

    def prices(self, hour=1, market="DAM", column="lmp", product="ENERGY"):
        rows = self.rows("prices", market=market, hour=hour, product=product)
        return {row["location"]: float(row[column]) for row in rows}

    def schedules(self, hour=1, market="DAM", product="ENERGY"):
        rows = self.rows("schedules", market=market, hour=hour, product=product)
        return {row["resource"]: float(row["scheduled_mw"]) for row in rows}

    def virtuals(self):
        return {row["participant"]: float(row["scheduled_mw"]) for row in self.rows("virtual_schedules")}

    def commitments(self):
        return {(row["resource"], int(row["hour"])): int(row["pass"]) for row in self.rows("commitments")}

    def limits(self, hour=1):
        """Gives the shadow price and the violation of each limit that bound."""
        rows = self.rows("simulated_constraints", market="DAM", hour=hour)
        return {row["name"]: (float(row["shadow_price"]), float(row["violation_mw"])) for row in rows}
