from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Any

from boto3.exceptions import Boto3Error
from boto3.s3.transfer import TransferConfig
from botocore.config import Config
from botocore.exceptions import BotoCoreError, ClientError
from storages.backends.s3 import S3Storage

IN_MEMORY_BYTES = 16 * 2**20  # a larger file is read through a temporary one


@contextmanager
def _as_os_error() -> Iterator[None]:
    try:
        yield
    except (Boto3Error, BotoCoreError, ClientError) as error:
        raise OSError(f"The file storage failed: {error}") from error


class BucketStorage(S3Storage):
    def __init__(self, **options: Any) -> None:
        config = Config(
            s3={"addressing_style": "path"},
            connect_timeout=5,
            read_timeout=10,  # of silence, not for the whole file
            retries={"mode": "standard", "total_max_attempts": 2},
            # Many S3-compatible servers refuse Amazon's newer checksums. Each file has a SHA-256 of ours.
            request_checksum_calculation="when_required",
            response_checksum_validation="when_required",
        )
        transfer = TransferConfig(use_threads=False)
        super().__init__(client_config=config, transfer_config=transfer, max_memory_size=IN_MEMORY_BYTES, **options)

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
