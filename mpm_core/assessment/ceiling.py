"""The largest charge that an installation takes for true.

Registers, grants and rule changes reach an assessment without passing the checks of an upload. Whatever the way in, a
charge must fit the database's 64 bits, and so must the sum of very many.
"""

from dataclasses import replace
from typing import Any, TypeVar

from mpm_core.assessment.intertie.findings import IntertieFinding
from mpm_core.assessment.physical.findings import PhysicalFinding
from mpm_core.assessment.result import Result
from mpm_core.dayfolder.tables.cells import LARGEST_AMOUNT

Finding = TypeVar("Finding", PhysicalFinding, IntertieFinding)

_TOO_LARGE = (
    "The charge for {subject} would be ${limit:,} or more, so it is not worked out. Check the quantities and prices "
    "behind it, any granted value, and the rules' factors."
)


def under_ceiling(result: Result) -> Result:
    """The result, with any finding whose charge is too large made incomplete, and a gap that says so."""
    gaps = list(result.gaps)

    def checked(finding: Finding, subject: str, *parts: str) -> Finding:
        if finding.charge is None or finding.charge < LARGEST_AMOUNT:
            return finding
        gaps.append(why := _TOO_LARGE.format(subject=subject, limit=LARGEST_AMOUNT))
        unknown: dict[str, Any] = dict.fromkeys(("charge", "charge_before_cap", *parts))
        return replace(finding, status="incomplete", hours=[], warnings=[why, *finding.warnings], **unknown)

    physical = [checked(finding, finding.resource, "base_charge") for finding in result.physical]
    intertie = [
        checked(finding, finding.participant, "price_charge", "make_whole_charge") for finding in result.intertie
    ]
    return replace(result, physical=physical, intertie=intertie, gaps=gaps)
