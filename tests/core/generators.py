"""Invented generator reports. A fleet gives each name its fuel, and each measurement's MW from hour 1."""

_LISTS = {"Output": ("Outputs", "Output"), "Available Capacity": ("Capacities", "AvailCapacity")}


def daily(day, fleet, created=None):
    def listed(measurement, hours):
        outer, inner = _LISTS.get(measurement, ("Capabilities", "Capability"))
        cells = ("" if mw is None else f"<EnergyMW>{mw}</EnergyMW>" for mw in hours)
        values = "".join(f"<{inner}><Hour>{hour}</Hour>{cell}</{inner}>" for hour, cell in enumerate(cells, 1))
        return f"<{outer}>{values}</{outer}>"

    generators = "".join(
        f"<Generator><GeneratorName>{name}</GeneratorName><FuelType>{fuel}</FuelType>"
        f"{''.join(listed(*one) for one in measured.items())}</Generator>"
        for name, (fuel, measured) in fleet.items()
    )
    return (
        '<IMODocument xmlns="http://www.theIMO.com/schema">'
        f"<IMODocHeader><CreatedAt>{created or f'{day}T23:15:00'}</CreatedAt></IMODocHeader>"
        f"<IMODocBody><Date>{day}</Date><Generators>{generators}</Generators></IMODocBody></IMODocument>"
    )


def monthly(day, fleet, created="2026-07-01 06:00:00"):
    lines = [f"\\\\{title}{',' * 27}" for title in ("A month of generators", f"Created at {created}", "For a month")]
    lines.append("Delivery Date,Generator,Fuel Type,Measurement," + ",".join(f"Hour {hour}" for hour in range(1, 25)))
    for name, (fuel, measured) in fleet.items():
        for measurement, hours in measured.items():
            cells = (" " if mw is None else str(mw) for mw in [*hours, *[None] * (24 - len(hours))])
            lines.append(f"{day},{name},{fuel},{measurement},{','.join(cells)},")
    return "\n".join([*lines, ""])
