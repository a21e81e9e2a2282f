"""The manager's summary, and a case's brief."""

from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers

from accounts.roles import READERS
from api.bodies import cleaned
from api.endpoints import Detail, Endpoint, download
from api.fields import Dollars, Shown
from api.views.screening import PeriodFunnelSerializer
from reports import briefs
from reports.management import summary_views
from reports.management.periods import PERIODS, USUAL, PeriodForm
from reports.management.summary import Summary, summarise

_PERIOD = [
    OpenApiParameter("period", enum=list(PERIODS), description=f"`{USUAL}`, unless dates are given."),
    OpenApiParameter("start", OpenApiTypes.DATE, description="The first dispatch day, in place of `period`."),
    OpenApiParameter("end", OpenApiTypes.DATE, description="The last. With only `start`, it is yesterday."),
]


class SummedAmountSerializer(Shown):
    at_most = Dollars(source="cents", allow_null=True, help_text="Null if no case has an amount or a ceiling.")
    is_exact = serializers.BooleanField(help_text="False if some cases are counted at their ceilings.")
    unknown = serializers.IntegerField(help_text="Cases with neither, which are left out.")


class WithheldSerializer(Shown):
    mwh = serializers.DecimalField(None, 3, help_text="Not of cases that were dismissed, discontinued or reversed.")
    unknown = serializers.IntegerField(help_text="Cases with no MWh, which are left out.")


class PeriodResultsSerializer(Shown):
    name = serializers.CharField()
    cases = serializers.IntegerField()
    first_notices = serializers.IntegerField()
    withheld = WithheldSerializer()
    charged = SummedAmountSerializer()
    undecided = SummedAmountSerializer()


class FateSerializer(Shown):
    key = serializers.CharField()
    title = serializers.CharField(source="label")
    cases = serializers.IntegerField()
    amount = SummedAmountSerializer()


class RepeatSerializer(Shown):
    name = serializers.CharField()
    kind = serializers.CharField(source="kind_key")
    days = serializers.IntegerField()
    last_day = serializers.DateField()
    withheld = WithheldSerializer()
    amount = SummedAmountSerializer()


class PeriodSummarySerializer(Shown):
    start = serializers.DateField(source="first")
    end = serializers.DateField(source="last")
    cautions = serializers.ListField(child=serializers.CharField(), help_text="The days that the figures lack.")
    funnel = PeriodFunnelSerializer(source="screening")
    total = PeriodResultsSerializer(source="whole")
    fates = FateSerializer(many=True, help_text="Each case has one.")
    dismissals = serializers.DictField(child=serializers.IntegerField(), help_text="By the kind of reason.")
    repeats = RepeatSerializer(many=True)
    areas = PeriodResultsSerializer(many=True)


@extend_schema(parameters=_PERIOD)
class _OfPeriod(Endpoint):
    readers = READERS

    def find(self) -> Any:
        cleaned(form := PeriodForm(self.request.query_params))
        return form.span()


class PeriodSummary(_OfPeriod, Detail):
    """What came of a period's dispatch days: the funnel, the cases' fates, repeat resources and results by area."""

    serializer_class = PeriodSummarySerializer

    def find(self) -> Summary:
        return summarise(self.user, *super().find())


ENDPOINTS: dict[str, type[Endpoint]] = {
    "reports/summary/": PeriodSummary,
    "reports/summary.pdf": download(summary_views.pdf, "application/pdf", "The summary on one page.", _OfPeriod),
    "cases/<int:pk>/brief.pdf": download(briefs.brief, "application/pdf", "A case on one page, for staff only."),
}
