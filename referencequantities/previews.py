"""What registering some versions would change."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from django.db.models import Exists, OuterRef

from market.models import DayVersion
from mpm_core.dayfolder import layout
from mpm_core.dayfolder.day import Row
from referencequantities import holdings, methods, outcomes, versions
from referencequantities.models import Kind, Method, Version
from referencequantities.versions import Term


@dataclass(frozen=True)
class Change:
    term: Term
    before: Version | None  # what governs its first day now
    cautions: list[str]


@dataclass(frozen=True)
class Preview:
    new: list[Version]
    unchanged: int
    changes: list[Change]

    @property
    def cautioned(self) -> int:
        return sum(bool(change.cautions) for change in self.changes)

    def days(self) -> list[date]:
        """The loaded days that would be assessed again."""
        return outcomes.loaded_days((one.term.first, one.term.last) for one in self.changes)

    def days_unmoved(self) -> int:
        """How many of those brought values of their own, which outrank the register."""
        if not self.new:
            return 0
        file = layout.REFERENCE_QUANTITIES if self.new[0].kind == Kind.QUANTITY else layout.REFERENCE_LEVELS
        newer = DayVersion.objects.filter(day=OuterRef("day"), number__gt=OuterRef("number"))
        return DayVersion.objects.filter(~Exists(newer), day__in=self.days(), tables__name=file.name).count()


def preview(kind: str, drafts: Sequence[Version]) -> Preview:
    named = {draft.resource for draft in drafts}
    held = [one for one in Version.objects.filter(kind=kind) if one.resource in named]
    lines: dict[versions.Key, list[Version]] = {}
    for one in held:
        for market in one.markets:
            lines.setdefault((one.resource, one.product, market), []).append(one)

    def governing(draft: Version, market: str) -> Version | None:
        line = lines.get((draft.resource, draft.product, market), ())
        return next((one for one in reversed(line) if one.starts <= draft.starts), None)

    def is_held(draft: Version) -> bool:
        now = (governing(draft, market) for market in draft.markets)
        return all(one and (one.starts, one.definition) == (draft.starts, draft.definition) for one in now)

    new, resources = [draft for draft in drafts if not is_held(draft)], holdings.resources()
    changes = [
        Change(term, governing(draft, term.market or "DAM"), list(_cautions(term, resources.get(draft.resource))))
        for term in versions.terms([*held, *new])
        if (draft := term.version).pk is None
    ]
    return Preview(new, len(drafts) - len(new), sorted(changes, key=lambda change: not change.cautions))


def _cautions(term: Term, resource: Row | None) -> Iterator[str]:
    version = term.version
    if term.until:
        yield "A version that starts later takes over from it."
    if version.kind == Kind.QUANTITY:
        if resource and any(row["quantity_kw"] > resource["capacity_kw"] for row in version.rows):
            yield f"It is above the capacity of {methods.mw(resource['capacity_kw'])}."
        if version.method == Method.TABLE and methods.has_holes(version.rows):
            yield "Some hours of the year have no value, and will not be tested."
