"""How far the tests reached. A day with no findings is clear only if nothing was passed over for want of data."""

import numpy as np

from mpm_core.assessment.assessors import ASSESSORS
from mpm_core.assessment.gaps import gap_in
from mpm_core.assessment.grids import IS_ENERGY
from mpm_core.assessment.physical.conduct import ConductTest
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.assessment.physical.screening import screen
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.columns import MISSING
from mpm_core.rulebook.rules import Rules


def is_any_tested(day: Day, rules: Rules) -> bool:
    """Whether anything was put to a conduct test."""
    return any(assessor.is_any_tested(day, rules) for assessor in ASSESSORS.values())


def unscreened(day: Day, rules: Rules) -> list[str]:
    """For a day whose conditions are not known: a sentence on the energy for which they matter, if there is any.

    That is what met no condition on prices alone, and what is short by too little to fail the one that it met.
    """
    fleet = day.derived(Fleet)
    screening = screen(day, fleet, rules)
    is_tested = np.logical_or.reduce(list(screening.tested.values()))
    in_doubt = screening.eligible & IS_ENERGY & (fleet.has_offer | (fleet.reference != MISSING))
    in_doubt &= ~is_tested | (fleet.offered < fleet.reference)
    in_doubt &= ~fleet.is_spent
    for place in ConductTest(fleet, screening, rules, day.settings).uncut_failures:
        in_doubt[place] = False
    return gap_in("The conditions are not known, so not tested under those that may have held", fleet.places(in_doubt))
