"""A large or chunked request waits in a temporary file. If the disk has no room for it, its sender is told so."""

import io
from contextlib import suppress
from typing import IO, Any

from django.http import HttpRequest, HttpResponse
from waitress.buffers import OverflowableBuffer

from mpm_core.dayfolder.text.size_limits import MOST_REQUEST_BYTES
from mpm_site.middleware import View
from mpm_site.operations.arrivals import TimedChannel, TimedParser


class _Lost(io.BytesIO):
    """Stands in for a body that could not be kept."""

    def __init__(self, error: OSError) -> None:
        super().__init__()
        self.error = error


def refuse_lost(get_response: View) -> View:
    """Middleware."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if isinstance(body := request.META.get("wsgi.input"), _Lost):
            raise body.error
        return get_response(request)

    return middleware


def with_length(environ: dict[str, Any], body: IO[bytes]) -> dict[str, Any]:
    """Reads a chunked request into a file, since Django takes one with no stated length to be empty."""
    try:
        while body.tell() <= MOST_REQUEST_BYTES and (block := environ["wsgi.input"].read(2**20)):
            body.write(block)
        length = body.tell()
        body.seek(0)
    except OSError as error:
        _discard(body)
        return {**environ, "wsgi.input": _Lost(error)}
    return {**environ, "wsgi.input": body, "CONTENT_LENGTH": str(length)}


def _discard(body: IO[bytes]) -> None:
    with suppress(OSError):  # closing tries once more to write what is left
        body.close()


class _Buffer(OverflowableBuffer):
    """Takes in the rest of a body that it cannot keep. Waitress's own would drop the connection without a word."""

    _lost: _Lost | None = None

    def append(self, data: bytes) -> None:
        try:
            if not self._lost:
                super().append(data)
        except OSError as error:
            self._lost = _Lost(error)
            _discard(self)

    def getfile(self) -> Any:
        return self._lost or super().getfile()


class _Parser(TimedParser):
    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        if self.body_rcv is not None:
            self.body_rcv.buf = _Buffer(self.adj.inbuf_overflow)


class Channel(TimedChannel):
    """A connection of waitress."""

    parser_class = _Parser
