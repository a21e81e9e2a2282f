"""The connections to the mail server and to Redis, tried on real ones."""

import os
import shutil
import signal
import ssl
import tempfile

import pytest
from django.core import mail
from kombu.exceptions import OperationalError
from redis import RedisError

from accounts import alerts
from mpm_site import environment
from records import broker, jobs
from tests.conftest import needs
from tests.faults.relay import relayed
from tests.faults.services import Broker, MailServer, certificate, free_port


@pytest.fixture
def mail_through(settings, monkeypatch):
    def use(address):
        monkeypatch.setenv("EMAIL_URL", address)
        for name, value in environment.mail_server("EMAIL_URL").items():
            setattr(settings, name, value)

    return use


@pytest.mark.parametrize(("scheme", "option"), [("smtps", "ssl_context"), ("smtp+tls", "tls_context")])
def test_mail_goes_over_tls_to_a_server_that_proves_its_name(scheme, option, mail_through, monkeypatch, tmp_path):
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.load_cert_chain(trusted := certificate(tmp_path))
    with MailServer(**{option: context}) as server:

        def send(host):
            mail_through(f"{scheme}://{host}:{server.port}")
            mail.send_mail("Hello", "", None, ["birch@participant.example"])

        with pytest.raises(ssl.SSLCertVerificationError, match=r"self.signed"):
            send("localhost")
        monkeypatch.setenv("SSL_CERT_FILE", str(trusted))
        with pytest.raises(ssl.SSLCertVerificationError, match="mismatch"):
            send("127.0.0.1")
        send("localhost")
    assert server.received() == [("birch@participant.example", "Hello")]


def test_an_email_waits_for_a_mail_server_that_is_down(office, mail_through):
    server = MailServer()
    mail_through(f"smtp://127.0.0.1:{server.port}")
    alerts.tell(office.birch.email, "Something changed.")
    jobs.run_due()
    (job,) = jobs.troubled()
    assert job.error.startswith("ConnectionRefusedError")
    with server:
        jobs.retry(job, office.analyst)
        jobs.run_due()
    assert server.received() == [(office.birch.email, "Your account has changed")]


def test_redis_over_tls_must_prove_its_name(settings, monkeypatch, tmp_path):
    needs(shutil.which("redis-server"), "redis-server on PATH")
    port, trusted = free_port(), certificate(tmp_path)

    def ask(host, query=""):
        monkeypatch.setenv("CELERY_BROKER_URL", f"rediss://{host}:{port}/0{query}")
        settings.CELERY_BROKER_URL = environment.broker("CELERY_BROKER_URL")
        return broker.queue_length()

    with tempfile.TemporaryDirectory() as folder:  # a socket's path must be short
        files = ["--tls-cert-file", trusted, "--tls-key-file", trusted]
        redis = Broker(folder, "--tls-port", port, "--tls-auth-clients", "no", *files)
        try:
            with pytest.raises((OperationalError, RedisError), match=r"self.signed"):
                ask("localhost")
            with pytest.raises((OperationalError, RedisError), match="mismatch"):
                ask("127.0.0.1", f"?ssl_ca_certs={trusted}")
            assert ask("localhost", f"?ssl_ca_certs={trusted}") == ask("127.0.0.1", "?ssl_cert_reqs=none") == 0
        finally:
            redis.kill()


def test_a_worker_whose_redis_goes_silent_still_stops_when_told(site):
    needs(shutil.which("redis-server"), "redis-server on PATH")
    port = free_port()
    hasty = {name: value / 15 if name.endswith("timeout") else value for name, value in broker.WORKER_OPTIONS.items()}
    with tempfile.TemporaryDirectory() as folder, relayed(f"redis://127.0.0.1:{port}/0") as relay:
        redis = Broker(folder, "--port", port)
        try:
            changed = {"CELERY_BROKER_URL": relay.url, "records.broker.WORKER_OPTIONS": hasty}
            worker = site.start("worker", "--concurrency", "1", **changed)
            worker.says("ready")
            relay.is_silent = True
            os.kill(worker.pid, signal.SIGTERM)
            worker.says("Exited with 0")
        finally:
            redis.kill()
