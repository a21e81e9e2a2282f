"""What outages do to the reference quantities that a day brought, which may be net of them already.

No outage may be subtracted twice. So it is subtracted only from a value that is known to be before outages;
any other value is just held to the capacity that remained.
"""

from collections.abc import Iterator, Sequence

from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, PRODUCTS, REFERENCE_QUANTITIES
from referencequantities.layouts import WORKINGS
from referencequantities.outages import Out
from referencequantities.registers import OWN_QUANTITIES
from referencequantities.workings import TICKETS_APART, Working, Workings

BASIS = "The value that came with the day's market data"


def less_outages(day: Day) -> Day:
    if len(day.table(WORKINGS)):  # the registers gave its quantities, net of outages
        return day
    rows = list(_workings(day))
    lowered = (row for row in rows if row["quantity_kw"] < row["before_outages_kw"])
    return day.overlaid(WORKINGS, rows).overlaid(REFERENCE_QUANTITIES, lowered)


def _workings(day: Day) -> Iterator[Row]:
    registered = Workings(day.dispatch_day)
    if not registered.out:
        return
    is_net = next((row["net_of_outages"] for row in OWN_QUANTITIES.on(day.dispatch_day)), None)
    resources = {row["resource"]: row for row in day.rows(layout.RESOURCES)}
    with_tickets = rows_with(day.table(REFERENCE_QUANTITIES), "resource", [name for name, _ in registered.out])
    own = Lookup(REFERENCE_QUANTITIES, with_tickets.to_pylist())
    for (resource, market), hours in sorted(registered.out.items()):
        for product in PRODUCTS if resource in resources else ():
            keys = [{"market": market, "hour": hour, "resource": resource, "product": product} for hour in HOURS]
            values = [row["quantity_kw"] if (row := own.find(key)) else None for key in keys]
            gross = _before_outages(values, hours, registered.hours(resource, product, market))
            for key, value, out, is_gross in zip(keys, values, hours, gross, strict=True):
                if value is not None and out.kilowatts:
                    subtracts = is_gross if is_net is None else not is_net
                    treatment = "subtracted" if subtracts else "capped" if is_net else "undecided"
                    yield {**key, **_lowered(value, out, _room(resources[resource], product), treatment)}


def _before_outages(values: Sequence[int | None], hours: Sequence[Out], registered: Sequence[Working]) -> list[bool]:
    """A value shows it by being the registered one, or by staying level through hours with and without an outage."""
    given = [(value, out.kilowatts) for value, out in zip(values, hours, strict=True) if value is not None]
    if len({value for value, _ in given}) == 1 and not all(out for _, out in given):
        return [True] * len(values)
    return [bool(registered) and value == registered[at].value.kilowatts for at, value in enumerate(values)]


def _room(resource: Row, product: str) -> int:
    below = resource["min_load_kw"] if product != ENERGY and resource["kind"] == "non_quick_start" else 0
    return int(resource["capacity_kw"] - below)


def _lowered(value: int, out: Out, room: int, treatment: str) -> Row:
    most = value if treatment == "subtracted" else room
    return {
        "basis": BASIS,
        "before_outages_kw": value,
        "unavailable_kw": out.kilowatts,
        "tickets": TICKETS_APART.join(out.tickets),
        "treatment": treatment,
        "quantity_kw": max(min(value, most - out.kilowatts), 0),
    }
