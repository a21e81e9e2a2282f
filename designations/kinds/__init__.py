"""The kinds of designation. Each has its own criterion, notice and public report."""

from designations.kinds.areas import DayAheadDynamic, Narrow, RealTimeDynamic
from designations.kinds.base import Kind, Review
from designations.kinds.zones import Reference, Uncompetitive
from records import features
from records.plugins import Registry

__all__ = ["KINDS", "Kind", "Review", "shown_kinds"]

KINDS: Registry[Kind] = Registry()  # an app above registers its own in `AppConfig.ready()`
for _kind in (Narrow(), DayAheadDynamic(), RealTimeDynamic(), Uncompetitive(), Reference()):
    KINDS.register(_kind.key, _kind)


def shown_kinds() -> dict[str, Kind]:
    """Leaves out those of a feature that is off."""
    return {kind.key: kind for kind in features.shown(KINDS.values())}
