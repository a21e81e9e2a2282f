"""The files that go with a notice. Its content lists each by hash, so the notice's seal covers them."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.http import Http404

from records.models import StoredFile

Enclosure = dict[str, Any]


def describe(file: StoredFile) -> Enclosure:
    return {"name": file.name, "size": file.size, "sha256": file.sha256}


def files_of(content: Mapping[str, Any]) -> Iterator[StoredFile]:
    """Finds the files that a draft's or a notice's content lists, in its order."""
    for enclosure in content.get("enclosures", ()):
        yield StoredFile.objects.filter(name=enclosure["name"], sha256=enclosure["sha256"]).earliest("pk")


def numbered(content: Mapping[str, Any], number: int) -> StoredFile:
    """Finds the enclosure that the letter lists under this number."""
    if not (file := dict(enumerate(files_of(content), 1)).get(number)):
        raise Http404
    return file
