"""What several answers share."""

from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from mpm_core.rulebook.amounts import dollars

Shown = serializers.Serializer[Any]


@extend_schema_field({"type": "string", "format": "decimal", "pattern": r"^-?\d+\.\d\d$"})
class Dollars(serializers.Field[int, Any, str, Any]):
    def to_representation(self, value: int) -> str:
        return str(dollars(value))


@extend_schema_field(OpenApiTypes.OBJECT)
class Document(serializers.JSONField):
    """An object that is stored whole, and described elsewhere."""


def number_of(notice: str) -> serializers.CharField:
    return serializers.CharField(source=f"{notice}.number", allow_null=True)


class FileSerializer(Shown):
    id = serializers.IntegerField()
    name = serializers.CharField()
    size = serializers.IntegerField()
    sha256 = serializers.CharField()


class PersonSerializer(Shown):
    id = serializers.IntegerField()
    name = serializers.CharField()


class JobSerializer(Shown):
    id = serializers.IntegerField()
    state = serializers.CharField(help_text="`queued`, `running`, `done` or `failed`.")
    progress = serializers.CharField()
    error = serializers.CharField()
    cancelled_by = serializers.CharField(help_text="Blank, unless someone cancelled it. It is `failed` once it stops.")
