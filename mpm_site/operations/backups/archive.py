"""The file: a zip of a manifest, a line of JSON for each row, the stored files, and a checksum of each of these.

Every later release must read what this one writes. To change the layout, raise `FORMAT` and keep the old reader.
"""

import hashlib
import json
import os
import tempfile
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import IO, Any

from mpm_site.operations.backups import encryption
from records.refusal import Refused
from records.storage.disk import flush

FORMAT = 1
MANIFEST = "manifest.json"
SUMS = "SHA256SUMS"
FILES = "files/"


def table_entry(table: str) -> str:
    return f"tables/{table}.jsonl"


class Writer:
    def __init__(self, zipped: zipfile.ZipFile) -> None:
        self.zipped = zipped
        self.sums: dict[str, str] = {}

    def add(self, name: str, chunks: Iterable[bytes]) -> str:
        """Gives the entry's SHA-256."""
        digest = hashlib.sha256()
        with self.zipped.open(name, "w", force_zip64=True) as entry:
            for chunk in chunks:
                digest.update(chunk)
                entry.write(chunk)
        self.sums[name] = digest.hexdigest()
        return self.sums[name]

    def add_manifest(self, manifest: dict[str, Any]) -> None:
        self.add(MANIFEST, [json.dumps({"format": FORMAT, **manifest}, indent=1).encode()])


@contextmanager
def writing(path: Path, encrypt_to: Sequence[str] = ()) -> Iterator[Writer]:
    """The file gets its name only when it is whole and on the disk. Only its owner can read it."""
    descriptor, partial = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.", suffix=".partial")
    try:
        with (
            os.fdopen(descriptor, "wb") as file,
            encryption.encrypting(file, encrypt_to) if encrypt_to else nullcontext(file) as stream,
            zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, True, 3) as zipped,
        ):
            writer = Writer(zipped)
            yield writer
            zipped.writestr(SUMS, "".join(f"{digest}  {name}\n" for name, digest in writer.sums.items()))
        flush(Path(partial))
        Path(partial).rename(path)
        flush(path)
    finally:
        Path(partial).unlink(missing_ok=True)


class Reader:
    """Checks all of the archive before it gives any of it."""

    def __init__(self, zipped: zipfile.ZipFile) -> None:
        self.zipped = zipped
        self.manifest: dict[str, Any] = json.loads(zipped.read(MANIFEST))
        if self.manifest["format"] > FORMAT:
            raise Refused(f"The backup is from a newer release, {self.manifest['release']}. Install that one.")
        self.sums = {line[66:]: line[:64] for line in zipped.read(SUMS).decode().splitlines()}
        needed = {*self.sums, *map(table_entry, self.manifest["tables"]), MANIFEST, SUMS}
        if odd := needed.symmetric_difference(zipped.namelist()) or needed - {*self.sums, SUMS}:
            raise ValueError(f"{min(odd)} is missing, or has no checksum")
        for name, digest in self.sums.items():
            with zipped.open(name) as entry:
                if sha256(entry) != digest:
                    raise ValueError(f"{name} does not match its checksum")
        self.files = {name.removeprefix(FILES): digest for name, digest in self.sums.items() if name.startswith(FILES)}
        if astray := [path for path in self.files if {"", ".."} & set(path.replace("\\", "/").split("/"))]:
            raise ValueError(f"{astray[0]} is no path of a stored file")

    def open(self, name: str) -> IO[bytes]:
        return self.zipped.open(name)


@contextmanager
def reading(path: Path, key_file: Path | None = None) -> Iterator[Reader]:
    with encryption.opened(path, key_file) as file:
        try:
            reader = Reader(zipfile.ZipFile(file))
        except Refused:
            raise
        except Exception as error:  # damage can surface as nearly any kind
            raise Refused(f"{path} is damaged, or is not a backup: {error}. Nothing was restored.") from error
        yield reader


def sha256(file: IO[bytes]) -> str:
    digest = hashlib.sha256()
    while chunk := file.read(2**20):
        digest.update(chunk)
    return digest.hexdigest()
