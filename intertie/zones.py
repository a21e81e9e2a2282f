"""The register of zones, kept up from each day that is loaded."""

from intertie.models import BoundaryResource, Zone, ZoneStatus
from mpm_core.dayfolder import Day, layout


def record_day(day: Day) -> None:
    ZoneStatus.objects.filter(day=day.dispatch_day).delete()
    zones = {}
    for row in day.rows(layout.INTERTIE_ZONES):
        name = row.pop("zone")
        zones[name], _ = Zone.objects.get_or_create(name=name)
        ZoneStatus.objects.create(zone=zones[name], day=day.dispatch_day, **row)
    offers = day.table(layout.INTERTIE_OFFERS)
    used = sorted(set(zip(offers["zone"].to_pylist(), offers["resource"].to_pylist(), strict=True)))
    resources = [BoundaryResource(zone=zones[zone], name=name) for zone, name in used]
    BoundaryResource.objects.bulk_create(resources, ignore_conflicts=True)
