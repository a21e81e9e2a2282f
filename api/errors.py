"""Every failure has one shape: a list of messages, each with the place that it is about."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from django.core.exceptions import PermissionDenied, SuspiciousOperation
from django.http import Http404
from rest_framework import exceptions, serializers
from rest_framework.response import Response
from rest_framework.views import exception_handler

from mpm_core.dayfolder import BadInput
from mpm_core.dayfolder.tables.problems import first_listed
from records import unavailable
from records.refusal import NotRead, NotStored, Refused


class ProblemSerializer(serializers.Serializer[Any]):
    message = serializers.CharField()
    field = serializers.CharField(required=False, help_text="Such as `requests.0.last_hour`.")
    file = serializers.CharField(required=False)
    row = serializers.IntegerField(required=False, allow_null=True, help_text="As a spreadsheet numbers it.")
    column = serializers.CharField(required=False, allow_null=True)


class FailureSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="Such as `invalid`, `not_found` or `refused`.")
    errors = ProblemSerializer(many=True)  # type: ignore[assignment]


def failure(status: int, code: str, *messages: str) -> Response:
    return Response(_body(code, [{"message": message} for message in messages]), status)


def _body(code: str, problems: list[dict[str, Any]]) -> dict[str, Any]:
    return {"code": code, "errors": first_listed(problems, lambda sentence: {"message": sentence})}


def answer(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refused):
        return failure(409, "refused", *error.reasons)
    if isinstance(error, NotStored | NotRead) and (cause := unavailable.explain(error)):
        return failure(503, *cause)
    if isinstance(error, Http404 | PermissionDenied):  # in the same words, so that nobody learns what exists
        return failure(404, "not_found", "There is nothing here, or it is not for you.")
    if isinstance(error, BadInput):
        return Response(_body("invalid", [asdict(problem) for problem in error.problems]), 400)
    if isinstance(error, SuspiciousOperation):
        return failure(400, "invalid", "The request is too large, or has too many fields or files.")
    response = exception_handler(error, context)
    if response and isinstance(error, exceptions.APIException):
        response.data = _body(error.default_code, list(_problems(error.detail)))
    return response


def _problems(detail: Any, *place: str) -> Iterator[dict[str, str]]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _problems(inner, *place, *([] if name in ("non_field_errors", "__all__") else [str(name)]))
    elif isinstance(detail, list):
        for at, inner in enumerate(detail):
            yield from _problems(inner, *place, *([] if isinstance(inner, str) else [str(at)]))
    else:
        yield {"message": str(detail), **({"field": ".".join(place)} if place else {})}
