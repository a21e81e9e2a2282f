"""The `mpm` command as real processes."""

import fcntl
import os
import re
import secrets
import shutil
import sqlite3
import subprocess
import sys
import time
import urllib.request
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from tests.conftest import needs

MPM = str(Path(sys.executable).with_name("mpm"))
ONLY_OUR_BUCKET = {
    "AWS_EC2_METADATA_DISABLED": "true",
    "AWS_CONFIG_FILE": os.devnull,
    "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
    "no_proxy": "127.0.0.1",
}


def environment(folder):
    ours = ("MPM_", "DJANGO_", "DATABASE_URL", "CELERY_", "EMAIL_URL", "AWS_")
    return {**{k: v for k, v in os.environ.items() if not k.startswith(ours)}, "MPM_DATA_DIR": str(folder)}


def run(folder, *arguments, **extra):
    env = {**environment(folder), **extra}
    return subprocess.run([MPM, *arguments], env=env, capture_output=True, text=True, timeout=180, cwd=folder.parent)


def python(folder, *arguments, **extra):
    """From the checkout, with a real installation's settings."""
    env = {**environment(folder), "DJANGO_SETTINGS_MODULE": "mpm_site.settings", **extra}
    root = Path(__file__).parents[1]
    return subprocess.run([sys.executable, *arguments], env=env, capture_output=True, text=True, timeout=180, cwd=root)


@contextmanager
def serving(folder, command="demo", *options, stderr=None, **extra):
    """Gives the server's address once it says that it is ready."""
    arguments = [MPM, command, "--port", "0", *options]
    env = {**environment(folder), **extra}
    with subprocess.Popen(arguments, env=env, stdout=subprocess.PIPE, stderr=stderr, text=True) as process:
        try:
            ready = next((found for line in process.stdout if (found := re.search(r"ready at (\S+)/", line))), None)
            assert ready, f"mpm {command} stopped before it was ready"
            yield ready[1]
        finally:
            process.terminate()


@contextmanager
def bucket():
    """Gives the environment for an empty bucket of its own, on moto's S3 server on loopback."""
    from moto.server import ThreadedMotoServer

    server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    try:
        url = f"http://127.0.0.1:{server.get_host_and_port()[1]}/mpm-{secrets.token_hex(4)}"
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        direct.open(urllib.request.Request(url, method="PUT"), timeout=30).close()
        yield {
            "MPM_S3_URL": url,
            "MPM_S3_ACCESS_KEY": "dummy",
            "MPM_S3_SECRET_KEY": "dummy",
            "MPM_SECRET_KEY": secrets.token_urlsafe(48),
            **ONLY_OUR_BUCKET,
        }
    finally:
        server.stop()


@contextmanager
def postgresql(copy_of=None):
    """Gives the URL of a new database, which is empty or a copy of the one at another URL."""
    import psycopg

    needs(server := os.environ.get("TEST_DATABASE_URL"), "PostgreSQL (TEST_DATABASE_URL)")
    name = f"mpm_test_{secrets.token_hex(6)}"
    with psycopg.connect(urlsplit(server)._replace(path="/postgres").geturl(), autocommit=True) as admin:
        template = f" TEMPLATE {urlsplit(copy_of).path[1:]}" if copy_of else ""
        admin.execute(f"CREATE DATABASE {name}{template}")
        try:
            yield urlsplit(server)._replace(path=f"/{name}").geturl()
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


def column(folder, query):
    with closing(sqlite3.connect(folder / "mpm.sqlite3")) as database:
        return [row[0] for row in database.execute(query)]


def wait_for_jobs(folder):
    while column(folder, "select id from records_job where state != 'done' and error = ''"):
        time.sleep(0.2)


def fresh_demo(tmp_path_factory):
    """A copy of a demo folder that is filled once for the whole run, whichever worker asks first."""
    root = tmp_path_factory.getbasetemp()
    root = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root
    with (root / "demo.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (root / "demo-filled").exists():
            with serving(root / "demo-filling"):
                wait_for_jobs(root / "demo-filling")
            (root / "demo-filling").rename(root / "demo-filled")
    return shutil.copytree(root / "demo-filled", tmp_path_factory.mktemp("demo") / "data")
