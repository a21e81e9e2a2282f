"""The servers' own log: a line of JSON for each thing that happens, with nothing personal or confidential in it.

So it has a request's route and not its address, a user's number and not their name, and where an exception was raised
and not its message, which may quote any data.
"""

import logging
import re
import time
import traceback
import uuid
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.functional import empty
from pythonjsonlogger.json import JsonFormatter

from mpm_site.middleware import View
from records.unlogged import is_unlogged

logger = logging.getLogger(__name__)

FACTS = ("method", "route", "status", "user", "job", "task", "attempt", "ms", "check", "alarms", "counts")
QUOTED = re.compile(r"""(?<!\S)(['"]|\S*[/=@]).*""", re.DOTALL)  # from the first quotation, path or address on
_request_id: ContextVar[str | None] = ContextVar("request_id", default=None)


class Formatter(JsonFormatter):
    def add_fields(self, log_data: dict[str, Any], record: logging.LogRecord, message_dict: dict[str, Any]) -> None:
        log_data.update(
            time=datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            level=record.levelname,
            logger=record.name,
            process=record.process,
            message=_message(record),
        )
        log_data.update({name: getattr(record, name) for name in FACTS if hasattr(record, name)})
        # Django logs some answers after they have left the middleware.
        if request_id := _request_id.get() or getattr(getattr(record, "request", None), "id", None):
            log_data["request"] = request_id
        if record.exc_info and record.exc_info[1]:
            log_data["errors"] = _errors(record.exc_info[1])


def _message(record: logging.LogRecord) -> str:
    """Text that was to be filled in is left out: libraries put addresses and arguments there."""
    if record.name.startswith("django.security."):
        return "A suspicious request was refused"
    if record.name == "django.request":
        return "Request failed"
    if record.name == "gunicorn.error" and record.levelno <= logging.INFO:
        return record.getMessage()
    if not isinstance(record.msg, str):
        return type(record.msg).__name__
    text = record.msg
    if isinstance(record.args, tuple) and record.args:
        text = re.sub(r"%[-#+.\d]*[a-z]", "%s", text)
        text %= tuple(one if isinstance(one, int | float) else "…" for one in record.args)
    return QUOTED.sub("…", text)


def _errors(error: BaseException | None) -> list[dict[str, Any]]:
    """The exception, and those that led to it."""
    chain: list[BaseException] = []
    while error is not None and error not in chain:
        chain.append(error)
        error = error.__cause__ or error.__context__
    return [
        {
            "type": f"{type(one).__module__}.{type(one).__qualname__}",
            **({"reason": one.strerror} if isinstance(one, OSError) and one.strerror else {}),
            "at": [f"{at.f_code.co_filename}:{line}" for at, line in traceback.walk_tb(one.__traceback__)],
        }
        for one in chain
    ]


def log_requests(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        vars(request)["id"] = request_id = uuid.uuid4().hex
        token, started = _request_id.set(request_id), time.monotonic()
        try:
            response = get_response(request)
            response["X-Request-ID"] = request_id
            if request.resolver_match and is_unlogged(request.resolver_match.func) and response.status_code < 500:
                return response
            facts = {
                "method": request.method,
                "route": f"/{request.resolver_match.route}" if request.resolver_match else None,
                "status": response.status_code,
                "user": _user_number(request),
                "ms": round((time.monotonic() - started) * 1000),
            }
            logger.info("Request", extra=facts)
            return response
        finally:
            _request_id.reset(token)

    return middleware


def _user_number(request: HttpRequest) -> int | None:
    """Only if the request has looked its user up: the database may be what failed."""
    user = getattr(request, "user", None)
    return None if getattr(user, "_wrapped", None) is empty else getattr(user, "pk", None)
