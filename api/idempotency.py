"""A POST with an `Idempotency-Key` runs at most once, and its answer is kept for whoever asks again.

The key is claimed in a transaction of its own, before the action. One transaction around both would hold the write
lock while a PDF renders. So a request that dies leaves a key with no answer. That key runs again only if the log shows
that nothing was done.
"""

import hashlib
import json
import re
from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta
from http import HTTPStatus
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db import Error
from django.http import QueryDict
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.encoders import JSONEncoder

from accounts.models import User
from api.errors import failure
from api.models import KeyedRequest
from records import clock, events
from records.models import Event

HEADER = "Idempotency-Key"
PATTERN = r"^[A-Za-z0-9_.:-]{1,200}$"
KEPT_FOR = timedelta(days=30)
TAKEN_FOR_LOST = timedelta(minutes=15)  # longer than any request can last


def once(request: Request, user: User, act: Callable[[], Response]) -> Response:
    if (key := request.headers.get(HEADER)) is None:
        return act()
    if not re.fullmatch(PATTERN, key):
        raise ValidationError({HEADER: "Use from 1 to 200 letters, digits, or any of _ . : -"})
    asked, now = _fingerprint(request), clock.now()
    with events.writing():
        KeyedRequest.objects.filter(at__lt=now - KEPT_FOR).delete()
        held, is_new = KeyedRequest.objects.get_or_create(
            user=user, key=key, defaults={"fingerprint": asked, "at": now}
        )
    if is_new:
        return _first_time(held, act)
    if held.fingerprint != asked:
        return failure(422, "key_reused", "That key was used for a different request. Give each request its own.")
    if held.status is None and _take_over(held):
        return _first_time(held, act)
    if held.status is None:
        advice = "Ask again shortly. If it stays so, read what was done before you send it under a new key."
        return failure(409, "unfinished", f"The first request with that key has not finished. {advice}")
    return Response(json.loads(held.answer), held.status, headers={"Idempotent-Replayed": "true"})


def _first_time(held: KeyedRequest, act: Callable[[], Response]) -> Response:
    try:
        response = act()
    except Exception:
        with suppress(Error):  # the database may be what failed
            _release(held)
        raise
    if response.status_code == HTTPStatus.SERVICE_UNAVAILABLE:  # nothing was done, so the key can be used again
        held.delete()
        return response
    held.status, held.answer = response.status_code, json.dumps(response.data, cls=JSONEncoder)
    held.save()
    return response


def _did_nothing(held: KeyedRequest) -> bool:
    """Says whether its caller has logged nothing since. Whatever decides anything logs an event as it commits."""
    return not Event.objects.filter(actor_id=held.user_id, at__gte=held.at).exists()


@events.writing()
def _release(held: KeyedRequest) -> None:
    if _did_nothing(held):
        held.delete()


@events.writing()
def _take_over(held: KeyedRequest) -> bool:
    """Claims the key of a request that died long ago, having done nothing."""
    lost = KeyedRequest.objects.filter(pk=held.pk, status=None, at__lt=clock.now() - TAKEN_FOR_LOST)
    if not (_did_nothing(held) and lost.update(at=clock.now())):
        return False
    held.refresh_from_db()
    return True


def _fingerprint(request: Request) -> str:
    """Of what the body says, since a multipart body has other boundaries each time it is sent."""
    data = dict(request.data.lists()) if isinstance(request.data, QueryDict) else request.data
    return hashlib.sha256(json.dumps([request.path, data], sort_keys=True, default=_identify).encode()).hexdigest()


def _identify(file: UploadedFile) -> Any:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    file.seek(0)
    return [file.name, digest.hexdigest()]
