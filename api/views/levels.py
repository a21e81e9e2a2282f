"""Each day's reference levels. Costs are versions, and prices are registers: both have those endpoints."""

from functools import partial
from typing import Any, ClassVar

from django.http import Http404
from rest_framework import serializers

from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Endpoint, Listing, download
from api.fields import Shown
from api.views.changerequests import ChangeRequestSerializer, submitting
from portal import level_views
from portal.values import Own
from referencelevels import explaining, submissions, views
from referencelevels.cost_forms import WorkbookSubmissionForm
from referencelevels.daily import DayLevels
from referencequantities.models import ChangeRequest
from referencequantities.views.values import known


class LevelTermSerializer(Shown):
    name = serializers.CharField()
    arithmetic = serializers.CharField()
    missing = serializers.ListField(child=serializers.CharField())


class LevelFigureSerializer(Shown):
    amount = serializers.CharField(allow_null=True, help_text="In dollars. Null where a price is missing.")
    terms = LevelTermSerializer(many=True)


class LevelStepSerializer(Shown):
    up_to_mw = serializers.CharField()
    level = LevelFigureSerializer()


class HourLevelsSerializer(Shown):
    market = serializers.CharField()
    hour = serializers.IntegerField()
    fuel = serializers.CharField()
    fuel_price = serializers.CharField(allow_null=True)
    mode = serializers.CharField()
    thermal_state = serializers.CharField()
    is_average_cost = serializers.BooleanField()
    energy = LevelStepSerializer(many=True)
    speed_no_load = LevelFigureSerializer(allow_null=True)
    start_up = LevelFigureSerializer(allow_null=True)
    reserve = serializers.DictField(child=LevelStepSerializer(many=True))
    gaps = serializers.ListField(child=serializers.CharField())


class Levels(Listing):
    """The levels that a resource's costs give in each market and hour of a day, with their arithmetic."""

    readers: ClassVar[tuple[Any, ...]] = READERS
    serializer_class = HourLevelsSerializer
    filter_backends = ()

    def find(self) -> Any:
        return known(self.kwargs["resource"])

    def visible(self) -> list[dict[str, Any]]:
        resource = self.kwargs["resource"]
        if resource not in (found := DayLevels(self.kwargs["day"], resource)).costs:
            return []
        used = found.all_used(resource).items()
        return [{"market": market, "hour": hour, **vars(one), "gaps": one.gaps} for (market, hour), one in used]


class OwnLevels(Levels):
    """The levels that your costs give, on a day on which you held the resource."""

    readers = ()

    def find(self) -> None:
        if not Own(self.user).held_on(self.kwargs["resource"], self.kwargs["day"]):
            raise Http404


class OwnCosts(Action):
    """Send the costs of a resource of yours, as a file. They become a request for a change."""

    serializer_class, status = ChangeRequestSerializer, 201
    body = body_of("NewCosts", WorkbookSubmissionForm, resource=serializers.CharField(max_length=200))

    def find(self) -> Own:
        return submitting(self.user)

    def act(self, given: dict[str, Any]) -> ChangeRequest:
        if not self.found.may_ask(given["resource"]):
            raise Http404
        sent = cleaned(WorkbookSubmissionForm(**self.bound(given)))
        return submissions.send_workbook(self.user, given["resource"], **sent)


_HOURS = "reference-levels/hours/<date:day>/<path:resource>/"
ENDPOINTS: dict[str, type[Endpoint]] = {
    _HOURS: Levels,
    f"portal/{_HOURS}": OwnLevels,
    "portal/reference-levels/costs/": OwnCosts,
    **{
        f"{side}reference-levels/<date:day>/{name}.csv": download(
            partial(page, name=name),
            "text/csv",
            f"{whose} levels of a day, as a day folder's `{name}.csv`. A level that is missing is blank.",
        )
        for name in explaining.FILES
        for side, page, whose in (("", views.download, "All"), ("portal/", level_views.download, "Your"))
    },
}
