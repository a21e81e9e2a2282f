"""Loads the product once, then forks a real `mpm` process for each line of input. The faults are injected here.

Each process reads its orders from a folder of the test's: `clock` is the product's time, and `<function>.order` holds
or fails a call of that function. The product knows nothing of this.
"""

import errno
import itertools
import json
import os
import pkgutil
import signal
import sys
import time
import traceback
from collections import defaultdict
from contextlib import suppress
from datetime import datetime, timedelta
from functools import wraps
from pathlib import Path
from types import SimpleNamespace

import django
import time_machine

# Where a test can step in.
ASSESSED = "cases.assessment.findings.record_findings"  # in the transaction that stores an assessment
RENDERING = "notices.pdf.to_pdf"  # checked, and not yet locked
SEALING = "cases.workflow.noticing.notice_seal"  # in the transaction that stores a notice
ANSWERING = "django.contrib.messages.success"  # committed, and the user not yet told
SUBMITTING = "portal.replies.submit"  # not yet locked
RECEIVING = "cases.workflow.withholding.representations.receive"  # locked, and taken to be on time or late
FILING = "cases.workflow.submissions.seal_with"  # checked and written, and not yet committed
WRITING = "django.core.files.storage.FileSystemStorage._save"
POINTS = (ASSESSED, RENDERING, SEALING, ANSWERING, SUBMITTING, RECEIVING, FILING, WRITING)


def rig(point, orders):
    where, name = point.rsplit(".", 1)
    owner, calls = pkgutil.resolve_name(where), defaultdict(itertools.count)
    function, file = getattr(owner, name), orders / f"{point}.order"

    @wraps(function)
    def rigged(*arguments, **options):
        order = {}
        with suppress(FileNotFoundError):
            order = json.loads(file.read_text())
        if order and next(calls[order["id"]]) == order["after"]:
            (orders / f"{order['id']}.{os.getpid()}.reached").touch()
            if order["fail"]:
                function(*arguments, **options)  # a full disk leaves part of a file behind
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
            while file.exists():
                time.sleep(0.01)
        return function(*arguments, **options)

    setattr(owner, name, rigged)


def become(name, arguments, orders, ahead, changed_settings):
    from django.conf import settings

    from mpm_site.cli import main
    from notices import pdf
    from records import clock, jobs, worker

    orders = Path(orders)
    log = os.open(orders / f"{name}.log", os.O_WRONLY | os.O_CREAT | os.O_APPEND)
    for stream in (sys.stdout, sys.stderr):
        os.dup2(log, stream.fileno())
    os.dup2(os.open(os.devnull, os.O_RDONLY), sys.stdin.fileno())
    for setting, value in changed_settings.items():
        module, _, constant = setting.rpartition(".")  # with a module's name, it is a constant there
        setattr(pkgutil.resolve_name(module) if module else settings, constant, value)
    if settings.MPM_ON_SQLITE:
        settings.DATABASES["default"]["OPTIONS"]["timeout"] = settings.MPM_DATABASE_SECONDS
    os.environ.update(CELERY_BROKER_URL=settings.CELERY_BROKER_URL, MPM_BASE_URL=settings.MPM_BASE_URL)
    # Sessions and jobs keep real time, which must be the test's. It is counted from the first reading.
    time_machine.travel(time.time() + ahead).start()
    time.time()
    clock.timezone = SimpleNamespace(now=lambda: datetime.fromisoformat((orders / "clock").read_text()))
    pdf.to_pdf = lambda title, body: f"%PDF {title} {body}".encode()
    jobs.FIRST_RETRY, worker.POLL_SECONDS = timedelta(seconds=0.2), 0.2
    for point in POINTS:
        rig(point, orders)
    try:
        main(arguments)
    except SystemExit as exit:
        print(f"Exited with {exit.code}.", flush=True)


def launch():
    django.setup()
    for slow in ("mpm_site.urls", "mpm_site.cli", "celery.apps.worker", "kombu.transport.redis", "waitress"):
        pkgutil.resolve_name(slow)
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # so that none stays a zombie
    for line in sys.stdin:
        if pid := os.fork():
            print(pid, flush=True)
            continue
        try:
            os.setsid()  # so that a kill takes its children too, as a lost machine would
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            become(**json.loads(line))
        except BaseException:
            traceback.print_exc()
            print("Exited with a fault.", flush=True)
        finally:
            os._exit(0)


if __name__ == "__main__":
    launch()
