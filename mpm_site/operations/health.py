"""What a load balancer or a monitor asks. Anyone may, so an answer says what is wrong but never why."""

import logging
from collections.abc import Callable

from django.contrib.auth.decorators import login_not_required
from django.core.files.storage import default_storage
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache

from mpm_site.middleware import View
from mpm_site.operations import alarms, schema
from records import storage, worker
from records.models import Routine, StoredFile
from records.refusal import Refused

logger = logging.getLogger(__name__)


def require_files() -> None:
    """Several are tried, so that one lost file does not take the site down."""
    newest = list(StoredFile.objects.reverse().values_list("path", flat=True)[:5])
    if not newest:
        next(storage.contents(), None)  # which fails if there is no such bucket
    elif not any(map(default_storage.exists, newest)):
        raise Refused("This machine cannot see the stored files. Check MPM_S3_URL, or MPM_DATA_DIR.")


def _require_background_work() -> None:
    Routine.objects.get_or_create(name=worker.SCHEDULE)
    if found := alarms.ringing():
        raise Refused(*found)


def _probe(**checks: Callable[[], None]) -> View:
    @login_not_required
    @never_cache
    def view(request: HttpRequest) -> HttpResponse:
        found = {name: _outcome(name, check) for name, check in checks.items()}
        is_well = "failing" not in found.values()
        return JsonResponse({"status": "ok" if is_well else "failing", **found}, status=200 if is_well else 503)

    return view


def _outcome(name: str, check: Callable[[], None]) -> str:
    try:
        check()
    except Exception:
        logger.warning("Health check failed", extra={"check": name}, exc_info=True)
        return "failing"
    return "ok"


# The broker is not needed for being ready: without it jobs wait, and participants can still meet their limits.
PROBES = {
    "live": _probe(),
    "ready": _probe(database=schema.require_current, storage=require_files),
    "jobs": _probe(jobs=_require_background_work),
}


def answer_probes(get_response: View) -> View:
    """Ahead of all other middleware: a probe comes by plain HTTP, to an address that is not the site's name."""
    views = {f"/health/{name}{end}": view for name, view in PROBES.items() for end in ("", "/")}
    return lambda request: views.get(request.path_info, get_response)(request)
