"""Encrypts a backup in the age format, as it is written. The server needs only the public key."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import IO

import pyrage

from records.refusal import Refused

HEADER = b"age-encryption.org/"


@contextmanager
def encrypting(file: IO[bytes], public_keys: Sequence[str]) -> Iterator[IO[bytes]]:
    """Gives a stream to write to, which cannot seek. Nothing reaches the disk unencrypted."""
    try:
        recipients = [pyrage.x25519.Recipient.from_str(key.strip()) for key in public_keys]
    except pyrage.RecipientError:
        raise Refused("A key to encrypt to must be a public key, which starts with age1.") from None
    out_of_pipe, into_pipe = os.pipe()

    def encrypt() -> None:
        with os.fdopen(out_of_pipe, "rb") as plain:
            pyrage.encrypt_io(plain, file, recipients)

    with ThreadPoolExecutor(1) as thread:
        done = thread.submit(encrypt)
        try:
            with os.fdopen(into_pipe, "wb") as stream:
                yield stream
        finally:
            if error := done.exception():
                raise Refused(f"The encrypted backup could not be written: {error}") from error


@contextmanager
def opened(path: Path, key_file: Path | None) -> Iterator[IO[bytes]]:
    """Gives a backup's zip. An encrypted one is decrypted to a temporary file that has no name."""
    with path.open("rb") as file:
        if not file.peek(len(HEADER)).startswith(HEADER):
            yield file
            return
        if not key_file:
            raise Refused(f"{path} is encrypted. Give the file with its secret key, as --key.")
        lines = key_file.read_text(errors="replace").split()
        with tempfile.TemporaryFile() as plain:
            try:
                keys = [pyrage.x25519.Identity.from_str(line) for line in lines if line.startswith("AGE-SECRET-KEY-")]
                pyrage.decrypt_io(file, plain, keys)
            except (pyrage.IdentityError, pyrage.DecryptError, OSError) as error:
                raise Refused(f"{path} could not be decrypted with {key_file}: {error}.") from None
            yield plain
