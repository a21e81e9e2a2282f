from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from accounts.models import Role, User
from accounts.roles import READERS
from reports.management.filters import Filters
from reports.management.tables import Listing, Table


@dataclass(frozen=True, kw_only=True)
class Report(ABC):
    slug: str
    tab: str
    title: str
    question: str  # what it answers
    notes: tuple[str, ...]  # how it counts
    empty: str  # what would give it rows
    readers: tuple[Role, ...] = READERS

    @abstractmethod
    def filters(self, data: Mapping[str, Any]) -> Filters: ...

    @abstractmethod
    def table(self, user: User, filters: Filters) -> Table: ...

    @abstractmethod
    def behind(self, user: User, filters: Filters, row: str | None = None, figure: str | None = None) -> Listing:
        """The cases behind one figure of `table`. With no row it is the total's; with no figure, any of them."""

    def link(self, filters: Filters, **which: str) -> str:
        return reverse("reports:cases", args=[self.slug]) + filters.query(**which)
