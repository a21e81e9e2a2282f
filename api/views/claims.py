"""A participant's claim for a higher cost. All that follows is an action on its case."""

from typing import Any

from rest_framework import serializers

from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail
from api.fields import Shown
from api.views.portal import OwnCaseSerializer
from mitigation.claims.recovery import claiming
from mitigation.claims.recovery.forms import ClaimForm
from portal import standing


class ClaimableSerializer(Shown):
    hours = serializers.ListField(child=serializers.IntegerField(), help_text="Those whose energy offer was mitigated.")
    costs = serializers.ListField(child=serializers.CharField(), help_text="What `cost` may be for this resource.")
    fuels = serializers.ListField(child=serializers.CharField())
    claim_by = serializers.DateField(source="last_day")
    obstacles = serializers.ListField(child=serializers.CharField(), help_text="Why no claim can be filed now.")


class _OfOwnDay:
    user: Any
    kwargs: Any

    def find(self) -> claiming.Claimable:
        return claiming.claimable_or_404(self.user, self.kwargs["day"], self.kwargs["resource"])


class Claimable(_OfOwnDay, Detail):
    """What may be claimed for one of your resources on a day.

    For submitters.
    """

    serializer_class = ClaimableSerializer


class Claim(_OfOwnDay, Action):
    """Claim that a mitigated resource's fuel or opportunity cost was higher.

    For submitters. The first claim for a resource and day opens a case, and later ones join it. One that follows a
    refusal reopens the case, and one that follows a credit is a notice of disagreement with it.
    """

    serializer_class, status = OwnCaseSerializer, 201
    body = body_of("CostClaim", ClaimForm)

    def act(self, given: dict[str, Any]) -> Any:
        case = claiming.claim(self.found, self.user, **cleaned(ClaimForm(self.found, **self.bound(given))))
        return standing.cases_of(self.user).get(pk=case.pk)


ENDPOINTS = {
    "portal/claims/<date:day>/<path:resource>/file/": Claim,
    "portal/claims/<date:day>/<path:resource>/": Claimable,
}
