"""A day's funnel, explanations and the queue of simulations."""

import math
from datetime import date
from typing import Any

from django.http import Http404, HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field, extend_schema_view
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Download, Endpoint, Listing
from api.fields import Document, Dollars, PersonSerializer, Shown
from api.views import engine
from cases.models import Assessment
from market.models import DispatchDay
from mpm_core.assessment.tracing.explaining import UnknownName
from mpm_core.assessment.tracing.near_misses import FIGURES, NEAR_PERCENT
from mpm_core.assessment.tracing.steps import OUTCOMES
from mpm_core.dayfolder.tables.layout import MARKETS, PRODUCTS
from mpm_core.words import counted
from records.refusal import Refused
from screening import exchange, explanations, funnels, queue
from screening.day_view import DayView
from screening.forms import ChosenForm, ExplainForm, PeriodForm, QueueFilter, UploadForm
from screening.traces import trace_of
from screening.views import queue as queue_pages


def _strings(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


class FunnelCountSerializer(Shown):
    subjects = serializers.IntegerField(help_text="Resources or traders. Over a period, each counts once a day.")
    hours = serializers.IntegerField(help_text="Each is one product's offer in one market and hour.")


class FunnelSerializer(Shown):
    screened = FunnelCountSerializer()
    met_condition = FunnelCountSerializer()
    tested = FunnelCountSerializer()
    failed_conduct = FunnelCountSerializer()
    failed_impact = FunnelCountSerializer()
    impact_unknown = FunnelCountSerializer(help_text="Failed conduct, and may yet fail impact.")
    lacks_data = FunnelCountSerializer(help_text="Might have failed conduct, but for missing data.")


class NearMissSerializer(Shown):
    kind = serializers.CharField()
    subject = serializers.CharField()
    market = serializers.CharField()
    hour = serializers.IntegerField(help_text="The closest.")
    product = serializers.CharField(help_text="Or a kind of make-whole payment.")
    check = serializers.ChoiceField(list(FIGURES))
    figure = serializers.CharField(help_text=f"At least {NEAR_PERCENT}% of the threshold, and not above it.")
    threshold = serializers.CharField()
    unit = serializers.CharField()
    hours = serializers.IntegerField(help_text="How many of its hours were near misses at this check.")


class GapPlaceSerializer(Shown):
    names = _strings(help_text="Resources, traders, areas or zones. Empty for a whole market.")
    markets = _strings()
    product = serializers.CharField()
    detail = serializers.CharField()
    hours = serializers.ListField(child=serializers.IntegerField())


class GapRowSerializer(Shown):
    sentence = serializers.CharField(help_text="As the assessment's `gaps` has it.")
    what = serializers.CharField()
    places = GapPlaceSerializer(many=True, help_text="Empty where only the sentence says.")
    remedy = serializers.CharField()


class DayScreeningSerializer(Shown):
    revision = serializers.IntegerField(source="assessment.revision")
    physical = FunnelSerializer(source="summary.funnels.physical")
    intertie = FunnelSerializer(source="summary.funnels.intertie")
    near_misses = NearMissSerializer(source="summary.near_misses", many=True)
    prices = Document(source="summary.prices", help_text="By run: each hour's `lowest`, `median` and `highest` LMP.")
    gaps = GapRowSerializer(many=True)


def _latest_assessment(day: Any) -> Assessment:
    if not (assessment := get_object_or_404(DispatchDay, pk=day).assessments.last()):
        raise Http404
    return assessment


class DayScreening(Detail):
    """A day's funnel, near misses, prices and gaps, as of its latest assessment."""

    readers = READERS
    serializer_class = DayScreeningSerializer

    def find(self) -> DayView:
        if not (view := DayView.of(_latest_assessment(self.kwargs["day"]))):
            raise Refused("The day's screening could not be worked out. The server's log says why.")
        return view


class PeriodFunnelSerializer(Shown):
    physical = FunnelSerializer()
    intertie = FunnelSerializer()
    days = serializers.IntegerField()
    days_counted = serializers.IntegerField(help_text="The sums are of these. Any other day is unknown.")
    days_with_gaps = serializers.IntegerField()
    days_not_loaded = serializers.IntegerField()
    days_pending = serializers.IntegerField(help_text="Loaded, but still to be assessed or counted.")


class PeriodFunnel(Endpoint):
    """The funnel of a period."""

    readers = READERS
    serializer_class = PeriodFunnelSerializer

    @extend_schema(parameters=[OpenApiParameter(name, date, required=True) for name in PeriodForm.base_fields])
    def get(self, request: Request) -> Response:
        period = cleaned(PeriodForm(request.query_params))
        return Response(self.get_serializer(funnels.funnel_between(period["day_from"], period["day_to"])).data)


class ExplainedStepSerializer(Shown):
    key = serializers.CharField()
    question = serializers.CharField()
    answer = serializers.CharField(help_text="`yes`, `no` or `unknown`. Yes leads towards a finding.")
    text = serializers.CharField()
    figures = Document()
    rules = _strings()
    details = _strings()


class TrailSerializer(Shown):
    kind = serializers.CharField()
    participant = serializers.CharField()
    resource = serializers.CharField()
    market = serializers.CharField()
    hour = serializers.IntegerField()
    product = serializers.CharField(help_text="Or a kind of make-whole payment.")
    direction = serializers.CharField(allow_null=True)
    outcome = serializers.CharField(help_text=", ".join(f"`{outcome}`" for outcome in OUTCOMES))
    is_flagged = serializers.BooleanField(help_text="Whether it is one of a finding's failed hours.")
    stopped_at = serializers.CharField(allow_null=True, help_text="The `key` of its last step, unless it failed all.")
    steps = ExplainedStepSerializer(many=True)


class ExplanationSerializer(Shown):
    dispatch_day = serializers.DateField()
    name = serializers.CharField()
    trails = TrailSerializer(many=True)
    rules = Document(help_text="Those that the steps name, by key.")


class Explain(Endpoint):
    """Why an hour was or was not flagged, as `mpm explain --json` gives it."""

    readers = READERS
    serializer_class = ExplanationSerializer

    def find(self) -> Assessment:
        return _latest_assessment(self.kwargs["day"])

    @extend_schema(
        parameters=[
            OpenApiParameter("resource", required=True, description="Or a boundary entity resource, or a trader."),
            OpenApiParameter("hour", int, description="From 1 to 24. Without it, every hour."),
            OpenApiParameter("market", enum=MARKETS),
            OpenApiParameter("product", enum=PRODUCTS),
        ]
    )
    def get(self, request: Request, **_: Any) -> Response:
        asked = cleaned(ExplainForm(request.query_params))
        try:
            return Response(explanations.explain(trace_of(self.found), **asked).as_json())
        except UnknownName as unknown:
            raise ValidationError({"resource": [str(unknown)]}) from None


class SentSerializer(Shown):
    by = PersonSerializer()
    at = serializers.DateTimeField()


class WaitingCaseSerializer(Shown):
    id = serializers.IntegerField()
    reference = serializers.CharField()
    subject = serializers.CharField()
    ceiling = Dollars(source="latest_ceiling_cents", allow_null=True)


class MissingCurveSerializer(Shown):
    resource = serializers.CharField()
    product = serializers.CharField()


class QueuedSimulationSerializer(Shown):
    request = serializers.CharField(source="token", help_text="It changes whenever what is asked for does.")
    day = serializers.DateField()
    owner = serializers.CharField(source="simulation.owner")
    market = serializers.CharField(source="simulation.market")
    condition = serializers.CharField(source="simulation.condition")
    hours = serializers.ListField(source="simulation.hours", child=serializers.IntegerField())
    prices = serializers.CharField(source="simulation.prices", help_text="What it has so far: `none` or `built_in`.")
    ceiling = serializers.SerializerMethodField(help_text="Of its cases together. Null if that of any is unknown.")
    deadline = serializers.DateField(allow_null=True, help_text="The soonest of its cases'.")
    cases = WaitingCaseSerializer(many=True)
    missing_level_curves = MissingCurveSerializer(source="simulation.missing_curves", many=True)
    sent = SentSerializer(allow_null=True)
    sent_before_change = SentSerializer(allow_null=True, help_text="An earlier request was sent, and this one is not.")
    is_being_assessed = serializers.BooleanField(help_text="Its day is, so it may be answered, or about to change.")

    @extend_schema_field(Dollars(allow_null=True))
    def get_ceiling(self, item: queue.Item) -> str | None:
        ceiling = item.ceiling
        return None if ceiling.unknown or ceiling.cents is None else Dollars().to_representation(ceiling.cents)


_FILTERS = [
    OpenApiParameter("sent", enum=["yes", "no"]),
    OpenApiParameter("day", date),
    OpenApiParameter("name", description="Of a resource, trader or entity."),
]


class _OfQueue(Endpoint):
    readers, writers = READERS, (Role.ANALYST,)

    def filtered(self) -> list[queue.Item]:
        if left := queue.catch_up(math.inf):
            raise Refused(f"The simulations of {counted(left, 'day')} could not be listed. The server's log says why.")
        return queue.narrowed(queue.items(), **cleaned(QueueFilter(self.request.query_params)))


@extend_schema_view(get=extend_schema(parameters=_FILTERS))
class Queue(_OfQueue, Listing):
    """The simulations that cases are waiting for, the highest ceiling first."""

    serializer_class = QueuedSimulationSerializer
    filter_backends = ()

    def visible(self) -> list[queue.Item]:
        return self.filtered()


class DownloadQueue(_OfQueue, Download):
    """The inputs of queued simulations, and blank files for their prices, in a folder for each day."""

    media_type = "application/zip"

    @extend_schema(
        parameters=[
            OpenApiParameter("request", many=True, description="Repeat it to choose. Without it, the filters do."),
            *_FILTERS,
        ]
    )
    def get(self, request: Request, **_: Any) -> HttpResponseBase:
        requests = request.query_params.getlist("request")
        return queue_pages.download(self.page_request, queue.chosen(requests) if requests else self.filtered())


class MarkedSerializer(Shown):
    simulations = QueuedSimulationSerializer(many=True)


class MarkSent(_OfQueue, Action):
    """Mark simulations as sent.

    All are marked, or none. One that is marked already is refused.
    """

    serializer_class = MarkedSerializer
    body = body_of("ChosenSimulations", ChosenForm)

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        return {"simulations": queue.mark_sent(self.user, **cleaned(ChosenForm(given)))}


class MarkNotSent(MarkSent):
    """Take back the mark that simulations were sent."""

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        return {"simulations": queue.mark_not_sent(self.user, **cleaned(ChosenForm(given)))}


class UploadedPricesSerializer(Shown):
    simulations = serializers.IntegerField(help_text="How many were answered.")
    days = serializers.ListField(child=serializers.DateField())


class UploadPrices(Action):
    """Upload simulated prices for any number of days.

    All are stored, or none. The cases that they bear on are rerun in the background.
    """

    writers = (Role.ANALYST,)
    serializer_class = UploadedPricesSerializer
    body = body_of("PricesOfDays", UploadForm)

    def act(self, given: dict[str, Any]) -> exchange.Uploaded:
        return exchange.upload(self.user, **cleaned(UploadForm(**self.bound({}))))


ENDPOINTS: dict[str, type[Endpoint]] = {
    **engine.ENDPOINTS,
    "days/<date:day>/screening/": DayScreening,
    "days/<date:day>/explain/": Explain,
    "funnel/": PeriodFunnel,
    "simulations/": Queue,
    "simulations/download.zip": DownloadQueue,
    "simulations/sent/": MarkSent,
    "simulations/not-sent/": MarkNotSent,
    "simulations/prices/": UploadPrices,
}
