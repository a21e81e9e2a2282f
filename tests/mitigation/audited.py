"""A day on which two competitors offer too high in one constrained area."""

from mitigation.audit import reviewing, verdicts
from mitigation.models import ResourceAudit
from tests import days

CURVES = "market,hour,resource,product,price,quantity_mw\n"
COSTS = "market,hour,resource,start_up,speed_no_load\n"
LEVELS = "resource,product,price,quantity_mw\nHYDRO,ENERGY,30,50\nHYDRO,ENERGY,60,100\nSECRET-GT,ENERGY,43.21,150\n"
PAIRS = "market,hour,resource,product,as_offered,reference\n"
# Everything of Elm's, and the simulated prices, which may be its offer and its level.
ELMS = ["SECRET-GT", "Elm", "777.77", "92.223", "43.21", "765.43", "345.67", "555.55", "111.11"]


def hydro(price, *hours):
    return "".join(f"DAM,{hour},HYDRO,ENERGY,30,50\nDAM,{hour},HYDRO,ENERGY,{price},100\n" for hour in hours)


def folder(day=days.DAY, **replaced):
    """HYDRO's $200 is mitigated to $60 in hours 18 and 19, and is paid for in hour 20, which has no condition.

    SECRET-GT's energy and start-up are mitigated in hour 18. Nothing is withheld physically.
    """
    files = {
        "resources": "resource,participant,control_entity,kind,capacity_mw,min_load_mw,pricing_location\n"
        "HYDRO,Birch Power,Birch Group,quick_start,150,0,NODE\n"
        "SECRET-GT,Elm Power,Birch Group,non_quick_start,150,20,NODE\n",
        "offers": f"{CURVES}{hydro(200, 18, 19, 20)}DAM,18,SECRET-GT,ENERGY,777.77,92.223\n",
        "commitment_offers": f"{COSTS},,SECRET-GT,98765.43,\n",
        "reference_quantities": "resource,product,quantity_mw\nHYDRO,ENERGY,100\nSECRET-GT,ENERGY,0\n",
        "reference_levels": LEVELS,
        "commitment_levels": f"{COSTS},,SECRET-GT,12345.67,\n",
        "areas": "area,kind,resource\nNorth,NCA,HYDRO\nNorth,NCA,SECRET-GT\n",
        "conditions": "market,hour,condition,area\nDAM,18,binding,North\nDAM,19,binding,North\n",
        "prices": "market,hour,location,product,lmp\n" + "".join(f"DAM,{at},NODE,ENERGY,75\n" for at in (18, 19, 20)),
        "mitigation_prices": f"{PAIRS}DAM,18,HYDRO,ENERGY,777.77,43.21\nDAM,19,HYDRO,ENERGY,200,60\n"
        "DAM,18,SECRET-GT,ENERGY,777.77,43.21\n",
        "resource_payments": "market,resource,kind,first_hour,last_hour,actual,reference,grounds\n"
        "DAM,HYDRO,DAM_MWP,20,20,9000,2000,reliability\nDAM,SECRET-GT,DAM_MWP,18,18,555.55,111.11,\n",
        "simulated_prices": None,
    }
    return days.physical(day, **(files | replaced))


def by_market(price=60, hours=(18, 19), **replaced):
    """With the market's record, which is right about SECRET-GT."""
    record = {
        "mitigated_offers": f"{CURVES}{hydro(price, *hours)}DAM,18,SECRET-GT,ENERGY,43.21,92.223\n",
        "mitigated_commitment_offers": f"{COSTS}DAM,18,SECRET-GT,12345.67,0\n",
    }
    return folder(**(record | replaced))


def verdict(day=days.DAY):
    return verdicts.of_day(day).verdict


def row(resource="HYDRO", day=days.DAY):
    return ResourceAudit.objects.with_reviews().get(resource=resource, day=day)


def close(office, resource="HYDRO"):
    reviewing.close(office.analyst, days.DAY, [row(resource).difference], "market", "Its level was stale.")
