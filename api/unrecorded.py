"""Endpoints that only work something out for a participant, and leave no trace of having been asked."""

from typing import Any

from django.core.cache.backends.locmem import LocMemCache
from rest_framework.request import Request
from rest_framework.response import Response

from api.endpoints import Action, Endpoint
from api.throttling import Throttle
from records.unlogged import unlogged


class _ThrottleInMemory(Throttle):
    """Counts in each process, because the shared count is kept in the database."""

    cache = LocMemCache("api-throttle", {"OPTIONS": {"MAX_ENTRIES": 10_000}})


@unlogged
class Unrecorded(Endpoint):
    throttle_classes = [_ThrottleInMemory]


class UnrecordedAction(Unrecorded, Action):
    def post(self, request: Request, **_: Any) -> Response:
        return self._outcome()  # an idempotency key would keep the answer
