"""Where the bytes of stored files are: on disk, or in a bucket. Both report a failure as an `OSError`."""

from collections.abc import Iterator
from datetime import datetime
from typing import Protocol, cast

from django.core.files.storage import default_storage


class Listable(Protocol):
    def contents(self) -> Iterator[tuple[str, datetime]]: ...

    def disconnect(self) -> None: ...


def contents() -> Iterator[tuple[str, datetime]]:
    """Every file's path, and when it was written."""
    return cast(Listable, default_storage).contents()


def disconnect() -> None:
    """Call it before a fork, or several processes would talk over one connection."""
    cast(Listable, default_storage).disconnect()
