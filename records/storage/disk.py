import os
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files.storage import FileSystemStorage


class DiskStorage(FileSystemStorage):
    def _save(self, name: str, content: Any) -> str:
        saved: str = super()._save(name, content)  # type: ignore[misc]
        if not settings.MPM_DEMO:
            flush(Path(self.path(saved)))  # or a power cut could keep the row that is committed next, and lose this
        return saved

    def disconnect(self) -> None:
        """It keeps nothing open."""

    def contents(self) -> Iterator[tuple[str, datetime]]:
        for path in Path(self.location).rglob("*"):
            name = path.relative_to(self.location).as_posix()
            with suppress(FileNotFoundError):  # a staged file may be discarded at any moment
                if path.is_file():
                    yield name, self.get_modified_time(name)


def flush(path: Path) -> None:
    """Waits until a file, and its name in its folder, are on the disk."""
    targets = {path: os.O_RDWR} if os.name == "nt" else {path: os.O_RDONLY, path.parent: os.O_RDONLY}
    for target, mode in targets.items():
        descriptor = os.open(target, mode)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
