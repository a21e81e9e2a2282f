"""A service that fails gives a clear and quick answer, and the work can be tried again."""

import errno
import io
import os
import shutil
import sqlite3
import subprocess
import tempfile
import threading
from contextlib import closing, contextmanager
from datetime import timedelta
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from django.db import OperationalError, connection
from django.db.utils import ConnectionHandler
from django.test import Client, override_settings
from environ import Env
from waitress.adjustments import Adjustments

from api.models import KeyedRequest
from cases.models import Note
from cases.workflow import casework
from mpm_site.operations import bodies, health, schema
from notices.models import FirstOpening
from records import clock, events, unavailable
from records.refusal import Busy
from records.storage.disk import DiskStorage
from tests import scenes, servers
from tests.api.callers import Caller
from tests.conftest import needs
from tests.faults.relay import relayed
from tests.faults.services import free_port
from tests.faults.waiting import until
from tests.office import words


def failing(error):
    def fail(*_, **__):
        raise error

    return fail


def unraising(client):
    client.raise_request_exception = False
    return client


def test_a_database_that_is_down_gives_503_in_pages_and_in_the_api(office):
    browser, caller = unraising(office.client(office.analyst)), unraising(Caller(office.analyst).client)
    with connection.execute_wrapper(failing(OperationalError("password hush"))):
        page, answer = browser.get("/"), caller.get("/api/cases/")
    assert (page.status_code, page["Retry-After"], "The database did not answer" in words(page)) == (503, "30", True)
    assert (answer.status_code, answer.json()["code"]) == (503, "database_unavailable")
    assert "hush" not in page.text + answer.text


def test_a_fault_of_ours_is_not_blamed_on_a_service(office, monkeypatch):
    monkeypatch.setattr(casework, "add_note", lambda *_, **__: connection.cursor().execute("SELECT nonsense"))
    case, caller = office.load(), Caller(office.analyst)
    unraising(caller.client)
    answer = caller.send(f"cases/{case.pk}/notes/", text="Called.")
    assert (answer.status_code, answer.json()["code"]) == (500, "server_error")


def test_a_file_that_cannot_be_read_gives_503(office, monkeypatch):
    path = f"notices/{scenes.noticed(office).first_notice.number}.pdf"
    monkeypatch.setattr(DiskStorage, "_open", failing(OSError("The bucket is down.")))
    page = unraising(office.client(office.birch)).get(f"/{path}")
    assert (page.status_code, "could not be read" in words(page)) == (503, True)
    assert Caller(office.birch).client.get(f"/api/{path}").json()["code"] == "not_read"
    assert not FirstOpening.objects.exists()


def full_database():
    """The error that SQLite really gives."""
    with closing(sqlite3.connect(":memory:")) as small, pytest.raises(OperationalError) as full:
        small.execute("PRAGMA max_page_count = 1")
        try:
            small.execute("CREATE TABLE t (a)")
        except sqlite3.OperationalError as error:
            raise OperationalError from error
    return full.value


def test_on_a_full_disk_a_notice_is_still_read_and_health_says_so(office, monkeypatch, client):
    case, browser = scenes.noticed(office), unraising(office.client(office.birch))
    assert unavailable.explain(OSError(errno.ENOSPC, "")).code == "disk_full"
    monkeypatch.setattr(events, "record", failing(full_database()))
    path = f"/notices/{case.first_notice.number}"
    assert browser.get(f"{path}.pdf").getvalue() == case.first_notice.pdf.read()
    assert browser.get(f"{path}/").status_code == 200
    assert "disk is full" in words(browser.get(f"{path}/bundle.zip"))
    assert client.get("/health/ready/").json()["storage"] == "ok"
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=4096))
    assert client.get("/health/ready/").json()["storage"] == "failing"


def test_a_key_whose_request_did_nothing_can_be_used_again(office, monkeypatch):
    notes, caller = f"cases/{scenes.loaded(office).pk}/notes/", Caller(office.analyst)
    office.move_to(clock.now() + timedelta(minutes=1))
    with monkeypatch.context() as patch:
        patch.setattr(casework, "add_note", failing(OperationalError()))
        assert unraising(caller.client) and caller.send(notes, "k1", text="Called.").status_code == 503
        assert not KeyedRequest.objects.exists()
        patch.setattr(KeyedRequest, "delete", failing(OperationalError()))  # the database stays down
        caller.send(notes, "k1", text="Called.")
    assert caller.send(notes, "k1", text="Called.").json()["code"] == "unfinished"
    office.move_to(clock.now() + timedelta(minutes=16))
    assert [caller.send(notes, "k1", text="Called.").status_code for _ in range(2)] == [201, 201]
    assert Note.objects.count() == 1


