"""A participant's check of its own offers."""

from typing import Any, get_args

from rest_framework import serializers

from api.bodies import body_of, check_each, cleaned, list_of
from api.endpoints import Download, Endpoint
from api.fields import Shown
from api.unrecorded import Unrecorded, UnrecordedAction
from api.views import estimates
from mpm_core.assessment.physical.offer_check import Verdict
from mpm_core.mitigation.price_check import PriceVerdict
from portal.offer_checks import checking, views
from portal.offer_checks.forms import MOST_TYPED, CheckForm, OfferForm
from portal.values import Own


class OwnPoolSerializer(Shown):
    members = serializers.ListField(child=serializers.CharField())
    reference_mw = serializers.CharField()
    shortfall_mw = serializers.CharField()
    tolerance_mw = serializers.CharField()


class SupposedOutcomeSerializer(Shown):
    conditions = serializers.ListField(child=serializers.CharField(), help_text="Those that give this outcome.")
    least_passing_mw = serializers.CharField(allow_null=True, help_text="In the resource test.")
    verdict = serializers.ChoiceField(
        get_args(Verdict),
        help_text="One that is `short` passes these tests, but the entity's real test may still fail it. `unknown` has "
        "no reference quantity, and `not_checked` no offer.",
    )
    pool = OwnPoolSerializer(allow_null=True, help_text="Your own resources that fail the entity's test together.")


class CheckedOfferSerializer(Shown):
    resource = serializers.CharField()
    market = serializers.CharField()
    hour = serializers.IntegerField()
    product = serializers.CharField()
    reference_mw = serializers.CharField(allow_null=True)
    offered_mw = serializers.CharField(allow_null=True, help_text="A reserve class counts the faster ones too.")
    local = SupposedOutcomeSerializer()
    broad = SupposedOutcomeSerializer()
    left_mwh = serializers.CharField(
        allow_null=True,
        help_text="What this market's offers leave of a daily energy limit. At 0, all pass.",
    )


class PriceOutcomeSerializer(Shown):
    highest_passing = serializers.CharField(allow_null=True, help_text="Null without a reference level.")
    verdict = serializers.CharField(help_text=f"One of: {', '.join(get_args(PriceVerdict))}.")


class CheckedPriceSerializer(Shown):
    resource = serializers.CharField()
    market = serializers.CharField()
    hours = serializers.ListField(child=serializers.IntegerField())
    parameter = serializers.CharField(help_text="A product, `MIN_LOAD`, `START_UP` or `SPEED_NO_LOAD`.")
    from_mw = serializers.CharField(allow_null=True, help_text="Null for a commitment cost.")
    to_mw = serializers.CharField(allow_null=True)
    level = serializers.CharField(allow_null=True, help_text="For a lamination, at its last MW.")
    offered = serializers.CharField(
        allow_null=True, help_text="Where you gave no price, the MW are a step of the level."
    )
    local = PriceOutcomeSerializer()
    broad = PriceOutcomeSerializer()


class OfferCheckSerializer(Shown):
    day = serializers.DateField()
    offers = CheckedOfferSerializer(many=True)
    prices = CheckedPriceSerializer(many=True)
    warnings = serializers.ListField(child=serializers.CharField())


class CheckOffers(UnrecordedAction):
    """Check your offers for any day, with each condition supposed.

    Nothing is stored, so an `Idempotency-Key` is ignored. With no offers it gives the least passing quantities and the
    highest passing prices. Each of `offers` replaces any before it, or in `sheet` or `costs`, for the same hours. With
    a file, send `offers` as JSON.
    """

    serializer_class = OfferCheckSerializer
    body = body_of("Offers", CheckForm, offers=list_of(body_of("Offer", OfferForm), MOST_TYPED, required=False))

    def find(self) -> Own:
        return Own(self.user)

    def act(self, given: dict[str, Any]) -> checking.Check:
        chosen, parts = (
            cleaned(CheckForm(**self.bound(given))),
            [OfferForm(data=one) for one in given.get("offers", ())],
        )
        check_each("offers", parts)
        typed = [row for part in parts for row in part.rows()]
        return checking.check(self.found, chosen["day"], typed, chosen["sheet"], chosen["costs"])


class BlankOffers(Unrecorded, Download):
    """A blank file of your offers, to fill in and check."""

    page, media_type = views.blank_file, "text/csv"


ENDPOINTS: dict[str, type[Endpoint]] = {
    "portal/check-offers/": CheckOffers,
    "portal/check-offers/<date:day>/offers.csv": BlankOffers,
    **estimates.ENDPOINTS,
}
