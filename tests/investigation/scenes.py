"""Three days of Birch's HYDRO, with a hole between them."""

from datetime import date

from market.registry import importing
from referencequantities.registers import OUTAGES
from tests import days
from tests.replay import built_once

QUIET, HOLE = date(2026, 6, 28), date(2026, 6, 29)
OFFERS = "market,hour,resource,product,price,quantity_mw\n"
TICKETS = (
    "resource,ticket,start,end,unavailable_mw,kind,status\n"
    "HYDRO,T-DERATE,2026-06-28 02:30,2026-06-28 04:00,70,derate,approved\n"
    "HYDRO,T-PENDING,2026-06-30 17:00,2026-06-30 19:00,15,forced outage,pending\n"
    "HYDRO,T-LONG-AGO,2026-01-05 00:00,2026-01-06 00:00,10,derate,approved\n"
    "HYDRO,T-FAR-OFF,2026-12-01 00:00,,10,planned outage,pending\n"
)
RESOURCES = (
    "resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
    "HYDRO,Birch Power,Birch Group,quick_start,150,NODE\nSECRET-GT,Elm Power,Birch Group,quick_start,150,NODE\n"
    "A/../B,Elm Power,Elm Group,quick_start,50,ELSEWHERE\n"
)
SHARED = {
    "resources": RESOURCES,
    "reference_quantities": "resource,product,quantity_mw\nHYDRO,ENERGY,90\nSECRET-GT,ENERGY,100\n",
    "areas": "area,kind,resource\nFar North,NCA,HYDRO\n",
}


@built_once
def history(office):
    """Gives the case of 30 June, when HYDRO is 15 MW short in HE 18 and 19. The 28th has no finding."""
    quiet = days.physical(
        QUIET,
        **SHARED,
        offers=OFFERS + "DAM,3,HYDRO,ENERGY,30,80\nDAM,9,HYDRO,ENERGY,30,87\nDAM,10,HYDRO,ENERGY,30,95\n"
        "DAM,11,HYDRO,ENERGY,30,89\nDAM,12,HYDRO,ENERGY,30,84\nDAM,13,HYDRO,ENERGY,30,88\n"
        "RTM,9,HYDRO,ENERGY,30,90\nRTM,10,HYDRO,ENERGY,30,90\nDAM,11,SECRET-GT,ENERGY,31,100\n",
        prices="market,hour,interval,location,product,lmp,congestion\n"
        "DAM,3,,NODE,ENERGY,-4,0\nDAM,9,,NODE,ENERGY,20,0\nDAM,10,,NODE,ENERGY,32,0\nDAM,11,,NODE,ENERGY,60,0\n"
        "DAM,13,,NODE,ENERGY,10,0\nRTM,9,,NODE,ENERGY,20,0\nRTM,9,1,NODE,ENERGY,140,0\nRTM,10,1,NODE,ENERGY,50,0\n",
        conditions="market,hour,condition,area\nDAM,11,binding,Far North\nDAM,13,binding,Far North\n",
        simulated_prices=None,
    )
    office.load(quiet)
    case = office.load(
        days.physical(
            **SHARED,
            offers=OFFERS + "DAM,18,HYDRO,ENERGY,20,40\nDAM,18,HYDRO,ENERGY,30,75\nDAM,19,HYDRO,ENERGY,30,75\n"
            "DAM,18,SECRET-GT,ENERGY,31,100\nDAM,19,SECRET-GT,ENERGY,31,98.5\n",
            reference_levels="hour,resource,product,price,quantity_mw\n,HYDRO,ENERGY,25,150\n19,HYDRO,ENERGY,44,120\n",
            conditions="market,hour,condition,area\nDAM,1,binding,Far North\n",
        )
    )
    importing.import_file(office.analyst, OUTAGES, ("outages.csv", TICKETS.encode()))
    office.work()
    return office.fresh(case)
