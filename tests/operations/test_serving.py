"""A production installation, as real processes."""

import json
import re
import string
from http.client import HTTPConnection

import pytest
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from mpm_site.operations import fitness, schema
from records.refusal import Refused
from tests import servers

HTTPS = {"MPM_BASE_URL": "https://mpm.example"}


def test_gunicorn_serves_behind_a_proxy_and_logs_no_address(tmp_path):
    with (
        (tmp_path / "log").open("w") as log,
        servers.serving(tmp_path / "data", "serve", "--workers", "1", stderr=log, **HTTPS) as address,
    ):

        def get(path, host="mpm.example", **headers):
            link = HTTPConnection(address.removeprefix("http://"), timeout=60)
            link.request("GET", path, headers={"Host": host, "Connection": "close", **headers})
            return link.getresponse()

        page = get("/accounts/login/?next=/private-word/", **{"X-Forwarded-Proto": "https"})
        assert (page.status, "Secure" in page.headers["Set-Cookie"]) == (200, True)
        assert page.headers["Strict-Transport-Security"].startswith("max-age=31536000")
        assert get("/public/", **{"X-Forwarded-Proto": "http"}).headers["Location"] == "https://mpm.example/public/"
        assert [get(path).status for path in ("/static/css/site.css", "/demo/", "/private-word/")] == [200, 404, 404]
        assert get("/accounts/login/", "private-word.example").status == 400
        assert json.load(get("/health/ready/", "any-name.example"))["status"] == "ok"
    text = (tmp_path / "log").read_text()
    lines = [json.loads(line) for line in text.splitlines()]
    (first,) = (line for line in lines if line.get("request") == page.headers["X-Request-ID"])
    assert (first["route"], first["status"], "private-word" in text) == ("/accounts/login/", 200, False)


def test_djangos_deployment_checks_are_clean(tmp_path):
    checked = servers.python(tmp_path, "manage.py", "check", "--deploy", "--fail-level", "WARNING", **HTTPS)
    assert (checked.returncode, checked.stdout) == (0, "System check identified no issues (0 silenced).\n")


@pytest.mark.parametrize(
    ("environment", "complaint"),
    [
        ({"MPM_SECRET_KEY": "changeme", "MPM_DEBUG": "true"}, "MPM_DEBUG is on.*\nThe secret key is a default"),
        ({"DATABASE_URL": "mysql://user:private-word@127.0.0.1/mpm"}, "DATABASE_URL must start with postgres://"),
        ({"MPM_S3_URL": "http://127.0.0.1/bucket"}, "MPM_S3_URL is set, so MPM_SECRET_KEY must be too"),
    ],
)
def test_serve_refuses_bad_settings_plainly(environment, complaint, tmp_path):
    refused = servers.run(tmp_path / "data", "serve", "--port", "0", **environment)
    assert refused.returncode == 1
    assert re.match(f"Error: {complaint}", refused.stderr)
    assert "private-word" not in refused.stderr
    assert not (tmp_path / "data/mpm.sqlite3").exists()


def test_no_other_wsgi_server_will_serve_a_demo(tmp_path):
    (tmp_path / "DEMO").touch()
    assert "holds a demo, where anyone can sign in" in servers.python(tmp_path, "-c", "import mpm_site.wsgi").stderr


@pytest.mark.parametrize(
    "key", ["a" * 80, "0123456789" * 6, string.ascii_lowercase, f"django-insecure-{string.ascii_letters}"], ids=len
)
def test_weak_keys(key, settings):
    assert list(fitness.unsafe_settings()) == []
    settings.SECRET_KEY = key
    assert ["secret key" in reason for reason in fitness.unsafe_settings()] == [True]


def test_a_folder_that_had_a_demos_clock_is_refused(settings, tmp_path):
    settings.MPM_DATA_DIR = tmp_path
    (tmp_path / "clock-offset").write_text("86400")
    with pytest.raises(Refused, match="is a demo's clock"):
        fitness.require()


@pytest.mark.database
def test_a_newer_database_is_neither_served_nor_migrated_nor_ready(db, client):
    MigrationRecorder(connection).record_applied("cases", "9999_later")
    for act in (schema.prepare, schema.upgrade):
        with pytest.raises(Refused, match="from a newer release"):
            act()
    ready = client.get("/health/ready/")
    assert (ready.status_code, ready.json()["database"]) == (503, "failing")
    assert client.get("/health/live/").status_code == 200
