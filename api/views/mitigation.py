"""The audit of the market's mitigation, and participants' reports of it."""

from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any, get_args

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing, download
from api.fields import Shown
from api.views.days import UploadSerializer
from api.views.histories import queried_by
from market.models import DispatchDay, Upload
from mitigation.audit import market_record, reviewing, verdicts
from mitigation.audit.findings import Value
from mitigation.audit.forms import CloseForm, DaysForm, NothingMitigatedForm, PeriodForm, ReasonForm
from mitigation.audit.verdicts import AuditedDay, Verdict
from mitigation.models import DayAudit, ResourceAudit
from mpm_core.assessment.impact import Impact
from mpm_core.assessment.result import plain
from portal import mitigation_reports, mitigation_views
from portal.mitigation_reports import Report
from portal.mitigation_views import ReportsForm
from portal.values import Own


def _hours(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.IntegerField(), **options)


def _names(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


@extend_schema_field(
    {"oneOf": [{"type": "array", "items": {"type": "array", "items": {"type": "string"}}}, {"type": "string"}]}
)
class OfferValue(serializers.Field[Value, Any, Any, Any]):
    """A curve, as pairs of a price and cumulative MW; or a commitment cost, in dollars."""

    def to_representation(self, value: Value) -> Any:
        return plain(value)


class Figure(serializers.CharField):
    def to_representation(self, value: Decimal | str) -> str:
        return str(plain(value))


class ExcessSerializer(Shown):
    condition = serializers.CharField()
    parameter = serializers.CharField()
    from_mw = Figure(allow_null=True, help_text="Null for a commitment cost.")
    to_mw = Figure(allow_null=True)
    offered = Figure()
    level = Figure()
    threshold = Figure(help_text="The highest price that passes.")


class ReplacedOfferSerializer(Shown):
    market = serializers.CharField()
    hours = _hours()
    parameter = serializers.CharField(help_text="A product, `START_UP` or `SPEED_NO_LOAD`.")
    submitted = OfferValue(help_text="A curve, as pairs of a price and cumulative MW; or a commitment cost.")
    level = OfferValue(allow_null=True)
    used = OfferValue(help_text="As the market left it, if that is known, and otherwise as calculated.")
    excesses = ExcessSerializer(many=True, help_text="What failed conduct.")


class AuditedOfferSerializer(ReplacedOfferSerializer):
    calculated = OfferValue()
    by_market = OfferValue(allow_null=True, help_text="Null if the day does not say what the market did.")
    differs = serializers.BooleanField()


class FailedParameterSerializer(Shown):
    parameter = serializers.CharField()
    hours = _hours()


class HourTestSerializer(Shown):
    market = serializers.CharField()
    hour = serializers.IntegerField()
    product = serializers.CharField()
    condition = serializers.CharField()
    failed = FailedParameterSerializer(many=True)
    as_offered = Figure(allow_null=True)
    reference = Figure(allow_null=True)
    margin = Figure(allow_null=True)
    engine = serializers.CharField(allow_null=True)
    impact = serializers.CharField(help_text=f"One of: {', '.join(get_args(Impact))}.")
    mitigated_for = serializers.CharField(
        allow_null=True, help_text="`impact`, `area`, or null if it is not mitigated."
    )
    is_undecided = serializers.BooleanField(
        help_text="An unknown impact, its own or another's in its area, could still have it mitigated."
    )


class TestedPaymentSerializer(Shown):
    market = serializers.CharField()
    kind = serializers.CharField()
    hours = _hours()
    conditions = _names()
    failed = FailedParameterSerializer(many=True)
    actual = Figure()
    reference = Figure(allow_null=True)
    margin = Figure(allow_null=True)
    impact = serializers.CharField(help_text=f"One of: {', '.join(get_args(Impact))}.")
    amount = Figure(allow_null=True)


class OtherPaymentSerializer(Shown):
    resource = serializers.CharField()
    market = serializers.CharField()
    kind = serializers.CharField()
    hours = _hours()
    actual = Figure()
    has_gap = serializers.BooleanField(help_text="Missing data may have kept it from failing.")


class DifferenceReviewSerializer(Shown):
    difference = serializers.CharField(help_text="The one that was closed. Blank for a reopening.")
    cause = serializers.CharField()
    reason = serializers.CharField()
    by = serializers.CharField()
    at = serializers.DateTimeField()


class ListedResourceAuditSerializer(Shown):
    day = serializers.DateField()
    resource = serializers.CharField()
    participant = serializers.CharField()
    hours = serializers.DictField(child=_hours(), help_text="By market, those in which an offer was replaced.")
    parameters = _names()
    conditions = _names()
    failed_tests = serializers.IntegerField(help_text="Of conduct.")
    unknown_tests = serializers.IntegerField(help_text="Those of them that an unknown impact leaves undecided.")
    failed_payments = serializers.IntegerField()
    is_compared = serializers.BooleanField(source="audit.is_compared")
    difference = serializers.CharField(help_text="Names its difference from the market, to close it by. Blank if none.")
    is_open = serializers.BooleanField()
    is_held_back = serializers.BooleanField(
        help_text="Nobody can see its report, because the register and the day disagree on who held it."
    )


class ResourceAuditSerializer(ListedResourceAuditSerializer):
    offers = AuditedOfferSerializer(many=True, source="findings.offers")
    tests = HourTestSerializer(many=True, source="findings.tests")
    payments = TestedPaymentSerializer(many=True, source="findings.payments", help_text="Those that failed conduct.")
    reviews = DifferenceReviewSerializer(many=True, help_text="The latest first.")


class ListedAuditSerializer(Shown):
    day = serializers.DateField(source="audit.day_id")
    verdict = serializers.CharField(help_text=f"One of: {', '.join(Verdict.values)}.")
    day_ahead_hours = serializers.IntegerField(
        source="audit.day_ahead_hours", help_text="Resource-hours in which an offer was replaced, of those tested."
    )
    real_time_hours = serializers.IntegerField(source="audit.real_time_hours")
    open_differences = serializers.IntegerField()


class AuditSerializer(ListedAuditSerializer):
    resources = ListedResourceAuditSerializer(many=True)
    other_payments = OtherPaymentSerializer(many=True, help_text="Those with no conduct failure.")
    gaps = _names(source="audit.gaps")


class MitigationReportSerializer(Shown):
    day = serializers.DateField()
    resource = serializers.CharField()
    is_markets_record = serializers.BooleanField(help_text="If not, it is provisional: the offers are as calculated.")
    offers = ReplacedOfferSerializer(many=True)
    payments = TestedPaymentSerializer(many=True, help_text="Those that failed the impact test.")


@queried_by("AuditsQuery", DaysForm)
class Audits(Listing):
    """The days that have been audited, the latest first.

    Unless `show` says otherwise, it lists those on which something was found.
    """

    readers, serializer_class = READERS, ListedAuditSerializer

    def visible(self) -> QuerySet[DayAudit]:
        cleaned(form := DaysForm(self.request.query_params))
        return form.audits()

    def rows(self, page: list[DayAudit]) -> list[AuditedDay]:
        return verdicts.of_audits(page)


def _audited(day: date) -> AuditedDay:
    if not (audited := verdicts.of_day(day)):
        raise Http404
    return audited


def _resource_audit(day: date, resource: str) -> ResourceAudit:
    return get_object_or_404(ResourceAudit.objects.with_reviews(), day=day, resource=resource)


class Audit(Detail):
    """What was mitigated on a day, and whether the market agrees."""

    readers, serializer_class = READERS, AuditSerializer

    def find(self) -> AuditedDay:
        return _audited(**self.kwargs)


class AuditOfResource(Detail):
    """A resource's offers against their levels on a day, with its tests and payments."""

    readers, serializer_class = READERS, ResourceAuditSerializer

    def find(self) -> ResourceAudit:
        return _resource_audit(**self.kwargs)


@queried_by("MitigationHistoryQuery", PeriodForm)
class History(Listing):
    """The days on which a resource failed a conduct test or had an offer replaced, the latest first."""

    readers, serializer_class = READERS, ListedResourceAuditSerializer

    def visible(self) -> QuerySet[ResourceAudit]:
        cleaned(form := PeriodForm(self.request.query_params))
        return form.within(ResourceAudit.objects.for_lists().filter(resource=self.kwargs["resource"])).reverse()


class _ForAnalysts(Action):
    writers = (Role.ANALYST,)


class Close(_ForAnalysts):
    """Close differences from the market.

    Give each resource's `difference` as you read it. If any has changed since, none is closed.
    """

    serializer_class, body = AuditSerializer, body_of("CloseDifferences", CloseForm)

    def find(self) -> AuditedDay:
        return _audited(**self.kwargs)

    def act(self, given: dict[str, Any]) -> AuditedDay:
        reviewing.close(self.user, self.kwargs["day"], **cleaned(CloseForm(data=given)))
        return self.find()


class Reopen(_ForAnalysts):
    """Put a closed difference back on the work list."""

    serializer_class, body = ResourceAuditSerializer, body_of("ReopenDifference", ReasonForm)

    def find(self) -> ResourceAudit:
        return _resource_audit(**self.kwargs)

    def act(self, given: dict[str, Any]) -> ResourceAudit:
        reviewing.reopen(self.user, **self.kwargs, **cleaned(ReasonForm(given)))
        return self.find()


class NothingMitigated(_ForAnalysts):
    """Record that the market mitigated nothing on a day.

    It loads an empty `mitigated_offers.csv`, and answers with that upload.
    """

    serializer_class, body, status = UploadSerializer, body_of("NothingMitigated", NothingMitigatedForm), 202

    def find(self) -> DispatchDay:
        return get_object_or_404(DispatchDay, pk=self.kwargs["day"])

    def act(self, given: dict[str, Any]) -> Upload:
        return market_record.state_nothing_mitigated(self.user, self.found.date, **cleaned(NothingMitigatedForm(given)))


_of_own_reports = queried_by("MitigationReportsQuery", ReportsForm)


@_of_own_reports
class OwnReports(Listing):
    """When your offers were set to reference levels, and your payments that failed their tests. The latest is first."""

    serializer_class = MitigationReportSerializer

    def find(self) -> Own:
        return Own(self.user)

    def visible(self) -> QuerySet[ResourceAudit]:
        cleaned(form := ReportsForm(self.found, self.request.query_params))
        return form.rows()

    def rows(self, page: list[ResourceAudit]) -> list[Report]:
        return [Report.of(row) for row in page]


class OwnReport(Detail):
    """The report on one of your resources, for a day on which you held it."""

    serializer_class = MitigationReportSerializer

    def find(self) -> Report:
        return mitigation_reports.own_report(Own(self.user), **self.kwargs)


def _own_file(name: str) -> type[Endpoint]:
    doc = f"The {name} in your reports of mitigation."
    return _of_own_reports(download(partial(mitigation_views.download, name=name), "text/csv", doc))


_DAY = "days/<date:day>/mitigation/"
ENDPOINTS: dict[str, type[Endpoint]] = {
    "mitigation/days/": Audits,
    "mitigation/resources/<path:resource>/": History,
    _DAY: Audit,
    f"{_DAY}close/": Close,
    f"{_DAY}nothing/": NothingMitigated,
    f"{_DAY}resources/<path:resource>/": AuditOfResource,
    f"{_DAY}reopen/<path:resource>/": Reopen,
    "portal/mitigation/": OwnReports,
    **{f"portal/mitigation/{name}.csv": _own_file(name) for name in mitigation_reports.FILES},
    "portal/mitigation/<date:day>/<path:resource>/": OwnReport,
}
