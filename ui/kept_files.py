"""Keeps the attachments of a form that is shown again. A browser would make its user choose them all anew."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from django.core import signing
from django.core.files.uploadedfile import SimpleUploadedFile, UploadedFile

from records import files
from records.models import StoredFile
from records.refusal import NotStored

_SALT = "kept file"


class _Kept(SimpleUploadedFile):
    def __init__(self, stored: StoredFile) -> None:
        super().__init__(stored.name, stored.read())
        self.stored = stored


def keep(given: Iterable[UploadedFile]) -> list[tuple[str, str]]:
    """Stores the files, and gives each one's name and a ticket for it. Only whoever sent it ever has the ticket."""
    kept = []
    with suppress(NotStored):  # the page then lists what it has, and the rest must be chosen again
        for file in given:
            stored = file.stored if isinstance(file, _Kept) else files.store(file.name or "", file.read())
            kept.append((stored.name, signing.dumps(stored.pk, salt=_SALT)))
    return kept


def take_back(tickets: Iterable[str]) -> Iterator[UploadedFile]:
    for ticket in dict.fromkeys(tickets):
        with suppress(signing.BadSignature, StoredFile.DoesNotExist):
            yield _Kept(StoredFile.objects.get(pk=signing.loads(ticket, salt=_SALT)))
