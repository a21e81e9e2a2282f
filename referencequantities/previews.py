"""What registering some versions would change."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import partial
from itertools import chain

from django.db.models import Exists, OuterRef

from market.models import DayVersion
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import MARKETS
from records import clock
from referencequantities import holdings, kinds, methods, outcomes, versions
from referencequantities.models import ChangeRequest, Kind, Method, Proposal, Version
from referencequantities.versions import Term
from ui.formatting import long_date
from ui.labels import market_label

FAR_AHEAD = timedelta(days=366)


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
        if not self.new or self.new[0].kind == Kind.OPERATING:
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
    changes: list[Change] = []
    of_others = defaultdict(list)
    for draft, text in chain.from_iterable(kinds.CAUTIONS(new)):
        of_others[id(draft)].append(text)  # one that is not saved has no hash
    for term in versions.terms([*held, *new]):
        if (draft := term.version).pk is None:
            for market, before in _by_market(term, partial(governing, draft)).items():
                cautions = [
                    *_cautions(term, resources.get(draft.resource)),
                    *_losses(draft, before),
                    *of_others[id(draft)],
                ]
                changes.append(Change(replace(term, market=market), before, cautions))
    return Preview(new, len(drafts) - len(new), sorted(changes, key=lambda change: not change.cautions))


def of_proposal(proposal: Proposal) -> Preview:
    """Its preview. If it answers a request, each change also says where it departs from what was asked."""
    made = preview(proposal.kind, proposal.drafts())
    if request := proposal.request:
        second_thoughts = list(_second_thoughts(request))
        for change in made.changes:
            change.cautions.extend((*second_thoughts, *_departures(request, change, made.new)))
    return made


def _by_market(term: Term, governing: Callable[[str], Version | None]) -> dict[str, Version | None]:
    """What a term replaces. Where the markets have different versions, each must be shown."""
    replaced = {market: governing(market) for market in ([term.market] if term.market else MARKETS)}
    distinct = set(replaced.values())
    return replaced if len(distinct) > 1 else {term.market: distinct.pop()}


def _cautions(term: Term, resource: Row | None) -> Iterator[str]:
    version = term.version
    if term.until:
        yield "A version that starts later takes over from it."
    if version.starts > clock.today() + FAR_AHEAD:
        yield "It starts more than a year from now. Check the year."
    if version.kind == Kind.QUANTITY:
        if resource and any(row["quantity_kw"] > resource["capacity_kw"] for row in version.rows):
            yield f"It is above the capacity of {methods.mw(resource['capacity_kw'])}."
        if version.method == Method.TABLE and methods.has_holes(version.rows):
            yield "Some hours of the year have no value, and will not be tested."


def _losses(draft: Version, before: Version | None) -> Iterator[str]:
    """A version replaces the one before it whole, so one lower value for all hours can still raise some."""
    if not before or not draft.method == before.method == Method.TABLE:
        return
    if lost := [name for name in before.varies_by if name not in draft.varies_by]:
        yield f"The values now differ by {' and '.join(lost)}. These do not, and replace them all."
    if draft.kind == Kind.QUANTITY:
        moves = list(methods.differences(before.rows, draft.rows))
        rises = [move for move in moves if move.after_kw > move.before_kw]
        if rises and len(rises) < len(moves):
            most = max(rises, key=lambda move: move.after_kw - move.before_kw)
            amounts = f"from {methods.mw(most.before_kw)} to {methods.mw(most.after_kw)}"
            yield f"It lowers some hours but raises others, such as {most.when}, {amounts}."


def _second_thoughts(request: ChangeRequest) -> Iterator[str]:
    """A participant may change its mind by sending another request, which an answer to the first could undo."""
    about = {name: getattr(request, name) for name in ("participant", "resource", "kind", "product")}
    dropped = (ChangeRequest.State.REFUSED, ChangeRequest.State.WITHDRAWN)
    for later in ChangeRequest.objects.filter(**about, pk__gt=request.pk).exclude(state__in=dropped):
        yield f"{request.participant} has since sent {later.reference} about the same values. Read that first."


def _departures(request: ChangeRequest, change: Change, new: Sequence[Version]) -> Iterator[str]:
    draft, markets = change.term.version, {market for version in new for market in version.markets}
    if not request.market and len(markets) < len(MARKETS):
        changed = f"the {market_label(draft.market)} market"
        yield f"{request.reference} is about both markets, and will close with only {changed} changed."
    if draft.starts == min(version.starts for version in new) != request.answer_starts:
        yield f"An answer to {request.reference} would be expected to start on {long_date(request.answer_starts)}."
    if (asked := request.asked_values) and all(one.definition != draft.definition for one in asked):
        yield f"These are not the values that {request.reference} asks for."
    if change.before and change.before.definition == draft.definition:
        yield f"These values are in force already, yet {request.reference} will close as registered."
