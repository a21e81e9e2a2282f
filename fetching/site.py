"""The only calls to the site. Each is limited in time and size, and none follows a redirect."""

import time
from collections.abc import Mapping
from http import HTTPStatus
from typing import NamedTuple

import urllib3
from django.conf import settings

from mpm_core import __version__
from mpm_core.dayfolder.text.size_limits import MEGABYTE

MOST_BYTES = 25 * MEGABYTE
MOST_FAILURES = 5  # in a row, after which the site is left alone
_CHUNK_BYTES = 64 * 1024
_VALIDATORS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}
_ABSENT = (HTTPStatus.NOT_FOUND, HTTPStatus.GONE)


class NotFetched(Exception):
    """Says why, after the file's name."""


class Answer(NamedTuple):
    data: bytes
    validators: dict[str, str]


def is_set() -> bool:
    return bool(settings.MPM_REPORTS_URL)


class Site(urllib3.PoolManager):
    def __init__(self) -> None:
        super().__init__(retries=False, timeout=settings.MPM_REPORTS_SECONDS)
        self.failures = 0

    @property
    def is_down(self) -> bool:
        return self.failures >= MOST_FAILURES

    def get(self, folder: str, name: str, validators: Mapping[str, str]) -> Answer | None:
        """None if the file is not there, or has not changed since it came with those validators."""
        self.failures += 1
        try:
            response, data = self._call(f"{settings.MPM_REPORTS_URL}/{folder}/{name}", validators)
        except urllib3.exceptions.HTTPError as error:
            raise NotFetched(f"could not be fetched: {error}") from None
        has_no_news = response.status in _ABSENT or (validators and response.status == HTTPStatus.NOT_MODIFIED)
        if not has_no_news and response.status != HTTPStatus.OK:
            raise NotFetched(f"was answered with status {response.status}")
        self.failures = 0
        given = {asked: response.headers[told] for told, asked in _VALIDATORS.items() if told in response.headers}
        return None if has_no_news else Answer(data, given)

    def _call(self, url: str, validators: Mapping[str, str]) -> tuple[urllib3.BaseHTTPResponse, bytes]:
        ends, data = time.monotonic() + settings.MPM_REPORTS_SECONDS, bytearray()
        headers = {"User-Agent": f"mpm/{__version__}", **validators}
        with self.request("GET", url, headers=headers, redirect=False, preload_content=False) as response:
            # The library's time-out is for silence, so it would let a trickle go on for ever.
            while chunk := response.read1(_CHUNK_BYTES):
                data += chunk
                if len(data) > MOST_BYTES:
                    raise NotFetched(f"is larger than {MOST_BYTES // MEGABYTE} MB")
                if time.monotonic() > ends:
                    raise NotFetched(f"took more than {settings.MPM_REPORTS_SECONDS:g} seconds")
        return response, bytes(data)
