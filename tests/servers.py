"""The `mpm` command as real processes."""

import fcntl
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from pathlib import Path

MPM = str(Path(sys.executable).with_name("mpm"))


def environment(folder):
    ours = ("MPM_", "DJANGO_", "DATABASE_URL", "CELERY_", "EMAIL_URL")
    return {**{k: v for k, v in os.environ.items() if not k.startswith(ours)}, "MPM_DATA_DIR": str(folder)}


def run(folder, *arguments, **extra):
    env = {**environment(folder), **extra}
    return subprocess.run([MPM, *arguments], env=env, capture_output=True, text=True, timeout=180, cwd=folder.parent)


@contextmanager
def serving(folder, command="demo"):
    """Gives the server's address once it says that it is ready."""
    arguments = [MPM, command, "--port", "0"]
    with subprocess.Popen(arguments, env=environment(folder), stdout=subprocess.PIPE, text=True) as process:
        try:
            ready = next((found for line in process.stdout if (found := re.search(r"ready at (\S+)/", line))), None)
            assert ready, f"mpm {command} stopped before it was ready"
            yield ready[1]
        finally:
            process.terminate()


def column(folder, query):
    with closing(sqlite3.connect(folder / "mpm.sqlite3")) as database:
        return [row[0] for row in database.execute(query)]


def fresh_demo(tmp_path_factory):
    """A copy of a demo folder that is filled once for the whole run, whichever worker asks first."""
    root = tmp_path_factory.getbasetemp()
    root = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root
    with (root / "demo.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (root / "demo-filled").exists():
            with serving(root / "demo-filling"):
                while column(root / "demo-filling", "select id from records_job where state != 'done' and error = ''"):
                    time.sleep(0.5)
            (root / "demo-filling").rename(root / "demo-filled")
    return shutil.copytree(root / "demo-filled", tmp_path_factory.mktemp("demo") / "data")
