"""One search over everything that a user may see. Each finder starts from the queryset that decides who sees what."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice

from accounts.models import User
from investigation.search import casework, market
from investigation.search.matching import Hit, Wanted

FEW, MANY = 8, 200  # of a kind: beside the others, and by itself

Finder = Callable[[User, Wanted], Iterable[Hit]]

FINDERS: dict[str, tuple[str, Finder]] = {
    "days": ("Dispatch days", market.days),
    "resources": ("Resources", market.resources),
    "companies": ("Participants and market control entities", market.companies),
    "areas": ("Areas and intertie zones", market.areas),
    "cases": ("Cases", casework.cases),
    "notices": ("Notices", casework.notices),
    "messages": ("Inquiries and questions", casework.threads),
    "requests": ("Requests about reference values", casework.change_requests),
    "fuel": ("Fuel requests", casework.fuel_requests),
    "tickets": ("Outage tickets", market.tickets),
    "people": ("People", market.people),
    "notes": ("Notes", casework.notes),
    "batches": ("Settlement batches", casework.batches),
    "registers": ("Registers", market.registers),
}


@dataclass(frozen=True)
class Group:
    kind: str
    title: str
    hits: list[Hit]
    has_more: bool


def search(user: User, q: str, kind: str = "") -> list[Group]:
    """Finds what has every word, whatever the case and accents. It leaves out the kinds of which it finds nothing."""
    wanted, groups = Wanted(q, most=(MANY if kind else FEW)), []
    for key, (title, finder) in FINDERS.items() if wanted.words else ():
        if kind in ("", key) and (hits := list(islice(finder(user, wanted), wanted.most + 1))):
            groups.append(Group(key, title, hits[: wanted.most], len(hits) > wanted.most))
    return groups
