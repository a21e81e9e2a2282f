"""Tells a failing database, storage or disk, which is worth trying again, from a fault in the product."""

import errno
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from django.db import InterfaceError, OperationalError

from records.refusal import Busy, NotRead, NotStored

logger = logging.getLogger(__name__)

RETRY_SECONDS = 30
# As SQLite and PostgreSQL name them.
_WAITED_FOR_LOCK = ("SQLITE_BUSY", "55P03")
_OUT_OF_SPACE = ("SQLITE_FULL", "53100")


class Unavailable(NamedTuple):
    code: str
    message: str


_FULL = Unavailable("disk_full", "The server's disk is full, so nothing was done. Try again later.")
_BUSY = Unavailable("busy", "The server is busy with other work, and this waited too long. Try again shortly.")
_DATABASE = Unavailable("database_unavailable", "The database did not answer. Try again shortly.")


def explain(error: BaseException | None) -> Unavailable | None:
    """Says which service failed, in words for any user. Gives none for any other error."""
    if isinstance(error, NotStored):
        return Unavailable("not_stored", str(error))
    if isinstance(error, NotRead):
        return Unavailable("not_read", str(error))
    if _is_full_disk(error):
        return _FULL
    if isinstance(error, Busy) or _code(error) in _WAITED_FOR_LOCK:
        return _BUSY
    is_bad_query = _code(error) == "SQLITE_ERROR"  # which SQLite also calls operational
    return _DATABASE if isinstance(error, OperationalError | InterfaceError) and not is_bad_query else None


@contextmanager
def unless_disk_is_full() -> Iterator[None]:
    """Lets a page go on without a write that only records it. The server's log then says so."""
    try:
        yield
    except (OSError, OperationalError) as error:
        if not _is_full_disk(error):
            raise
        logger.error("The disk is full, so a reading was not recorded.")


def _is_full_disk(error: BaseException | None) -> bool:
    if isinstance(error, OSError):
        return error.errno in (errno.ENOSPC, errno.EDQUOT)
    return _code(error) in _OUT_OF_SPACE


def _code(error: BaseException | None) -> str | None:
    """The database's own name for an error of Django's."""
    cause = error and error.__cause__
    return getattr(cause, "sqlite_errorname", None) or getattr(cause, "sqlstate", None)
