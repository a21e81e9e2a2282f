"""Serving from several processes, with gunicorn."""

import socket
from collections.abc import Callable
from typing import Any

from django.conf import settings
from gunicorn.app.base import BaseApplication

from mpm_site.operations import application
from records import seats

THREADS = 4  # at work in each process; more may be waiting


class Gunicorn(BaseApplication):
    def __init__(self, listener: socket.socket, workers: int) -> None:
        self.options = {
            "bind": f"fd://{listener.detach()}",
            "workers": workers,
            "threads": seats.threads_for(THREADS),
            "timeout": 120,
            "keepalive": 75,  # longer than a proxy's, or it could send a request down a connection that is closing
            "control_socket_disable": True,
            # Its own log of requests has whole addresses, which may hold a password link.
            "logconfig_dict": {
                **settings.LOGGING,
                "loggers": {
                    **settings.LOGGING["loggers"],
                    "gunicorn.error": {"level": "INFO", "propagate": True},
                    "gunicorn.access": {"level": "CRITICAL"},
                },
            },
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Callable[..., Any]:
        return application.make(seats.Seats(THREADS))  # in each process, since threads do not survive a fork
