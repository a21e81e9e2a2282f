"""The one source of the time. Only a demo can set it."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.utils import timezone

from mpm_core.rulebook.calendar import TORONTO

_stopped_at: ContextVar[datetime | None] = ContextVar("stopped_at", default=None)
_arrived_at: ContextVar[datetime | None] = ContextVar("arrived_at", default=None)


def now() -> datetime:
    return (_stopped_at.get() or timezone.now() + offset()).astimezone(TORONTO)


def today() -> date:
    """A limit is open for as long as this is not after it, which is until 23:59:59 in Toronto."""
    return now().date()


def arrival() -> datetime:
    """When the request in hand arrived. A participant's limits go by this, however long the request then waits."""
    return _arrived_at.get() or now()


def arriving(waited: timedelta = timedelta()) -> AbstractContextManager[None]:
    """Marks the arrival of a request that has `waited` so far, unless it is marked already."""
    return _set(_arrived_at, _arrived_at.get() or (now().astimezone(UTC) - waited).astimezone(TORONTO))


def offset() -> timedelta:
    if settings.MPM_DEMO and offset_file().exists():
        return timedelta(seconds=float(offset_file().read_text()))
    return timedelta()


def set_offset(ahead: timedelta) -> None:
    _require_demo()
    written = offset_file().with_suffix(".new")
    written.write_text(str(ahead.total_seconds()))
    written.replace(offset_file())


@contextmanager
def stopped_at(moment: datetime) -> Iterator[None]:
    _require_demo()
    with _set(_stopped_at, moment), _set(_arrived_at, None):
        yield


def paused() -> AbstractContextManager[None]:
    """Within it the time is that of its start, so that midnight cannot fall between two checks of one action."""
    return _set(_stopped_at, now())


@contextmanager
def _set(variable: ContextVar[datetime | None], moment: datetime | None) -> Iterator[None]:
    token = variable.set(moment)
    try:
        yield
    finally:
        variable.reset(token)


def offset_file() -> Path:
    return settings.MPM_DATA_DIR / "clock-offset"


def _require_demo() -> None:
    if not settings.MPM_DEMO:
        raise ImproperlyConfigured("Only a demo's clock can be set.")
