"""Where a designation's published names and the registers have drifted apart, as when one of them is renamed."""

from collections.abc import Collection, Iterator
from datetime import date

from designations import registers
from designations.criteria.hours import Constraints, matched
from designations.kinds import Review
from designations.kinds.areas import Counted
from designations.models import REFERENCE, Decision
from market.registers import RESOURCES
from mpm_core.words import first_few
from ui.formatting import as_date

MOST_NAMED = 12


def successors(decision: Decision, registered: Constraints) -> Constraints:
    """The area's registered constraints that may be published ones under new names."""
    published = set(map(matched, decision.constraints))
    if published <= set(map(matched, registered)):
        return {}
    return {name: sign for name, sign in registered.items() if matched(name) not in published}


def absent_members(members: Collection[str], resources: Collection[str], day: date) -> list[str]:
    """Those that are not among the resources. A non-dispatchable one is not expected there."""
    absent = set(members).difference(resources)
    return sorted(absent - {row["resource"] for row in registers.NON_DISPATCHABLE.on(day)}) if absent else []


def of_review(review: Review) -> Iterator[str]:
    """What the registers no longer have of the designation in force, a sentence each."""
    decision, day = review.in_force, as_date(review.moment)
    if not decision:
        return
    if not review.is_registered:
        if decision.kind != REFERENCE or decision.pk:  # the first reference interties need no row
            yield f"{review.name} is designated, but is no longer registered under that name."
        return
    if not isinstance(review.evidence, Counted):
        return
    resources = {row["resource"] for row in RESOURCES.on(day)}
    if RESOURCES.version() and (absent := absent_members(decision.members, resources, day)):
        yield f"{review.name} has members that are not registered resources: {first_few(absent, MOST_NAMED)}."
    registered = set(map(matched, review.evidence.area.constraints))
    if lost := [name for name in decision.constraints if matched(name) not in registered]:
        yield f"{review.name} is tested on constraints that its register lacks: {first_few(lost, MOST_NAMED)}."
