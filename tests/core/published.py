"""Invented price reports, in the IESO's layouts."""

COMPONENTS = (
    "Intertie LMP",
    "Energy Loss Price",
    "Energy Congestion Price",
    "External Congestion Price",
    "Net Interchange Scheduling Limit (NISL) Price",
)
ENERGY = "LMP,Energy Loss Price,Energy Congestion Price"
RESERVE = "LMP 10S,Congestion Price 10S,LMP 10N,Congestion Price 10N,LMP 30R,Congestion Price 30R"


def nodal(created, rows, values=ENERGY, real_time=False, day="2026/06/30"):
    header = f"Delivery Hour,{'Interval,' * real_time}Pricing Location,{values}"
    return "\r\n".join([f"CREATED AT {created} FOR {day}", header, *rows, ""])


def intertie(created, prices, period="DeliveryHour", hour=None, location="NY.EAST_NYSI:LMP", day="2026-06-30"):
    """`prices` has the five components of each hour, or in real time of each interval of `hour`."""
    tag = "IntervalLMP" if hour else "HourlyLMP"
    blocks = (
        f"<Components><LMPComponent>{name}</LMPComponent>\n"
        + "".join(f"<{tag}><{period}>{one}</{period}><LMP>{five[at]}</LMP></{tag}>\n" for one, five in prices.items())
        + "</Components>"
        for at, name in enumerate(COMPONENTS)
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<Document xmlns="http://www.ieso.ca/schema">\n'
        f"<DocHeader><CreatedAt>{created}</CreatedAt></DocHeader>\n<DocBody><DeliveryDate>{day}</DeliveryDate>\n"
        + (f"<DeliveryHour>{hour}</DeliveryHour>" if hour else "")
        + f"<IntertieLMPrice><IntertiePLName>{location}</IntertiePLName>\n{''.join(blocks)}</IntertieLMPrice>\n"
        "</DocBody></Document>\n"
    )
