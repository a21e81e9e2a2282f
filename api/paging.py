from typing import Any

from rest_framework import serializers
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request

LARGEST = 200


class _Wanted(serializers.Serializer[None]):
    page = serializers.IntegerField(min_value=1, default=1)
    page_size = serializers.IntegerField(min_value=1, max_value=LARGEST, default=50)


class Pages(PageNumberPagination):
    """Refuses a bad page size, where the standard class would quietly use another."""

    page_size_query_param = "page_size"

    def get_page_size(self, request: Request) -> int:
        wanted = _Wanted(data=request.query_params.dict())
        wanted.is_valid(raise_exception=True)
        return int(wanted.validated_data["page_size"])

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        page, size = super().get_schema_operation_parameters(view)
        page["schema"] |= {"minimum": 1}
        size["schema"] |= {"minimum": 1, "maximum": LARGEST, "default": _Wanted().fields["page_size"].default}
        return [page, size]
