"""A participant's confidential reports of mitigation (detailed design 3.16).

They hold only what is listed here: no simulated price, no other resource's test, and nothing of the audit.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.urls import reverse

from accounts.models import User
from market.models import Participant
from market.names import aliases
from mitigation.audit import drawing
from mitigation.audit.findings import Excess, Payment, Value
from mitigation.models import ResourceAudit
from portal.values import Own
from ui.spreadsheets import to_csv

ON_HOME_PAGE = 3


@dataclass(frozen=True)
class ReplacedOffer:
    market: str
    hours: tuple[int, ...]
    parameter: str
    submitted: Value
    level: Value | None
    used: Value
    excesses: tuple[Excess, ...]

    @property
    def drawing(self) -> drawing.Drawing:
        return drawing.draw({drawing.SUBMITTED: self.submitted, drawing.LEVEL: self.level, drawing.USED: self.used})


@dataclass(frozen=True)
class Report:
    """One resource on one day."""

    day: date
    resource: str
    is_markets_record: bool  # if not, the offers are as the calculation replaces them
    offers: list[ReplacedOffer]
    payments: list[Payment]  # those that failed the impact test

    @classmethod
    def of(cls, row: ResourceAudit) -> "Report":
        offers = [
            ReplacedOffer(one.market, one.hours, one.parameter, one.submitted, one.level, one.used, one.excesses)
            for one in row.findings.replaced
        ]
        return cls(row.day, row.resource, row.audit.is_compared, offers, row.findings.failed_payments)

    def get_absolute_url(self) -> str:
        return reverse("portal:mitigation-report", args=[self.day, self.resource])


def visible(own: Own) -> QuerySet[ResourceAudit]:
    """Finds those of days on which it held the resource, by the register and by the day's own data alike."""
    by_period: dict[tuple[date, date], list[str]] = defaultdict(list)
    for resource, holdings in own.held.items():
        for holding in holdings:
            by_period[holding.first, holding.last].append(resource)
    held = Q(pk__in=[])
    for period, resources in by_period.items():
        held |= Q(resource__in=resources, day__range=period)
    rows = _naming(own.participants).filter(held)
    return rows.select_related("audit").defer("audit__packed_gaps").order_by("-day", "resource")


def _naming(participants: Iterable[Participant]) -> QuerySet[ResourceAudit]:
    old_names = aliases.old_names()
    names = [name for one in participants for name in (one.name, *old_names.get(one.name, ()))]
    return ResourceAudit.objects.filter(participant__in=names).exclude(report="")


def latest(user: User) -> list[ResourceAudit]:
    """Gives a few for the home page. Finding who held what is slow, so it first asks whether there can be any."""
    if not _naming(Participant.objects.of(user)).exists():
        return []
    return list(visible(Own(user)).defer("packed")[:ON_HOME_PAGE])


def own_report(own: Own, day: date, resource: str) -> Report:
    return Report.of(get_object_or_404(visible(own), day=day, resource=resource))


def offers_file(reports: Iterable[Report]) -> bytes:
    headers = ("dispatch_day", "resource", "market", "hour", "parameter", "from_mw", "to_mw")
    return to_csv((*headers, "submitted", "reference_level", "used", "source"), _offer_rows(reports))


def _offer_rows(reports: Iterable[Report]) -> Iterator[tuple[Any, ...]]:
    for report in reports:
        source = "market" if report.is_markets_record else "calculated"
        for offer in report.offers:
            bands = offer.drawing.bands
            for hour in offer.hours:
                key = (report.day, report.resource, offer.market, hour, offer.parameter)
                yield from ((*key, band.from_mw, band.to_mw, *band.prices, source) for band in bands)


def payments_file(reports: Iterable[Report]) -> bytes:
    headers = ("dispatch_day", "resource", "market", "kind", "first_hour", "last_hour", "actual", "reference", "amount")
    rows = (
        (
            *(report.day, report.resource, one.market, one.kind, one.hours[0], one.hours[-1]),
            *(one.actual, one.reference, one.amount),
        )
        for report in reports
        for one in report.payments
    )
    return to_csv(headers, rows)


FILES = {"offers": offers_file, "payments": payments_file}
