"""The WSGI application, and the threads that run beside it."""

from collections.abc import Callable
from tempfile import TemporaryFile
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from mpm_site.operations import alarms, bodies, seating
from records import worker
from records.seats import Seats
from records.stack import with_room


def make(seats: Seats | None = None) -> Callable[..., Any]:
    django = get_wsgi_application()
    worker.start_unless_brokered()
    if not settings.MPM_DEMO:
        worker.in_background(alarms.watch, settings.MPM_SCHEDULE_SECONDS, at_once=False)

    def application(environ: dict[str, Any], start_response: Any) -> Any:
        environ[seating.SEATS] = seats
        if settings.SECURE_SSL_REDIRECT:  # a proxy ends TLS, and need not say so unless it also passes plain HTTP on
            environ["wsgi.url_scheme"] = "https"
        if "chunked" in environ.get("HTTP_TRANSFER_ENCODING", "").lower():
            with TemporaryFile() as body:
                return with_room(django, bodies.with_length(environ, body), start_response)
        return with_room(django, environ, start_response)

    return application
