import json
import os
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import connection

from accounts.models import User
from cases.workflow import casework
from mpm_site.operations import schema
from mpm_site.operations.backups import archive, restoring, saving, tables
from records import files, jobs, vault
from records.models import Event, Job
from records.refusal import Refused
from tests import servers

STORED = sorted(Path(__file__).with_name("installations").glob("*.zip"))
(WITH_QUEUED_JOBS,) = (path for path in STORED if path.stem == "0.1.0-be993f1")


def succeeds(*arguments, **environment):
    done = servers.run(*arguments, **environment)
    assert done.returncode == 0, done.stderr + done.stdout
    return done.stdout


def manifest_of(path):
    return json.loads(zipfile.ZipFile(path).read("manifest.json"))


def rows_of(path):
    with zipfile.ZipFile(path) as zipped:
        names = manifest_of(path)["tables"]
        return {name: [json.loads(row) for row in zipped.open(archive.table_entry(name))] for name in names}


def rewritten(path, copy, change):
    """`change` gives an entry's new bytes, or None to leave it out."""
    with zipfile.ZipFile(path) as old:
        entries = {name: data for name in old.namelist() if (data := change(name, old.read(name))) is not None}
    copy.write_bytes(files.zip_of(entries))
    return copy


@contextmanager
def copy_of(folder, target):
    """Gives the folder and environment of a copy of an installation, which is quicker than restoring it again."""
    copied = shutil.copytree(folder, folder.with_name("copy"))
    if not target:
        yield copied, {}
        return
    with servers.postgresql(copy_of=target["DATABASE_URL"]) as url:
        yield copied, {"DATABASE_URL": url}


@pytest.mark.database
@pytest.mark.parametrize("stored", STORED, ids=lambda path: path.stem)
def test_each_releases_stored_installation_restores_verifies_opens_and_resumes(stored, target, tmp_path):
    folder = tmp_path / "data"
    assert manifest_of(stored)["head"]["hash"] in succeeds(folder, "restore", str(stored), **target)
    if stored == WITH_QUEUED_JOBS:
        with copy_of(folder, target) as copied:
            check_that_it_does_its_jobs_and_is_assessed_again_with_no_case_changed(*copied)
    check_that_it_verifies_and_opens(folder, target)


def check_that_it_verifies_and_opens(folder, target):
    toured = servers.python(folder, "-m", "tests.operations.tour", **target)
    assert toured.returncode == 0, toured.stderr
    found = json.loads(toured.stdout)
    assert found["problems"] == []
    in_funnels, in_results = zip(*(pair for day in found["failed_conduct"] for pair in day), strict=True)
    assert in_funnels == in_results and any(in_results)
    assert {route: codes for route, codes in found["answers"].items() if set(codes) != {200}} == {}
    assert {"cases/<int:pk>/", "portal/cases/<int:pk>/", "notices/<slug:number>/", "log/"} <= found["answers"].keys()


def check_that_it_does_its_jobs_and_is_assessed_again_with_no_case_changed(folder, target):
    made_at = manifest_of(WITH_QUEUED_JOBS)["made_at"]
    resumed = servers.python(folder, "-m", "tests.operations.resuming", made_at, **target)
    assert resumed.returncode == 0, resumed.stderr
    found = json.loads(resumed.stdout)
    assert (len(found["queued"]), set(found["queued"]) - set(jobs.TASKS)) == (18, set())
    assert (found["left"], found["outdated"]) == ([], 0)
    assert found["cases"][0] == found["cases"][1]
    assert found["issued"] == [36_900_00]
    assert "Nothing differs." in succeeds(folder, "verify", **target)


def test_an_installation_in_use_moves_to_the_other_database_and_to_a_bucket(committed, office, tmp_path, monkeypatch):
    case, key = office.noticed(), vault.data_key()
    Job.objects.create(task="x", description="Deleted, with the highest key").delete()
    events_before, dump = Event.objects.count(), tables.dump

    def write():
        try:
            casework.add_note(case, office.analyst, "Meanwhile.", [("late.txt", b"late")])
        finally:
            connection.close()

    def dump_while_others_write(table):
        if table._meta.db_table in ("cases_note", "records_event"):
            with ThreadPoolExecutor() as others:
                others.submit(write).result(30)
        return dump(table)

    monkeypatch.setattr(tables, "dump", dump_while_others_write)
    first, second, folder = tmp_path / "first.zip", tmp_path / "second.zip", tmp_path / "data"
    saving.back_up(first)
    rows = rows_of(first)
    assert (Event.objects.count(), len(rows["records_event"])) == (events_before + 2, events_before)
    assert (rows["cases_note"], rows["records_datakey"], first.stat().st_mode & 0o777) == ([], [[1, key]], 0o600)

    with ExitStack() as stack:
        target = stack.enter_context(servers.bucket())
        if connection.vendor == "sqlite":
            target["DATABASE_URL"] = stack.enter_context(servers.postgresql())
        succeeds(folder, "restore", str(first), **target)
        assert "Nothing differs." in succeeds(folder, "verify", **target)
        succeeds(folder, "backup", str(second), **target)
    assert not (folder / "files").exists()
    if "DATABASE_URL" in target:
        (folder / "mpm.sqlite3").touch()  # as a move leaves it
        for command in (["serve", "--port", "0"], ["backup", "stale.zip"], ["verify"]):
            refused = servers.run(folder, *command)
            assert (refused.returncode, refused.stderr.startswith("Error: ")) == (1, True)
            assert "on PostgreSQL. Set DATABASE_URL" in refused.stderr
    assert rows_of(second) == rows
    last_numbers = [manifest_of(path)["tables"]["records_job"]["last_number"] for path in (first, second)]
    assert last_numbers[0] == last_numbers[1] > rows["records_job"][-1][0]


