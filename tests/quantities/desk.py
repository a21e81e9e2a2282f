"""Short ways to fill the registers of reference values."""

from datetime import date

from market.registers import RESOURCES
from market.registry import importing
from referencequantities import hourly, layouts, outcomes, proposals
from referencequantities.models import Import
from referencequantities.registers import OUTAGES
from referencequantities.workings import Workings
from tests.days import DAY

NEW_YEAR = date(2026, 1, 1)
PLAIN = "resource,product,quantity_mw\n"
HELD = "resource,starts,participant,kind,capacity_mw,pricing_location\n"


def resources(office, rows="HYDRO,,Birch Power,quick_start,150,NODE\nSECRET-GT,,Elm Power,quick_start,150,NODE\n"):
    importing.import_file(office.analyst, RESOURCES, ("resources.csv", (HELD + rows).encode()))


def proposed(office, text, starts=NEW_YEAR, kind="quantity", request=None):
    proposal = proposals.start_from_file(office.analyst, kind, ("values.csv", text.encode()), starts, request)
    proposals.propose(office.analyst, proposal, "From the test report.")
    return proposal


def register(office, text=PLAIN + "HYDRO,ENERGY,90\n", starts=NEW_YEAR, kind="quantity", request=None):
    return _assessed(office, proposals.register(office.approver, proposed(office, text, starts, kind, request)))


def outages(office, *rows):
    """Each row is resource, ticket, start, end and MW, then a status and a market if need be."""
    lines = "".join(f"derate,{row}{',' * (6 - row.count(','))}\n" for row in rows)
    text = f"kind,resource,ticket,start,end,unavailable_mw,status,market\n{lines}"
    change = importing.import_file(office.analyst, OUTAGES, ("outages.csv", text.encode()))
    return _assessed(office, Import.objects.get(change=change))


def temperatures(office, rows):
    text = f"station,dispatch_day,hour,market,temperature_c\n{rows}"
    return _assessed(office, hourly.import_values(office.analyst, layouts.TEMPERATURES, ("t.csv", text.encode())))


def series(office, rows):
    text = f"resource,dispatch_day,hour,market,quantity_mw\n{rows}"
    return _assessed(office, hourly.import_values(office.analyst, layouts.SERIES, ("s.csv", text.encode())))


def megawatts(*hours, day=DAY, market="DAM", product="ENERGY"):
    """HYDRO's reference quantity in those hours."""
    found = Workings(day).hours("HYDRO", product, market)
    return [
        None if not found or found[hour - 1].kilowatts is None else found[hour - 1].kilowatts / 1000 for hour in hours
    ]


def _assessed(office, cause):
    office.reassess()
    return outcomes.of(cause)
