"""The OpenAPI description of each kind of endpoint."""

import inspect
from typing import Any

from django import forms
from drf_spectacular.authentication import TokenScheme
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import build_parameter_type
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse

_FAILURES = {400: "Bad input", 401: "No live token", 404: "Not there, or not for you", 429: "Too many requests"}
_OF_A_POST = {
    409: "Refused, with the reasons",
    415: "Not a type that it takes",
    422: "The key is another request's",
    503: "A service failed, or the server is busy",
}


class BearerScheme(TokenScheme):
    target_class = "api.authentication.TokenAuthentication"
    name = "token"
    priority = 1

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, Any]:
        return {"type": "http", "scheme": "bearer"}


def _filter_parameter(name: str, by: Any) -> dict[str, Any]:
    schema: dict[str, Any] = {"type": "integer" if isinstance(by.field, forms.IntegerField) else "string"}
    if isinstance(by.field, forms.DateField):
        schema["format"] = "date"
    if "choices" in by.extra:
        schema["enum"] = [value for value, _ in by.extra["choices"]]
    if "max_length" in by.extra:
        schema["maxLength"] = by.extra["max_length"]
    if isinstance(by.field, forms.MultipleChoiceField):
        schema = {"type": "array", "items": schema}
    return build_parameter_type(name, schema, OpenApiParameter.QUERY, description=by.extra.get("help_text"))


class Schema(AutoSchema):
    # DRF imports this module while it defines its views, so ours, which build on them, are imported late.
    view: Any

    def _is_list_view(self, serializer: Any = None) -> bool:
        return self.method == "GET" and hasattr(self.view, "rows")

    def _words(self) -> list[str]:
        """The fixed parts of the address."""
        parts = self.path.replace(".", "/").replace("-", "_").split("/")[2:]
        return [part for part in parts if part and "{" not in part]

    def get_tags(self) -> list[str]:
        return self._words()[:1]

    def get_operation_id(self) -> str:
        verb = "post" if self.method == "POST" else "list" if self._is_list_view() else "get"
        return "_".join([verb, *self._words()])

    def _doc(self) -> list[str]:
        """An endpoint that both reads and acts describes the action on `act`."""
        action = self.method == "POST" and self.view.act.__doc__
        return inspect.cleandoc(action or type(self.view).__doc__ or "").split("\n\n")

    def get_summary(self) -> str:
        return self._doc()[0].rstrip(".")

    def get_description(self) -> str:  # type: ignore[override]
        roles = self.view.writers if self.method == "POST" else self.view.readers
        return " ".join([*self._doc()[1:], *([f"Roles: {', '.join(roles)}."] if roles else [])]).replace("\n", " ")

    def get_override_parameters(self) -> list[Any]:
        from api import idempotency

        key = OpenApiParameter(idempotency.HEADER, str, OpenApiParameter.HEADER, pattern=idempotency.PATTERN)
        return [key] if self.method == "POST" else []

    def _get_filter_parameters(self) -> list[Any]:
        """From the filters alone: what a list holds depends on a user, and the schema has none."""
        filters = getattr(self.view, "filterset_class", None) if self._is_list_view() else None
        return [_filter_parameter(*named) for named in filters.base_filters.items()] if filters else []

    def get_request_serializer(self) -> Any:
        return self.view.body if self.view.body._declared_fields else None

    def _map_basic_serializer(self, serializer: Any, direction: Any) -> Any:
        schema = super()._map_basic_serializer(serializer, direction)
        return {**schema, "additionalProperties": False} if direction == "request" else schema

    def get_response_serializers(self) -> Any:
        from api.errors import FailureSerializer

        view, posts = self.view, self.method == "POST"
        failures = {**_FAILURES, **(_OF_A_POST if posts else {})}
        if not view.authentication_classes:
            del failures[401]
        success: dict[Any, Any]
        if hasattr(view, "media_type"):
            content = OpenApiTypes.OBJECT if view.media_type == "application/json" else OpenApiTypes.BINARY
            success, failures = {(200, view.media_type): content}, {**failures, 409: _OF_A_POST[409]}
        else:
            success = {view.status: view.answer or view.serializer_class} if posts else {200: view.serializer_class}
        return {**success, **{code: OpenApiResponse(FailureSerializer, failures[code]) for code in sorted(failures)}}


def share_repeats(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    """Each failure, and the key's header, is described once."""
    responses, parameters = (result["components"].setdefault(name, {}) for name in ("responses", "parameters"))
    for operation in (operation for path in result["paths"].values() for operation in path.values()):
        for code in [code for code in operation["responses"] if code >= "400"]:
            responses[code] = operation["responses"][code]
            operation["responses"][code] = {"$ref": f"#/components/responses/{code}"}
        for at, parameter in enumerate(operation.get("parameters", ())):
            if parameter["in"] == "header":
                parameters[parameter["name"]] = parameter
                operation["parameters"][at] = {"$ref": f"#/components/parameters/{parameter['name']}"}
    return result
