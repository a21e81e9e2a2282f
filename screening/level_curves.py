"""The reference level curves that the queue's simulations lack, and where each is entered."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from urllib.parse import urlencode

from django.urls import reverse

from cases.models import Case
from market.models import DispatchDay
from mpm_core.dayfolder.tables import layout
from referencelevels.daily import DayLevels, products_of
from referencequantities import holdings
from referencequantities.models import Kind, Proposal, Version
from screening import queue
from screening.models import DaySummary
from screening.queue import Item


@dataclass(frozen=True)
class MissingCurve:
    resource: str
    product: str
    action: str
    url: str


def missing_curves(items: Sequence[Item]) -> dict[str, list[MissingCurve]]:
    """Gives each item's missing curves, by its token. A new curve starts on the first of these days that lacks it."""
    if not (held_up := [item for item in items if item.simulation.lacks_curves]):
        return {}
    summaries = DaySummary.objects.filter(day__in={item.day for item in held_up})
    with_own_file = summaries.filter(assessment__version__tables__name=layout.REFERENCE_LEVELS.name)
    own_file_days, registered = set(with_own_file.values_list("day", flat=True)), holdings.resources()
    first_day: dict[tuple[str, str], date] = defaultdict(lambda: date.max)
    for item in held_up:
        for curve in item.simulation.missing_curves if item.day not in own_file_days else ():
            key = curve["resource"], curve["product"]
            first_day[key] = min(first_day[key], item.day)
    pending = Proposal.objects.filter(kind=Kind.LEVEL, state=Proposal.State.PROPOSED)
    proposed = [(draft, proposal) for proposal in pending for draft in proposal.drafts()]
    costed = set(Version.objects.filter(kind=Kind.COSTS).values_list("resource", flat=True))
    costs_on = cache(lambda day: DayLevels(day).costs)

    def missing(item: Item, resource: str, product: str) -> MissingCurve:
        if item.day in own_file_days or resource not in registered:  # then the register's curves cannot serve
            upload = f"{reverse('cases:new-upload')}?day={item.day}"
            return MissingCurve(resource, product, "Add it to the day's reference_levels.csv", upload)
        costs = costs_on(item.day) if resource in costed else {}
        if resource in costs and product in products_of(costs[resource]):
            page = reverse("referencelevels:arithmetic", args=[resource])
            query = urlencode({"day": item.day, "market": item.simulation.market})
            return MissingCurve(resource, product, "See what its costs lack", f"{page}?{query}")
        for draft, proposal in proposed:
            is_same = (draft.resource, draft.product) == (resource, product)
            if is_same and draft.starts <= item.day and item.simulation.market in draft.markets:
                return MissingCurve(resource, product, "It waits for approval", proposal.get_absolute_url())
        query = urlencode({"shape": "level", "product": product, "starts": first_day[resource, product]})
        form = reverse("referencequantities:propose", args=[resource])
        return MissingCurve(resource, product, "Enter it", f"{form}?{query}")

    return {item.token: [missing(item, **curve) for curve in item.simulation.missing_curves] for item in held_up}


def missing_for(owner: Case | DispatchDay) -> list[MissingCurve]:
    """Lists the curves that hold up a case or a day. A case's own come first, and then those of its siblings."""
    case = owner if isinstance(owner, Case) else None
    day = owner.day_id if isinstance(owner, Case) else owner.date
    ours = [item for item in queue.items(day) if not case or case in item.cases]
    if not any(item.simulation.lacks_curves for item in ours):
        return []
    by_token = missing_curves(queue.items())  # other days may lack the same curve, and it should cover them
    curves = dict.fromkeys(curve for item in ours for curve in by_token.get(item.token, ()))
    return sorted(curves, key=lambda curve: case is None or curve.resource != case.subject)
