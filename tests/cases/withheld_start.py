"""A small day on the day-ahead engine, in which a withheld start decides the verdict."""

from tests import days

HOURS = (17, 18, 19)
DEMAND_MW = {17: 150, 18: 243.217, 19: 150}
# What only staff may see: a competitor's units, their schedules in hour 18, and what the engine left out.
UNIT, PEAKER, CONTINGENCY = "MARKED-GAS", "MARKED-PEAKER", "MARKED-TOWER"
MARKERS = (UNIT, PEAKER, CONTINGENCY, "61.733", "13.217")


def folder(day=days.DAY, offered_mw=30, options="gap = 0", **replaced):
    """STEAM offers 30 of its 100 MW in hour 18. That is below its minimum load, so it cannot start.

    Elm's gas unit starts instead, an hour early, and ramps to 16.733 + 15 + 30 MW. The peaker gives the last 13.217 MW,
    and sets $150. Offered whole, STEAM starts, takes the place of both, and sets $40. With the as-offered commitments
    held the price stays $150, so the verdict rests on the start. The charge is 1.5 x 70 MW x $150 = $15,750.
    """

    def hourly(row):
        return "".join(f"{row(hour)}\n" for hour in HOURS)

    files = {
        "resources": "resource,participant,control_entity,kind,capacity_mw,min_load_mw,pricing_location\n"
        "STEAM,Birch Power,Birch Group,non_quick_start,100,40,HUB\n"
        "BASE,Elm Power,Elm Group,quick_start,200,,HUB\n"
        f"{UNIT},Elm Power,Elm Group,non_quick_start,100,16.733,HUB\n"
        f"{PEAKER},Elm Power,Elm Group,quick_start,100,,HUB\n",
        "offers": "market,hour,resource,product,price,quantity_mw\n"
        + hourly(lambda hour: f"DAM,{hour},STEAM,ENERGY,40,{offered_mw if hour == 18 else 100}")
        + hourly(lambda hour: f"DAM,{hour},BASE,ENERGY,10,168.267")
        + hourly(lambda hour: f"DAM,{hour},{UNIT},ENERGY,60,100")
        + hourly(lambda hour: f"DAM,{hour},{PEAKER},ENERGY,150,100"),
        "reference_quantities": "resource,product,quantity_mw\n"
        f"STEAM,ENERGY,100\nBASE,ENERGY,168.267\n{UNIT},ENERGY,100\n{PEAKER},ENERGY,100\n",
        "reference_levels": "resource,product,price,quantity_mw\nSTEAM,ENERGY,40,100\n",
        "prices": "market,hour,location,product,lmp\n"
        + hourly(lambda hour: f"DAM,{hour},HUB,ENERGY,{150 if hour == 18 else 10}"),
        "conditions": "market,hour,condition\nDAM,18,global\n",
        "demand": "market,hour,location,demand_mw\n" + hourly(lambda hour: f"DAM,{hour},HUB,{DEMAND_MW[hour]}"),
        "units": f"resource,ramp_up\nSTEAM,\n{UNIT},0.5\n",
        "commitment_offers": f"resource,start_up,speed_no_load\nSTEAM,300,\n{UNIT},500,900\n",
        "branches": "branch,from_bus,to_bus,reactance\nSPUR,HUB,FAR,0.1\n",
        "contingencies": f"contingency,branch\n{CONTINGENCY},SPUR\n",
    }
    toml = f"dispatch_day = {day}\n\n[simulator]\n{options}\n"
    given = {f"{name}.csv": text for name, text in (files | replaced).items() if text is not None}
    return {"day.toml": toml, **given}
