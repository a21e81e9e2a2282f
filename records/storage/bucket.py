from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from datetime import datetime
from functools import cached_property
from typing import Any

from boto3.exceptions import Boto3Error, RetriesExceededError
from boto3.s3.transfer import TransferConfig
from botocore.config import Config
from botocore.exceptions import BotoCoreError, ClientError, ConnectTimeoutError, ReadTimeoutError
from storages.backends.s3 import S3Storage

from records.seats import VISIT
from records.turnstiles import Turnstile

IN_MEMORY_BYTES = 16 * 2**20  # a larger file is read through a temporary one
CONNECT_SECONDS, SILENT_SECONDS = 5, 10
_TIME_OUTS = (ConnectTimeoutError, ReadTimeoutError, RetriesExceededError)
# So that a bucket that hangs holds up only the pages that need it.
_REQUESTS = Turnstile(2, _TIME_OUTS, lambda: OSError("The file storage is not answering."))


@contextmanager
def _as_os_error() -> Iterator[None]:
    try:
        with _REQUESTS.turn() if VISIT.get() else nullcontext():
            yield
    except (Boto3Error, BotoCoreError, ClientError) as error:
        raise OSError(f"The file storage failed: {error}") from error


class BucketStorage(S3Storage):
    def __init__(self, **options: Any) -> None:
        config = Config(
            s3={"addressing_style": "path"},
            connect_timeout=CONNECT_SECONDS,
            read_timeout=SILENT_SECONDS,
            retries={"mode": "standard", "total_max_attempts": 2},
            # Many S3-compatible servers refuse Amazon's newer checksums. Each file has a SHA-256 of ours.
            request_checksum_calculation="when_required",
            response_checksum_validation="when_required",
        )
        transfer = TransferConfig(use_threads=False, num_download_attempts=1)
        super().__init__(client_config=config, transfer_config=transfer, max_memory_size=IN_MEMORY_BYTES, **options)

    @cached_property
    def connection(self) -> Any:
        """One for all threads, as the library's `bucket` is. Each is slow to make, and takes much memory."""
        return super().connection

    def disconnect(self) -> None:
        self.connection.meta.client.close()

    @_as_os_error()
    def _open(self, name: str, mode: str = "rb") -> Any:
        file = super()._open(name, mode)
        file.seek(0)  # downloads it, while a failure is still ours to report
        return file

    @_as_os_error()
    def _save(self, name: str, content: Any) -> str:
        return str(super()._save(name, content))

    @_as_os_error()
    def delete(self, name: str) -> None:
        super().delete(name)

    @_as_os_error()
    def exists(self, name: str) -> bool:
        return bool(super().exists(name))

    def contents(self) -> Iterator[tuple[str, datetime]]:
        prefix = f"{self.location}/" if self.location else ""
        with _as_os_error():
            for found in self.bucket.objects.filter(Prefix=prefix):
                if not found.key.endswith("/"):  # some consoles mark a folder with an empty object
                    yield found.key.removeprefix(prefix), found.last_modified
