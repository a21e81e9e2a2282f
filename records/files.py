"""Files are written once, under a name that nobody chooses, and leave only as downloads."""

import gzip
import hashlib
import io
import logging
import mimetypes
import uuid
import zipfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import models
from django.http import FileResponse

from mpm_core.words import printable
from records import events
from records.models import StoredFile
from records.refusal import NotStored

logger = logging.getLogger(__name__)

DOWNLOADED = events.Verb("file.downloaded", "Downloaded {name}")


def stage(name: str, data: bytes, *, shared_bytes: int = 0, compress: bool = False) -> StoredFile:
    """Writes the bytes, and leaves the row for the caller's transaction to save.

    The first `shared_bytes` are stored apart, once for all the files that begin with them.
    """
    base = store_once("shared-part", data[:shared_bytes]) if shared_bytes else None
    own = gzip.compress(data[shared_bytes:], 6, mtime=0) if compress else data[shared_bytes:]
    key = uuid.uuid4().hex
    path = f"{key[:2]}/{key}"
    try:
        path = default_storage.save(path, ContentFile(own))
    except OSError as error:
        logger.exception("A file could not be stored.")
        _delete(path)  # a full disk keeps what fitted
        raise NotStored from error
    return StoredFile(
        name=printable(name)[-255:],
        content_type=mimetypes.guess_type(name)[0] or "application/octet-stream",
        size=len(data),
        sha256=hashlib.sha256(data).hexdigest(),
        path=path,
        base=base,
        is_gzipped=compress,
        stored_sha256=hashlib.sha256(own).hexdigest() if base or compress else "",
    )


def store(name: str, data: bytes) -> StoredFile:
    file = stage(name, data)
    file.save()
    return file


def store_once(name: str, data: bytes, *, compress: bool = False) -> StoredFile:
    """Gives a sound file that has these bytes already, under whatever name, or else stores them."""
    if not (file := _sound(data)):
        file = stage(name, data, compress=compress)
        file.save()
    return file


def held(name: str, data: bytes) -> StoredFile | None:
    """Finds a sound file that has this name and these bytes."""
    return _sound(data, name=name)


def _sound(data: bytes, **like: str) -> StoredFile | None:
    if file := StoredFile.objects.filter(sha256=hashlib.sha256(data).hexdigest(), base=None, **like).last():
        with suppress(OSError):
            file.read()
            return file
    return None


@contextmanager
def staging() -> Iterator[Callable[..., StoredFile]]:
    """Gives a `stage` whose files are discarded if the block fails. Their transaction goes inside it."""
    staged: list[StoredFile] = []

    def stage_one(name: str, data: bytes, **options: Any) -> StoredFile:
        staged.append(stage(name, data, **options))
        return staged[-1]

    try:
        yield stage_one
    except Exception:
        discard(*staged)
        raise


def discard(*staged: StoredFile) -> None:
    """Deletes the bytes of those whose rows were never committed."""
    if not (paths := {file.path for file in staged}):
        return
    with events.writing():  # a commit that reported an error may still be under way, and holds the lock until it ends
        paths -= set(StoredFile.objects.filter(path__in=paths).values_list("path", flat=True))
    for path in paths:
        _delete(path)


def _delete(path: str) -> None:
    with suppress(OSError):  # a stray file does no harm, and this must not hide the failure that left it
        default_storage.delete(path)


def zip_of(contents: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in contents.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def in_folder(folder: str, stored: Iterable[StoredFile]) -> dict[str, bytes]:
    """Gives files their paths in a zip. Senders choose the names, so each is numbered, and kept within the folder."""
    contents = {}
    for place, file in enumerate(stored, 1):
        name = "".join(one if one.isalnum() or one in ".-" else "_" for one in file.name)[-100:]
        contents[f"{folder}/{place}-{name}"] = file.read()
    return contents


def download(actor: events.Actor | None, subject: models.Model | str, name: str, data: bytes) -> FileResponse:
    events.record(actor, DOWNLOADED, subject, name=name, sha256=hashlib.sha256(data).hexdigest())
    return attachment(name, data)


def attachment(name: str, data: bytes) -> FileResponse:
    """A download that is no event, or whose caller records its own."""
    return FileResponse(io.BytesIO(data), as_attachment=True, filename=name)
