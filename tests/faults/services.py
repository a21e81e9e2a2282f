"""A broker and a mail server that belong to one test, which may therefore break them."""

import asyncio
import email
import email.policy
import socket
import subprocess
from datetime import UTC, datetime

import redis
from aiosmtpd.controller import Controller
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from records.broker import NAMES
from tests.faults.waiting import until


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


def certificate(folder):
    """Gives a file with a key, and a self-signed certificate for `localhost` but not for its address."""
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=localhost")
    valid = datetime(2000, 1, 1, tzinfo=UTC), datetime(2200, 1, 1, tzinfo=UTC)
    unsigned = x509.CertificateBuilder(name, name, key.public_key(), 1, *valid)
    signed = unsigned.add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), False)
    pem = serialization.Encoding.PEM
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    (folder / "localhost.pem").write_bytes(private + signed.sign(key, hashes.SHA256()).public_bytes(pem))
    return folder / "localhost.pem"


class Broker:
    """Redis, on a socket in a folder of its own, and as any `options` say. It keeps nothing on disk."""

    def __init__(self, folder, *options):
        self._folder, self._socket, self._options = folder, f"{folder}/redis.sock", options
        self.url = f"redis+socket://{self._socket}"
        self.start()

    def start(self):
        options = ["--port", "0", "--bind", "127.0.0.1", "--unixsocket", self._socket, "--save", ""]
        options += ["--dir", self._folder, *map(str, self._options)]
        self._process = subprocess.Popen(["redis-server", *options], stdout=subprocess.DEVNULL)
        until(lambda: self.queued() is not None, "Redis to start")

    def kill(self):
        self._process.kill()
        self._process.wait()

    def queued(self):
        try:
            with redis.Redis(unix_socket_path=self._socket, retry=None) as client:
                return sum(map(client.llen, NAMES.values()))
        except redis.ConnectionError:
            return None


class MailServer:
    """aiosmtpd on loopback. Each of `faults` spoils one message: `busy`, `hang`, `drop`, `reject` or a `rude` end."""

    def __init__(self, **options):
        self.faults, self.delivered, self.port, self._options = [], [], free_port(), options

    def __enter__(self):
        options = {"server_hostname": "mail", "ready_timeout": 60, **self._options}
        self._server = Controller(self, "127.0.0.1", self.port, **options)
        self._server.start()
        return self

    def __exit__(self, *_):
        self._server.stop()

    def received(self):
        return sorted((message["To"], message["Subject"]) for message in self.delivered)

    async def handle_MAIL(self, server, session, envelope, address, options):
        session.fault, envelope.mail_from = self.faults.pop(0) if self.faults else None, address
        if session.fault == "hang":
            await asyncio.Future()
        return "421 Try later" if session.fault == "busy" else "250 OK"

    async def handle_DATA(self, server, session, envelope):
        if session.fault == "drop":
            server.transport.abort()
        if session.fault in ("drop", "reject"):
            return "451 Not now"
        self.delivered.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"

    async def handle_QUIT(self, server, session, envelope):
        return "554 Going down" if getattr(session, "fault", None) == "rude" else "221 Bye"
