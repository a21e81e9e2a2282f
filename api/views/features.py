"""Optional procedures, which only an administrator sees while they are off."""

from typing import Any

from rest_framework import serializers

from accounts.models import Role
from api.bodies import body_of, cleaned
from api.endpoints import Action, Listing
from api.fields import Shown
from market import optional
from records.features import FEATURES


class FeatureSerializer(Shown):
    key = serializers.CharField()
    title = serializers.CharField()
    lead = serializers.CharField()
    is_on = serializers.BooleanField()


class Features(Listing, Action):
    """The optional procedures."""

    readers = writers = (Role.ADMINISTRATOR,)
    serializer_class = FeatureSerializer
    body = body_of("Switch", optional.SwitchForm, feature=serializers.CharField(help_text="Its `key`."))

    def visible(self) -> Any:
        return list(FEATURES.values())

    def act(self, given: dict[str, Any]) -> Any:
        """Turn one on or off.

        Nobody sees anything of one that is off. Once it has records, it stays on.
        """
        values = cleaned(optional.SwitchForm(given))
        optional.switch(self.user, **values)
        return FEATURES[values["feature"]]


ENDPOINTS = {"features/": Features}
