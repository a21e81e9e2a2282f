"""A relay on loopback in front of a test's own service, which can drop connections, or go silent as in a failover."""

import select
import socket
import socketserver
import threading
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit


class _Relay(socketserver.ThreadingTCPServer):
    daemon_threads, is_silent, is_down = True, False, False
    connections = 0


class _Passing(socketserver.BaseRequestHandler):
    def handle(self):
        self.server.connections += 1
        with suppress(OSError), socket.create_connection(self.server.target) as service:
            other = {self.request: service, service: self.request}
            while True:
                source = select.select(list(other), [], [])[0][0]
                if not (data := source.recv(65536)) or self.server.is_down:
                    return
                if not self.server.is_silent:
                    other[source].sendall(data)


@contextmanager
def relayed(url):
    """Gives the relay, whose `url` stands in for the service's."""
    parts = urlsplit(url)
    with _Relay(("127.0.0.1", 0), _Passing) as relay:
        relay.target, user = (parts.hostname, parts.port), "".join(parts.netloc.rpartition("@")[:2])
        relay.url = parts._replace(netloc=f"{user}127.0.0.1:{relay.server_address[1]}").geturl()
        threading.Thread(target=relay.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield relay
        finally:
            relay.shutdown()