def test_an_older_database_is_not_served_and_its_backup_is_brought_forward(tmp_path):
    old, new, saved = tmp_path / "old", tmp_path / "new", tmp_path / "old.zip"
    fill = """import django; django.setup()
from django.db import connection; from django.db.migrations.executor import MigrationExecutor
Job = MigrationExecutor(connection).migrate([("records", "0001_initial")]).apps.get_model("records", "Job")
Job.objects.create(task="x", description="From before")"""
    servers.python(old, "-c", fill)
    assert "Run `mpm backup`, and then `mpm migrate`" in servers.run(old, "serve", "--port", "0").stderr
    succeeds(old, "backup", str(saved))
    assert manifest_of(saved)["migrations"] == [["records", "0001_initial"]]
    succeeds(new, "restore", str(saved))
    assert servers.column(new, "select description from records_job where tried_at is null") == ["From before"]
    assert sorted(servers.column(new, "select name from django_migrations")) == sorted(n for _, n in schema.known())


def test_a_restore_that_fails_at_its_last_step_leaves_nothing(tmp_path):
    with archive.reading(STORED[-1]) as backup:
        blocked = tmp_path / "data/files" / list(backup.files)[-1][:2]
    blocked.parent.mkdir(parents=True)
    blocked.symlink_to(tmp_path / "unmounted")
    failed = servers.run(tmp_path / "data", "restore", str(STORED[-1]))
    assert (failed.returncode, "Traceback" in failed.stderr, str(blocked) in failed.stderr) == (1, False, True)
    assert servers.column(tmp_path / "data", "select name from sqlite_master") == []
    assert not list(blocked.parent.glob("*/*"))


@pytest.mark.parametrize(
    ("entry", "data", "complaint"),
    [
        ("tables/records_event.jsonl", b"", "records_event.jsonl does not match its checksum"),
        ("tables/cases_case.jsonl", None, "cases_case.jsonl is missing"),
        ("files/", b"x", "does not match its checksum"),
        ("files/", None, "is missing"),
        ("SHA256SUMS", b"", "has no checksum"),
        ("manifest.json", None, "is not a backup"),
        ("manifest.json", b'{"format": 99, "release": "9.0"}', "from a newer release, 9.0"),
    ],
)
def test_a_changed_archive_is_refused(entry, data, complaint, tmp_path):
    changed = rewritten(STORED[-1], tmp_path / "changed.zip", lambda name, old: data if name.startswith(entry) else old)
    with pytest.raises(Refused, match=complaint), archive.reading(changed):
        pass


def test_a_cut_or_corrupted_archive_is_refused_before_anything_is_made(tmp_path):
    whole = STORED[-1].read_bytes()
    middle = len(whole) // 2
    for damaged in (b"", whole[:middle], whole[:middle] + bytes(300) + whole[middle + 300 :]):
        (tmp_path / "damaged.zip").write_bytes(damaged)
        refused = servers.run(tmp_path / "data", "restore", "damaged.zip")
        assert (refused.returncode, "is damaged" in refused.stderr) == (1, True)
        assert not (tmp_path / "data").exists()


@pytest.mark.database
def test_restore_refuses_a_database_in_use_anothers_files_and_a_newer_backup(db, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    default_storage.save("ab/anothers", ContentFile(b"x"))
    with archive.reading(STORED[-1]) as backup:
        with pytest.raises(Refused, match="holds ab/anothers"):
            restoring.restore(backup)
        own = default_storage.save(next(iter(backup.files)), ContentFile(b"x"))
        os.utime(default_storage.path("ab/anothers"), (2**32, 2**32))
        with pytest.raises(Refused, match="holds ab/anothers"):  # stored since the backup was made
            restoring.restore(backup)
        User.objects.create_user("first@operator.example", "First")
        with pytest.raises(Refused, match="database is not empty"):
            restoring.restore(backup)
        backup.manifest["migrations"].append(["cases", "9999_later"])
        with pytest.raises(Refused, match=r"newer release.*cases\.9999_later"):
            restoring.restore(backup)
    assert (User.objects.count(), default_storage.exists(own)) == (1, True)


def test_a_backup_names_damaged_files_and_is_not_left_half_written(committed, tmp_path):
    lost, changed = files.store("lost.txt", b"1"), files.store("changed.txt", b"2")
    default_storage.delete(lost.path)
    Path(default_storage.path(changed.path)).write_bytes(b"3")
    with pytest.raises(Refused, match=f"{lost.path} is missing.*{changed.path} no longer matches"):
        saving.back_up(tmp_path / "backup.zip")
    assert list(tmp_path.iterdir()) == []
    assert len(saving.back_up(tmp_path / "backup.zip", allow_damaged=True)["damaged"]) == 2


def test_backup_overwrites_nothing_and_makes_no_installation(tmp_path):
    (tmp_path / "kept.zip").write_text("Last night's")
    assert "already exists" in servers.run(tmp_path / "data", "backup", "kept.zip").stderr
    assert "no folder backups" in servers.run(tmp_path / "data", "backup", "backups").stderr
    assert "nothing to back up" in servers.run(tmp_path / "data", "backup", "new.zip").stderr
    assert [path.name for path in tmp_path.iterdir()] == ["kept.zip"]
