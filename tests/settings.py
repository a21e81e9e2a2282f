import atexit
import os
import shutil
import tempfile

# Nothing in a developer's shell may point the tests at a real service.
for name in list(os.environ):
    if name.startswith(("MPM_", "DATABASE_URL", "CELERY_", "EMAIL_URL")) and not name.startswith(
        ("MPM_TEST", "MPM_FUZZ")
    ):
        del os.environ[name]
os.environ["MPM_DATA_DIR"] = tempfile.mkdtemp(prefix="mpm-test-")
atexit.register(shutil.rmtree, os.environ["MPM_DATA_DIR"], ignore_errors=True)
if os.environ.get("TEST_ON_POSTGRESQL"):
    os.environ["DATABASE_URL"] = os.environ["TEST_DATABASE_URL"]

from mpm_site.settings import *  # noqa: E402, F403
from mpm_site.settings import DATABASES, MPM_DATA_DIR  # noqa: E402

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, as in real use: the races are run on threads with connections of their own.
    DATABASES["default"]["TEST"] = {"NAME": str(MPM_DATA_DIR / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
else:
    DATABASES["default"].setdefault("OPTIONS", {})["options"] = "-c synchronous_commit=off -c jit=off"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
