"""What a participant's notices tell it: their figures, what its requests would do to them, and its multiplier."""

from collections.abc import Sequence
from typing import Any, get_args

from django.http import Http404
from django.shortcuts import get_object_or_404
from rest_framework import serializers
from rest_framework.request import Request as Call
from rest_framework.response import Response

from api.bodies import body_of
from api.endpoints import Detail, Endpoint, Listing
from api.fields import Document, Shown
from api.unrecorded import UnrecordedAction
from api.views.submissions import REQUESTS, requests_on
from cases.models import Case, Request
from market.models import Participant
from mpm_core.assessment.if_granted import Conduct
from portal import multipliers, standing
from portal.estimates import Estimates
from portal.findings import NoticedFinding, noticed_finding


class FallSerializer(Shown):
    dispatch_day = serializers.DateField()
    multiplier = serializers.IntegerField()


class OwnMultiplierSerializer(Shown):
    notice = serializers.CharField(source="notice.number")
    participant = serializers.CharField()
    control_entity = serializers.CharField()
    dispatch_day = serializers.DateField()
    multiplier = serializers.IntegerField()
    falls = FallSerializer(
        many=True, allow_null=True, help_text="On the notices that it counts. Null unless all of them are your own."
    )
    later_notices = serializers.IntegerField(help_text="Your second notices since, which count for later days.")


class OwnMultipliers(Listing):
    """The persistence multiplier of each of your market control entities, as your latest notice states it."""

    serializer_class = OwnMultiplierSerializer

    def find(self) -> None:
        if not Participant.objects.of(self.user).exists():
            raise Http404

    def visible(self) -> list[multipliers.Multiplier]:
        return multipliers.latest(self.user)


def _with_finding(view: Endpoint) -> tuple[Case, NoticedFinding]:
    case = get_object_or_404(standing.cases_of(view.user), pk=view.kwargs["pk"])
    if not (finding := noticed_finding(case)):
        raise Http404
    return case, finding


class NoticedFindingSerializer(Shown):
    notice = serializers.CharField()
    entry = Document(help_text="The failed hours and the amount, as in that notice's `content`.")
    multiplier = OwnMultiplierSerializer(allow_null=True)


class OwnFinding(Detail):
    """A case's failed hours, from the latest notice that gives them."""

    serializer_class = NoticedFindingSerializer

    def find(self) -> dict[str, Any]:
        _, finding = _with_finding(self)
        return {"notice": finding.notice.number, "entry": finding.entry, "multiplier": multipliers.stated_in(finding)}


class RetestedSerializer(Shown):
    resource = serializers.CharField()
    direction = serializers.CharField(allow_null=True)
    product = serializers.CharField()
    market = serializers.CharField()
    hour = serializers.IntegerField()
    conduct = serializers.ChoiceField(
        get_args(Conduct), help_text="`passes_alone` passes the resource test, but the entity's test may still apply."
    )


class EstimateSerializer(Shown):
    hours = RetestedSerializer(many=True, help_text="The notice's failed hours that are asked about.")
    at_most = serializers.DecimalField(None, 2, help_text="If granted in full, and the notice's other figures stand.")
    at_most_if_entity_passes = serializers.DecimalField(None, 2, help_text="In the hours that pass alone.")


class EstimatedRequestSerializer(Shown):
    request = serializers.IntegerField(allow_null=True, help_text="Its `id`, if it has been submitted.")
    scope = serializers.CharField()
    estimate = EstimateSerializer(allow_null=True)


class EstimatesSerializer(Shown):
    notice = serializers.CharField()
    requests = EstimatedRequestSerializer(many=True)
    together = EstimateSerializer(allow_null=True, help_text="If all of them are granted.")


class OwnEstimates(UnrecordedAction):
    """The most that can be charged if your requests are granted.

    It is worked out from the notice alone. Once the case is decided, each estimate is null.
    """

    serializer_class = EstimatesSerializer
    body = body_of("Supposing", requests=REQUESTS)

    def find(self) -> tuple[Case, NoticedFinding]:
        return _with_finding(self)

    def get(self, request: Call, **_: Any) -> Response:
        return Response(self.get_serializer(self._estimates([])).data)

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        """Estimate further requests, without submitting them.

        They follow those that you have submitted. Nothing is stored, so an `Idempotency-Key` is ignored.
        """
        return self._estimates(requests_on(self.found[0], given.get("requests", ())))

    def _estimates(self, drafted: Sequence[Request]) -> dict[str, Any]:
        case, finding = self.found
        estimates = Estimates(case, finding)
        requests = [*estimates.submitted, *drafted]
        return {
            "notice": finding.notice.number,
            "requests": [{"request": one.pk, "scope": one.scope, "estimate": estimates.of([one])} for one in requests],
            "together": estimates.of(requests),
        }


ENDPOINTS: dict[str, type[Endpoint]] = {
    "portal/multipliers/": OwnMultipliers,
    "portal/cases/<int:pk>/finding/": OwnFinding,
    "portal/cases/<int:pk>/estimates/": OwnEstimates,
}
