"""A case's context: what else was going on around its resource or trader."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from functools import cached_property

from django.db.models import Q, QuerySet
from django.urls import reverse

from accounts.models import User
from accounts.roles import READERS
from cases.kinds.physical import PHYSICAL
from cases.models import Case, CaseQuerySet, Request
from cases.models.states import BILLED, CLOSED
from investigation import notes, output
from investigation.grids import unpack
from investigation.models import ResourceDay, StandingNote
from investigation.resources import PENDING, tickets_near, touches
from market import registers
from market.names import aliases
from mpm_core.dayfolder.tables.columns import MISSING, Integers
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import megawatts
from records import clock
from referencequantities.models import ChangeRequest
from referencequantities.registers import OUTAGES

NEARBY = timedelta(days=7)
MOST_CASES = 6


@dataclass(frozen=True)
class Sibling:
    """Another resource of the entity, over the case's failed hours of one market and product."""

    resource: str
    participant: str
    market: str
    product: str
    hours: list[int]
    offered_mwh: Decimal | None  # each of these three is none unless it is known in every hour
    reference_mwh: Decimal | None
    short_mwh: Decimal | None
    tested_hours: int
    failed_hours: int
    case: Case | None


class Surroundings:
    """Settlements staff get only the other cases that they may see. The rest is market data, or staff's own."""

    def __init__(self, case: Case, user: User) -> None:
        self.case, self.user = case, user
        self.reads_market = user.has_role(*READERS)
        self.is_physical = case.kind_key == PHYSICAL.key
        self._visible = Case.objects.all().for_staff(user)

    @cached_property
    def other_cases(self) -> CaseQuerySet:
        return self._visible.others_like(self.case).order_by("-day_id")

    @cached_property
    def other_case_count(self) -> int:
        return self.other_cases.count()

    def nearest_cases(self) -> list[Case]:
        days = sorted(self.other_cases.values_list("day", "pk"), key=lambda row: abs(row[0] - self.case.day_id))
        return list(self.other_cases.filter(pk__in=[pk for _, pk in days[:MOST_CASES]]).for_lists())

    @property
    def day_url(self) -> str:
        page = {"resource": "resource-day", "participant": "trader-day"}.get(self.case.kind.subject_field)
        if not (page and self.reads_market):
            return ""
        return reverse(f"investigation:{page}", args=[self.case.subject, self.case.day_id])

    @cached_property
    def siblings(self) -> list[Sibling] | None:
        """Lists the shortest first. None where the user may not know, or the day has no digest yet."""
        of_day = ResourceDay.objects.filter(day=self.case.day_id)
        if not (self.reads_market and self.is_physical and (own := of_day.filter(resource=self.case.subject).first())):
            return None
        if not (others := list(of_day.filter(control_entity=own.control_entity).exclude(pk=own.pk))):
            return []
        failed = defaultdict(list)
        for line in self.case.finding.entry.get("lines", ()):
            failed[line["market"], line["product"]].append(line["hour"])
        every, current = unpack([row.grids for row in others]), aliases.current_names()
        theirs = self._visible.filter(
            kind_key=self.case.kind_key, day=self.case.day_id, subject__in=[row.resource for row in others]
        )
        cases, found = {case.subject: case for case in theirs}, []
        for (market, product), hours in failed.items():
            in_series = every.at(MARKETS.index(market), PRODUCTS.index(product))
            for at, row in enumerate(others):
                grids = in_series.at(at, [hour - 1 for hour in hours])
                sibling = Sibling(
                    resource=row.resource,
                    participant=current.get(row.participant, row.participant),
                    market=market,
                    product=product,
                    hours=hours,
                    offered_mwh=_total(grids.offered),
                    reference_mwh=_total(grids.reference),
                    short_mwh=_total(grids.shortfall),
                    tested_hours=int(grids.is_tested.sum()),
                    failed_hours=int(grids.has_failed.sum()),
                    case=cases.get(row.resource),
                )
                if sibling.offered_mwh is not None or sibling.reference_mwh is not None:
                    found.append(sibling)
        return sorted(found, key=lambda one: (one.short_mwh is not None, -(one.short_mwh or 0), one.resource))

    @property
    def short_siblings(self) -> str:
        """Says how many were short in the failed hours, such as "1 of 3, and 1 unknown"."""
        siblings = self.siblings or []
        every, short = {one.resource for one in siblings}, {one.resource for one in siblings if one.short_mwh}
        unknown = {one.resource for one in siblings if one.short_mwh is None} - short
        return f"{len(short)} of {len(every)}" + (f", and {len(unknown)} unknown" if unknown else "")

    @cached_property
    def actual_output(self) -> output.Output | None:
        return output.of(self.case) if self.reads_market and self.is_physical else None

    @cached_property
    def tickets(self) -> list[Row] | None:
        if not (self.reads_market and self.is_physical):
            return None
        return tickets_near(OUTAGES.rows(self.case.subject), self.case.day_id - NEARBY, self.case.day_id + NEARBY)

    @property
    def pending_on_the_day(self) -> list[Row]:
        day = self.case.day_id
        return [row for row in self.tickets or () if row["status"] == PENDING and touches(row, day, day)]

    @cached_property
    def change_requests(self) -> list[ChangeRequest] | None:
        if not (self.reads_market and self.case.kind.subject_field == "resource"):
            return None
        asked = ChangeRequest.objects.filter(resource=self.case.subject).select_related("participant")
        return [one for one in asked.prefetch_related("reviews") if one.is_open or one.open_review]

    @cached_property
    def undecided_requests(self) -> QuerySet[Request]:
        """Finds what was asked for on its other cases, and may bear on this one."""
        live = self.other_cases.exclude(Q(state__in=(*CLOSED, *BILLED))).values("pk")
        return Request.objects.counting().filter(case__in=live, decisions=None).select_related("case", "submission")

    @property
    def open_request_count(self) -> int:
        return len(self.change_requests or ()) + len(self.undecided_requests)

    @cached_property
    def standing_notes(self) -> QuerySet[StandingNote]:
        """A case that names no entity, such as a trader's, takes the one that the register gives its participant."""
        participant, entity = self.case.participant.name, self.case.control_entity
        controls = [] if entity else registers.CONTROL.on(clock.today(), participant)
        names = [participant, entity, *(row["control_entity"] for row in controls)]
        return notes.visible_to(self.user).filter(name__in=names, retired_at=None)


def _total(kilowatts: Integers) -> Decimal | None:
    """Adds up the hours, unless one is missing."""
    return None if (kilowatts == MISSING).any() else megawatts(int(kilowatts.sum()))
