"""Where each day's audit stands."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from django.db import models
from django.db.models import Count, Exists, F, OuterRef, Q, QuerySet

from mitigation.audit.outdated_prices import OUTDATED
from mitigation.models import DayAudit, ResourceAudit
from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.mitigation_files import RESOURCE_PAYMENTS
from mpm_core.mitigation.gaps import NO_IMPACT_PRICES
from mpm_core.rulebook.amounts import dollars
from screening.gap_table import GapRow, gap_row


class Verdict(models.TextChoices):
    PENDING = "pending", "Being audited"
    UNTESTED = "untested", "Not tested"
    NOT_COMPARED = "not_compared", "Not compared with the market"
    DIFFERS = "differs", "Differs from the market"
    CLOSED = "closed", "Differences closed"
    INCOMPLETE = "incomplete", "No difference, but there are gaps"
    AGREES = "agrees", "The market agrees"


_TONES = {
    Verdict.NOT_COMPARED: "warning",
    Verdict.INCOMPLETE: "warning",
    Verdict.DIFFERS: "danger",
    Verdict.AGREES: "good",
}


@dataclass(frozen=True)
class AuditedDay:
    audit: DayAudit
    is_current: bool  # not once an input has changed
    differences: int  # the resources that have any
    open_differences: int

    @property
    def verdict(self) -> Verdict:
        if not self.is_current:
            return Verdict.PENDING
        if not self.audit.is_tested:
            return Verdict.UNTESTED
        if not self.audit.is_compared:
            return Verdict.NOT_COMPARED
        if self.differences:
            return Verdict.DIFFERS if self.open_differences else Verdict.CLOSED
        return Verdict.INCOMPLETE if self.audit.has_gaps else Verdict.AGREES

    @property
    def tone(self) -> str:
        return _TONES.get(self.verdict, "")

    @cached_property
    def resources(self) -> list[ResourceAudit]:
        """Open differences come first, then closed ones, and then what was mitigated."""
        rows = self.audit.resources.for_lists()
        return sorted(rows, key=lambda row: (not row.is_open, not row.difference, not row.parameters))

    def gap_rows(self, resource: str | None = None) -> list[GapRow]:
        """Gives one row for each thing that is missing: for the whole day, or for one resource."""
        alike: dict[str, list[Gap]] = defaultdict(list)
        for gap in self.audit.gaps:
            if resource is None or gap.concerns(resource):
                alike[gap.what if gap.places else gap].append(gap)
        joined = (
            Gap(" ".join(gaps), what=gaps[0].what, places=(place for gap in gaps for place in gap.places))
            for gaps in alike.values()
        )
        return [gap_row(gap, self.audit.day_id) for gap in joined]

    @cached_property
    def with_payments(self) -> list[ResourceAudit]:
        return list(self.audit.resources.filter(has_payments=True))

    @cached_property
    def other_payments(self) -> list[Row]:
        """Lists those with no conduct failure. One that `has_gap` may have failed, given what is missing."""
        failed = {
            (row.resource, one.market, one.kind, one.hours)
            for row in self.with_payments
            for one in row.findings.payments
        }
        others = []
        for row in self.audit.assessment.assembled_day(RESOURCE_PAYMENTS.name).rows(RESOURCE_PAYMENTS):
            hours = tuple(range(row["first_hour"], row["last_hour"] + 1))
            if (row["resource"], row["market"], row["kind"], hours) not in failed:
                has_gap = any(gap.concerns(row["resource"]) for gap in self.audit.gaps)
                others.append({**row, "hours": hours, "actual": dollars(row["actual_cents"]), "has_gap": has_gap})
        return others


def current() -> QuerySet[DayAudit]:
    """Finds the audits of days whose inputs have not changed since."""
    return DayAudit.objects.filter(assessment__revision=F("day__revision"))


def unconfirmed() -> QuerySet[DayAudit]:
    """Finds the days without the market's record on which something is mitigated here, or an impact is unknown."""
    has_unknown = Exists(ResourceAudit.objects.filter(audit=OuterRef("pk"), unknown_tests__gt=0))
    may_be_mitigated = Q(day_ahead_hours__gt=0) | Q(real_time_hours__gt=0) | has_unknown
    return DayAudit.objects.filter(may_be_mitigated, is_compared=False)


def with_open_differences() -> QuerySet[DayAudit]:
    return DayAudit.objects.filter(pk__in=ResourceAudit.objects.open().values("audit"))


def with_findings() -> QuerySet[DayAudit]:
    return DayAudit.objects.filter(Exists(ResourceAudit.objects.filter(audit=OuterRef("pk"))))


def of_audits(audits: list[DayAudit]) -> list[AuditedDay]:
    keys = [audit.pk for audit in audits]
    fresh = set(current().filter(pk__in=keys).values_list("pk", flat=True))
    differing = ResourceAudit.objects.filter(audit__in=keys).exclude(difference="").order_by()
    counts = dict(differing.values_list("audit").annotate(Count("pk")))
    still_open = dict(differing.open().values_list("audit").annotate(Count("pk")))
    return [AuditedDay(one, one.pk in fresh, counts.get(one.pk, 0), still_open.get(one.pk, 0)) for one in audits]


def of_day(day: date) -> AuditedDay | None:
    """Gives none until the day has been audited."""
    audit = DayAudit.objects.filter(day=day).first()
    return of_audits([audit])[0] if audit else None


def doubts_on_amounts(day: date, resource: str) -> list[GapRow]:
    """Gives the gaps that bear on a resource's cases. Impact prices do not, once the day has the market's record."""
    if not (audited := of_day(day)):
        return []
    harmless = (NO_IMPACT_PRICES, OUTDATED) if audited.audit.is_compared else ()
    return [row for row in audited.gap_rows(resource) if row.what not in harmless]


@dataclass(frozen=True)
class History:
    """A resource's mitigation over some days."""

    rows: list[ResourceAudit]  # the latest first
    days_tested: int
    days: int


def history(resource: str, first: date, last: date) -> History:
    rows = ResourceAudit.objects.for_lists().filter(resource=resource, day__range=(first, last)).reverse()
    tested = DayAudit.objects.filter(day__date__range=(first, last), is_tested=True)
    return History(list(rows), tested.count(), (last - first).days + 1)
