"""The WSGI application, and the threads that run beside it."""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from mpm_site.operations import alarms
from records import worker


def make() -> Callable[..., Any]:
    django = get_wsgi_application()
    worker.start_unless_brokered()
    if not settings.MPM_DEMO:
        worker.in_background(alarms.watch, settings.MPM_SCHEDULE_SECONDS, at_once=False)

    def application(environ: dict[str, Any], start_response: Any) -> Any:
        if settings.SECURE_SSL_REDIRECT:  # a proxy ends TLS, and need not say so unless it also passes plain HTTP on
            environ["wsgi.url_scheme"] = "https"
        return django(environ, start_response)

    return application
