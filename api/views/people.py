from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from rest_framework import serializers

from accounts.models import User
from accounts.roles import READERS
from api.endpoints import Detail, Endpoint, Listing
from api.fields import PersonSerializer, Shown
from cases.forms.actions import analysts


class MembershipSerializer(Shown):
    participant = serializers.CharField()
    role = serializers.CharField()


class MeSerializer(PersonSerializer):
    email = serializers.CharField()
    roles = serializers.SerializerMethodField()
    memberships = MembershipSerializer(many=True)

    def get_roles(self, user: User) -> list[str]:
        return sorted(user.roles)


class Me(Detail):
    """Whom the token acts for."""

    serializer_class = MeSerializer

    def find(self) -> User:
        return self.user


class Analysts(Listing):
    """The people to whom a case can be assigned."""

    readers = READERS
    serializer_class = PersonSerializer

    def visible(self) -> QuerySet[User]:
        return analysts()


class Nowhere(Endpoint):
    """So that a wrong address fails in JSON too."""

    schema = None

    def initial(self, *arguments: Any, **options: Any) -> None:
        super().initial(*arguments, **options)
        raise Http404
