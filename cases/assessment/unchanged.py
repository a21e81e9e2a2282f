"""A change marks every day that it might alter. One that it turns out not to alter is not assessed again."""

import json
from collections.abc import Mapping, Sequence

from cases.assessment import origins, outage_effects
from cases.assessment.gap_subjects import GAP_SUBJECTS
from cases.models import Assessment, Case
from market import rules
from market.models import DispatchDay
from mpm_core import __version__
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import Day
from records import events, prepared
from records.plugins import Hook

UNCHANGED = events.Verb("day.unchanged", "Found that a change alters no input, so revision {kept} stands")
_NOTES = (origins.ORIGINS.name, GAP_SUBJECTS.name)

# Asked whether what an app worked out from an assessment still holds, as under rule values that only it reads.
STILL_HOLDS: Hook[[Assessment], bool] = Hook()


def is_as_assessed(last: Assessment, day: Day, fingerprints: Mapping[str, str], gaps: Sequence[str]) -> bool:
    """Says whether assessing this day would only repeat `last`. `gaps` are those that are known before testing."""
    before = dict(last.inputs.exclude(name__in=_NOTES).values_list("name", "fingerprint"))
    in_force = {rule.key: {**plain(rule), "wording": rule.wording} for rule in rules.rulebook().on(last.day_id).all()}
    return (
        (last.product_version, last.settings) == (__version__, plain(day.settings))
        and before == {name: one for name, one in fingerprints.items() if name not in _NOTES}
        and all(used == in_force.get(key) for key, used in last.rules.items())
        and origins.bearing_on(last.assembled_day(origins.ORIGINS.name)) == origins.bearing_on(day)
        and last.gaps == [*origins.gaps(day), *gaps, *json.loads(last.result.read())["gaps"]]
        and all(STILL_HOLDS(last))
    )


def go_back_to(last: Assessment) -> Assessment:
    """Gives the day its assessed revision back."""
    held = DispatchDay.objects.get(pk=last.day_id)
    held.revision, held.highest_revision = last.revision, held.last_change
    prepared.save(held)
    events.record(None, UNCHANGED, held, kept=last.revision)
    cases = Case.objects.filter(day=held).select_related("latest").defer("latest__entry")
    outage_effects.record_effects(last, {case: case.latest for case in cases if case.kind.has_availability})
    return last
