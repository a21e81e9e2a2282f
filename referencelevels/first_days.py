"""When new costs or non-financial levels may start: a change is never applied backwards."""

from collections.abc import Iterator, Sequence
from datetime import date

from mpm_core.rulebook.calendar import ONE_DAY
from records import clock
from referencequantities.models import Kind, Version
from ui.formatting import long_date

# For each kind that the rule covers, the kinds that a new version of it would change.
_CHANGES: dict[str, tuple[str, ...]] = {Kind.COSTS: (Kind.COSTS, Kind.LEVEL), Kind.OPERATING: (Kind.OPERATING,)}


def earliest(kind: str, resource: str) -> date:
    """A resource's first levels may start on any day, and later ones tomorrow."""
    today = clock.today()
    begun = Version.objects.filter(resource=resource, kind__in=_CHANGES[kind], starts__lte=today)
    return today + ONE_DAY if begun.exists() else date.min


def usual(kind: str, resource: str, wanted: date | None = None) -> date:
    """The day that a form suggests."""
    return max(wanted or clock.today(), earliest(kind, resource))


def objections(drafts: Sequence[Version]) -> Iterator[str]:
    for draft in drafts:
        if draft.kind in _CHANGES and draft.starts < (first := earliest(draft.kind, draft.resource)):
            yield (
                f"{draft.resource} has reference levels already, and a change is never applied backwards. "
                f"Its new {draft.get_kind_display().lower()} can start on {long_date(first)} at the earliest, "
                f"not {long_date(draft.starts)}."
            )


def cautions(drafts: Sequence[Version]) -> Iterator[tuple[Version, str]]:
    """The objections, for a preview to show beside each version."""
    return ((draft, text) for draft in drafts for text in objections([draft]))
