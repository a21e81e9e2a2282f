"""Whether global market power holds in an hour (detailed design 3.6.1.3)."""

from collections.abc import Sequence
from typing import NamedTuple

from designations.criteria.hours import any_met


class BorderPrices(NamedTuple):
    """At one reference intertie, in cents. None is not known."""

    lmp: int | None = None
    border: int | None = None
    internal: int | None = None
    external: int | None = None  # negative when imports are congested
    net_interchange: int | None = None  # negative when that limit binds for imports


def holds(interties: Sequence[BorderPrices], threshold: int) -> bool | None:
    """None if a missing price could decide it."""
    if not interties or any(one.border is not None and one.border <= threshold for one in interties):
        return False
    if (restricted := _imports_are_restricted(interties)) is False:
        return False
    return restricted if all(None not in (one.border, one.internal) for one in interties) else None


def _imports_are_restricted(interties: Sequence[BorderPrices]) -> bool | None:
    external = [one.external for one in interties if one.external is not None]
    limits = [one.net_interchange for one in interties if one.net_interchange is not None]
    congested = False if max(external, default=-1) >= 0 else True if len(external) == len(interties) else None
    found = any_met([congested, min(limits) < 0 if limits else None])
    return _judged_by_totals(interties) if found is None else found


def _judged_by_totals(interties: Sequence[BorderPrices]) -> bool | None:
    """A price differs from the border price by those two components, and the limit's is the same at every intertie."""
    gaps = [one.lmp - one.border for one in interties if one.lmp is not None and one.border is not None]
    if 0 in gaps:
        return False
    if len(gaps) < len(interties) or min(gaps) < 0 < max(gaps):
        return None
    return gaps[0] < 0
