"""Shadow prices, areas and zones for tests."""

import io
from datetime import date, timedelta

from designations import deciding, evidence, registers
from designations.criteria.hours import hours_in
from designations.kinds import KINDS
from designations.models import BindingDay
from intertie import schedules
from intertie.registers import BOUNDARY_RESOURCES, ZONES
from market.registry import changes
from records import clock

HEADER = "dispatch_day,market,hour,interval,constraint,shadow_price\n"
BY_HOUR = "dispatch_day,market,hour,constraint,shadow_price,covers\n"
TODAY = date(2026, 7, 6)  # when the office starts, a Monday


def after(days):
    return TODAY + timedelta(days)


def rows(day, market="DAM", hours=(), constraint="LINE 1", price=-5):
    """With no hours, it says that nothing bound."""
    interval = "7" if market == "RTM" else ""
    bound = "".join(f"{day},{market},{hour},{interval},{constraint},{price}\n" for hour in hours)
    return bound or f"{day},{market},,,,\n"


def daily(first, counts, market="DAM", **options):
    return "".join(rows(first + timedelta(at), market, range(1, n + 1), **options) for at, n in enumerate(counts))


def report(day, blocks="", kind="Realtime", created="2026-07-05T08:01:25"):
    return (
        f'<?xml version="1.0"?><Document docID="{kind}ConstrShadowPrices" xmlns="http://www.ieso.ca/schema">'
        f"<DocHeader><CreatedAt>{created}</CreatedAt></DocHeader>"
        f"<DocBody><DELIVERYDATE>{day}</DELIVERYDATE>{blocks}</DocBody></Document>"
    )


def block(prices, hour=None, name="LINE     1"):
    """`prices` is by interval if an hour is given, and by hour otherwise."""
    tag, holder = ("Interval", "IntervalShadowPrices") if hour else ("Hour", "ShadowPrices")
    pairs = "".join(f"<{tag}>{at}</{tag}><ShadowPrice>{price}</ShadowPrice>" for at, price in prices.items())
    delivery = f"<DeliveryHour>{hour}</DeliveryHour>" if hour else ""
    return f"<HourlyPrice><ConstraintName> {name}</ConstraintName>{delivery}<{holder}>{pairs}</{holder}></HourlyPrice>"


def hourly_report(day, hour, price=-30, created="2026-07-05T08:01:25", name="LINE     1"):
    """A real-time report as the IESO publishes it: one hour, with all its intervals."""
    return report(day, block(dict.fromkeys(range(1, 13), price), hour, name), created=created)


def hourly_reports(day, binding, hours=range(1, 25)):
    """By file name, stamped a second apart."""
    return {
        f"PUB_RealtimeConstrShadowPrices_{day:%Y%m%d}_v{hour}.xml": hourly_report(
            day, hour, -30 if hour in binding else 0, f"2026-07-05T08:01:{hour:02}"
        )
        for hour in hours
    }


def all_but(*hours):
    return [hour for hour in range(1, 25) if hour not in hours]


def held_hours(day, market="RTM", constraint="LINE 1"):
    """The binding hours that are stored, and the unknown ones."""
    hours = BindingDay.objects.current().get(day=day, market=market).bindings.of({constraint: "either"})
    return hours_in(hours.bound), hours_in(hours.unknown)


def opened(files):
    return [(name, io.BytesIO(data if isinstance(data, bytes) else data.encode())) for name, data in files.items()]


def load(office, text):
    return evidence.load(office.analyst, opened({"prices.csv": HEADER + text}))


def load_files(office, files):
    return evidence.load(office.analyst, opened(files))


def area(office, name="North", members=("HYDRO",), constraints=("LINE 1",)):
    about = {"boundaries": "North of the river", "lines": "A1, B2"}
    changes.save(office.analyst, registers.AREAS, [{"area": name, **about}])
    changes.save(office.analyst, registers.CONSTRAINTS, [{"area": name, "constraint": one} for one in constraints])
    changes.save(office.analyst, registers.MEMBERS, [{"area": name, "resource": one} for one in members])


def zone(office, name="North Tie", location="TIE", resource="TIE.IMPORT", **values):
    changes.save(office.analyst, ZONES, [{"zone": name, "pricing_location": location, **values}])
    changes.save(office.analyst, BOUNDARY_RESOURCES, [{"resource": resource, "zone": name}])


def schedule(office, megawatts, days=90, direction="import"):
    """The days before today, with all the trade on the last of them."""
    header = "dispatch_day,market,hour,participant,resource,direction,product,price,scheduled_mw\n"
    last = clock.today() - timedelta(1)
    text = "".join(f"{last},DAM,12,{who},TIE.IMPORT,{direction},ENERGY,150,{mw}\n" for who, mw in megawatts.items())
    schedules.import_history(
        office.analyst, last - timedelta(days - 1), last, ("history.csv", (header + text).encode())
    )


def decide(office, kind, action="designate", name="North", grounds="Expected to bind.", **options):
    return deciding.decide(office.manager, KINDS[kind], name, action, grounds=grounds, **options)


def review(kind, name="North"):
    return KINDS[kind].review(name, clock.now())
