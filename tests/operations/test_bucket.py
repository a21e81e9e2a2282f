import pytest
from django.core.files.base import ContentFile

from records.storage.bucket import BucketStorage
from tests import servers


def test_a_bucket_lists_only_its_own_folder_and_fails_as_a_disk_does(monkeypatch):
    with servers.bucket() as environment:
        for name, value in environment.items():
            monkeypatch.setenv(name, value)
        endpoint, _, name = environment["MPM_S3_URL"].rpartition("/")
        options = {"endpoint_url": endpoint, "access_key": "dummy", "secret_key": "dummy", "region_name": "us-east-1"}
        ours, neighbours = (BucketStorage(bucket_name=name, location=folder, **options) for folder in ("mpm", "mpm2"))
        ours.save("ab/ours", ContentFile(b"1"))
        neighbours.save("ab/theirs", ContentFile(b"2"))
        assert [path for path, _ in ours.contents()] == ["ab/ours"]
        assert ours.open("ab/ours").read() == b"1"
        with pytest.raises(FileNotFoundError):
            ours.open("ab/theirs")
        with pytest.raises(OSError, match=r"file storage failed.*NoSuchBucket"):
            BucketStorage(bucket_name="mistyped", **options).save("ab/new", ContentFile(b"3"))
