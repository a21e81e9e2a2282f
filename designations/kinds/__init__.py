"""The kinds of designation. Each has its own criterion, notice and public report."""

from designations.kinds.areas import DayAheadDynamic, Narrow, RealTimeDynamic
from designations.kinds.base import Kind, Review
from designations.kinds.zones import Reference, Uncompetitive

__all__ = ["KINDS", "Kind", "Review"]

KINDS: dict[str, Kind] = {
    kind.key: kind for kind in (Narrow(), DayAheadDynamic(), RealTimeDynamic(), Uncompetitive(), Reference())
}
