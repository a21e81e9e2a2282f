"""The largest charge that an installation takes for true.

Registers, grants and rule changes reach an assessment without passing the checks of an upload. Whatever the way in, a
charge must fit the database's 64 bits, and so must the sum of very many.
"""

from dataclasses import replace

from mpm_core.assessment.assessors import ASSESSORS
from mpm_core.assessment.gaps import Gap
from mpm_core.assessment.result import Result
from mpm_core.dayfolder.tables.cells import LARGEST_AMOUNT

_TOO_LARGE = (
    "The charge for {subject} would be ${limit:,} or more, so it is not worked out. Check the quantities and prices "
    "behind it, any granted value, and the rules' factors."
)


def without_too_large(result: Result) -> Result:
    """Makes any finding whose charge is too large incomplete, with a gap that says so. Such a ceiling is unknown."""
    gaps = list(result.gaps)
    for key, assessor in ASSESSORS.items():
        findings = list(result.findings(key))
        for at, finding in enumerate(findings):
            if finding.charge is not None and abs(finding.charge) >= LARGEST_AMOUNT:
                subject = assessor.subject_of(finding)
                why = Gap(_TOO_LARGE.format(subject=subject, limit=LARGEST_AMOUNT), [subject])
                findings[at] = assessor.without_charge(finding, why)
                gaps.append(why)
            if (getattr(finding, "ceiling", None) or 0) >= LARGEST_AMOUNT:
                findings[at] = replace(findings[at], ceiling=None)  # type: ignore[type-var]
        if findings:  # a result has no list for an assessor that does not apply to its day
            result = result.with_findings(key, findings)
    return replace(result, gaps=gaps)
