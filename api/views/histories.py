"""The histories of resources and traders."""

from typing import Any

from django import forms
from drf_spectacular.utils import extend_schema
from rest_framework import serializers

from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Detail, Listing, download
from api.fields import Dollars, Shown
from api.views.cases import STATES, AvailabilitySerializer
from api.views.submissions import AskedSerializer, DecisionSerializer
from investigation import curves, resources, traders, windows
from investigation.companies import OfParticipant
from investigation.forms import Choices, WindowChoices
from investigation.grids import Outcome
from investigation.history import History, Hour
from investigation.views import resources as pages
from investigation.windows import Window

STATE = "`known`, or why nothing is: `not_loaded`, `waiting` or `absent`."


def amount(**options: Any) -> serializers.DecimalField:
    """Declares an exact decimal, which is null where it is not known."""
    return serializers.DecimalField(None, None, allow_null=True, **options)


def hour_list() -> serializers.ListField:
    return serializers.ListField(child=serializers.IntegerField())


def queried_by(name: str, form: type[forms.Form], **dropped: None) -> Any:
    """Describes the query string of an endpoint that reads it with a page's form."""
    return extend_schema(parameters=[body_of(name, form, **dropped)])


class ListedCaseSerializer(Shown):
    id = serializers.IntegerField()
    reference = serializers.CharField()
    dispatch_day = serializers.DateField(source="day_id")
    subject = serializers.CharField()
    state = serializers.ChoiceField(STATES)
    amount = Dollars(source="listed_cents", allow_null=True, help_text="As charged, or else as assessed.")
    ceiling = Dollars(source="ceiling_cents", allow_null=True)


class OutageTicketSerializer(Shown):
    ticket = serializers.CharField()
    start = serializers.DateTimeField()
    end = serializers.DateTimeField(allow_null=True)
    market = serializers.CharField(allow_null=True, help_text="Null for both.")
    unavailable_mw = amount()
    kind = serializers.CharField()
    status = serializers.CharField()


class ListedChangeRequestSerializer(Shown):
    id = serializers.IntegerField()
    reference = serializers.CharField()
    topic = serializers.CharField()
    state = serializers.CharField()


class CaseRequestSerializer(AskedSerializer):
    case = serializers.IntegerField(source="case_id")
    decision = DecisionSerializer(allow_null=True, help_text="Its `value` is what was granted.")


class CaseAvailabilitySerializer(AvailabilitySerializer):
    case = serializers.IntegerField(source="case_id")


class ResourceSerializer(Shown):
    name = serializers.CharField()
    participant = serializers.CharField()
    control_entity = serializers.CharField()
    kind = serializers.CharField()
    capacity_mw = amount()
    pricing_location = serializers.CharField()


class ResourceAreaSerializer(Shown):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    days = serializers.IntegerField(help_text="Of the window, on which it was assessed as a member.")


class ResourceSeriesSerializer(Shown):
    market = serializers.CharField()
    product = serializers.CharField()
    failed_hours = serializers.IntegerField()


class ConductSerializer(Shown):
    hours = serializers.IntegerField(help_text="In which both the offer and the reference quantity are known.")
    short_hours = serializers.IntegerField()
    short_mwh = amount()
    mean_short_mw = amount()
    percent_short = amount(help_text="Of the reference quantity.")
    mean_lmp = amount()


class ComparisonSerializer(Shown):
    constrained = ConductSerializer()
    other = ConductSerializer()
    unknown = ConductSerializer(help_text="The hours whose conditions are not known.")


class ResourceDaySerializer(Shown):
    day = serializers.DateField()
    state = serializers.CharField(help_text=STATE)
    compared_hours = serializers.IntegerField(help_text="The figures are of these hours only.")
    short_hours = hour_list()
    short_mwh = amount()
    peak_short_mw = amount()
    peak_lmp = amount()
    tested_hours = hour_list()
    failed_hours = hour_list()
    outage_hours = hour_list()


class ResourceHistorySerializer(Shown):
    resource = ResourceSerializer()
    market = serializers.CharField()
    product = serializers.CharField()
    series = ResourceSeriesSerializer(many=True, help_text="Each market and product that it has.")
    comparison = ComparisonSerializer()
    days = ResourceDaySerializer(many=True)
    areas = ResourceAreaSerializer(many=True)
    tickets = OutageTicketSerializer(many=True, help_text="Those on these days, and any that is pending.")
    cases = ListedCaseSerializer(many=True)
    requests = CaseRequestSerializer(many=True)
    availability = CaseAvailabilitySerializer(many=True)
    change_requests = ListedChangeRequestSerializer(many=True)


class CurveStepSerializer(Shown):
    from_mw = amount()
    to_mw = amount()
    price = amount()


class ResourceHourSerializer(Shown):
    hour = serializers.IntegerField()
    offered_mw = amount()
    reference_mw = amount()
    shortfall_mw = amount()
    lmp = amount()
    condition = serializers.CharField(allow_null=True)
    outcome = serializers.CharField(help_text=", ".join(f"`{name.lower()}`" for name in Outcome.names) + ".")
    unavailable_mw = amount()
    tickets = serializers.ListField(child=serializers.CharField())
    offer = CurveStepSerializer(many=True)
    level = CurveStepSerializer(many=True, help_text="Its reference level curve, if it has one.")


