"""Requests that wait, for the write lock or for a bucket that hangs, delay nobody else."""

import json
import re
from functools import partial
from urllib.parse import urlencode

import pytest
from urllib3 import encode_multipart_formdata

from cases.models import Note
from records import events
from tests import servers
from tests.api.callers import bearer
from tests.faults.relay import relayed

MORE_THAN_SEATS = 10


@pytest.mark.parametrize("options", [(), ("--workers", "1")], ids=["waitress", "gunicorn"])
def test_readers_are_answered_while_writers_wait_and_then_every_write_is_made(office, site, options):
    path, token = f"/cases/{office.load().pk}/", bearer(office.analyst)
    send = site.caller(site.server(*options), office.analyst)
    with events.writing():
        posts = [send(path, iter([b"text=Sent+in+", b"chunks"])) for _ in range(MORE_THAN_SEATS)]
        downloads = [send("/days/templates/day.toml") for _ in range(MORE_THAN_SEATS)]  # each is an event
        readers = [send("/health/live/"), send("/health/ready/"), send(path), send("/api/cases/", headers=token)]
        assert [reader()[0] for reader in readers] == [200] * 4
    assert [writer()[0] for writer in posts + downloads] == [302] * len(posts) + [200] * len(downloads)
    assert [note.text for note in Note.objects.all()] == ["Sent in chunks"] * len(posts)


def test_a_writer_who_waits_too_long_is_told_so_and_loses_nothing(office, site):
    path, token = f"/cases/{office.load().pk}/", {**bearer(office.analyst), "Content-Type": "application/json"}
    send = site.caller(site.server(MPM_DATABASE_SECONDS=2, **{"records.seats.MOST_STANDING": 1}), office.analyst)
    stamp = re.search(r'name="form_stamp" value="([^"]+)"(?:(?!</form>).)*name="text"', send(path)()[1], re.DOTALL)[1]
    form, keyed = urlencode({"form_stamp": stamp, "text": "Typed <at> length."}), {**token, "Idempotency-Key": "k"}
    with events.writing():
        posts = [send(path, form) for _ in range(3)]  # one waits in the database, one stands, and one finds no room
        call = send(f"/api{path}notes/", '{"text": "Called."}', keyed)
        for status, page in (post() for post in posts):
            assert (status, "The server is busy" in page, "Typed &lt;at&gt; length." in page) == (503, True, True)
        assert json.loads(call()[1])["code"] == "busy"
    assert not Note.objects.exists()
    assert (send(path, form)()[0], send(f"/api{path}notes/", '{"text": "Called."}', keyed)()[0]) == (302, 201)


def test_a_bucket_that_hangs_or_fails_spoils_only_what_needs_it(office, site, settings, monkeypatch):
    with servers.bucket() as environment, relayed(environment["MPM_S3_URL"]) as relay:
        for name, value in environment.items():
            monkeypatch.setenv(name, value)
        endpoint, _, name = relay.url.rpartition("/")
        options = {"endpoint_url": endpoint, "bucket_name": name, "access_key": "dummy", "secret_key": "dummy"}
        bucket = {"BACKEND": "records.storage.bucket.BucketStorage", "OPTIONS": options}
        settings.STORAGES = {**settings.STORAGES, "default": bucket}
        case = office.noticed()
        pdf, notes = f"/notices/{case.first_notice.number}.pdf", f"/api/cases/{case.pk}/notes/"
        token = bearer(office.analyst)
        office.work()
        hasty = {"records.storage.bucket.SILENT_SECONDS": 1, "mpm_site.operations.health.PATIENCE_SECONDS": 0.2}
        server = site.server(STORAGES=settings.STORAGES, **hasty)
        send = site.caller(server, office.analyst)

        relay.is_silent, before = True, relay.connections
        downloads = [send(pdf) for _ in range(MORE_THAN_SEATS)]
        assert send("/api/cases/", headers=token)()[0] == 200
        assert json.loads(send("/health/ready/")()[1])["storage"] == "failing"
        for status, page in (download() for download in downloads):
            assert (status, "could not be read" in page) == (503, True)
        assert relay.connections - before < 2 * len(downloads)  # which it would be if each had its two tries

        relay.is_silent, relay.is_down = False, True
        note, kind = encode_multipart_formdata({"text": "See this.", "attachments": ("a.txt", b"a")})
        attach = partial(send, notes, note, {**token, "Content-Type": kind, "Idempotency-Key": "k"})
        failures = [attach(), send(f"/api{pdf}", headers=token)]
        assert [json.loads(failure()[1])["code"] for failure in failures] == ["not_stored", "not_read"]
        assert not Note.objects.exists()

        relay.is_down = False
        assert (attach()()[0], send(pdf)()[0]) == (201, 200)
