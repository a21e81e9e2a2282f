"""Notes when each request arrived, which may be long before a thread is free to start on it."""

import socket
import struct
import sys
import time
from collections.abc import Callable, Mapping
from datetime import timedelta
from typing import Any

from django.http import HttpRequest, HttpResponse
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.task import WSGITask

from records import clock

View = Callable[[HttpRequest], HttpResponse]
_READ_AT = "mpm.read_at"  # no header can set a key of this form
_SINCE_LAST_DATA = struct.Struct("52xI")  # tcpi_last_data_recv of Linux's tcp_info, in milliseconds


def mark_arrival(get_response: View) -> View:
    """Middleware."""

    def middleware(request: HttpRequest) -> HttpResponse:
        with clock.arriving(waited(request.META)):
            return get_response(request)

    return middleware


def waited(environ: Mapping[str, Any]) -> timedelta:
    """How long the request has been in the server's queue."""
    if _READ_AT in environ:
        return timedelta(seconds=time.monotonic() - environ[_READ_AT])
    connection = environ.get("gunicorn.socket")
    if sys.platform == "linux" and connection and connection.family != socket.AF_UNIX:
        # Gunicorn reads nothing until a thread is free, so only the kernel knows.
        info = connection.getsockopt(socket.IPPROTO_TCP, socket.TCP_INFO, _SINCE_LAST_DATA.size)
        return timedelta(milliseconds=_SINCE_LAST_DATA.unpack(info)[0])
    return timedelta()


class TimedParser(HTTPRequestParser):
    def received(self, data: bytes) -> int:
        self.read_at = time.monotonic()
        return int(super().received(data))


class _TimedTask(WSGITask):
    def get_environment(self) -> dict[str, Any]:
        environ: dict[str, Any] = super().get_environment()
        environ[_READ_AT] = self.request.read_at
        return environ


class TimedChannel(HTTPChannel):
    """A connection of waitress that tells the application when the last of each request was read."""

    parser_class = TimedParser
    task_class = _TimedTask