class ResourceHoursSerializer(Shown):
    state = serializers.CharField(help_text=STATE)
    market = serializers.CharField()
    product = serializers.CharField()
    hours = ResourceHourSerializer(many=True)


class TradeSerializer(Shown):
    resource = serializers.CharField()
    direction = serializers.CharField()
    product = serializers.CharField()
    market = serializers.CharField()


class TradeDaySerializer(Shown):
    day = serializers.DateField()
    state = serializers.CharField(help_text=f"Of its offers: {STATE}")
    offered_hours = serializers.IntegerField(allow_null=True)
    offered_mwh = amount()
    highest_price = amount()
    level = amount(help_text="Null where it is each hour's border price.")
    basis = serializers.CharField(allow_null=True, help_text="`mean`, `granted` or `border_price`.")
    uncompetitive = serializers.BooleanField(allow_null=True)
    scheduled_hours = serializers.IntegerField(allow_null=True, help_text="Null if the day's schedules are not known.")
    mean_scheduled_price = amount()


class TradeHistorySerializer(Shown):
    trade = TradeSerializer()
    zone = serializers.CharField(allow_null=True)
    days = TradeDaySerializer(many=True)


class TraderSerializer(Shown):
    name = serializers.CharField()
    trades = TradeHistorySerializer(many=True)
    cases = ListedCaseSerializer(many=True)


class TradeHourSerializer(Shown):
    trade = TradeSerializer()
    hour = serializers.IntegerField()
    offer = CurveStepSerializer(many=True)
    level = amount()
    scheduled_prices = serializers.ListField(child=amount(), allow_null=True)


class TraderHoursSerializer(Shown):
    state = serializers.CharField(help_text=STATE)
    hours = TradeHourSerializer(many=True)


class Resources(Listing):
    """The resources in the register or in a loaded day."""

    readers = READERS
    serializer_class = ResourceSerializer
    filter_backends = ()

    def visible(self) -> list[resources.Resource]:
        return resources.everyone()


@queried_by("ResourceWindow", WindowChoices)
class OneResource(Detail):
    """A resource's 90 days, and all that is on record about it.

    Without a market and product, it gives those in which the resource failed most.
    """

    readers = READERS
    serializer_class = ResourceHistorySerializer

    def find(self) -> dict[str, Any]:
        resource, form = resources.find(self.kwargs["name"]), WindowChoices(self.request.query_params)
        cleaned(form)
        window, history = pages.chosen_history(resource, form)
        return {
            "resource": resource,
            "market": history.market,
            "product": history.product,
            "series": history.series,
            "comparison": history.comparison(),
            "days": history.summaries(window.states(set(history.rows))),
            "areas": resource.areas(history.rows.values()),
            "tickets": resources.tickets_near(resource.tickets, window.first, window.last),
            "cases": resource.cases(self.user).for_lists().order_by("-day_id"),
            "requests": resource.requests(self.user),
            "availability": resource.adjustments(self.user),
            "change_requests": resource.change_requests(),
        }


@queried_by("ResourceDayChoice", Choices)
class ResourceHours(Detail):
    """A resource's hours on one day, each with its offer curve."""

    readers = READERS
    serializer_class = ResourceHoursSerializer

    def find(self) -> dict[str, Any]:
        resource, day = resources.find(self.kwargs["name"]), self.kwargs["day"]
        history = History(resource.name, [day], resource.tickets, **cleaned(Choices(self.request.query_params)))
        offered = curves.of_resource(resource.name, day, history.market, history.product)

        def shown(hour: Hour) -> dict[str, Any]:
            return {**vars(hour), **vars(offered[hour.hour]), "outcome": hour.outcome.name.lower()}

        state, hours = Window(day).states(set(history.rows))[-1], list(map(shown, history.hours(day)))
        return {"state": state, "market": history.market, "product": history.product, "hours": hours}


ResourceExport = queried_by("ResourceExport", WindowChoices)(
    download(pages.export, "text/csv", "Every hour of a resource's 90 days.")
)


@queried_by("TraderWindow", WindowChoices, market=None, product=None)
class Trader(Detail):
    """A trader's 90 days of intertie offers, schedules and reference levels."""

    readers = READERS
    serializer_class = TraderSerializer

    def find(self) -> dict[str, Any]:
        company = OfParticipant(self.user, self.kwargs["name"])
        window = Window(cleaned(WindowChoices(self.request.query_params))["to"] or windows.last_loaded())
        cases = company.trades().for_lists().order_by("-day_id")
        return {"name": company.name, "trades": traders.histories(company.names, window), "cases": cases}


class TraderHours(Detail):
    """A trader's offers and bids on one day, each with its reference level."""

    readers = READERS
    serializer_class = TraderHoursSerializer

    def find(self) -> dict[str, Any]:
        company, day = OfParticipant(self.user, self.kwargs["name"]), self.kwargs["day"]
        return {"state": traders.day_states(Window(day))[-1], "hours": traders.hours_on(company.names, day)}
