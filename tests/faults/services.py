"""A broker and a mail server that belong to one test, which may therefore break them."""

import email
import email.policy
import socketserver
import subprocess
import threading

import redis

from records.broker import NAMES
from tests.faults.waiting import until


class Broker:
    """Redis, on a socket in a folder of its own. It keeps nothing on disk."""

    def __init__(self, folder):
        self._folder, self._socket = folder, f"{folder}/redis.sock"
        self.url = f"redis+socket://{self._socket}"
        self.start()

    def start(self):
        options = ["--port", "0", "--unixsocket", self._socket, "--save", "", "--dir", self._folder]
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


class MailServer(socketserver.ThreadingTCPServer):
    """SMTP on loopback. Each of `faults` spoils one conversation: `busy`, `drop`, `reject` or a `rude` end."""

    daemon_threads = True

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Conversation)
        self.faults, self.delivered = [], []
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()

    def received(self):
        return sorted((message["To"], message["Subject"]) for message in self.delivered)


class _Conversation(socketserver.StreamRequestHandler):
    def say(self, reply):
        self.wfile.write(f"{reply}\r\n".encode())

    def handle(self):
        fault = self.server.faults.pop(0) if self.server.faults else None
        if fault == "busy":
            return self.say("421 Try later")
        self.say("220 Ready")
        for line in self.rfile:
            if line.upper().startswith(b"QUIT"):
                return self.say("554 Going down" if fault == "rude" else "221 Bye")
            if line.upper().startswith(b"DATA"):
                self.say("354 Go on")
                if fault == "drop":
                    return None
                data = b"".join(iter(lambda: self.rfile.readline() or b".\r\n", b".\r\n"))
                if fault == "reject":
                    self.say("451 Not now")
                    continue
                self.server.delivered.append(email.message_from_bytes(data, policy=email.policy.default))
            self.say("250 OK")
        return None
