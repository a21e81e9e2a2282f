import atexit
import os
import shutil
import tempfile

os.environ["MPM_DATA_DIR"] = tempfile.mkdtemp(prefix="mpm-test-")
atexit.register(shutil.rmtree, os.environ["MPM_DATA_DIR"], ignore_errors=True)
for name in ("DATABASE_URL", "CELERY_BROKER_URL", "EMAIL_URL", "MPM_BASE_URL"):
    os.environ.pop(name, None)
if os.environ.get("TEST_ON_POSTGRESQL"):
    os.environ["DATABASE_URL"] = os.environ["TEST_DATABASE_URL"]

from mpm_site.settings import *  # noqa: E402, F403
from mpm_site.settings import DATABASES, MPM_DATA_DIR  # noqa: E402

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, as in real use: the races are run on threads with connections of their own.
    DATABASES["default"]["TEST"] = {"NAME": str(MPM_DATA_DIR / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
else:
    DATABASES["default"].setdefault("OPTIONS", {})["options"] = "-c synchronous_commit=off"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
