import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from django.conf import settings
from django.db import connection

from records.models import Job
from tests import servers
from tests.conftest import needs
from tests.faults.installation import Installation
from tests.faults.services import Broker, MailServer


@pytest.fixture(scope="module")
def launcher(django_db_setup):
    environment = servers.environment(settings.MPM_DATA_DIR)
    name = connection.settings_dict["NAME"]
    database = f"sqlite:///{name}"
    if connection.vendor == "postgresql":
        database = urlsplit(environment["TEST_DATABASE_URL"])._replace(path=f"/{name}").geturl()
    environment |= {"DJANGO_SETTINGS_MODULE": "mpm_site.settings", "DATABASE_URL": database}
    environment |= servers.ONLY_OUR_BUCKET
    command, root = [sys.executable, "-m", "tests.faults.launcher"], Path(__file__).parents[2]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, env=environment, cwd=root, **pipes) as process:
        yield process


@pytest.fixture
def site(committed, office, launcher, tmp_path):
    """With no broker, so that its server does the jobs."""
    with MailServer() as mail:
        site = Installation(office, launcher, tmp_path, mail)
        yield site
        for process in site.processes:
            process.kill()
            print(process.output())  # shown if the test has failed
        print(*Job.objects.exclude(state=Job.State.DONE).values(), sep="\n")
        site.browsers.shutdown()


@pytest.fixture
def brokered(site):
    needs(shutil.which("redis-server"), "redis-server on PATH")
    with tempfile.TemporaryDirectory() as folder:  # a socket's path must be short
        site.broker = Broker(folder)
        yield site
        site.broker.kill()
