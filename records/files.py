"""Files are written once, under a name that nobody chooses, and leave only as downloads."""

import hashlib
import io
import mimetypes
import uuid
import zipfile
from collections.abc import Mapping

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import models
from django.http import FileResponse

from records import events
from records.models import StoredFile

DOWNLOADED = events.Verb("file.downloaded", "Downloaded {name}")


def stage(name: str, data: bytes) -> StoredFile:
    """Writes the bytes, and leaves the row for the caller's transaction to save."""
    key = uuid.uuid4().hex
    return StoredFile(
        name="".join(filter(str.isprintable, name))[-255:],
        content_type=mimetypes.guess_type(name)[0] or "application/octet-stream",
        size=len(data),
        sha256=hashlib.sha256(data).hexdigest(),
        path=default_storage.save(f"{key[:2]}/{key}", ContentFile(data)),
    )


def store(name: str, data: bytes) -> StoredFile:
    file = stage(name, data)
    file.save()
    return file


def discard(*staged: StoredFile) -> None:
    """Deletes the bytes of those whose rows were never committed."""
    for file in staged:
        if not StoredFile.objects.filter(path=file.path).exists():
            default_storage.delete(file.path)


def zip_of(contents: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in contents.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def download(actor: events.Actor | None, subject: models.Model | str, name: str, data: bytes) -> FileResponse:
    events.record(actor, DOWNLOADED, subject, name=name, sha256=hashlib.sha256(data).hexdigest())
    return FileResponse(io.BytesIO(data), as_attachment=True, filename=name)
