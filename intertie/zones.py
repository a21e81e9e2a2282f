"""The zones as each loaded day had them, and the resources that were offered on."""

from collections import defaultdict
from datetime import date

from intertie.models import BoundaryResource, Zone, ZoneStatus
from intertie.registers import BOUNDARY_RESOURCES
from market.registry.reading import registered_spellings
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import grouped
from mpm_core.dayfolder.text.spellings import Spellings


def record_day(day: Day) -> None:
    ZoneStatus.objects.filter(day=day.dispatch_day).delete()
    offers, statuses = day.table(layout.INTERTIE_OFFERS), day.rows(layout.INTERTIE_ZONES)
    offers = offers.take(grouped(offers, ["zone", "resource"])[0]) if len(offers) else offers
    used = sorted(set(zip(offers["zone"].to_pylist(), offers["resource"].to_pylist(), strict=True)))
    names = sorted({row["zone"] for row in statuses} | {zone for zone, _ in used})
    held = {zone.name: zone for zone in Zone.objects.filter(name__in=names)}
    zones = {name: held.get(name) or Zone.objects.create(name=name) for name in names}
    ZoneStatus.objects.bulk_create(
        ZoneStatus(zone=zones[row.pop("zone")], day=day.dispatch_day, **row) for row in statuses
    )
    resources = [BoundaryResource(zone=zones[zone], name=name) for zone, name in used]
    BoundaryResource.objects.bulk_create(resources, ignore_conflicts=True)


def zones_of_resources(day: date) -> dict[str, str]:
    """By the register, or else by the offers of loaded days, if those agree."""
    offered = defaultdict(list)
    for resource, zone in BoundaryResource.objects.values_list("name", "zone__name"):
        offered[resource].append(zone)
    registered = {row["resource"]: row["zone"] for row in BOUNDARY_RESOURCES.on(day)}
    return {resource: zones[0] for resource, zones in offered.items() if len(zones) == 1} | registered


def spellings() -> Spellings:
    """The registers' names, then the zones and resources that only loaded days have named."""
    known = registered_spellings()
    known.fix(layout.ZONE, Zone.objects.values_list("name", flat=True))
    known.fix(layout.RESOURCE, BoundaryResource.objects.values_list("name", flat=True))
    return known