def test_a_check_that_hangs_fails_at_once_and_takes_one_thread(rf, monkeypatch):
    monkeypatch.setattr(health, "PATIENCE_SECONDS", 0.05)
    calls, answered = [], threading.Event()
    probe = health._probe(storage=lambda: calls.append(1) or answered.wait(60))
    assert [probe(rf.get("/")).status_code for _ in range(3)] == [503] * 3
    until(lambda: calls, "the check to start")
    assert calls == [1]
    answered.set()
    until(lambda: probe(rf.get("/")).status_code == 200, "the check to pass")


def test_a_session_that_cannot_be_saved_is_not_taken_for_one_that_has_ended(office):
    def refuse_updates(execute, sql, *rest):
        return failing(Busy())() if sql.startswith('UPDATE "django_session"') else execute(sql, *rest)

    browser = unraising(office.client(office.analyst))
    with override_settings(SESSION_SAVE_EVERY_REQUEST=True), connection.execute_wrapper(refuse_updates):
        page = browser.get("/accounts/news/")
    assert (page.status_code, "The server is busy" in words(page)) == (503, True)


def test_an_upload_that_the_disk_has_no_room_for_is_answered(db, monkeypatch):
    needs(Path("/dev/full").exists(), "/dev/full")
    monkeypatch.setattr(tempfile, "TemporaryFile", lambda *_: io.FileIO("/dev/full", "w+"))
    parser = bodies.Channel.parser_class(Adjustments())
    for data in (b"POST / HTTP/1.1\r\nHost: site\r\nContent-Length: 900000\r\n\r\n", *[b"0" * 9000] * 100):
        parser.received(data)
    assert parser.completed
    with tempfile.TemporaryFile() as file:
        chunked = bodies.with_length({"wsgi.input": io.BytesIO(b"0")}, file)["wsgi.input"]
    for body in (parser.get_body_stream(), chunked):
        answer = unraising(Client()).generic("POST", "/api/uploads/", **{"wsgi.input": body})
        assert (answer.status_code, answer.json()["code"]) == (503, "disk_full")


@contextmanager
def connected(url, **options):
    described = {**Env.db_url_config(url, "mpm_site.postgresql"), **options}
    with closing(ConnectionHandler({"default": described})["default"]) as made:
        yield made


def ask(database, query="SELECT 1"):
    with database.cursor() as cursor:
        return cursor.execute(query).fetchone()[0]


def test_postgresql_that_goes_silent_is_given_up_on_and_used_again(django_db_blocker):
    with (
        django_db_blocker.unblock(),
        servers.postgresql() as url,
        relayed(url) as relay,
        connected(relay.url, LONGEST_WAIT=2) as database,
    ):
        assert ask(database) == 1
        relay.is_silent = True
        with pytest.raises(OperationalError):
            ask(database)
        relay.is_silent = False
        database.close_if_unusable_or_obsolete()
        assert ask(database) == 1


@contextmanager
def pooled(url):
    """Gives the address of PgBouncer, in transaction mode, in front of a database."""
    needs(shutil.which("pgbouncer"), "pgbouncer on PATH")
    target = urlsplit(url)
    port = free_port()
    password = f"password={target.password}" if target.password else ""
    with tempfile.TemporaryDirectory() as folder:
        (ini := Path(folder, "pgbouncer.ini")).write_text(
            f"[databases]\n* = host={target.hostname} port={target.port} user={target.username} {password}\n"
            f"[pgbouncer]\nlisten_addr=127.0.0.1\nlisten_port={port}\nunix_socket_dir=\nauth_type=any\n"
            "pool_mode=transaction\nserver_round_robin=1\n"
        )
        Path(folder).chmod(0o755)
        as_another = ["-u", "nobody"] if os.geteuid() == 0 else []
        with subprocess.Popen(["pgbouncer", *as_another, ini], stderr=subprocess.PIPE, text=True) as process:
            try:
                assert any("process up" in line for line in process.stderr)
                yield f"postgres://{target.username}@127.0.0.1:{port}{target.path}"
            finally:
                process.kill()


def test_pgbouncer_strands_no_lock_and_loses_no_cursor(django_db_blocker, monkeypatch, settings, tmp_path):
    settings.MPM_DATA_DIR = tmp_path
    locks = "SELECT count(*) FROM pg_locks l JOIN pg_database d ON d.oid = l.database "
    locks += "WHERE locktype = 'advisory' AND datname = current_database()"
    with django_db_blocker.unblock(), servers.postgresql() as url, pooled(url) as pool, connected(pool) as database:
        monkeypatch.setattr(schema, "connection", database)
        with schema.alone():
            assert ask(database, locks) == 1
        assert ask(database, locks) == 0
        with database.chunked_cursor() as cursor:
            cursor.execute("SELECT generate_series(1, 3)")
            assert [cursor.fetchone() for _ in range(3)] == [(1,), (2,), (3,)]
