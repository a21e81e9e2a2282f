"""The non-financial levels in force on a day. They are registered as versions of the kind `operating`."""

from typing import Any, ClassVar

from rest_framework import serializers

from accounts.roles import READERS
from api.endpoints import Endpoint, Listing
from api.fields import Shown
from portal.values import Own
from referencelevels.nonfinancial import daily


class NonFinancialLevelSerializer(Shown):
    parameter = serializers.CharField()
    thermal_state = serializers.CharField()
    value = serializers.CharField()
    limit = serializers.CharField(help_text="The most that the market accepts, or the least if `is_floor`.")
    is_floor = serializers.BooleanField(source="about.is_floor")


class NonFinancialRejectionSerializer(Shown):
    parameter = serializers.CharField()
    thermal_state = serializers.CharField()
    submitted = serializers.CharField()
    level = serializers.CharField()
    limit = serializers.CharField()


class NonFinancialStandingSerializer(Shown):
    resource = serializers.CharField()
    version = serializers.IntegerField(source="version.number")
    season = serializers.CharField()
    levels = NonFinancialLevelSerializer(many=True)
    is_checked = serializers.BooleanField(help_text="Whether any of its operating data has a level.")
    rejections = NonFinancialRejectionSerializer(many=True, help_text="The values that the market would reject.")


class NonFinancialLevels(Listing):
    """Each resource's non-financial levels on a day, and whether they would reject its operating data."""

    readers: ClassVar[tuple[Any, ...]] = READERS
    serializer_class = NonFinancialStandingSerializer
    filter_backends = ()

    def visible(self) -> list[daily.Standing]:
        return daily.on(self.kwargs["day"], self.found)


class OwnNonFinancialLevels(NonFinancialLevels):
    """The non-financial levels of the resources that you held on a day."""

    readers = ()

    def find(self) -> set[str]:
        return Own(self.user).resources_on(self.kwargs["day"])


_OF_DAY = "reference-levels/<date:day>/non-financial/"
ENDPOINTS: dict[str, type[Endpoint]] = {_OF_DAY: NonFinancialLevels, f"portal/{_OF_DAY}": OwnNonFinancialLevels}
