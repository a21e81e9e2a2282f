"""What a load balancer or a monitor asks. Anyone may, so an answer says what is wrong but never why."""

import logging
import shutil
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.core.files.storage import default_storage
from django.db import connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache

from mpm_site.middleware import View
from mpm_site.operations import alarms, schema
from records import storage, worker
from records.models import Routine, StoredFile
from records.refusal import Refused

logger = logging.getLogger(__name__)

PATIENCE_SECONDS = 3
LEAST_FREE_BYTES = 20 * 2**20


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


def _require_storage() -> None:
    require_files()
    for folder in (settings.MPM_DATA_DIR, tempfile.gettempdir()):  # uploads pass through the second
        if shutil.disk_usage(folder).free < LEAST_FREE_BYTES:
            raise Refused("The disk is full.")
        with tempfile.TemporaryFile(dir=folder, buffering=0) as trial:  # a quota or a read-only disk shows only here
            trial.write(b"\0")


class _Check:
    """Runs one check at a time, in a thread of its own, so that a service that hangs holds up no request."""

    def __init__(self, name: str, require: Callable[[], None]) -> None:
        self._name, self._require, self._lock = name, require, threading.Lock()
        self._outcome: Future[str] | None = None
        self._started = 0.0

    def start(self) -> Future[str]:
        """Gives the outcome of the run that is under way, or of a new one."""
        with self._lock:
            if not self._outcome or self._outcome.done():
                self._outcome, self._started = Future(), time.monotonic()
                if connection.in_atomic_block:  # another thread would not see this one's rows
                    self._outcome.set_result(self._run())
                else:
                    threading.Thread(target=self._run_apart, args=[self._outcome], daemon=True).start()
            return self._outcome

    def wait(self, outcome: Future[str]) -> str:
        try:
            return outcome.result(max(self._started + PATIENCE_SECONDS - time.monotonic(), 0))
        except TimeoutError:
            logger.warning("Health check has not answered", extra={"check": self._name})
            return "failing"

    def _run_apart(self, outcome: Future[str]) -> None:
        outcome.set_result(self._run())
        connection.close()

    def _run(self) -> str:
        try:
            self._require()
        except Exception:
            logger.warning("Health check failed", extra={"check": self._name}, exc_info=True)
            return "failing"
        return "ok"


def _probe(**required: Callable[[], None]) -> View:
    checks = {name: _Check(name, require) for name, require in required.items()}

    @login_not_required
    @never_cache
    def view(request: HttpRequest) -> HttpResponse:
        running = {name: check.start() for name, check in checks.items()}
        found = {name: checks[name].wait(outcome) for name, outcome in running.items()}
        is_well = "failing" not in found.values()
        return JsonResponse({"status": "ok" if is_well else "failing", **found}, status=200 if is_well else 503)

    return view


# The broker is not needed for being ready: without it jobs wait, and participants can still meet their limits.
PROBES = {
    "live": _probe(),
    "ready": _probe(database=schema.require_current, storage=_require_storage),
    "jobs": _probe(jobs=_require_background_work),
}


def answer_probes(get_response: View) -> View:
    """Ahead of all other middleware: a probe comes by plain HTTP, to an address that is not the site's name."""
    views = {f"/health/{name}{end}": view for name, view in PROBES.items() for end in ("", "/")}
    return lambda request: views.get(request.path_info, get_response)(request)
