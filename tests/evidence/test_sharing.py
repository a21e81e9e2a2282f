"""Notices of one assessment share its recomputation and its storage, and nothing is stored twice."""

import hashlib
from pathlib import Path

import pyrage
import pytest
from django.core.files.storage import default_storage

from cases.evidence import bundles, sharing, verifying
from cases.models import Assessment, Case
from mpm_site.operations.backups import archive as backups
from mpm_site.operations.backups import saving
from records import files
from records.models import DamagedFile, Event
from tests import days, scenes
from tests.office import refusal


@pytest.fixture
def recomputed(monkeypatch):
    """Counts the complete copies that are recomputed, on a day whose offers pass for a large file."""
    seen, recompute = [], bundles.recompute

    def counting(bundle):
        result = recompute(bundle)
        seen.extend([1] * (len(result.physical) > 1))
        return result

    monkeypatch.setattr(sharing, "LARGE_BYTES", 100)
    monkeypatch.setattr(bundles, "_COMPLETE", sharing.Latest())
    for module in (bundles, verifying):
        monkeypatch.setattr(module, "recompute", counting)
    return seen


def test_two_notices_share_one_recomputation_and_one_stored_part(office, recomputed):
    cases = [office.noticed(office.load(days.pooled())), office.noticed(Case.objects.get(subject="SECRET-GT"))]
    first, second = (case.first_notice.issuance.auditor_bundle for case in cases)
    assert (len(recomputed), first.base_id) == (1, second.base_id)
    assert default_storage.size(second.path) == second.size - second.base.size
    number = cases[1].first_notice.number
    downloaded = office.client(office.auditor).get(f"/notices/{number}/auditor-bundle.zip").getvalue()
    logged = Event.objects.get(data__number=number, data__has_key="files").data["files"]
    assert hashlib.sha256(downloaded).hexdigest() == logged[0]
    assert (verifying.problems(), len(recomputed)) == ([], 2)

    cases = [office.charged(office.waived(case)) for case in cases]
    assert (len(recomputed), verifying.problems()) == (3, [])

    Path(default_storage.path(first.base.path)).write_bytes(b"other")
    assert sum("does not recompute from the auditor's" in problem for problem in verifying.problems()) >= 2


def test_a_damaged_part_is_not_built_on(db, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    first = files.stage("a", b"shared own", shared_bytes=6)
    Path(default_storage.path(first.base.path)).write_bytes(b"SHARED")
    assert files.stage("b", b"shared other", shared_bytes=6).read() == b"shared other"
    with pytest.raises(DamagedFile):
        first.read()


def test_an_unchanged_result_is_stored_once_and_compressed(office):
    scenes.loaded(office)
    office.assess_again()
    first, second = Assessment.objects.all()
    assert first.result == second.result and default_storage.size(first.result.path) < first.result.size / 3
    download = office.client(office.analyst).get(f"/days/{days.DAY}/assessments/{second.revision}.json")
    assert download.filename == f"assessment-{days.DAY}-{second.revision}.json"
    assert b'"dispatch_day": "2026-06-30"' in download.getvalue()


def test_an_encrypted_backup_holds_such_files_and_opens_only_with_its_key(committed, office, tmp_path):
    file = files.stage("a", b"shared secret", shared_bytes=6, compress=True)
    file.save()
    key, other = pyrage.x25519.Identity.generate(), pyrage.x25519.Identity.generate()
    path, key_file = tmp_path / "backup.zip.age", tmp_path / "key.txt"
    assert str(key) not in refusal(saving.back_up, path, encrypt_to=[str(key)])
    assert saving.back_up(path, encrypt_to=[str(key.to_public())])["damaged"] == []
    assert b"manifest.json" not in path.read_bytes()

    def paths_in(*arguments):
        with backups.reading(path, *arguments) as backup:
            return set(backup.files)

    assert "is encrypted" in refusal(paths_in)
    key_file.write_text(str(other))
    assert "could not be decrypted" in refusal(paths_in, key_file)
    key_file.write_text(f"# public key: {key.to_public()}\r\n{key}\r\n")
    assert paths_in(key_file) == {file.path, file.base.path}
    path.write_bytes(path.read_bytes()[:-10])
    assert "could not be decrypted" in refusal(paths_in, key_file)
